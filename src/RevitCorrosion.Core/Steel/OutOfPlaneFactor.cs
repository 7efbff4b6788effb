using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>c, by which a moment about x lowers an open section's φy. SP 16.13330.2017, 9.2.5.</summary>
internal static class OutOfPlaneFactor
{
    private const double SmallEccentricity = 5;
    private const double LargeEccentricity = 10;

    public static double C(SteelBar bar, Forces load, Trace? trace)
    {
        var mx = bar.Eccentricity(load, Axis.X);
        trace?.ShowEccentricity("mx", bar.Section, load.N, load.Mx, mx, "9.2.6");
        var c = mx switch
        {
            <= SmallEccentricity => Small(bar, load, mx, "c", trace),
            >= LargeEccentricity => Large(bar, load, mx, "c", trace),
            _ => Between(bar, load, mx, trace),
        };
        if (bar.Member.HasFloorOnC && c < ColumnFormulas.LeastC)
        {
            c = ColumnFormulas.LeastC;
            trace?.Given("c", c, clause: new("SP 16, 9.2.5, amendment 6", "СП 16, п. 9.2.5, изм. 6"));
        }

        if (bar.Y.Slenderness > ColumnFormulas.ElasticSlenderness && CMax(bar, load, trace) is var cMax && cMax < c)
        {
            c = cMax;
            trace?.Add("c", "cmax", $"{cMax}", c, clause: Sp16.Clause("9.2.5"));
        }

        return c;
    }

    private static double Small(SteelBar bar, Forces load, double mx, string symbol, Trace? trace)
    {
        var compressed = load.Mx > 0 ? bar.Section.TopShare : 1 - bar.Section.TopShare;
        var stretched = 1 - compressed;
        var flangeRatio = compressed < stretched ? compressed / stretched : 1;
        var alpha = ColumnFormulas.AlphaTable21(mx, flangeRatio);
        trace?.ShowAlpha21(mx, flangeRatio, alpha);
        var beta = Beta(bar.Y, flangeRatio, trace);
        var c = ColumnFormulas.C112(alpha, beta, mx);
        trace?.Add(
            symbol,
            "min(β/(1 + α·mx), 1)",
            $"min({beta}/(1 + {alpha}·{mx}), 1)",
            c,
            clause: Sp16.Formula("112")
        );
        return c;
    }

    private static double Beta(AxisBuckling y, double flangeRatio, Trace? trace)
    {
        if (y.Slenderness <= ColumnFormulas.ElasticSlenderness || flangeRatio < 0.5)
        {
            trace?.Given("β", 1, clause: Sp16.Table("21"));
            return 1;
        }

        var phiC = ColumnFormulas.Phi(ColumnFormulas.ElasticSlenderness, y.Curve);
        var beta = ColumnFormulas.BetaTable21(phiC, y.Phi, flangeRatio);
        trace?.ShowBeta21(phiC, y.Phi, flangeRatio, beta);
        return beta;
    }

    private static double Large(SteelBar bar, Forces load, double mx, string symbol, Trace? trace)
    {
        var phiB = LateralBuckling.PhiB(bar, load.Mx, trace);
        var c = ColumnFormulas.C113(mx, bar.Y.Phi, phiB);
        trace?.Add(symbol, "1/(1 + mx·φy/φb)", $"1/(1 + {mx}·{bar.Y.Phi}/{phiB})", c, clause: Sp16.Formula("113"));
        return c;
    }

    private static double Between(SteelBar bar, Forces load, double mx, Trace? trace)
    {
        var c5 = Small(bar, load, SmallEccentricity, "c5", trace);
        var c10 = Large(bar, load, LargeEccentricity, "c10", trace);
        var c = ColumnFormulas.C114(c5, c10, mx);
        trace?.Add(
            "c",
            "c5·(2 − 0.2·mx) + c10·(0.2·mx − 1)",
            $"{c5}·(2 − {0.2}·{mx}) + {c10}·({0.2}·{mx} − 1)",
            c,
            clause: Sp16.Formula("114")
        );
        return c;
    }

    /// <summary>Formula (Д.1) with table Д.6.</summary>
    private static double CMax(SteelBar bar, Forces load, Trace? trace)
    {
        var section = bar.Section;
        var height = section.BetweenFlanges;
        var topIsLarger = section.TopShare >= 0.5;
        var larger = topIsLarger ? section.TopFlange : section.BottomFlange;
        var n = Math.Max(section.TopShare, 1 - section.TopShare);
        var toLarger = (topIsLarger ? section.Top : section.Bottom) - (larger / 2);
        var toSmaller = height - toLarger;
        var alpha = ((n * toLarger) - ((1 - n) * toSmaller)) / height;
        var beta = AnnexZh.BetaZh12(n, section.Width / height);
        var rho = AnnexD.RhoD2(section.Ix + section.Iy, section.Area, height, alpha);
        var mu = AnnexD.MuD2(omega: n * (1 - n), section.Torsion, bar.Y.Lambda, section.Area, height);

        // The eccentricity is positive towards the larger flange.
        var eccentricity = (topIsLarger ? load.Mx : -load.Mx) / load.N / height;
        var deltaB = AnnexD.DeltaBD2(rho, mu, beta, eccentricity);
        var cMax = AnnexD.CMaxD1(deltaB, mu, alpha, eccentricity);
        trace?.Given("ρ", rho, clause: Sp16.Formula("Д.2"));
        trace?.Given("μ", mu, clause: Sp16.Formula("Д.2"));
        trace?.Given("δ·B", deltaB, clause: Sp16.Formula("Д.2"));
        if (cMax > 0)
        {
            trace?.ShowCMax(deltaB, mu, Math.Abs(alpha - eccentricity), cMax, bar.Rows.CMaxProvenance);
        }

        return cMax > 0 ? cMax : 1;
    }
}
