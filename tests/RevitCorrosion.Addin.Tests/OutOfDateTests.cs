using Autodesk.Revit.DB.Structure.StructuralSections;
using static RevitCorrosion.Addin.Tests.Scene.Building;

namespace RevitCorrosion.Addin.Tests;

public class OutOfDateTests : InRevit
{
    public static IEnumerable<object[]> Edits =>
        new[] { "reading", "force", "length", "material", "type", "setting" }.SelectMany(edit =>
            new object[][] { [edit, true], [edit, false] }
        );

    [Theory]
    [MemberData(nameof(Edits))]
    public void A_changed_input_shows_at_once_or_where_the_addin_was_not_running_at_the_next_command(
        string edit,
        bool isRunning
    )
    {
        _ = isRunning ? Revit.StartAddin() : null;
        var column = Assessed("section_loss_pct=0 | n_kn=500");
        Action change = edit switch
        {
            "reading" => () => Revit.Type(column, "section_loss_pct=40"),
            "force" => () => Revit.Type(column, "n_kn=5000"),
            "length" => () =>
                Revit.Edit(() => column.get_Parameter(BuiltInParameter.FAMILY_TOP_LEVEL_OFFSET_PARAM).Set(Feet(1020))),
            "material" => () =>
                Revit.Edit(() => column.Change(BuiltInParameter.STRUCTURAL_MATERIAL_PARAM, Model.Material("С235").Id)),
            "type" => () =>
                Revit.Edit(() =>
                    Model.Steel.Change(
                        nameof(StructuralSection),
                        new StructuralSectionGeneralI
                        {
                            Height = 1,
                            Width = 0.5,
                            WebThickness = 0.02,
                            FlangeThickness = 0.03,
                        }
                    )
                ),
            _ => () => Revit.Set("RC Environment (default)", "strong"),
        };

        change();
        if (!isRunning)
        {
            Revit.Run<ColourCommand>("Category");
            Assert.Contains("out of date; run Assess: 1", Revit.Said);
        }

        Assert.Equal(
            ("!: out of date (was I normative)", Seen.Pink, null),
            (column.Words(Fields.Category), column.Colour(), column.Number(Fields.Utilisation))
        );
        Revit.Assess();
        Assert.NotEqual(Seen.Pink, column.Colour());
    }

    [Fact]
    public void A_new_mark_or_note_leaves_the_result_standing()
    {
        Revit.StartAddin();
        var column = Assessed("section_loss_pct=0");

        Revit.Edit(() => column.get_Parameter(BuiltInParameter.ALL_MODEL_MARK).Set("K9"));
        Revit.Type(column, "note=painted grey");

        Assert.Equal(Seen.Green, column.Colour());
    }

    [Fact]
    public void A_pasted_member_and_an_import_do_not_keep_the_old_colour()
    {
        Revit.StartAddin();
        var column = Assessed("section_loss_pct=0");
        Element? copy = null;

        Revit.Edit(() => copy = column.Copy());
        Revit.Import($"guid,survey_date,section_loss_pct\n{column.UniqueId},2027-01-01,40");

        Assert.Equal((Seen.Pink, Seen.Pink), (copy!.Colour(), column.Colour()));
    }

    [Fact]
    public void Removing_a_bar_puts_its_host_out_of_date()
    {
        Revit.StartAddin();
        var beam = Model.Beam("B1", Model.Concrete, "B25");
        var bars = Model.Bars(
            beam,
            "A400",
            20,
            [At(0, -90, 3450), At(6000, -90, 3450)],
            [At(0, 90, 3450), At(6000, 90, 3450)]
        );
        Revit.Import("mark,section_loss_pct\nB1,0");
        Revit.Assess();

        Revit.Edit(() => bars.SetBarIncluded(false, 0));

        Assert.Equal(Seen.Pink, beam.Colour());
    }

    [Fact]
    public void The_updater_never_makes_an_edit_fail_on_a_colleagues_element()
    {
        Revit.StartAddin();
        var column = Assessed("section_loss_pct=0");
        (Document.IsWorkshared, column.Owner) = (true, "olga");

        Revit.Set("RC Environment (default)", "strong");
        Revit.Run<ColourCommand>("Category");

        Assert.Equal(("I: normative", Seen.Pink), (column.Words(Fields.Category), column.Colour()));
    }

    [Fact]
    public void In_a_shared_model_results_go_out_of_date_at_once_without_being_borrowed()
    {
        Revit.StartAddin();
        var (typed, other) = (Assessed("section_loss_pct=0"), Assessed("section_loss_pct=0", "K2"));
        (Document.IsWorkshared, typed.Owner, other.Owner) = (true, null, null);

        Revit.Type(typed, "section_loss_pct=40");
        Assert.Equal((Seen.Pink, Seen.Green), (typed.Colour(), other.Colour()));

        Revit.Set("RC Environment (default)", "strong");
        Assert.Equal((Seen.Pink, null), (other.Colour(), other.Owner));
    }

    [Fact]
    public void A_member_that_cannot_be_marked_does_not_keep_the_rest_green()
    {
        Revit.StartAddin();
        var (locked, other) = (Assessed("section_loss_pct=0"), Assessed("section_loss_pct=0", "K2"));
        locked.Formula = Fields.Category.ParameterGuid;

        Revit.Set("RC Environment (default)", "strong");

        Assert.Equal(Seen.Pink, other.Colour());
    }
}
