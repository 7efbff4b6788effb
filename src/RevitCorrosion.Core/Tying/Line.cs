using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <summary>The axis of a member or of an element, in mm, and the direction of its section's top.</summary>
internal readonly record struct Line(Vector Start, Vector End, Vector Top)
{
    public Line(Placement placement)
        : this(Vector.From(placement.Start), Vector.From(placement.End), Vector.From(placement.Top)) { }

    public double Length => (End - Start).Length;

    public Vector Along => (End - Start).Unit;

    public Vector Middle => Start.Towards(End, 0.5);

    /// <summary>The side that a positive My compresses.</summary>
    public Vector Right => Along.Cross(Top);

    public bool IsUpright => Math.Abs(Along.Z) > 0.98;

    public Bounds Bounds => Bounds.Of([Start, End]);

    public double StationOf(Vector point) => (point - Start).Dot(Along);
}

/// <summary>How the analysis model lies in the building: turned about the vertical, in radians, and then shifted.</summary>
internal readonly record struct Fit(double Turn, Vector Shift)
{
    public Vector ToBuilding(Vector point) => point.Turned(Vector.UnitZ, Turn) + Shift;

    public Line ToAnalysis(Line line) => new(Back(line.Start - Shift), Back(line.End - Shift), Back(line.Top));

    private Vector Back(Vector direction) => direction.Turned(Vector.UnitZ, -Turn);
}
