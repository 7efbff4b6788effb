namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Rebar = Words(
        "rebar",
        FieldGroup.Reinforcement,
        new("Bar class", "Класс арматуры"),
        new("A500, А-III.", "A500, А-III."),
        ["Rebar class", "Арматура"]
    );

    public static readonly Field Bars = Words(
        "bars",
        FieldGroup.Reinforcement,
        new("Bars round the perimeter", "Стержни по периметру"),
        new(
            "Count and diameter, with the class if known: 4d32, 4Ø25 A-III.",
            "Число и диаметр, можно с классом: 4d32, 4Ø25 А-III."
        ),
        ["Стержни", "Армирование"]
    );

    public static readonly Field BarsBottom = Words(
        "bars_bottom",
        FieldGroup.Reinforcement,
        new("Bottom bars", "Нижняя арматура"),
        new("Count and diameter: 2d20+1d16.", "Число и диаметр: 2d20+1d16.")
    );

    public static readonly Field BarsTop = Words(
        "bars_top",
        FieldGroup.Reinforcement,
        new("Top bars", "Верхняя арматура"),
        new("Count and diameter: 2d20+1d16.", "Число и диаметр: 2d20+1d16.")
    );

    public static readonly Field BarsSide = Words(
        "bars_side",
        FieldGroup.Reinforcement,
        new("Side bars", "Боковая арматура"),
        new(
            "On each side face, between the top and bottom bars: 2d16.",
            "У каждой боковой грани, между верхними и нижними стержнями: 2d16."
        ),
        advanced: true
    );

    public static readonly Field BarsAt = Words(
        "bars_at",
        FieldGroup.Reinforcement,
        new("Bars by position", "Стержни по координатам"),
        new(
            "Any other bars, as diameter@x/y in mm from the bottom left corner of the section's bounding box: 25@50/110; 25@250/110.",
            "Любые другие стержни в виде диаметр@x/y, в мм от левого нижнего угла габарита сечения: 25@50/110; 25@250/110."
        ),
        advanced: true
    );

    public static readonly Field BarOffset = Number(
        "a_mm",
        FieldGroup.Reinforcement,
        Unit.Millimetre,
        5,
        500,
        new("Face to bar centre", "Привязка арматуры a"),
        new("From the face to the centre of the bars.", "От грани до центра стержней."),
        ["a"]
    );

    public static readonly Field TopBarOffset = Number(
        "a_top_mm",
        FieldGroup.Reinforcement,
        Unit.Millimetre,
        5,
        500,
        new("Face to top bar centre", "Привязка верхней арматуры"),
        new(
            "From the top face to the centre of the top bars; a_mm if empty.",
            "От верхней грани до центра верхних стержней; по умолчанию a_mm."
        ),
        advanced: true
    );

    public static readonly Field Stirrups = Words(
        "stirrups",
        FieldGroup.Reinforcement,
        new("Stirrups", "Хомуты"),
        new(
            "Legs, diameter and spacing: 2d8/150, Ø8 A-I at 200; or none.",
            "Число ветвей, диаметр и шаг: 2d8/150, Ø8 А-I шаг 200; либо «нет»."
        ),
        ["Ties", "Поперечная арматура"]
    );

    public static readonly Field StirrupRebar = Words(
        "stirrup_rebar",
        FieldGroup.Reinforcement,
        new("Stirrup class", "Класс хомутов"),
        new("A240 if empty.", "По умолчанию A240."),
        ["Класс поперечной арматуры"],
        advanced: true
    );

    public static readonly Field Statics = OneOf(
        "statics",
        FieldGroup.Member,
        [
            new("indeterminate", new("indeterminate", "неопределимая"), "статически неопределимая"),
            new("determinate", new("determinate", "определимая"), "статически определимая"),
        ],
        new("Static scheme", "Статическая схема"),
        new(
            "In a determinate structure a concrete member's accidental eccentricity is added to M/N (SP 63, 8.1.7); indeterminate if empty.",
            "В статически определимой конструкции случайный эксцентриситет железобетонного элемента суммируется с M/N (СП 63, п. 8.1.7); по умолчанию неопределимая."
        ),
        advanced: true
    );

    public static readonly Field LongTermShare = Number(
        "long_term_pct",
        FieldGroup.Member,
        Unit.Percent,
        0,
        100,
        new("Long-term share", "Доля длительной нагрузки"),
        new(
            "The permanent and long-term part of the forces. It sets a beam's deflection; in concrete also φl (2 if empty), and over 90 % γb1 = 0.9.",
            "Доля постоянных и длительных нагрузок в усилиях. Определяет прогиб балки; для железобетона также φl (по умолчанию 2), а свыше 90 % — γb1 = 0,9."
        ),
        advanced: true
    );

    public static readonly Field ShearSpan = Number(
        "shear_span_m",
        FieldGroup.Member,
        Unit.Metre,
        0.01,
        100,
        new("Shear span", "Пролёт среза"),
        new(
            "From the support to the point load that causes Q; limits the inclined section's projection.",
            "От опоры до сосредоточенной силы, вызывающей Q; ограничивает проекцию наклонного сечения."
        ),
        advanced: true
    );

    public static readonly Field TopLoad = Number(
        "top_load_kn_m",
        FieldGroup.Member,
        Unit.KilonewtonPerMetre,
        0,
        1e5,
        new("Load that relieves shear", "Нагрузка, снижающая Q"),
        new(
            "The line load on a concrete beam's top face in every combination; Q falls by it along an inclined section.",
            "Погонная нагрузка на верхней грани железобетонной балки во всех сочетаниях; на неё Q убывает по длине наклонного сечения."
        ),
        advanced: true
    );

    public static readonly Field Rb = MeasuredStrength(
        "rb_mpa",
        "Rb",
        1,
        200,
        new("Concrete's compressive strength", "Сопротивление бетона сжатию")
    );
    public static readonly Field Rbt = MeasuredStrength(
        "rbt_mpa",
        "Rbt",
        0.05,
        20,
        new("Concrete's tensile strength", "Сопротивление бетона растяжению")
    );
    public static readonly Field Eb = MeasuredStrength(
        "eb_mpa",
        "Eb",
        1000,
        80000,
        new("Concrete's modulus", "Модуль упругости бетона")
    );
    public static readonly Field Rs = MeasuredStrength(
        "rs_mpa",
        "Rs",
        50,
        2000,
        new("Bars' tensile strength", "Сопротивление арматуры растяжению")
    );
    public static readonly Field Rsc = MeasuredStrength(
        "rsc_mpa",
        "Rsc",
        50,
        2000,
        new("Bars' compressive strength", "Сопротивление арматуры сжатию")
    );
    public static readonly Field Rsw = MeasuredStrength(
        "rsw_mpa",
        "Rsw",
        50,
        2000,
        new("Stirrups' strength", "Сопротивление хомутов")
    );

    public static readonly Field GammaB = Number(
        "gamma_b",
        FieldGroup.Strength,
        Unit.None,
        0.3,
        1.3,
        new("Concrete factor γb", "Коэффициент условий работы γb"),
        new("SP 63, 6.1.12.", "СП 63, п. 6.1.12."),
        ["γb"],
        advanced: true
    );

    public static readonly Field DeadDepth = Number(
        "dead_depth_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        1000,
        new("Destroyed concrete depth", "Глубина разрушенного слоя"),
        new(
            "The part of the damaged layer that carries nothing.",
            "Часть повреждённого слоя, полностью утратившая прочность."
        ),
        damage: true
    );

    public static readonly Field BarLosses = Number(
        "bar_loss_pct",
        FieldGroup.Inspection,
        Unit.Percent,
        0,
        100,
        new("Loss bar by bar", "Потеря сечения по стержням"),
        new(
            "Each bar's loss of area, row by row from the bottom, left to right: 20; 15; 0; 0.",
            "Потеря площади каждого стержня, по рядам снизу вверх, слева направо: 20; 15; 0; 0."
        ),
        advanced: true,
        damage: true,
        type: FieldType.NumberList
    );

    public static readonly Field BarDiameters = Number(
        "bar_diameter_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        100,
        new("Measured bar diameter", "Остаточный диаметр стержней"),
        new(
            "Those of the opened bars alone, or one for each bar, row by row from the bottom, left to right.",
            "Только вскрытых стержней либо каждого стержня, по рядам снизу вверх, слева направо."
        ),
        ["Остаточный диаметр"],
        damage: true,
        type: FieldType.NumberList
    );

    public static readonly Field StirrupLoss = Number(
        "stirrup_loss_pct",
        FieldGroup.Inspection,
        Unit.Percent,
        0,
        100,
        new("Stirrup loss", "Потеря сечения хомутов"),
        new(
            "The stirrups' loss of area. If empty, they have rusted as deep as the worst bar.",
            "Потеря площади хомутов. По умолчанию глубина их коррозии та же, что у наиболее повреждённого стержня."
        ),
        damage: true
    );

    public static readonly Field StirrupDiameter = Number(
        "stirrup_diameter_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        50,
        new("Measured stirrup diameter", "Остаточный диаметр хомутов"),
        new("What is left of the stirrups' diameter.", "Диаметр хомутов за вычетом коррозии."),
        advanced: true,
        damage: true
    );

    public static readonly Field BarStrengthFactor = Number(
        "corroded_rs_factor",
        FieldGroup.Strength,
        Unit.None,
        0.05,
        1,
        new("Corroded bars' strength factor", "Коэффициент к Rs корродированных стержней"),
        new(
            "Multiplies Rs on the remaining area, in place of the calibrated law and a column's split cover; 1 counts the loss of area alone.",
            "Множитель к Rs на оставшейся площади вместо калиброванной зависимости и учёта раскалывания защитного слоя колонн; при 1 учитывается только потеря площади."
        ),
        advanced: true
    );

    private static Field MeasuredStrength(string key, string symbol, double min, double max, Text name) =>
        Number(
            key,
            FieldGroup.Strength,
            Unit.Megapascal,
            min,
            max,
            Text.Of($"{name} {symbol}"),
            new(
                "A design value, used as given; not a test result. Tests of concrete go in concrete_tests_mpa.",
                "Расчётное значение, принимается без изменений; не результат испытаний. Испытания бетона вносятся в concrete_tests_mpa."
            ),
            [symbol],
            advanced: true
        );
}
