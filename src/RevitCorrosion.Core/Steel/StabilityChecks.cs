using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>Overall stability of a compressed member. SP 16.13330.2017, 7.1.3 and 9.2. Each gives null where it does not apply.</summary>
internal static class StabilityChecks
{
    private const double SlenderWebMember = 60;

    /// <summary>Formula (7).</summary>
    public static double? Axial(SteelBar bar, Forces load, Trace? trace)
    {
        if (!IsCompressed(bar, load))
        {
            return null;
        }

        var x = bar.Member.TakesCurveB ? bar.X.Eased() : bar.X;
        var y = bar.Member.TakesCurveB ? bar.Y.Eased() : bar.Y;
        trace?.ShowPhi(bar, Axis.X, x);
        trace?.ShowPhi(bar, Axis.Y, y);
        return Utilisation(bar, load, "φmin", Math.Min(x.Phi, y.Phi), "7", trace);
    }

    /// <summary>Formula (109).</summary>
    public static double? InPlane(SteelBar bar, Forces load, Trace? trace)
    {
        if (!IsCompressed(bar, load) || (load.Mx == 0 && load.My == 0))
        {
            return null;
        }

        var phiE = InPlaneFactor.PhiE(bar, load, load.Mx != 0 ? Axis.X : Axis.Y, trace);
        return Utilisation(bar, load, "φe", phiE, "109", trace);
    }

    /// <summary>Formula (111), or a box's (120) or (121).</summary>
    public static double? OutOfPlane(SteelBar bar, Forces load, Trace? trace)
    {
        if (!IsCompressed(bar, load) || bar.IsHeldByDeck)
        {
            return null;
        }

        var bendsAboutX = load.Mx != 0;
        var bendsAboutY = load.My != 0;
        return bar.Rows.Column switch
        {
            ColumnType.Open when bendsAboutX => Open111(bar, load, trace),
            ColumnType.Box when bendsAboutX != bendsAboutY => Box120(bar, load, bendsAboutX ? Axis.X : Axis.Y, trace),
            _ => null,
        };
    }

    /// <summary>Formula (116), or the worse of a box's (120) and (121).</summary>
    public static double? Biaxial(SteelBar bar, Forces load, Trace? trace)
    {
        if (!IsCompressed(bar, load) || load.Mx == 0 || load.My == 0)
        {
            return null;
        }

        switch (bar.Rows.Column)
        {
            case ColumnType.Open:
                return Open116(bar, load, trace);
            case ColumnType.Box:
                var isWorseAboutX = Box120(bar, load, Axis.X, null) >= Box120(bar, load, Axis.Y, null);
                return Box120(bar, load, isWorseAboutX ? Axis.X : Axis.Y, trace);
            default:
                return null;
        }
    }

    private static bool IsCompressed(SteelBar bar, Forces load) => load.N > 0 && bar.Restraint is not null;

    /// <summary>N/(φ·Ad·R), the form that formulas (7), (109), (111) and (116) share.</summary>
    private static double Utilisation(
        SteelBar bar,
        Forces load,
        string symbol,
        double phi,
        string formula,
        Trace? trace
    )
    {
        var area = ReducedSection.Area(bar, load, trace);
        var strength = Strength(bar, load, trace);
        var utilisation = Check.Ratio(load.N, phi * area * strength);
        trace?.Add(
            "u",
            $"N/({symbol}·Ad·R)",
            $"{load.N / 1e3}·10/({phi}·{area / 100}·{strength})",
            utilisation,
            clause: Sp16.Formula(formula)
        );
        return utilisation;
    }

    /// <summary>Table 1, item 4 lowers γc in stability alone. Rust does not bring a member back under its slenderness.</summary>
    private static double Strength(SteelBar bar, Forces load, Trace? trace)
    {
        var gammaC = bar.Member.Duty.SlenderGammaC;
        if (gammaC >= bar.GammaC(load) || SlendernessCheck.LambdaOfStrut(bar) <= SlenderWebMember)
        {
            return bar.Strength(load);
        }

        var strength = bar.Steel.Ry * gammaC * bar.GammaD;
        trace?.Add(
            "R",
            "Ry·γc·γd",
            $"{bar.Steel.Ry}·{gammaC}·{bar.GammaD}",
            strength,
            Unit.Megapascal,
            new("SP 16, table 1, item 4", "СП 16, табл. 1, п. 4")
        );
        return strength;
    }

    private static double Open111(SteelBar bar, Forces load, Trace? trace)
    {
        trace?.ShowPhi(bar, Axis.Y);
        var c = OutOfPlaneFactor.C(bar, load, trace);
        return Utilisation(bar, load, "c·φy", c * bar.Y.Phi, "111", trace);
    }

    private static double Open116(SteelBar bar, Forces load, Trace? trace)
    {
        var phiEy = InPlaneFactor.PhiE(bar, load, Axis.Y, trace);
        var c = OutOfPlaneFactor.C(bar, load, trace);
        var phiExy = ColumnFormulas.PhiExy117(phiEy, c);
        trace?.Add(
            "φexy",
            "φey·(0.6·∛c + 0.4·∜c)",
            $"{phiEy}·({0.6}·∛{c} + {0.4}·∜{c})",
            phiExy,
            clause: Sp16.Formula("117")
        );
        var byFormula = Utilisation(bar, load, "φexy", phiExy, "116", trace);
        return TowardsBeam(bar, load, byFormula, phiEy, trace);
    }

    /// <summary>
    /// Formula (116) grows without bound as N vanishes. Past m = 20, where 9.2.2 treats the member as a beam, it fades into
    /// the plain sum of the two planes' ratios.
    /// </summary>
    private static double TowardsBeam(SteelBar bar, Forces load, double byFormula, double phiEy, Trace? trace)
    {
        var m = Math.Max(bar.Eccentricity(load, Axis.X), bar.Eccentricity(load, Axis.Y));
        if (m <= AnnexD.LargestEccentricity)
        {
            return byFormula;
        }

        var weakPlane = load.N / (phiEy * ReducedSection.Area(bar, load, null));
        var phiB = LateralBuckling.PhiB(bar, load.Mx, null);
        var strongPlane = Math.Abs(load.Mx) / (phiB * bar.Section.CompressedWx(load.Mx));
        var sum = (weakPlane + strongPlane) / bar.Strength(load);
        if (sum >= byFormula)
        {
            return byFormula;
        }

        var utilisation = sum + ((byFormula - sum) * AnnexD.LargestEccentricity / m);
        trace?.Add(
            "ub",
            "(N/(φey·Ad) + Mx/(φb·Wcx))/R",
            $"({weakPlane} + {strongPlane})/{bar.Strength(load)}",
            sum,
            provenance: Provenance.Reconstructed
        );
        trace?.Add(
            "u",
            "ub + (u − ub)·20/m",
            $"{sum} + ({byFormula} − {sum})·20/{m}",
            utilisation,
            provenance: Provenance.Reconstructed
        );
        return utilisation;
    }

    /// <summary>Formula (120) for a moment about x and (121) about y, with the plastic factors cx and cy taken as 1.</summary>
    private static double Box120(SteelBar bar, Forces load, Axis bent, Trace? trace)
    {
        var phiE = InPlaneFactor.PhiE(bar, load, bent == Axis.X ? Axis.Y : Axis.X, trace);
        var area = ReducedSection.Area(bar, load, trace);
        var moment = bent == Axis.X ? load.Mx : load.My;
        var modulus = bar.Section.CompressedW(bent, moment);
        var delta = Delta(bar, load, bar.About(bent).Slenderness, trace);
        var axialShare = Check.Ratio(load.N, phiE * area * bar.Strength(load));
        var bendingShare = Check.Ratio(Math.Abs(moment), delta * modulus * bar.Strength(load));
        var utilisation = Math.Min(Check.Exhausted, axialShare + bendingShare);
        trace?.Add(
            "u",
            "N/(φe·Ad·R) + M/(δ·W·R)",
            $"{load.N / 1e3}·10/({phiE}·{area / 100}·{bar.Strength(load)}) + {Math.Abs(moment) / 1e6}·10³/({delta}·{modulus / 1e3}·{bar.Strength(load)})",
            utilisation,
            clause: Sp16.Formula(bent == Axis.X ? "120" : "121")
        );
        return utilisation;
    }

    private static double Delta(SteelBar bar, Forces load, double slenderness, Trace? trace)
    {
        if (slenderness <= 1)
        {
            trace?.Given("δ", 1, clause: Sp16.Formula("122"));
            return 1;
        }

        var delta = ColumnFormulas.Delta122(load.N, slenderness, bar.Section.Area, bar.Steel.Ry);
        trace?.Add(
            "δ",
            "max(1 − 0.1·N·λ̄²/(A·Ry), 0.1)",
            $"max(1 − {0.1}·{load.N / 1e3}·10·{slenderness}²/({bar.Section.Area / 100}·{bar.Steel.Ry}), {0.1})",
            delta,
            clause: Sp16.Formula("122")
        );
        return delta;
    }
}
