using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Materials;
using Xunit.Abstractions;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>Real exports, against what was measured from web-ifc's meshes of them.</summary>
public class ReferenceExportTests(ITestOutputHelper output)
{
    public static TheoryData<string> Exports { get; } =
    [
        "allplan_2x3_rebar",
        "etabs_4_analysis",
        "ggym_4_rebar_beam",
        "renga_2x3_house_ru",
        "revit2015_2x3_bimcollab",
        "revit2017_2x3_frame10_cn",
        "revit2019_2x3_feet_columns",
        "revit2021_2x3_example",
        "revit2021_4dtv_lab",
        "revit2023_4dtv_structure",
        "revit2023_4rv_openings",
        "sds2_2x3_inch_sculpture",
        "tekla_2x3_steel",
    ];

    [ReferenceTheory]
    [MemberData(nameof(Exports))]
    public void Every_member_is_found_and_the_assertable_rows_match_within_two_percent(string export)
    {
        var model = Read(export);
        var members = model.Members.ToDictionary(member => member.IfcGuid!);
        var rows = Expected(export);
        Assert.Empty(rows.Select(row => row["GlobalId"]).Except(members.Keys));
        Assert.DoesNotContain(model.Problems, problem => problem.Severity == Severity.Error);

        var assertable = rows.FindAll(row => row["flags"] == "");
        var misses = assertable
            .Where(row => !Matches(row, members[row["GlobalId"]]))
            .Select(row => row["GlobalId"])
            .ToList();
        output.WriteLine(
            $"{assertable.Count - misses.Count} of {assertable.Count} match; {members.Values.Count(member => member.Profile is not null)} of {members.Count} have a profile"
        );

        // web-ifc draws a parametric I's fillets as chamfers, 6 % too much steel. The next test holds these to the catalogue instead.
        Assert.All(misses, miss => Assert.Equal(("tekla_2x3_steel", Shape.I), (export, members[miss].Profile?.Shape)));
        Assert.True(misses.Count <= assertable.Count / 100);
    }

    [ReferenceTheory]
    [InlineData("IPE240", 3912)]
    [InlineData("HEA180", 4525)]
    public void Rolled_sections_from_Tekla_have_the_area_that_EN_10365_lists(string name, double area)
    {
        var members = Read("tekla_2x3_steel")
            .Members.Where(member => member.Data.Words(Fields.Section) == name)
            .ToList();
        Assert.NotEmpty(members);
        Assert.All(members, member => Near.Percent(area, member.MeasuredArea, 0.1));
    }

    [ReferenceTheory]
    [MemberData(nameof(Exports))]
    public void Storeys_are_those_of_the_reference(string export)
    {
        var members = Read(export).Members.ToDictionary(member => member.IfcGuid!);
        Assert.All(Expected(export).Where(row => row["storey"] != ""), row =>
            Assert.Equal(row["storey"].Trim(), members[row["GlobalId"]].Data.Words(Fields.Level))
        );
    }

    [ReferenceFact]
    public void Every_steel_member_of_the_Revit_example_has_the_shape_that_its_family_is_named_for()
    {
        var steel = Read("revit2021_2x3_example")
            .Members.Where(member => member.Family == MaterialFamily.Steel)
            .ToList();
        Assert.Equal(73, steel.Count);
        Assert.All(steel, member => Assert.Equal(
                member.Name![..6] switch
                {
                    "NZ-SHS" => Shape.Box,
                    "NZ-PFC" => Shape.Channel,
                    "NZ-UC-" => Shape.I,
                    _ => Shape.Angle,
                },
                member.Profile?.Shape
            ));
    }

    [ReferenceFact]
    public void Timber_named_as_universal_columns_is_not_steel() =>
        Assert.All(Read("revit2023_4dtv_structure").Members, member =>
            Assert.Equal(MaterialFamily.Other, member.Family)
        );

    [ReferenceFact]
    public void An_analysis_model_says_that_it_has_no_members() =>
        Assert.Contains(
            "analysis model",
            Assert.Single(Read("etabs_4_analysis").Problems, problem => problem.Code == "no-members").Message.ToString()
        );

    private static IfcModel Read(string export) =>
        IfcModel.Read(Path.Combine(Folders.Reference, "ifc", "files", export + ".ifc"));

    private static bool Matches(Dictionary<string, string> row, Member member) =>
        Within(row["length_mm"], member.Data.Number(Fields.Length) * 1000)
        && (row["has_openings"] == "1" || Within(row["area_mid_mm2"], member.MeasuredArea));

    private static bool Within(string expected, double? actual) =>
        Math.Abs((actual ?? 0) / double.Parse(expected, CultureInfo.InvariantCulture) - 1) <= 0.02;

    private static List<Dictionary<string, string>> Expected(string export)
    {
        var lines = File.ReadLines(Path.Combine(Folders.Reference, "ifc", "expected", export + ".csv"))
            .Select(line =>
                Regex.Split(line, ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)").Select(cell => cell.Trim('"')).ToList()
            )
            .ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
