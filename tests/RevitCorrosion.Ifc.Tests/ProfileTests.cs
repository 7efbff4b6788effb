namespace RevitCorrosion.Ifc.Tests;

/// <summary>Every kind of profile and curve. Areas are closed forms, or the catalogue's where one is named.</summary>
public class ProfileTests
{
    private const double Spandrel = 1 - (Math.PI / 4);
    private const string Degrees =
        $"{Millimetres},[CONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',[MEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.0174532925199),[SIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)])])]";

    [Theory]
    [InlineData("RECTANGLE", "300,500", 150_000, Shape.Rectangle)]
    [InlineData("ROUNDEDRECTANGLE", "300,500,100", 150_000 - (4 * Spandrel * 1e4), null)]
    [InlineData("RECTANGLEHOLLOW", "120,120,5,5,10", 2236, Shape.Box)] // GOST 30245
    [InlineData("CIRCLE", "200", Math.PI * 4e4, Shape.Circle)]
    [InlineData("CIRCLEHOLLOW", "79.5,6", Math.PI * 153 * 6, Shape.Tube)]
    [InlineData("ELLIPSE", "200,150", Math.PI * 3e4, null)]
    [InlineData("TRAPEZIUM", "400,200,500,100", 150_000, null)]
    [InlineData("ISHAPE", "300,300,11,19,27", 14_908, Shape.I)] // HE300B
    [InlineData("ISHAPE", "100,200,5.2,8.4,9.5,4,6.84", 2680, Shape.I)] // GOST 8239, 20
    [InlineData("ASYMMETRICISHAPE", "300,600,10,20,$,200,16", 6000 + 3200 + 5640, Shape.I)]
    [InlineData("USHAPE", "240,90,5.6,10,10.5,6", 3060, Shape.Channel)] // GOST 8240, 24П
    [InlineData("LSHAPE", "100,$,8,12,4", 1560, Shape.Angle)] // GOST 8509
    [InlineData("LSHAPE", "63,100,8,10,3.3", 1257, Shape.Angle)] // GOST 8510
    [InlineData("TSHAPE", "150,200,8,12", 2400 + (138 * 8), Shape.Tee)]
    [InlineData("ZSHAPE", "200,80,6,10", 1200 + (2 * 740), null)]
    [InlineData("CSHAPE", "200,70,3,20", 3 * (200 + (2 * 67) + (2 * 17)), null)]
    public void A_parametric_profile_has_its_area_and_shape(string kind, string sizes, double area, Shape? shape)
    {
        var beam = Beam(Extruded(Profile(kind, sizes)), units: Degrees);
        Near.Percent(area, beam.MeasuredArea, 0.4);
        Assert.Equal((6000, shape, shape is null), (beam.LengthMm(), beam.Profile?.Shape, beam.Unreadable is not null));
    }

    [Fact]
    public void Three_plates_in_a_composite_profile_are_one_welded_I()
    {
        static string Plate(int y, string sizes) =>
            $"[RECTANGLEPROFILEDEF(.AREA.,$,[AXIS2PLACEMENT2D({Point(0, y)},$)],{sizes})]";
        var composite =
            $"[COMPOSITEPROFILEDEF(.AREA.,$,({Plate(292, "250,16")},{Plate(0, "10,568")},{Plate(-292, "250,16")}),$)]";
        Assert.Equal(new(Shape.I, 600, 250, 10, 16), Beam(Extruded(composite)).Profile);
    }

    [Fact]
    public void A_derived_profile_is_scaled_unevenly()
    {
        var scaling = $"[CARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM($,$,{Point(0, 0)},2,3)]";
        Assert.Equal(
            new(Shape.Rectangle, 300, 200),
            Beam(Extruded($"[DERIVEDPROFILEDEF(.AREA.,$,{Profile("RECTANGLE", "100,100")},{scaling},$)]")).Profile
        );
    }

    [Fact]
    public void A_mirrored_channel_stays_upright_and_starts_from_its_other_end()
    {
        var channel = Profile("USHAPE", "200,80,6,10");
        var (plain, mirrored) = (
            Beam(Extruded(channel)),
            Beam(Extruded($"[MIRROREDPROFILEDEF(.AREA.,$,{channel},*,$)]"))
        );
        Assert.Equal((plain.Profile, 1, 1), (mirrored.Profile, plain.Placement!.Top.Z, mirrored.Placement!.Top.Z));
        Assert.Equal(plain.Placement.Start.X, mirrored.Placement.End.X, 6);
    }

    [Fact]
    public void A_centre_line_with_a_thickness_makes_an_angle() =>
        Assert.Equal(
            new(Shape.Angle, 100, 100, 10, 10),
            Beam(
                Extruded(
                    $"[CENTERLINEPROFILEDEF(.AREA.,$,[POLYLINE(({Point(95, 0)},{Point(0, 0)},{Point(0, 95)}))],10)]"
                )
            ).Profile
        );

    [Fact]
    public void An_outline_with_a_void_is_a_box() =>
        Assert.Equal(
            new(Shape.Box, 300, 200, 8, 12),
            Beam(
                Extruded(
                    $"[ARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{Polygon(0, 0, 200, 0, 200, 300, 0, 300)},({Polygon(8, 12, 192, 12, 192, 288, 8, 288)}))]"
                )
            ).Profile
        );

    public static TheoryData<string> HalfDiscs()
    {
        var circle = $"[CIRCLE([AXIS2PLACEMENT2D({Point(0, 0)},$)],100)]";
        string Closed(string arc, string sense = "T") =>
            $"[COMPOSITECURVE(([COMPOSITECURVESEGMENT(.CONTINUOUS.,.{sense}.,{arc})],[COMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,[POLYLINE(({Point(-100, 0)},{Point(100, 0)}))])]),.F.)]";
        var controls = List([Point(100, 0), Point(100, 100), Point(0, 100), Point(-100, 100), Point(-100, 0)]);
        return
        [
            Closed($"[TRIMMEDCURVE({circle},(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(180.)),.T.,.PARAMETER.)]"),
            Closed($"[TRIMMEDCURVE({circle},({Point(-100, 0)}),({Point(100, 0)}),.F.,.CARTESIAN.)]", "F"),
            Closed(
                $"[RATIONALBSPLINECURVEWITHKNOTS(2,{controls},.UNSPECIFIED.,.F.,.F.,(3,2,3),(0.,1.,2.),.UNSPECIFIED.,(1.,0.70710678,1.,0.70710678,1.))]"
            ),
            "[INDEXEDPOLYCURVE([CARTESIANPOINTLIST2D(((100.,0.),(0.,100.),(-100.,0.)))],(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),.F.)]",
        ];
    }

    [Theory]
    [MemberData(nameof(HalfDiscs))]
    public void An_arc_encloses_the_same_area_however_it_is_written(string curve) =>
        Near.Percent(Math.PI * 5000, Beam(Extruded(Outline(curve)), units: Degrees).MeasuredArea, 0.4);
}
