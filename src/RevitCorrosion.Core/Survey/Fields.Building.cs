namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Ends = OneOf(
        "ends",
        FieldGroup.Member,
        [
            new("pinned", new("pinned", "шарнирные"), "hinged", "шарнир", "шарнирное", "шарнирно"),
            new("rigid", new("rigid", "жёсткие"), "fixed", "жёсткое", "жёстко", "заделка"),
            new("pinned-rigid", new("pinned start, rigid end", "шарнир в начале, заделка в конце")),
            new("rigid-pinned", new("rigid start, pinned end", "заделка в начале, шарнир в конце")),
        ],
        new("End joints", "Узлы по концам"),
        new(
            "How the ends are joined, for forces from the model; a column starts at its foot. Given for the whole survey, it holds for beams.",
            "Сопряжение концов для расчёта усилий по модели; начало колонны — её низ. Значение для всего обследования относится к балкам."
        )
    );

    public static readonly Field WindDistrict = OneOf(
        "wind_district",
        FieldGroup.Member,
        [
            District("Ia", "1a"),
            District("I", "1"),
            District("II", "2"),
            District("III", "3"),
            District("IV", "4"),
            District("V", "5"),
            District("VI", "6"),
            District("VII", "7"),
        ],
        new("Wind district", "Ветровой район"),
        new(
            "SP 20, table 11.1. For forces from the model of a frame that sways; give it once for the whole survey.",
            "По таблице 11.1 СП 20. Для расчёта усилий в смещаемом каркасе по модели; задаётся для всего обследования."
        ),
        advanced: true
    );

    public static readonly Field Terrain = OneOf(
        "terrain",
        FieldGroup.Member,
        [
            new("A", new("A, open country", "А, открытая местность")),
            new("B", new("B, town or forest", "В, город или лес")),
            new("C", new("C, dense city", "С, плотная застройка")),
        ],
        new("Terrain", "Тип местности"),
        new(
            "SP 20, 11.1.6: B has obstacles over 10 m, and C buildings over 25 m. Give it once for the whole survey.",
            "По п. 11.1.6 СП 20: тип В — препятствия выше 10 м, тип С — здания выше 25 м. Задаётся для всего обследования."
        ),
        advanced: true
    );

    private static Choice District(string numeral, string number) => new(numeral, Text.Verbatim(numeral), number);
}
