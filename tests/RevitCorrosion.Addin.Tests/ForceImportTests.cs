using RevitCorrosion.Ifc;

namespace RevitCorrosion.Addin.Tests;

public class ForceImportTests : InRevit
{
    private const string Cases =
        "Frame\tStation\tOutputCase\tCaseType\tP\tM3\n\tm\t\t\tkN\tkN-m\n7\t0\tDead\tLinStatic\t-100\t0\n7\t0\tLive\tLinStatic\t-50\t0\n";

    [Fact]
    public void The_sample_from_LIRA_colours_the_sample_building_with_no_renaming()
    {
        var samples = Path.Combine(Folders.Repository, "samples");
        var elements = IfcModel
            .Read(Path.Combine(samples, "building.ifc"))
            .Members.ToDictionary(member => member.Data.Words(Fields.Mark)!, Model.Load);
        Revit.Import("mark,corrosion_depth_mm,sway\nC1,0.4,none\nC3,0.4,none\nC5,3,none\nG2,0,");
        string Lira(string name) => Path.Combine(samples, "lira", name + ".csv");

        Revit.Run<ImportCommand>(Lira("forces"), "Open the tables", Lira("nodes"), Lira("elements"), "Import");
        var said = Revit.Said;
        Revit.Assess();

        Assert.Contains("Program: ЛИРА-САПР.", said);
        Assert.Contains("Members that get forces: 54 of 54", said);

        // C3 has the forces of C1, in elements that are turned by 90°. The girder's flange is not held.
        Near.Percent(elements["C1"].Number(Fields.Utilisation)!.Value, elements["C3"].Number(Fields.Utilisation), 0.1);
        Assert.Equal([Seen.Yellow, Seen.Red, Seen.Red], "C3 C5 G2".Split(' ').Select(mark => elements[mark].Colour()));
    }

    [Theory]
    [InlineData("Leave them", null)]
    [InlineData("Add them all up", 150)]
    [InlineData("Each is", 100)]
    [InlineData("Combine them", 170)]
    public void Load_cases_confirm_a_member_once_they_are_combined(string answer, int? force)
    {
        var column = Assessed("section_loss_pct=0 | sway=none | elements=7");
        Revit.Set("RC Combinations of load cases", "1.1*Dead+1.2*Live");
        var path = Path.Combine(Revit.Folder, "forces.txt");
        File.WriteAllText(path, Cases);

        Revit.Run<ImportCommand>(path, answer, "Import");
        var typed = Assessed($"section_loss_pct=0 | sway=none | n_kn={force ?? 1}", "K2");

        Assert.Equal(force is null ? Seen.BlueGrey : Seen.Green, column.Colour());
        Assert.Equal("7", column.Words(Fields.Elements));
        if (force is not null)
        {
            Near.Percent(typed.Number(Fields.Utilisation)!.Value, column.Number(Fields.Utilisation), 0.1);
        }
    }

    [Fact]
    public void An_elements_number_is_a_mark_only_when_the_user_says_so()
    {
        var column = Assessed("section_loss_pct=0", "7");
        var path = Path.Combine(Revit.Folder, "forces.csv");
        File.WriteAllText(path, "№ элем;№ сечен;N (т);My (т*м);Qz (т);№ РСН\n7;1;-900;0;0;1\n");

        Revit.Run<ImportCommand>(path);
        Assert.Contains("changes nothing", Revit.Said);
        Revit.Run<ImportCommand>(path, "The element numbers", "Import");
        Revit.Assess();

        Assert.Equal(Seen.Red, column.Colour());
    }
}
