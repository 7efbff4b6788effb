using Autodesk.Revit.DB.Structure;

namespace RevitCorrosion.Addin.Reading;

/// <summary>A straight member's line and the direction of its section's top, in its own document's coordinates and feet.</summary>
internal sealed record Axis(XYZ Start, XYZ End, XYZ Top)
{
    private const double Tolerance = 1e-6;

    public double Length => Start.DistanceTo(End);

    public XYZ Along => (End - Start).Normalize();

    /// <summary>The section's x axis, looking from the start to the end.</summary>
    public XYZ Right => Along.CrossProduct(Top);

    /// <summary>The location line, which runs from support to support. Null for a member that has no straight one.</summary>
    public static Axis? Of(FamilyInstance member, bool isColumn)
    {
        var ends = member.Location switch
        {
            LocationCurve { Curve: Line line } => (line.GetEndPoint(0), line.GetEndPoint(1)),
            LocationPoint { Point: var point }
                when Height(
                    member,
                    BuiltInParameter.FAMILY_BASE_LEVEL_PARAM,
                    BuiltInParameter.FAMILY_BASE_LEVEL_OFFSET_PARAM
                )
                    is { } bottom
                    && Height(
                        member,
                        BuiltInParameter.FAMILY_TOP_LEVEL_PARAM,
                        BuiltInParameter.FAMILY_TOP_LEVEL_OFFSET_PARAM
                    )
                        is { } top => Upright(member, point, bottom, top),
            _ => ((XYZ Start, XYZ End)?)null,
        };
        if (ends is not var (start, end) || start.DistanceTo(end) < Tolerance)
        {
            return null;
        }

        // A column family has its height h along Y, and a framing family along Z.
        var (transform, along) = (member.GetTransform(), (end - start).Normalize());
        XYZ[] candidates = [isColumn ? transform.BasisY : transform.BasisZ, XYZ.BasisZ, XYZ.BasisY];
        return new(
            start,
            end,
            candidates.Select(up => up - (along * up.DotProduct(along))).First(up => up.GetLength() > 0.1).Normalize()
        );
    }

    /// <summary>The line through the middle of the section; a beam's location line usually runs along its top.</summary>
    public Axis Centred(Element member, Profile? profile)
    {
        var isIndependent =
            member.get_Parameter(BuiltInParameter.YZ_JUSTIFICATION)?.AsInteger()
            == (int)YZJustificationOption.Independent;
        var start = Start + Shift(member, profile, isIndependent ? Justification.AtStart : Justification.Uniform);
        var end = End + Shift(member, profile, isIndependent ? Justification.AtEnd : Justification.Uniform);
        var along = (end - start).Normalize();
        return new(start, end, isIndependent ? (Top - (along * Top.DotProduct(along))).Normalize() : Top);
    }

    public Placement In(Transform host)
    {
        var top = host.OfVector(Top);
        return new(host.OfPoint(Start).Mm(), host.OfPoint(End).Mm(), new(top.X, top.Y, top.Z));
    }

    /// <summary>An end that is attached to a roof or a foundation can lie beyond its level and offset.</summary>
    private static (XYZ, XYZ) Upright(Element column, XYZ at, double bottom, double top)
    {
        BoundingBoxXYZ? Solid(BuiltInParameter attached) =>
            column.get_Parameter(attached)?.AsInteger() == 1 ? column.get_BoundingBox(null) : null;
        return (
            new(at.X, at.Y, Math.Min(bottom, Solid(BuiltInParameter.COLUMN_BASE_ATTACHED_PARAM)?.Min.Z ?? bottom)),
            new(at.X, at.Y, Math.Max(top, Solid(BuiltInParameter.COLUMN_TOP_ATTACHED_PARAM)?.Max.Z ?? top))
        );
    }

    private static double Offset(Element member, BuiltInParameter offset) =>
        member.get_Parameter(offset)?.AsDouble() ?? 0;

    private static double? Height(Element member, BuiltInParameter level, BuiltInParameter offset) =>
        member.get_Parameter(level)?.AsElementId() is { } id && member.Document.GetElement(id) is Level found
            ? found.ProjectElevation + Offset(member, offset)
            : null;

    private XYZ Shift(Element member, Profile? profile, Justification at)
    {
        var (height, width) = ((profile?.Height ?? 0).Feet(), (profile?.Width ?? 0).Feet());
        var up = (ZJustification?)member.get_Parameter(at.Z)?.AsInteger() switch
        {
            ZJustification.Top => -height / 2,
            ZJustification.Bottom => height / 2,
            _ => 0,
        };
        var right = (YJustification?)member.get_Parameter(at.Y)?.AsInteger() switch
        {
            YJustification.Left => width / 2,
            YJustification.Right => -width / 2,
            _ => 0,
        };
        return (Top * (up + Offset(member, at.ZOffset))) + (Right * (right - Offset(member, at.YOffset)));
    }

    /// <summary>The parameters that place a beam's section against its location line.</summary>
    private sealed record Justification(
        BuiltInParameter Y,
        BuiltInParameter YOffset,
        BuiltInParameter Z,
        BuiltInParameter ZOffset
    )
    {
        public static Justification Uniform { get; } =
            new(
                BuiltInParameter.Y_JUSTIFICATION,
                BuiltInParameter.Y_OFFSET_VALUE,
                BuiltInParameter.Z_JUSTIFICATION,
                BuiltInParameter.Z_OFFSET_VALUE
            );

        public static Justification AtStart { get; } =
            new(
                BuiltInParameter.START_Y_JUSTIFICATION,
                BuiltInParameter.START_Y_OFFSET_VALUE,
                BuiltInParameter.START_Z_JUSTIFICATION,
                BuiltInParameter.START_Z_OFFSET_VALUE
            );

        public static Justification AtEnd { get; } =
            new(
                BuiltInParameter.END_Y_JUSTIFICATION,
                BuiltInParameter.END_Y_OFFSET_VALUE,
                BuiltInParameter.END_Z_JUSTIFICATION,
                BuiltInParameter.END_Z_OFFSET_VALUE
            );
    }
}
