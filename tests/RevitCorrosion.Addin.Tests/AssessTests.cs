using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Tests;

public class AssessTests : InRevit
{
    [Fact]
    public void Each_category_gets_its_parameter_its_colour_and_its_count()
    {
        // Without forces: no loss is I, up to 5 % is II, more is III, and over 25 % of the section is IV.
        (string Typed, string Category, string Colour)[] cases =
        [
            ("section_loss_pct=0", "I: normative", Seen.Green),
            ("section_loss_pct=2", "II: serviceable", Seen.Yellow),
            ("section_loss_pct=12", "III: limited", Seen.Orange),
            ("section_loss_pct=30", "IV: emergency", Seen.Red),
            ("section_loss_pct=0 | material=cheese", "?: not assessed", Seen.BlueGrey),
            ("note=out of reach", "–: not surveyed", Seen.Grey),
        ];
        var columns = cases.Select((_, i) => Model.Column($"K{i}")).ToList();
        Revit.Run<PrepareCommand>();
        columns.Zip(cases).ToList().ForEach(each => Revit.Type(each.First, each.Second.Typed));

        Assert.Equal(Result.Succeeded, Revit.Assess());

        Assert.Equal(
            cases.Select(each => (each.Category, each.Colour)),
            columns.Select(column => (column.Words(Fields.Category)!, column.Colour()!))
        );
        Assert.All(Categories.All, category => Assert.Contains($"{category.Label()}: 1", Revit.Said));
        Assert.Equal("RC Condition", Revit.App.ActiveUIDocument.ActiveView.Name);
    }

    [Fact]
    public void Typed_depth_and_force_reach_the_checks_in_their_units()
    {
        // 1 mm from every face leaves 2·298·14 + 270·8 = 10 504 of 12 280 mm². In tension, N / (A·Ry) with Ry typed as 240 MPa.
        var column = Assessed(
            FormattableString.Invariant(
                $"corrosion_depth_mm=1 | n_kn=-1000 | ry_mpa={240 * 304800.0} | environment=none"
            )
        );

        Near.Percent(100 * (1 - (10504 / 12280.0)), column.Number(Fields.AssessedLoss), 0.01);
        Near.Percent(1e6 / (10504 * 240), column.Number(Fields.Utilisation), 0.01);
        Near.Percent(10504 / 12280.0, column.Number(Fields.ResidualCapacity), 0.01);
        Assert.NotEmpty(column.Words(Fields.GoverningCheck)!);
        Assert.NotEmpty(column.Words(Fields.Reason)!);
    }

    [Fact]
    public void It_is_one_undo_step_even_in_a_model_that_was_never_prepared()
    {
        Model.Column("K1");
        var before = Document.Snapshot();

        Revit.Assess();

        Assert.Equal("RevitCorrosion: Assess", Assert.Single(Document.UndoList).GetName());
        Document.Undo();
        Assert.Equal(before, Document.Snapshot());
    }

    [Fact]
    public void A_second_run_writes_nothing_and_a_type_is_read_once_a_run()
    {
        Model.Column("K2");
        Assessed("corrosion_depth_mm=0.7 | n_kn=512.3 | year_built=1975 | faces=top, left");
        (Document.Writes, Model.Steel.SectionReads) = (0, 0);

        Revit.Assess();
        Assert.Equal(1, Model.Steel.SectionReads);
        Revit.Run<PrepareCommand>();

        Assert.Equal(0, Document.Writes);
    }

    [Fact]
    public void A_damaged_element_gets_a_reason_and_the_rest_go_on()
    {
        var (broken, sound) = (Model.Column("K1"), Model.Column("K2"));
        Revit.Import("mark,corrosion_depth_mm\nK1,0\nK2,0");
        (broken.Transform, Revit.ExpectsErrors) = (null, true);

        Revit.Assess();

        Assert.Equal((Seen.BlueGrey, Seen.Green), (broken.Colour(), sound.Colour()));
        Assert.Contains("Revit could not read this element", broken.Words(Fields.Reason));
    }

    [Theory]
    [InlineData("corrosion_depth_mm=0 | web_thickness_mm=thin", "“thin”")]
    [InlineData("corrosion_depth_mm=0 | mu_x=50", "Length factor")]
    [InlineData("corrosion_depth_mm=0 | survey_date=last spring", "last spring")]
    public void A_mistyped_value_stops_its_member_from_passing_and_stays_as_typed(string cells, string reason)
    {
        var column = Assessed(cells);
        Revit.Assess();

        Assert.Equal(Seen.BlueGrey, column.Colour());
        Assert.Contains(reason, column.Words(Fields.Reason));
    }

    [Fact]
    public void Minus_one_empties_a_reading_and_the_old_numbers_go_with_it()
    {
        var column = Assessed("corrosion_depth_mm=0 | n_kn=500");

        Revit.Type(column, "corrosion_depth_mm=-1");
        Revit.Assess();

        Assert.Equal(Seen.Grey, column.Colour());
        Assert.Null(column.Number(Fields.Utilisation));
    }

    [Theory]
    [InlineData("The selection")]
    [InlineData("The active view")]
    public void A_scope_leaves_the_other_members_alone(string scope)
    {
        var (inside, outside) = (Model.Column("K1"), Model.Column("K2"));
        Revit.Import("mark,corrosion_depth_mm\nK1,0\nK2,0");
        Revit.Select(inside);
        Revit.Edit(() => Model.Plan.HideElements([outside.Id]));

        Revit.Run<AssessCommand>(scope);

        Assert.Equal((Seen.Green, Seen.Grey), (inside.Colour(), outside.Colour()));
        Assert.Null(outside.Words(Fields.Category));
    }

    [Fact]
    public void The_calculation_runs_off_Revits_thread()
    {
        Model.Column("K1");
        var threads = new System.Collections.Concurrent.ConcurrentBag<int>();
        Revit.Watch = work =>
            work.Advanced += () => threads.Add(work.Stage == "Calculating" ? Environment.CurrentManagedThreadId : 0);

        Revit.Assess();

        Assert.NotEqual(Environment.CurrentManagedThreadId, Assert.Single(threads, thread => thread != 0));
    }

    [Fact]
    public void Settings_in_Project_Information_supply_the_grade_and_move_the_limits()
    {
        var column = Model.Column("K1", material: "Steel");
        Revit.Run<PrepareCommand>();
        Revit.Type(column, "section_loss_pct=8");
        Revit.Set("RC Default steel grade", "С245");
        Revit.Assess();
        Assert.Equal(Seen.Orange, column.Colour());

        Revit.Set("RC Limit of II without forces, loss %", "20,5");
        Revit.Assess();

        Assert.Equal(Seen.Yellow, column.Colour());
    }

    [Theory]
    [InlineData("RC Year built (default)", "long ago", "RC Year built (default)")]
    [InlineData("RC Limit of III, utilisation", "high", "RC Limit of III, utilisation")]
    [InlineData("RC Limit of III, utilisation", "9", "between 1 and 2")]
    public void A_bad_setting_is_named(string setting, string value, string said)
    {
        Assessed("corrosion_depth_mm=0");
        Revit.Set(setting, value);

        Assert.Equal(Result.Cancelled, Revit.Assess());
        Assert.Contains(said, Revit.Said);
    }

    [Fact]
    public void A_colleague_with_a_Russian_Revit_shares_the_same_views_and_colours()
    {
        var column = Assessed("section_loss_pct=12");
        var count = Document.Elements.Count();
        Revit.App.Application.Language = LanguageType.Russian;

        Revit.Run<PrepareCommand>();
        Revit.Assess();

        Assert.Equal(
            ("III: ограниченно-работоспособное", Seen.Orange),
            (column.Words(Fields.Category), column.Colour())
        );
        Assert.Contains("Оценено элементов: 1", Revit.Said);
        Assert.Equal(count, Document.Elements.Count());
    }

    [Fact]
    public void A_service_temperature_is_held_in_kelvins_as_Revit_holds_it()
    {
        var column = Model.Column("K1");

        Revit.Import("mark,temperature_c\nK1,-40");

        Assert.Equal(233.15, column.Number(Fields.Temperature)!.Value, 6);
    }
}
