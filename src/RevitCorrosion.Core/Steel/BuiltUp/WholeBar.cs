using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel.BuiltUp;

/// <summary>A laced or battened bar as a whole, in the plane of its lacing. SP 16.13330.2017, 7.2.2 and 9.3.2.</summary>
internal sealed class WholeBar(BuiltUpCase member)
{
    private readonly double root = Math.Sqrt(member.Weaker.Steel.Ry / Sp16.E);
    private readonly double gammaD = Math.Min(new SteelBar(member.Top).GammaD, new SteelBar(member.Bottom).GammaD);

    private double Ry => member.Weaker.Steel.Ry;

    /// <summary>Formula (7), or (109) with table Д.4.</summary>
    public double? Stability(Forces load, Trace? trace)
    {
        if (load.N <= 0)
        {
            return null;
        }

        var slenderness = Slenderness(trace);
        var phi = ColumnFormulas.Phi(slenderness, Curve.B);
        trace?.Given("φ", phi, clause: new("SP 16, formula (8), curve b", "СП 16, формула (8), тип b"));
        if (Eccentricity(load, trace) is > 0 and var m)
        {
            (phi, var provenance) = BuiltUpFormulas.PhiE(slenderness, m, phi);
            trace?.Given("φe", phi, clause: Sp16.Table("Д.4"), provenance: provenance);
        }

        var gammaC = member.Top.Duty.GammaC.Value.Under(load);
        var phi1 = BranchFactor(trace);
        var strength = Ry * phi1 * gammaC * gammaD;
        var utilisation = Check.Ratio(load.N, phi * member.Area * strength);
        trace?.Add("R", "Ry·φ1·γc·γd", $"{Ry}·{phi1}·{gammaC}·{gammaD}", strength, Unit.Megapascal);
        trace?.Add(
            "u",
            "N/(φe·A·R)",
            $"{load.N / 1e3}·10/({phi}·{member.Area / 100}·{strength})",
            utilisation,
            clause: Sp16.Formula(load.Mx == 0 ? "7" : "109")
        );
        return utilisation;
    }

    /// <summary>Table 32, with λef.</summary>
    public double? LimitSlenderness(Forces load, Trace? trace)
    {
        if (Stability(load, null) is not { } used)
        {
            return null;
        }

        var lambda = ReducedLambda(trace);
        var limit = SlendernessCheck.LimitOfStrut(member.Top.Duty, used, trace);
        trace?.Add("u", "λef/λu", $"{lambda}/{limit}", lambda / limit, clause: Sp16.Clause("10.4.1"));
        return Check.Ratio(lambda, limit);
    }

    /// <summary>7.2.3 and 7.2.4.</summary>
    public double? BranchSlenderness(Forces load, Trace? trace)
    {
        if (load.N <= 0 && load.Mx == 0)
        {
            return null;
        }

        var isBattened = member.Lacing.IsBattens;
        var limit = isBattened ? BuiltUpFormulas.BattenedBranch : BuiltUpFormulas.LacedBranch;
        var slenderness = member.BranchLambda * root;
        trace?.Add("λ̄b", "λb·√(Ry/E)", $"{member.BranchLambda}·{root}", slenderness);
        trace?.Add(
            "u",
            "λ̄b/λ̄ub",
            $"{slenderness}/{limit}",
            slenderness / limit,
            clause: Sp16.Clause(isBattened ? "7.2.3" : "7.2.4")
        );
        return Check.Ratio(slenderness, limit);
    }

    /// <summary>What the lacing or the battens carry: the larger of Q and Qfic. 7.2.7 and 9.3.7.</summary>
    public double Shear(Forces load, Trace? trace)
    {
        var phi = ColumnFormulas.Phi(Slenderness(null), Curve.B);
        var n = Math.Max(0, load.N);
        var fictitious = BuiltUpFormulas.Qfic18(n, phi, Ry);
        var shear = Math.Max(Math.Abs(load.Q), fictitious);
        trace?.Add(
            "Qfic",
            "7.15·10⁻⁶·(2330 − E/Ry)·N/φ",
            $"{7.15}·10⁻⁶·(2330 − {Sp16.E}/{Ry})·{n / 1e3}/{phi}",
            fictitious / 1e3,
            Unit.Kilonewton,
            Sp16.Formula("18"),
            Provenance.Unverified
        );
        trace?.Add(
            "Q",
            "max(Q, Qfic)",
            $"max({Math.Abs(load.Q) / 1e3}, {fictitious / 1e3})",
            shear / 1e3,
            Unit.Kilonewton,
            Sp16.Clause("9.3.7")
        );
        return shear;
    }

    private double Slenderness(Trace? trace)
    {
        var lambda = ReducedLambda(trace);
        trace?.Add("λ̄ef", "λef·√(Ry/E)", $"{lambda}·√({Ry}/{Sp16.E})", lambda * root);
        return lambda * root;
    }

    /// <summary>λef. Table 8.</summary>
    private double ReducedLambda(Trace? trace)
    {
        var radius = Math.Sqrt(member.Inertia / member.Area);
        var lambda = member.Restraint.EffectiveX / radius;
        trace?.Add("λ", "lef/i", $"{member.Restraint.EffectiveX}/{radius}", lambda);
        return member.Lacing.IsBattens ? WithBattens(lambda, trace) : WithLacing(lambda, trace);
    }

    private double WithBattens(double lambda, Trace? trace)
    {
        var (batten, _, pitch) = member.Lacing;
        var branch = Math.Max(member.Top.Section.Iy, member.Bottom.Section.Iy);
        var n = BuiltUpFormulas.N12(branch, member.Spacing, batten.Section.Ix, pitch);
        var reduced = BuiltUpFormulas.Battened12(lambda, n, member.BranchLambda);
        trace?.Add("n", "Ib·b/(Is·lb)", $"{branch / 1e4}·{member.Spacing}/({batten.Section.Ix / 1e4}·{pitch})", n);
        trace?.Add(
            "λef",
            "√(λ² + 0.82·(1 + n)·λb²)",
            $"√({lambda}² + {0.82}·(1 + {n})·{member.BranchLambda}²)",
            reduced,
            clause: Sp16.Formula("12")
        );
        return reduced;
    }

    private double WithLacing(double lambda, Trace? trace)
    {
        var lacing = member.Lacing;
        var alpha = BuiltUpFormulas.Alpha15(member.Diagonal, member.Spacing, lacing.Pitch);
        var diagonals = lacing.Diagonals * lacing.Piece.Section.Area;
        var reduced = BuiltUpFormulas.Laced15(lambda, alpha, member.Area, diagonals);
        trace?.Add("α", "10·d³/(b²·lb)", $"10·{member.Diagonal}³/({member.Spacing}²·{lacing.Pitch})", alpha);
        trace?.Add(
            "λef",
            "√(λ² + α·A/Ad)",
            $"√({lambda}² + {alpha}·{member.Area / 100}/{diagonals / 100})",
            reduced,
            clause: Sp16.Formula("15")
        );
        return reduced;
    }

    /// <summary>m of 9.3.2. Unequal loss moves the centroid away from N, which counts where it harms.</summary>
    private double Eccentricity(Forces load, Trace? trace)
    {
        var shift = ((member.Top.Section.Area / member.Area) - member.TopShare) * member.Spacing;
        var shifted = Math.Abs(shift) < 1e-6 ? load.Mx : load.Mx - (load.N * shift);
        var moment = Math.Abs(shifted) > Math.Abs(load.Mx) ? shifted : load.Mx;
        if (moment == 0)
        {
            return 0;
        }

        // It reaches at least to the web of the compressed branch, which a channel has outside its axis.
        var branch = (moment > 0 ? member.Top : member.Bottom).Section;
        var toWeb = branch.Shape is ChannelShape ? branch.Left - (branch.ShearThickness / 2) : 0;
        var arm = (member.Spacing * (1 - (branch.Area / member.Area))) + toWeb;
        var m = Math.Abs(moment) / load.N * member.Area * arm / member.Inertia;
        trace?.Add(
            "m",
            "(M/N)·A·a/I",
            $"({Math.Abs(moment) / 1e6}·100/{load.N / 1e3})·{member.Area / 100}·{arm / 10}/{member.Inertia / 1e4}",
            m,
            clause: Sp16.Clause("9.3.2")
        );
        return m;
    }

    /// <summary>φ1 of 7.2.5, by which a slender laced branch lowers the whole bar's strength.</summary>
    private double BranchFactor(Trace? trace)
    {
        var slenderness = member.BranchLambda * root;
        if (member.Lacing.IsBattens || slenderness <= BuiltUpFormulas.StockyBranch)
        {
            return 1;
        }

        var slender = ColumnFormulas.Phi(
            0.7 * Math.Max(slenderness, BuiltUpFormulas.SlenderBranch),
            member.Weaker.Section.Rows.CurveY
        );
        var phi1 = Curves.Between(slenderness, BuiltUpFormulas.StockyBranch, 1, BuiltUpFormulas.SlenderBranch, slender);
        trace?.Given("φ1", phi1, clause: Sp16.Clause("7.2.5"), provenance: Provenance.Unverified);
        return phi1;
    }
}
