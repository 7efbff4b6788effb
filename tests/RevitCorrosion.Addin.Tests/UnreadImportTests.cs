namespace RevitCorrosion.Addin.Tests;

public class UnreadImportTests : InRevit
{
    [Fact]
    public void An_unknown_column_holds_its_member_back_until_the_import_is_told_to_ignore_it()
    {
        var column = Model.Column("K1");
        var path = Sheet("mark,section_loss_pct,Abc\nK1,0,7");

        Revit.Run<ImportCommand>(path, "It may matter", "Import");
        Revit.Assess();
        Assert.Equal((Seen.BlueGrey, "Abc: 7"), (column.Colour(), column.Words(Fields.Unread)));

        Revit.Run<ImportCommand>(path, "Ignore", "Import, replacing");
        Revit.Assess();
        Assert.Equal(Seen.Green, column.Colour());
    }

    [Fact]
    public void Unread_forces_stay_with_a_new_survey_and_go_with_new_forces()
    {
        var column = Assessed("section_loss_pct=0");

        Revit.Run<ImportCommand>(Sheet("mark,Nmin\nK1,900"), "It may matter", "Import");
        Revit.Import("mark,section_loss_pct,survey_date\nK1,0,2031-01-01");
        Revit.Assess();
        Assert.Equal(Seen.BlueGrey, column.Colour());

        Revit.Run<ImportCommand>(Sheet("mark,n_kn,mu_x,mu_y\nK1,10,1,1"), "Import, replacing");
        Revit.Assess();
        Assert.Equal(Seen.Green, column.Colour());
    }

    [Fact]
    public void A_row_that_fits_two_members_holds_back_both()
    {
        var first = Assessed("section_loss_pct=0");
        var second = Assessed("section_loss_pct=0");

        Revit.Import("mark,section_loss_pct\nK1,40");
        Revit.Assess();

        Assert.Equal((Seen.BlueGrey, Seen.BlueGrey), (first.Colour(), second.Colour()));
    }

    [Fact]
    public void Of_defects_typed_in_a_parameter_what_is_understood_counts() =>
        Assert.Equal(Seen.Red, Assessed("section_loss_pct=0 | defects=cracked weld, something odd").Colour());

    private string Sheet(string text)
    {
        var path = Path.Combine(Revit.Folder, "site.csv");
        File.WriteAllText(path, text);
        return path;
    }
}
