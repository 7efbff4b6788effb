using static RevitCorrosion.Core.Checks.CombinationKind;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>The programs whose tables are read untouched. docs/forces.md says the same for people.</summary>
internal static class ForcePrograms
{
    /// <summary>x runs along the bar and z along the section's depth.</summary>
    private static readonly ForceColumns Space = new(["My", "Qz|Mz"], N: new("N", -1), Mx: new("My"), Q: new("Qz|Q"))
    {
        My = new("Mz", -1),
        Qy = new("Qy"),
        T = new("Mk|Mкр|Mx"),
    };

    /// <summary>The same table with its headings changed to the product's own.</summary>
    private static readonly ForceColumns Renamed = new(["Mx"], N: new("N", -1), Mx: new("Mx"), Q: new("Q"))
    {
        My = new("My"),
        Qy = new("Qy"),
        T = new("Mk|Mкр"),
        MayBeEdited = true,
    };

    /// <summary>A plane frame has one moment, in the plane of its shear, and a truss none.</summary>
    private static readonly ForceColumns Plane = new(["N|M|My"], N: new("N", -1), Mx: new("M|My"), Q: new("Q|Qz"))
    {
        T = new("Mk|Mкр"),
        MayBeEdited = true,
    };

    private static readonly ForceColumns Csi = new(["P", "M3"], N: new("P", -1), Mx: new("M3"), Q: new("V2", -1))
    {
        My = new("M2"),
        Qy = new("V3", -1),
        T = new("T"),
    };

    public static ForceProgram Lira { get; } =
        new("lira", new("ЛИРА-САПР", "ЛИРА-САПР"), "№ элем|ЭЛМ", [Space, Renamed, Plane], OnRealFiles())
        {
            OwnHeadings = "№ сечен|НС|Группа РСУ",
            Section = "№ сечен|НС",
            Combination = "№№ загруж|№ РСН|РСН",
            LoadCase = "№ загруж",
            CaseType = "Группа РСУ",
            KindWords = [new("1$", Design), new("2$", Service), new(".", Unknown)],
            IsTypeInName = true,
            Mode = "Составл",
            IsShearConfirmed = true,
        };

    public static ForceProgram Scad { get; } =
        new("scad", Text.Verbatim("SCAD"), "Элемент|Элем.|Номер элемента", [Space, Renamed, Plane], ScadUnverified())
        {
            OwnHeadings = "УНГ|Qz",
            OwnTitles = "Величины усилий|Единицы длины для силовых факторов|РСУ с автоматическим выбором",
            Section = "Сечение|Сеч.",
            Combination = "Комбинация|Формула",
            LoadCase = "Загружение",
            CaseType = "Тип",
            KindWords = [new("^[CС]$", Design), new("^[NН]", Service), new(".", Unknown)],
            Mode = "Номер формы|Форма",
        };

    public static ForceProgram Sap { get; } =
        new("sap2000", Text.Verbatim("SAP2000"), "Frame", [Csi], OnRealFiles())
        {
            OwnHeadings = "Station",
            Distance = "Station",
            Combination = "Combo",
            AnyCase = "Output Case|Load Case/Combo|Load",
            CaseType = "Case Type",
            KindWords = [new("^Comb", Design), new("Modal|Eigen|Ritz|Buckl", Mode), new(".", LoadCase)],
            Bound = "Step Type",
            Step = "Step Number|StepNum",
            IsShearConfirmed = true,
        };

    public static ForceProgram Etabs { get; } =
        Sap with
        {
            Key = "etabs",
            Title = Text.Verbatim("ETABS"),
            Element = "Unique Name|Column|Beam|Brace",
            OwnHeadings = "Station|Loc",
            Distance = "Station|Loc",
            Label = "Column|Beam|Brace|Label",
            Storey = "Story",
        };

    public static ForceProgram Saf { get; } =
        new(
            "saf",
            Text.Verbatim("SAF"),
            "Member",
            [
                new(["My", "Vz"], N: new("N", -1), Mx: new("My"), Q: new("Vz"))
                {
                    My = new("Mz", -1),
                    Qy = new("Vy", -1),
                    T = new("Mx"),
                },
            ],
            OnRealFiles()
        )
        {
            OwnHeadings = "Section at|Result for",
            Label = "Member rib",
            Distance = "Section at",
            Combination = "Load combination",
            LoadCase = "Load case",
            Step = "Combination key",
            IsShearConfirmed = true,
        };

    public static ForceProgram Robot { get; } =
        new(
            "robot",
            Text.Verbatim("Robot"),
            "",
            [
                new(["FX|MY"], N: new("FX"), Mx: new("MY"), Q: new("FZ"))
                {
                    My = new("MZ"),
                    Qy = new("FY", -1),
                    T = new("MX"),
                },
            ],
            ByManualOnly()
        )
        {
            OwnHeadings = "FX|MY",
            HasJointKey = true,
            Label = "Name|Имя|Nom|Nome|Nombre",
            Storey = "Story|Storey|Этаж|Etage|Piso",
        };

    public static ForceProgram Staad { get; } =
        new(
            "staad",
            Text.Verbatim("STAAD.Pro"),
            "Beam|Member",
            [
                new(["Fx", "Mz"], N: new("Fx"), Mx: new("Mz", -1), Q: new("Fy"))
                {
                    My = new("My"),
                    Qy = new("Fz"),
                    T = new("Mx"),
                },
            ],
            OnRealFiles()
        )
        {
            OwnHeadings = "L/C",
            Node = "Node",
            Distance = "Dist|Distance",
            AnyCase = "L/C",
            PrintsEndActions = true,
            IsShearConfirmed = true,
        };

    public static ForceProgram Midas { get; } =
        new(
            "midas",
            Text.Verbatim("MIDAS"),
            "Elem",
            [
                new(["Axial", "Moment-y"], N: new("Axial", -1), Mx: new("Moment-y"), Q: new("Shear-z", -1))
                {
                    My = new("Moment-z", -1),
                    Qy = new("Shear-y"),
                    T = new("Torsion"),
                },
            ],
            MidasUnverified()
        )
        {
            OwnHeadings = "Part",
            Section = "Part",
            AnyCase = "Load",
            Step = "Component",
        };

    public static ForceProgram[] All { get; } = [Lira, Scad, Sap, Etabs, Saf, Robot, Staad, Midas];

    private static Text OnRealFiles() =>
        new(
            "These conventions are confirmed on a real export, but for the sign of the weak moment.",
            "Эти правила подтверждены на реальной выгрузке, кроме знака момента из плоскости."
        );

    private static Text ScadUnverified() =>
        new(
            "Unverified: no real table of SCAD's bars has been seen. Check the signs of N and M on one member.",
            "Не проверено: реальной таблицы стержней SCAD не было. Сверьте знаки N и M на одном элементе."
        );

    private static Text ByManualOnly() =>
        new(
            "Unverified on a real export: the signs are those of the program's manual. Check them on one member.",
            "Не проверено на реальной выгрузке: знаки приняты по руководству программы. Сверьте их на одном элементе."
        );

    private static Text MidasUnverified() =>
        new(
            "Unverified: no real table of MIDAS has been seen. Check the signs of N and M on one member.",
            "Не проверено: реальной таблицы MIDAS не было. Сверьте знаки N и M на одном элементе."
        );
}
