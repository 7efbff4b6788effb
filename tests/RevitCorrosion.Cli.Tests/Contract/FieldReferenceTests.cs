using System.Text;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Wording;

namespace RevitCorrosion.Cli.Tests.Contract;

public class FieldReferenceTests
{
    [Theory]
    [InlineData("fields.md", Language.English)]
    [InlineData("fields.ru.md", Language.Russian)]
    public void The_field_reference_is_what_the_catalogue_gives(string name, Language language) =>
        Recorded.Equal(Path.Combine(Folders.Repository, "docs", name), Page(language));

    private static string Page(Language language)
    {
        string Say(string english, string russian) => new Text(english, russian).In(language);
        var page = new StringBuilder(
            Say(
                "# Survey fields\n\nA sheet's heading may be the key, either caption or another heading listed here. Each field is also a shared parameter in Revit.\nThis page is generated from the catalogue: see [architecture](architecture.md#promises).\n",
                "# Поля обследования\n\nЗаголовком столбца может быть ключ, название на любом из двух языков или другой указанный здесь заголовок. Каждому полю соответствует общий параметр Revit.\nСтраница создаётся по каталогу полей.\n"
            )
        );
        foreach (var group in Fields.All.GroupBy(field => field.Group))
        {
            page.Append("\n## ")
                .Append(Heading(group.Key).In(language))
                .Append("\n\n")
                .Append(
                    Say(
                        "| Key | Captions | Values | Meaning | Other headings |",
                        "| Ключ | Названия | Значения | Смысл | Другие заголовки |"
                    )
                )
                .Append("\n|---|---|---|---|---|\n");
            foreach (var field in group)
            {
                string[] cells =
                [
                    $"`{field.Key}`",
                    $"{field.Caption.In(Language.English)}<br>{field.Caption.In(Language.Russian)}",
                    Values(field, language),
                    field.Help.In(language),
                    string.Join(", ", field.Aliases),
                ];
                page.Append("| ")
                    .AppendJoin(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))
                    .Append(" |\n");
            }
        }

        return page.ToString();
    }

    private static string Values(Field field, Language language) =>
        field.Type switch
        {
            FieldType.Number => Text.Of($"{field.Min} … {field.Max} {field.Unit.Symbol()}").In(language).Trim(),
            FieldType.NumberList => Text.Of(
                    $"list, {field.Min} … {field.Max} {field.Unit.Symbol()}",
                    $"список, {field.Min} … {field.Max} {field.Unit.Symbol()}"
                )
                .In(language),
            FieldType.Date => new Text("date", "дата").In(language),
            FieldType.Text => new Text("text", "текст").In(language),
            _ => string.Join(
                "<br>",
                field.Choices.Select(choice =>
                    choice.Caption.In(language) is var caption && caption != choice.Key
                        ? $"`{choice.Key}` {caption}"
                        : $"`{choice.Key}`"
                )
            ),
        };

    private static Text Heading(FieldGroup group) =>
        group switch
        {
            FieldGroup.Identity => new("Identity", "Идентификация"),
            FieldGroup.Member => new("Member", "Элемент"),
            FieldGroup.Reinforcement => new("Reinforcement", "Армирование"),
            FieldGroup.Strength => new("Measured strengths and factors", "Фактическая прочность и коэффициенты"),
            FieldGroup.Inspection => new("Inspection", "Обследование"),
            FieldGroup.Forces => new("Forces", "Усилия"),
            FieldGroup.Impact => new("Impact", "Удар"),
            FieldGroup.Cold => new("Cold", "Хладостойкость"),
            FieldGroup.Decision => new("Engineer's decision", "Решение инженера"),
            _ => new("Results", "Результаты"),
        };
}
