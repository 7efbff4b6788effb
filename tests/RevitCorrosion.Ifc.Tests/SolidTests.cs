namespace RevitCorrosion.Ifc.Tests;

/// <summary>Every kind of solid, each built to sizes that the test then expects back.</summary>
public class SolidTests
{
    private static readonly double[][] Corners =
    [
        [0, 0, 0],
        [300, 0, 0],
        [300, 500, 0],
        [0, 500, 0],
        [0, 0, 6000],
        [300, 0, 6000],
        [300, 500, 6000],
        [0, 500, 6000],
    ];
    private static readonly int[][] Quads =
    [
        [1, 4, 3, 2],
        [5, 6, 7, 8],
        [1, 2, 6, 5],
        [2, 3, 7, 6],
        [3, 4, 8, 7],
        [4, 1, 5, 8],
    ];

    public static TheoryData<string> Cuboids()
    {
        var points = $"[CARTESIANPOINTLIST3D({List(Corners.Append([9e4, 0, 0]).Select(List))})]";
        var path = $"[POLYLINE(({Point(0, 0, 0)},{Point(0, 0, 2000)},{Point(0, 0, 6000)}))]";
        var stretch = $"[CARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,{Point(7, 8, 9)},3,$,5,60)]";
        return
        [
            Block(300, 500),
            Block(6000, 500, 300, Axes(0, 0, 0, Direction(1, 0, 0), Direction(0, 0, 1))),
            $"{Block(300, 500, 2000)},{Block(300, 500, 4000, Axes(0, 0, 2000))}",
            Mapped(Mapped(Block(100, 100, 100)), stretch),
            $"[FACETEDBREP([CLOSEDSHELL({Faces(Quads)})])]",
            $"[SHELLBASEDSURFACEMODEL(([OPENSHELL({Faces(Quads[..3])})],[OPENSHELL({Faces(Quads[3..])})]))]",
            $"[POLYGONALFACESET({points},.T.,{List(Quads.Select(quad => $"[INDEXEDPOLYGONALFACE({List(quad)})]"))},$)]",
            $"[TRIANGULATEDFACESET({points},$,.T.,{List(Quads.SelectMany(q => new[] { List(q[..3]), List([q[0], q[2], q[3]]) }))},$)]",
            $"[CSGSOLID([BLOCK({Origin},300,500,6000)])]",
            $"[FIXEDREFERENCESWEPTAREASOLID({Profile("RECTANGLE", "300,500")},$,{path},$,$,{Direction(1, 0, 0)})]",
            $"[SURFACECURVESWEPTAREASOLID({Profile("RECTANGLE", "500,300")},$,{path},0.,1.,[PLANE({Axes(0, 0, 0, Direction(0, 1, 0))})])]",
            $"[BOOLEANCLIPPINGRESULT(.DIFFERENCE.,{Block(300, 500, 9000)},[HALFSPACESOLID([PLANE({Axes(0, 0, 6000)})],.F.)])]",
            $"[BOOLEANCLIPPINGRESULT(.DIFFERENCE.,{Block(300, 700)},[HALFSPACESOLID([PLANE({Axes(0, -150, 0, Direction(0, 1, 0))})],.T.)])]",
            $"[BOOLEANRESULT(.INTERSECTION.,{Block(300, 900)},{Block(900, 500, 9000)})]",
            $"[BOOLEANRESULT(.UNION.,{Block(300, 400)},{Block(300, 400, 6000, Axes(0, 100, 0))})]",
            $"[BOOLEANRESULT(.DIFFERENCE.,{Block(400, 500)},{Block(200, 900, 6000, Axes(200, 0, 0))})]",
        ];
    }

    [Theory]
    [MemberData(nameof(Cuboids))]
    public void A_beam_of_300_by_500_by_6000_is_found_however_it_is_modelled(string solid)
    {
        var beam = Beam(solid);
        Assert.Equal(
            (6000, 150_000, new Profile(Shape.Rectangle, 500, 300)),
            (beam.LengthMm(), beam.MeasuredArea, beam.Profile)
        );
        Assert.Empty(beam.Notes);
    }

    [Fact]
    public void A_mitred_beam_is_as_long_as_its_longest_edge()
    {
        var beam = Beam(
            $"[BOOLEANCLIPPINGRESULT(.DIFFERENCE.,{Extruded(Profile("CIRCLE", "100"), 9000)},[HALFSPACESOLID([PLANE({Axes(0, 0, 6000, Direction(3, 4, 5))})],.F.)])]"
        );
        Near.Percent(6100, beam.LengthMm(), 0.02);
        Assert.Equal(new(Shape.Circle, 200, 200), beam.Profile);
    }

    [Fact]
    public void A_bounded_half_space_cuts_only_within_its_boundary()
    {
        var half =
            $"[POLYGONALBOUNDEDHALFSPACE([PLANE({Axes(0, 0, 1000)})],.F.,{Origin},{Polygon(-900, 150, 900, 150, 900, 900, -900, 900)})]";
        var beam = Beam($"[BOOLEANCLIPPINGRESULT(.DIFFERENCE.,{Block(300, 500)},{half})]");
        Assert.Equal((6000, new Profile(Shape.Rectangle, 400, 300)), (beam.LengthMm(), beam.Profile));
    }

    [Fact]
    public void A_slanting_extrusion_is_sliced_square_to_its_direction()
    {
        var beam = Beam($"[EXTRUDEDAREASOLID({Profile("RECTANGLE", "300,500")},$,{Direction(0, 3, 4)},6000)]");
        Assert.Equal((6300, new Profile(Shape.Rectangle, 400, 300)), (beam.LengthMm(), beam.Profile));
    }

    [Fact]
    public void A_swept_disk_with_a_bore_is_a_tube() =>
        Assert.Equal(
            new(Shape.Tube, 100, 100, 4, 4),
            Beam($"[SWEPTDISKSOLID([POLYLINE(({Point(0, 0, 0)},{Point(0, 3000, 4000)}))],50,46,$,$)]").Profile
        );

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_advanced_brep_cylinder_is_a_circle_with_or_without_a_seam(bool hasSeam)
    {
        var beam = Beam(Cylinder(hasSeam));
        Assert.Equal((6000, new Profile(Shape.Circle, 400, 400)), (beam.LengthMm(), beam.Profile));
    }

    [Fact]
    public void A_revolved_beam_has_its_section_and_is_refused_as_curved()
    {
        var beam = Beam(
            $"[REVOLVEDAREASOLID({Profile("RECTANGLE", "300,500")},$,[AXIS1PLACEMENT({Point(5000, 0, 0)},{Direction(0, 1, 0)})],1.)]"
        );
        Near.Percent(150_000, beam.MeasuredArea, 0.3);
        Assert.Contains("curved", beam.Unreadable!.ToString());
    }

    [Fact]
    public void An_open_surface_has_no_section() =>
        Assert.Contains(
            "not closed",
            Beam($"[FACETEDBREP([CLOSEDSHELL({Faces(Quads[..5])})])]").Unreadable!.ToString()
        );

    [Fact]
    public void An_unknown_kind_of_solid_is_named() =>
        Assert.Contains("IFCSPHERE", Beam($"[SPHERE({Origin},100)]").Unreadable!.ToString());

    [Fact]
    public void A_stub_of_a_column_is_upright()
    {
        var stub = Read(Model(Product("COLUMN", Block(600, 250, 160), "$"))).Members[0];
        Assert.Equal((160, new Profile(Shape.Rectangle, 600, 250)), (stub.LengthMm(), stub.Profile));
    }

    [Fact]
    public void Feet_are_converted_and_units_outside_the_assignment_are_ignored()
    {
        const string Feet =
            "[CONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',[MEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),[SIUNIT(*,.LENGTHUNIT.,$,.METRE.)])])]";
        var beam = Beam(Block(1, 2, 10), Millimetres, Feet);
        Assert.Equal((3048, new Profile(Shape.Rectangle, 609.6, 304.8)), (beam.LengthMm(), beam.Profile));
    }

    public static TheoryData<string> PlacementsAt2000By500()
    {
        static string Line(params double[] xy) => $"[POLYLINE({List(xy.Chunk(2).Select(Point))})]";
        static string Axis(params double[] xy) => $"[GRIDAXIS('A',{Line(xy)},.T.)]";
        return
        [
            $"[LOCALPLACEMENT([LOCALPLACEMENT($,{Axes(2000, 0, 0, "$", Direction(0, 1, 0))})],{Axes(500, 0, 0)})]",
            $"[LINEARPLACEMENT($,[AXIS2PLACEMENTLINEAR([POINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(2000.),500,$,$,{Line(0, 0, 9000, 0)})],$,$)],$)]",
            $"[GRIDPLACEMENT([LOCALPLACEMENT($,{Origin})],[VIRTUALGRIDINTERSECTION(({Axis(0, 0, 9000, 0)},{Axis(2000, 0, 2000, 9000)}),(500,0))],$)]",
        ];
    }

    [Theory]
    [MemberData(nameof(PlacementsAt2000By500))]
    public void Local_linear_and_grid_placements_put_a_column_in_its_place(string placement) =>
        Assert.Equal(
            new(2000, 500, 0),
            Read(Model(Product("COLUMN", Block(400, 400), placement), schema: "IFC4X3_ADD2"))
                .Members[0]
                .Placement!.Start
        );

    [Fact]
    public void A_member_on_an_alignment_that_cannot_be_followed_is_still_measured()
    {
        const string Placement =
            "[LINEARPLACEMENT($,[AXIS2PLACEMENTLINEAR([POINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(20.),$,$,$,[GRADIENTCURVE()])],$,$)],$)]";
        var column = Read(Model(Product("COLUMN", Block(400, 400), Placement))).Members[0];
        Assert.Equal((new Profile(Shape.Rectangle, 400, 400), null), (column.Profile, column.Placement));
    }

    [Fact]
    public void A_beam_shorter_than_it_is_deep_follows_its_drawn_axis()
    {
        var axis =
            $"[SHAPEREPRESENTATION($,'Axis','MappedRepresentation',({Mapped($"[POLYLINE(({Point(0, 0, 0)},{Point(0, 0, 400)}))]")}))]";
        var beam = Read(
            Model(Product("BEAM", Block(300, 500, 400)).Replace("SHAPE($,$,(", $"SHAPE($,$,({axis},"))
        ).Members[0];
        Assert.Equal(400, beam.LengthMm());
    }

    internal static string Cylinder(bool hasSeam)
    {
        static string Vertex(int z) => $"[VERTEXPOINT({Point(200, 0, z)})]";
        static string Rim(int z, string sense) =>
            $"[ORIENTEDEDGE(*,*,[EDGECURVE({Vertex(z)},{Vertex(z)},[CIRCLE({Axes(0, 0, z)},200)],.T.)],.{sense}.)]";
        static string Seam(string sense) =>
            $"[ORIENTEDEDGE(*,*,[EDGECURVE({Vertex(0)},{Vertex(6000)},[POLYLINE(({Point(200, 0, 0)},{Point(200, 0, 6000)}))],.T.)],.{sense}.)]";
        static string Face(string surface, params string[] loops) =>
            $"[ADVANCEDFACE({List(loops.Select(edges => $"[FACEBOUND([EDGELOOP(({edges}))],.T.)]"))},{surface},.T.)]";
        var wall = Face(
            $"[CYLINDRICALSURFACE({Origin},200)]",
            hasSeam ? [$"{Rim(0, "T")},{Seam("T")},{Rim(6000, "F")},{Seam("F")}"] : [Rim(0, "T"), Rim(6000, "T")]
        );
        return $"[ADVANCEDBREP([CLOSEDSHELL(({wall},{Face($"[PLANE({Origin})]", Rim(0, "F"))},{Face($"[PLANE({Axes(0, 0, 6000)})]", Rim(6000, "T"))}))])]";
    }

    private static string Faces(int[][] quads) =>
        List(
            quads.Select(quad =>
                $"[FACE(([FACEOUTERBOUND([POLYLOOP({List(quad.Select(i => Point(Corners[i - 1])))})],.T.)]))]"
            )
        );
}
