using System.Globalization;
using RevitCorrosion.Addin.Host;
using static RevitCorrosion.Addin.Parameters.SharedParameter;

namespace RevitCorrosion.Addin.Parameters;

/// <summary>The survey-wide settings, which users edit under Project Information. They are text, so that each can be emptied.</summary>
internal static class SurveySettings
{
    private static readonly CategoryLimits Standard = new();

    private static readonly (SharedParameter Parameter, Field Field)[] Defaults =
    [
        Default(1, Fields.YearBuilt),
        Default(2, Fields.Environment),
        Default(3, Fields.Temperature),
        Default(4, Fields.Rebar),
        Default(20, Fields.Sway),
        Default(21, Fields.Role),
        Default(22, Fields.TallLifts),
        Default(23, Fields.AxialSign),
        Default(24, Fields.OpeningsChecked),
        Default(30, Fields.GammaC),
        Default(31, Fields.BottomUnbraced),
        Default(32, Fields.BearingStiffeners),
        Default(33, Fields.Bearing),
        Default(34, Fields.FlangeGaugedAt),
        Default(40, Fields.Stirrups),
        Default(41, Fields.GammaB),
        Default(42, Fields.StruckFace),
        Default(75, Fields.Ends),
        Default(76, Fields.WindDistrict),
        Default(77, Fields.Terrain),
    ];

    private static readonly SharedParameter Steel = Setting(
        5,
        "default_steel",
        new("Default steel grade", "Марка стали по умолчанию"),
        new(
            "For steel members whose material names no grade: С245.",
            "Для стальных элементов, в материале которых не указана марка: С245."
        )
    );

    private static readonly SharedParameter Concrete = Setting(
        6,
        "default_concrete",
        new("Default concrete class", "Класс бетона по умолчанию"),
        new(
            "For concrete members whose material names no class: B25.",
            "Для железобетонных элементов, в материале которых не указан класс: B25."
        )
    );

    private static readonly SharedParameter Year = Setting(
        7,
        "forecast_year",
        new("Forecast year", "Год прогноза"),
        new("A year that Colour offers for the forecast.", "Год, который команда «Раскрасить» предложит для прогноза.")
    );

    private static readonly SharedParameter Window = Setting(
        8,
        "survey_days",
        new("Days in one survey", "Длительность обследования, дней"),
        new(
            "A member's readings this many days apart or fewer are one survey; 60 if empty.",
            "Замеры элемента с интервалом не более этого числа дней образуют одно обследование; по умолчанию 60."
        )
    );

    private static readonly (SharedParameter Parameter, Func<CategoryLimits, double, CategoryLimits> Apply)[] Limits =
    [
        (
            Limit(
                10,
                "emergency_utilisation",
                new("Limit of III, utilisation", "Предел III, коэффициент использования"),
                Standard.EmergencyUtilisation
            ),
            (limits, value) => limits with { EmergencyUtilisation = value }
        ),
        (
            Limit(
                11,
                "serviceable_loss_pct",
                new("Limit of II without forces, loss %", "Предел II без усилий, потери %"),
                Standard.ServiceableLossPct
            ),
            (limits, value) => limits with { ServiceableLossPct = value }
        ),
        (
            Limit(
                12,
                "limited_capacity_loss_pct",
                new(
                    "Limit of III without forces, capacity loss %",
                    "Предел III без усилий, потеря несущей способности %"
                ),
                Standard.LimitedCapacityLossPct
            ),
            (limits, value) => limits with { LimitedCapacityLossPct = value }
        ),
        (
            Limit(
                13,
                "emergency_steel_loss_pct",
                new("Limit of III, steel loss %", "Предел III, потеря сечения стали %"),
                Standard.EmergencySteelLossPct
            ),
            (limits, value) => limits with { EmergencySteelLossPct = value }
        ),
        (
            Limit(
                14,
                "emergency_bar_loss_pct",
                new("Limit of III, bar loss %", "Предел III, потеря сечения арматуры %"),
                Standard.EmergencyBarLossPct
            ),
            (limits, value) => limits with { EmergencyBarLossPct = value }
        ),
        (
            Limit(
                15,
                "emergency_capacity_loss_pct",
                new("Limit of III, capacity loss %", "Предел III, потеря несущей способности %"),
                Standard.EmergencyCapacityLossPct
            ),
            (limits, value) => limits with { EmergencyCapacityLossPct = value }
        ),
        (
            Limit(
                16,
                "limited_steel_loss_pct",
                new("Limit of II, steel loss %", "Предел II, потеря сечения стали %"),
                Standard.LimitedSteelLossPct
            ),
            (limits, value) => limits with { LimitedSteelLossPct = value }
        ),
        (
            Limit(
                17,
                "limited_bar_loss_pct",
                new("Limit of II, bar loss %", "Предел II, потеря сечения арматуры %"),
                Standard.LimitedBarLossPct
            ),
            (limits, value) => limits with { LimitedBarLossPct = value }
        ),
    ];

    public static IReadOnlyList<SharedParameter> All { get; } =
    [
        .. Defaults.Select(each => each.Parameter),
        Steel,
        Concrete,
        Year,
        Window,
        .. Limits.Select(each => each.Parameter),
        FurtherDefaults.Parameter,
        .. ModelSettings.All,
    ];

    /// <summary>The settings as typed, for telling whether they have changed since a result was calculated.</summary>
    public static string Typed(Document document) =>
        MemberParameters.Read(All.Except([Year, .. ModelSettings.All]), document.ProjectInformation).ToString();

    public static AssessmentOptions Read(Document document)
    {
        var project = document.ProjectInformation;
        var defaults = Defaults.Aggregate(FurtherDefaults.Read(project), (row, each) =>
            each.Parameter.Read(project) is null
                ? row
                : row.With(each.Field, Value(each.Parameter, each.Field, project))
        );
        var limits = Limits.Aggregate(Standard, (all, each) =>
            Number(each.Parameter, project) is { } value ? each.Apply(all, value) : all
        );
        return limits.Fault() is { } fault
            ? throw new RefusalException(
                Text.Of(
                    $"Correct the category limits under Manage > Project Information. {fault}",
                    $"Исправьте пределы категорий в окне «Управление > Сведения о проекте». {fault}"
                )
            )
            : new()
            {
                Defaults = defaults,
                DefaultSteel = Steel.Read(project),
                DefaultConcrete = Concrete.Read(project),
                Limits = limits,
                SurveyWindowDays = WindowDays(project),
                Today = Desktop.Current.Today(),
            };
    }

    public static int? ForecastYear(Document document) =>
        Number(Year, document.ProjectInformation) switch
        {
            null => null,
            >= 1900 and <= 2300 and var year => (int)year,
            _ => throw Wrong(Year, new("A year from 1900 to 2300 is expected.", "Ожидается год от 1900 до 2300.")),
        };

    /// <summary>The field that a setting is the default of, if it is one.</summary>
    public static Field? FieldOf(SharedParameter setting) =>
        Array.Find(Defaults, each => each.Parameter == setting).Field;

    /// <summary>The field's own setting; null if it has none, and its default goes among the further ones.</summary>
    public static SharedParameter? SettingFor(Field field) =>
        Array.Find(Defaults, each => each.Field == field).Parameter;

    /// <summary>Where a question is answered in Revit.</summary>
    public static Text HowToAnswer(Field field)
    {
        if (SettingFor(field) is { } setting)
        {
            return Text.Of(
                $"Answer for all in the Condition pane or in “RC {setting.Caption}” under Manage > Project Information, or in a member's “RC {field.Caption}”.",
                $"Ответьте для всех на панели «Состояние» или в «RC {setting.Caption}» («Управление > Сведения о проекте») либо в параметре элемента «RC {field.Caption}»."
            );
        }

        return field.CanBeDefault
            ? Text.Of(
                $"Answer for all in the Condition pane, or in a member's “RC {field.Caption}”.",
                $"Ответьте для всех на панели «Состояние» или в параметре элемента «RC {field.Caption}»."
            )
            : Text.Of(
                $"Fill in the members' “RC {field.Caption}”.",
                $"Заполните параметр элементов «RC {field.Caption}»."
            );
    }

    private static object? Value(SharedParameter setting, Field field, Element project) =>
        FieldText.TryParse(field, setting.Read(project), out var value, out var error)
            ? value
            : throw Wrong(setting, error);

    private static int WindowDays(Element project) =>
        Number(Window, project) switch
        {
            null => new AssessmentOptions().SurveyWindowDays,
            >= 0 and <= 366 and var days => (int)days,
            _ => throw Wrong(Window, new("From 0 to 366 days are expected.", "Ожидается от 0 до 366 дней.")),
        };

    private static double? Number(SharedParameter setting, Element project) =>
        setting.Read(project) is not { } typed ? null
        : double.TryParse(
            typed.TrimEnd('%').Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
        : throw Wrong(setting, Text.Of($"“{typed}” is not a number.", $"«{typed}» не является числом."));

    public static RefusalException Wrong(SharedParameter setting, Text error) =>
        new(
            Text.Of(
                $"Correct “RC {setting.Caption}” under Manage > Project Information. {error}",
                $"Исправьте «RC {setting.Caption}» в окне «Управление > Сведения о проекте». {error}"
            )
        );

    private static (SharedParameter, Field) Default(int number, Field field)
    {
        var name = field.Unit == Unit.None ? field.Caption : Text.Of($"{field.Caption}, {field.Unit.Symbol()}");
        var expected = FieldText.Expected(field);
        return (
            Setting(
                number,
                "default_" + field.Key,
                Text.Of($"{name} (default)", $"{name} (по умолчанию)"),
                Text.Of(
                    $"For members that give none: {expected}.",
                    $"Для элементов, у которых значение не задано: {expected}."
                )
            ),
            field
        );
    }

    private static SharedParameter Limit(int number, string key, Text caption, double standard) =>
        Setting(
            number,
            key,
            caption,
            Text.Of(
                $"Above this a member leaves the category; {standard} if empty.",
                $"При превышении элемент переходит в худшую категорию; по умолчанию {standard}."
            )
        );
}
