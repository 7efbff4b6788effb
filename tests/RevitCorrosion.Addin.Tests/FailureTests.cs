using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Tests;

public class FailureTests : InRevit
{
    [Theory]
    [InlineData("import")]
    [InlineData("assess")]
    [InlineData("colour")]
    [InlineData("clear")]
    [InlineData("withdraw")]
    [InlineData("frame")]
    public void A_failure_at_any_write_leaves_the_model_unchanged_and_shows_the_log(string command)
    {
        var run = Ready(command);
        var (before, undoSteps, failures) = (Document.Snapshot(), Document.UndoList.Count, 0);
        Revit.ExpectsErrors = true;

        for (
            Document.FailAtWrite = 1;
            (Document.Writes = 0) == 0 && run() != Result.Succeeded;
            Document.FailAtWrite++, failures++
        )
        {
            Assert.Equal(
                (before, undoSteps, false),
                (Document.Snapshot(), Document.UndoList.Count, Document.IsModifiable)
            );
            Assert.Contains(Revit.Log, Revit.Said);
        }

        Assert.Equal(Document.Writes, failures);
        Assert.Contains("InternalException", File.ReadAllText(Revit.Log));
    }

    [Theory]
    [InlineData("prepare")]
    [InlineData("import")]
    [InlineData("assess")]
    [InlineData("frame")]
    public void Cancel_at_any_step_leaves_the_model_unchanged(string command)
    {
        var run = Ready(command);
        var (before, cancelledIn, step, cancelAt) = (Document.Snapshot(), new HashSet<string>(), 0, 1);
        Revit.Watch = work =>
            work.Advanced += () =>
            {
                if (Interlocked.Increment(ref step) == cancelAt)
                {
                    cancelledIn.Add(work.Stage);
                    work.Cancel();
                }
            };

        for (; run() != Result.Succeeded; (step, cancelAt) = (0, cancelAt + 1))
        {
            Assert.Equal(before, Document.Snapshot());
        }

        Assert.Equal(cancelAt - 1, step);
        Assert.Superset(new HashSet<string> { "Reading the model", "Writing to the model" }, cancelledIn);
    }

    [Fact]
    public void A_failure_in_Prepare_undoes_it_all_or_costs_one_schedule_or_the_legend()
    {
        var run = Ready("prepare");
        var before = Document.Snapshot();
        run();
        var writes = Document.Writes;
        Document.Undo();
        Revit.ExpectsErrors = true;
        HashSet<string> lost = [];

        for (Document.FailAtWrite = 1; Document.FailAtWrite <= writes; Document.FailAtWrite += 3)
        {
            Document.Writes = 0;
            if (run() == Result.Succeeded)
            {
                lost.Add(Revit.Said.Split('“', '”')[1]);
                Assert.Equal(3, Document.Elements.Count(element => element is ViewSchedule or ViewDrafting));
                Document.Undo();
            }

            Assert.Equal(before, Document.Snapshot());
            Assert.Contains(Revit.Log, Revit.Said);
        }

        Assert.Equal(["Further inputs", "Inspection", "Legend", "Results"], lost.Order());
    }

    [Fact]
    public void An_error_that_Revit_raises_at_the_commit_is_shown_in_words_after_a_quiet_rollback()
    {
        var run = Ready("assess");
        var before = Document.Snapshot();
        Document.CommitError = "Can't edit the workset Project Standards.";

        Assert.Equal(Result.Cancelled, run());

        Assert.Contains("the model is as it was. Can't edit the workset", Revit.Said);
        Assert.Equal(before, Document.Snapshot());
        Assert.Empty(Document.ErrorsShown);
    }

    [Theory]
    [InlineData("none", "No document is open")]
    [InlineData("family", "This is a family")]
    [InlineData("read-only", "read-only")]
    [InlineData("empty", "no structural columns")]
    public void A_document_that_cannot_be_assessed_gets_a_clear_message(string document, string said)
    {
        (Document.IsFamilyDocument, Document.IsReadOnly) = (document == "family", document == "read-only");
        Revit.App.ActiveUIDocument = document == "none" ? null : Revit.App.ActiveUIDocument;

        Assert.Equal(Result.Cancelled, Revit.Assess());

        Assert.Contains(said, Revit.Said);
    }

    [Fact]
    public void Changes_to_a_file_that_cannot_be_saved_come_with_a_warning()
    {
        var run = Ready("import");
        Document.IsReadOnlyFile = true;

        Assert.Equal(Result.Succeeded, run());

        Assert.Contains("file is read-only. Use Save As", Revit.Said);
    }

    private Func<Result> Ready(string command)
    {
        Element[] columns = [Model.Column("K1"), Model.Column("K2", x: 6000)];
        if (command != "prepare")
        {
            Revit.Import("mark,survey_date,section_loss_pct\nK1,2020-01-01,2\nK2,2020-01-01,30");
        }

        _ = command is "colour" or "clear" or "withdraw" ? Revit.Assess() : default;
        Revit.Select(columns);
        if (command == "frame")
        {
            Revit.Select([.. columns, Model.Beam("B1")]);
            Revit.Import("mark,year_built,corrosion_depth_mm,load_kn_m\nB1,1990,0,20");
        }

        return command switch
        {
            "prepare" => () => Revit.Run<PrepareCommand>(),
            "import" => () => Revit.Import("mark,section_loss_pct,n_kn\nK1,3,100\nK2,35,100"),
            "assess" => Revit.Assess,
            "colour" => () => Revit.Run<ColourCommand>("Utilisation"),
            "frame" => () => Revit.Run<FrameCommand>("Hinged"),
            "clear" => () => Revit.Run<ClearColoursCommand>(),
            _ => () => Revit.Run<MemberDataCommand>("Withdraw"),
        };
    }
}
