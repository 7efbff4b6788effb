using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>A check under the combination, and at the stage of corrosion, that strain it most.</summary>
internal sealed record WorstCase(SteelCheck Check, SteelBar Bar, Forces Load, double Utilisation);

/// <summary>Which section a check takes, where damage has made them differ along the member.</summary>
internal enum Reach
{
    /// <summary>The rusted one.</summary>
    Plates,

    /// <summary>The rusted one without its cut-out or hole.</summary>
    Net,

    /// <summary>The one that prevails.</summary>
    Member,
}

/// <summary>One of the checks of SP 16.</summary>
/// <param name="Function">The utilisation, or null where the check does not apply.</param>
internal sealed record SteelCheck(
    string Id,
    Text Title,
    CheckRole Role,
    Func<SteelBar, Forces, Trace?, double?> Function
)
{
    public Reach Reach { get; init; }

    public static SteelCheck Strength { get; } =
        new("steel.strength", new("Strength", "Прочность"), CheckRole.Capacity, StrengthChecks.Strength)
        {
            Reach = Reach.Net,
        };

    public static SteelCheck Slenderness { get; } =
        new(
            "steel.slenderness",
            new("Limit slenderness", "Предельная гибкость"),
            CheckRole.Limit,
            SlendernessCheck.Utilisation
        )
        {
            Reach = Reach.Member,
        };

    public static SteelCheck Web { get; } =
        new("steel.web", new("Web stability", "Местная устойчивость стенки"), CheckRole.Limit, PlateChecks.Web);

    public static SteelCheck Flange { get; } =
        new("steel.flange", new("Flange stability", "Местная устойчивость полки"), CheckRole.Limit, PlateChecks.Flange);

    public static SteelCheck[] All { get; } =
    [
        Strength,
        new(
            "steel.axial-stability",
            new("Stability in axial compression", "Устойчивость при центральном сжатии"),
            CheckRole.Capacity,
            StabilityChecks.Axial
        )
        {
            Reach = Reach.Member,
        },
        new(
            "steel.in-plane",
            new("Stability in the plane of bending", "Устойчивость в плоскости действия момента"),
            CheckRole.Capacity,
            StabilityChecks.InPlane
        )
        {
            Reach = Reach.Member,
        },
        new(
            "steel.out-of-plane",
            new("Stability out of the plane of bending", "Устойчивость из плоскости действия момента"),
            CheckRole.Capacity,
            StabilityChecks.OutOfPlane
        )
        {
            Reach = Reach.Member,
        },
        new(
            "steel.biaxial",
            new("Stability in biaxial bending", "Устойчивость при изгибе в двух плоскостях"),
            CheckRole.Capacity,
            StabilityChecks.Biaxial
        )
        {
            Reach = Reach.Member,
        },
        new(
            "steel.bending",
            new("Bending strength", "Прочность при изгибе"),
            CheckRole.Capacity,
            StrengthChecks.Bending
        )
        {
            Reach = Reach.Net,
        },
        new("steel.shear", new("Shear strength", "Прочность при сдвиге"), CheckRole.Capacity, StrengthChecks.Shear),
        new(
            "steel.combined-stress",
            new("Normal and shear stress in the web", "Приведённые напряжения в стенке"),
            CheckRole.Capacity,
            StrengthChecks.CombinedStress
        )
        {
            Reach = Reach.Net,
        },
        new(
            "steel.lateral-torsional",
            new("Lateral-torsional buckling", "Общая устойчивость при изгибе"),
            CheckRole.Capacity,
            LateralBuckling.Utilisation
        )
        {
            Reach = Reach.Member,
        },
        new(
            "steel.twisting",
            new("Flexural-torsional buckling", "Изгибно-крутильная форма потери устойчивости"),
            CheckRole.Capacity,
            Twisting.Utilisation
        )
        {
            Reach = Reach.Member,
        },
        new(
            "steel.web-panel",
            new("Buckling of a web panel", "Устойчивость отсека стенки"),
            CheckRole.Capacity,
            WebPanel.Utilisation
        ),
        new(
            "steel.bearing",
            new("Web over the support", "Устойчивость стенки над опорой"),
            CheckRole.Capacity,
            WebBearing.Utilisation
        ),
        new(
            "steel.parts-alone",
            new("Each part of the pair alone", "Каждый профиль пары в отдельности"),
            CheckRole.Capacity,
            PartsAlone.Utilisation
        )
        {
            Reach = Reach.Member,
        },
        Web,
        Flange,
        Slenderness,
    ];

    /// <summary>The highest utilisation among the capacity checks under one combination.</summary>
    public static double Governing(SteelBar bar, Forces load)
    {
        var highest = 0.0;
        foreach (var check in All)
        {
            if (check.Role == CheckRole.Capacity)
            {
                highest = Math.Max(highest, check.Utilisation(bar, load) ?? 0);
            }
        }

        return highest;
    }

    /// <summary>Null if the check applies to none of the combinations.</summary>
    public WorstCase? WorstOf(SteelBar bar, IReadOnlyList<Forces> loads)
    {
        var worst = -1;
        var highest = -1.0;
        for (var i = 0; i < loads.Count; i++)
        {
            if (Utilisation(bar, loads[i]) is { } utilisation && utilisation > highest)
            {
                worst = i;
                highest = utilisation;
            }
        }

        return worst < 0 ? null : new(this, bar, loads[worst], highest);
    }

    public double? Utilisation(SteelBar bar, Forces load)
    {
        var subject = Subject(bar, load);
        if (load.N != 0 && subject.Member.Bow != default)
        {
            return Eccentricities.Worst(this, subject, load).Utilisation;
        }

        // The same for a straight member, which nearly all are, and quicker.
        var unshifted = Function(subject, load, null);
        var shift = subject.Section.Shift;
        if (load.N == 0 || shift == default)
        {
            return unshifted;
        }

        var shifted = Function(
            subject,
            load with
            {
                Mx = load.Mx - (load.N * shift.Y),
                My = load.My - (load.N * shift.X),
            },
            null
        );
        return shifted is null || shifted <= unshifted ? unshifted : shifted;
    }

    public Check Result(SteelBar bar, Forces load, double utilisation, bool explain) =>
        new(Id, Title, Role, utilisation) { Combination = load.Name, Steps = explain ? Steps(bar, load) : [] };

    private static void ShowStrength(Trace trace, SteelBar bar, Forces load)
    {
        bar.Steel.Describe(trace);
        var clause = bar.GammaD < 1 ? new Text("SP 13-102, 8.4.4", "СП 13-102, п. 8.4.4") : null;
        trace.Add(
            "R",
            "Ry·γc·γd",
            $"{bar.Steel.Ry}·{bar.GammaC(load)}·{bar.GammaD}",
            bar.Strength(load),
            Unit.Megapascal,
            clause
        );
    }

    private SteelBar Subject(SteelBar bar, Forces load) =>
        Reach switch
        {
            Reach.Member => bar.Member.IsRustLocal ? bar.Unrusted : bar,
            _ when load.IsAwayFromDamage && Role == CheckRole.Capacity => bar.Unrusted,
            Reach.Net => bar.Net,
            _ => bar,
        };

    public void Describe(SteelBar bar, Forces load, Trace trace)
    {
        var subject = Subject(bar, load);
        if (Role == CheckRole.Capacity)
        {
            ShowStrength(trace, subject, load);
        }

        if (Reach == Reach.Net && subject != bar && subject == bar.Net)
        {
            trace.Given("An", subject.Section.Area / 100, Unit.SquareCentimetre, Sp16.Clause("18.3.2"));
        }

        var worst = Eccentricities.Worst(this, subject, load);
        Function(subject, worst.Applied(load, trace), trace);
    }

    private IReadOnlyList<Step> Steps(SteelBar bar, Forces load)
    {
        var trace = new Trace();
        Describe(bar, load, trace);
        return trace.Steps;
    }
}
