using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Tests;

/// <summary>Worksharing, groups and links.</summary>
public class SharedModelTests : InRevit
{
    [Theory]
    [InlineData("owned", "owned by olga")]
    [InlineData("owned since the last sync", "owned by olga")]
    [InlineData("updated", "Reload Latest")]
    [InlineData("formula", "RC Category is read-only")]
    public void A_member_that_cannot_be_written_is_listed_and_does_not_stay_green(string why, string said)
    {
        var (theirs, mine) = (Assessed("section_loss_pct=0"), Assessed("section_loss_pct=0", "K2"));
        Array.ForEach([theirs, mine], column => Revit.Type(column, "section_loss_pct=40"));
        Document.IsWorkshared = true;
        (theirs.Owner, theirs.IsOwnerUnknown) = (
            why.StartsWith("owned", StringComparison.Ordinal) ? "olga" : null,
            why.EndsWith("sync", StringComparison.Ordinal)
        );
        (theirs.InCentral, theirs.Formula) = (
            why == "updated" ? ModelUpdatesStatus.UpdatedInCentral : default,
            why == "formula" ? Fields.Category.ParameterGuid : null
        );

        Assert.Equal(Result.Succeeded, Revit.Assess());

        Assert.Equal((Seen.Pink, Seen.Red, 1), (theirs.Colour(), mine.Colour(), Document.Checkouts));
        Assert.Matches($"K1, Ground, id {theirs.Id}: .*{said}", Revit.Said);

        (theirs.Owner, theirs.InCentral, theirs.Formula) = (null, default, null);
        Revit.Assess();
        Assert.Equal(Seen.Red, theirs.Colour());
    }

    [Fact]
    public void Only_members_that_change_are_borrowed()
    {
        var (same, changed) = (Assessed("section_loss_pct=0"), Assessed("section_loss_pct=0", "K2"));
        Revit.Type(changed, "section_loss_pct=2");
        Document.IsWorkshared = true;

        Revit.Assess();

        Assert.Equal((null, Element.Me), (same.Owner, changed.Owner));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_unreachable_central_model_is_explained_and_a_detached_one_needs_none(bool onServer)
    {
        Revit.Import($"guid,section_loss_pct\n{Model.Column("K1").UniqueId},0");
        (Document.IsWorkshared, Document.IsCentralReachable, Document.IsCentralOnServer) = (true, false, onServer);

        Assert.Equal(Result.Cancelled, Revit.Assess());
        Assert.Contains("central model cannot be reached", Revit.Said);

        Document.IsDetached = true;
        Assert.Equal(Result.Succeeded, Revit.Assess());
    }

    [Fact]
    public void A_condition_view_that_a_colleague_holds_does_not_stop_the_results()
    {
        var column = Assessed("section_loss_pct=0");
        Revit.Type(column, "section_loss_pct=40");
        (Document.IsWorkshared, Revit.App.ActiveUIDocument.ActiveView.Owner) = (true, "olga");

        Revit.Assess();

        Assert.Equal(Seen.Red, column.Colour());
        Assert.Contains("“RC Condition” cannot be changed: owned by olga", Revit.Said);
    }

    [Fact]
    public void Instances_of_a_group_get_their_own_surveys_and_colours_with_no_prompt()
    {
        Element[] columns = [Model.Column("K1"), Model.Column("K2")];
        Model.Group(columns);

        Revit.Import("mark,section_loss_pct,n_kn\nK1,0,500\nK2,30,500");
        Revit.Assess();
        Revit.Assess();

        Assert.Empty(Document.ErrorsShown);
        Assert.Equal([Seen.Green, Seen.Red], columns.Select(column => column.Colour()));
        Assert.Contains("Assessed section loss, %: 30", columns[1].Words(Fields.Reason));
        Assert.Equal((null, "values not shown: 2"), (columns[1].Number(Fields.SectionLoss), columns[1].StoredRows()));

        columns[1].GroupId = ElementId.InvalidElementId;
        Revit.Assess();
        Assert.Equal(30, columns[1].Number(Fields.SectionLoss));
    }

    [Fact]
    public void A_reading_typed_inside_a_repeated_group_does_not_survey_all_its_instances()
    {
        Element[] columns = [Model.Column("K1"), Model.Column("K2")];
        Revit.Run<PrepareCommand>();
        Array.ForEach(columns, column => Revit.Type(column, "section_loss_pct=0"));
        Model.Group(columns);

        Revit.Assess();
        Assert.All(columns, column => Assert.Equal(Seen.BlueGrey, column.Colour()));

        Revit.Select(Document.GetElement(columns[0].GroupId));
        Revit.Run<MemberDataCommand>("Confirm");
        Revit.Select(columns[1]);
        Revit.Run<MemberDataCommand>("Withdraw");
        Revit.Assess();
        Assert.Equal([Seen.Green, Seen.Grey], columns.Select(column => column.Colour()));
    }

    [Fact]
    public void Each_placement_of_a_link_keeps_its_survey_in_the_host()
    {
        var annex = new Building(Revit.App.Application);
        var column = annex.Column("L1");
        Model.Grid("A", -1000, 0, 30000, 0);
        Model.Grid("1", 0, -1000, 0, 1000);
        Model.Grid("5", 24000, -1000, 24000, 1000);
        var links = new[] { Model.Link(annex), Model.Link(annex, x: 24000) };
        var untouched = annex.Document.Snapshot();

        Revit.Import("mark,grid,section_loss_pct\nL1,A/1,0\nL1,A/5,30");
        Revit.Assess();

        Assert.Matches("A/1.*: I normative\n.*A/5.*: IV emergency", Revit.Said);
        Assert.Equal(untouched, annex.Document.Snapshot());

        Revit.App.ActiveUIDocument.Selection.Picked.Add(new() { ElementId = links[1].Id, LinkedElementId = column.Id });
        Revit.Run<AssessCommand>("The selection");
        Assert.Matches("(?s)Members assessed: 1.*IV emergency: 1", Revit.Said);

        links[1].Linked = null;
        Revit.Assess();
        Assert.Matches("(?s)not loaded.*: 1.*Stored surveys whose linked member.*: 1", Revit.Said);
    }

    [Theory]
    [InlineData(true, "was hidden in this view")]
    [InlineData(false, "Do not trust the colours")]
    public void A_links_own_survey_counts_and_its_saved_green_is_disowned_once_the_host_knows_worse(
        bool canBeHidden,
        string said
    )
    {
        var annex = new Building(Revit.App.Application);
        annex.Column("L1");
        Revit.Open(annex);
        Revit.Import("mark,survey_date,section_loss_pct\nL1,2020-01-01,0");
        Revit.Assess();
        Revit.Open(Model);
        var link = Model.Link(annex);
        link.IsHideable = canBeHidden;
        Revit.Assess();
        Assert.Contains("I normative: 1", Revit.Said);
        Assert.False(link.IsHidden(Revit.App.ActiveUIDocument.ActiveView));

        Revit.Import("mark,survey_date,section_loss_pct\nL1,2026-01-01,30");
        Revit.Assess();

        Assert.Contains("IV emergency: 1", Revit.Said);
        Assert.Contains(said, Revit.Said);
        Assert.Equal(canBeHidden, link.IsHidden(Revit.App.ActiveUIDocument.ActiveView));
    }

    [Fact]
    public void A_member_whose_family_holds_a_parameter_on_the_type_does_not_stop_the_rest()
    {
        var (odd, usual) = (Model.Column("K1"), Model.Column("K2"));
        odd.OnType = Fields.Category.ParameterGuid;
        Revit.Import("mark,section_loss_pct\nK1,0\nK2,0");

        Revit.Assess();

        Assert.Equal((Seen.Pink, Seen.Green), (odd.Colour(), usual.Colour()));
        Assert.Matches("K1.*no instance parameter RC Category", Revit.Said);
    }

    [Fact]
    public void An_import_says_that_the_rows_of_a_colleagues_member_are_still_to_be_imported()
    {
        const string Survey = "mark,survey_date,section_loss_pct\nK1,2027-01-01,40";
        var column = Assessed("section_loss_pct=0");
        (Document.IsWorkshared, column.Owner) = (true, "olga");

        Revit.Import(Survey);
        Assert.Matches("(?s)Members updated: 0 of 1.*were not imported.*Import the file again", Revit.Said);
        Assert.Equal(Seen.Pink, column.Colour());

        column.Owner = null;
        Revit.Import(Survey);
        Revit.Assess();
        Assert.Equal(Seen.Red, column.Colour());
    }

    [Theory]
    [InlineData("mark,survey_date,section_loss_pct\nK1,2027-01-01,1", false)]
    [InlineData("mark,survey_date,section_loss_pct\nK1,2027-01-01,1", true)]
    [InlineData("mark,survey_date,section_loss_pct,n_kn\nK1,2027-01-01,1,100", true)]
    public void A_member_whose_rows_were_skipped_cannot_pass_until_they_are_imported(
        string survey,
        bool isAssessedMeanwhile
    )
    {
        var column = Assessed("section_loss_pct=0");
        (Document.IsWorkshared, column.Owner) = (true, "olga");
        Revit.Import(survey);
        column.Owner = null;

        if (isAssessedMeanwhile)
        {
            Revit.Assess();
            Assert.Equal(Seen.BlueGrey, column.Colour());
            Assert.Contains("Import the file again", Revit.Said);
        }

        Revit.Import(survey);
        Revit.Assess();
        Assert.Equal(Seen.Yellow, column.Colour());
        Assert.DoesNotContain("Stored surveys", Revit.Said);
    }
}
