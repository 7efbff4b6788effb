namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field SurveyDate = Words(
        "survey_date",
        FieldGroup.Inspection,
        new("Survey date", "Дата обследования"),
        new(
            "The latest date is assessed; earlier ones are the member's history.",
            "Оценивается последняя дата; более ранние образуют историю элемента."
        ),
        ["Date", "Inspection date", "Дата", "Дата осмотра", "Дата замера"],
        type: FieldType.Date
    );

    public static readonly Field CorrosionDepth = Number(
        "corrosion_depth_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        1000,
        new("Corrosion depth", "Глубина коррозии"),
        new(
            "Steel: the loss from each exposed face. Concrete: the depth δ of the damaged layer. Empty is not measured; 0 is sound.",
            "Сталь: потеря с каждой открытой поверхности. Бетон: глубина δ повреждённого слоя. Пусто — не измерялось; 0 — повреждений нет."
        ),
        [
            "Depth of corrosion",
            "Damage depth",
            "Глубина повреждения",
            "Глубина коррозионного повреждения",
            "Глубина поражения",
            "Коррозия, глубина",
        ],
        damage: true
    );

    public static readonly Field SectionLoss = Number(
        "section_loss_pct",
        FieldGroup.Inspection,
        Unit.Percent,
        0,
        100,
        new("Section loss", "Потеря сечения"),
        new(
            "Steel: the loss of the section's area. Concrete: the bars' loss of area.",
            "Сталь: потеря площади сечения. Бетон: потеря площади арматуры."
        ),
        [
            "Area loss",
            "Потеря площади",
            "Коррозионный износ",
            "Loss of section",
            "Потеря площади сечения",
            "Потери сечения",
            "Ослабление сечения",
        ],
        damage: true
    );

    public static readonly Field Faces = OneOf(
        "faces",
        FieldGroup.Inspection,
        [new("all", new("all", "все"), "всё"), .. SectionFaces()],
        new("Damaged faces", "Повреждённые грани"),
        new(
            "The faces that the corrosion depth applies to; all if empty.",
            "Грани, к которым относится глубина коррозии; по умолчанию все."
        ),
        ["Sides", "Грани"],
        type: FieldType.ChoiceList
    );

    public static readonly Field WebThickness = Number(
        "web_thickness_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        300,
        new("Measured web thickness", "Замеры толщины стенки"),
        new(
            "Three or more readings of a steel web: 7.1; 6.8; 7.4.",
            "Не менее трёх замеров толщины стенки: 7,1; 6,8; 7,4."
        ),
        ["Web thickness", "tw", "Толщина стенки"],
        damage: true,
        type: FieldType.NumberList
    );

    public static readonly Field FlangeThickness = Number(
        "flange_thickness_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        300,
        new("Measured flange thickness", "Замеры толщины полки"),
        new("Three or more readings of the steel flanges.", "Не менее трёх замеров толщины полок."),
        ["Flange thickness", "tf", "Толщина полки"],
        damage: true,
        type: FieldType.NumberList
    );

    public static readonly Field WallThickness = Number(
        "thickness_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        300,
        new("Measured thickness", "Замеры толщины"),
        new(
            "Three or more readings of a tube, box or angle, whose plates are equally thick.",
            "Не менее трёх замеров толщины трубы, замкнутого профиля или уголка."
        ),
        ["Thickness", "Thickness readings", "Толщина", "Остаточная толщина"],
        damage: true,
        type: FieldType.NumberList
    );

    public static readonly Field Environment = OneOf(
        "environment",
        FieldGroup.Inspection,
        [
            new("none", new("non-aggressive", "неагрессивная"), "нет"),
            new("weak", new("weak", "слабоагрессивная"), "slight", "слабая"),
            new("medium", new("medium", "среднеагрессивная"), "средняя"),
            new("strong", new("strong", "сильноагрессивная"), "high", "сильная"),
        ],
        new("Environment", "Среда"),
        new(
            "How aggressive the environment is; sets γd and the forecast's law.",
            "Степень агрессивности среды; определяет γd и закон прогноза."
        ),
        ["Агрессивность среды"]
    );

    public static readonly Field Defects = OneOf(
        "defects",
        FieldGroup.Inspection,
        DefectNames.Choices,
        new("Defects", "Дефекты"),
        new(
            "Defects of GOST 31937 tables В.1 and Г.1, by name or in everyday words, separated by semicolons; those of В.1 also by item number.",
            "Дефекты по таблицам В.1 и Г.1 ГОСТ 31937: названия или обычные слова через точку с запятой; для В.1 — также номера пунктов."
        ),
        [
            "Defect",
            "Defect description",
            "Description of defects",
            "Damage description",
            "Дефект",
            "Вид дефекта",
            "Описание дефекта",
            "Описание дефектов",
            "Описание повреждения",
            "Описание повреждений",
            "Описание дефекта или повреждения",
            "Описание дефектов и повреждений",
            "Дефекты и повреждения",
            "Выявленные дефекты",
        ],
        damage: true,
        type: FieldType.ChoiceList
    );

    public static readonly Field Note = Words(
        "note",
        FieldGroup.Inspection,
        new("Note", "Примечание"),
        new("Free text, printed in the report.", "Произвольный текст, выводится в отчёт."),
        ["Notes", "Comment", "Comments", "Remarks", "Комментарий", "Примечания"]
    );

    public static readonly Field Photo = Words(
        "photo",
        FieldGroup.Inspection,
        new("Photo", "Фото"),
        new(
            "Image files in the survey's folder, separated by semicolons.",
            "Файлы изображений из папки обследования через точку с запятой."
        ),
        ["Photos", "Фотография", "Фотографии"]
    );

    public static readonly Field CategoryOverride = OneOf(
        "category_override",
        FieldGroup.Decision,
        CategoryNames.RatedChoices,
        new("Engineer's category", "Категория по решению инженера"),
        new("Replaces the proposed category; needs a reason.", "Заменяет предложенную категорию; требует обоснования.")
    );

    public static readonly Field OverrideReason = Words(
        "override_reason",
        FieldGroup.Decision,
        new("Reason for the override", "Обоснование решения"),
        new("Why the engineer set another category.", "Почему инженер назначил другую категорию.")
    );
}
