namespace RevitCorrosion.Sheets.Tests;

public class FieldTextTests
{
    // A tonne-force is 9.80665 kN by definition; Excel's serial 45730 is 14 March 2025.
    [Theory]
    [InlineData("n_kn", "1 250,5", "1250.5")]
    [InlineData("n_kn", "1\u00A0250\u202F000e-1", "125000")]
    [InlineData("n_kn", "−42,5", "-42.5")]
    [InlineData("n_kn", "– 42", "-42")]
    [InlineData("n_kn", "1,250.5", "1250.5")]
    [InlineData("n_kn", "1.250,5", "1250.5")]
    [InlineData("n_kn", "1.250", "1.25")]
    [InlineData("n_kn", "0,250", "0.25")]
    [InlineData("n_kn", "1,5E+03", "1500")]
    [InlineData("n_kn", "-0", "0")]
    [InlineData("n_kn", "100 тс", "980.665")]
    [InlineData("mx_knm", "10 тс·м", "98.0665")]
    [InlineData("mx_knm", "10 тсм", "98.0665")]
    [InlineData("mx_knm", "10 т*м", "98.0665")]
    [InlineData("mx_knm", "1000 т·см", "98.0665")]
    [InlineData("mx_knm", "500 kN.cm", "5")]
    [InlineData("ry_mpa", "2400 кгс/см²", "235.3596")]
    [InlineData("length_m", "6,000", "6")]
    [InlineData("length_m", "6000 мм", "6")]
    [InlineData("section_loss_pct", "12 %", "12")]
    [InlineData("corrosion_depth_mm", "\u200B,5", "0.5")]
    [InlineData("year_built", "1975 г.", "1975")]
    [InlineData("thickness_mm", "7,1; 6,8; 7,4", "7.1; 6.8; 7.4")]
    [InlineData("thickness_mm", "7,1, 6,8, 7,4 мм", "7.1; 6.8; 7.4")]
    [InlineData("thickness_mm", "7.1,6.8,7", "7.1; 6.8; 7")]
    [InlineData("thickness_mm", "7,1/6,8 7", "7.1; 6.8; 7")]
    [InlineData("survey_date", "14.03.2025", "2025-03-14")]
    [InlineData("survey_date", "14.3.25", "2025-03-14")]
    [InlineData("survey_date", "2025-03-14T10:30:00Z", "2025-03-14")]
    [InlineData("survey_date", "45730", "2025-03-14")]
    [InlineData("survey_date", "3/14/2025", "2025-03-14")]
    [InlineData("survey_date", "14 марта 2025 г.", "2025-03-14")]
    [InlineData("survey_date", "Mar 14, 2025", "2025-03-14")]
    [InlineData("kind", "КОЛОННА", "column")]
    [InlineData("environment", "Средне-агрессивная", "medium")]
    [InlineData("faces", "верх и низ", "top; bottom")]
    [InlineData("faces", "top left, top", "top; left")]
    [InlineData("defects", "1,5; Трещины вдоль арматуры, 1.10", "delamination; cracks-along-bars; bars-notched")]
    [InlineData("temperature_c", "−40 °С", "-40")]
    [InlineData("category_override", "III", "limited")]
    [InlineData("mark", "NA", "NA")]
    public void A_value_is_read_as_people_type_it(string key, string typed, string stored)
    {
        Assert.True(FieldText.TryParse(Fields.ByKey(key)!, typed, out var value, out var error), error?.ToString());
        Assert.Equal(stored, FieldText.Format(value!));
    }

    [Theory]
    [InlineData("")]
    [InlineData(" — ")]
    [InlineData("--")]
    [InlineData("н/д")]
    [InlineData("N/A")]
    public void A_dash_means_not_measured(string typed)
    {
        Assert.True(FieldText.TryParse(Fields.CorrosionDepth, typed, out var value, out _));
        Assert.Null(value);
    }

    [Theory]
    [InlineData("n_kn", "1,250", "1250 or 1.2500")]
    [InlineData("n_kn", "12 5", "expected a number")]
    [InlineData("n_kn", "NaN", "expected a number")]
    [InlineData("n_kn", "1e999", "expected a number")]
    [InlineData("n_kn", "5 mm", "expected a number")]
    [InlineData("corrosion_depth_mm", "12 %", "from 0 to 1000 mm")]
    [InlineData("corrosion_depth_mm", ">2", "from 0 to 1000 mm")]
    [InlineData("corrosion_depth_mm", "много", "from 0 to 1000 mm")]
    [InlineData("section_loss_pct", "120", "from 0 to 100 %")]
    [InlineData("thickness_mm", "7,1,6,8", "semicolons")]
    [InlineData("survey_date", "03/04/2025", "2025-04-03 or 2025-03-04")]
    [InlineData("survey_date", "31.02.2025", "expected a date")]
    [InlineData("survey_date", "2025", "expected a date")]
    [InlineData("faces", "top; front", "“front”")]
    public void What_is_wrong_or_ambiguous_is_refused_with_the_cause(string key, string typed, string cause)
    {
        Assert.False(FieldText.TryParse(Fields.ByKey(key)!, typed, out _, out var error));
        Assert.Contains(cause, error.ToString());
    }

    [Fact]
    public void Every_choice_reads_back_from_its_caption_in_either_language()
    {
        foreach (var field in Fields.Inputs.Where(field => field.Choices.Count > 0))
        {
            foreach (var language in Enum.GetValues<Language>())
            {
                object[] values =
                    field.Type == FieldType.Choice
                        ? [.. field.Choices.Select(choice => choice.Key)]
                        : [field.Choices.Select(choice => choice.Key).ToArray()];
                Assert.All(values, value =>
                    Assert.Equal(
                        value,
                        SurveyRow.Empty.WithText(field, FieldText.Display(field, value, language)).Value(field)
                    )
                );
            }
        }
    }

    [Fact]
    public void The_quick_path_for_plain_numbers_agrees_with_the_runtime_parser()
    {
        var random = new Random(1);
        for (var i = 0; i < 20_000; i++)
        {
            var number = Math.Round((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(7)), random.Next(12));
            Assert.Equal(number, SurveyRow.Empty.WithText(Fields.N, FieldText.Format(number)).Number(Fields.N));
        }
    }

    [Fact]
    public void No_jumble_of_signs_throws()
    {
        const string Signs = "0123456789 .,;-−+/eE%тсмkN:T'\n٣";
        var random = new Random(2);
        for (var i = 0; i < 30_000; i++)
        {
            var field = Fields.Inputs[random.Next(Fields.Inputs.Count)];
            var read = FieldText.TryParse(
                field,
                new string(random.GetItems(Signs.AsSpan(), random.Next(12))),
                out var value,
                out var error
            );
            Assert.True(
                read ? value is not double number || (number >= field.Min && number <= field.Max) : error is not null
            );
        }
    }
}
