using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using static RevitCorrosion.Addin.Tests.Scene.Building;

namespace RevitCorrosion.Addin.Tests;

public class ReadingTests : InRevit
{
    [Fact]
    public void A_column_has_its_mark_level_height_and_nearest_crossing()
    {
        Model.Grid("1", 0, -1000, 0, 9000);
        Model.Grid("2", 6000, -1000, 6000, 9000);
        Model.Grid("А", -1000, 0, 9000, 0);
        Model.Grid("Б", -1000, 6000, 9000, 6000);

        var data = Read(Model.Column("К-7", x: 5800, y: 300, height: 4200)).Data;

        Assert.Equal(
            ("К-7", "Ground", "А/2", 4.2, "С245"),
            (
                data.Words(Fields.Mark),
                data.Words(Fields.Level),
                data.Words(Fields.Grid),
                data.Number(Fields.Length),
                data.Words(Fields.Material)
            )
        );
    }

    // With r = 77 mm, 4 m gives a slenderness of 52 and 12 m one of 156, at which Euler's load of 1030 kN is well below the 2000 kN.
    [Theory]
    [InlineData(null, Seen.Green)]
    [InlineData(BuiltInParameter.COLUMN_TOP_ATTACHED_PARAM, Seen.Red)]
    [InlineData(BuiltInParameter.COLUMN_BASE_ATTACHED_PARAM, Seen.Red)]
    public void An_attached_column_is_as_long_as_it_reaches(BuiltInParameter? attached, string colour)
    {
        var column = Model.Column("K1");
        column.State[nameof(BoundingBoxXYZ)] = new BoundingBoxXYZ
        {
            Min = At(-150, -150, -8000),
            Max = At(150, 150, 12000),
        };
        column.State[attached ?? BuiltInParameter.COLUMN_TOP_ATTACHED_PARAM] = attached is null ? 0 : 1;
        Revit.Import("mark,corrosion_depth_mm,n_kn,sway,role\nK1,0,2000,none,column");

        Revit.Assess();

        Assert.Equal(colour, column.Colour());
    }

    [Fact]
    public void A_slanted_column_is_as_long_as_its_axis() =>
        Assert.Equal(
            5,
            Read(Model.Linear("K1", null, "С245", isColumn: true, At(0, 0, 0), At(3000, 0, 4000), XYZ.BasisY))
                .Data.Number(Fields.Length)
        );

    [Fact]
    public void A_wide_column_is_turned_so_that_Mx_bends_it_about_its_strong_axis()
    {
        var member = Read(
            Model.Column(
                "K1",
                Model.Type("600 x 300", new(Shape.Rectangle, 300, 600), StructuralMaterialType.Concrete),
                "B25"
            )
        );

        Assert.Equal((new Profile(Shape.Rectangle, 600, 300), 1), (member.Profile, Math.Abs(member.Placement!.Top.X)));
    }

    [Fact]
    public void The_IFC_GUID_is_compressed_as_the_standard_says()
    {
        // 22 digits of 0-9A-Za-z_$, the first of which holds two bits.
        Assert.Equal("3$$$$$$$$$$$$$$$$$$$$$", IfcGuid.Compress(new("ffffffff-ffff-ffff-ffff-ffffffffffff")));
        Assert.Equal("100000000000000000001A", IfcGuid.Compress(new("40000000-0000-0000-0000-00000000004a")));
    }

    [Fact]
    public void ADSK_dimensions_give_a_concrete_section_from_the_type_or_the_instance()
    {
        var (sized, bare) = (
            Model.Type("Кл-1", null, StructuralMaterialType.Concrete),
            Model.Type("Кл-2", null, StructuralMaterialType.Concrete)
        );
        var (byType, byInstance) = (Model.Column("K1", sized, "Бетон B25"), Model.Column("K2", bare, "Бетон B25"));
        foreach (var holder in new Element[] { sized, byInstance })
        {
            holder.State[new Guid("8f2e4f93-9472-4941-a65d-0ac468fd6a5d")] = Feet(400);
            holder.State[new Guid("da753fe3-ecfa-465b-9a2c-02f55d0c2ff1")] = Feet(500);
        }

        Assert.All(new[] { byType, byInstance }, column =>
            Assert.Equal(new(Shape.Rectangle, 500, 400), Read(column).Profile)
        );
    }

    [Theory]
    [InlineData("Двутавр сварной", Shape.I)]
    [InlineData("W-Wide Flange", Shape.I)]
    [InlineData("Швеллер", Shape.Channel)]
    [InlineData("My beam", null)]
    public void Steel_sizes_in_type_parameters_need_a_family_name_that_tells_the_shape(string family, Shape? shape)
    {
        var type = Sized(Model.Type("Type 1", family: family), ("h", 400), ("b", 200), ("tw", 8), ("tf", 12));

        Assert.Equal(
            shape is null ? null : new Profile(shape.Value, 400, 200, 8, 12),
            Read(Model.Column("K1", type)).Profile
        );
    }

    [Fact]
    public void A_type_without_sizes_is_found_in_the_catalogues_by_its_name()
    {
        // HE 300 B has 149.1 cm², of which a loss of 10 % is taken.
        var column = Model.Column("K1", Model.Type("HE300B"));
        Revit.Import("mark;section_loss_pct;n_kn;ry_mpa;environment\nK1;10;1000;240;none");
        Revit.Type(column, "n_kn=-1000");
        Revit.Assess();

        Near.Percent(1e6 / (0.9 * 14910 * 240), column.Number(Fields.Utilisation), 0.5);
    }

    [Theory]
    [InlineData("Precast-Inverted Tee", 600, 1.0)]
    [InlineData("Колонна", 4000, 1.0)]
    [InlineData("Колонна", 600, 0.4)]
    public void Width_and_height_that_may_not_be_a_solid_section_are_not_taken_for_one(
        string family,
        double height,
        double fill
    )
    {
        var column = Model.Column(
            "K1",
            Sized(Model.Type("300x600", null, StructuralMaterialType.Concrete, family), ("b", 300), ("h", height)),
            "B25"
        );
        column.State[BuiltInParameter.HOST_VOLUME_COMPUTED] = fill * Feet(300) * Feet(height) * Feet(4000);

        Assert.NotNull(Read(column).Unreadable);
    }

    [Fact]
    public void Cold_formed_built_up_and_curved_members_are_not_assessed()
    {
        var coldFormed = Model.Type("20П");
        coldFormed.State[nameof(StructuralSection)] = new StructuralSectionColdFormed
        {
            Height = Feet(200),
            Width = Feet(76),
        };
        Element[] members =
        [
            Model.Beam("B1", coldFormed),
            Model.Beam("B2", Model.Type("30Б1", family: "Балка перфорированная")),
            Model.Beam("B3"),
        ];
        members[2].State[nameof(Element.Location)] = new LocationCurve
        {
            Curve = new Arc(At(0, 0, 0), At(3000, 900, 0), At(6000, 0, 0)),
        };
        Revit.Import("mark,corrosion_depth_mm\nB1,0\nB2,0\nB3,0");

        Revit.Assess();

        Assert.All(members, member => Assert.Equal(Seen.BlueGrey, member.Colour()));
    }

    [Fact]
    public void A_material_on_the_type_gives_the_strength_of_its_asset()
    {
        var material = Model.Material("Default");
        material.StructuralAssetId = Document
            .Seed(
                new PropertySetElement(
                    new("Steel 345", StructuralAssetClass.Metal) { MinimumYieldStress = 345 * 304800.0 }
                )
            )
            .Id;
        Model.Steel.State[BuiltInParameter.STRUCTURAL_MATERIAL_PARAM] = material.Id;

        var member = Read(Model.Column("K1", material: null));

        Assert.Equal((MaterialFamily.Steel, 345), (member.Family, member.AssetStrength));
    }

    [Fact]
    public void Hosted_rebar_becomes_the_bars_at_midspan_and_the_widest_stirrup_spacing()
    {
        // The beam's top is at 4000, so its centre is at 3700. Looking along X, its right side is at -Y.
        var beam = Model.Beam("B1", Model.Concrete, "B25");
        var bottom = Model.Bars(
            beam,
            "⌀20 А500С",
            20,
            new[] { -100.0, 0, 100 }.Select(y => new[] { At(0, y, 3450), At(6000, y, 3450) })
        );
        Model.Bars(
            beam,
            "⌀12 А500С",
            12,
            [At(0, -90, 3950), At(3400, -90, 3950)],
            [At(2600, -78, 3950), At(5900, -78, 3950)],
            [At(0, 90, 3950), At(1500, 90, 3950)]
        );
        double[] stations =
        [
            .. Enumerable.Range(1, 15).Select(i => 100.0 * i),
            .. Enumerable.Range(1, 17).Select(i => 1500 + (250.0 * i)),
        ];
        Model.Bars(
            beam,
            "⌀8 А240",
            8,
            stations.Select(x =>
                new[] { At(x, -120, 3430), At(x, 120, 3430), At(x, 120, 3970), At(x, -120, 3970), At(x, -120, 3430) }
            )
        );
        Revit.Edit(() => bottom.SetBarIncluded(false, 1));

        var member = Read(beam);

        Assert.Equal([new(100, -250, 20), new(-100, -250, 20), new(90, 250, 12)], member.Reinforcement!.Bars);
        Assert.Equal(
            (new Stirrups(2, 8, 250), "А500", "А240"),
            (member.Reinforcement.Stirrups, member.Reinforcement.Grade, member.Data.Words(Fields.StirrupRebar))
        );
    }

    [Fact]
    public void Bars_outside_the_section_are_not_used()
    {
        var beam = Model.Beam("B1", Model.Concrete, "B25");
        Model.Bars(beam, "A400", 20, [At(0, 0, 3450), At(6000, 0, 3450)], [At(0, 0, 4100), At(6000, 0, 4100)]);

        Assert.Null(Read(beam).Reinforcement);
    }

    [Fact]
    public void Analytical_forces_count_until_forces_are_typed()
    {
        var (stored, typed) = (Model.Column("K1"), Model.Column("K2"));
        Analytical(stored, new(true, Kn(-900, 0), XYZ.Zero), new(false, Kn(900, 0), XYZ.Zero));
        Revit.Import("mark,corrosion_depth_mm,n_kn\nK1,0.5,\nK2,0.5,900");
        Revit.Assess();
        Near.Percent(typed.Number(Fields.Utilisation)!.Value, stored.Number(Fields.Utilisation), 1e-4);

        Revit.Type(stored, "n_kn=450");
        Revit.Assess();

        Near.Percent(typed.Number(Fields.Utilisation)!.Value / 2, stored.Number(Fields.Utilisation), 1e-4);
    }

    // The section yields at about 1380 cm³ · 240 MPa = 330 kN·m. End shears V on 6 m give 1.5·V under a uniform load and 3·V under a central one.
    [Theory]
    [InlineData(60, Seen.Green)]
    [InlineData(160, Seen.BlueGrey)]
    [InlineData(400, Seen.Red)]
    public void A_beam_never_passes_on_its_end_forces_alone_if_its_span_could_fail(double shear, string colour)
    {
        var beam = Model.Beam("B1");
        Analytical(beam, new(true, Kn(0, shear), XYZ.Zero), new(false, Kn(0, -shear), XYZ.Zero));
        Revit.Import("mark,corrosion_depth_mm,unbraced_m\nB1,0,0");

        Revit.Assess();

        Assert.Equal(colour, beam.Colour());
    }

    // A 400x100x10 box yields at about 740 cm³ · 240 MPa = 180 kN·m about its strong axis, and 325 cm³ · 240 MPa = 78 kN·m about its weak one.
    [Theory]
    [InlineData(400, 100, Seen.Green)]
    [InlineData(100, 400, Seen.Red)]
    public void An_analytical_moment_stays_on_its_axis_when_a_wide_column_is_turned(
        double height,
        double width,
        string colour
    )
    {
        var column = Model.Column("K1", Model.Type("Box", new(Shape.Box, height, width, 10, 10)), height: 1500);
        var moment = new XYZ(0, 130 * 1000 / 0.3048 / 0.3048, 0);
        Analytical(column, new(true, Kn(10, 0), moment), new(false, Kn(10, 0), moment));
        Revit.Import("mark,corrosion_depth_mm\nK1,0");

        Revit.Assess();

        Assert.Equal(colour, column.Colour());
    }

    [Fact]
    public void Every_analytical_member_of_a_column_counts()
    {
        // The squash load is 12 280 mm² · 240 MPa = 2950 kN.
        var column = Model.Column("K1");
        Analytical(column, new(true, Kn(100, 0), XYZ.Zero), new(false, Kn(100, 0), XYZ.Zero), 2000);
        Analytical(column, new(true, Kn(5000, 0), XYZ.Zero), new(false, Kn(5000, 0), XYZ.Zero), 2000);
        Revit.Import("mark,corrosion_depth_mm\nK1,0");

        Revit.Assess();

        Assert.Equal(Seen.Red, column.Colour());
    }

    [Fact]
    public void A_beam_that_is_part_of_a_longer_analytical_member_is_checked_on_that_span()
    {
        // End shears of 100 kN on 24 m give 600 kN·m under a uniform load; the section yields at about 330 kN·m.
        var beam = Model.Beam("B1");
        Analytical(beam, new(true, Kn(0, 100), XYZ.Zero), new(false, Kn(0, -100), XYZ.Zero), 24000);
        Revit.Import("mark,corrosion_depth_mm,unbraced_m\nB1,0,0");

        Revit.Assess();

        Assert.Equal(Seen.Red, beam.Colour());
    }

    [Fact]
    public void Demolished_members_and_secondary_options_are_skipped_and_lose_their_colour()
    {
        Element[] members = [Model.Column("K1"), Model.Column("K2"), Model.Column("K3")];
        Revit.Import("mark,corrosion_depth_mm\nK1,0\nK2,0\nK3,0");
        Revit.Assess();
        members[0].DemolishedPhaseId = Model.Add(new Element(), "Phase 2").Id;
        members[1].DesignOption = Document.Seed(new DesignOption());
        members[2].DesignOption = Document.Seed(new DesignOption { IsPrimary = true });

        Revit.Assess();

        Assert.Contains("Members assessed: 1", Revit.Said);
        Assert.Equal([Seen.Grey, Seen.Grey, Seen.Green], members.Select(member => member.Colour()));
    }

    private static XYZ Kn(double x, double z) => new XYZ(x, 0, z) * (1000 / 0.3048);

    private static FamilySymbol Sized(FamilySymbol type, params (string Name, double Mm)[] sizes)
    {
        Array.ForEach(sizes, size => type.State["@" + size.Name] = Feet(size.Mm));
        return type;
    }

    /// <summary>Adds an analytical member whose z is the family's height: along Y in a column, upwards in a beam.</summary>
    private void Analytical(Element member, MemberForces start, MemberForces end, double length = 6000)
    {
        var (along, top) = member.Location is LocationPoint ? (XYZ.BasisZ, XYZ.BasisY) : (XYZ.BasisX, XYZ.BasisZ);
        var part = Document.Seed(
            new AnalyticalMember(start, end)
            {
                Curve = Line.CreateBound(XYZ.Zero, along * Feet(length)),
                Transform = new()
                {
                    BasisX = along,
                    BasisY = top.CrossProduct(along),
                    BasisZ = top,
                },
            }
        );
        Model.Associations.State[member.Id] = (Model.Associations.Get<ElementId[]>(member.Id) ?? [])
            .Append(part.Id)
            .ToArray();
    }

    private Member Read(Element element) => new ModelReader(Document).Read(element).Member;
}
