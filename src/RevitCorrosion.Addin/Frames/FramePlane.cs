using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Frames;

/// <summary>A member as a line in the frame's plane, mm.</summary>
/// <param name="Member">The member.</param>
/// <param name="From">Its start.</param>
/// <param name="To">Its end.</param>
/// <param name="Depth">The larger size of its section.</param>
/// <param name="LeftHandFace">The face on the left when walking along it.</param>
internal sealed record PlaneMember(ModelMember Member, Point2 From, Point2 To, double Depth, SectionFace LeftHandFace)
{
    public double Length => FramePlane.Distance(From, To);

    public bool IsUpright => Math.Abs(To.Y - From.Y) > 2 * Math.Abs(To.X - From.X);

    public Point2 At(double distance) =>
        new(From.X + ((To.X - From.X) * distance / Length), From.Y + ((To.Y - From.Y) * distance / Length));
}

/// <summary>Lays selected members into the upright plane that they share.</summary>
internal static class FramePlane
{
    /// <summary>Stands in for a section that only its name describes, mm.</summary>
    private const double UsualDepth = 400;

    public static double Distance(Point2 one, Point2 other) =>
        Math.Sqrt(Math.Pow(one.X - other.X, 2) + Math.Pow(one.Y - other.Y, 2));

    public static List<PlaneMember> Project(IReadOnlyList<ModelMember> members)
    {
        List<Placement> axes =
        [
            .. members.Select(member =>
                member.Member.Placement ?? throw Refusal(member, new("is not straight", "не является прямым"))
            ),
        ];
        var widest = axes.OrderByDescending(axis => Distance(Plan(axis.Start), Plan(axis.End))).First();
        var (origin, span) = (widest.Start, Distance(Plan(widest.Start), Plan(widest.End)));
        if (span < 1)
        {
            throw new RefusalException(
                "Select the frame's beams as well as its columns.",
                "Выберите не только колонны, но и балки рамы."
            );
        }

        var (dx, dy) = ((widest.End.X - origin.X) / span, (widest.End.Y - origin.Y) / span);
        double Across(Point3 point) => Math.Abs(((point.Y - origin.Y) * dx) - ((point.X - origin.X) * dy));
        Point2 InPlane(Point3 point) => new(((point.X - origin.X) * dx) + ((point.Y - origin.Y) * dy), point.Z);
        return [.. members.Zip(axes, (member, axis) =>
            {
                var depth = member.Member.Profile is { } profile ? Math.Max(profile.Height, profile.Width) : UsualDepth;
                var off = Math.Max(Across(axis.Start), Across(axis.End));
                if (off > depth / 2)
                {
                    throw Refusal(
                        member,
                        Text.Of(
                            $"lies {off:0} mm outside the plane of the frame's longest beam",
                            $"отстоит на {off:0} мм от плоскости самой длинной балки рамы"
                        )
                    );
                }

                var (from, to) = (InPlane(axis.Start), InPlane(axis.End));
                var length = Distance(from, to);

                // The section's top, measured towards the left hand and towards the viewer.
                var left =
                    ((axis.Top.Z * (to.X - from.X)) - (((axis.Top.X * dx) + (axis.Top.Y * dy)) * (to.Y - from.Y)))
                    / length;
                var towards = (axis.Top.X * dy) - (axis.Top.Y * dx);
                return new PlaneMember(
                    member,
                    from,
                    to,
                    depth,
                    (left, towards) switch
                    {
                        (> 0.98, _) => SectionFace.Top,
                        (< -0.98, _) => SectionFace.Bottom,
                        (_, > 0.98) => SectionFace.Left,
                        (_, < -0.98) => SectionFace.Right,
                        _ => throw Refusal(
                            member,
                            new(
                                "is turned about its axis at an angle to the frame",
                                "повёрнут вокруг своей оси под углом к раме"
                            )
                        ),
                    }
                );
            })];
    }

    private static Point2 Plan(Point3 point) => new(point.X, point.Y);

    private static RefusalException Refusal(ModelMember member, Text why) =>
        new(
            Text.Of(
                $"The member {member.Label} {why}. Select the columns and beams of one plane frame.",
                $"Элемент {member.Label} {why}. Выберите колонны и балки одной плоской рамы."
            )
        );
}
