using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Ifc.Geometry;

/// <summary>A body that can be sliced across Z. Booleans are done on the slices, so no cut solid is ever built.</summary>
internal abstract class Solid
{
    /// <summary>The meshes that give the material, before anything is cut from it.</summary>
    public abstract IEnumerable<Mesh> Stock { get; }

    public abstract Solid Moved(in Transform transform);

    public abstract Region Slice(double z);

    /// <summary>Uses the solid as a tool on another's slice.</summary>
    public virtual Region Clip(Region region, double z, bool keepInside) =>
        keepInside ? region.Within(Slice(z)) : region.Without(Slice(z));

    public abstract void Mark(Breaks breaks);
}

/// <summary>Collects where along Z a solid's section can change, within the box of its stock.</summary>
internal sealed class Breaks(Bounds stock)
{
    /// <summary>Movement of a face, in mm, that is too small to count as a change.</summary>
    public const double Tolerance = 0.05;

    public Bounds Stock => stock;

    public List<double> Levels { get; } = [];

    /// <summary>The stretches over which the section changes gradually.</summary>
    public List<(double From, double To)> Slopes { get; } = [];
}

internal sealed class Union(List<Solid> parts) : Solid
{
    public override IEnumerable<Mesh> Stock => parts.SelectMany(part => part.Stock);

    public static Solid Of(List<Solid> parts) => parts is [var only] ? only : new Union(parts);

    public override Solid Moved(in Transform transform)
    {
        var copy = transform;
        return new Union(parts.ConvertAll(part => part.Moved(copy)));
    }

    public override Region Slice(double z) => Region.Union(parts.Select(part => part.Slice(z)));

    public override Region Clip(Region region, double z, bool keepInside) =>
        keepInside
            ? base.Clip(region, z, keepInside)
            : parts.Aggregate(region, (left, part) => part.Clip(left, z, keepInside));

    public override void Mark(Breaks breaks) => parts.ForEach(part => part.Mark(breaks));
}

/// <summary>A solid less a tool, or with <paramref name="keepInside"/> the part of it that is inside the tool.</summary>
internal sealed class Cut(Solid solid, Solid tool, bool keepInside = false) : Solid
{
    public override IEnumerable<Mesh> Stock => solid is HalfSpace ? tool.Stock : solid.Stock;

    public override Solid Moved(in Transform transform) =>
        new Cut(solid.Moved(transform), tool.Moved(transform), keepInside);

    public override Region Slice(double z) =>
        solid.Slice(z) is { IsEmpty: false } region ? tool.Clip(region, z, keepInside) : Region.Empty;

    public override void Mark(Breaks breaks)
    {
        solid.Mark(breaks);
        tool.Mark(breaks);
    }
}

/// <summary>Everything on the side of the XY plane of <paramref name="plane"/> to which its Z points.</summary>
internal sealed class HalfSpace(Transform plane) : Solid
{
    private const double Reach = 2 * Limits.Extent;

    // Under uneven scaling the image of Z is no longer normal to the plane.
    private readonly Vector inward = plane.X.Cross(plane.Y).Unit * (plane.X.Cross(plane.Y).Dot(plane.Z) < 0 ? -1 : 1);

    public override IEnumerable<Mesh> Stock => [];

    public override Solid Moved(in Transform transform) => new HalfSpace(transform * plane);

    public override Region Slice(double z) =>
        Clip(
            Region.Inside([
                [new(-Reach, -Reach), new(Reach, -Reach), new(Reach, Reach), new(-Reach, Reach)],
            ]),
            z,
            keepInside: true
        );

    public override Region Clip(Region region, double z, bool keepInside)
    {
        var side = keepInside ? 1 : -1;
        return region.Where(side * inward.X, side * inward.Y, side * Depth(new(0, 0, z)));
    }

    public override void Mark(Breaks breaks)
    {
        var size = breaks.Stock.Size;
        if (Math.Abs(inward.Z) * size.Z > Breaks.Tolerance)
        {
            var middle = breaks.Stock.Centre.Z - (Depth(breaks.Stock.Centre) / inward.Z);
            var half = ((Math.Abs(inward.X) * size.X) + (Math.Abs(inward.Y) * size.Y)) / Math.Abs(inward.Z) / 2;
            breaks.Levels.AddRange([middle - half, middle + half]);
            breaks.Slopes.Add((middle - half, middle + half));
        }
    }

    private double Depth(Vector point) => (point - plane.Origin).Dot(inward);
}
