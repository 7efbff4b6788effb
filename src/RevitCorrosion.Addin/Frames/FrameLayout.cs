using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Frames;

/// <summary>Joins modelled members into a frame. They meet where their axes cross, and one that runs through a joint is cut there.</summary>
internal sealed class FrameLayout
{
    private readonly List<(Point2 At, string Name)> joints = [];
    private readonly List<(PlaneMember Of, int From, int To, bool IsFirst, bool IsLast)> spans = [];
    private readonly HashSet<int> bases;

    public FrameLayout(IReadOnlyList<ModelMember> members)
    {
        var lines = FramePlane.Project(members);

        // Beams of different depths meet a column at different heights, and are still one joint.
        var reach = Math.Max(100, Math.Min(500, lines.Max(line => line.Depth) / 2));
        foreach (var line in lines.OrderBy(line => line.IsUpright))
        {
            List<int> stops =
            [
                .. Stops(line, lines).Select(distance => Joint(line.At(distance), reach, line.Member)).Distinct(),
            ];
            if (stops.Count < 2)
            {
                throw new Host.RefusalException(
                    Text.Of(
                        $"The member {line.Member.Label} is too short for the frame; deselect it.",
                        $"Элемент {line.Member.Label} слишком короток для рамы; исключите его из выбора."
                    )
                );
            }

            spans.AddRange(stops.Skip(1).Select((to, i) => (line, stops[i], to, i == 0, i == stops.Count - 2)));
        }

        var lowest = joints.Min(joint => joint.At.Y);
        bases =
        [
            .. spans
                .Where(span => span.Of.IsUpright)
                .Select(span => joints[span.From].At.Y < joints[span.To].At.Y ? span.From : span.To)
                .Where(foot => Degree(foot) == 1 || joints[foot].At.Y < lowest + reach),
        ];
    }

    /// <summary>The member of each of the frame's spans, in their order.</summary>
    public IReadOnlyList<ModelMember> Owners => [.. spans.Select(span => span.Of.Member)];

    public int Supports => bases.Count;

    /// <summary>Members with an end that rests on nothing selected.</summary>
    public IEnumerable<ModelMember> Cantilevers =>
        spans
            .Where(span => new[] { span.From, span.To }.Any(end => Degree(end) == 1 && !bases.Contains(end)))
            .Select(span => span.Of.Member);

    public Frame ToFrame(Support support, bool hingedBeams, double years) =>
        new(
            [
                .. joints.Select(
                    (joint, i) =>
                        new FrameNode(joint.Name, joint.At.X / 1000, joint.At.Y / 1000)
                        {
                            Support = bases.Contains(i) ? support : Support.None,
                        }
                ),
            ],
            [
                .. spans.Select(span => new FrameMember(
                    joints[span.From].Name,
                    joints[span.To].Name,
                    Unloaded(span.Of.Member)
                )
                {
                    LeftHandFace = span.Of.LeftHandFace,
                    HingeAtFrom = hingedBeams && !span.Of.IsUpright && span.IsFirst && Degree(span.From) > 1,
                    HingeAtTo = hingedBeams && !span.Of.IsUpright && span.IsLast && Degree(span.To) > 1,
                }),
            ]
        )
        {
            Years = years,
        };

    /// <summary>The member without its forces, whose fate the user decides after the analysis.</summary>
    private static MemberSurvey Unloaded(ModelMember member)
    {
        var survey = (
            member with
            {
                Analytical = null,
                Record = member.Record?.WithoutFrameForces(),
                InLink = member.InLink?.WithoutFrameForces(),
                HasOldFrameForces = false,
            }
        ).ToSurvey();
        return survey with { Rows = [.. survey.Rows.Select(row => row.Only(field => !Storage.Entry.IsForce(field)))] };
    }

    /// <summary>The distances along a member at which it is joined or ends. An end may stop short of a joint, or pass it, by the other member's depth.</summary>
    private static List<double> Stops(PlaneMember line, List<PlaneMember> all)
    {
        var crossings = new List<(double At, double Slack)>();
        foreach (var other in all)
        {
            var (ax, ay, bx, by) = (
                line.To.X - line.From.X,
                line.To.Y - line.From.Y,
                other.To.X - other.From.X,
                other.To.Y - other.From.Y
            );
            var (cross, gx, gy) = ((ax * by) - (ay * bx), other.From.X - line.From.X, other.From.Y - line.From.Y);
            var (here, there) = (
                ((gx * by) - (gy * bx)) / cross * line.Length,
                ((gx * ay) - (gy * ax)) / cross * other.Length
            );
            if (
                Math.Abs(cross) > 0.3 * line.Length * other.Length
                && here > -other.Depth
                && here < line.Length + other.Depth
                && there > -line.Depth
                && there < other.Length + line.Depth
            )
            {
                crossings.Add((here, other.Depth));
            }
        }

        var freeEnds = new[] { 0, line.Length }.Where(end =>
            !crossings.Exists(crossing => Math.Abs(crossing.At - end) < crossing.Slack)
        );
        return [.. crossings.Select(crossing => crossing.At).Concat(freeEnds).OrderBy(distance => distance)];
    }

    private int Degree(int joint) => spans.Count(span => span.From == joint || span.To == joint);

    private int Joint(Point2 point, double reach, ModelMember member)
    {
        if (joints.FindIndex(joint => FramePlane.Distance(joint.At, point) < reach) is >= 0 and var known)
        {
            return known;
        }

        joints.Add((point, FormattableString.Invariant($"{joints.Count + 1} ({member.Label})")));
        return joints.Count - 1;
    }
}
