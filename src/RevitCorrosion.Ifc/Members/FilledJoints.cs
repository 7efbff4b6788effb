using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Revit gives the concrete of a joint to one of the members that meet there, and leaves a notch in the others.</summary>
internal sealed class FilledJoints
{
    /// <summary>A member that fills a notch may be drawn to end inside it, mm.</summary>
    private const double Touch = 20;

    private readonly List<Member> concrete;
    private readonly BoundsTree tree;

    public FilledJoints(IEnumerable<Member> members)
    {
        concrete =
        [
            .. members.Where(member =>
                member
                    is {
                        Placement: not null,
                        Profile: not null,
                        Family: MaterialFamily.Concrete or MaterialFamily.Unknown
                    }
            ),
        ];
        tree = new([.. concrete.Select(BoundsOf)]);
    }

    /// <summary>Whether another concrete member takes up the point.</summary>
    public bool IsFilled(Vector point, Member notched) =>
        tree.Meeting(Bounds.Of([point]))
            .Exists(i => !ReferenceEquals(concrete[i], notched) && Holds(concrete[i], point));

    private static Bounds BoundsOf(Member member) =>
        Bounds
            .Of([Vector.From(member.Placement!.Start), Vector.From(member.Placement.End)])
            .Grown(Math.Max(member.Profile!.Height, member.Profile.Width));

    private static bool Holds(Member member, Vector point)
    {
        if (member.Profile is not { Shape: Core.Sections.Shape.Rectangle or Core.Sections.Shape.Circle } section)
        {
            return false;
        }

        var start = Vector.From(member.Placement!.Start);
        var run = Vector.From(member.Placement.End) - start;
        var top = Vector.From(member.Placement.Top);
        var offset = point - start;
        var along = offset.Dot(run.Unit);
        return along > -Touch
            && along < run.Length + Touch
            && Math.Abs(offset.Dot(top)) < section.Height / 2
            && Math.Abs(offset.Dot(run.Unit.Cross(top))) < section.Width / 2;
    }
}
