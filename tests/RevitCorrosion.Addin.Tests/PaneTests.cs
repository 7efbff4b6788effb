using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Pane;

namespace RevitCorrosion.Addin.Tests;

/// <summary>The pane's view models, worked as its view works them. Without forces no loss is I, 2 % is II, 12 % is III and 30 % is IV.</summary>
public class PaneTests : InRevit
{
    private const string Three =
        "mark,survey_date,section_loss_pct\nK1,2026-01-01,0\nK2,2026-01-01,30\nK10,2026-01-01,12";

    private static PaneModel Pane => ConditionPane.Current!.Session.Model;

    private static MemberForm Form => Pane.Form;

    private static IEnumerable<string> Marks => Pane.List.Rows.Select(row => row.Mark);

    [Fact]
    public void It_counts_sorts_filters_and_searches_without_changing_the_model()
    {
        Open(Three, assess: false);

        Assert.Equal(
            ["I: 1", "II: 0", "III: 1", "IV: 1", "?: 0", "–: 0"],
            Pane.List.Counts.Select(count => count.Caption)
        );
        Assert.Equal(["K2", "K10", "K1"], Marks);
        Assert.Equal((1, true), (Document.UndoList.Count, Pane.HasOtherColours));
        Pane.List.SortByMark.Execute();
        Assert.Equal(["K1", "K2", "K10"], Marks);
        Pane.List.SortByMark.Execute();
        Pane.List.Search = "к1 ground";
        Assert.Equal(["K10", "K1"], Marks);
        Pane.List.Counts[2].IsChosen = true;
        Assert.Equal(["K10"], Marks);
        Pane.List.ClearFilters.Execute();
        Assert.Equal("3 of 3", Pane.List.Shown);

        Press(Pane.Assess);
        Assert.False(Pane.HasOtherColours);
    }

    [Fact]
    public void It_selects_zooms_and_isolates_and_follows_Revits_selection()
    {
        var columns = Open(Three);
        var ui = Revit.App.ActiveUIDocument;

        Pane.List.Pick([Pane.List.Rows[0]]);
        Press(Pane.Zoom);
        Press(Pane.Isolate);
        Assert.All([ui.Selection.GetElementIds(), ui.Shown, ui.ActiveView.Isolated], ids =>
            Assert.Equal([columns[1].Id], ids)
        );

        Select(columns[2]);
        Press(Pane.Isolate);
        Assert.Equal(("K10", "III limited"), (Pane.List.Selected.Single().Mark, Form.Card.Category));
        Assert.Equal([columns[2].Id], ui.ActiveView.Isolated);
        Press(Pane.EndIsolation);
        Assert.False(ui.ActiveView.IsTemporaryHideIsolateActive());
    }

    [Fact]
    public void A_list_box_that_drops_its_selection_while_it_is_refilled_does_not_clear_Revits()
    {
        var columns = Open(Three);
        Select(columns[0]);
        Pane.List.PropertyChanged += (_, _) => Pane.List.Pick([]);

        Pane.List.Search = "K2";
        Revit.Idle();

        Assert.Equal([columns[0].Id], Revit.App.ActiveUIDocument.Selection.GetElementIds());
    }

    [Fact]
    public void An_edit_recolours_its_member_alone_in_one_undo_step_and_the_pane_follows_the_undo()
    {
        var columns = Open(Three);
        Select(columns[0]);
        var (before, steps) = (Document.Snapshot(), Document.UndoList.Count);

        Apply("section_loss_pct=2,5");

        Assert.Equal(
            (Seen.Yellow, 2.5, "II serviceable"),
            (columns[0].Colour(), columns[0].Number(Fields.SectionLoss), Form.Card.Category)
        );
        Assert.Equal((steps + 1, false), (Document.UndoList.Count, Form.IsDirty));
        Assert.Equal([columns[0].Id], Document.UndoList[^1].Touched);
        Document.Undo();
        Revit.Idle();
        Assert.Equal(
            (before, "I normative", "0"),
            (Document.Snapshot(), Form.Card.Category, Editor("section_loss_pct").Typed)
        );
    }

    [Fact]
    public void The_form_has_the_fields_of_its_material_with_units_and_drop_downs()
    {
        var concrete = Model.Column("RC1", Model.Concrete, "B25", x: -6000);
        var steel = Open(Three)[0];
        Form.ShowsAll = true;
        HashSet<string> Offered(params Element[] members)
        {
            Select(members);
            return
            [
                .. Form
                    .Pages.ToList()
                    .SelectMany(page =>
                    {
                        Form.Page = page;
                        return Form.Editors.Select(editor => editor.Key);
                    }),
            ];
        }

        var (ofSteel, ofConcrete, ofBoth) = (Offered(steel), Offered(concrete), Offered(steel, concrete));

        Assert.Equal(
            Parameters.MemberParameters.Inputs.Select(input => input.Key).Order(),
            ofSteel.Union(ofConcrete).Order()
        );
        Assert.Equal(ofSteel.Intersect(ofConcrete).Order(), ofBoth.Order());
        Assert.Equal(
            (true, false, false, true),
            (
                ofSteel.Contains("web_thickness_mm"),
                ofSteel.Contains("bars"),
                ofConcrete.Contains("ry_mpa"),
                ofConcrete.Contains("cover_mm")
            )
        );
        Assert.All(FieldMaterials.Steel.Concat(FieldMaterials.Concrete), key => Assert.NotNull(Fields.ByKey(key)));
        Select(steel);
        Turn("Member");
        Assert.Equal(
            ("m", "model: 4", true),
            (Editor("length_m").Unit, Editor("length_m").Hint, Editor("sway").IsChoice)
        );
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Russian)]
    public void Every_choice_of_every_field_comes_back_as_it_was_picked(Language language) =>
        Assert.All(
            Fields.Inputs.SelectMany(field => field.Choices.Select((choice, index) => (field, choice.Key, index))),
            each =>
            {
                var editor = new FieldEditor(each.field, null, language);
                if (editor.IsChoice)
                {
                    editor.Chosen = editor.Options[each.index + 1];
                }
                else
                {
                    editor.Ticks[each.index].IsTicked = true;
                }

                Assert.Equal((each.Key, ""), (editor.Value, editor.Error));
                Assert.Equal(editor.Typed, new FieldEditor(each.field, each.Key, language).Typed);
            }
        );

    [Fact]
    public void Empty_is_not_measured_and_a_bad_value_cannot_be_applied()
    {
        var column = Open(Three)[1];
        Select(column);

        Editor("section_loss_pct").Typed = "130";
        Assert.Equal((false, true), (Form.CanApply, Editor("section_loss_pct").Error.Contains("100")));
        Apply("section_loss_pct=");
        Revit.Assess();

        Assert.Equal(Seen.Grey, column.Colour());
    }

    [Fact]
    public void Spots_and_surveys_are_added_edited_and_withdrawn_one_by_one()
    {
        var column = Open(Three)[0];
        Select(column);

        Turn("+ Another spot");
        Apply("section_loss_pct=30");
        Assert.Equal((Seen.Red, "more spots: 1"), (column.Colour(), column.StoredRows()));
        Turn("Section loss 30");
        Apply("section_loss_pct=12");
        Assert.Equal(Seen.Orange, column.Colour());

        Turn("+ New survey");
        Apply("section_loss_pct=40");
        Assert.Equal(
            (Seen.Red, 40, "earlier surveys: 1"),
            (column.Colour(), column.Number(Fields.SectionLoss), column.StoredRows())
        );
        Press(Form.WithdrawSurvey);
        Assert.Equal(Seen.Orange, column.Colour());

        Turn("Section loss 12");
        Press(Form.Withdraw);
        Assert.Equal(Seen.Green, column.Colour());
        Document.Writes = 0;
        Revit.Assess();
        Assert.Equal(0, Document.Writes);
    }

    [Fact]
    public void Combinations_are_added_edited_and_withdrawn_one_by_one()
    {
        // The column's 12 280 mm² yield at about 2 900 kN.
        var column = Open(Three)[0];
        Select(column);
        Turn("Member");
        Apply("sway=does not sway | role=column");

        Turn("+ New combination");
        Apply("n_kn=500");
        Turn("+ New combination");
        Apply("n_kn=6000");
        Assert.Equal(Seen.Red, column.Colour());

        Turn("6000");
        Apply("n_kn=1000");
        var heavier = column.Number(Fields.Utilisation)!.Value;
        Turn("1000");
        Press(Form.Withdraw);
        Near.Percent(heavier / 2, column.Number(Fields.Utilisation), 0.1);
    }

    [Fact]
    public void With_several_selected_one_entry_goes_to_all_and_what_differs_stays()
    {
        var columns = Open("mark,section_loss_pct,year_built\nK1,0,1970\nK2,0,1990");
        Select(columns);
        Turn("Member");
        Assert.Equal("varies", Editor("year_built").Hint);
        Apply("mu_x=2");
        Turn("+ New survey");
        Apply("survey_date=2027-03-01 | section_loss_pct=12");

        Assert.All(columns, column => Assert.Equal((Seen.Orange, 2), (column.Colour(), column.Number(Fields.MuX))));
        Assert.Equal(
            [1970, 1990],
            columns.Select(column => column.get_Parameter(Fields.YearBuilt.ParameterGuid).AsInteger())
        );
        Turn("Member");
        Editor("year_built").Clear.Execute();
        Press(Form.Apply);
        Assert.All(columns, column =>
            Assert.Equal(0, column.get_Parameter(Fields.YearBuilt.ParameterGuid).AsInteger())
        );
    }

    [Fact]
    public void A_question_is_answered_for_the_whole_survey_in_one_undo_step()
    {
        var columns = Open("mark,corrosion_depth_mm,n_kn,role\nK1,0,2100,column\nK2,0,2100,column\nK3,0,10,column");
        var question = Pane.Questions.Single(row => row.Question.Field == Fields.Sway);
        var before = Document.Snapshot();
        Press(question.Select);
        Assert.Equal((2, 2), (Pane.List.Rows.Count, Revit.App.ActiveUIDocument.Selection.GetElementIds().Count));

        question.Editor.Chosen = question.Editor.Options.Single(option => option.Value == "none");
        Press(question.Answer);

        Assert.DoesNotContain(Pane.Questions, row => row.Question.Field == Fields.Sway);
        Assert.Equal((Seen.Green, false), (columns[0].Colour(), Pane.IsOutdated));
        Document.Undo();
        Assert.Equal((before, true), (Document.Snapshot(), Pane.IsOutdated));
    }

    [Fact]
    public void Any_field_that_can_be_a_default_can_be_answered_for_the_whole_survey()
    {
        Open("mark,section_loss_pct\nK1,0");
        var actions = new PaneActions(request => request(new(Revit.App.ActiveUIDocument, Language.English)), _ => { });

        Assert.All(Fields.Inputs.Where(field => field.CanBeDefault), field =>
        {
            var number = FieldText.Format(Math.Min(field.Max, Math.Max(field.Min, 1)));
            var value = field.Type switch
            {
                FieldType.Choice or FieldType.ChoiceList => field.Choices[0].Key,
                FieldType.NumberList => $"{number}; {number}; {number}",
                _ => number,
            };
            actions.Answer(field, value);
            Assert.Equal(value, FieldText.Format(Parameters.SurveySettings.Read(Document).Defaults.Value(field)!));
        });
    }

    [Fact]
    public void The_settings_offer_phases_and_links_and_a_bad_one_changes_nothing()
    {
        Model.Phase("Existing");
        var annex = new Building(Revit.App.Application);
        annex.Column("L1", x: -9000);
        Model.Link(annex);
        Open(Three);
        var before = Document.Snapshot();
        Assert.Equal(["—", "Existing"], Pane.Settings.Editors[0].Options.Select(option => option.Caption));

        var limit = Pane.Settings.Editors.Single(editor => editor.Key == "emergency_utilisation");
        limit.Typed = "9";
        Pane.Settings.Links.Single().IsTicked = false;
        Press(Pane.Settings.Apply);
        Assert.Equal((before, true), (Document.Snapshot(), Pane.Message.Contains("between 1 and 2")));

        limit.Clear.Execute();
        Press(Pane.Settings.Apply);
        Assert.Equal((3, false), (Pane.List.Rows.Count, Pane.Settings.Links.Single().IsTicked));
    }

    [Fact]
    public void A_linked_member_is_selected_zoomed_to_and_edited()
    {
        var annex = new Building(Revit.App.Application);
        var column = annex.Column("L1");
        Model.Link(annex, x: 30000);
        Open("mark,section_loss_pct\nK1,0");
        var ui = Revit.App.ActiveUIDocument;

        Pane.List.Pick(Pane.List.Rows.Where(row => row.Mark == "L1"));
        Press(Pane.Zoom);
        Apply("section_loss_pct=30");

        Assert.Equal(
            (column.Id, "IV emergency"),
            (ui.Selection.GetReferences().Single().LinkedElementId, Form.Card.Category)
        );
        Assert.InRange(ui.GetOpenUIViews()[0].Zoomed.MinimumPoint.X, Building.Feet(27000), Building.Feet(30000));
        Document.Undo();
        Revit.Idle();
        Assert.Equal("not surveyed", Form.Card.Category);
    }

    [Fact]
    public void What_is_typed_survives_a_click_in_the_model_and_a_colleagues_hold()
    {
        var columns = Open(Three);
        Select(columns[1]);
        Editor("section_loss_pct").Typed = "0";
        Select(columns[0]);
        Assert.True(Form.IsLeftBehind);
        (Document.IsWorkshared, columns[1].Owner) = (true, "olga");

        Press(Form.Apply);
        Assert.Equal(
            (true, true, "IV"),
            (Pane.Message.Contains("owned by olga"), Form.IsDirty, Pane.List.Rows[0].Numeral)
        );

        columns[1].Owner = null;
        Press(Form.Apply);
        Assert.Equal((Seen.Green, false), (columns[1].Colour(), Form.IsLeftBehind));
        Assert.StartsWith("K1,", Form.Card.Title);
    }

    [Fact]
    public void It_follows_Properties_and_says_when_it_cannot_follow()
    {
        var columns = Open(Three);
        Revit.Type(columns[0], "section_loss_pct=40");
        Revit.Idle();
        Assert.Equal((2, true), (Pane.List.Counts[3].Count, Pane.HasOtherColours));

        Revit.Edit(() => Model.Steel.Name = "Other");
        Assert.True(Pane.IsOutdated);
        Press(Pane.Refresh);
        Assert.False(Pane.IsOutdated);
    }

    [Fact]
    public void Another_document_empties_it_and_drops_what_was_waiting()
    {
        Select(Open(Three)[0]);
        var before = Model.Document.Snapshot();
        Editor("section_loss_pct").Typed = "40";
        Form.Apply.Execute();

        Revit.Open(new(Revit.App.Application));
        Revit.Idle();

        Assert.Equal(
            (true, 0, false, before),
            (Pane.IsEmpty, Pane.List.Rows.Count, Form.HasMembers, Model.Document.Snapshot())
        );
    }

    [Fact]
    public void It_speaks_Russian_and_follows_the_theme()
    {
        Revit.App.Application.Language = LanguageType.Russian;
        var revit = Revit.StartAddin();
        var column = Model.Column("K1");
        Revit.Run<PaneCommand>();
        Select(column);
        Apply("corrosion_depth_mm=0,25");

        Assert.Equal(
            ("0,25", "мм", "Применить"),
            (Editor("corrosion_depth_mm").Typed, Editor("corrosion_depth_mm").Unit, Form.ApplyCaption)
        );
        Assert.All(typeof(PaneWords).GetProperties(), word =>
            Assert.Matches("[а-я]", (string)word.GetValue(Pane.Words)!)
        );
        UIThemeManager.CurrentTheme = UITheme.Dark;
        revit.Raise(new Autodesk.Revit.UI.Events.ThemeChangedEventArgs());
        Assert.True(Pane.IsDark);
    }

    [Fact]
    public void Where_the_pane_cannot_be_registered_the_commands_still_work()
    {
        var revit = Revit.StartAddin();
        UpdaterRegistry.Registered.Clear();
        Revit.ExpectsErrors = true;

        Assert.Equal(Result.Succeeded, new Startup().OnStartup(revit));

        Assert.Equal(Seen.Red, Assessed("section_loss_pct=30").Colour());
        Revit.Run<PaneCommand>();
        Assert.Contains("the other commands work without it", Revit.Said);
    }

    private static FieldEditor Editor(string key) => Form.Editors.Single(editor => editor.Key == key);

    private static void Turn(string title) =>
        Form.Page = Form.Pages.First(page => page.Title.Contains(title, StringComparison.Ordinal));

    /// <summary>A column for each mark of the survey, and the pane open on them.</summary>
    private Element[] Open(string survey, bool assess = true)
    {
        Revit.StartAddin();
        Element[] columns =
        [
            .. survey.Split('\n').Skip(1).Select((row, i) => Model.Column(row.Split(',')[0], x: 6000 * i)),
        ];
        Revit.Import(survey);
        if (assess)
        {
            Revit.Assess();
        }

        Revit.Run<PaneCommand>();
        return columns;
    }

    private void Select(params Element[] members)
    {
        Revit.Select(members);
        Revit.Idle();
    }

    private void Press(Click button)
    {
        button.Execute();
        Revit.Idle();
    }

    private void Apply(string cells)
    {
        foreach (var cell in cells.Split('|').Select(cell => cell.Split('=', StringSplitOptions.TrimEntries)))
        {
            Editor(cell[0]).Typed = cell[1];
        }

        Press(Form.Apply);
        Assert.Equal("", Pane.Message);
    }
}
