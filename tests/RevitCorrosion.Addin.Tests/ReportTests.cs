using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Tests;

public class ReportTests : InRevit
{
    [Fact]
    public void Explain_opens_the_selected_members_calculation_even_in_a_read_only_model()
    {
        Assessed("section_loss_pct=2", "Other-7");
        Revit.Select(Assessed("section_loss_pct=12 | n_kn=900", "Chosen-7"));
        Document.IsReadOnly = true;

        Assert.Equal(Result.Succeeded, Revit.Run<ExplainCommand>());

        var page = File.ReadAllText(Assert.Single(Revit.Opened));
        Assert.Contains("Chosen-7", page);
        Assert.DoesNotContain("Other-7", page);
    }

    [Fact]
    public void Explain_asks_for_a_selection()
    {
        Model.Column("K1");

        Revit.Run<ExplainCommand>();

        Assert.Contains("Select a structural column or beam", Revit.Said);
    }

    [Fact]
    public void The_report_has_four_files_holds_linked_members_and_tells_of_stale_colours()
    {
        var annex = new Building(Revit.App.Application);
        annex.Column("Linked-7");
        Model.Link(annex);
        Model.Link(annex).Linked = null;
        Revit.Type(Assessed("section_loss_pct=0"), "section_loss_pct=40");
        var (path, before) = (Path.Combine(Revit.Folder, "out", "report.html"), Document.Snapshot());

        Revit.Run<ReportCommand>(path);

        Assert.Equal(
            [".bcf", ".docx", ".html", ".xlsx"],
            Directory.GetFiles(Path.GetDirectoryName(path)!).Select(Path.GetExtension).Order()
        );
        Assert.Contains("Linked-7", File.ReadAllText(Assert.Single(Revit.Opened)));
        Assert.Contains("Links that are not loaded", File.ReadAllText(path));
        Assert.Contains("these members' colours are not; run Assess: 1", Revit.Said);
        Assert.Equal(before, Document.Snapshot());
    }

    [Fact]
    public void An_edited_Word_document_is_not_replaced_unasked()
    {
        Model.Column("K1");
        var document = Path.Combine(Revit.Folder, "report.docx");
        File.WriteAllText(document, "signed");

        Revit.Run<ReportCommand>(Path.ChangeExtension(document, ".html"));

        Assert.Equal("signed", File.ReadAllText(document));
    }

    [Fact]
    public void A_document_that_is_open_in_Word_is_named_and_nothing_is_written()
    {
        Model.Column("K1");
        var page = Path.Combine(Revit.Folder, "report.html");
        using var open = File.Open(
            Path.ChangeExtension(page, ".docx"),
            FileMode.Create,
            FileAccess.ReadWrite,
            FileShare.None
        );

        Revit.Run<ReportCommand>(page, "Replace");

        Assert.Matches("report.docx.*open in another program", Revit.Said);
        Assert.False(File.Exists(page));
    }
}
