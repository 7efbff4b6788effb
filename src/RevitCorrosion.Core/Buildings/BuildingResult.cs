using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>All gravity loads at design values, in kN. What was applied equals the reactions and what found no support.</summary>
public sealed record LoadBalance(double AppliedKn, double ReactionsKn, double UnplacedKn)
{
    /// <summary>The part of the applied load that is the members' own weight.</summary>
    public double MembersKn { get; init; }

    /// <summary>The part that is walls on beams and slabs.</summary>
    public double WallsKn { get; init; }
}

/// <summary>The floors of one level that weigh the same.</summary>
/// <param name="SlabKpa">Normative; null where the floor is the outline of the level's beams.</param>
/// <param name="Loads">Null if the sheet has no usable row for the level.</param>
public sealed record LoadedFloor(string? Level, double AreaM2, double? SlabKpa, LevelLoads? Loads);

/// <summary>What one member carries.</summary>
/// <param name="AreaM2">Its tributary area, over all the floors that it carries; null if it has no forces.</param>
/// <param name="LoadKn">All the design gravity load that it passes on.</param>
/// <param name="Doubt">Why it cannot pass on these forces, or has none.</param>
public sealed record CarriedLoad(double? AreaM2, double? LoadKn, Text? Doubt);

public enum JointKind
{
    /// <summary>Members meet there.</summary>
    Joined,

    /// <summary>An end that meets nothing.</summary>
    Free,

    /// <summary>On the ground.</summary>
    Foot,

    /// <summary>Held up by a wall or a footing.</summary>
    Seat,
}

/// <summary>A member where it meets a joint.</summary>
/// <param name="OnAxis">On its own axis, mm.</param>
/// <param name="Joint">The joint's own place, which is the same for all its members.</param>
public sealed record SchemeStop(Point3 OnAxis, Point3 Joint, JointKind Kind, bool IsHinged);

/// <summary>The result of analysing a whole building. Its lists of members are in the order in which they were given.</summary>
/// <param name="Members">With the forces and lengths that were found, ready to be assessed.</param>
public sealed record BuildingResult(IReadOnlyList<MemberSurvey> Members, LoadBalance Balance)
{
    public IReadOnlyList<CarriedLoad> Carried { get; init; } = [];

    /// <summary>For each member, its joints in order along it.</summary>
    public IReadOnlyList<IReadOnlyList<SchemeStop>> Scheme { get; init; } = [];

    /// <summary>From the top down.</summary>
    public IReadOnlyList<LoadedFloor> Floors { get; init; } = [];

    public IReadOnlyList<Text> Assumptions { get; init; } = [];

    public IReadOnlyList<Problem> Problems { get; init; } = [];
}
