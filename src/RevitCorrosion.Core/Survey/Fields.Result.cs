namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Category = OneOf(
        "category",
        FieldGroup.Result,
        CategoryNames.AllChoices,
        new("Category", "Категория"),
        new("The proposed condition category.", "Предлагаемая категория технического состояния.")
    );

    public static readonly Field Utilisation = Number(
        "utilisation",
        FieldGroup.Result,
        Unit.None,
        0,
        Checks.Check.Exhausted,
        new("Utilisation", "Коэффициент использования"),
        new(
            "Demand over capacity in the governing check.",
            "Отношение усилия к несущей способности в определяющей проверке."
        )
    );

    public static readonly Field ResidualCapacity = Number(
        "residual_capacity",
        FieldGroup.Result,
        Unit.None,
        0,
        1,
        new("Residual capacity", "Остаточная несущая способность"),
        new("Damaged over intact capacity.", "Отношение несущей способности с повреждениями к исходной.")
    );

    public static readonly Field AssessedLoss = Number(
        "assessed_loss_pct",
        FieldGroup.Result,
        Unit.Percent,
        0,
        100,
        new("Assessed section loss", "Расчётная потеря сечения"),
        new("The loss of steel area that the calculation used.", "Потеря площади стали, принятая в расчёте.")
    );

    public static readonly Field GoverningCheck = Words(
        "governing_check",
        FieldGroup.Result,
        new("Governing check", "Определяющая проверка"),
        new("The check with the highest utilisation.", "Проверка с наибольшим коэффициентом использования.")
    );

    public static readonly Field Reason = Words(
        "reason",
        FieldGroup.Result,
        new("Basis", "Основание"),
        new("Why the member has its category.", "Почему элементу присвоена эта категория.")
    );

    public static readonly Field YearsToLimited = Number(
        "years_to_limited",
        FieldGroup.Result,
        Unit.Years,
        0,
        1000,
        new("Years to category III", "Срок до категории III"),
        new("An estimate, counted from the survey date.", "Оценка, отсчитывается от даты обследования.")
    );

    public static readonly Field YearsToEmergency = Number(
        "years_to_emergency",
        FieldGroup.Result,
        Unit.Years,
        0,
        1000,
        new("Years to category IV", "Срок до категории IV"),
        new("An estimate, counted from the survey date.", "Оценка, отсчитывается от даты обследования.")
    );
}
