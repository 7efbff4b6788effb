using System.Globalization;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports.Tests;

public class HtmlReportTests
{
    [Fact]
    public void The_first_screen_counts_every_state_and_names_what_has_no_category()
    {
        var page = Example.Page(Example.Survey, new() { Building = "Shop 2" });
        Assert.All(Categories.All, category => Assert.Contains($"<b>1</b><span>{category.Name()}</span>", page));
        Assert.Contains("<h1>Shop 2</h1>", page);
        Assert.Contains("Members in emergency condition: 1.", page);
        Assert.Contains("Inspected but not assessed: 1 (Timber).", page);
        Assert.Contains("Not surveyed: 1 (Unseen).", page);
    }

    [Fact]
    public void A_survey_with_nothing_assessed_does_not_sound_safe() =>
        Assert.Contains(
            "class='warning'>No member could be given a category.",
            Example.Page(Example.Assess("mark=K1 | kind=beam"))
        );

    [Fact]
    public void A_member_has_its_drawing_plots_every_step_and_its_assumptions()
    {
        var member = Example.Survey.Members.Single(result => result.Mark == "Crushed");
        var explained = Assessor.Explain(member.Survey, Example.Options);
        var chapter = Example.Chapter(Example.Page(Example.Survey), 0);
        Assert.Equal(explained.Plots.Count + 1, chapter.Split("<svg").Length - 1);
        Assert.Contains("weakened layer", chapter);
        Assert.Equal(
            explained.Checks.Sum(check => check.Steps.Count),
            chapter.Split("<table class='steps'>").Skip(1).Sum(table => table.Split("=\u00A0<b>").Length - 1)
        );
        Assert.All(explained.Assumptions.Append(explained.Verdict.Reason), text =>
            Assert.Contains(text.ToString(), System.Net.WebUtility.HtmlDecode(chapter).Replace('\u00A0', ' '))
        );
    }

    [Theory]
    [InlineData(
        Language.English,
        "λ̄_uw = min(1.3 + 0.15·λ̄_x², EI) = min(1.3 + 0.15·2.5², −4·10⁻⁴)\u00A0=\u00A02.238\u00A0MPa",
        "‡ reconstructed"
    )]
    [InlineData(
        Language.Russian,
        "λ̄_uw = min(1,3 + 0,15·λ̄_x²; EI) = min(1,3 + 0,15·2,5²; −4·10⁻⁴)\u00A0=\u00A02,238\u00A0МПа",
        "‡ восстановлено"
    )]
    public void A_step_reads_as_formula_numbers_and_result_with_its_mark(
        Language language,
        string expected,
        string mark
    )
    {
        var step = new Step(
            "λ̄uw",
            "min(1.3 + 0.15·λ̄x², EI)",
            Text.Of($"min(1.3 + 0.15·{2.5}², {-0.0004})"),
            2.2376,
            Unit.Megapascal,
            null,
            Provenance.Reconstructed
        );
        var line = FormulaText.Of([step], new(language)).Lines.Single();
        Assert.Equal(
            (expected, mark),
            (string.Concat(line.Formula.Select(run => run.IsSubscript ? "_" + run.Text : run.Text)), line.Mark)
        );
    }

    [Theory]
    [InlineData(0.996, "1.00", false)]
    [InlineData(1.0001, "1.001", true)]
    [InlineData(Check.Exhausted, "exhausted", true)]
    public void A_failed_check_never_reads_as_one(double utilisation, string text, bool fails) =>
        Assert.Equal(new Entry(text) { Fails = fails }, new Phrases(Language.English).Utilisation(utilisation));

    [Fact]
    public void What_a_user_typed_stays_text()
    {
        const string Mark = "</script><img src=x onerror='a'><!--\\\u0001";
        var page = Example.Page(
            Example.Assess(
                $"mark={Mark} | level={Mark} | note={Mark} | combination={Mark} | photo={Mark} | {Example.Steel} | corrosion_depth_mm=1 | n_kn=2500"
            ),
            new() { Building = Mark }
        );
        Assert.DoesNotContain("<img", page);
        Assert.DoesNotContain("<!--", page);
        Assert.Equal(Mark, Example.Data(page).GetProperty("texts")[0].GetString());
    }

    [Fact]
    public void The_limits_in_force_are_printed() =>
        Assert.Contains(
            "коэффициент использования ≤\u00A01,15",
            Example.Page(
                Example.Survey with
                {
                    Options = new() { Limits = new() { EmergencyUtilisation = 1.15 } },
                },
                new() { Language = Language.Russian }
            )
        );

    [Fact]
    public void Only_the_worst_and_the_member_asked_for_are_explained_and_the_page_says_so()
    {
        var page = Example.Page(Example.Survey, new() { MaxExplained = 1, OpenFirst = Example.Survey.Members[0] });
        var open = Example.Data(page).GetProperty("open").GetInt32();
        Assert.Contains("<h2>Sound", Example.Chapter(page, open));
        Assert.Equal(
            [0, open],
            Enumerable.Range(0, 6).Where(index => Example.Chapter(page, index).Contains("class='steps'"))
        );
        Assert.Contains("left out for size", Example.Chapter(page, 1));
        Assert.Contains("the worst 2 of 5 surveyed members", page);
    }

    [Fact]
    public void A_forecast_is_an_estimate_with_its_range_and_sets_the_years_of_the_slider()
    {
        // 12.5 and 30.5 years from March 2025 fall in 2037 and 2055.
        var forecast = new MemberForecast(
            new(2025, 3, 14),
            new(12.5, 8.2, 19.9),
            new(30.5, 21, null),
            new("A law.", "Закон.")
        );
        var page = Example.Page(
            Example.Survey with
            {
                Members = [Example.Survey.Members[1] with { Forecast = forecast }],
            }
        );
        Assert.Equal("[2037,2055]", Example.Data(page).GetProperty("members")[0][2].GetRawText());
        Assert.All(["Forecast (an estimate)", "12 (8–19)", "30 (from\u00A021)"], text =>
            Assert.Contains(text, Example.Chapter(page, 0))
        );
    }

    [Fact]
    public void Plots_of_the_building_are_drawn_whatever_their_numbers()
    {
        Plot Of(string title, params Core.Sections.Point2[] points) =>
            new(
                title,
                Text.Verbatim(title),
                Text.Verbatim("x"),
                Text.Verbatim("y"),
                [new(Text.Verbatim("s"), SeriesStyle.Sound, points)]
            );
        var page = Example.Page(
            Example.Assess(),
            new()
            {
                Plots = [Of("Flat", new(0, 5), new(1, 5), new(2, double.NaN)), Of("Point", [new(0, 0)]), Of("Empty")],
                Assumptions = [Text.Verbatim("Rigid joints.")],
            }
        );
        Assert.Contains("<li>Rigid joints.</li>", page);
        Assert.Equal(["Flat", "Point"], page.Split("<figcaption>").Skip(1).Select(caption => caption.Split('<')[0]));
        Assert.DoesNotContain("NaN", page);
    }

    [Fact]
    public void Every_output_is_the_same_in_any_locale()
    {
        Action<Report, Stream>[] writers = [HtmlReport.Write, DocxReport.Write, ResultsWorkbook.Write, BcfIssues.Write];
        var expected = writers.Select(write => Example.Bytes(write, Example.Survey)).ToList();
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("")
        {
            NumberFormat = new() { NumberDecimalSeparator = ",", NegativeSign = "−" },
        };
        try
        {
            Assert.Equal(expected, writers.Select(write => Example.Bytes(write, Example.Survey)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
