using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>A member's side of a contact.</summary>
/// <param name="At">Where the axes meet, from its start.</param>
/// <param name="End">0 at its start, 1 at its end, null between them.</param>
internal readonly record struct Touch(Line Line, double At, int? End);

/// <summary>The place where two members come nearest to each other.</summary>
/// <param name="Gap">Between their solids, mm.</param>
/// <param name="IsAimed">Whether they would touch if they were longer.</param>
internal readonly record struct Contact(Touch One, Touch Other, double Gap, bool IsAimed)
{
    /// <summary>No member is cut back further than this from the point where the axes meet, mm.</summary>
    public const double LongestCutBack = 1000;

    /// <summary>A member that runs this far past the other's face still ends there, mm.</summary>
    private const double Overshoot = 150;

    private const double Parallel = 0.985;

    public static void Find(Line a, Line b, List<Contact> found)
    {
        var cos = a.Axis.Dot(b.Axis);
        if (Math.Abs(cos) > Parallel)
        {
            found.AddRange([Alongside(a, 0, b), Alongside(a, 1, b), Alongside(b, 0, a), Alongside(b, 1, a)]);
            return;
        }

        var apart = b.Start - a.Start;
        var meetA = (apart.Dot(a.Axis) - (cos * apart.Dot(b.Axis))) / (1 - (cos * cos));
        var meetB = b.Along(a.At(meetA));
        var nearB = b.Along(a.At(meetA.Within(0, a.Length))).Within(0, b.Length);
        var nearA = a.Along(b.At(nearB)).Within(0, a.Length);
        var doAxesMeet = Math.Abs(meetA - nearA) <= LongestCutBack && Math.Abs(meetB - nearB) <= LongestCutBack;
        found.Add(
            new(
                new(a, doAxesMeet ? meetA : nearA, EndAt(a, nearA, b)),
                new(b, doAxesMeet ? meetB : nearB, EndAt(b, nearB, a)),
                Clear(a, b, a.At(nearA) - b.At(nearB)),
                doAxesMeet && Clear(a, b, a.At(meetA) - b.At(meetB)) <= 0
            )
        );
    }

    /// <summary>An end of one member against another that runs the same way. End to end, they meet half way.</summary>
    private static Contact Alongside(Line a, int end, Line b)
    {
        var point = a.At(end * a.Length);
        var along = b.Along(point);
        var near = along.Within(0, b.Length);
        var aside = Clear(a, b, point - b.At(along));
        var middle = point.Towards(b.At(near), 0.5);
        return new(
            new(a, a.Along(middle), end),
            new(b, b.Along(middle), EndAt(b, near, a)),
            Math.Max(aside, Math.Abs(along - near)),
            aside <= 0
        );
    }

    private static double Clear(Line a, Line b, Vector between) =>
        between.Length - a.Reach(between.Unit) - b.Reach(between.Unit);

    private static int? EndAt(Line line, double at, Line other)
    {
        var end = at < line.Length / 2 ? 0 : 1;
        return
            Math.Abs(at - (end * line.Length))
            <= Math.Min(other.Reach(line.Axis) + Overshoot, Math.Min(LongestCutBack, line.Length / 3))
            ? end
            : null;
    }
}
