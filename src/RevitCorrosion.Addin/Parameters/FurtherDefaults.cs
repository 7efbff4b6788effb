namespace RevitCorrosion.Addin.Parameters;

/// <summary>One setting that holds the survey-wide value of any field without a setting of its own.</summary>
internal static class FurtherDefaults
{
    public static readonly SharedParameter Parameter = SharedParameter.Setting(
        51,
        "further_defaults",
        new("Further defaults", "Прочие значения по умолчанию"),
        new(
            "For members that give none, by the fields' keys and between bars: mu_x=2 | a_mm=40.",
            "Для элементов, у которых значение не задано; по ключам полей, через черту: mu_x=2 | a_mm=40."
        )
    );

    public static SurveyRow Read(Element project)
    {
        var row = SurveyRow.Empty;
        foreach (var cell in ModelSettings.ListIn(Parameter, project.Document))
        {
            if (FieldOf(cell) is not { CanBeDefault: true } field)
            {
                throw SurveySettings.Wrong(Parameter, NotADefault(cell));
            }

            row = FieldText.TryParse(field, cell.Substring(cell.IndexOf('=') + 1), out var value, out var error)
                ? row.With(field, value)
                : throw SurveySettings.Wrong(Parameter, Text.Of($"{field.Key}: {error}"));
        }

        return row;
    }

    /// <summary>The setting's text with one field's value replaced.</summary>
    public static string? With(Document document, Field field, string value) =>
        ModelSettings.Joined(
            ModelSettings
                .ListIn(Parameter, document)
                .Where(cell => FieldOf(cell) != field)
                .Append($"{field.Key}={value}")
        );

    private static Field? FieldOf(string cell) => cell.Split('=') is [var key, _, ..] ? Fields.ByKey(key.Trim()) : null;

    private static Text NotADefault(string cell) =>
        Text.Of(
            $"“{cell}” is not key=value for a field that can hold for the whole survey.",
            $"«{cell}» не является записью ключ=значение для поля, которое можно задать для всего обследования."
        );
}
