using System.Reflection;
using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.Attributes;
using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Tests;

public class PrepareTests : InRevit
{
    [Theory]
    [InlineData(LanguageType.English_USA, "Corrosion", "^[ -~]+$")]
    [InlineData(LanguageType.Russian, "Коррозия", "[а-я]")]
    public void The_ribbon_has_a_button_for_every_command_in_Revits_language(
        LanguageType language,
        string tab,
        string letters
    )
    {
        Revit.App.Application.Language = language;

        var buttons = Revit.StartAddin().Tabs[tab].SelectMany(panel => panel.Items).Cast<PushButtonData>().ToList();

        var commands = typeof(SurveyCommand)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(SurveyCommand)))
            .ToList();
        Assert.Equal(
            commands.Select(type => type.FullName).Order(),
            buttons.Select(button => button.ClassName).Order()
        );
        Assert.All(commands, type =>
            Assert.Equal(TransactionMode.Manual, type.GetCustomAttribute<TransactionAttribute>(inherit: false)?.Mode)
        );
        Assert.All(buttons, button => Assert.Matches(letters, button.Text.Replace('\n', ' ') + button.ToolTip));
        Assert.True(Assert.Single(UpdaterRegistry.Registered).Value.IsOptional);
    }

    [Theory]
    [InlineData("Corrosion", 1)]
    [InlineData("Other", 20)]
    public void Where_Revit_refuses_another_tab_the_buttons_go_on_its_own(string taken, int tabs)
    {
        var revit = new UIControlledApplication();
        Enumerable.Range(0, tabs).ToList().ForEach(i => revit.CreateRibbonTab(taken + new string('.', i)));

        new RevitCorrosionApplication().OnStartup(revit);

        Assert.Equal(
            Ribbon.CommandButton.Panels.Sum(panel => panel.Buttons.Length),
            revit.Tabs["Add-Ins"].Sum(panel => panel.Items.Count)
        );
        Assert.Single(UpdaterRegistry.Registered);
    }

    [Fact]
    public void The_schedules_list_columns_and_beams_with_a_column_for_every_input()
    {
        Element[] members = [Model.Column("K1"), Model.Beam("B1")];
        Model.Add(new Element { Category = new(BuiltInCategory.OST_Walls) }, "Wall");

        Revit.Run<PrepareCommand>();

        var schedules = Document
            .Elements.OfType<ViewSchedule>()
            .ToDictionary(schedule => schedule.Name, schedule => schedule.Definition);
        Assert.All(schedules.Values, schedule => Assert.Equal(members, schedule.Rows));
        var editable = schedules
            .Values.SelectMany(schedule => schedule.Fields)
            .Select(field => Document.GetElement(field.ParameterId))
            .OfType<SharedParameterElement>()
            .Where(each => each.Options.UserModifiable);
        Assert.Equal(
            Fields
                .Inputs.Where(field => field.Group != FieldGroup.Identity)
                .Append(Fields.Kind)
                .Select(field => field.ParameterGuid)
                .Order(),
            editable.Select(each => each.GuidValue).Order()
        );
        var depth = Assert
            .Single(schedules["RC Inspection"].Fields, field => field.ColumnHeading == "Corrosion depth, mm")
            .GetFormatOptions();
        Assert.Equal((UnitTypeId.Millimeters, 0.01), (depth.GetUnitTypeId(), depth.Accuracy));
        Assert.Contains(schedules["RC Results"].Fields, field => field.ColumnHeading == "Utilisation");
    }

    [Fact]
    public void The_legend_pairs_each_category_with_its_colour()
    {
        Revit.Run<PrepareCommand>();

        var swatches = Document
            .Elements.SkipWhile(element => element is not ViewDrafting)
            .Where(element => element is FilledRegion or TextNote)
            .ToList();
        Assert.All(Categories.All, category =>
            Assert.Equal(
                category.Colour().Hex,
                (
                    (FilledRegionType)
                        Document.GetElement(
                            swatches[
                                swatches.FindIndex(each => (each as TextNote)?.Words == category.Label().ToString()) - 1
                            ].TypeId
                        )
                ).ForegroundPatternColor.ToString()
            )
        );
    }

    [Theory]
    [InlineData(null)]
    [InlineData(7)]
    public void The_users_shared_parameter_file_is_left_as_it_was(int? failAt)
    {
        var theirs = Path.Combine(Revit.Folder, "office.txt");
        File.WriteAllText(theirs, "# ours");
        (Revit.App.Application.SharedParametersFilename, Document.FailAtWrite, Revit.ExpectsErrors) = (
            theirs,
            failAt,
            true
        );

        Assert.Equal(failAt is null ? Result.Succeeded : Result.Cancelled, Revit.Run<PrepareCommand>());

        Assert.Equal((theirs, "# ours"), (Revit.App.Application.SharedParametersFilename, File.ReadAllText(theirs)));
    }

    [Fact]
    public void Renamed_views_are_found_again_and_the_users_own_names_are_left_alone()
    {
        var theirs = Model.Add(new View3D(), "RC Condition");
        Revit.Run<PrepareCommand>();
        var ours = Document.Elements.OfType<View3D>().Last();
        Assert.Equal("RC Condition (2)", ours.Name);
        Revit.Edit(() => ours.Name = "For the client");

        Revit.Run<PrepareCommand>();

        Assert.Equal(2, Document.Elements.OfType<View3D>().Count());
        Assert.Empty(theirs.GetFilters());
    }

    [Fact]
    public void A_default_view_template_does_not_capture_the_condition_view()
    {
        Document.Elements.OfType<ViewFamilyType>().First().DefaultTemplateId = Model
            .Add(new View { IsTemplate = true }, "Office 3D")
            .Id;

        Assert.Equal(Seen.Green, Assessed("corrosion_depth_mm=0").Colour());
    }

    [Fact]
    public void A_parameter_of_the_same_name_with_another_GUID_is_refused()
    {
        Bind(new("RC Corrosion depth", SpecTypeId.Length), BuiltInCategory.OST_StructuralColumns);
        var before = Document.Snapshot();

        Revit.Run<PrepareCommand>();

        Assert.Contains("“RC Corrosion depth” that is not RevitCorrosion's", Revit.Said);
        Assert.Equal(before, Document.Snapshot());
    }

    [Fact]
    public void A_binding_keeps_the_categories_that_the_user_gave_it()
    {
        var (wall, beam) = (
            Model.Add(new Element { Category = new(BuiltInCategory.OST_Walls) }, "Wall"),
            Model.Beam("B1")
        );
        Bind(new("RC Note", SpecTypeId.String.Text) { GUID = Fields.Note.ParameterGuid }, BuiltInCategory.OST_Walls);

        Revit.Run<PrepareCommand>();

        Assert.All(new[] { wall, beam }, element => Assert.NotNull(element.get_Parameter(Fields.Note.ParameterGuid)));
    }

    [Fact]
    public void A_parameter_that_was_removed_comes_back_with_its_readings()
    {
        var column = Assessed("section_loss_pct=30");
        Revit.Edit(() =>
            Document.ParameterBindings.Remove(column.get_Parameter(Fields.SectionLoss.ParameterGuid).Definition)
        );

        Revit.Assess();

        Assert.Equal((30, Seen.Red), (column.Number(Fields.SectionLoss), column.Colour()));
    }

    private void Bind(ExternalDefinitionCreationOptions options, BuiltInCategory category)
    {
        var categories = new CategorySet();
        categories.Insert(new(category));
        Revit.Edit(() =>
            Document.ParameterBindings.Insert(
                new ExternalDefinition(options),
                new InstanceBinding(categories),
                GroupTypeId.Data
            )
        );
    }
}
