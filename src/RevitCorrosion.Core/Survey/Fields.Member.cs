namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field GlobalId = Words(
        "guid",
        FieldGroup.Identity,
        new("GUID", "GUID"),
        new("IFC GlobalId or Revit UniqueId.", "GlobalId в IFC или UniqueId в Revit."),
        ["GlobalId", "UniqueId", "IfcGUID", "Идентификатор"]
    );

    public static readonly Field ElementId = Words(
        "element_id",
        FieldGroup.Identity,
        new("Element id", "ID элемента"),
        new("Revit's element id, or the Tag in an IFC file.", "ID элемента Revit или Tag в файле IFC."),
        ["Revit id", "Tag", "Код элемента"]
    );

    public static readonly Field Mark = Words(
        "mark",
        FieldGroup.Identity,
        new("Mark", "Марка"),
        new(
            "The member's mark. Where marks repeat, give the level and grid too.",
            "Марка элемента. Если марки повторяются, укажите также уровень и оси."
        ),
        [
            "Member",
            "Element",
            "Member mark",
            "Марка элемента",
            "Элемент",
            "Обозначение",
            "Номер элемента",
            "№ элемента",
            "№ элем.",
            "Позиция",
            "Поз.",
        ]
    );

    public static readonly Field Level = Words(
        "level",
        FieldGroup.Identity,
        new("Level", "Уровень"),
        new("The level or storey, as the model names it.", "Уровень или этаж, как он назван в модели."),
        ["Storey", "Floor", "Этаж"]
    );

    public static readonly Field Grid = Words(
        "grid",
        FieldGroup.Identity,
        new("Grid", "Оси"),
        new("The nearest grid crossing, such as A/3.", "Ближайшее пересечение осей, например А/3."),
        ["Grids", "Axes", "Ось", "В осях"]
    );

    public static readonly Field Kind = OneOf(
        "kind",
        FieldGroup.Identity,
        [
            new("column", new("column", "колонна"), "post", "стойка"),
            new("beam", new("beam", "балка"), "girder", "ригель", "прогон"),
        ],
        new("Kind", "Вид элемента"),
        new("Column or beam.", "Колонна или балка."),
        ["Member kind", "Member type", "Element type", "Вид", "Тип элемента", "Вид конструкции"]
    );

    public static readonly Field Material = Words(
        "material",
        FieldGroup.Member,
        new("Material", "Материал"),
        new(
            "Steel grade or concrete class: С245, S355, Ст3кп, B30, М300.",
            "Марка стали или класс бетона: С245, S355, Ст3кп, B30, М300."
        ),
        ["Grade", "Steel grade", "Concrete class", "Сталь", "Марка стали", "Бетон", "Класс бетона"]
    );

    public static readonly Field Section = Words(
        "section",
        FieldGroup.Member,
        new("Section", "Сечение"),
        new(
            "A catalogue name (60Ш2, HE300B, W12x26) or sizes in mm. Steel: I 600x250x10x16 (h, b, tw, tf), L 76x50x9.5, C 200x80x6x10, T 150x200x8x12, Box 200x100x6, Tube 159x6, 2L75x6, 2[20П, 2I40, Гн.[160x80x4, Ø24, -200x10. Concrete: 400x500 (b, h), D400, T 200x600x400x120 (b, h, bf, hf).",
            "Профиль по сортаменту (60Ш2, HE300B, W12x26) или размеры в мм. Сталь: I 600x250x10x16 (h, b, tw, tf), L 76x50x9.5, C 200x80x6x10, T 150x200x8x12, Box 200x100x6, Труба 159x6, 2L75x6, 2[20П, 2I40, Гн.[160x80x4, Ø24, -200x10. Бетон: 400x500 (b, h), D400, T 200x600x400x120 (b, h, bf, hf)."
        ),
        ["Profile", "Cross-section", "Профиль"]
    );

    public static readonly Field Standard = Words(
        "standard",
        FieldGroup.Member,
        new("Section standard", "Сортамент"),
        new(
            "Settles a name that several catalogues hold: GOST 26020, STO ASChM 20, GOST R 57837.",
            "Уточняет профиль, который есть в нескольких сортаментах: ГОСТ 26020, СТО АСЧМ 20, ГОСТ Р 57837."
        ),
        ["Стандарт", "ГОСТ"]
    );

    public static readonly Field Length = Number(
        "length_m",
        FieldGroup.Member,
        Unit.Metre,
        0.01,
        200,
        new("Length", "Длина"),
        new("Length between supports.", "Длина между опорами."),
        ["L", "Span", "Пролёт"]
    );

    public static readonly Field MuX = Number(
        "mu_x",
        FieldGroup.Member,
        Unit.None,
        0.1,
        10,
        new("Length factor μx", "Коэффициент длины μx"),
        new(
            "Effective length factor for buckling about the strong axis; if empty, it follows from sway.",
            "Коэффициент расчётной длины относительно оси наибольшей жёсткости; если не задан, определяется полем sway."
        ),
        ["μx", "Коэффициент расчётной длины μx"]
    );

    public static readonly Field MuY = Number(
        "mu_y",
        FieldGroup.Member,
        Unit.None,
        0.1,
        10,
        new("Length factor μy", "Коэффициент длины μy"),
        new(
            "Effective length factor for buckling about the weak axis; if empty, it follows from sway.",
            "Коэффициент расчётной длины относительно оси наименьшей жёсткости; если не задан, определяется полем sway."
        ),
        ["μy", "Коэффициент расчётной длины μy"]
    );

    public static readonly Field Unbraced = Number(
        "unbraced_m",
        FieldGroup.Member,
        Unit.Metre,
        0,
        200,
        new("Unbraced length", "Шаг раскреплений"),
        new(
            "Distance between braces of a beam's compression flange; 0 under a rigid deck; the whole length if empty.",
            "Расстояние между закреплениями сжатого пояса балки; 0 при жёстком настиле; по умолчанию вся длина."
        )
    );

    public static readonly Field YearBuilt = Number(
        "year_built",
        FieldGroup.Member,
        Unit.None,
        1800,
        2200,
        new("Year built", "Год постройки"),
        new(
            "Sets the material factor of old steel and starts the forecast's clock.",
            "Определяет коэффициент надёжности по материалу и начало отсчёта прогноза."
        ),
        ["Built", "Year of construction", "Год строительства", "Год возведения"]
    );

    public static readonly Field Ry = Number(
        "ry_mpa",
        FieldGroup.Strength,
        Unit.Megapascal,
        50,
        1000,
        new("Steel strength Ry", "Сопротивление стали Ry"),
        new(
            "Design strength of the steel, used as given.",
            "Расчётное сопротивление стали, принимается без изменений."
        ),
        ["Ry"],
        advanced: true
    );

    public static readonly Field GammaC = Number(
        "gamma_c",
        FieldGroup.Strength,
        Unit.None,
        0.5,
        1.3,
        new("Service factor γc", "Коэффициент условий работы γc"),
        new(
            "SP 16, table 1; if empty, it follows from role.",
            "СП 16, таблица 1; если не задан, определяется полем role."
        ),
        ["γc"],
        advanced: true
    );

    public static readonly Field Yield = Number(
        "yield_mpa",
        FieldGroup.Strength,
        Unit.Megapascal,
        100,
        1200,
        new("Tested yield strength", "Предел текучести"),
        new("From tests; it is divided by γm.", "По испытаниям; делится на γm."),
        ["Yield", "σт"],
        advanced: true
    );

    public static readonly Field Ultimate = Number(
        "ultimate_mpa",
        FieldGroup.Strength,
        Unit.Megapascal,
        150,
        1500,
        new("Tested ultimate strength", "Временное сопротивление"),
        new("From tests; it is divided by γm.", "По испытаниям; делится на γm."),
        ["Ultimate", "σв"],
        advanced: true
    );

    public static readonly Field GammaM = Number(
        "gamma_m",
        FieldGroup.Strength,
        Unit.None,
        1,
        2,
        new("Material factor γm", "Коэффициент надёжности γm"),
        new(
            "Replaces the factor that follows from the year built.",
            "Заменяет коэффициент, определяемый по году постройки."
        ),
        ["γm"],
        advanced: true
    );
}
