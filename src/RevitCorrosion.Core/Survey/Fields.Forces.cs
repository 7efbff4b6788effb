namespace RevitCorrosion.Core.Survey;

public static partial class Fields
{
    public static readonly Field Combination = Words(
        "combination",
        FieldGroup.Forces,
        new("Combination", "Сочетание"),
        new("The name of the load combination.", "Название сочетания нагрузок."),
        [
            "Load case",
            "Load combination",
            "РСУ",
            "РСН",
            "Комбинация",
            "Сочетание нагрузок",
            "№ РСУ",
            "№ РСН",
            "Загружение",
        ]
    );

    public static readonly Field N = Number(
        "n_kn",
        FieldGroup.Forces,
        Unit.Kilonewton,
        -1e6,
        1e6,
        new("Axial force N", "Продольная сила N"),
        new("Compression is positive.", "Сжатие положительно."),
        ["N", "Axial force", "Продольная сила", "Продольное усилие"]
    );

    public static readonly Field Mx = Number(
        "mx_knm",
        FieldGroup.Forces,
        Unit.KilonewtonMetre,
        -1e6,
        1e6,
        new("Moment Mx", "Момент Mx"),
        new(
            "About the strong axis; positive stretches the bottom.",
            "Относительно оси наибольшей жёсткости; положительный растягивает низ."
        ),
        ["Mx", "M", "Moment", "Bending moment", "Момент", "Изгибающий момент"]
    );

    public static readonly Field My = Number(
        "my_knm",
        FieldGroup.Forces,
        Unit.KilonewtonMetre,
        -1e6,
        1e6,
        new("Moment My", "Момент My"),
        new(
            "About the weak axis; positive stretches the left side.",
            "Относительно оси наименьшей жёсткости; положительный растягивает левую грань."
        ),
        ["My"]
    );

    public static readonly Field Q = Number(
        "q_kn",
        FieldGroup.Forces,
        Unit.Kilonewton,
        -1e6,
        1e6,
        new("Shear force Q", "Поперечная сила Q"),
        new("In the plane of Mx.", "В плоскости действия Mx."),
        ["Q", "Shear", "Shear force", "Поперечная сила"]
    );

    public static readonly Field Situation = OneOf(
        "situation",
        FieldGroup.Forces,
        [
            new("basic", new("basic", "основная"), "основное"),
            new("special", new("special", "особая"), "accidental", "особое", "аварийная"),
        ],
        new("Design situation", "Расчётная ситуация"),
        new(
            "A special situation takes the normative strengths.",
            "В особой ситуации принимаются нормативные сопротивления."
        ),
        advanced: true
    );

    public static readonly Field LineLoad = Number(
        "load_kn_m",
        FieldGroup.Forces,
        Unit.KilonewtonPerMetre,
        -1e5,
        1e5,
        new("Line load", "Погонная нагрузка"),
        new(
            "Downward load along a member, for the frame analysis.",
            "Равномерная нагрузка, направленная вниз, для расчёта рамы."
        ),
        advanced: true
    );
}
