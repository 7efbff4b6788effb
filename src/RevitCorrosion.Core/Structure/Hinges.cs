using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Structure;

/// <summary>Why a member's end is pinned or rigid.</summary>
internal enum EndKind
{
    /// <summary>Typed, or set in the model.</summary>
    Given,

    /// <summary>By the usual practice for a beam of its material; it may be otherwise.</summary>
    OfBeam,

    /// <summary>A column's foot, which may be pinned.</summary>
    Foot,

    /// <summary>Not open to question: the structure allows no other, or the survey's default says so.</summary>
    Evident,
}

internal readonly record struct EndJoint(bool IsPinned, EndKind Kind);

/// <summary>Decides which members' ends are pinned.</summary>
internal sealed class Hinges
{
    /// <summary>A pinned beam up to this long that nothing else holds is a bracket, mm.</summary>
    private const double LongestBracket = 2000;

    private readonly Skeleton skeleton;
    private readonly string? ofBeams;
    private readonly Dictionary<Visit, EndJoint> ends = [];

    /// <param name="ofBeams">The survey's value of <c>ends</c>.</param>
    public Hinges(Skeleton skeleton, string? ofBeams)
    {
        this.skeleton = skeleton;
        this.ofBeams = ofBeams;
        for (var joint = 0; joint < skeleton.Joints.Count; joint++)
        {
            var there = skeleton.Joints[joint].FindAll(visit => visit.IsEnd);
            there.FindAll(visit => !visit.Line.IsColumn).ForEach(visit => ends[visit] = Given(visit) ?? Usual(visit));
            Splice(joint, isNeeded: false);
            there
                .FindAll(visit => visit.Line.IsColumn)
                .ForEach(visit => ends[visit] = Given(visit) ?? OfColumn(visit, joint));
        }
    }

    public EndJoint this[Visit end] => ends[end];

    public bool IsPinned(Visit visit) => visit.IsEnd && ends[visit].IsPinned;

    public bool Has(EndKind kind) => ends.Values.Any(end => end.Kind == kind);

    /// <summary>The skeleton's bars with their hinges, those of one kind the other way.</summary>
    public Bar[] Bars(EndKind? reversed = null) =>
        [
            .. skeleton.Bars.Select(
                (bar, i) =>
                {
                    var start = skeleton.Starts[i];
                    return bar with
                    {
                        HingeAtFrom = IsHinge(start),
                        HingeAtTo = IsHinge(start with { Stop = start.Stop + 1 }),
                    };

                    bool IsHinge(Visit visit) => visit.IsEnd && ends[visit].IsPinned != (ends[visit].Kind == reversed);
                }
            ),
        ];

    /// <summary>Makes rigid the splices and the brackets without which these joints would fall. False if there are none.</summary>
    public bool Stiffen(HashSet<int> falling)
    {
        if (falling.Sum(joint => Splice(joint, isNeeded: true) ? 1 : 0) > 0)
        {
            return true;
        }

        var isChanged = false;
        foreach (var line in skeleton.Lines.Where(line => line.IsBeam && line.Length <= LongestBracket))
        {
            var held = Enumerable
                .Range(0, line.Stops.Count)
                .Where(stop => !falling.Contains(line.Stops[stop].Joint))
                .ToList();
            if (
                line.Stops.Count > 1
                && held is [var stop]
                && new Visit(line, stop) is { IsEnd: true } root
                && MakeRigid(root)
            )
            {
                isChanged = true;
                var joint = line.Stops[stop].Joint;
                skeleton
                    .Joints[joint]
                    .FindAll(other => !skeleton.HasColumn(joint) && AreInLine(root, other))
                    .ForEach(backSpan => MakeRigid(backSpan));
            }
        }

        return isChanged;
    }

    /// <summary>Whether two beams leave a joint in opposite directions, as seen from above.</summary>
    public static bool AreInLine(Visit one, Visit other) =>
        one is { IsEnd: true, Line.IsBeam: true }
        && other is { IsEnd: true, Line.IsBeam: true }
        && one.Inwards.Flat.Unit.Dot(other.Inwards.Flat.Unit) < -0.94;

    private static bool IsPinnedBy(string ends, Visit visit) =>
        visit.Stop == 0 ? ends is "pinned" or "pinned-rigid" : ends is "pinned" or "rigid-pinned";

    private static EndJoint? Given(Visit visit) =>
        visit.Line.Row.Words(Fields.Ends) is { } ends ? new(IsPinnedBy(ends, visit), EndKind.Given) : null;

    private EndJoint Usual(Visit visit)
    {
        var line = visit.Line;
        if (!line.IsBeam || line.Role == Role.Chord)
        {
            return new(IsPinned: true, EndKind.Evident);
        }

        if (line.Row.Words(Fields.Supports) == "cantilever")
        {
            return new(IsPinned: false, EndKind.Given);
        }

        // Only a joint with a column, or with the next span of cast concrete, can be of either kind.
        var joint = line.Stops[visit.Stop].Joint;
        var isOpen = line.IsCast
            ? skeleton.Joints[joint].Count > 1
            : skeleton.HasColumn(joint) && line.Section.Family != MaterialFamily.Other;
        var isCantilever =
            line.IsCast
            && line.Stops.Count(stop => skeleton.Joints[stop.Joint].Count > 1 || skeleton.IsSupported(stop.Joint)) < 2;
        return ofBeams is null || isCantilever
            ? new(!line.IsCast, isOpen && !isCantilever ? EndKind.OfBeam : EndKind.Evident)
            : new(IsPinnedBy(ofBeams, visit), EndKind.Evident);
    }

    private EndJoint OfColumn(Visit visit, int joint)
    {
        if (skeleton.Feet.Contains(joint))
        {
            return new(IsPinned: false, EndKind.Foot);
        }

        // A steel beam that runs over a column's head, or under its foot, only bears there.
        var others = skeleton.Joints[joint].FindAll(other => other != visit);
        var onlyBears =
            !visit.Line.IsCast
            && !others.Exists(other => other.Line.IsColumn || (other.Line.Row.Words(Fields.Ends) ?? ofBeams) == "rigid")
            && others.Exists(other => other.Line.IsBeam && !other.IsEnd)
            && others.TrueForAll(other => !other.IsEnd || ends[other].IsPinned);
        return new(onlyBears, EndKind.Evident);
    }

    /// <summary>Two beams that meet end to end with nothing under them are one beam: a splice, a chord or a ridge.</summary>
    /// <param name="isNeeded">Whether the joint falls otherwise, so that a member which runs through it is no support.</param>
    private bool Splice(int joint, bool isNeeded)
    {
        var there = skeleton.Joints[joint];
        var pairs = there
            .SelectMany(
                (one, i) =>
                    there.Skip(i + 1).Where(other => AreInLine(one, other)).Select(other => new[] { one, other })
            )
            .OrderByDescending(pair => pair.Min(visit => visit.Line.Section.Sound.AboutX));
        if (pairs.FirstOrDefault() is not [var first, var second])
        {
            return false;
        }

        var isChord = first.Line.Role == Role.Chord && second.Line.Role == Role.Chord;
        var isRidge = first.Inwards.Z + second.Inwards.Z < -0.07 && first.Inwards.Z > -0.6;
        var isHeld = skeleton.IsSupported(joint) || skeleton.HasColumn(joint);
        var isCrossed = there.Exists(visit => !visit.IsEnd) && !isNeeded && !isRidge;
        return (isChord || (!isHeld && !isCrossed)) && (MakeRigid(first) | MakeRigid(second));
    }

    private bool MakeRigid(Visit visit)
    {
        var before = ends[visit];
        if (before.Kind == EndKind.Given)
        {
            return false;
        }

        ends[visit] = new(IsPinned: false, EndKind.Evident);
        return before.IsPinned;
    }
}
