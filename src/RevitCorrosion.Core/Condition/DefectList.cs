using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>Visible defects: the reinforced-concrete items of GOST 31937-2024, table В.1, and common defects of steel.</summary>
internal static class DefectList
{
    public const string HairlineCracks = "hairline-cracks";

    private static readonly Defect[] All =
    [
        new(
            HairlineCracks,
            "1.1",
            Category.Limited,
            "hairline cracks along bars",
            "волосяные трещины вдоль арматуры",
            "rust stains",
            "hairline cracks",
            "следы ржавчины",
            "волосяные трещины"
        ),
        new(
            "chipped",
            "1.2",
            Category.Limited,
            "concrete chipped in compression zone",
            "сколы бетона в сжатой зоне",
            "сколы бетона",
            "сколы"
        ),
        new("oil-soaked", "1.3", Category.Emergency, "oil-soaked concrete", "промасливание бетона", "промасливание")
        {
            AwaitsCalculation = true,
        },
        new(
            "cracks-along-bars",
            "1.4",
            Category.Limited,
            "cracks along bars",
            "трещины вдоль арматуры",
            "longitudinal cracks",
            "продольные трещины"
        )
        {
            BondLoss = 0.2,
        },
        new(
            "cracks-along-bars-at-support",
            "1.4s",
            Category.Emergency,
            "cracks along bars at a support",
            "трещины вдоль арматуры в опорной зоне",
            "1.4оп"
        )
        {
            BondLoss = 0.2,
        },
        new(
            "delamination",
            "1.5",
            Category.Limited,
            "cover delaminated",
            "отслоение защитного слоя",
            "spalling",
            "отслоение защитного слоя бетона",
            "отслоение"
        )
        {
            BondLoss = 0.3,
        },
        new(
            "delamination-at-support",
            "1.5s",
            Category.Emergency,
            "cover delaminated at a support",
            "отслоение защитного слоя в опорной зоне",
            "1.5оп"
        )
        {
            BondLoss = 0.3,
        },
        new(
            "normal-cracks",
            "1.6",
            Category.Limited,
            "wide normal cracks",
            "нормальные трещины сверх допустимых",
            "нормальные трещины",
            "normal cracks"
        ),
        new(
            "forked-cracks",
            "1.7",
            Category.Emergency,
            "normal cracks with forked ends",
            "нормальные трещины с разветвлёнными концами",
            "forked cracks"
        )
        {
            AwaitsCalculation = true,
        },
        new(
            "inclined-cracks",
            "1.8",
            Category.Emergency,
            "inclined cracks with offset or crossing bars",
            "наклонные трещины со смещением или пересекающие арматуру",
            "inclined cracks",
            "наклонные трещины"
        ),
        new("deflection", "1.9", Category.Emergency, "excessive deflection", "прогиб сверх допустимого", "прогиб")
        {
            AwaitsCalculation = true,
        },
        new(
            "bars-notched",
            "1.10",
            Category.Limited,
            "bars or embedded parts notched or torn",
            "надрезы или вырывы арматуры и закладных деталей",
            "bars notched",
            "повреждение арматуры"
        ),
        new(
            "bars-buckled",
            "1.11",
            Category.Emergency,
            "compression bars buckled",
            "выпучивание сжатой арматуры",
            "bars buckled",
            "buckled bars",
            "compression zone split",
            "выпучивание арматуры",
            "раздробление сжатой зоны"
        ),
        new(
            "short-bearing",
            "1.12",
            Category.Emergency,
            "bearing area below design",
            "площадка опирания меньше проектной",
            "уменьшение площадки опирания"
        )
        {
            AwaitsCalculation = true,
        },
        new(
            "stirrups-broken",
            "1.13",
            Category.Emergency,
            "stirrups broken or displaced",
            "разрыв или смещение хомутов",
            "stirrups broken",
            "broken stirrups",
            "разрыв хомутов",
            "разрывы хомутов"
        ),
        new(
            "anchors-torn",
            "1.14",
            Category.Emergency,
            "anchors torn or joints disordered",
            "отрыв анкеров или расстройство стыков",
            "anchors torn",
            "отрыв анкеров",
            "расстройство стыков"
        ),
        new(
            "coating-damaged",
            null,
            Category.Serviceable,
            "coating damaged",
            "повреждение защитного покрытия",
            "surface rust",
            "поверхностная коррозия"
        ),
        new("pitting", null, Category.Limited, "deep pitting", "язвенная коррозия"),
        new(
            "member-bent",
            null,
            Category.Limited,
            "member or plate bent",
            "искривление или погнутость",
            "искривление",
            "погнутость"
        ),
        new(
            "fasteners-missing",
            null,
            Category.Limited,
            "bolts or rivets loose or missing",
            "ослабление или отсутствие болтов и заклёпок"
        ),
        new("through-corrosion", null, Category.Emergency, "corroded through", "сквозная коррозия")
        {
            AwaitsCalculation = true,
        },
        new("steel-cracked", null, Category.Emergency, "crack in steel or weld", "трещина в металле или сварном шве"),
        new("member-buckled", null, Category.Emergency, "member buckled", "потеря устойчивости"),
    ];

    public static Choice[] Choices =>
        [
            new("none", new("none", "нет"), "no defects", "нет дефектов", "без дефектов", "не выявлены", "отсутствуют"),
            .. All.Select(defect => new Choice(
                defect.Key,
                defect.Name,
                defect.Item is null ? defect.Aliases : [defect.Item, .. defect.Aliases]
            )),
        ];

    /// <summary>Adds the categories that the spot's defects give, for a member of any material.</summary>
    public static void Apply(Spot spot)
    {
        foreach (var key in spot.Row.Choices(Fields.Defects))
        {
            if (Find(key) is { } defect)
            {
                spot.IsDamaged = true;
                if (defect.Category > Category.Serviceable)
                {
                    spot.Floors.Add(new(defect.Category, Basis.Defect, Reason(defect)));
                }
            }
        }
    }

    /// <summary>The share of a normal section's capacity that lost bond costs, on top of the bars' loss. RD 153-34.1-21.326-2001.</summary>
    public static double BondLoss(SurveyRow row)
    {
        var worst = 0.0;
        foreach (var key in row.Choices(Fields.Defects))
        {
            worst = Math.Max(worst, Find(key)?.BondLoss ?? 0);
        }

        return worst;
    }

    private static Defect? Find(string key) => Array.Find(All, defect => defect.Key == key);

    private static Text Reason(Defect defect)
    {
        var found = defect.Item?.TrimEnd('s') is { } item
            ? Text.Of(
                $"Defect: {defect.Name} (GOST 31937-2024, table В.1, item {item}).",
                $"Дефект: {defect.Name} (ГОСТ 31937-2024, таблица В.1, п. {item})."
            )
            : Text.Of($"Defect: {defect.Name}.", $"Дефект: {defect.Name}.");
        return defect.AwaitsCalculation
            ? Text.Of(
                $"{found} The checks here do not cover it; a separate calculation may justify a better category.",
                $"{found} Выполненные проверки его не учитывают; отдельный расчёт может обосновать более высокую категорию."
            )
            : found;
    }

    private sealed record Defect(
        string Key,
        string? Item,
        Category Category,
        string English,
        string Russian,
        params string[] Aliases
    )
    {
        public Text Name { get; } = new(English, Russian);

        public double BondLoss { get; init; }

        /// <summary>The category stands until a calculation of the defect itself shows otherwise.</summary>
        public bool AwaitsCalculation { get; init; }
    }
}
