using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>Which elements are members, and what the model tells of them.</summary>
public class MemberChoiceTests
{
    private static readonly string Tube = Extruded(Profile("RECTANGLEHOLLOW", "100,100,4,$,$"));

    [Theory]
    [InlineData("$", ".BRACE.", "brace")]
    [InlineData("$", ".STRUT.", "brace")]
    [InlineData("$", ".CHORD.", "chord")]
    [InlineData("'Прогон П-1'", "$", "purlin")]
    [InlineData("'Crane girder'", "$", "crane-girder")]
    [InlineData("'Diagonal'", ".MEMBER.", null)]
    public void A_member_has_the_role_that_its_type_or_name_tells(string name, string type, string? role)
    {
        var member = Assert.Single(Read(Model(Element("MEMBER", 1, name, Tube, type: type))).Members);

        Assert.Equal((role, "beam"), (member.Data.Words(Fields.Role), member.Data.Words(Fields.Kind)));
    }

    [Theory]
    [InlineData("$", ".MULLION.", "")]
    [InlineData("$", ".STRINGER.", "")]
    [InlineData("'Rectangular Mullion:50 x 150'", "$", "")]
    [InlineData("$", "$", "[RELAGGREGATES('a',$,$,$,[CURTAINWALL('w',$,$,$,$,$,$,$)],(#1))]")]
    [InlineData("$", "$", "[RELAGGREGATES('a',$,$,$,[STAIR('w',$,$,$,$,$,$,$,$)],(#1))]")]
    public void Mullions_and_stair_parts_are_counted_and_left_out(string name, string type, string whole)
    {
        var model = Read(Model(Element("MEMBER", 1, name, Tube, type: type), whole));

        Assert.Empty(model.Members);
        Assert.EndsWith(": 1.", model.Problems.Single(problem => problem.Code == "ifc-skipped").Message.ToString());
    }

    [Fact]
    public void A_trusss_web_members_at_its_ends_carry_the_reaction()
    {
        string Post(int id, int x) =>
            $"[{Element("MEMBER", id, "$", Extruded(Profile("RECTANGLEHOLLOW", "60,60,4,$,$"), 1500), $"[LOCALPLACEMENT($,{Axes(x, 0, 0)})]", ".POST.")}]";
        var truss =
            $"[RELAGGREGATES('a',$,$,$,[ELEMENTASSEMBLY('t',$,$,$,$,$,$,'Ф-1',$,.TRUSS.)],(#1,{Post(2, 0)},{Post(3, 3000)},{Post(4, 6000)}))]";

        var members = Read(Model(Element("MEMBER", 1, "$", Tube, type: ".CHORD."), truss)).Members;

        Assert.Equal(
            ["chord", "support-web", "web", "support-web"],
            members.Select(member => member.Data.Words(Fields.Role))
        );
        Assert.All(members, member => Assert.Equal("Ф-1", member.Data.Words(Fields.Mark)));
    }

    [Theory]
    [InlineData("PLATE")]
    [InlineData("BEAM")]
    public void Plates_of_one_assembly_are_one_welded_member(string plate)
    {
        string Part(int id, string solid) => $"[{Element(plate, id, "$", solid)}]";
        var parts =
            $"{Part(2, Block(10, 368))},{Part(3, Block(300, 16, at: Axes(0, 192, 0)))},{Part(4, Block(300, 16, at: Axes(0, -192, 0)))}";
        var model = Read(
            Model(
                "ELEMENTASSEMBLY('0000000000000000000001',$,$,$,$,$,$,'Б-1',$,$)",
                $"[RELAGGREGATES('a',$,$,$,#1,({parts}))]"
            )
        );

        var girder = Assert.Single(model.Members);
        var byPlate = SurveyMatcher.Match(
            model.Members,
            [Typed.Row("guid=0000000000000000000003 | corrosion_depth_mm=1")]
        );

        Assert.Equal((new Profile(Shape.I, 400, 300, 10, 16), "Б-1"), (girder.Profile, girder.Data.Words(Fields.Mark)));
        Assert.Single(byPlate.Members[0].Rows);
    }

    [Fact]
    public void A_bodiless_column_gives_its_mark_to_the_column_within_it()
    {
        var whole = "[RELAGGREGATES('a',$,$,$,[COLUMN('0000000000000000000009',$,$,$,$,$,$,'К-1',$)],(#1))]";

        var column = Assert.Single(Read(Model(Element("COLUMN", 1, "$", Tube), whole)).Members);

        Assert.Equal(("К-1", 6000), (column.Data.Words(Fields.Mark), column.LengthMm()));
    }

    [Theory]
    [InlineData("'W150'", true, "", Category.Normative)]
    [InlineData("'Timber joist'", true, "", Category.NotAssessed)]
    [InlineData("'Aluminium purlin'", true, "", Category.NotAssessed)]
    [InlineData("'Балка железобетонная'", false, "", Category.Normative)]
    [InlineData("'B30'", false, "", Category.NotAssessed)]
    [InlineData("$", false, "| bars=4d20", Category.Normative)]
    public void Without_a_material_only_the_shape_the_name_or_the_bars_give_one(
        string name,
        bool isThin,
        string cells,
        Category category
    )
    {
        var member = Read(Model(Element("BEAM", 1, name, isThin ? Tube : Block(300, 500)))).Members[0];
        var options = new AssessmentOptions
        {
            DefaultSteel = "С245",
            DefaultConcrete = "B25",
            Defaults = Typed.Row("bars=4d20 | a_mm=50 | rebar=A400"),
        };

        var result = Assessor.Assess(new(member, [Typed.Row("corrosion_depth_mm=0" + cells)]), options);

        Assert.Equal(category, result.Category);
        Assert.Equal(
            category == Category.Normative,
            result.Assumptions.Any(text => text.ToString().StartsWith("No material is given", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData(true, 600)]
    [InlineData(false, 300)]
    public void A_notch_that_another_beam_fills_weakens_nothing(bool isFilled, double height)
    {
        var across = $"[LOCALPLACEMENT($,{Axes(3000, -1500, 150, Direction(0, 1, 0), Direction(-1, 0, 0))})]";
        var crossing = isFilled ? $"[{Element("BEAM", 2, "$", Block(200, 300, 3000), across)}]" : "";
        var notch = Opening(Block(400, 300, 200, Axes(0, 150, 2900)));

        Assert.Equal(height, Beam(Block(300, 600), Material("Concrete") + notch + crossing).Profile!.Height);
    }

    [Fact]
    public void Concrete_of_no_standard_shape_is_the_strongest_rectangle_within_it()
    {
        var beam = Beam(
            Extruded(Outline(Polygon(0, 0, 400, 0, 400, 100, 250, 150, 250, 500, 0, 500))),
            Material("Concrete")
        );

        Assert.Equal(new Profile(Shape.Rectangle, 500, 250), beam.Profile);
        Assert.Contains("largest that fits", Assert.Single(beam.Notes).ToString());
    }

    [Fact]
    public void Precast_beams_keep_their_shapes()
    {
        static Profile Of(params double[] xy) => Beam(Extruded(Outline(Polygon(xy))), Material("Concrete")).Profile!;

        Assert.Equal(
            new(Shape.Trapezoid, 300, 200) { TopWidth = 200, BottomWidth = 120 },
            Of(40, 0, 160, 0, 200, 300, 0, 300)
        );
        Assert.Equal(
            new(Shape.Angle, 450, 300, 200, 150),
            Of(0, 0, 300, 0, 300, 150, 200, 150, 200, 450, 0, 450) with
            {
                LedgeOnLeft = false,
            }
        );
    }

    /// <summary>The catalogue's areas: L75x6 8.78 cm², 20П 23.4 cm².</summary>
    [Theory]
    [InlineData("LSHAPE", "75,75,6,9,3,$", 42.5, Shape.DoubleAngle, 10, 1756)]
    [InlineData("USHAPE", "200,76,5.2,9,9.5,5.5,$", 43, Shape.DoubleChannel, 10, 4680)]
    [InlineData("USHAPE", "200,76,5.2,9,9.5,5.5,$", -38, Shape.DoubleChannel, 0, 4680)]
    public void Two_mirrored_parts_are_a_pair(
        string kind,
        string sizes,
        double offset,
        Shape shape,
        double gap,
        double area
    )
    {
        var part = $"[{kind}PROFILEDEF(.AREA.,$,[AXIS2PLACEMENT2D({Point(offset, 0)},$)],{sizes})]";
        var beam = Beam(
            Extruded($"[COMPOSITEPROFILEDEF(.AREA.,$,({part},[MIRROREDPROFILEDEF(.AREA.,$,{part},*,$)]),$)]"),
            Material("С245")
        );

        Assert.Equal((shape, gap), (beam.Profile!.Shape, Math.Round(beam.Profile.Gap)));
        Near.Percent(area, Assessor.Assess(new(beam, [Typed.Row("corrosion_depth_mm=0")]), new()).AreaMm2, 0.5);
    }

    /// <summary>An octagon across 20 mm corners has 2√2·10² = 282.8 mm², as has a circle of 18.98 mm.</summary>
    [Fact]
    public void A_rod_drawn_as_an_octagon_is_the_circle_of_its_area()
    {
        var corners = Enumerable
            .Range(0, 8)
            .SelectMany(i => new[] { Math.Cos(i * Math.PI / 4), Math.Sin(i * Math.PI / 4) });

        var rod = Beam(Extruded(Outline(Polygon([.. corners.Select(each => Math.Round(10 * each, 4))])))).Profile;

        Assert.Equal(new(Shape.Circle, 18.98, 18.98), rod);
    }

    [Fact]
    public void An_I_with_unequal_flanges_keeps_both() =>
        Assert.Equal(
            new(Shape.I, 800, 400, 8, 16) { BottomWidth = 250, BottomFlange = 12 },
            Beam(Extruded(Profile("ASYMMETRICISHAPE", "250,800,8,12,$,400,16,$,$,$,$,$"))).Profile
        );

    [Fact]
    public void A_typed_section_counts_even_where_it_repeats_the_models_name()
    {
        var zed = Beam(Extruded("[ZSHAPEPROFILEDEF(.AREA.,'30П',$,200,60,3,3,$,$)]"), Material("С245"));
        Category With(string cells) =>
            Assessor.Assess(new(zed, [Typed.Row("corrosion_depth_mm=0" + cells)]), new()).Category;

        Assert.Equal((Category.NotAssessed, Category.Normative), (With(""), With("| section=30П")));
        Assert.False(zed.ForSheet().Has(Fields.Section));
    }

    [Fact]
    public void A_flange_slope_in_degrees_is_read_so_though_the_file_has_no_unit() =>
        Near.Percent(2340, Beam(Extruded(Profile("USHAPE", "200,76,5.2,9,9.5,4,5.71"))).MeasuredArea, 0.5);

    private static string Element(
        string kind,
        int id,
        string name,
        string solid,
        string? placement = null,
        string type = "$"
    ) =>
        $"{kind}('000000000000000000000{id}',$,{name},$,$,{placement ?? Level},[PRODUCTDEFINITIONSHAPE($,$,({Body(solid)}))],$,{type})";
}
