using System.Globalization;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Finds the combinations of SP 20, 6.2 to 6.4, that are the worst for one member.</summary>
internal sealed class Envelope
{
    private const int Imposed = (int)Gravity.Imposed;
    private const int FirstWind = GravityCases.Combined;
    private const int Count = FirstWind + 2;

    /// <summary>The components of a force: N, Mx, My, Q, Qy and T.</summary>
    private const int Parts = 6;

    private readonly Line line;
    private readonly bool isTensionOnly;
    private readonly List<double> stations = [];
    private readonly int[] present;
    private readonly double[] effects;

    /// <summary>For each component, what would about exhaust the section.</summary>
    private readonly double[] capacities;

    /// <summary>For each component, the size below which it is rounding, or the noise of an idealised joint.</summary>
    private readonly double[] trifles;

    /// <param name="cases">The combined gravity cases, and then the wind of 1 kPa along each axis; null where there is none.</param>
    /// <param name="reduction">Of the imposed load, by area.</param>
    public Envelope(Line line, SolvedCase?[] cases, double reduction, Braces braces)
    {
        isTensionOnly = braces.TensionOnly.Contains(line);
        this.line = line;
        present = [.. Enumerable.Range(0, Count).Where(index => cases[index] is not null)];
        var steps = line.IsBeam || line.Row.Has(Survey.Fields.LineLoad) ? BarLoad.Intervals : 2;
        effects = new double[(line.Stops.Count - 1) * (steps + 1) * Count * Parts];
        for (var stop = 0; stop < line.Stops.Count - 1; stop++)
        {
            for (var step = 0; step <= steps; step++)
            {
                var at = (double)step / steps;
                foreach (var index in present)
                {
                    var isImposed = index is >= Imposed and < FirstWind;
                    Keep(
                        Slot(stations.Count, index),
                        cases[index]![line.FirstBar + stop].At(at),
                        isImposed ? reduction : 1
                    );
                    effects[Slot(stations.Count, index)] *= isTensionOnly && index >= FirstWind ? 2 : 1;
                }

                stations.Add(line.Stops[stop].At + (at * (line.Stops[stop + 1].At - line.Stops[stop].At)));
            }
        }

        var section = line.Section;
        var squash = section.Area * (section.Family == MaterialFamily.Steel ? 240 : 15);
        var aboutX = squash * section.Sound.AboutX / section.Sound.Axial / (section.Height / 2);
        var aboutY = squash * section.Sound.AboutY / section.Sound.Axial / (section.Width / 2);
        capacities = [squash, aboutX, aboutY, squash / 10, squash / 10, aboutY];
        double[] shares =
        [
            line.IsBeam || braces.Slack.Contains(line) ? 5e-3 : 1e-5,
            line.IsBeam || line.IsColumn ? 1e-4 : 1e-2,
            line.IsColumn ? 1e-4 : 1e-2,
            1e-4,
            1e-2,
            1e-2,
        ];
        trifles = [.. capacities.Zip(shares, (capacity, share) => capacity * share)];
    }

    /// <summary>The worst forces for each effect, without repeats.</summary>
    /// <param name="wind">The design pressure, kPa.</param>
    /// <param name="isPlaced">Whether the damage has a known place, so that each combination is wanted all along the member.</param>
    public List<Forces> Worst(double wind, bool isPlaced)
    {
        List<Forces> found = [];
        var factors = new double[Count];
        foreach (var target in Targets(wind))
        {
            var station = WorstStation(target, wind, factors);
            var isMoment = target[1] != 0 || target[2] != 0;
            var isConcrete = line.Section.Family == MaterialFamily.Concrete;
            Add(station, factors, withAllFloors: line.IsColumn && isMoment && !(isConcrete && target[0] == 0));
        }

        // A member that nothing loads still hangs by its own weight, and so is checked.
        var idle = new Forces(-Math.Ceiling(line.Section.Weight * line.Length), 0, 0, 0)
        {
            Name = "G",
            Source = ForceSource.Building,
        };
        return found.Count > 0 ? found : [idle];

        void Add(int governing, double[] combination, bool withAllFloors)
        {
            var name =
                Name(combination, wind)
                + (withAllFloors && OfOtherFloors(governing, combination) > trifles[0] ? ", N max" : "");
            foreach (var station in isPlaced ? Enumerable.Range(0, stations.Count) : [governing])
            {
                var load = At(station, combination, withAllFloors);
                var place = stations[station].Within(0, line.Length);
                load = isPlaced
                    ? load with
                    {
                        Name = name,
                        Station = place,
                    }
                    : load with
                    {
                        Name = FormattableString.Invariant($"{name}; x = {place / 1000:0.##}"),
                    };
                if (!load.IsZero && !found.Exists(other => isPlaced ? other == load : AreAlike(other, load)))
                {
                    found.Add(load);
                }
            }
        }
    }

    /// <summary>Whether other forces are hardly worse than these in any component.</summary>
    public bool Covers(Forces known, Forces other)
    {
        var isLighterSafe = line.Section.Family == MaterialFamily.Steel || known.N <= 0;
        return Within(known.N, other.N, 0)
            && (isLighterSafe || Within(other.N, known.N, 0))
            && Within(known.Mx, other.Mx, 1)
            && Within(known.My, other.My, 2)
            && Within(Math.Abs(known.Q), Math.Abs(other.Q), 3)
            && Within(Math.Abs(known.Qy), Math.Abs(other.Qy), 4)
            && Within(Math.Abs(known.T), Math.Abs(other.T), 5);

        bool Within(double bound, double value, int part) =>
            value >= Math.Min(0, bound) - trifles[part] && value <= Math.Max(0, bound) + trifles[part];
    }

    /// <summary>The least and the greatest of Mx, or of My, at each station.</summary>
    public IEnumerable<MomentBounds> Moments(bool aboutX, double wind)
    {
        var factors = new double[Count];
        var part = aboutX ? 1 : 2;
        return stations.Select(
            (at, station) =>
                new MomentBounds(
                    at,
                    -Combine(station, Unit(part, -1), wind, factors),
                    Combine(station, Unit(part, 1), wind, factors)
                )
        );
    }

    private static int Slot(int station, int index) => ((station * Count) + index) * Parts;

    private static double[] Unit(int part, int sign)
    {
        var target = new double[Parts];
        target[part] = sign;
        return target;
    }

    private bool AreAlike(Forces one, Forces other) => Covers(one, other) && Covers(other, one);

    private void Keep(int slot, Forces load, double factor)
    {
        effects[slot] = factor * load.N;
        effects[slot + 1] = factor * load.Mx;
        effects[slot + 2] = factor * load.My;
        effects[slot + 3] = factor * load.Q;
        effects[slot + 4] = factor * load.Qy;
        effects[slot + 5] = factor * load.T;
    }

    /// <summary>What is made greatest: each component either way, and where N and moments act together, the stress at each corner.</summary>
    private IEnumerable<double[]> Targets(double wind)
    {
        var acts = new bool[Parts];
        for (var i = 0; i < effects.Length; i++)
        {
            var isWind = i / Parts % Count >= FirstWind;
            acts[i % Parts] |= Math.Abs(effects[i]) * (isWind ? wind : 1) > trifles[i % Parts] / 4;
        }

        foreach (var part in Enumerable.Range(0, Parts).Where(part => acts[part]))
        {
            yield return Unit(part, 1);
            yield return Unit(part, -1);
        }

        var axial = line.IsColumn ? new[] { 1 } : [1, -1];
        foreach (var n in acts.Take(3).Count(does => does) > 1 ? axial : [])
        {
            for (var corner = 0; corner < 4; corner++)
            {
                yield return
                [
                    n / capacities[0],
                    (corner % 2 == 0 ? 1 : -1) / capacities[1],
                    (corner < 2 ? 1 : -1) / capacities[2],
                    0,
                    0,
                    0,
                ];
            }
        }
    }

    private int WorstStation(double[] target, double wind, double[] factors)
    {
        var worst = 0;
        var most = double.NegativeInfinity;
        for (var station = 0; station < stations.Count; station++)
        {
            var value = Combine(station, target, wind, factors);
            if (station == 0 || value > most + (1e-7 * Math.Abs(most)))
            {
                most = value;
                worst = station;
            }
        }

        Combine(worst, target, wind, factors);
        return worst;
    }

    /// <summary>Sets the factors that make the target greatest at a station, and returns its value.</summary>
    private double Combine(int station, double[] target, double wind, double[] factors)
    {
        Array.Clear(factors, 0, Count);
        var dead = Effect(station, (int)Gravity.Dead, target);
        var noise = 1e-6 * Math.Abs(dead);
        double imposed = 0;
        double roof = 0;
        double gust = 0;
        var roofIndex = (int)Gravity.Snow;
        var windIndex = FirstWind;
        foreach (var index in present)
        {
            var effect = index == (int)Gravity.Dead ? 0 : Effect(station, index, target);
            if (index >= FirstWind && Math.Abs(wind * effect) > Math.Abs(gust) + noise)
            {
                gust = wind * effect;
                windIndex = index;
            }
            else if (index is >= Imposed and < FirstWind && effect > noise)
            {
                imposed += effect;
                factors[index] = 1;
            }
            else if (index < Imposed && effect > roof + noise)
            {
                // Snow and people are not on a roof together.
                roof = effect;
                roofIndex = index;
            }
        }

        var blow = Math.Abs(gust);
        var ofImposed = Sp20.Psi[(roof > imposed ? 1 : 0) + (blow > imposed ? 1 : 0)];
        var ofRoof = roof > 0 ? Sp20.Psi[(imposed >= roof ? 1 : 0) + (blow > roof ? 1 : 0)] : 0;
        var ofWind = Sp20.Psi[(imposed >= blow ? 1 : 0) + (roof >= blow ? 1 : 0)];
        for (var index = Imposed; index < FirstWind; index++)
        {
            factors[index] *= ofImposed;
        }

        factors[roofIndex] = ofRoof;
        factors[windIndex] = ofWind * wind * Math.Sign(gust);
        factors[(int)Gravity.Dead] = dead < 0 && blow > 0.1 * -dead ? Sp20.FavourableWeight : 1;
        return (factors[(int)Gravity.Dead] * dead) + (ofImposed * imposed) + (ofRoof * roof) + (ofWind * blow);
    }

    private double Effect(int station, int index, double[] target)
    {
        var slot = Slot(station, index);
        double sum = 0;
        for (var part = 0; part < Parts; part++)
        {
            sum += target[part] * effects[slot + part];
        }

        return sum;
    }

    /// <summary>A pattern that bends a column empties spans on every floor, though only those beside the section need be empty.</summary>
    private double OfOtherFloors(int station, double[] factors) =>
        Enumerable
            .Range(Imposed, Spans.Patterns)
            .Where(index => factors[index] == 0)
            .Sum(index => Math.Max(0, effects[Slot(station, index)]))
        * (factors.Skip(Imposed).Take(Spans.Patterns).Max() is > 0 and var psi ? psi : Sp20.Psi[1]);

    private Forces At(int station, double[] factors, bool withAllFloors)
    {
        return new(Part(0, withAllFloors ? OfOtherFloors(station, factors) : 0), Part(1), Part(2), Part(3))
        {
            Qy = Part(4),
            T = Part(5),
            Source = ForceSource.Building,
        };

        double Part(int part, double sum = 0)
        {
            foreach (var index in present)
            {
                var effect = factors[index] * effects[Slot(station, index) + part];
                sum += isTensionOnly && index >= FirstWind && part == 0 ? Math.Min(0, effect) : effect;
            }

            return Math.Abs(sum) < trifles[part] ? 0 : Math.Round(sum);
        }
    }

    /// <summary>G is permanent, P imposed on the spans of the listed patterns, R imposed on roofs, S snow and W wind.</summary>
    private string Name(double[] factors, double wind)
    {
        var patterns = present.Where(index => index is >= Imposed and < FirstWind).ToList();
        var loaded = patterns.FindAll(index => factors[index] > 0);
        var spans =
            loaded.Count < patterns.Count ? $"({string.Join(",", loaded.Select(index => index - Imposed + 1))})" : "";
        return Term(factors[(int)Gravity.Dead], "G").Substring(3)
            + Term(loaded.Count > 0 ? factors[loaded[0]] : 0, "P" + spans)
            + Term(factors[(int)Gravity.RoofUse], "R")
            + Term(factors[(int)Gravity.Snow], "S")
            + (wind > 0 ? Term(factors[FirstWind] / wind, "W1") + Term(factors[FirstWind + 1] / wind, "W2") : "");

        static string Term(double factor, string symbol)
        {
            var size = Math.Round(Math.Abs(factor), 2);
            return size == 0
                ? ""
                : (factor > 0 ? " + " : " − ")
                    + (size == 1 ? "" : size.ToString(CultureInfo.InvariantCulture))
                    + symbol;
        }
    }
}

/// <param name="At">From the member's start, mm.</param>
internal readonly record struct MomentBounds(double At, double Least, double Greatest);
