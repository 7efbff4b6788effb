using System.Text;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Wording;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>What is written back. Colours are checked by an independent reader in .ci/steps/ifc.sh.</summary>
public class AssessedFileTests
{
    private static readonly string Original = File.ReadAllText(Sample);

    private static readonly SurveyRow[] Survey =
    [
        Typed.Row("mark=C1 | survey_date=2019-05-01 | corrosion_depth_mm=0.4"),
        Typed.Row(
            "mark=C1 | survey_date=2025-03-14 | corrosion_depth_mm=1.2345678901234567 | faces=top; left | note=it's «ржавчина»; 50\\50"
        ),
        Typed.Row("mark=C1 | survey_date=2025-03-14 | web_thickness_mm=7.1; 6.8; 7.4"),
        Typed.Row("mark=C1 | combination=1 | n_kn=900 | mx_knm=-0.00001"),
        Typed.Row("mark=C2 | survey_date=2025-03-14 | corrosion_depth_mm=0"),
    ];

    [Fact]
    public void Every_record_keeps_its_bytes_but_for_the_references_to_each_members_solids()
    {
        static string Shapeless(string line) =>
            Regex.Replace(
                line,
                @"(=IFC(BEAM|COLUMN)\(.*,)#\d+(,'\d+')|(=IFCSHAPEREPRESENTATION\(.*'Body'.*,)\(.*\)",
                "$1$3$4"
            );
        var (before, after) = (Original.Split('\n'), Assessed(Original, Survey).Split('\n'));
        Assert.Equal(before[..^3].Select(Shapeless), after.Take(before.Length - 3).Select(Shapeless));
        Assert.Equal(before[^3..], after[^3..]);
    }

    [Fact]
    public void Every_spot_date_and_combination_reads_back()
    {
        static string Cells(SurveyRow row) =>
            string.Join(
                '|',
                row.Cells.Where(cell => cell.Field != Fields.GlobalId)
                    .Select(cell => $"{cell.Field}={FieldText.Format(cell.Value)}")
                    .Order()
            );
        var model = Read(Assessed(Original, Survey));
        Assert.Equal(Survey.Select(Cells), model.StoredRows.Select(Cells));
        Assert.Equal(model.Members[0].IfcGuid, model.StoredRows[0].Words(Fields.GlobalId));
    }

    [Theory]
    [InlineData("IFC4")]
    [InlineData("IFC2X3")]
    public void Assessing_the_output_again_gives_the_same_bytes(string schema)
    {
        var first = Assessed(Original.Replace("'IFC4'", $"'{schema}'"), Survey);
        Assert.Equal(first, Assessed(first, Read(first).StoredRows));
        Assert.Equal(schema == "IFC2X3", first.Contains("IFCPRESENTATIONSTYLEASSIGNMENT"));
    }

    [Fact]
    public void A_new_survey_leaves_no_trace_of_the_old_results() =>
        Assert.Equal(Assessed(Original, Survey[^1..]), Assessed(Assessed(Original, Survey), Survey[^1..]));

    [Fact]
    public void A_rejected_cell_still_stops_its_member_when_read_back()
    {
        var model = Read(Assessed(Original, [Typed.Row("mark=C1 | corrosion_depth_mm=0 | section_loss_pct=much")]));
        Assert.Equal(Category.NotAssessed, Assess(model, model.StoredRows).Members[0].Category);
    }

    [Fact]
    public void The_copied_shapes_measure_as_the_originals_do() =>
        Assert.Equal(
            Read(Original).Members.Select(member => (member.Profile, member.Placement)),
            Read(Assessed(Original, Survey)).Members.Select(member => (member.Profile, member.Placement))
        );

    [Fact]
    public void New_GlobalIds_are_valid_and_unique()
    {
        var ids = Regex
            .Matches(Assessed(Original, Survey), @"=IFC(?:PROPERTYSET|RELDEFINESBYPROPERTIES)\('([^']*)'")
            .Select(match => match.Groups[1].Value)
            .ToList();
        Assert.All(ids, id => Assert.Matches("^[0-3][0-9A-Za-z_$]{21}$", id));
        Assert.Equal(2 * (54 + 54 + Survey.Length), ids.Distinct().Count());
    }

    [Fact]
    public void A_coloured_body_stays_on_its_layer()
    {
        var file = Model(Product("BEAM", Block(300, 500)));
        var body = Regex.Match(file, @"(#\d+)=IFCSHAPEREP").Groups[1];
        var output = Assessed(
            file.Replace("DATA;", $"DATA;#900=IFCPRESENTATIONLAYERASSIGNMENT('S-BEAM',$,({body}),$);"),
            []
        );
        Assert.Contains(
            $"('S-BEAM',$,({Assert.Single(Regex.Matches(output, @"(#\d+)=IFCSHAPEREP")).Groups[1]}),$)",
            output
        );
    }

    [Theory]
    [InlineData("BEAM")]
    [InlineData("PLATE")]
    public void A_shared_shape_leaves_no_record_without_a_product(string neighbour)
    {
        var file = Model(Product("BEAM", Block(300, 500)));
        var shared = Regex.Match(file, @"(#\d+)=IFCPRODUCTDEFINITIONSHAPE").Groups[1].Value;
        file = file.Replace("DATA;", $"DATA;\n#900=IFC{neighbour}('0000000000000000000002',$,$,$,$,$,{shared},$);");

        var output = Assessed(file, []);

        string[] All(string pattern) =>
            [.. Regex.Matches(output, pattern).Select(match => match.Groups[1].Value).Order()];
        Assert.Equal(All(@"(#\d+)=IFCPRODUCTDEFINITIONSHAPE"), All(@"=IFC(?:BEAM|PLATE)\(.*,(#\d+),\$\);"));
        Assert.Equal(All(@"(#\d+)=IFCSHAPEREPRESENTATION"), All(@"=IFCPRODUCTDEFINITIONSHAPE\(\$,\$,\((#\d+)\)"));
        Assert.Equal(2, All(@"(#\d+)=IFCPRODUCTDEFINITIONSHAPE").Length);
    }

    private static Assessment Assess(IfcModel model, IEnumerable<SurveyRow> rows) =>
        Assessor.AssessAll(SurveyMatcher.Match(model.Members, rows).Members, new AssessmentOptions());

    private static string Assessed(string file, IEnumerable<SurveyRow> rows)
    {
        var (model, output) = (Read(file), new MemoryStream());
        model.WriteAssessed(output, Assess(model, rows), Language.Russian);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
