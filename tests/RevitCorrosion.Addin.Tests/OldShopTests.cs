using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Sections;
using static RevitCorrosion.Addin.Tests.Scene.Building;

namespace RevitCorrosion.Addin.Tests;

/// <summary>Trusses, bracing and the sections of old shops, as Revit's families hold them.</summary>
public class OldShopTests : InRevit
{
    [Fact]
    public void A_truss_gives_its_members_their_roles_and_its_chord_the_length_of_a_panel()
    {
        FamilyInstance Bar(double x1, double z1, double x2, double z2) =>
            Model.Beam("T", start: At(x1, 0, z1), end: At(x2, 0, z2));
        FamilyInstance[] chords = [Bar(0, 2000, 12000, 2000), Bar(0, 0, 12000, 0)];
        FamilyInstance[] webs =
        [
            Bar(0, 0, 3000, 2000),
            Bar(3000, 2000, 6000, 0),
            Bar(6000, 0, 9000, 2000),
            Bar(9000, 2000, 12000, 0),
        ];
        Model.Truss(chords, webs);

        Assert.Equal(
            ["support-web", "web", "web", "support-web"],
            webs.Select(web => Read(web).Data.Words(Fields.Role))
        );
        Assert.Equal(
            ("chord", 0.5),
            (Read(chords[0]).Data.Words(Fields.Role), Read(chords[0]).Data.Number(Fields.MuX))
        );
    }

    [Theory]
    [InlineData(StructuralInstanceUsage.HorizontalBracing, "Family", "brace")]
    [InlineData(StructuralInstanceUsage.TrussChord, "Family", "chord")]
    [InlineData(StructuralInstanceUsage.TrussWeb, "Family", null)]
    [InlineData(StructuralInstanceUsage.Purlin, "Family", null)]
    [InlineData(StructuralInstanceUsage.Undefined, "КМ_Прогон", "purlin")]
    [InlineData(StructuralInstanceUsage.Undefined, "Подкрановая балка", "crane-girder")]
    public void Usage_or_a_family_name_tells_a_role_where_it_leaves_no_doubt(
        StructuralInstanceUsage usage,
        string family,
        string? role
    )
    {
        var beam = Model.Beam("B1", Model.Type("30Б1", family: family));
        beam.StructuralUsage = usage;

        Assert.Equal(role, Read(beam).Data.Words(Fields.Role));
    }

    /// <summary>Under 100 kN of tension with Ry = 240 MPa. The areas are those of GOST 8509, 8510 and 8240.</summary>
    [Theory]
    [InlineData("Уголки спаренные", "L75x6", 2 * 878)]
    [InlineData("Уголки спаренные", "100x63x8", 2 * 1257)]
    [InlineData("LL-Double Angle", "2L75x75x6", 2 * 878)]
    [InlineData("Швеллеры спаренные", "20П", 2 * 2340)]
    [InlineData("Раскос фермы", "L75x6", 878)]
    public void A_family_of_two_parts_is_read_by_its_names(string family, string type, double area)
    {
        var tie = Model.Beam("B1", Model.Type(type, family: family), end: At(2000, 0, 4000));
        Revit.Import("mark,corrosion_depth_mm,role,ry_mpa\nB1,0,chord,240");
        Revit.Type(tie, "n_kn=-100");

        Revit.Assess();

        Near.Percent(100e3 / (area * 240), tie.Number(Fields.Utilisation), 1);
    }

    [Fact]
    public void Declared_pairs_plate_girders_and_bent_shapes_keep_their_sizes()
    {
        Profile[] profiles =
        [
            new Profile(Shape.Angle, 75, 75, 6, 6).Paired(10),
            new(Shape.I, 766, 320, 8, 14) { BottomWidth = 220, BottomFlange = 12 },
            new(Shape.Channel, 160, 80, 4, 4) { IsBent = true, RootRadius = 6 },
            new(Shape.Angle, 100, 100, 4, 4) { IsBent = true, RootRadius = 6 },
        ];

        Assert.All(profiles, profile =>
            Assert.Equal(profile, Read(Model.Beam("B", Model.Type("Type", profile))).Profile)
        );
    }

    [Fact]
    public void A_lipped_channel_and_a_whole_truss_in_one_family_wait_for_a_typed_section()
    {
        var lipped = Model.Type("C200");
        lipped.State[nameof(StructuralSection)] = new StructuralSectionGeneralC
        {
            Height = 1,
            Width = 0.3,
            WallNominalThickness = 0.01,
            LipLength = 0.05,
        };

        Assert.NotNull(Read(Model.Beam("B1", lipped)).Unreadable);
        Assert.NotNull(Read(Model.Beam("B2", Model.Type("L75x6", family: "Ферма из спаренных уголков"))).Unreadable);
    }

    private Member Read(Element element) => new ModelReader(Document).Read(element).Member;
}
