using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>A check under the combination, and at the stage of corrosion, that strain it most.</summary>
internal sealed record WorstCase(SteelCheck Check, SteelBar Bar, Forces Load, double Utilisation);

/// <summary>One of the checks of SP 16.</summary>
/// <param name="Function">The utilisation, or null where the check does not apply.</param>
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
            SlendernessCheck.Utilisation
        );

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
        new(
            "steel.twisting",
            new("Flexural-torsional buckling", "Изгибно-крутильная форма потери устойчивости"),
            CheckRole.Capacity,
            Twisting.Utilisation
        ),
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

    /// <summary>The centroid's shift counts only where it harms, since the corrosion may not run the member's whole length.</summary>
    public double? Utilisation(SteelBar bar, Forces load)
    {
        var unshifted = Function(bar, load, null);
        if (load.N == 0 || bar.Section.Shift == default)
        {
            return unshifted;
        }

        var shifted = Function(bar, bar.AboutCentroid(load), null);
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

    private static void ShowShift(Trace trace, string symbol, string arm, double moment, double n, double shift)
    {
        if (shift != 0)
        {
            trace.Add(
                symbol,
                $"{symbol} − N·{arm}",
                $"{moment / 1e6} − ({n / 1e3})·({shift / 1e3})",
                (moment - (n * shift)) / 1e6,
                Unit.KilonewtonMetre,
                Sp16.Clause("18.3.2")
            );
        }
    }

    private IReadOnlyList<Step> Steps(SteelBar bar, Forces load)
    {
        var trace = new Trace();
        var shiftHarms = Utilisation(bar, load) != Function(bar, load, null);
        if (Role == CheckRole.Capacity)
        {
            ShowStrength(trace, bar, load);
        }

        if (shiftHarms)
        {
            ShowShift(trace, "Mx", "Δy", load.Mx, load.N, bar.Section.Shift.Y);
            ShowShift(trace, "My", "Δx", load.My, load.N, bar.Section.Shift.X);
        }

        Function(bar, shiftHarms ? bar.AboutCentroid(load) : load, trace);
        return trace.Steps;
    }
}
