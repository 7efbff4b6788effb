using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>Finds the members that are no bars of their own: copies, casings, offcuts of columns, and the small parts of a detailed model.</summary>
internal sealed class Overlaps
{
    /// <summary>A shorter member is a cleat, an anchor or an offcut, mm.</summary>
    private const double Shortest = 250;

    /// <summary>An offcut of a column, up to this long, lies within the depth of a floor.</summary>
    private const double LongestOffcut = 450;

    private const double Coincident = 25;

    public Overlaps(IReadOnlyList<Line> all)
    {
        var tree = new BoundsTree([.. all.Select(line => line.Bounds)]);
        HashSet<Line> kept = [];
        var byRank = all.OrderBy(line => line.Section.Family == MaterialFamily.Other)
            .ThenByDescending(line => Math.Round(line.Length / Coincident));
        foreach (var line in byRank)
        {
            var near = tree.Meeting(line.Bounds.Grown(LongestOffcut))
                .OrderBy(i => i)
                .Select(i => all[i])
                .Where(kept.Contains)
                .ToList();
            var host = near.Find(other => Holds(other, line));
            var column =
                line.IsColumn && line.Length <= LongestOffcut
                    ? near.Where(other => Continues(other, line))
                        .OrderBy(other => other.At(other.Foot).Z)
                        .FirstOrDefault()
                    : null;
            if ((host is not null && IsLike(host, line) ? host : column) is { } first)
            {
                Twins[line] = first;
            }
            else if (host is not null || line.Length < Shortest)
            {
                Fittings.Add(line);
            }
            else
            {
                kept.Add(line);
            }
        }

        Kept = [.. all.Where(kept.Contains)];
    }

    public List<Line> Kept { get; }

    /// <summary>Each with the member whose forces it shares.</summary>
    public Dictionary<Line, Line> Twins { get; } = [];

    /// <summary>They only weigh.</summary>
    public List<Line> Fittings { get; } = [];

    private static bool IsLike(Line host, Line line) =>
        Math.Abs(host.Axis.Dot(line.Axis)) > 0.99
        && (line.Section.Area > 0.5 * host.Section.Area || line.Length > host.Length - (2 * Coincident));

    /// <summary>Whether a member's axis lies wholly inside another's outline. Two channels side by side do not.</summary>
    private static bool Holds(Line host, Line line)
    {
        return IsInside(line.Start) && IsInside(line.End);

        bool IsInside(Vector point)
        {
            var offset = point - host.Start;
            return offset.Dot(host.Axis) is var along
                && along >= -Coincident
                && along <= host.Length + Coincident
                && Math.Abs(offset.Dot(host.Top)) < host.Section.Height / 2
                && Math.Abs(offset.Dot(host.Right)) < host.Section.Width / 2;
        }
    }

    private static bool Continues(Line column, Line offcut)
    {
        var middle = offcut.At(offcut.Length / 2);
        return column.IsColumn
            && column.Length > LongestOffcut
            && offcut.Section.Area > 0.25 * column.Section.Area
            && (middle - column.Start).Across(column.Axis).Length
                < Math.Min(column.Section.Height, column.Section.Width) / 2
            && middle.DistanceTo(column.Start, column.End) <= LongestOffcut;
    }
}
