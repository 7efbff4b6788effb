using RevitCorrosion.Core.Materials;
using RevitCorrosion.Ifc;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Tests;

/// <summary>The expected values are the core's on the IFC file: a path that shares no reading, storage or unit conversion with the add-in.</summary>
public class SameAsIfcTests : InRevit
{
    [ReferenceFact]
    public void A_real_Revit_export_gets_the_same_results_and_their_colours()
    {
        var members = IfcModel
            .Read(Path.Combine(Folders.Reference, "ifc", "files", "revit2021_2x3_example.ifc"))
            .Members;
        var survey = Path.Combine(Revit.Folder, "survey.csv");
        File.WriteAllLines(
            survey,
            members
                .Select(
                    (member, i) =>
                        FormattableString.Invariant($"{member.IfcGuid},{i % 5 * 0.3:0.0},{(i % 2 == 0 ? 20 : null)}")
                )
                .Prepend("guid,corrosion_depth_mm,mx_knm")
        );

        var results = Compare(members, survey, "Import");

        Assert.Equal(85, results.Count);
        Assert.All(
            results.Where(result => result.Family == MaterialFamily.Steel && result.Survey.Member.Profile?.Web > 0),
            result => Assert.NotNull(result.ResidualCapacity)
        );
        Assert.True(results.Select(result => result.Category).Distinct().Count() >= 4);
    }

    [Fact]
    public void The_sample_building_gets_the_same_results_with_its_concrete_coloured()
    {
        var samples = Path.Combine(Folders.Repository, "samples");

        var results = Compare(
            IfcModel.Read(Path.Combine(samples, "building.ifc")).Members,
            Path.Combine(samples, "survey.csv"),
            "Tension",
            "Import"
        );

        Assert.Equal(6, results.Select(result => result.Category).Distinct().Count());
        Assert.Contains(results, result =>
            result is { Family: MaterialFamily.Concrete, Utilisation: not null, Survey.Member.Reinforcement: not null }
        );
    }

    [Fact]
    public void Every_member_of_the_sample_shop_gets_the_same_category()
    {
        var samples = Path.Combine(Folders.Repository, "samples");

        var results = Compare(
            IfcModel.Read(Path.Combine(samples, "shop.ifc")).Members,
            Path.Combine(samples, "shop.csv"),
            "Tension",
            "Import"
        );

        Assert.All(results, result => Assert.NotNull(result.ResidualCapacity));
        Assert.DoesNotContain(results, result => result.Category is Category.NotAssessed or Category.NotSurveyed);
    }

    [Theory]
    [InlineData("cold.csv")]
    [InlineData("impact.csv")]
    public void Cold_and_impact_inputs_give_through_the_parameters_what_their_sheet_gives_alone(string sample)
    {
        var path = Path.Combine(Folders.Repository, "samples", sample);
        var expected = Assessor
            .AssessAll(SurveyMatcher.Group(SurveyReader.Read(path).Rows, []).Members, new() { Today = Revit.Today })
            .Members;
        var bare = Model.Type("Unknown", material: Autodesk.Revit.DB.Structure.StructuralMaterialType.Undefined);
        var elements = expected
            .Select(result => Model.Column(result.Row.Words(Fields.Mark)!, bare, material: null))
            .ToList();

        Revit.Run<ImportCommand>(path, "Import");
        Revit.Assess();

        Assert.Contains(expected, result => result.Category >= Category.Limited);
        Assert.Equal(
            expected.Select(result => (result.Category.Colour().Hex, result.Verdict.Reason.ToString())),
            elements.Select(element => (element.Colour()!, element.Words(Fields.Reason)!))
        );
    }

    private static void Same(double? expected, double? actual) =>
        Assert.Equal(expected ?? -1, actual ?? -1, 0.002 * Math.Max(1, expected ?? 0));

    /// <summary>A Revit model tells roles by its trusses, usages and family names. A truss's marks start with its own.</summary>
    private void GiveRoles(IReadOnlyList<Member> members, List<FamilyInstance> elements)
    {
        var all = members
            .Zip(elements, (member, element) =>
                (Role: member.Data.Words(Fields.Role), Mark: member.Data.Words(Fields.Mark), Element: element)
            )
            .ToList();
        foreach (
            var truss in all.Where(each => each.Role is "chord" or "web" or "support-web")
                .GroupBy(each => each.Mark!.Split('-')[0])
        )
        {
            var byChord = truss.ToLookup(each => each.Role == "chord", each => each.Element);
            Model.Truss(byChord[true], byChord[false]);
        }

        foreach (var (role, _, element) in all)
        {
            if (role == "brace")
            {
                element.StructuralUsage = Autodesk.Revit.DB.Structure.StructuralInstanceUsage.Brace;
            }
            else if (role is "purlin" or "crane-girder")
            {
                ((FamilySymbol)Document.GetElement(element.GetTypeId())).FamilyName = role;
            }
        }
    }

    private IReadOnlyList<MemberResult> Compare(IReadOnlyList<Member> members, string survey, params string[] replies)
    {
        var expected = Assessor
            .AssessAll(
                SurveyMatcher.Match(members, SurveyReader.Read(survey).Rows).Members,
                new() { Today = Revit.Today }
            )
            .Members;
        var elements = members.Select(Model.Load).ToList();
        GiveRoles(members, elements);

        Revit.Run<ImportCommand>([survey, .. replies]);
        Revit.Assess();

        Assert.All(expected.Zip(elements), each =>
        {
            var (result, element) = each;
            Assert.Equal(
                (result.Title, result.Category.Colour().Hex, result.Governing?.Title.ToString()),
                (result.Title, element.Colour(), element.Words(Fields.GoverningCheck))
            );
            Same(result.Utilisation, element.Number(Fields.Utilisation));
            Same(result.ResidualCapacity, element.Number(Fields.ResidualCapacity));
            Same(result.SectionLossPct, element.Number(Fields.AssessedLoss));
        });
        Revit.Run<ImportCommand>([survey, .. replies]);
        Assert.Contains("changes nothing", Revit.Said);
        return expected;
    }
}
