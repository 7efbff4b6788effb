using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>Prints how the stability factors of a compressed member are found.</summary>
internal static class ColumnSteps
{
    public static void ShowPhi(this Trace trace, SteelBar bar, Axis axis) => trace.ShowPhi(bar, axis, bar.About(axis));

    public static void ShowPhi(this Trace trace, SteelBar bar, Axis axis, AxisBuckling buckling)
    {
        var (length, radius, slenderness, curve, phi) = buckling;
        var index = axis == Axis.X ? "x" : "y";
        var provenance = bar.Rows.CurveProvenance;
        trace.Add("λ̄" + index, "lef/i·√(Ry/E)", $"{length}/{radius}·√({bar.Steel.Ry}/{Sp16.E})", slenderness);
        if (phi == 1)
        {
            trace.Given("φ" + index, 1, clause: OfCurve("8", curve), provenance: provenance);
            return;
        }

        if (phi == ColumnFormulas.ElasticPhi(slenderness))
        {
            trace.Add("φ" + index, "7.6/λ̄²", $"{7.6}/{slenderness}²", phi, clause: Sp16.Clause("7.1.3"));
            return;
        }

        var factors = ColumnFormulas.Table7(curve);
        var delta = ColumnFormulas.Delta9(factors, slenderness);
        trace.Add(
            "δ",
            "9.87·(1 − α + β·λ̄) + λ̄²",
            $"{9.87}·(1 − {factors.Alpha} + {factors.Beta}·{slenderness}) + {slenderness}²",
            delta,
            clause: OfCurve("9", curve),
            provenance: provenance
        );
        trace.Add(
            "φ" + index,
            "0.5·(δ − √(δ² − 39.48·λ̄²))/λ̄²",
            $"{0.5}·({delta} − √({delta}² − {39.48}·{slenderness}²))/{slenderness}²",
            phi,
            clause: Sp16.Formula("8")
        );
    }

    public static void ShowEccentricity(
        this Trace trace,
        string symbol,
        SteelSection section,
        double n,
        double moment,
        double m,
        string clause
    )
    {
        var modulus = Math.Abs(moment) / n * section.Area / m;
        trace.Add(
            symbol,
            "(M/N)·A/Wc",
            $"({Math.Abs(moment) / 1e6}·100/{n / 1e3})·{section.Area / 100}/{modulus / 1e3}",
            m,
            clause: Sp16.Clause(clause)
        );
    }

    public static void ShowEta(this Trace trace, EtaRow row, double eta, double m)
    {
        var type = (int)row.Type;
        var clause = Text.Of($"SP 16, table Д.2, type {type}", $"СП 16, табл. Д.2, тип {type}");
        if (row.FlangeToWeb > 0)
        {
            trace.Given("Af/Aw", row.FlangeToWeb, clause: clause, provenance: row.Provenance);
        }

        trace.Given("η", eta, clause: clause, provenance: row.Provenance);
        trace.Add("mef", "η·m", $"{eta}·{m}", eta * m, clause: Sp16.Formula("110"));
    }

    public static void ShowAlpha21(this Trace trace, double mx, double flangeRatio, double alpha)
    {
        var table = Sp16.Table("21");
        if (flangeRatio < 1)
        {
            trace.Add(
                "α",
                "1 − (0.35 − 0.05·max(mx, 1))·I2/I1",
                $"1 − ({0.35} − {0.05}·{Math.Max(mx, 1)})·{flangeRatio}",
                alpha,
                clause: table
            );
        }
        else
        {
            trace.Add("α", "0.65 + 0.05·max(mx, 1)", $"{0.65} + {0.05}·{Math.Max(mx, 1)}", alpha, clause: table);
        }
    }

    public static void ShowBeta21(this Trace trace, double phiC, double phiY, double flangeRatio, double beta)
    {
        var table = Sp16.Table("21");
        if (flangeRatio < 1)
        {
            trace.Add(
                "β",
                "1 − (1 − √(φc/φy))·(2·I2/I1 − 1)",
                $"1 − (1 − √({phiC}/{phiY}))·(2·{flangeRatio} − 1)",
                beta,
                clause: table
            );
        }
        else
        {
            trace.Add("β", "√(φc/φy)", $"√({phiC}/{phiY})", beta, clause: table);
        }
    }

    /// <param name="arm">|α − ex/h|.</param>
    public static void ShowCMax(
        this Trace trace,
        double deltaB,
        double mu,
        double arm,
        double cMax,
        Provenance provenance
    ) =>
        trace.Add(
            "cmax",
            "2/(1 + δ·B + √((1 − δ·B)² + 16/μ·(α − ex/h)²))",
            $"2/(1 + ({deltaB}) + √((1 − ({deltaB}))² + 16/{mu}·{arm}²))",
            cMax,
            clause: Sp16.Formula("Д.1"),
            provenance: provenance
        );

    private static Text OfCurve(string formula, Curve curve)
    {
        var name = curve.ToString().ToLowerInvariant();
        return Text.Of($"SP 16, formula ({formula}), curve {name}", $"СП 16, формула ({formula}), тип {name}");
    }
}
