namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Deflection = Indirect(
        Number(
            "deflection_mm",
            FieldGroup.Inspection,
            Unit.Millimetre,
            0,
            3000,
            new("Measured deflection", "Измеренный прогиб"),
            new(
                "The greatest sag from the line between the supports, or that of a cantilever's tip.",
                "Наибольший прогиб от линии опор либо прогиб конца консоли."
            ),
            ["Deflection", "Sag", "Midspan deflection", "Прогиб", "Прогиб балки", "Величина прогиба"],
            damage: true
        )
    );

    public static readonly Field CrackWidth = Indirect(
        Number(
            "crack_width_mm",
            FieldGroup.Inspection,
            Unit.Millimetre,
            0,
            100,
            new("Crack width", "Ширина раскрытия трещин"),
            new(
                "Of the widest crack, at its widest; 0 if there is none. Give each kind of crack a row of its own.",
                "Наибольшее раскрытие самой широкой трещины; 0, если трещин нет. Для каждого вида трещин — своя строка."
            ),
            [
                "Crack opening",
                "Width of cracks",
                "acrc",
                "Ширина раскрытия",
                "Ширина раскрытия трещины",
                "Ширина трещин",
                "Ширина трещины",
                "Раскрытие трещин",
                "Раскрытие трещины",
            ],
            damage: true
        )
    );

    public static readonly Field CrackKind = Indirect(
        OneOf(
            "crack_kind",
            FieldGroup.Inspection,
            [
                new(
                    "normal",
                    new("normal", "нормальная"),
                    "flexural",
                    "transverse",
                    "нормальные",
                    "поперечная",
                    "поперечные"
                ),
                new("inclined", new("inclined", "наклонная"), "shear", "diagonal", "наклонные", "косая", "косые"),
                new(
                    "along-bars",
                    new("along bars", "вдоль арматуры"),
                    "along the bars",
                    "вдоль стержней",
                    "коррозионная",
                    "коррозионные"
                ),
            ],
            new("Crack kind", "Вид трещин"),
            new(
                "How the crack runs in a concrete member: across it, inclined, or along a bar.",
                "Направление трещины в железобетонном элементе: поперёк оси, наклонно или вдоль стержня."
            ),
            ["Crack type", "Kind of crack", "Вид трещины", "Тип трещин", "Тип трещины", "Характер трещин"],
            damage: true
        )
    );

    public static readonly Field ConcreteTests = Indirect(
        Number(
            "concrete_tests_mpa",
            FieldGroup.Inspection,
            Unit.Megapascal,
            1,
            150,
            new("Concrete test results", "Прочность бетона по испытаниям"),
            new(
                "The cube strength at each tested site, from cores, pull-outs or a calibrated instrument: 24.1; 27.5; 22.8. They give the class.",
                "Кубиковая прочность на каждом участке: по кернам, отрыву со скалыванием или градуированному прибору: 24,1; 27,5; 22,8. По ним определяется класс."
            ),
            [
                "Concrete tests",
                "Cube strength",
                "Cube strengths",
                "Measured concrete strength",
                "Прочность бетона",
                "Прочность бетона на сжатие",
                "Кубиковая прочность",
                "Кубиковая прочность бетона",
                "Фактическая прочность бетона",
                "Результаты испытаний бетона",
            ],
            damage: true,
            type: FieldType.NumberList
        )
    );

    public static readonly Field Cover = Indirect(
        Number(
            "cover_mm",
            FieldGroup.Inspection,
            Unit.Millimetre,
            0,
            300,
            new("Concrete cover", "Толщина защитного слоя"),
            new(
                "From the face to the surface of the main bars, one reading or several; from a_mm if empty.",
                "От грани до поверхности рабочих стержней, один или несколько замеров; по умолчанию по a_mm."
            ),
            ["Cover", "Clear cover", "Cover depth", "Защитный слой", "Толщина защитного слоя бетона"],
            type: FieldType.NumberList
        )
    );

    public static readonly Field Carbonation = Indirect(
        Number(
            "carbonation_mm",
            FieldGroup.Inspection,
            Unit.Millimetre,
            0,
            500,
            new("Carbonation depth", "Глубина карбонизации"),
            new(
                "One reading or several. It costs the concrete no strength, but bars rust once it reaches them.",
                "Один или несколько замеров. Прочность бетона не снижает, но стержни корродируют, когда она их достигает."
            ),
            [
                "Carbonation",
                "Depth of carbonation",
                "Карбонизация",
                "Глубина карбонизации бетона",
                "Глубина нейтрализации",
            ],
            damage: true,
            type: FieldType.NumberList
        )
    );

    private static Field Indirect(Field field)
    {
        field.IsIndirect = true;
        return field;
    }
}
