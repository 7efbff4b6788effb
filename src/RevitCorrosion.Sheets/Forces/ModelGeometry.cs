using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>How a SAF member gives its axes: one of them, as a direction or as a point that it looks at.</summary>
internal readonly record struct AxisHint(Vector Value, bool IsY, bool IsPoint);

/// <summary>A bar as a table of elements gives it.</summary>
internal sealed record BarEnds(string Id, string Start, string End)
{
    public string? GlobalId { get; init; }

    public AxisHint? Hint { get; init; }
}

/// <summary>An analysis model's nodes and bars, in mm.</summary>
internal sealed class ModelGeometry
{
    /// <summary>The sine of the angle within which programs take a bar as vertical.</summary>
    private const double Plumb = 1e-3;

    public Dictionary<string, Vector> Nodes { get; } = [];

    public List<BarEnds> Bars { get; } = [];

    /// <summary>The turn of a bar's local axes about its own, in degrees.</summary>
    public Dictionary<string, double> Angles { get; } = [];

    /// <summary>Gives each element its axis, and returns how many bars lack a node.</summary>
    public int Place(Export export)
    {
        var unplaced = 0;
        foreach (var bar in Bars)
        {
            var element = export.Element(bar.Id);
            element.GlobalId = bar.GlobalId;
            if (!Nodes.TryGetValue(bar.Start, out var start) || !Nodes.TryGetValue(bar.End, out var end))
            {
                unplaced++;
            }
            else if ((end - start).Length > 0)
            {
                var along = (end - start).Unit;
                Angles.TryGetValue(bar.Id, out var degrees);
                var top = Top(start, along, bar.Hint).Turned(along, degrees * Math.PI / 180);
                element.Axis = new(start.ToPoint(), end.ToPoint(), top.ToPoint());
            }
        }

        return unplaced;
    }

    /// <summary>Unless it is given, a section's depth stands in the vertical plane, and a column's runs along global X.</summary>
    private static Vector Top(Vector start, Vector along, AxisHint? hint)
    {
        if (hint is { } given)
        {
            var axis = along.Perpendicular(given.IsPoint ? given.Value - start : given.Value);
            return given.IsY ? along.Cross(axis) : axis;
        }

        return along.Perpendicular(along.Across(Vector.UnitZ).Length < Plumb ? Vector.UnitX : Vector.UnitZ);
    }
}
