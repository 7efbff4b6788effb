using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Takes the loads of slabs and of the sheet to the beams, walls and columns whose tributary areas they lie on.</summary>
internal sealed class FloorLoads(
    Scheme scheme,
    IReadOnlyDictionary<Deck, List<Catchment>> floors,
    GravityCases cases,
    Doubts doubts
)
{
    /// <summary>A flat slab passes a column this share of its load's eccentricity: 0.3 of qL²/8 at an edge, after the slab's own share.</summary>
    private const double SlabMoment = 0.4;

    /// <summary>A smaller unplaced piece, such as a corner of a slab, holds nothing back; N.</summary>
    private const double Trifle = 500;

    private readonly Dictionary<Deck, BoundsTree> trees = [];

    /// <summary>What has reached each wall from above.</summary>
    public Dictionary<Footprint, Weights> OnWalls { get; } = [];

    /// <summary>Applies a floor's own weight and its row of the sheet, and returns its area, mm².</summary>
    public double Apply(Deck deck, LevelLoads? row, Sky sky, Text? doubt)
    {
        var own = OwnWeight(deck);
        double total = 0;
        foreach (var catchment in floors[deck])
        {
            var piece = Within(deck.Rings, catchment.Cell);
            var area = piece.Sum(Polygons.Area);
            if (area < 1)
            {
                continue;
            }

            var centre = Polygons.Centroid(catchment.Cell);
            var weights =
                own
                + (
                    row is null
                        ? new Weights(0) { Area = 1 }
                        : Weights.Of(row, deck.Cosine, row.Snow > 0 && sky.IsOpen(deck, centre))
                );
            total += area;
            cases.Applied += weights.Design * area;
            Place(deck, catchment, piece, weights);
            if (doubt is not null)
            {
                Doubt(catchment.Bearer, doubt);
            }
            else if (weights.Snow > 0 && sky.Drifts(deck, centre))
            {
                Doubt(catchment.Bearer, Drift());
            }
        }

        foreach (var beam in deck.Bearers.Where(bearer => bearer is { Bar: not null, Margin: > 0 } && row is not null))
        {
            var strip = Weights.Of(row!, deck.Cosine, sky.IsOpen(deck, beam.From.Towards(beam.To, 0.5))) * beam.Margin;
            cases.Applied += strip.Design * scheme.Skeleton.Bars[beam.Bar!.Value].Length;
            cases.AlongBar(beam.Bar.Value, strip);
        }

        return total;
    }

    /// <summary>Applies the weight of a slab that lies on another.</summary>
    public void ApplyFinish(Deck finish, Deck host)
    {
        var weights = OwnWeight(finish) * finish.Area;
        cases.Applied += weights.Design;
        cases.Unplaced += TrySpread(host, finish.Rings, weights, null) ? 0 : weights.Design;
    }

    /// <summary>Spreads a load that is already counted over a patch of a floor. False if the patch misses it.</summary>
    /// <param name="doubt">What is wrong with the load, if anything.</param>
    public bool TrySpread(Deck deck, Vector[][] patch, Weights weights, Text? doubt)
    {
        var catchments = floors[deck];
        var pieces = TreeOf(deck)
            .Meeting(Bounds.Of([.. patch.SelectMany(ring => ring)]))
            .OrderBy(i => i)
            .Select(i => (Catchment: catchments[i], Rings: Within(patch, catchments[i].Cell)))
            .Where(piece => piece.Rings.Sum(Polygons.Area) >= 1)
            .ToList();
        var area = pieces.Sum(piece => piece.Rings.Sum(Polygons.Area));
        foreach (var (catchment, rings) in pieces)
        {
            Place(deck, catchment, rings, weights * (1 / area));
            Doubt(catchment.Bearer, doubt);
        }

        return pieces.Count > 0;
    }

    /// <summary>Whether a load at this point would find a tributary area.</summary>
    public bool Reaches(Deck deck, Vector point) =>
        floors.ContainsKey(deck)
        && TreeOf(deck)
            .Meeting(Bounds.Of([point.Flat]).Grown(100))
            .Any(i => Polygons.Distance([floors[deck][i].Cell], point) <= 100);

    private BoundsTree TreeOf(Deck deck) =>
        trees.TryGetValue(deck, out var tree)
            ? tree
            : trees[deck] = new([.. floors[deck].Select(catchment => Bounds.Of(catchment.Cell))]);

    /// <summary>Per mm² of plan.</summary>
    private static Weights OwnWeight(Deck deck) =>
        Weights.Permanent((deck.Slab?.WeightKpa ?? 0) / deck.Cosine / 1e3, Sp20.StructureFactor);

    private static Vector[][] Within(Vector[][] rings, Vector[] cell) =>
        [.. rings.Select(ring => Polygons.Within(ring, cell)).Where(ring => ring.Length > 0)];

    /// <summary>Each edge of a ring adds the strip between it and the beam, or takes it away. Two Gauss points integrate it exactly.</summary>
    private static BarLoad Project(Vector[][] rings, Bearer beam, double length)
    {
        var shape = new BarLoad(length);
        foreach (var ring in rings)
        {
            for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
            {
                AddStrip(Local(ring[before]), Local(ring[i]));
            }
        }

        return shape;

        Vector Local(Vector point) =>
            new((point - beam.From).Dot(beam.Direction) / beam.Length, (point - beam.From).Dot(beam.Direction.Left));

        void AddStrip(Vector from, Vector to)
        {
            var end = Math.Max(from.X, to.X);
            for (var start = Math.Min(from.X, to.X); end - start > 1e-9; )
            {
                var station = Math.Max(0, Math.Floor((start * BarLoad.Intervals) + 1e-6) + 1) / BarLoad.Intervals;
                var next = station > 1 ? end : Math.Min(end, station);
                for (var side = -1; side <= 1; side += 2)
                {
                    var at = ((start + next) / 2) + (side * (next - start) / Math.Sqrt(12));
                    var height = from.Y + ((to.Y - from.Y) * (at - from.X) / (to.X - from.X));
                    shape.AddWeight(at, Math.Sign(from.X - to.X) * height * (next - start) * beam.Length / 2);
                }

                start = next;
            }
        }
    }

    /// <param name="weights">Per mm².</param>
    private void Place(Deck deck, Catchment catchment, Vector[][] rings, Weights weights)
    {
        var area = rings.Sum(Polygons.Area);
        var bearer = catchment.Bearer;
        switch (bearer)
        {
            case { Bar: { } bar }:
                cases.OnBar(bar, Project(rings, bearer, scheme.Skeleton.Bars[bar].Length), weights);
                break;
            case { Joint: { } joint }:
                var moment = rings.Aggregate(default(Vector), (sum, ring) =>
                    sum + ((Polygons.Centroid(ring) - bearer.From) * Polygons.Area(ring))
                );
                cases.OnJoint(joint, weights * area, bearer.Line!.IsCast ? moment * (SlabMoment / area) : default);
                break;
            case { Wall: { } wall }:
                OnWalls[wall] = (OnWalls.TryGetValue(wall, out var before) ? before : default) + (weights * area);
                break;
            default:
                cases.Unplaced += weights.Design * area;
                break;
        }

        if (bearer?.Line is { } line && scheme.Fallen.Contains(line))
        {
            // Without that member the floor spans to the others around.
            catchment.Around.ToList().ForEach(other => Doubt(other, Doubts.WouldCarry(line)));
        }
        else if (bearer is null && weights.Design * area > Trifle)
        {
            var name = deck.Slab?.Name ?? deck.Level ?? "";
            var centre = Polygons.Centroid(catchment.Cell);
            doubts.Unplaced(name);
            catchment.Around.ToList().ForEach(other => Doubt(other, Doubts.NearUnplaced(name)));
            doubts.Beneath(
                Bounds.Of([.. catchment.Cell.Select(corner => corner with { Z = deck.TopAt(centre) })]),
                Doubts.NearUnplaced(name)
            );
        }
    }

    private void Doubt(Bearer? bearer, Text? reason)
    {
        if (reason is not null && bearer?.Line is { } line)
        {
            doubts.Add(line, reason);
        }
        else if (reason is not null && bearer?.Wall is { } wall)
        {
            doubts.OfWalls[wall] = reason;
        }
    }

    private static Text Drift() =>
        new(
            "It carries a roof beside a step or a high wall, where snow drifts, and drifts are not generated.",
            "Элемент несёт покрытие у перепада высот или высокой стены, где образуется снеговой мешок, а снеговые мешки не учитываются."
        );
}
