using System.Text.RegularExpressions;
using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.UI;
using static RevitCorrosion.Addin.Tests.Scene.Building;

namespace RevitCorrosion.Addin.Tests;

public class SelfTestTests : InRevit
{
    [Fact]
    public void Every_step_passes_on_the_double_and_the_users_model_is_left_alone()
    {
        Revit.StartAddin();
        Furnish(beamTop: 4000);
        var before = Model.Document.Snapshot();

        var file = Run();

        Assert.True(file.Contains("failed 0, skipped 0"), file);
        Assert.Matches(
            @"(?s)self-test: PASS.*Revit double, build 0\.0\.0\.0.*PASS +\d+\.\d\d s .*Loaded assemblies.*RevitCorrosion\.Core \d",
            file
        );
        Assert.Equal((before, 0), (Model.Document.Snapshot(), Model.Document.Writes));
        Assert.Empty(Document.UndoList);
        Assert.StartsWith("The self-test has passed", Assert.Single(Revit.Dialogs).MainInstruction);
    }

    [Theory]
    [InlineData(nameof(Defect.NamesLoseCyrillic), "Russian names")]
    [InlineData(nameof(Defect.ClearValueLeavesZero), "can be emptied")]
    [InlineData(nameof(Defect.UpdatersDoNotRun), "A typed reading")]
    [InlineData(nameof(Defect.CopiesLoseStorage), "A copy carries")]
    [InlineData(nameof(Defect.FiltersPassNothing), "An exported picture")]
    [InlineData(nameof(Defect.SchedulesAreEmpty), "The results schedule")]
    [InlineData(nameof(Defect.RollbackKeepsChanges), "A failure undoes")]
    [InlineData(nameof(Defect.PhasesAreIgnored), "A demolished member")]
    public void A_Revit_that_behaves_otherwise_fails_its_step_and_the_others_go_on(string defect, string step)
    {
        Revit.StartAddin();
        Revit.App.Application.Defect = Enum.Parse<Defect>(defect);
        Revit.App.ActiveUIDocument = null;

        var file = Run();

        Assert.Matches($"(?s)self-test: FAIL.*\nFAIL[^\n]*{step}.*\nPASS[^\n]*A view can isolate", file);
        Assert.Equal(6, Regex.Count(file, "SKIP.*Open model"));
        Assert.StartsWith("Steps that failed", Revit.Said);
    }

    [Fact]
    public void A_beam_that_is_not_where_the_addin_reads_it_and_an_addin_that_did_not_start_are_found()
    {
        Furnish(beamTop: 4150);

        var file = Run();

        Assert.Matches("FAIL.*a steel beam's axis.*\\s+Expected: .*1 of 1", file);
        Assert.Matches("FAIL.*The pane is registered", file);
    }

    private string Run()
    {
        Assert.Equal(Result.Succeeded, Revit.Run<SelfTestCommand>());
        return File.ReadAllText(Assert.Single(Revit.Opened));
    }

    private void Furnish(double beamTop)
    {
        Model.Column("K1");
        Model.Beam("B1").State[nameof(BoundingBoxXYZ)] = new BoundingBoxXYZ
        {
            Min = At(0, -150, beamTop - 300),
            Max = At(6000, 150, beamTop),
        };
        var concrete = Model.Beam("B2", Model.Concrete, "B25");
        concrete.OriginalVolume = Feet(300) * Feet(600) * Feet(6000);
        Model.Bars(concrete, "A400", 20, [At(0, -90, 3450), At(6000, -90, 3450)]);
        Model.Document.Seed(
            new AnalyticalMember
            {
                Curve = Line.CreateBound(At(0, 0, 4000), At(6000, 0, 4000)),
                Transform = Transform.Identity,
            }
        );
    }
}
