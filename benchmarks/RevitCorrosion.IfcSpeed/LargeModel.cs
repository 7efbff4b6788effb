namespace RevitCorrosion.IfcSpeed;

/// <summary>
/// Writes a model of nothing but columns and beams, each with geometry of its own, so that nothing can be cached: parametric
/// I-sections, rectangles, clipped outlines and breps, with the properties that an export gives them.
/// </summary>
internal sealed class LargeModel(StreamWriter file)
{
    private const int MembersPerStorey = 400;

    private static readonly (int X, int Y)[] Girder =
    [
        (-100, -200),
        (100, -200),
        (100, -186),
        (5, -186),
        (5, 186),
        (100, 186),
        (100, 200),
        (-100, 200),
        (-100, 186),
        (-5, 186),
        (-5, -186),
        (-100, -186),
    ];

    private int lastId;

    public static void Write(string path, long bytes)
    {
        using var file = new StreamWriter(path);
        file.Write("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n");
        new LargeModel(file).Storeys(bytes);
        file.Write("ENDSEC;\nEND-ISO-10303-21;\n");
    }

    private static string List(IEnumerable<string> items) => $"({string.Join(',', items)})";

    private void Storeys(long bytes)
    {
        var context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{Axes(0, 0, 0)},$)");
        Rooted(
            "IFCPROJECT",
            $"'Generated',$,$,$,$,({context}),{Add($"IFCUNITASSIGNMENT(({Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")}))")}"
        );
        var material = Add("IFCMATERIAL('S355',$,$)");
        List<string> all = [];
        for (var level = 0; file.BaseStream.Position < bytes; level++)
        {
            var floor = Add($"IFCLOCALPLACEMENT($,{Axes(0, 0, 4000 * level)})");
            var storey = Rooted("IFCBUILDINGSTOREY", $"'Level {level}',$,$,{floor},$,$,.ELEMENT.,$");
            string[] members =
            [
                .. Enumerable.Range(0, MembersPerStorey).Select(number => Member(number, floor, context)),
            ];
            Rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", $"$,$,{List(members)},{storey}");
            all.AddRange(members);
        }

        Rooted("IFCRELASSOCIATESMATERIAL", $"$,$,{List(all)},{material}");
    }

    private string Member(int number, string floor, string context)
    {
        var (isColumn, length) = (number % 4 < 2, 3000 + (lastId % 997));
        var (kind, solid) = (number % 4) switch
        {
            0 => (
                "SweptSolid",
                Extruded($"IFCISHAPEPROFILEDEF(.AREA.,'HE300B',$,300.,300.{lastId},11.,19.,27.,$,$)", length)
            ),
            1 => ("SweptSolid", Extruded($"IFCRECTANGLEPROFILEDEF(.AREA.,'400x400',$,400.,400.{lastId})", length)),
            2 => ("Clipping", Clipped(length)),
            _ => ("Brep", Brep(length)),
        };
        var shape = Add(
            $"IFCPRODUCTDEFINITIONSHAPE($,$,({Add($"IFCSHAPEREPRESENTATION({context},'Body','{kind}',({solid}))")}))"
        );
        var place = Add(
            $"IFCLOCALPLACEMENT({floor},{Axes(6000 * (number % 20), 6000 * (number / 20), 0, isColumn ? "$" : Add("IFCDIRECTION((0.,1.,0.))"))})"
        );
        var member = Rooted(
            isColumn ? "IFCCOLUMN" : "IFCBEAM",
            $"'Family:Type:{lastId}',$,'Family:Type',{place},{shape},'{lastId}',$"
        );
        string[] values =
        [
            $"'Mark',$,IFCLABEL('M{lastId}')",
            "'LoadBearing',$,IFCBOOLEAN(.T.)",
            "'IsExternal',$,IFCBOOLEAN(.F.)",
            $"'Span',$,IFCPOSITIVELENGTHMEASURE({length}.)",
        ];
        var properties = Rooted(
            "IFCPROPERTYSET",
            $"'Common',$,{List(values.Select(value => Add($"IFCPROPERTYSINGLEVALUE({value},$)")))}"
        );
        Rooted("IFCRELDEFINESBYPROPERTIES", $"$,$,({member}),{properties}");
        return member;
    }

    private string Clipped(int length)
    {
        string[] points = [.. Girder.Select(corner => Add($"IFCCARTESIANPOINT(({corner.X}.,{corner.Y}.))"))];
        var stock = Extruded(
            $"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,'Girder',{Add($"IFCPOLYLINE({List([.. points, points[0]])})")})",
            length
        );
        var plane = Add($"IFCPLANE({Axes(0, 0, length - 200, Add("IFCDIRECTION((0.,0.6,0.8))"))})");
        return Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{stock},{Add($"IFCHALFSPACESOLID({plane},.F.)")})");
    }

    private string Brep(int length)
    {
        string[] Ring(int z) => [.. Girder.Select(corner => Add($"IFCCARTESIANPOINT(({corner.X}.,{corner.Y}.,{z}.))"))];
        var (near, far) = (Ring(0), Ring(length));
        var sides = near.Select(
            (_, i) => new[] { near[i], near[(i + 1) % near.Length], far[(i + 1) % near.Length], far[i] }
        );
        var faces = sides
            .Append(far)
            .Append([.. Enumerable.Reverse(near)])
            .Select(loop => Add($"IFCFACE(({Add($"IFCFACEOUTERBOUND({Add($"IFCPOLYLOOP({List(loop)})")},.T.)")}))"));
        return Add($"IFCFACETEDBREP({Add($"IFCCLOSEDSHELL({List(faces)})")})");
    }

    private string Extruded(string profile, int length) =>
        Add($"IFCEXTRUDEDAREASOLID({Add(profile)},{Axes(0, 0, 0)},{Add("IFCDIRECTION((0.,0.,1.))")},{length}.)");

    private string Axes(int x, int y, int z, string axis = "$") =>
        Add($"IFCAXIS2PLACEMENT3D({Add($"IFCCARTESIANPOINT(({x}.,{y}.,{z}.))")},{axis},$)");

    private string Rooted(string type, string attributes) => Add($"{type}('{lastId:D22}',$,{attributes})");

    private string Add(string record)
    {
        file.Write($"#{++lastId}={record};\n");
        return $"#{lastId}";
    }
}
