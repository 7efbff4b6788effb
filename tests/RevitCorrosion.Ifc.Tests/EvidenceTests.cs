using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>What the model says of a member beyond its own solid. Sizes are those that the test gives; a column is held at the middle of a beam or a slab.</summary>
public class EvidenceTests
{
    [Fact]
    public void Pieces_of_one_column_with_nothing_at_the_cuts_have_its_whole_length() =>
        Assert.Equal([9000, 9000, 9000], Lengths("7", "7", "7", others: ""));

    [Fact]
    public void A_beam_at_a_cut_holds_the_column_there() =>
        Assert.Equal([3000, 9000 - 2850, 9000 - 2850], Lengths("7", "8", "9", BeamAt(2850, 1, 0)));

    [Fact]
    public void A_slab_at_a_cut_holds_it_too() =>
        Assert.Equal(
            [5800 + 100, 5800 + 100, 3000],
            Lengths("7", "7", "7", $"[{Product("SLAB", Block(6000, 6000, 200), Upright(5800))}]")
        );

    [Fact]
    public void Separate_columns_in_a_model_without_floors_keep_their_lengths() =>
        Assert.Equal([3000, 3000, 3000], Lengths("7", "8", "9", others: ""));

    [Fact]
    public void A_column_through_floors_is_told_how_far_apart_they_are()
    {
        var beams = BeamAt(4000, 1, 0) + BeamAt(4000, 0, 1) + BeamAt(6500, 1, 0);
        var column = Read(Model(Product("COLUMN", Block(300, 300, 9000), Upright(0)), beams)).Members[0];

        Assert.Equal(9000, column.LengthMm());
        Assert.Contains(column.Notes, note => note.ToString().Contains("at most 5 m apart"));
    }

    [Theory]
    [InlineData("Steel S235|Grey paint", "Steel S235", MaterialFamily.Steel)]
    [InlineData("Concrete B25|Default Floor", "Concrete B25", MaterialFamily.Concrete)]
    [InlineData("Concrete B30|Concrete B15", "Concrete B30 + Concrete B15", MaterialFamily.Concrete)]
    [InlineData("Concrete B25|Steel S235", "Concrete B25 + Steel S235", MaterialFamily.Other)]
    public void Coatings_and_placeholders_are_not_the_members_material(string names, string name, MaterialFamily family)
    {
        var list = List(names.Split('|').Select(each => $"[MATERIAL('{each}')]"));
        var beam = Beam(Block(300, 500), $"[RELASSOCIATESMATERIAL('m',$,$,$,(#1),[MATERIALLIST({list})])]");

        Assert.Equal((name, family), (beam.Data.Words(Fields.Material), beam.Family));
    }

    [Theory]
    [InlineData("Concrete", "StrengthClass", "B15", "Concrete + B15")]
    [InlineData("Steel S355", "GRADE", "S235", "Steel S355 + S235")]
    [InlineData("Concrete B15", "StrengthClass", "B15", "Concrete B15")]
    [InlineData("Concrete", "Grade", "2%", "Concrete")]
    [InlineData("Concrete", "SteelGrade", "S235", "Concrete")]
    public void A_grade_in_a_property_of_the_member_or_its_type_joins_the_material(
        string material,
        string property,
        string value,
        string expected
    )
    {
        var set = $"[PROPERTYSET('s',$,'Any',$,([PROPERTYSINGLEVALUE('{property}',$,IFCLABEL('{value}'),$)]))]";
        string[] relations =
        [
            $"[RELDEFINESBYPROPERTIES('d',$,$,$,(#1),{set})]",
            $"[RELDEFINESBYTYPE('d',$,$,$,(#1),[BEAMTYPE('t',$,'T',$,$,({set}),$,$,$,.BEAM.)])]",
        ];

        Assert.All(relations, relation =>
            Assert.Equal(expected, Beam(Block(300, 500), Material(material) + relation).Data.Words(Fields.Material))
        );
    }

    private static string Upright(double z) => $"[LOCALPLACEMENT($,{Axes(0, 0, z)})]";

    private static string BeamAt(double z, double x, double y) =>
        $"[{Product("BEAM", Block(200, 300), $"[LOCALPLACEMENT($,{Axes(150 * x, 150 * y, z, Direction(x, y, 0), Direction(-y, x, 0))})]")}]";

    private static IEnumerable<double?> Lengths(string first, string second, string third, string others)
    {
        static string Piece(double z, string tag) => Product("COLUMN", Block(300, 300, 3000), Upright(z), $"'{tag}'");
        return Read(Model(Piece(0, first), $"[{Piece(3000, second)}][{Piece(6000, third)}]{others}"))
            .Members.Where(member => member.Data.Words(Fields.Kind) == "column")
            .OrderBy(member => member.Placement!.Start.Z)
            .Select(member => member.LengthMm());
    }
}
