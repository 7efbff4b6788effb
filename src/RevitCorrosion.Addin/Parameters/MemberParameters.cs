using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Parameters;

/// <summary>The parameters of columns and framing: one for each field of the catalogue, and a few that only Revit needs.</summary>
internal static class MemberParameters
{
    public static readonly SharedParameter Level = SharedParameter.For(Fields.Level) with { IsOutput = true };

    public static readonly SharedParameter Grid = SharedParameter.For(Fields.Grid) with { IsOutput = true };

    public static readonly SharedParameter Category = SharedParameter.For(Fields.Category);

    public static readonly SharedParameter StoredRows = new(
        "stored_rows",
        new("7c0f6d52-3b1e-4a57-9d0c-5e2a8f410001"),
        new("Stored data", "Сохранённые данные"),
        new(
            "What the model holds beyond these parameters. Member data shows it.",
            "Что хранится в модели помимо этих параметров. Просмотр — командой «Данные элемента»."
        )
    )
    {
        IsOutput = true,
    };

    public static readonly SharedParameter Forecast = new(
        "forecast_category",
        new("7c0f6d52-3b1e-4a57-9d0c-5e2a8f410002"),
        new("Forecast category", "Прогноз категории"),
        new(
            "An estimate for the year last chosen under Colour.",
            "Оценка на год, последним выбранный в команде «Раскрасить»."
        )
    )
    {
        IsOutput = true,
    };

    /// <summary>The colour bands and the fingerprint of the inputs. It is text so that members of groups can hold it.</summary>
    public static readonly SharedParameter State = new(
        "result_state",
        new("7c0f6d52-3b1e-4a57-9d0c-5e2a8f410003"),
        new("Result code", "Код результата"),
        new(
            "Read by the colour filters and the check for changed inputs.",
            "Используется фильтрами раскраски и проверкой актуальности."
        )
    )
    {
        IsOutput = true,
    };

    public static IReadOnlyList<BuiltInCategory> Categories { get; } =
    [BuiltInCategory.OST_StructuralColumns, BuiltInCategory.OST_StructuralFraming];

    /// <summary>Identity comes from the model itself; only the kind can be overridden.</summary>
    public static IReadOnlyList<SharedParameter> Inputs { get; } =
    [
        .. Fields
            .Inputs.Where(each => each.Group != FieldGroup.Identity || each == Fields.Kind)
            .Select(SharedParameter.For),
    ];

    public static IReadOnlyList<SharedParameter> Results { get; } =
    [.. Fields.All.Where(each => each.Group == FieldGroup.Result).Select(SharedParameter.For), Forecast, State];

    public static IReadOnlyList<SharedParameter> Outputs { get; } = [Level, Grid, StoredRows, .. Results];

    public static IReadOnlyList<SharedParameter> All { get; } = [.. Inputs, .. Outputs];

    public static Entry Read(IEnumerable<SharedParameter> parameters, Element element) =>
        new(
            parameters
                .Select(parameter => (parameter.Key, Value: parameter.Read(element)))
                .Where(cell => cell.Value is not null)
        );
}
