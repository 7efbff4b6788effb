using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Puts every gravity load on the structure, and notes the members whose load is not all known.</summary>
internal sealed class Loading(Scheme scheme, GravityCases cases, Doubts doubts)
{
    /// <summary>A typed line load is a design load of unknown make-up, so it is taken as lasting.</summary>
    private const double UsualFactor = 1.2;

    public List<LoadedFloor> Floors { get; } = [];

    /// <summary>Design weights, N.</summary>
    public double OfMembers { get; private set; }

    public double OfWalls { get; private set; }

    public void Apply(
        IReadOnlyDictionary<Deck, List<Catchment>> floors,
        FloorLevels levels,
        Fabric fabric,
        CancellationToken cancellation
    )
    {
        doubts.AddFallen();
        scheme.Skeleton.Lines.ForEach(AddMember);
        scheme.Skeleton.Overlaps.Fittings.ForEach(AddFitting);
        scheme.Skeleton.Ground.OnSoil.ForEach(line => doubts.Add(line, OnSoil()));
        foreach (var seat in scheme.Skeleton.Ground.UpperSeats)
        {
            doubts.OfWalls[seat.Key] = UnderWall(seat.Key.Wall.Name, seat.Value.Title);
        }
        var placing = new FloorLoads(scheme, floors, cases, doubts);
        var sky = new Sky([.. floors.Keys], scheme.Skeleton.Ground);
        List<LoadedFloor> loaded = [];
        foreach (var deck in floors.Keys.OrderByDescending(deck => Math.Round(deck.Bounds.Max.Z)))
        {
            cancellation.ThrowIfCancellationRequested();
            var name = levels.NameOf(deck);
            var area = placing.Apply(deck, levels.RowOf(deck), sky, levels.DoubtOf(deck));
            loaded.Add(
                new(name, area / 1e6, deck.Slab is { } slab ? Math.Round(slab.WeightKpa, 2) : null, levels.RowOf(deck))
            );
        }

        foreach (var finish in scheme.Skeleton.Decks.Where(deck => deck.Host is not null))
        {
            var host = finish;
            for (var depth = 0; host.Host is { } lower && depth < 10; depth++)
            {
                host = lower;
            }

            if (floors.ContainsKey(host))
            {
                placing.ApplyFinish(finish, host);
                loaded.Add(
                    new(
                        levels.NameOf(host),
                        finish.Area / 1e6,
                        Math.Round(finish.Slab!.WeightKpa, 2),
                        new(levels.NameOf(host) ?? "")
                    )
                );
            }
        }

        Floors.AddRange(
            loaded.GroupBy(
                floor => floor with { AreaM2 = 0 },
                (floor, same) => floor with { AreaM2 = same.Sum(each => each.AreaM2) }
            )
        );
        var walls = new WallLoads(scheme, placing, cases, doubts);
        walls.Apply(cancellation);
        OfWalls = walls.Applied;
        foreach (var part in fabric.Unread)
        {
            var under = floors
                .Keys.Where(deck => part.Level is null || deck.Level == part.Level || levels.NameOf(deck) == part.Level)
                .SelectMany(deck => deck.Bearers)
                .Select(bearer => bearer.Line);
            var filed = scheme.Skeleton.Lines.Where(line => line.Row.Words(Fields.Level) == part.Level);
            under.Concat(filed).OfType<Line>().ToList().ForEach(line => doubts.Add(line, Unread(part.Name)));
        }

        foreach (var twin in scheme.Skeleton.Overlaps.Twins)
        {
            AddLineLoad(twin.Value, twin.Value.Row.Has(Fields.LineLoad) ? 0 : LineLoad(twin.Key));
        }
    }

    /// <summary>That of the latest row that gives one, N/mm.</summary>
    private static double LineLoad(Line line) =>
        line.Survey.Rows.Where(row => row.Has(Fields.LineLoad))
            .OrderByDescending(row => row.Date(Fields.SurveyDate) ?? DateTime.MaxValue)
            .ThenByDescending(row => row.Number(Fields.LineLoad))
            .Append(line.Survey.Member.Data)
            .First()
            .Number(Fields.LineLoad)
        ?? 0;

    private void AddMember(Line line)
    {
        var own = Weights.Permanent(line.Section.Weight, line.Section.WeightFactor);
        var length = line.Stops.Count > 1 ? line.Bars.Sum(bar => scheme.Skeleton.Bars[bar].Length) : line.Length;
        OfMembers += own.Design * length;
        cases.Applied += own.Design * length;
        if ((line.IsBeam || line.IsColumn) && line.Stops.Count > 1)
        {
            line.Bars.ToList().ForEach(bar => cases.AlongBar(bar, own));
        }
        else if (scheme.Fallen.Contains(line))
        {
            cases.Unplaced += own.Design * length;
        }
        else
        {
            // The weight of a web member or a brace is taken at its joints, as trusses are calculated.
            line.Stops.ForEach(stop => cases.OnJoint(stop.Joint, own * (length / line.Stops.Count)));
        }

        AddLineLoad(line, LineLoad(line));
        doubts.Add(line, line.CarriesCrane ? Crane() : null);
    }

    private void AddFitting(Line fitting)
    {
        var weight = Weights.Permanent(fitting.Section.Weight * fitting.Length, fitting.Section.WeightFactor);
        OfMembers += weight.Design;
        cases.Applied += weight.Design;
        var host = scheme
            .Skeleton.Near(fitting.Bounds.Grown(Contact.LongestCutBack))
            .OrderBy(line => Math.Round(fitting.Start.DistanceTo(line.Start, line.End)))
            .FirstOrDefault();
        if (host is null)
        {
            cases.Unplaced += weight.Design;
            return;
        }

        cases.OnJoint(host.Stops.OrderBy(stop => Math.Abs(stop.At - host.Along(fitting.Start))).First().Joint, weight);
    }

    private void AddLineLoad(Line line, double load)
    {
        foreach (var bar in line.Bars.Where(_ => load != 0))
        {
            cases.Applied += load * scheme.Skeleton.Bars[bar].Length;
            cases.AlongBar(bar, Weights.Permanent(load / UsualFactor, UsualFactor));
        }
    }

    private static Text Unread(string part) =>
        Text.Of(
            $"It may carry “{part}”, whose shape could not be read.",
            $"На него может опираться «{part}», форму которого прочитать не удалось."
        );

    private static Text OnSoil() =>
        new(
            "It is a foundation beam whose supports the model does not show, so it is taken to lie on the soil.",
            "Это фундаментная балка, опор которой в модели нет, поэтому она принята лежащей на грунте."
        );

    private static Text UnderWall(string wall, string beam) =>
        Text.Of(
            $"It carries the wall “{wall}”, and the load that {beam} puts on that wall is not followed down.",
            $"Элемент несёт стену «{wall}», а нагрузка на эту стену от элемента {beam} ниже не передаётся."
        );

    private static Text Crane() =>
        new(
            "It carries a crane, and crane loads are not generated.",
            "Элемент несёт кран, а крановые нагрузки не учитываются."
        );
}
