using System.Collections;

namespace Autodesk.Revit.DB;

public class Options : APIObject
{
    public ViewDetailLevel DetailLevel { get; set; }
}

public class Solid : GeometryObject
{
    internal Solid() { }

    public double Volume { get; internal init; }

    internal BoundingBoxXYZ Box { get; init; }
}

public class GeometryInstance : GeometryObject
{
    private readonly GeometryElement symbol;

    internal GeometryInstance(GeometryElement symbol) => this.symbol = symbol;

    public GeometryElement GetSymbolGeometry() => symbol;
}

public class GeometryElement : GeometryObject, IEnumerable<GeometryObject>
{
    private readonly List<GeometryObject> parts;

    internal GeometryElement(params GeometryObject[] parts) => this.parts = [.. parts];

    public IEnumerator<GeometryObject> GetEnumerator() => parts.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

public class Outline(XYZ minimumPoint, XYZ maximumPoint)
{
    public XYZ MinimumPoint => minimumPoint;

    public XYZ MaximumPoint => maximumPoint;
}

public class BoundingBoxIntersectsFilter(Outline outline)
    : ElementFilter(element =>
        element.get_BoundingBox(null) is { } box
        && box.Min.X <= outline.MaximumPoint.X
        && box.Max.X >= outline.MinimumPoint.X
        && box.Min.Y <= outline.MaximumPoint.Y
        && box.Max.Y >= outline.MinimumPoint.Y
        && box.Min.Z <= outline.MaximumPoint.Z
        && box.Max.Z >= outline.MinimumPoint.Z
    );
