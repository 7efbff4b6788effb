namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Role = OneOf(
        "role",
        FieldGroup.Member,
        [
            new("column", new("column", "колонна"), "post", "стойка"),
            new("beam", new("beam", "балка"), "girder", "ригель"),
            new("purlin", new("purlin", "прогон")),
            new("chord", new("truss chord", "пояс фермы"), "пояс", "верхний пояс", "нижний пояс"),
            new("web", new("truss web member", "элемент решётки"), "diagonal", "решётка", "раскос", "стойка фермы"),
            new("support-web", new("truss web member at a support", "опорный раскос"), "опорная стойка"),
            new("brace", new("brace", "связь"), "bracing", "strut", "распорка"),
            new("tie", new("tie or hanger", "тяж или подвеска"), "hanger", "тяж", "затяжка", "подвеска"),
            new("crane-girder", new("crane girder", "подкрановая балка")),
        ],
        new("Role", "Назначение"),
        new(
            "The member's duty. It sets γc, the effective lengths and the limit slenderness.",
            "Назначение элемента. Определяет γc, расчётные длины и предельную гибкость."
        ),
        ["Duty", "Назначение элемента", "Роль"]
    );

    public static readonly Field Sway = OneOf(
        "sway",
        FieldGroup.Member,
        [
            new("none", new("does not sway", "не смещается"), "no", "braced", "нет", "связевой"),
            new("strong-axis", new("in the strong plane", "в плоскости большей жёсткости"), "x"),
            new("weak-axis", new("in the weak plane", "в плоскости меньшей жёсткости"), "y"),
            new("both", new("in both planes", "в обеих плоскостях"), "yes", "да"),
        ],
        new("Sway", "Смещение каркаса"),
        new(
            "Whether a column's top can move sideways, with no bracing or walls to hold it. Where it can, μ is 2 unless typed.",
            "Может ли верх колонны смещаться по горизонтали (нет связей и диафрагм). Если может, μ равен 2, когда он не задан."
        )
    );

    public static readonly Field TallLifts = OneOf(
        "tall_lifts",
        FieldGroup.Member,
        YesOrNo(),
        new("Cast in tall lifts", "Бетонирование слоями выше 1,5 м"),
        new(
            "Whether a concrete column was cast upright in lifts over 1.5 m, which gives γb3 = 0.85 (SP 63, 6.1.12). Precast: no.",
            "Бетонировалась ли колонна вертикально слоями выше 1,5 м: тогда γb3 = 0,85 (СП 63, п. 6.1.12). Для сборных — нет."
        )
    );

    public static readonly Field AxialSign = OneOf(
        "axial_sign",
        FieldGroup.Forces,
        [
            new("compression-positive", new("compression is positive", "сжатие положительно"), "сжатие плюс"),
            new("compression-negative", new("compression is negative", "сжатие отрицательно"), "сжатие минус"),
        ],
        new("Sign of N", "Знак N"),
        new(
            "Which sign of N is compression; positive if empty. ЛИРА, SCAD and most other programs print it negative.",
            "Какой знак N означает сжатие; по умолчанию плюс. ЛИРА, SCAD и большинство других программ выводят его с минусом."
        ),
        advanced: true
    );

    public static readonly Field OpeningsChecked = OneOf(
        "openings_checked",
        FieldGroup.Member,
        YesOrNo(),
        new("Openings are checked", "Отверстия проверены"),
        new(
            "Yes if the holes that the model shows are stiffened or were calculated separately. No takes their whole loss.",
            "«Да», если отверстия в модели усилены или рассчитаны отдельно. При «нет» ослабление учитывается полностью."
        ),
        advanced: true
    );

    public static readonly Field Repaired = OneOf(
        "repaired",
        FieldGroup.Inspection,
        YesOrNo(),
        new("After a repair", "После ремонта"),
        new(
            "Yes if these readings follow a repair. They then start a new survey, however recent the last one, and its defects lapse.",
            "«Да», если замеры выполнены после ремонта. Они образуют новое обследование при любой дате прежнего, а его дефекты снимаются."
        ),
        ["Repaired", "Отремонтирован"],
        advanced: true
    );

    /// <summary>The choices of <see cref="Role"/> are in the order of the enum.</summary>
    internal static readonly Dictionary<string, Checks.Role> RolesByKey = Role
        .Choices.Select((choice, index) => (choice.Key, Role: (Checks.Role)index))
        .ToDictionary(each => each.Key, each => each.Role);

    private static Choice[] YesOrNo() =>
        [new("yes", new("yes", "да"), "true", "есть"), new("no", new("no", "нет"), "false")];
}
