namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Impact = Number(
        "impact_kn",
        FieldGroup.Impact,
        Unit.Kilonewton,
        0,
        1e6,
        new("Impact force", "Сила удара"),
        new(
            "The peak of the equivalent pulse on a concrete column: for a rectangular one, the impulse over its duration. Not the recorded contact spike, which is many times higher.",
            "Амплитуда эквивалентного импульса на железобетонную колонну: для прямоугольного — импульс, делённый на длительность. Не пик контактной силы из записи удара: он во много раз больше."
        ),
        ["Impact", "Ударная нагрузка"],
        advanced: true
    );

    public static readonly Field ImpactHeight = Number(
        "impact_height_m",
        FieldGroup.Impact,
        Unit.Metre,
        0.01,
        200,
        new("Impact height", "Высота удара"),
        new(
            "Above the column's foot; mid-height if empty, or a cantilever's top.",
            "От низа колонны; по умолчанию середина высоты, для консоли — верх."
        ),
        advanced: true
    );

    public static readonly Field Supports = OneOf(
        "supports",
        FieldGroup.Impact,
        [
            new("pinned", new("pinned", "шарниры"), "шарнирное", "шарнир"),
            new("fixed", new("fixed", "заделки"), "жёсткое", "заделка", "защемление"),
            new("fixed-pinned", new("fixed-pinned", "заделка-шарнир")),
            new("cantilever", new("cantilever", "консоль")),
        ],
        new("Supports", "Закрепление концов"),
        new(
            "The column's ends under impact, foot first; if empty, the worst of those that hold its top.",
            "Закрепление колонны при ударе, снизу вверх; по умолчанию худшее из вариантов с закреплённым верхом."
        ),
        advanced: true
    );

    public static readonly Field SpotFrom = Number(
        "spot_from_m",
        FieldGroup.Impact,
        Unit.Metre,
        0,
        200,
        new("Corrosion spot from", "Начало очага коррозии"),
        new(
            "Where the damage starts, from the foot or a frame member's first node; 0 if empty.",
            "Начало повреждённого участка от низа колонны или первого узла элемента рамы; по умолчанию 0."
        ),
        advanced: true
    );

    public static readonly Field SpotTo = Number(
        "spot_to_m",
        FieldGroup.Impact,
        Unit.Metre,
        0,
        200,
        new("Corrosion spot to", "Конец очага коррозии"),
        new(
            "Where the damage ends; the member's end if empty.",
            "Конец повреждённого участка; по умолчанию конец элемента."
        ),
        advanced: true
    );

    public static readonly Field StruckFace = OneOf(
        "impact_face",
        FieldGroup.Impact,
        SectionFaces(),
        new("Struck face", "Грань удара"),
        new(
            "The face of the section that is struck; the worse if empty.",
            "Грань сечения, по которой наносится удар; по умолчанию худшая."
        ),
        advanced: true
    );

    public static readonly Field Pulse = OneOf(
        "impact_pulse",
        FieldGroup.Impact,
        [
            new("rectangular", new("rectangular", "прямоугольный")),
            new("triangular", new("triangular", "треугольный")),
            new("half-sine", new("half-sine", "полусинусоида"), "синусоидальный"),
        ],
        new("Pulse shape", "Форма импульса"),
        new("Rectangular if empty.", "По умолчанию прямоугольная."),
        advanced: true
    );

    public static readonly Field DynamicFactor = Number(
        "impact_dynamic_factor",
        FieldGroup.Impact,
        Unit.None,
        1,
        2,
        new("Dynamic factor kd", "Коэффициент динамичности kd"),
        new("Multiplies the impact force; 1.5 if empty.", "Множитель к силе удара; по умолчанию 1,5."),
        advanced: true
    );

    public static readonly Field ConcreteStrengthening = Number(
        "impact_k1",
        FieldGroup.Impact,
        Unit.None,
        1,
        2,
        new("Concrete's strengthening k1", "Упрочнение бетона k1"),
        new("Dynamic strengthening; 1.15 if empty.", "Коэффициент динамического упрочнения; по умолчанию 1,15."),
        advanced: true
    );

    public static readonly Field BarStrengthening = Number(
        "impact_k2",
        FieldGroup.Impact,
        Unit.None,
        1,
        2,
        new("Bars' strengthening k2", "Упрочнение арматуры k2"),
        new("Dynamic strengthening; 1.2 if empty.", "Коэффициент динамического упрочнения; по умолчанию 1,2."),
        advanced: true
    );

    public static readonly Field ConcreteStrengthFactor = Number(
        "impact_rb_factor",
        FieldGroup.Impact,
        Unit.None,
        0.05,
        1,
        new("Spot's factor on Rb", "Коэффициент к Rb в очаге"),
        new(
            "For the impact article's formulas; from the bars' loss and the ties if empty.",
            "Для формул расчёта на удар; по умолчанию определяется по потере сечения стержней и хомутам."
        ),
        advanced: true
    );

    public static readonly Field BarModulusFactor = Number(
        "impact_es_factor",
        FieldGroup.Impact,
        Unit.None,
        0.05,
        1,
        new("Corroded bars' factor on Es", "Коэффициент к Es корродированных стержней"),
        new(
            "For the impact article's formulas; from the bars' loss if empty.",
            "Для формул расчёта на удар; по умолчанию определяется по потере сечения стержней."
        ),
        advanced: true
    );

    private static Choice[] SectionFaces() =>
        [
            new("top", new("top", "верх"), "верхняя", "сверху"),
            new("bottom", new("bottom", "низ"), "нижняя", "снизу"),
            new("left", new("left", "лево"), "левая", "слева"),
            new("right", new("right", "право"), "правая", "справа"),
        ];
}
