using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>The panel of a beam's slender web, without local stress. SP 16.13330.2017, 8.5.1 and 8.5.3.</summary>
internal static class WebPanel
{
    /// <summary>A panel this many times longer than deep gains nothing from its ends.</summary>
    private const double Endless = 100;

    /// <summary>Whether the web stands between two flanges and works as a beam's. Bent about y, a box's wall is a flange.</summary>
    public static bool IsBeamWeb(SteelBar bar, Forces load)
    {
        var isFlange = bar.Rows.Web == WebType.BoxWall && load.My != 0;
        var isBent = load.N <= 0 || bar.Eccentricity(load, Axis.X) >= AnnexD.LargestEccentricity;
        return bar.Section.HasTwoFlanges && !isFlange && isBent;
    }

    /// <summary>
    /// A web without stiffeners is one endless panel. A column's web has limits of its own, and is checked here too only
    /// where it is sheared. Null for a web that is stocky enough to need no check.
    /// </summary>
    public static double? Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        if (!bar.Section.HasTwoFlanges)
        {
            return null;
        }

        var web = bar.Section.Plates.ThinnestWeb;
        var isSlender = bar.Slenderness(web) > PlateLimits.StiffenedBeamWeb;
        if (!isSlender || (load.Q == 0 && (load.Mx == 0 || !IsBeamWeb(bar, load))))
        {
            return null;
        }

        trace?.Add("λ̄w", "hef/tw·√(Ry/E)", $"{web.Width}/{web.Thickness}·{bar.Root}", bar.Slenderness(web));
        return Formula80(bar, load, web, bar.Member.StiffenerSpacing ?? (Endless * web.Width), trace);
    }

    private static double Formula80(SteelBar bar, Forces load, Plate web, double spacing, Trace? trace)
    {
        var section = bar.Section;
        var compressed = (web.Width / 2) + section.DeeperCompression(load.Mx);
        var sigma = (Math.Abs(load.Mx) * compressed / section.Ix) + (Math.Max(0, load.N) / section.Area);
        var tau = Math.Abs(load.Q) / (section.ShearThickness * section.WebHeight);

        // Under a smaller compression flange the web buckles as one twice as deep as its compressed part.
        var sigmaCr = CriticalNormalStress(bar, load, web with { Width = 2 * compressed }, trace);
        var tauCr = CriticalShearStress(bar, load, web, spacing, trace);
        var utilisation = Check.Ratio(PlateLimits.Panel80(sigma, sigmaCr, tau, tauCr), 1);
        trace?.Add(
            "u",
            "√((σ/σcr)² + (τ/τcr)²)",
            $"√(({sigma}/{sigmaCr})² + ({tau}/{tauCr})²)",
            utilisation,
            clause: Sp16.Formula("80")
        );
        return utilisation;
    }

    private static double CriticalNormalStress(SteelBar bar, Forces load, Plate web, Trace? trace)
    {
        var width = Math.Min(bar.Section.TopWidth, bar.Section.BottomWidth) / bar.Section.Plates.Webs.Length;
        var flange = bar.Section.ThinnerFlange;
        var delta = PlateLimits.Delta84(width, flange, web.Width, web.Thickness);
        var ccr = PlateLimits.CcrTable12(delta);
        var stress = PlateLimits.SigmaCr81(ccr, bar.Strength(load), bar.Slenderness(web));
        trace?.Add(
            "δ",
            "0.8·(bf/hef)·(tf/tw)³",
            $"{0.8}·({width}/{web.Width})·({flange}/{web.Thickness})³",
            delta,
            clause: Sp16.Formula("84")
        );
        trace?.Given("ccr", ccr, clause: Sp16.Table("12"));
        trace?.Add(
            "σcr",
            "ccr·R/λ̄w²",
            $"{ccr}·{bar.Strength(load)}/{bar.Slenderness(web)}²",
            stress,
            Unit.Megapascal,
            Sp16.Formula("81")
        );
        return stress;
    }

    private static double CriticalShearStress(SteelBar bar, Forces load, Plate web, double spacing, Trace? trace)
    {
        var shortSide = Math.Min(spacing, web.Width);
        var aspect = Math.Max(spacing, web.Width) / shortSide;
        var slenderness = shortSide / web.Thickness * bar.Root;
        var rs = BeamFormulas.ShearShare * bar.Strength(load);
        var stress = PlateLimits.TauCr83(aspect, rs, slenderness);
        trace?.Add(
            "τcr",
            "10.3·(1 + 0.76/μ²)·Rs/λ̄d²",
            $"{10.3}·(1 + {0.76}/{aspect}²)·{rs}/{slenderness}²",
            stress,
            Unit.Megapascal,
            Sp16.Formula("83")
        );
        return stress;
    }
}
