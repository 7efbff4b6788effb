using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>The part of the category rule that weighs visible defects: GOST 31937-2024, table В.1, and common defects of steel.</summary>
internal static class DefectRule
{
    private static readonly Dictionary<string, Line> Lines = new()
    {
        [DefectNames.HairlineCracks] = new(Category.Limited, "1.1"),
        ["chipped"] = new(Category.Limited, "1.2"),
        ["oil-soaked"] = new(Category.Emergency, "1.3") { AwaitsCalculation = true },
        ["cracks-along-bars"] = new(Category.Limited, "1.4"),
        ["cracks-along-bars-at-support"] = new(Category.Emergency, "1.4"),
        ["delamination"] = new(Category.Limited, "1.5"),
        ["delamination-at-support"] = new(Category.Emergency, "1.5"),
        ["normal-cracks"] = new(Category.Limited, "1.6"),
        ["forked-cracks"] = new(Category.Emergency, "1.7") { AwaitsCalculation = true },
        ["inclined-cracks"] = new(Category.Emergency, "1.8"),
        ["deflection"] = new(Category.Emergency, "1.9") { AwaitsCalculation = true },
        ["bars-notched"] = new(Category.Limited, "1.10"),
        ["bars-buckled"] = new(Category.Emergency, "1.11"),
        ["short-bearing"] = new(Category.Emergency, "1.12") { AwaitsCalculation = true },
        ["stirrups-broken"] = new(Category.Emergency, "1.13"),
        ["anchors-torn"] = new(Category.Emergency, "1.14"),
        ["coating-damaged"] = new(Category.Serviceable, null),
        ["pitting"] = new(Category.Limited, null),
        ["member-bent"] = new(Category.Limited, null),
        ["fasteners-missing"] = new(Category.Limited, null),
        ["through-corrosion"] = new(Category.Emergency, null) { AwaitsCalculation = true },
        ["steel-cracked"] = new(Category.Emergency, null),
        ["member-buckled"] = new(Category.Emergency, null),
    };

    /// <summary>Null for a defect that only counts as damage.</summary>
    public static Verdict? Of(Defect defect)
    {
        var line = Lines[defect.Key];
        return line.Category.IsSafe()
            ? null
            : new(line.Category, Basis.Defect, Reason(DefectNames.Of(defect.Key), line));
    }

    private static Text Reason(Text name, Line line)
    {
        var found = line.Item is { } item
            ? Text.Of(
                $"Defect: {name} (GOST 31937-2024, table В.1, item {item}).",
                $"Дефект: {name} (ГОСТ 31937-2024, таблица В.1, п. {item})."
            )
            : Text.Of($"Defect: {name}.", $"Дефект: {name}.");
        return line.AwaitsCalculation
            ? Text.Of(
                $"{found} The checks here do not cover it; a separate calculation may justify a better category.",
                $"{found} Выполненные проверки его не учитывают; отдельный расчёт может обосновать более высокую категорию."
            )
            : found;
    }

    private sealed record Line(Category Category, string? Item)
    {
        /// <summary>The category stands until a calculation of the defect itself shows otherwise.</summary>
        public bool AwaitsCalculation { get; init; }
    }
}
