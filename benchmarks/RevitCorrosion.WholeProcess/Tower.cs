namespace RevitCorrosion.WholeProcess;

/// <summary>Writes a building of 19 by 19 bays and 18 storeys, 20,880 members: its IFC model with slabs, a reading for each member, and its loads.</summary>
internal sealed class Tower(StreamWriter model, StreamWriter survey, bool isSteel)
{
    private const int Side = 20;
    private const int Storeys = 18;
    private const int Bay = 6000;
    private const int Height = 3600;

    private readonly Random random = new(1);
    private int lastId;

    /// <summary>Returns the arguments that assess it.</summary>
    public static string[] Write(string stem, bool isSteel)
    {
        using (var model = new StreamWriter(stem + ".ifc"))
        using (var survey = new StreamWriter(stem + ".csv"))
        {
            model.Write("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n");
            survey.WriteLine("mark,corrosion_depth_mm,section_loss_pct,rebar,bars,bars_bottom,bars_top,a_mm,stirrups");
            new Tower(model, survey, isSteel).Build();
            model.Write("ENDSEC;\nEND-ISO-10303-21;\n");
        }

        var rows = Enumerable.Range(1, Storeys).Select(level => $"L{level},1.5,2,{(level == Storeys ? "III" : "")}");
        File.WriteAllLines(stem + "-loads.csv", ["level,dead_kpa,imposed_kpa,snow_district", .. rows]);
        return ["--json", "--model", stem + ".ifc", "--survey", stem + ".csv", "--loads", stem + "-loads.csv"];
    }

    private void Build()
    {
        var context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{Axes(0, 0, 0, "$,$")},$)");
        var units = Add($"IFCUNITASSIGNMENT(({Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")}))");
        Rooted("IFCPROJECT", $"'Tower',$,$,$,$,({context}),{units}");
        var up = Add("IFCDIRECTION((0.,0.,1.))");
        var east = Add("IFCDIRECTION((1.,0.,0.))");
        var north = Add("IFCDIRECTION((0.,1.,0.))");
        var column = Shape(
            isSteel ? "IFCISHAPEPROFILEDEF(.AREA.,$,$,600.,600.,24.,40.,$,$,$)" : Rectangle(800, 800),
            Height
        );
        var beam = Shape(
            isSteel ? "IFCISHAPEPROFILEDEF(.AREA.,$,$,200.,400.,8.,13.,$,$,$)" : Rectangle(300, 600),
            Bay - (isSteel ? 620 : 800)
        );
        var slab = Shape(Rectangle(Bay * (Side - 1), Bay * (Side - 1)), 150);
        var cut = isSteel ? 310 : 400;
        List<string> all = [];
        for (var level = 1; level <= Storeys; level++)
        {
            var top = level * Height;
            var axis = top - (isSteel ? 200 : 300);
            List<string> members = [];
            for (var node = 0; node < Side * Side; node++)
            {
                var x = Bay * (node % Side);
                var y = Bay * (node / Side);
                members.Add(Member("IFCCOLUMN", Axes(x, y, top - Height, "$,$"), column));
                members.AddRange(
                    x > 0 ? [Member("IFCBEAM", Axes(x - Bay + cut, y, axis, $"{east},{north}"), beam)] : []
                );
                members.AddRange(
                    y > 0 ? [Member("IFCBEAM", Axes(x, y - Bay + cut, axis, $"{north},{east}"), beam)] : []
                );
            }

            var middle = Bay * (Side - 1) / 2;
            var floor = Rooted("IFCSLAB", $"'Slab',$,$,{Placed(Axes(middle, middle, top, "$,$"))},{slab},$,.FLOOR.");
            var storey = Rooted(
                "IFCBUILDINGSTOREY",
                $"'L{level}',$,$,{Placed(Axes(0, 0, top, "$,$"))},$,$,.ELEMENT.,$"
            );
            Rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", $"$,$,({string.Join(',', members)},{floor}),{storey}");
            all.AddRange(members);
        }

        Rooted(
            "IFCRELASSOCIATESMATERIAL",
            $"$,$,({string.Join(',', all)}),{Add($"IFCMATERIAL('{(isSteel ? "S355" : "B35")}',$,$)")}"
        );

        string Shape(string profile, int depth)
        {
            var solid = Add($"IFCEXTRUDEDAREASOLID({Add(profile)},$,{up},{depth}.)");
            return Add(
                $"IFCPRODUCTDEFINITIONSHAPE($,$,({Add($"IFCSHAPEREPRESENTATION({context},'Body','SweptSolid',({solid}))")}))"
            );
        }
    }

    private static string Rectangle(int width, int height) => $"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width}.,{height}.)";

    private string Member(string type, string axes, string shape)
    {
        var mark = $"M{lastId}";
        var bars = type == "IFCCOLUMN" ? "8d28,," : ",3d22,3d22";
        survey.WriteLine(
            isSteel
                ? FormattableString.Invariant($"{mark},{0.5 * random.NextDouble():0.00},,,,,,,")
                : FormattableString.Invariant(
                    $"{mark},{20 * random.NextDouble():0.0},{5 * random.NextDouble():0.0},A500,{bars},50,2d10/150"
                )
        );
        return Rooted(type, $"$,$,$,{Placed(axes)},{shape},'{mark}',$");
    }

    private string Placed(string axes) => Add($"IFCLOCALPLACEMENT($,{axes})");

    private string Axes(int x, int y, int z, string directions) =>
        Add($"IFCAXIS2PLACEMENT3D({Add($"IFCCARTESIANPOINT(({x}.,{y}.,{z}.))")},{directions})");

    private string Rooted(string type, string attributes) => Add($"{type}('{lastId:D22}',$,{attributes})");

    private string Add(string record)
    {
        model.Write($"#{++lastId}={record};\n");
        return $"#{lastId}";
    }
}
