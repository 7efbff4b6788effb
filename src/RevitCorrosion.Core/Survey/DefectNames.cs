namespace RevitCorrosion.Core.Survey;

/// <summary>Visible defects as they are stored, and as people name them: in words or by their item in GOST 31937-2024.</summary>
internal static class DefectNames
{
    public const string None = "none";

    public const string HairlineCracks = "hairline-cracks";

    public const string CracksAlongBars = "cracks-along-bars";

    public const string LongitudinalCracks = "longitudinal-cracks";

    public const string Corrosion = "corrosion";

    public const string HeavyCorrosion = "heavy-corrosion";

    public static Choice[] Choices { get; } =
    [
        new(None, new("none", "нет"), "no defects", "нет дефектов", "без дефектов", "не выявлены", "отсутствуют"),
        new(
            HairlineCracks,
            new("hairline cracks along bars", "волосяные трещины вдоль арматуры"),
            "1.1",
            "hairline cracks",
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
        new(CracksAlongBars, new("cracks along bars", "трещины вдоль арматуры"), "1.4"),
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
        new(LongitudinalCracks, new("longitudinal cracks", "продольные трещины")),
        new("cracks", new("cracks of an unstated kind", "трещины без уточнения")),
        new("rust-stains", new("rust stains", "следы ржавчины")),
        new("bars-corroded", new("bars corroded", "коррозия арматуры")),
        new("bars-exposed", new("bars exposed", "оголение арматуры")),
        new("bars-severed", new("bars severed", "обрыв арматуры")),
        new("voids", new("voids or honeycombing", "раковины")),
        new("damp", new("damp or efflorescence", "замачивание или высолы")),
        new(Corrosion, new("corrosion", "коррозия")),
        new(HeavyCorrosion, new("heavy corrosion", "значительная коррозия")),
        new("cut-out", new("cut-out or hole", "вырез или отверстие")),
        new("dent", new("dent or bulged wall", "вмятина или выпучивание стенки замкнутого профиля")),
        new("weld-defect", new("weld defect", "дефект сварного шва")),
        new("edge-defects", new("edge defects", "дефекты кромок")),
        new("joint-gap", new("gap or slip in a bolted joint", "зазор или сдвиг в болтовом соединении")),
        new("out-of-position", new("out of position", "отклонение от проектного положения"), "расцентровка"),
        new(
            "differs-from-design",
            new("section or scheme differs from the design", "сечение или схема не соответствует проекту"),
            "несоответствие проекту",
            "изменение расчётной схемы"
        ),
    ];

    public static Text Of(string key) => Choices.First(choice => choice.Key == key).Caption;
}
