using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Tests;

public class ColourTests : InRevit
{
    [Fact]
    public void Colours_win_over_the_users_filters_and_clearing_restores_the_view_exactly()
    {
        var column = Assessed("section_loss_pct=30");
        var view = Revit.App.ActiveUIDocument.ActiveView = Model.Plan;
        Revit.Edit(() =>
        {
            foreach (var name in new[] { "Off", "Existing" })
            {
                var filter = SelectionFilterElement.Create(Document, name);
                filter.SetElementIds([column.Id]);
                view.AddFilter(filter.Id);
                view.SetFilterOverrides(
                    filter.Id,
                    Views.ColourFilters.Paint(new(0, 255, 0), Views.Fixtures.SolidFill(Document))
                );
                view.SetIsFilterEnabled(filter.Id, name != "Off");
                view.SetFilterVisibility(filter.Id, name != "Off");
            }
        });
        var before = view.Describe();

        Revit.Run<ColourCommand>("Utilisation");
        Revit.Run<ColourCommand>("Category");
        Assert.Equal(Seen.Red, column.Colour(view));
        Revit.Run<ClearColoursCommand>("The active view");

        Assert.Equal((before, "#00FF00", Seen.Red), (view.Describe(), column.Colour(view), column.Colour()));
    }

    [Fact]
    public void Clearing_all_views_takes_off_every_filter()
    {
        Assessed("section_loss_pct=30");
        Revit.App.ActiveUIDocument.ActiveView = Model.Plan;
        Revit.Run<ColourCommand>("Category");

        Revit.Run<ClearColoursCommand>("All coloured views: 2");

        Assert.DoesNotContain(Document.Elements.OfType<View>(), view =>
            view.AreGraphicsOverridesAllowed() && view.GetFilters().Count > 0
        );
    }

    // In tension the utilisation is N / (12 280 mm² · Ry), and Ry is about 230 MPa.
    [Theory]
    [InlineData("Utilisation", "section_loss_pct=0 | n_kn=-800", "#C6DBEF")]
    [InlineData("Utilisation", "section_loss_pct=0 | n_kn=-2000 | role=chord", "#6BAED6")]
    [InlineData("Utilisation", "section_loss_pct=0 | n_kn=-6000", "#5A0032")]
    [InlineData("Utilisation", "section_loss_pct=0", Seen.BlueGrey)]
    [InlineData("Utilisation", "section_loss_pct=30 | n_kn=-10", Seen.Orange)]
    [InlineData("Utilisation", "n_kn=-10", Seen.Grey)]
    [InlineData("Section loss", "section_loss_pct=0", "#C6DBEF")]
    [InlineData("Section loss", "section_loss_pct=20", "#9E1E8C")]
    [InlineData("Section loss", "section_loss_pct=0 | n_kn=-6000", Seen.Orange)]
    public void Utilisation_and_loss_have_bands_in_which_no_unsafe_member_looks_mild(
        string scale,
        string cells,
        string colour
    )
    {
        var column = Assessed(cells);

        Revit.Run<ColourCommand>(scale);

        Assert.Equal(colour, column.Colour());
    }

    [Fact]
    public void The_forecast_colours_a_year_and_leaves_todays_category_alone()
    {
        // Nearly 3 % in the last two years passes the 25 % that makes category IV well within fifty.
        var (rusting, unknown) = (Model.Column("K1"), Model.Column("K2"));
        Revit.Import(
            "mark,year_built,survey_date,section_loss_pct\nK1,2020,2024-01-01,0.5\nK1,2020,2026-01-01,3\nK2,,2026-01-01,1"
        );
        Revit.Set("RC Forecast year", "2080");

        Revit.Run<ColourCommand>("Forecast", "2080");

        Assert.Equal(
            ("II: serviceable", Seen.Red, Seen.BlueGrey),
            (rusting.Words(Fields.Category), rusting.Colour(Model.Plan), unknown.Colour(Model.Plan))
        );
        Assert.Contains("An estimate for the end of 2080", Revit.Said);
        Revit.Assess();
        Assert.Equal((Seen.Red, Seen.Yellow), (rusting.Colour(Model.Plan), rusting.Colour()));
    }

    [Fact]
    public void A_template_that_controls_filters_is_named_and_one_that_does_not_is_no_obstacle()
    {
        var column = Assessed("section_loss_pct=0");
        var template = Model.Add(new View { IsTemplate = true }, "Office plan");
        Revit.Edit(() => Model.Plan.ViewTemplateId = template.Id);
        Revit.App.ActiveUIDocument.ActiveView = Model.Plan;

        Assert.Equal(Result.Cancelled, Revit.Run<ColourCommand>("Category"));
        Assert.Contains("“Office plan” controls the filters of “Plan”", Revit.Said);

        template.ControlsFilters = false;
        Revit.Run<ColourCommand>("Category");
        Assert.Equal(Seen.Green, column.Colour(Model.Plan));
    }

    [Fact]
    public void A_schedule_cannot_be_coloured()
    {
        Revit.Run<PrepareCommand>();

        Revit.Run<ColourCommand>("Category");

        Assert.Contains("does not show the model", Revit.Said);
    }

    [Fact]
    public void A_members_own_override_that_hides_its_colour_is_pointed_out()
    {
        var column = Assessed("section_loss_pct=30");
        Revit.Edit(() =>
            Revit.App.ActiveUIDocument.ActiveView.SetElementOverrides(
                column.Id,
                new OverrideGraphicSettings().SetSurfaceForegroundPatternColor(new(0, 255, 0))
            )
        );

        Revit.Assess();

        Assert.Contains("own graphic override hides their colour in this view: 1", Revit.Said);
    }

    [Fact]
    public void A_filter_that_has_lost_its_rule_is_mended()
    {
        var column = Assessed("section_loss_pct=30");
        Revit.Edit(
            Document
                .Elements.OfType<ParameterFilterElement>()
                .Single(filter => filter.Name == "RC I normative")
                .ClearRules
        );
        Assert.Equal(Seen.Green, column.Colour());

        Revit.Assess();

        Assert.Equal(Seen.Red, column.Colour());
    }

    [Fact]
    public void The_view_on_screen_is_meant_while_the_Project_Browser_has_the_focus()
    {
        var column = Assessed("section_loss_pct=30");
        Revit.App.ActiveUIDocument.ActiveView = Model.Plan;
        Revit.App.ActiveUIDocument.Browser = Model.Add(new View { ViewType = ViewType.ProjectBrowser }, "Project View");

        Assert.Equal(Result.Succeeded, Revit.Run<AssessCommand>("The active view"));
        Revit.App.ActiveUIDocument.ActiveView = Model.Plan;
        Revit.Run<ColourCommand>("Category");
        Assert.Equal(Seen.Red, column.Colour(Model.Plan));

        Revit.Run<ClearColoursCommand>("The active view");
        Assert.Null(column.Colour(Model.Plan));
    }
}
