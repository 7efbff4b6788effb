namespace RevitCorrosion.Core.Survey;

/// <summary>Visible defects as they are stored, and as people name them: in words or by their item in GOST 31937-2024.</summary>
internal static class DefectNames
{
    public const string None = "none";

    public const string HairlineCracks = "hairline-cracks";

    public static Choice[] Choices { get; } =
    [
        new(None, new("none", "нет"), "no defects", "нет дефектов", "без дефектов", "не выявлены", "отсутствуют"),
        new(
            HairlineCracks,
            new("hairline cracks along bars", "волосяные трещины вдоль арматуры"),
            "1.1",
            "rust stains",
            "hairline cracks",
            "следы ржавчины",
            "волосяные трещины"
        ),
        new(
            "chipped",
            new("concrete chipped in compression zone", "сколы бетона в сжатой зоне"),
            "1.2",
            "сколы бетона",
            "сколы"
        ),
        new("oil-soaked", new("oil-soaked concrete", "промасливание бетона"), "1.3", "промасливание"),
        new(
            "cracks-along-bars",
            new("cracks along bars", "трещины вдоль арматуры"),
            "1.4",
            "longitudinal cracks",
            "продольные трещины"
        ),
        new(
            "cracks-along-bars-at-support",
            new("cracks along bars at a support", "трещины вдоль арматуры в опорной зоне"),
            "1.4s",
            "1.4оп"
        ),
        new(
            "delamination",
            new("cover delaminated", "отслоение защитного слоя"),
            "1.5",
            "spalling",
            "отслоение защитного слоя бетона",
            "отслоение"
        ),
        new(
            "delamination-at-support",
            new("cover delaminated at a support", "отслоение защитного слоя в опорной зоне"),
            "1.5s",
            "1.5оп"
        ),
        new(
            "normal-cracks",
            new("wide normal cracks", "нормальные трещины сверх допустимых"),
            "1.6",
            "нормальные трещины",
            "normal cracks"
        ),
        new(
            "forked-cracks",
            new("normal cracks with forked ends", "нормальные трещины с разветвлёнными концами"),
            "1.7",
            "forked cracks"
        ),
        new(
            "inclined-cracks",
            new(
                "inclined cracks with offset or crossing bars",
                "наклонные трещины со смещением или пересекающие арматуру"
            ),
            "1.8",
            "inclined cracks",
            "наклонные трещины"
        ),
        new("deflection", new("excessive deflection", "прогиб сверх допустимого"), "1.9", "прогиб"),
        new(
            "bars-notched",
            new("bars or embedded parts notched or torn", "надрезы или вырывы арматуры и закладных деталей"),
            "1.10",
            "bars notched",
            "повреждение арматуры"
        ),
        new(
            "bars-buckled",
            new("compression bars buckled", "выпучивание сжатой арматуры"),
            "1.11",
            "bars buckled",
            "buckled bars",
            "compression zone split",
            "выпучивание арматуры",
            "раздробление сжатой зоны"
        ),
        new(
            "short-bearing",
            new("bearing area below design", "площадка опирания меньше проектной"),
            "1.12",
            "уменьшение площадки опирания"
        ),
        new(
            "stirrups-broken",
            new("stirrups broken or displaced", "разрыв или смещение хомутов"),
            "1.13",
            "stirrups broken",
            "broken stirrups",
            "разрыв хомутов",
            "разрывы хомутов"
        ),
        new(
            "anchors-torn",
            new("anchors torn or joints disordered", "отрыв анкеров или расстройство стыков"),
            "1.14",
            "anchors torn",
            "отрыв анкеров",
            "расстройство стыков"
        ),
        new(
            "coating-damaged",
            new("coating damaged", "повреждение защитного покрытия"),
            "surface rust",
            "поверхностная коррозия"
        ),
        new("pitting", new("deep pitting", "язвенная коррозия")),
        new("member-bent", new("member or plate bent", "искривление или погнутость"), "искривление", "погнутость"),
        new(
            "fasteners-missing",
            new("bolts or rivets loose or missing", "ослабление или отсутствие болтов и заклёпок")
        ),
        new("through-corrosion", new("corroded through", "сквозная коррозия")),
        new("steel-cracked", new("crack in steel or weld", "трещина в металле или сварном шве")),
        new("member-buckled", new("member buckled", "потеря устойчивости")),
    ];

    public static Text Of(string key) => Choices.First(choice => choice.Key == key).Caption;
}
