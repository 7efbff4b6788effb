using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>A beam's web between transverse stiffeners, without local stress. SP 16.13330.2017, 8.5.1 and 8.5.3.</summary>
internal static class WebPanel
{
    public static bool Applies(SteelBar bar, Forces load)
    {
        if (bar.Member.StiffenerSpacing is null || bar.Rows.Web != WebType.I)
        {
            return false;
        }

        return load.N <= 0 || bar.Eccentricity(load, Axis.X) >= AnnexD.LargestEccentricity;
    }

    public static double Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        var web = bar.Section.Plates.Webs[0];
        var slenderness = bar.Slenderness(web);
        if (slenderness > PlateLimits.StiffenedBeamWeb && bar.Member.StiffenerSpacing is { } spacing)
        {
            return Formula80(bar, load, web, spacing, trace);
        }

        var utilisation = slenderness / PlateLimits.StiffenedBeamWeb;
        trace?.Add(
            "u",
            "λ̄w/λ̄uw",
            $"{slenderness}/{PlateLimits.StiffenedBeamWeb}",
            utilisation,
            clause: Sp16.Clause("8.5.1")
        );
        return utilisation;
    }

    private static double Formula80(SteelBar bar, Forces load, Plate web, double spacing, Trace? trace)
    {
        var section = bar.Section;
        var sigma = (Math.Abs(load.Mx) * web.Width / 2 / section.Ix) + (Math.Max(0, load.N) / section.Area);
        var tau = Math.Abs(load.Q) / (web.Thickness * section.WebHeight);
        var sigmaCr = CriticalNormalStress(bar, web, trace);
        var tauCr = CriticalShearStress(bar, web, spacing, trace);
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

    private static double CriticalNormalStress(SteelBar bar, Plate web, Trace? trace)
    {
        var (width, flange) = (bar.Section.Width, bar.Section.ThinnerFlange);
        var delta = PlateLimits.Delta84(width, flange, web.Width, web.Thickness);
        var ccr = PlateLimits.CcrTable12(delta);
        var stress = PlateLimits.SigmaCr81(ccr, bar.Strength, bar.Slenderness(web));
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
            $"{ccr}·{bar.Strength}/{bar.Slenderness(web)}²",
            stress,
            Unit.Megapascal,
            Sp16.Formula("81")
        );
        return stress;
    }

    private static double CriticalShearStress(SteelBar bar, Plate web, double spacing, Trace? trace)
    {
        var shortSide = Math.Min(spacing, web.Width);
        var aspect = Math.Max(spacing, web.Width) / shortSide;
        var slenderness = shortSide / web.Thickness * bar.Root;
        var rs = BeamFormulas.ShearShare * bar.Strength;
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
