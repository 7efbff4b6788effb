using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>Reads an IfcProfileDef as parts, each an outer ring followed by its holes.</summary>
internal static class Profiles
{
    /// <summary>In radians.</summary>
    private const double SteepestFlange = 0.5;

    public static List<Vector[][]> Read(Entity profile, Reading reading)
    {
        using var level = reading.Enter(profile);
        reading.ProfileName ??= profile[1].Words;
        return profile.Type switch
        {
            "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
            [
                [
                    Curves.Ring(profile[2].Entity, reading),
                    .. profile[3].Select(hole => Curves.Ring(hole.Entity, reading)),
                ],
            ],
            "IFCCENTERLINEPROFILEDEF" =>
            [
                [CentreLine(profile, reading)],
            ],
            "IFCCOMPOSITEPROFILEDEF" => [.. profile[2].Entities().SelectMany(part => Read(part, reading))],
            "IFCDERIVEDPROFILEDEF" => Moved(Read(profile[2].Entity, reading), Placements.Axes(profile[3])),
            "IFCMIRROREDPROFILEDEF" => Moved(
                Read(profile[2].Entity, reading),
                Transform.Identity with
                {
                    X = -Vector.UnitX,
                }
            ),
            _ => Moved([Parametric(profile, reading.Units.Radians)], Placements.Axes(profile[2])),
        };
    }

    public static Vector[][] Moved(Vector[][] rings, Transform transform) =>
        Array.ConvertAll(rings, ring => transform.Points(ring));

    public static Vector[] Rectangle(double width, double height, double radius = 0) =>
        Polylines.Rounded(Opposed(new(width / 2, -height / 2, radius), new(width / 2, height / 2, radius)));

    private static List<Vector[][]> Moved(List<Vector[][]> parts, Transform transform) =>
        parts.ConvertAll(part => Moved(part, transform));

    private static Vector[] CentreLine(Entity profile, Reading reading)
    {
        var line = Curves.Directrix(profile[2].Entity, profile[4], profile[4], reading);
        return
        [
            .. Polylines.Offset(line, profile[3].Number / 2),
            .. Enumerable.Reverse(Polylines.Offset(line, -profile[3].Number / 2)),
        ];
    }

    // Every kind is centred on its bounding box. In the corners below, the third number is the radius.
    private static Vector[][] Parametric(Entity profile, double radians)
    {
        switch (profile.Type)
        {
            case "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF":
                return [Rectangle(Size(3), Size(4), Radius(5))];
            case "IFCRECTANGLEHOLLOWPROFILEDEF":
                return
                [
                    Rectangle(Size(3), Size(4), Radius(7)),
                    Rectangle(Left(Size(3), 2 * Size(5)), Left(Size(4), 2 * Size(5)), Radius(6)),
                ];
            case "IFCCIRCLEPROFILEDEF":
                return [Polylines.Ellipse(Size(3), Size(3))];
            case "IFCCIRCLEHOLLOWPROFILEDEF":
                return
                [
                    Polylines.Ellipse(Size(3), Size(3)),
                    Polylines.Ellipse(Left(Size(3), Size(4)), Size(3) - Size(4)),
                ];
            case "IFCELLIPSEPROFILEDEF":
                return [Polylines.Ellipse(Size(3), Size(4))];
            case "IFCTRAPEZIUMPROFILEDEF":
                var (left, top) = (-Size(3) / 2, Size(5) / 2);
                return
                [
                    [
                        new(left, -top),
                        new(-left, -top),
                        new(left + profile[6].Number + Size(4), top),
                        new(left + profile[6].Number, top),
                    ],
                ];
            case "IFCISHAPEPROFILEDEF":
                var flange = Outstand(Size(3), Size(6), Radius(7), Radius(8), Slope(9));
                return [Polylines.Rounded(Opposed([.. Flipped(flange), .. flange]))];
            case "IFCASYMMETRICISHAPEPROFILEDEF":
                var bottom = Outstand(Size(3), Size(6), Radius(7), profile[12].IsUnset ? 0 : Radius(11), Slope(12));
                Vector[] right =
                [
                    .. Flipped(bottom),
                    .. Outstand(Size(8), profile[9].Or(Size(6)), Radius(10), Radius(13), Slope(14)),
                ];
                return [Polylines.Rounded([.. right, .. Mirrored(right)])];
            case "IFCTSHAPEPROFILEDEF":
                Vector[] half =
                [
                    new(Size(5) / 2, -Size(3) / 2, Radius(9)),
                    .. Flange(Size(3), Size(5) / 2, Size(4) / 2, Size(6), Radius(7), Radius(8), Slope(11), Size(4) / 4),
                ];
                return [Polylines.Rounded([.. half, .. Mirrored(half)])];
            case "IFCUSHAPEPROFILEDEF":
                Vector[] upper =
                [
                    .. Flange(
                        Size(3),
                        Size(5) - (Size(4) / 2),
                        Size(4) / 2,
                        Size(6),
                        Radius(7),
                        Radius(8),
                        Slope(9),
                        Size(5) / 2
                    ),
                    new(-Size(4) / 2, Size(3) / 2),
                ];
                return [Polylines.Rounded([.. upper, .. Flipped(upper)])];
            case "IFCLSHAPEPROFILEDEF":
                return [Angle(Size(3) / 2, profile[4].Or(Size(3)) / 2, Size(5))];
            case "IFCZSHAPEPROFILEDEF":
                var (web, tip, edge) = (Size(5) / 2, Size(4) - (Size(5) / 2), Size(3) / 2);
                return
                [
                    Polylines.Rounded(
                        Opposed(
                            new(-tip, edge),
                            new(-tip, edge - Size(6), Radius(8)),
                            new(-web, edge - Size(6), Radius(7)),
                            new(-web, -edge)
                        )
                    ),
                ];
            case "IFCCSHAPEPROFILEDEF":
                return [LippedChannel(Size(4) / 2, Size(3) / 2, Size(5), Size(6), Radius(7))];
            default:
                throw RecordException.Unsupported(profile);
        }

        double Size(int index) => Left(profile[index].Number, 0);

        double Left(double whole, double taken) =>
            whole > taken ? whole - taken : throw RecordException.Degenerate(profile);

        double Radius(int index) => profile[index].Or(0);

        // No flange slopes so steeply, so a file that says so has degrees and no unit for them.
        double Slope(int index) =>
            profile[index].Or(0) is var angle && angle * radians > SteepestFlange
                ? Math.Tan(angle * Math.PI / 180)
                : Math.Tan(angle * radians);

        Vector[] Outstand(double width, double thickness, double root, double toe, double slope) =>
            Flange(Size(4), Size(5) / 2, width / 2, thickness, root, toe, slope, (width + Size(5)) / 4);

        // A top flange from its root to its outer corner; its thickness is the one at x = gauge.
        Vector[] Flange(
            double depth,
            double rootX,
            double toeX,
            double thickness,
            double root,
            double toe,
            double slope,
            double gauge
        )
        {
            var underside = Left(depth, thickness) - (depth / 2);
            return
            [
                new(rootX, underside - (slope * (gauge - rootX)), root),
                new(rootX + Left(toeX, rootX), underside + (slope * (toeX - gauge)), toe),
                new(toeX, depth / 2),
            ];
        }

        Vector[] Angle(double y, double x, double leg) =>
            Polylines.Rounded(
                new(-x, -y),
                new(x, -y),
                new(x, y - Left(2 * y, leg), Radius(7)),
                new(leg - x, leg - y, Radius(6)),
                new(x - Left(2 * x, leg), y, Radius(7)),
                new(-x, y)
            );
    }

    private static Vector[] LippedChannel(double x, double y, double wall, double lip, double inner)
    {
        var outer = inner > 0 ? inner + wall : 0;
        Vector[] upper =
        [
            new(wall - x, y - wall, inner),
            new(x - wall, y - wall, inner),
            new(x - wall, y - lip),
            new(x, y - lip),
            new(x, y, outer),
            new(-x, y, outer),
        ];
        return Polylines.Rounded([.. upper, .. Flipped(upper)]);
    }

    private static Vector[] Opposed(params Vector[] half) =>
        [.. half, .. Array.ConvertAll(half, corner => new Vector(-corner.X, -corner.Y, corner.Z))];

    private static IEnumerable<Vector> Flipped(Vector[] corners) =>
        Enumerable.Reverse(corners).Select(corner => corner with { Y = -corner.Y });

    private static IEnumerable<Vector> Mirrored(Vector[] corners) =>
        Enumerable.Reverse(corners).Select(corner => corner with { X = -corner.X });
}
