namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Combination = Words(
        "combination",
        FieldGroup.Forces,
        new("Combination", "Сочетание"),
        new("The name of the load combination.", "Название сочетания нагрузок."),
        [
            "Load case",
            "Load combination",
            "РСУ",
            "РСН",
            "Комбинация",
            "Сочетание нагрузок",
            "№ РСУ",
            "№ РСН",
            "Загружение",
        ]
    );

    public static readonly Field N = Number(
        "n_kn",
        FieldGroup.Forces,
        Unit.Kilonewton,
        -1e6,
        1e6,
        new("Axial force N", "Продольная сила N"),
        new("Compression is positive.", "Сжатие положительно."),
        ["N", "Axial force", "Продольная сила", "Продольное усилие"]
    );

    public static readonly Field Mx = Number(
        "mx_knm",
        FieldGroup.Forces,
        Unit.KilonewtonMetre,
        -1e6,
        1e6,
        new("Moment Mx", "Момент Mx"),
        new(
            "About the strong axis; positive stretches the bottom.",
            "Относительно оси наибольшей жёсткости; положительный растягивает низ."
        ),
        ["Mx", "M", "M3", "Moment", "Bending moment", "Момент", "Изгибающий момент"]
    );

    public static readonly Field My = Number(
        "my_knm",
        FieldGroup.Forces,
        Unit.KilonewtonMetre,
        -1e6,
        1e6,
        new("Moment My", "Момент My"),
        new(
            "About the weak axis; positive stretches the left side.",
            "Относительно оси наименьшей жёсткости; положительный растягивает левую грань."
        ),
        ["My", "M2"]
    );

    public static readonly Field Q = Number(
        "q_kn",
        FieldGroup.Forces,
        Unit.Kilonewton,
        -1e6,
        1e6,
        new("Shear force Q", "Поперечная сила Q"),
        new("In the plane of Mx.", "В плоскости действия Mx."),
        ["Q", "V2", "Shear", "Shear force", "Поперечная сила"]
    );

    public static readonly Field Qy = Number(
        "qy_kn",
        FieldGroup.Forces,
        Unit.Kilonewton,
        -1e6,
        1e6,
        new("Weak-axis shear", "Поперечная сила из плоскости"),
        new(
            "In the plane of My. It is not checked: where it matters, the member is not assessed.",
            "В плоскости действия My. Не проверяется: если она существенна, элемент остаётся без оценки."
        ),
        ["V3"],
        advanced: true
    );

    public static readonly Field Torsion = Number(
        "t_knm",
        FieldGroup.Forces,
        Unit.KilonewtonMetre,
        -1e6,
        1e6,
        new("Torsion", "Крутящий момент"),
        new(
            "It is not checked: where it matters, the member is not assessed.",
            "Не проверяется: если он существен, элемент остаётся без оценки."
        ),
        ["Torque", "Кручение"],
        advanced: true
    );

    public static readonly Field Station = Number(
        "station_m",
        FieldGroup.Forces,
        Unit.Metre,
        -1000,
        1000,
        new("Station", "Положение сечения"),
        new(
            "Where the forces act, measured as spot_from_m is. If empty, they may act anywhere along the member.",
            "Где действуют усилия; отсчёт тот же, что у spot_from_m. Если пусто, они могут действовать в любом сечении."
        ),
        advanced: true
    );

    public static readonly Field StationOrigin = OneOf(
        "station_origin",
        FieldGroup.Forces,
        [
            new("start", new("the member's start", "начало элемента")),
            new("either-end", new("one of its ends", "один из концов")),
            new("unknown", new("not known", "неизвестно")),
        ],
        new("Stations run from", "Начало отсчёта сечений"),
        new(
            "Filled in on import; the start if empty. Where it is filled in, Q is the slope of Mx along the stations.",
            "Заполняется при импорте; если пусто, отсчёт от начала. Когда поле заполнено, Q — производная Mx по длине."
        ),
        advanced: true
    );

    public static readonly Field CombinationKind = OneOf(
        "combination_kind",
        FieldGroup.Forces,
        [
            new("design", new("design combination", "расчётное сочетание"), "ULS", "расчётное"),
            new(
                "envelope",
                new("envelope of design combinations", "огибающая расчётных сочетаний"),
                "огибающая",
                "Max",
                "Min"
            ),
            new("service", new("service combination", "нормативное сочетание"), "SLS", "нормативное"),
            new("load-case", new("single load case", "отдельное загружение"), "загружение"),
            new("mode", new("mode shape", "форма колебаний")),
            new("unknown", new("not known", "неизвестно")),
        ],
        new("Kind of combination", "Вид сочетания"),
        new(
            "Design if empty. Only design combinations and their envelopes confirm a category; service ones serve for deflection.",
            "По умолчанию расчётное. Категорию подтверждают только расчётные сочетания и их огибающие; нормативные служат для прогибов."
        ),
        ["Step type"],
        advanced: true
    );

    public static readonly Field ForcesSource = OneOf(
        "forces_source",
        FieldGroup.Forces,
        [
            new("typed", new("typed", "введены вручную")),
            new("imported", new("an imported table", "из таблицы усилий")),
            new("analytical", new("the analytical model", "из аналитической модели")),
            new("frame", new("the frame analysis", "из расчёта рамы")),
            new("building", new("the building's analysis", "из расчёта здания")),
        ],
        new("Source of forces", "Источник усилий"),
        new(
            "Filled in by whatever gives the forces; typed if empty. The building's analysis gives way to any other source.",
            "Заполняется при получении усилий; если пусто, они введены вручную. Расчёт здания уступает любому другому источнику."
        ),
        advanced: true
    );

    public static readonly Field Elements = Words(
        "elements",
        FieldGroup.Forces,
        new("Analysis elements", "Конечные элементы"),
        new(
            "The member's elements in the analysis program: 22 23, or 57-74.",
            "Номера конечных элементов в расчётной программе: 22 23 или 57-74."
        ),
        ["Finite elements", "Номера КЭ", "КЭ"],
        advanced: true
    );

    public static readonly Field Situation = OneOf(
        "situation",
        FieldGroup.Forces,
        [
            new("basic", new("basic", "основная"), "основное"),
            new("special", new("special", "особая"), "accidental", "особое", "аварийная"),
        ],
        new("Design situation", "Расчётная ситуация"),
        new(
            "A special situation takes the normative strengths.",
            "В особой ситуации принимаются нормативные сопротивления."
        ),
        advanced: true
    );

    public static readonly Field LineLoad = Number(
        "load_kn_m",
        FieldGroup.Forces,
        Unit.KilonewtonPerMetre,
        -1e5,
        1e5,
        new("Line load", "Погонная нагрузка"),
        new(
            "Downward load along a member, for the analysis of a frame or of the building.",
            "Равномерная нагрузка, направленная вниз, для расчёта рамы или здания."
        ),
        advanced: true
    );

    /// <summary>The kind as <see cref="CombinationKind"/> stores it.</summary>
    public static string KeyOf(Checks.CombinationKind kind) => CombinationKind.Choices[(int)kind].Key;

    /// <summary>Whether it is one of the six forces of a section.</summary>
    public static bool IsForce(Field field) =>
        field.Group == FieldGroup.Forces
        && (field == N || field == Mx || field == My || field == Q || field == Qy || field == Torsion);
}
