using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Structure;

/// <summary>A flat or sloping slab or roof, in mm.</summary>
/// <param name="Plan">As seen from above, with its openings. Its rings may all run one way.</param>
/// <param name="OnTop">Any point of its upper face.</param>
/// <param name="WeightKpa">Its own normative weight, per area of its face.</param>
public sealed record Slab(string Name, Outline Plan, Point3 OnTop, double Thickness, double WeightKpa)
{
    /// <summary>Of its upper face.</summary>
    public Point3 Normal { get; init; } = new(0, 0, 1);

    /// <summary>The level that the model files it under.</summary>
    public string? Level { get; init; }

    /// <summary>Whether the model says that it lies on the ground.</summary>
    public bool IsOnGround { get; init; }
}

/// <summary>A straight wall, or a footing, in mm.</summary>
/// <param name="Start">On the middle of its base, as is <paramref name="End"/>.</param>
/// <param name="WeightKn">Its whole normative weight, less its openings.</param>
public sealed record Wall(string Name, Point3 Start, Point3 End, double Height, double Thickness, double WeightKn)
{
    /// <summary>Null where the model does not say. Such a wall holds only what nothing else does.</summary>
    public bool? IsBearing { get; init; }

    /// <summary>Whether it is a foundation, and so on the ground at any height.</summary>
    public bool IsFooting { get; init; }
}

/// <param name="Elevation">In mm, in the members' axes.</param>
public sealed record Storey(string Name, double Elevation);

/// <summary>A slab or a wall whose shape could not be read. Its weight is missing from its level.</summary>
public sealed record UnreadPart(string Name, string? Level);

/// <summary>What a building has besides its members.</summary>
public sealed record Fabric(IReadOnlyList<Slab> Slabs, IReadOnlyList<Wall> Walls, IReadOnlyList<Storey> Storeys)
{
    public IReadOnlyList<UnreadPart> Unread { get; init; } = [];
}
