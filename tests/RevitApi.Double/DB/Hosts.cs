namespace Autodesk.Revit.DB;

public class HostObject : Element
{
    internal HostObject() { }

    internal Face[] TopFaces => Get<Face[]>(nameof(TopFaces)) ?? [];
}

public class CeilingAndFloor : HostObject
{
    internal CeilingAndFloor() { }
}

public class Floor : CeilingAndFloor
{
    internal Floor() { }
}

public class RoofBase : HostObject
{
    internal RoofBase() { }
}

public class Wall : HostObject
{
    internal Wall() { }

    public double Width { get; internal init; }
}

public static class HostObjectUtils
{
    public static IList<Reference> GetTopFaces(HostObject hostObject) =>
        hostObject is Wall
            ? throw new RevitArgumentException("This host object does not support access to top or bottom faces.")
            : [.. hostObject.TopFaces.Select(face => new Reference(hostObject) { Target = face })];
}

public class Face : GeometryObject
{
    internal Face() { }

    public double Area { get; internal init; }

    internal CurveLoop[] Loops { get; init; } = [];

    public IList<CurveLoop> GetEdgesAsCurveLoops() => [.. Loops];
}

public class PlanarFace : Face
{
    internal PlanarFace() { }

    public XYZ FaceNormal { get; internal init; }

    public XYZ Origin { get; internal init; }
}
