using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>What a floor rests on, in plan: a stretch of a beam, a wall, or a column's head, whose two points are one.</summary>
internal sealed record Bearer(Vector From, Vector To)
{
    /// <summary>The beam or the column.</summary>
    public Line? Line { get; init; }

    public int? Bar { get; init; }

    public int? Joint { get; init; }

    public Footprint? Wall { get; init; }

    /// <summary>The share of a beam's length that the floor touches.</summary>
    public double Covered { get; init; } = 1;

    /// <summary>The mean width of the strip between a beam's axis and a slab that stops at its face, mm.</summary>
    public double Margin { get; init; }

    public double Length { get; } = (To - From).Length;

    public Vector Direction { get; } = (To - From).Unit;

    public bool IsPoint => Length == 0;
}

/// <summary>A floor or a roof: a modelled slab, or the outline of a level's beams.</summary>
internal sealed class Deck
{
    private readonly Vector onTop;
    private readonly Vector normal;

    public Deck(Slab slab)
        : this(
            Polygons.Oriented([
                .. slab.Plan.Rings.Select(ring => ring.Select(Vector.From).ToArray()).Where(ring => ring.Length > 2),
            ]),
            Vector.From(slab.OnTop),
            Vector.From(slab.Normal).Unit
        )
    {
        Slab = slab;
        Level = slab.Level;
    }

    public Deck(Vector[][] rings, Vector onTop, Vector normal)
    {
        Rings = rings;
        this.onTop = onTop;
        this.normal = normal;
        Vector[] corners = [.. rings.SelectMany(ring => ring).Select(point => point with { Z = TopAt(point) })];
        Bounds = Bounds.Of(corners);
        Area = rings.Sum(Polygons.Area);
    }

    /// <summary>Null for an outline.</summary>
    public Slab? Slab { get; }

    public Vector[][] Rings { get; }

    /// <summary>Of its upper face.</summary>
    public Bounds Bounds { get; }

    /// <summary>In plan, mm².</summary>
    public double Area { get; }

    /// <summary>The level that the model files it under.</summary>
    public string? Level { get; init; }

    public List<Bearer> Bearers { get; } = [];

    /// <summary>The slab on which this one lies as a finish.</summary>
    public Deck? Host { get; set; }

    public bool IsOnGround { get; set; }

    /// <summary>Its plan area over its true area.</summary>
    public double Cosine => normal.Z;

    /// <summary>Measured vertically.</summary>
    public double Depth => (Slab?.Thickness ?? 0) / normal.Z;

    public double TopAt(Vector point) => onTop.Z - ((point - onTop).Flat.Dot(normal) / normal.Z);

    public double DistanceTo(Vector point) => Polygons.Distance(Rings, point);
}
