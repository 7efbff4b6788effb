namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Bow = Indirect(
        SteelReading(
            "bow_mm",
            1000,
            new("Bow", "Искривление"),
            new(
                "How far a member stands off the straight line between its ends.",
                "Стрела искривления: наибольшее отклонение элемента от прямой между его концами."
            ),
            [
                "Out-of-straightness",
                "Погиб",
                "Погибь",
                "Выгиб",
                "Стрела искривления",
                "Стрелка искривления",
                "Стрела выгиба",
            ]
        )
    );

    public static readonly Field BowPlane = OneOf(
        "bow_plane",
        FieldGroup.Inspection,
        [
            new(
                "strong",
                new("in the plane of Mx", "в плоскости Mx"),
                "x",
                "in plane",
                "в плоскости",
                "в плоскости фермы",
                "в плоскости стенки"
            ),
            new(
                "weak",
                new("in the plane of My", "в плоскости My"),
                "y",
                "out of plane",
                "sideways",
                "из плоскости",
                "из плоскости фермы"
            ),
            new("both", new("as much in both", "столько же в обеих"), "в обеих", "в обеих плоскостях"),
        ],
        new("Plane of the bow", "Плоскость искривления"),
        new(
            "The plane of Mx is that of the web, the truss or the lacing; the worse one if empty.",
            "Плоскость Mx — это плоскость стенки, фермы или решётки; по умолчанию худшая из двух."
        ),
        advanced: true
    );

    public static readonly Field BowForce = Number(
        "bow_under_kn",
        FieldGroup.Inspection,
        Unit.Kilonewton,
        0,
        100_000,
        new("Compression while the bow was measured", "Сжатие при замере искривления"),
        new(
            "The part of the bow that this force caused is not counted twice; none if empty.",
            "Часть искривления, вызванная этой силой, не учитывается дважды; по умолчанию силы нет."
        ),
        advanced: true
    );

    public static readonly Field CutOut = Indirect(
        SteelReading(
            "cut_out_mm",
            3000,
            new("Cut-out", "Вырез"),
            new(
                "How far a notch or a dent reaches into a steel plate from its free edge, across the member.",
                "Глубина выреза или вмятины от свободной кромки стального элемента, поперёк его оси."
            ),
            ["Notch", "Notch depth", "Глубина выреза", "Размер выреза"]
        )
    );

    public static readonly Field Hole = Indirect(
        SteelReading(
            "hole_mm",
            3000,
            new("Hole", "Отверстие"),
            new(
                "The size of a hole in the middle of a steel plate, across the member.",
                "Размер отверстия в середине стенки или полки, поперёк оси элемента."
            ),
            ["Hole diameter", "Диаметр отверстия", "Размер отверстия"]
        )
    );

    public static readonly Field CutOutAt = OneOf(
        "cut_out_at",
        FieldGroup.Inspection,
        [
            new("top-flange", new("top flange", "верхняя полка"), "top", "верх", "верхний пояс"),
            new("bottom-flange", new("bottom flange", "нижняя полка"), "bottom", "низ", "нижний пояс"),
            new("flange", new("a flange or a level leg", "полка"), "leg", "горизонтальная полка"),
            new("web", new("web or upright leg", "стенка"), "stem", "вертикальная полка"),
        ],
        new("Place of the cut-out or hole", "Место выреза или отверстия"),
        new(
            "The plate that it is in; the worst one if empty.",
            "Элемент сечения, в котором он находится; по умолчанию худший."
        ),
        advanced: true
    );

    public static readonly Field BacksDepth = SteelReading(
        "backs_depth_mm",
        100,
        new("Corrosion between the backs", "Щелевая коррозия"),
        new(
            "The loss from each of the two faces that paired angles or channels turn to each other.",
            "Потеря с каждой из двух поверхностей, которыми спаренные уголки или швеллеры обращены друг к другу."
        ),
        ["Pack rust depth", "Глубина щелевой коррозии", "Коррозия между уголками"]
    );

    public static readonly Field SecondBranchDepth = SteelReading(
        "second_branch_depth_mm",
        100,
        new("Corrosion of the second branch", "Коррозия второй ветви"),
        new(
            "The loss from each face of a built-up column's second branch. The other readings are then the first one's.",
            "Потеря с каждой поверхности второй ветви сквозной колонны. Остальные замеры тогда относятся к первой."
        )
    );

    public static readonly Field LacingDepth = SteelReading(
        "lacing_depth_mm",
        100,
        new("Corrosion of the lacing", "Коррозия решётки"),
        new(
            "The loss from each face of the lacing or battens; that of the branches if they have no reading.",
            "Потеря с каждой поверхности решётки или планок; без своих замеров — как у ветвей."
        ),
        ["Коррозия планок"]
    );

    public static readonly Field LacingThickness = Number(
        "lacing_thickness_mm",
        FieldGroup.Inspection,
        Unit.Millimetre,
        0,
        100,
        new("Measured thickness of the lacing", "Замеры толщины решётки"),
        new("Three or more readings of the lacing or battens.", "Не менее трёх замеров толщины решётки или планок."),
        advanced: true,
        damage: true,
        type: FieldType.NumberList
    );

    private static Field SteelReading(string key, double max, Text caption, Text help, string[]? aliases = null) =>
        Number(
            key,
            FieldGroup.Inspection,
            Unit.Millimetre,
            0,
            max,
            caption,
            help,
            aliases,
            advanced: true,
            damage: true
        );
}
