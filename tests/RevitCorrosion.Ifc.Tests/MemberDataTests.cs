using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Ifc.Tests;

public class MemberDataTests
{
    private static readonly string Solid = Block(300, 500);

    [Fact]
    public void The_sample_names_each_member_by_mark_level_and_grid()
    {
        var model = IfcModel.Read(Sample);
        var column = model.Members.Single(member => member.Data.Words(Fields.Mark) == "C10");
        Assert.Equal(
            ["column", "Level 2", "B/2", "С245", "30К2", "1010"],
            new[] { Fields.Kind, Fields.Level, Fields.Grid, Fields.Material, Fields.Section, Fields.ElementId }.Select(
                column.Data.Words
            )
        );
        Assert.Equal(54, model.Members.Select(member => member.Data.Words(Fields.Mark)).Distinct().Count());
        Assert.All(model.Members, member => Assert.NotNull(member.Profile));
        Assert.Empty(model.Problems);
    }

    [Fact]
    public void A_material_is_found_on_the_type_behind_a_profile_set()
    {
        var file = Model(
            Product("BEAM", Solid),
            "[RELDEFINESBYTYPE('d',$,$,$,(#1),#900)][RELASSOCIATESMATERIAL('m',$,$,$,(#900),[MATERIALPROFILESET($,$,([MATERIALPROFILE($,$,[MATERIAL('Stahlbeton')],$)]),$)])]"
        );
        var beam = Read(file.Replace("DATA;", "DATA;#900=IFCBEAMTYPE('t',$,'Family:Type 1');")).Members[0];
        Assert.Equal(
            ("Stahlbeton", MaterialFamily.Concrete, "Type 1"),
            (beam.Data.Words(Fields.Material), beam.Family, beam.Data.Words(Fields.Section))
        );
    }

    [Fact]
    public void A_member_of_steel_and_timber_is_not_steel() =>
        Assert.Equal(
            MaterialFamily.Other,
            Beam(
                Solid,
                "[RELASSOCIATESMATERIAL('m',$,$,$,(#1),[MATERIALLIST(([MATERIAL('Steel')],[MATERIAL('Timber')]))])]"
            ).Family
        );

    [Theory]
    [InlineData("Fire casing", MaterialFamily.Other)]
    [InlineData("Steel beam", MaterialFamily.Unknown)]
    public void Without_a_material_a_name_can_only_rule_a_member_out(string name, MaterialFamily family) =>
        Assert.Equal(family, Read(Model($"BEAM('g',$,'{name}',$,$,$,$,$)")).Members[0].Family);

    [Fact]
    public void The_storey_is_reached_through_an_assembly()
    {
        var file = Model(
            Product("BEAM", Solid),
            "[RELAGGREGATES('a',$,$,$,#900,(#1))][RELCONTAINEDINSPATIALSTRUCTURE('c',$,$,$,(#900),[BUILDINGSTOREY('s',$,'Roof')])]"
        );
        Assert.Equal(
            "Roof",
            Read(file.Replace("DATA;", "DATA;#900=IFCELEMENTASSEMBLY('e');")).Members[0].Data.Words(Fields.Level)
        );
    }

    [Theory]
    [InlineData("M/14", "M/14")]
    [InlineData("669490", null)]
    [InlineData("ID4c29a9e2-0000-02fd-3132-373738303030", null)]
    public void A_tag_is_a_mark_unless_it_is_an_id(string tag, string? mark) =>
        Assert.Equal(mark, Read(Model(Product("BEAM", Solid, rest: $"'{tag}'"))).Members[0].Data.Words(Fields.Mark));

    [Fact]
    public void A_member_without_a_body_is_listed_with_the_reason() =>
        Assert.Contains("no body", Read(Model("COLUMN('g',$,$,$,$,$,$,$)")).Members[0].Unreadable!.ToString());

    [Fact]
    public void A_file_without_members_says_so() =>
        Assert.Equal("no-members", Assert.Single(Read(Model(Product("WALL", Solid))).Problems).Code);

    [Fact]
    public void A_beam_exported_twice_is_warned_about()
    {
        var model = Read(Model(Product("BEAM", Solid), $"[{Product("BEAM", Block(300, 500, 5800))}]"));
        Assert.Equal(["ifc-repeated-guid", "ifc-overlap"], model.Problems.Select(problem => problem.Code));
    }

    [Fact]
    public void The_add_ins_parameters_are_read_in_their_fields_units_and_its_blanks_stay_empty()
    {
        string[] values =
        [
            "'RC Corrosion depth',$,IFCLENGTHMEASURE(0.0015)",
            "'RC Продольная сила N',$,IFCFORCEMEASURE(500000.)",
            "'RC Дата обследования',$,IFCTEXT('14.03.2025')",
            "'RC Section loss, %',$,IFCREAL(-1.)",
            "'RC Moment Mx',$,IFCTORQUEMEASURE(0.)",
            "'RC Category',$,IFCTEXT('I normative')",
            "'Length',$,IFCLENGTHMEASURE(9.)",
        ];
        var set =
            $"[RELDEFINESBYPROPERTIES('d',$,$,$,(#1),[PROPERTYSET('s',$,'Data',$,{List(values.Select(value => $"[PROPERTYSINGLEVALUE({value},$)]"))})])]";
        var row = Assert.Single(
            Read(Model(Product("BEAM", Block(1, 1, 6)), set, "[SIUNIT(*,.LENGTHUNIT.,$,.METRE.)]")).StoredRows
        );
        Assert.Equal(
            [new(Fields.CorrosionDepth, 1.5), new(Fields.N, 500.0), new(Fields.SurveyDate, new DateTime(2025, 3, 14))],
            row.Cells.Skip(1)
        );
        Assert.Empty(row.Faults);
    }

    [Theory]
    [InlineData("RC Stored data", "earlier surveys: 2", 0)]
    [InlineData("RC Stored data", "more spots: 1; earlier surveys: 2", 1)]
    [InlineData("RC Сохранённые данные", "сочетаний: 4", 1)]
    [InlineData("RC Category", "?: not assessed", 1)]
    [InlineData("RC Category", "II: serviceable", 0)]
    public void An_export_that_leaves_stored_rows_behind_cannot_pass_its_member(string name, string value, int faults)
    {
        string[] values = [$"'{name}',$,IFCTEXT('{value}')", "'RC Corrosion depth',$,IFCLENGTHMEASURE(0.)"];
        var set =
            $"[RELDEFINESBYPROPERTIES('d',$,$,$,(#1),[PROPERTYSET('s',$,'Data',$,{List(values.Select(each => $"[PROPERTYSINGLEVALUE({each},$)]"))})])]";

        Assert.Equal(faults, Assert.Single(Read(Model(Product("BEAM", Solid), set)).StoredRows).Faults.Count);
    }
}
