using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>A wall or a footing in the structure.</summary>
internal sealed class Footprint(Wall wall)
{
    public Wall Wall => wall;

    public Vector From { get; } = Vector.From(wall.Start).Flat;

    public Vector To { get; } = Vector.From(wall.End).Flat;

    public Vector Direction => (To - From).Unit;

    public double Length => (To - From).Length;

    public double Base => wall.Start.Z;

    public double Top => Base + wall.Height;

    public bool MayBear => wall.IsFooting || wall.IsBearing != false;

    public bool IsKnownToBear => wall.IsFooting || wall.IsBearing == true;

    /// <summary>Whether it may bear, and stands on the ground or on such walls all the way down.</summary>
    public bool IsFounded { get; set; }

    public Bounds Bounds => Bounds.Of([From with { Z = Base }, To with { Z = Top }]).Grown(wall.Thickness / 2);

    /// <summary>Whether a point lies over it in plan, give or take a margin.</summary>
    public bool Covers(Vector point, double margin)
    {
        var along = (point.Flat - From).Dot(Direction);
        var aside = Math.Abs((point.Flat - From).Dot(Direction.Left));
        return along >= -margin && along <= Length + margin && aside <= (wall.Thickness / 2) + margin;
    }
}
