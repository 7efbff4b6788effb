using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel;

/// <summary>One of the checks of SP 16.</summary>
internal sealed record SteelCheck(
    string Id,
    Text Title,
    CheckRole Role,
    Func<SteelBar, Forces, Trace?, double?> Function
)
{
    public static SteelCheck Strength { get; } =
        new("steel.strength", new("Strength", "Прочность"), CheckRole.Capacity, StrengthChecks.Strength);

    public static SteelCheck Slenderness { get; } =
        new(
            "steel.slenderness",
            new("Limit slenderness", "Предельная гибкость"),
            CheckRole.Limit,
            StabilityChecks.Slenderness
        );

    public static SteelCheck[] All { get; } =
    [
        Strength,
        new(
            "steel.axial-stability",
            new("Stability in axial compression", "Устойчивость при центральном сжатии"),
            CheckRole.Capacity,
            StabilityChecks.Axial
        ),
        new(
            "steel.in-plane",
            new("Stability in the plane of bending", "Устойчивость в плоскости действия момента"),
            CheckRole.Capacity,
            StabilityChecks.InPlane
        ),
        new(
            "steel.out-of-plane",
            new("Stability out of the plane of bending", "Устойчивость из плоскости действия момента"),
            CheckRole.Capacity,
            StabilityChecks.OutOfPlane
        ),
        new(
            "steel.biaxial",
            new("Stability in biaxial bending", "Устойчивость при изгибе в двух плоскостях"),
            CheckRole.Capacity,
            StabilityChecks.Biaxial
        ),
        new(
            "steel.bending",
            new("Bending strength", "Прочность при изгибе"),
            CheckRole.Capacity,
            StrengthChecks.Bending
        ),
        new("steel.shear", new("Shear strength", "Прочность при сдвиге"), CheckRole.Capacity, StrengthChecks.Shear),
        new(
            "steel.combined-stress",
            new("Normal and shear stress in the web", "Приведённые напряжения в стенке"),
            CheckRole.Capacity,
            StrengthChecks.CombinedStress
        ),
        new(
            "steel.lateral-torsional",
            new("Lateral-torsional buckling", "Общая устойчивость при изгибе"),
            CheckRole.Capacity,
            LateralBuckling.Utilisation
        ),
        new("steel.web", new("Web stability", "Местная устойчивость стенки"), CheckRole.Limit, PlateChecks.Web),
        new("steel.flange", new("Flange stability", "Местная устойчивость полки"), CheckRole.Limit, PlateChecks.Flange),
        Slenderness,
    ];

    /// <summary>The highest utilisation among the capacity checks under one load case.</summary>
    public static double Governing(SteelBar bar, Forces load)
    {
        var highest = 0.0;
        foreach (var check in All)
        {
            highest = check.Role == CheckRole.Capacity ? Math.Max(highest, check.Utilisation(bar, load) ?? 0) : highest;
        }

        return highest;
    }

    /// <summary>The load case that strains this check most; the utilisation is negative if it applies to none.</summary>
    public (SteelCheck Check, Forces Load, double Utilisation) WorstOf(SteelBar bar, IReadOnlyList<Forces> loads)
    {
        var (worst, highest) = (default(Forces), -1.0);
        for (var i = 0; i < loads.Count; i++)
        {
            if (Utilisation(bar, loads[i]) is { } utilisation && utilisation > highest)
            {
                (worst, highest) = (loads[i], utilisation);
            }
        }

        return (this, worst, highest);
    }

    public double? Utilisation(SteelBar bar, Forces load) => Worse(bar, load).Utilisation;

    public IReadOnlyList<Step> Steps(SteelBar bar, Forces load)
    {
        var (trace, section, shifted) = (new Trace(), bar.Section, Worse(bar, load).Load);
        if (Role == CheckRole.Capacity)
        {
            bar.Steel.Describe(trace);
            trace.Add(
                "R",
                "Ry·γc·γd",
                $"{bar.Steel.Ry}·{bar.GammaC}·{bar.GammaD}",
                bar.Strength,
                Unit.Megapascal,
                bar.GammaD < 1 ? new("SP 13-102, 8.4.4", "СП 13-102, п. 8.4.4") : null
            );
            if (shifted.Mx != load.Mx)
            {
                trace.Add(
                    "Mx",
                    "Mx − N·Δy",
                    $"{load.Mx / 1e6} − ({load.N / 1e3})·({section.Shift.Y / 1e3})",
                    shifted.Mx / 1e6,
                    Unit.KilonewtonMetre,
                    Sp16.Clause("18.3.2")
                );
            }

            if (shifted.My != load.My)
            {
                trace.Add(
                    "My",
                    "My − N·Δx",
                    $"{load.My / 1e6} − ({load.N / 1e3})·({section.Shift.X / 1e3})",
                    shifted.My / 1e6,
                    Unit.KilonewtonMetre,
                    Sp16.Clause("18.3.2")
                );
            }
        }

        Function(bar, shifted, trace);
        return trace.Steps;
    }

    /// <summary>The centroid's shift counts only where it harms, since the corrosion may not run the member's whole length.</summary>
    private (double? Utilisation, Forces Load) Worse(SteelBar bar, Forces load)
    {
        var unshifted = Function(bar, load, null);
        if (load.N == 0 || bar.Section.Shift == default)
        {
            return (unshifted, load);
        }

        var shifted = bar.AboutCentroid(load);
        return Function(bar, shifted, null) is { } utilisation && !(utilisation <= unshifted)
            ? (utilisation, shifted)
            : (unshifted, load);
    }
}
