using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>The unknowns that members of any material can have. Each material's reader keeps its own beside it.</summary>
internal static class Questions
{
    public static Question Sway { get; } =
        new(Fields.Sway, new("Can the frame sway?", "Может ли каркас смещаться по горизонтали?"));

    public static Question Role { get; } =
        new(
            Fields.Role,
            new(
                "What is the member's duty: column, chord, brace, tie?",
                "Каково назначение элемента: колонна, пояс, связь, тяж?"
            )
        );

    public static Question Environment { get; } =
        new(Fields.Environment, new("How aggressive is the environment?", "Насколько агрессивна среда?"));

    public static Question AxialSign { get; } =
        new(
            Fields.AxialSign,
            new(
                "Which sign of N is compression? A column is stretched in every combination.",
                "Какой знак N означает сжатие? Колонна растянута во всех сочетаниях."
            )
        );

    public static Question DesignForces { get; } =
        new(
            Fields.CombinationKind,
            new(
                "What are the design combinations? Single load cases and service combinations confirm no strength: export the design ones, or combine the cases.",
                "Каковы расчётные сочетания? Отдельные загружения и нормативные сочетания прочность не подтверждают: выгрузите расчётные или составьте их из загружений."
            )
        );

    public static Question CompressedFace { get; } =
        new(
            Fields.My,
            new(
                "Which face does the imported moment compress? Type the governing combination with its signs.",
                "Какую грань сжимает импортированный момент? Введите определяющее сочетание с его знаками."
            )
        );

    private static Question AxialForce { get; } =
        new(Fields.N, new("What is the column's axial force?", "Какова продольная сила в колонне?"));

    private static Question Moment { get; } =
        new(Fields.Mx, new("What is the beam's moment in the span?", "Каков момент в пролёте балки?"));

    private static Question Shear { get; } =
        new(Fields.Q, new("What is the beam's shear force?", "Какова поперечная сила в балке?"));

    public static Question About(ForceKind force) =>
        force switch
        {
            ForceKind.Axial => AxialForce,
            ForceKind.Bending => Moment,
            _ => Shear,
        };
}
