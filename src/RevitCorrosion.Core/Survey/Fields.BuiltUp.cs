namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Gusset = Number(
        "gusset_mm",
        FieldGroup.Member,
        Unit.Millimetre,
        0,
        60,
        new("Gusset thickness", "Толщина фасонки"),
        new(
            "The gap between the backs of a pair. If empty, the model's; else 8 mm for angles and none for channels.",
            "Зазор между спаренными профилями. По умолчанию — из модели, иначе 8 мм для уголков и 0 для швеллеров."
        ),
        ["Gusset", "Фасонка", "Толщина прокладок"],
        advanced: true
    );

    public static readonly Field PackingSpacing = Number(
        "packing_spacing_m",
        FieldGroup.Member,
        Unit.Metre,
        0.05,
        30,
        new("Spacing of the packings", "Шаг прокладок"),
        new(
            "The greatest clear distance between a pair's packings; within the limit of SP 16, 7.2.6 if empty.",
            "Наибольшее расстояние в свету между прокладками; по умолчанию в пределах п. 7.2.6 СП 16."
        ),
        ["Шаг сухарей"],
        advanced: true
    );

    public static readonly Field PackingsHold = OneOf(
        "packings_hold",
        FieldGroup.Member,
        YesOrNo(),
        new("Packings hold", "Прокладки целы"),
        new(
            "No if a pair's packings are missing or rust has burst them: each part is then checked alone.",
            "«Нет», если прокладки отсутствуют или оторваны ржавчиной: тогда каждый профиль проверяется отдельно."
        ),
        advanced: true
    );

    public static readonly Field Pretensioned = OneOf(
        "pretensioned",
        FieldGroup.Member,
        YesOrNo(),
        new("Pretensioned tie", "Тяж с натяжением"),
        new(
            "Yes for a steel tie that a nut or a turnbuckle keeps taut: it has no limit slenderness.",
            "«Да» для стального тяжа, натянутого гайкой или муфтой: его гибкость не ограничивается."
        ),
        advanced: true
    );

    public static readonly Field BranchSpacing = Number(
        "branch_spacing_mm",
        FieldGroup.Member,
        Unit.Millimetre,
        50,
        6000,
        new("Spacing of the branches", "Расстояние между осями ветвей"),
        new(
            "Between the axes of a laced or battened column's two branches. Mx and mu_x are in the plane of the lacing.",
            "Для сквозной колонны из двух ветвей. Mx и mu_x относятся к плоскости решётки."
        ),
        advanced: true
    );

    public static readonly Field Lacing = Words(
        "lacing",
        FieldGroup.Member,
        new("Section of the lacing", "Сечение решётки"),
        new(
            "Of one diagonal (L75x6) or one batten (-180x8). They stand in two planes.",
            "Сечение одного раскоса (L75x6) или одной планки (-180x8). Они расположены в двух плоскостях."
        ),
        ["Battens", "Сечение планок"],
        advanced: true
    );

    public static readonly Field LacingPitch = Number(
        "lacing_pitch_m",
        FieldGroup.Member,
        Unit.Metre,
        0.1,
        6,
        new("Pitch of the lacing", "Шаг решётки"),
        new(
            "The length of column that one diagonal covers, or the distance between the battens' centres.",
            "Проекция одного раскоса на ось колонны либо расстояние между осями планок."
        ),
        ["Шаг планок"],
        advanced: true
    );

    public static readonly Field LacingPattern = OneOf(
        "lacing_pattern",
        FieldGroup.Member,
        [
            new("triangular", new("triangular", "треугольная"), "warren", "zigzag"),
            new("with-struts", new("with struts", "с распорками"), "раскосная", "треугольная с распорками"),
            new("crossed", new("crossed, without struts", "крестовая без распорок"), "cross", "крестовая"),
            new("battens", new("battens", "планки"), "battened", "на планках"),
        ],
        new("Pattern of the lacing", "Тип решётки"),
        new(
            "If empty, a flat is a batten, and any other section a diagonal of triangular lacing.",
            "По умолчанию полоса считается планкой, а другой профиль — раскосом треугольной решётки."
        ),
        advanced: true
    );

    public static readonly Field Shaft = OneOf(
        "shaft",
        FieldGroup.Member,
        [
            new("lower", new("lower", "подкрановая"), "нижняя", "низ"),
            new("upper", new("upper", "надкрановая"), "верхняя", "верх"),
        ],
        new("Shaft of a stepped column", "Часть ступенчатой колонны"),
        new(
            "Each shaft is a member of its own. With the other one's section and length it gets μx by SP 16, annex И.",
            "Каждая часть — отдельный элемент. По сечению и длине другой части определяется μx (СП 16, приложение И)."
        ),
        advanced: true
    );

    public static readonly Field OtherShaftSection = Words(
        "other_shaft_section",
        FieldGroup.Member,
        new("Section of the other shaft", "Сечение другой части колонны"),
        new(
            "Written as in section. Two branches need branch_spacing_mm beside it.",
            "Записывается как в поле section. Для двух ветвей нужно также branch_spacing_mm."
        ),
        advanced: true
    );

    public static readonly Field OtherShaftLength = Number(
        "other_shaft_length_m",
        FieldGroup.Member,
        Unit.Metre,
        0.1,
        100,
        new("Length of the other shaft", "Длина другой части колонны"),
        new("From the step to the column's foot or top.", "От уступа до низа или верха колонны."),
        advanced: true
    );

    public static readonly Field OtherShaftForce = Number(
        "other_shaft_kn",
        FieldGroup.Member,
        Unit.Kilonewton,
        0,
        100_000,
        new("Compression in the other shaft", "Сжатие в другой части колонны"),
        new("Its greatest design value, without a sign.", "Наибольшее расчётное значение, без знака."),
        advanced: true
    );

    public static readonly Field ColumnTop = OneOf(
        "column_top",
        FieldGroup.Member,
        [
            new("free", new("free", "свободный")),
            new("sliding", new("free to sway but not to turn", "закреплён только от поворота")),
            new("pinned", new("held and pinned", "неподвижный шарнир")),
            new("fixed", new("held and fixed", "закреплён от смещения и поворота")),
        ],
        new("Top of a stepped column", "Верх ступенчатой колонны"),
        new(
            "If empty, it is free where the frame sways in the strong plane, and held and pinned where it does not.",
            "По умолчанию свободный, если каркас смещается в плоскости большей жёсткости, иначе неподвижный шарнир."
        ),
        advanced: true
    );
}
