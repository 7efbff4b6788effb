namespace RevitCorrosion.Core.Sections;

/// <summary>A modelled bar where it crosses a section, with the places along the member, in mm, where it starts and ends.</summary>
public sealed record BarRun(Bar Bar, double From, double To, string? Grade)
{
    private const double AnchorageDiameters = 30;

    /// <summary>SP 63, 10.3.30: no lap is shorter than 20 diameters or 250 mm.</summary>
    private const double ShortestLapDiameters = 20;
    private const double ShortestLap = 250;

    /// <summary>SP 63, 10.3.30: lapped bars lie at most four diameters apart in the clear.</summary>
    private const double WidestLapDiameters = 5;

    /// <summary>The length of the lap, mm, where this is two bars that continue each other.</summary>
    public double? Lap { get; init; }

    /// <summary>The bars that work at a section: each lapped pair as one bar, and none that ends too near to be anchored.</summary>
    /// <param name="crossing">The bars that cross it.</param>
    /// <param name="station">Its place along the member, mm.</param>
    /// <param name="length">The member's, mm.</param>
    public static List<BarRun> Working(IEnumerable<BarRun> crossing, double station, double length)
    {
        List<BarRun> runs = [];
        foreach (var run in crossing)
        {
            // Exporters repeat bars. Two that are drawn in one place and end apart are a lap.
            if (
                !runs.Exists(other =>
                    other.Apart(run) < run.Bar.Diameter / 2
                    && !other.IsLappedWith(run)
                    && other.IsAnchored(station, length)
                )
            )
            {
                runs.Add(run);
            }
        }

        for (var i = 0; i < runs.Count; i++)
        {
            var run = runs[i];
            if (runs.Skip(i + 1).Where(run.IsLappedWith).OrderBy(run.Apart).FirstOrDefault() is { } partner)
            {
                runs[i] = run.JoinedTo(partner);
                runs.RemoveAt(runs.LastIndexOf(partner));
            }
        }

        return runs.FindAll(run => run.IsAnchored(station, length));
    }

    /// <summary>What the engineer must know of the laps among these bars; null if there are none.</summary>
    public static Text? NoteOnLaps(IEnumerable<BarRun> runs) =>
        runs.Min(run => run.Lap) is { } shortest
            ? Text.Of(
                $"Bars are lapped at mid-length, and each pair counts as one bar. The lap, {shortest:0} mm, is not checked (SP 63, 10.3.30).",
                $"В середине длины стержни стыкуются внахлёстку; каждая пара учтена как один стержень. Длина нахлёстки, {shortest:0} мм, не проверяется (СП 63, п. 10.3.30)."
            )
            : null;

    private double Apart(BarRun other) =>
        Math.Sqrt(Math.Pow(Bar.X - other.Bar.X, 2) + Math.Pow(Bar.Y - other.Bar.Y, 2));

    private double Overlap(BarRun other) => Math.Min(To, other.To) - Math.Max(From, other.From);

    /// <summary>Each goes on well past the other's end. Bars of a bundle end together, or one within the other.</summary>
    private bool IsLappedWith(BarRun other)
    {
        var diameter = Math.Min(Bar.Diameter, other.Bar.Diameter);
        var shortest = Math.Max(ShortestLap, ShortestLapDiameters * diameter);
        var isStaggered =
            Math.Min(From - other.From, To - other.To) > shortest
            || Math.Min(other.From - From, other.To - To) > shortest;
        return isStaggered && Overlap(other) >= shortest && Apart(other) <= WidestLapDiameters * diameter;
    }

    private BarRun JoinedTo(BarRun other) =>
        (other.Bar.Diameter < Bar.Diameter ? other : this) with
        {
            From = Math.Min(From, other.From),
            To = Math.Max(To, other.To),
            Grade = Grade == other.Grade ? Grade : null,
            Lap = Overlap(other),
        };

    /// <summary>A short member cannot hold a full anchorage, and is asked for less.</summary>
    private bool IsAnchored(double station, double length)
    {
        var needed = Math.Min(AnchorageDiameters * Bar.Diameter, 0.6 * Math.Min(station, length - station));
        return Math.Min(station - From, To - station) >= needed;
    }
}
