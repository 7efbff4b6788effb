using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>The building's grids in plan. Revit repeats a grid on every storey; it is kept once.</summary>
internal sealed class Grids
{
    private readonly List<(List<Axis> U, List<Axis> V)> grids = [];

    public void Add(Entity grid, Reading reading)
    {
        var placement = Transform.Scaling(reading.Units.Millimetres) * Placements.OfObject(grid[5], reading);
        var (u, v) = (Axes(grid[7]), Axes(grid[8]));
        if (u.Count > 0 && v.Count > 0 && !grids.Exists(known => AreSame(known.U, u) && AreSame(known.V, v)))
        {
            grids.Add((u, v));
        }

        List<Axis> Axes(Value list) =>
            [
                .. list.Entities()
                    .Where(axis => axis[0].Words is not null)
                    .Select(axis => new Axis(
                        axis[0].Words!,
                        Array.ConvertAll(placement.Points([.. Curves.Read(axis[1].Entity, reading)]), point =>
                            point with
                            {
                                Z = 0,
                            }
                        )
                    )),
            ];
    }

    /// <summary>The nearest crossing, letters first: A/3.</summary>
    public string? Nearest(Vector point)
    {
        var (name, nearest) = ((string?)null, double.MaxValue);
        foreach (var grid in grids)
        {
            var (u, v) = (Nearest(grid.U, point with { Z = 0 }), Nearest(grid.V, point with { Z = 0 }));
            if (u.Distance + v.Distance < nearest)
            {
                (name, nearest) = (
                    char.IsDigit(u.Tag[0]) && !char.IsDigit(v.Tag[0]) ? $"{v.Tag}/{u.Tag}" : $"{u.Tag}/{v.Tag}",
                    u.Distance + v.Distance
                );
            }
        }

        return name;
    }

    // Midway between two axes, as a beam's middle is, rounding must not choose: the earlier axis wins.
    private static (string Tag, double Distance) Nearest(List<Axis> axes, Vector point)
    {
        var nearest = (axes[0].Tag, Distance: double.MaxValue);
        foreach (var axis in axes)
        {
            for (var i = 1; i < axis.Points.Length; i++)
            {
                var distance = point.DistanceTo(axis.Points[i - 1], axis.Points[i]);
                nearest = distance < nearest.Distance - 1 ? (axis.Tag, distance) : nearest;
            }
        }

        return nearest;
    }

    private static bool AreSame(List<Axis> a, List<Axis> b) =>
        a.Count == b.Count
        && a.Zip(b, (first, second) => first.Tag == second.Tag && first.Points.SequenceEqual(second.Points))
            .All(same => same);

    private sealed record Axis(string Tag, Vector[] Points);
}
