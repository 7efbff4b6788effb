using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Pane;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Ifc;
using RevitCorrosion.Sheets;
using static System.FormattableString;

namespace RevitCorrosion.Addin.Tests;

public class SampleTests : InRevit
{
    private static readonly string Samples = Path.Combine(Folders.Repository, "samples");
    private static readonly IReadOnlyList<Member> Members = IfcModel
        .Read(Path.Combine(Samples, "building.ifc"))
        .Members;

    /// <summary>The expected categories are the command line's for the IFC file.</summary>
    [Fact]
    public void With_no_project_open_it_builds_the_sample_in_the_command_lines_colours_and_shows_the_pane()
    {
        var buttons = Revit.StartAddin().Tabs["Corrosion"].SelectMany(panel => panel.Items).Cast<PushButtonData>();
        Revit.App.ActiveUIDocument = null;
        var surveys = SurveyMatcher.Match(Members, SurveyReader.Read(Path.Combine(Samples, "survey.csv")).Rows).Members;
        var expected = Assessor.AssessAll(surveys, new() { Today = Revit.Today }).Members;

        Assert.Equal(Result.Succeeded, Revit.Run<SampleCommand>());

        Assert.Equal(
            expected.Select(result => $"{result.Mark} {result.Category.Colour().Hex}"),
            Document
                .Elements.OfType<DirectShape>()
                .Select(member =>
                    $"{member.get_Parameter(BuiltInParameter.ALL_MODEL_MARK).AsString()} {member.Colour()}"
                )
        );
        Assert.Equal(
            ("RC Condition", true),
            (Revit.App.ActiveUIDocument!.ActiveView.Name, Revit.App.GetDockablePane(ConditionPane.Id).IsShown())
        );
        Assert.Equal((Members.Count, 1), (ConditionPane.Current!.Session.Model.List.Rows.Count, Revit.Dialogs.Count));
        Assert.Equal(
            [nameof(SampleCommand), nameof(SelfTestCommand)],
            buttons.Where(button => button.AvailabilityClassName is not null).Select(button => button.Name)
        );
    }

    [Fact]
    public void Its_list_of_members_is_that_of_the_IFC_file()
    {
        var path = Path.Combine(Folders.Repository, "src", "RevitCorrosion.Addin", "Scratch", "members.csv");
        string[] lines =
        [
            "mark,kind,role,material,section,length_m,bars_at,stirrups,rebar,#drawing",
            .. Members.Select(Row),
        ];
        if (Environment.GetEnvironmentVariable("REVITCORROSION_RECORD") is not null)
        {
            File.WriteAllText(path, string.Join('\n', lines) + "\n");
        }

        Assert.True(
            lines.SequenceEqual(File.ReadAllLines(path)),
            "The sample has changed: run this test with REVITCORROSION_RECORD=1."
        );
    }

    private static string Row(Member member)
    {
        var (data, size, at, rebar) = (member.Data, member.Profile!, member.Placement!, member.Reinforcement);
        var section = (member.Family, size.Shape) switch
        {
            (MaterialFamily.Concrete, Shape.Rectangle) => Invariant($"{size.Width:0}x{size.Height:0}"),
            (MaterialFamily.Concrete, Shape.Circle) => Invariant($"D{size.Height:0}"),
            _ => data.Words(Fields.Section),
        };
        var bars = rebar?.Bars.Select(bar =>
            Invariant($"{bar.Diameter:0}@{bar.X + (size.Width / 2):0}/{bar.Y + (size.Height / 2):0}")
        )
            ?? [];
        double[] drawing =
        [
            size.Height,
            size.Width,
            size.Web,
            size.Flange,
            .. new[] { at.Start, at.End, at.Top }.SelectMany(point => new[] { point.X, point.Y, point.Z }),
        ];
        return string.Join(
            ',',
            data.Words(Fields.Mark),
            data.Words(Fields.Kind),
            data.Words(Fields.Role),
            data.Words(Fields.Material),
            section,
            FieldText.Format(data.Number(Fields.Length)!),
            string.Join("; ", bars),
            rebar?.Stirrups is { } ties ? Invariant($"{ties.Legs}d{ties.Diameter:0}/{ties.Spacing:0}") : "",
            rebar?.Grade,
            $"{size.Shape} {string.Join(' ', drawing.Select(number => Invariant($"{Math.Round(number, 2) + 0.0}")))}"
        );
    }
}
