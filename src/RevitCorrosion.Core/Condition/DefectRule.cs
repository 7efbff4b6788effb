using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>The part of the category rule that weighs visible defects: GOST 31937-2024, table В.1 for concrete and Г.1 for steel.</summary>
internal static class DefectRule
{
    private const string ConcreteTable = "В.1";
    private const string SteelTable = "Г.1";

    private static readonly Line Mild = new(Category.Serviceable);
    private static readonly Line SteelCrack = new(Category.Emergency, SteelTable, "15, 16");

    private static readonly Dictionary<string, Line> OfConcrete = new()
    {
        [DefectNames.HairlineCracks] = new(Category.Limited, ConcreteTable, "1.1"),
        ["rust-stains"] = new(Category.Limited, ConcreteTable, "1.1"),
        ["bars-corroded"] = new(Category.Limited, ConcreteTable, "1.1"),
        ["chipped"] = new(Category.Limited, ConcreteTable, "1.2"),
        ["oil-soaked"] = new(Category.Emergency, ConcreteTable, "1.3", MayBeBetter),
        [DefectNames.CracksAlongBars] = new(Category.Limited, ConcreteTable, "1.4"),
        ["cracks-along-bars-at-support"] = new(Category.Emergency, ConcreteTable, "1.4"),
        ["delamination"] = new(Category.Limited, ConcreteTable, "1.5"),
        ["delamination-at-support"] = new(Category.Emergency, ConcreteTable, "1.5"),
        ["bars-exposed"] = new(Category.Limited, ConcreteTable, "1.5"),
        ["normal-cracks"] = new(Category.Limited, ConcreteTable, "1.6"),
        ["forked-cracks"] = new(Category.Emergency, ConcreteTable, "1.7", MayBeBetter),
        ["inclined-cracks"] = new(Category.Emergency, ConcreteTable, "1.8"),
        ["deflection"] = new(Category.Emergency, ConcreteTable, "1.9", MayBeBetter),
        ["bars-notched"] = new(Category.Limited, ConcreteTable, "1.10"),
        ["bars-buckled"] = new(Category.Emergency, ConcreteTable, "1.11"),
        [DefectNames.LongitudinalCracks] = new(Category.Emergency, ConcreteTable, "1.11", MayBeRust),
        ["short-bearing"] = new(Category.Emergency, ConcreteTable, "1.12", MayBeBetter),
        ["stirrups-broken"] = new(Category.Emergency, ConcreteTable, "1.13"),
        ["anchors-torn"] = new(Category.Emergency, ConcreteTable, "1.14"),
        ["bars-severed"] = new(Category.Emergency),
        ["cracks"] = new(Category.NotAssessed, Remark: WhichCracks),
    };

    /// <summary>Table Г.1 leaves category IV of a bow, a cut or a shift to a calculation that counts it. Until then it is III.</summary>
    private static readonly Dictionary<string, Line> OfSteel = new()
    {
        ["deflection"] = new(Category.Limited, SteelTable, "1", MayBeWorse),
        ["differs-from-design"] = new(Category.Limited, SteelTable, "2, 6", MayBeWorse),
        ["out-of-position"] = new(Category.Limited, SteelTable, "3, 4", MayBeWorse),
        ["cut-out"] = new(Category.Limited, SteelTable, "5", MayBeWorse),
        ["joint-gap"] = new(Category.Limited, SteelTable, "7-11", MayBeWorse),
        ["edge-defects"] = new(Category.Limited, SteelTable, "12, 13", MayBeWorse),
        ["member-bent"] = new(Category.Limited, SteelTable, "14", MayBeWorse),
        ["weld-defect"] = new(Category.Limited, SteelTable, "16, 17", MayBeWorse),
        ["dent"] = new(Category.Limited, SteelTable, "18, 19"),
        [DefectNames.HeavyCorrosion] = new(Category.Limited, SteelTable, "20", MayBeWorse),
        ["short-bearing"] = new(Category.Emergency, Remark: MayBeBetter),
        ["anchors-torn"] = new(Category.Emergency),
        ["oil-soaked"] = Mild,
        ["rust-stains"] = Mild,
        ["steel-cracked"] = SteelCrack,
        ["cracks"] = SteelCrack,
        ["normal-cracks"] = SteelCrack,
        ["forked-cracks"] = SteelCrack,
        ["inclined-cracks"] = SteelCrack,
        [DefectNames.LongitudinalCracks] = SteelCrack,
    };

    private static readonly Dictionary<string, Line> OfEither = new()
    {
        ["coating-damaged"] = Mild,
        [DefectNames.Corrosion] = Mild,
        ["voids"] = Mild,
        ["damp"] = Mild,
        ["pitting"] = new(Category.Limited),
        ["fasteners-missing"] = new(Category.Limited),
        ["through-corrosion"] = new(Category.Emergency, Remark: MayBeBetter),
        ["member-buckled"] = new(Category.Emergency),
    };

    /// <summary>Null for a defect that only counts as damage.</summary>
    public static Verdict? Of(Defect defect, MaterialFamily family)
    {
        var line = LineFor(defect.Key, family);
        return line.Category.IsSafe()
            ? null
            : new(line.Category, BasisOf(line), Reason(DefectNames.Of(defect.Key), line));
    }

    private static Line LineFor(string key, MaterialFamily family)
    {
        var own = family == MaterialFamily.Steel ? OfSteel : OfConcrete;
        if (own.TryGetValue(key, out var line) || OfEither.TryGetValue(key, out line))
        {
            return line;
        }

        // Concrete has welds, plates and a design too, though not steel's table. Steel has no cover and no bars.
        return family == MaterialFamily.Steel
            ? new(Category.NotAssessed, Remark: NotOfSteel)
            : OfSteel[key] with
            {
                Table = null,
            };
    }

    private static Basis BasisOf(Line line) => line.Category == Category.NotAssessed ? Basis.MissingData : Basis.Defect;

    private static Text Reason(Text name, Line line)
    {
        var found = line.Table is { } table
            ? Text.Of(
                $"Defect: {name} (GOST 31937-2024, table {table}, item {line.Item}).",
                $"Дефект: {name} (ГОСТ 31937-2024, таблица {table}, п. {line.Item})."
            )
            : Text.Of($"Defect: {name}.", $"Дефект: {name}.");
        return line.Remark is null ? found : Text.Of($"{found} {line.Remark}");
    }

    private static Text MayBeBetter =>
        new(
            "The checks here do not cover it; a separate calculation may justify a better category.",
            "Выполненные проверки его не учитывают; отдельный расчёт может обосновать более высокую категорию."
        );

    private static Text MayBeWorse =>
        new(
            "The checks here do not cover it. Make a calculation that does: it may give category IV.",
            "Выполненные проверки его не учитывают. Нужен расчёт с его учётом: он может дать категорию IV."
        );

    private static Text MayBeRust =>
        new(
            "In a compressed member they may be splitting. If rusting bars made them, enter “cracks along bars” (1.4).",
            "В сжатом элементе это может быть раскалывание бетона. Если трещины вызваны коррозией арматуры, укажите «трещины вдоль арматуры» (1.4)."
        );

    private static Text WhichCracks =>
        new(
            "Say in defects which they are: hairline, along bars, normal or inclined.",
            "Уточните в поле defects, какие это трещины: волосяные, вдоль арматуры, нормальные или наклонные."
        );

    private static Text NotOfSteel =>
        new(
            "That is a defect of reinforced concrete, and this member is of steel: name the defect of its metal or its coating.",
            "Это дефект железобетона, а элемент стальной: укажите дефект металла или покрытия."
        );

    private sealed record Line(Category Category, string? Table = null, string? Item = null, Text? Remark = null);
}
