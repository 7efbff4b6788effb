namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field YieldSamples = Number(
        "yield_samples_mpa",
        FieldGroup.Strength,
        Unit.Megapascal,
        100,
        1200,
        new("Yield strength of samples", "Предел текучести образцов"),
        new("One value for each sample: 279; 265; 285.", "По одному значению на образец: 279; 265; 285."),
        advanced: true,
        type: FieldType.NumberList
    );

    public static readonly Field UltimateSamples = Number(
        "ultimate_samples_mpa",
        FieldGroup.Strength,
        Unit.Megapascal,
        150,
        1500,
        new("Ultimate strength of samples", "Временное сопротивление образцов"),
        new("One value for each sample: 401; 395; 410.", "По одному значению на образец: 401; 395; 410."),
        advanced: true,
        type: FieldType.NumberList
    );

    public static readonly Field GammaMRule = OneOf(
        "gamma_m_rule",
        FieldGroup.Strength,
        [new("sp13", new("SP 13-102", "СП 13-102")), new("sp16", new("SP 16", "СП 16"))],
        new("Rule for γm", "Норма для γm"),
        new(
            "The norm by which the year built sets γm; SP 13-102 if empty.",
            "Норма, по которой γm определяется по году постройки; по умолчанию СП 13-102."
        ),
        advanced: true
    );

    public static readonly Field SteelEdition = OneOf(
        "sp16_edition",
        FieldGroup.Member,
        [
            new("amendment-5", new("amendment 5", "изменение 5"), "5"),
            new("amendment-6", new("amendment 6", "изменение 6"), "6"),
        ],
        new("Edition of SP 16", "Редакция СП 16"),
        new(
            "Amendment 6 keeps the out-of-plane factor c at 0.3 or more; if empty, c has no such floor.",
            "Изменение 6 ограничивает коэффициент c снизу значением 0,3; по умолчанию ограничения нет."
        ),
        advanced: true
    );

    public static readonly Field SlendernessItem = OneOf(
        "slenderness_item",
        FieldGroup.Member,
        [
            new("main", new("main column or chord", "основная колонна или пояс")),
            new("secondary", new("secondary member", "второстепенный элемент")),
            new("bracing", new("bracing", "связь")),
        ],
        new("Slenderness class", "Назначение для предельной гибкости"),
        new(
            "The row of SP 16 table 32; if empty, it follows from the role.",
            "Строка таблицы 32 СП 16; по умолчанию определяется назначением элемента."
        ),
        advanced: true
    );

    public static readonly Field StiffenerSpacing = Number(
        "stiffener_spacing_m",
        FieldGroup.Member,
        Unit.Metre,
        0.1,
        20,
        new("Stiffener spacing", "Шаг рёбер жёсткости"),
        new(
            "Of a steel beam's transverse stiffeners; none if empty.",
            "Шаг поперечных рёбер стальной балки; по умолчанию рёбер нет."
        ),
        advanced: true
    );

    public static readonly Field BottomUnbraced = Number(
        "bottom_unbraced_m",
        FieldGroup.Member,
        Unit.Metre,
        0,
        200,
        new("Unbraced length of the bottom flange", "Шаг раскреплений нижнего пояса"),
        new(
            "Distance between the points that hold a steel beam's bottom flange sideways; 0 if it is held throughout. It counts under a negative Mx, and against twisting under a deck.",
            "Расстояние между закреплениями нижнего пояса стальной балки из плоскости; 0, если он раскреплён по всей длине. Учитывается при отрицательном Mx и при проверке закручивания под настилом."
        ),
        advanced: true
    );

    public static readonly Field Bearing = Number(
        "bearing_mm",
        FieldGroup.Member,
        Unit.Millimetre,
        10,
        2000,
        new("Bearing length", "Длина опирания"),
        new(
            "How far a steel beam's end lies on its support, for the check of an unstiffened web (SP 16, 8.5.17).",
            "Длина опирания конца стальной балки для проверки стенки без опорных рёбер (СП 16, п. 8.5.17)."
        ),
        advanced: true
    );

    public static readonly Field BearingStiffeners = OneOf(
        "bearing_stiffeners",
        FieldGroup.Member,
        YesOrNo(),
        new("Bearing stiffeners", "Опорные рёбра"),
        new(
            "Whether stiffeners, end plates or cleats take a steel beam's reactions; no if it stands on its bare web.",
            "Передаются ли реакции стальной балки через опорные рёбра, фланцы или накладки; «нет», если стенка на опоре не укреплена."
        ),
        advanced: true
    );

    public static readonly Field FlangeGaugedAt = OneOf(
        "flange_gauged_at",
        FieldGroup.Member,
        [
            new("middle", new("middle of the outstand", "середина свеса"), "середина"),
            new("toe", new("5 mm from the edge", "5 мм от кромки"), "edge", "кромка", "у кромки", "перо"),
        ],
        new("Where the flange was gauged", "Место замера полки"),
        new(
            "For a sloped flange, whose listed thickness is that at the middle of the outstand.",
            "Для полки с уклоном: в сортаменте её толщина дана в середине свеса."
        ),
        advanced: true
    );

    public static readonly Field CurveB = OneOf(
        "curve_b",
        FieldGroup.Member,
        YesOrNo(),
        new("Curve b in place of c", "Тип сечения b вместо c"),
        new(
            "Yes if the member meets the four conditions of SP 16, 18.3.16, which then allows curve b in axial compression.",
            "«Да», если выполнены четыре условия п. 18.3.16 СП 16: тогда при центральном сжатии принимается тип сечения b."
        ),
        advanced: true
    );

    public static readonly Field Temperature = Number(
        "temperature_c",
        FieldGroup.Cold,
        Unit.Celsius,
        -100,
        100,
        new("Service temperature", "Температура эксплуатации"),
        new(
            "The steel's lowest temperature; turns the cold checks on.",
            "Наименьшая температура стали; включает проверки хладостойкости."
        ),
        ["Temperature", "Температура"]
    );

    public static readonly Field Stress = Number(
        "stress_mpa",
        FieldGroup.Cold,
        Unit.Megapascal,
        0,
        1500,
        new("Tensile stress", "Растягивающее напряжение"),
        new("For the cold checks; from the forces if empty.", "Для проверок хладостойкости; по умолчанию по усилиям."),
        ["Stress", "Напряжение"],
        advanced: true
    );

    public static readonly Field ColdDetail = OneOf(
        "cold_detail",
        FieldGroup.Cold,
        [
            new("riveted", new("riveted", "клёпаная"), "заклёпки"),
            new("welded", new("welded", "сварная")),
            new("bolted", new("bolted", "болтовая")),
            new("other", new("other", "другая")),
            new("exempt", new("exempt", "не проверять")),
        ],
        new("Detail for the cold checks", "Конструктивная форма"),
        new(
            "Only the riveted detail in mild steel has built-in coefficients; any other needs yours. Exempt turns the cold checks off.",
            "Коэффициенты встроены только для клёпаной формы из малоуглеродистой стали; для других задайте свои. «Не проверять» отключает проверки."
        ),
        advanced: true
    );

    public static readonly Field ColdFactors = OneOf(
        "cold_factors",
        FieldGroup.Cold,
        [
            new("dynamic", new("dynamic", "динамика")),
            new("cold-work", new("cold-work", "наклёп")),
            new("ageing", new("ageing", "старение"), "aging"),
            new("none", new("none", "нет")),
        ],
        new("Embrittling factors", "Факторы охрупчивания"),
        new(
            "What raises the critical temperatures; all three if empty.",
            "Что повышает критические температуры; по умолчанию все три фактора."
        ),
        advanced: true,
        type: FieldType.ChoiceList
    );

    public static readonly Field ColdBeta = ColdCoefficient(
        "cold_beta",
        Unit.None,
        0.1,
        1,
        "β",
        new("SNiP II-23-81*, table 84", "СНиП II-23-81*, табл. 84")
    );
    public static readonly Field ColdA = ColdCoefficient(
        "cold_a_c",
        Unit.Celsius,
        -200,
        100,
        "A",
        new("NISI: Tcr1 = A + B·t", "НИСИ: Tcr1 = A + B·t")
    );
    public static readonly Field ColdB = ColdCoefficient(
        "cold_b_c_mm",
        Unit.CelsiusPerMillimetre,
        0,
        10,
        "B",
        new("NISI: Tcr1 = A + B·t", "НИСИ: Tcr1 = A + B·t")
    );
    public static readonly Field ColdTk1 = ColdCoefficient(
        "cold_tk1_k",
        Unit.Kelvin,
        20,
        400,
        "Tk1",
        new(
            "TsNIIPSK: the first critical temperature before shifts",
            "ЦНИИПСК: первая критическая температура без поправок"
        )
    );
    public static readonly Field ColdTk2 = ColdCoefficient(
        "cold_tk2_k",
        Unit.Kelvin,
        20,
        400,
        "Tk2",
        new(
            "TsNIIPSK: the second critical temperature before shifts",
            "ЦНИИПСК: вторая критическая температура без поправок"
        )
    );

    private static Field ColdCoefficient(string key, Unit unit, double min, double max, string symbol, Text source) =>
        Number(
            key,
            FieldGroup.Cold,
            unit,
            min,
            max,
            Text.Of($"Cold coefficient {symbol}", $"Параметр хладостойкости {symbol}"),
            Text.Of($"{source}."),
            advanced: true
        );
}
