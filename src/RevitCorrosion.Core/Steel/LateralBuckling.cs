using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>Lateral-torsional buckling. SP 16.13330.2017, 8.4 and annex Ж. A span's load is taken as uniform, and on the compression flange unless a deck brings it to the other.</summary>
internal static class LateralBuckling
{
    /// <summary>Formulas (69) and (70).</summary>
    public static double? Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.Mx == 0 || bar.Restraint?.Under(load.Mx) is not { Length: > 0 } || bar.Rows.Beam == BeamType.Stable)
        {
            return null;
        }

        var modulus = bar.Section.CompressedWx(load.Mx);
        var phiB = PhiB(bar, load.Mx, trace);
        var strong = Math.Abs(load.Mx) / modulus;
        var weak = Math.Abs(load.My) / bar.Section.CompressedWy(load.My);
        var strength = bar.Strength(load) * ReducedSection.BendingShare(bar, load, trace);
        var utilisation = Check.Ratio((strong / phiB) + weak, strength);
        trace?.Add("σx", "Mx/Wcx", $"{Math.Abs(load.Mx) / 1e6}·10³/{modulus / 1e3}", strong, Unit.Megapascal);
        trace?.Add(
            "u",
            strength < bar.Strength(load) ? "(σx/φb + My/Wcy)/(kW·R)" : "(σx/φb + My/Wcy)/R",
            $"({strong}/{phiB} + {weak})/{strength}",
            utilisation,
            clause: Sp16.Formula(load.My == 0 ? "69" : "70")
        );
        return utilisation;
    }

    /// <summary>It depends on the moment's sign alone, so a member keeps its two values for all its combinations.</summary>
    public static double PhiB(SteelBar bar, double mx, Trace? trace) =>
        trace is null
            ? bar.PhiB[mx > 0 ? 0 : 1] ??= FindPhiB(bar, Math.Sign(mx), null)
            : FindPhiB(bar, Math.Sign(mx), trace);

    /// <summary>φ1 or φ2 of a section whose flanges differ. Formulas (Ж.6) and (Ж.7).</summary>
    public static double PhiOfFlange(
        SteelBar bar,
        string index,
        double psi,
        double height,
        double toFibre,
        double length,
        Trace? trace
    )
    {
        var section = bar.Section;
        var phi = AnnexZh.PhiZh6(psi, section.Iy / section.Ix, height, toFibre, length, Sp16.E / bar.Steel.Ry);
        trace?.Add(
            "φ" + index,
            $"ψa·(Iy/Ix)·2·h·h{index}/lef²·E/Ry",
            $"{psi}·({section.Iy / 1e4}/{section.Ix / 1e4})·2·{height}·{toFibre}/{length}²·{Sp16.E}/{bar.Steel.Ry}",
            phi,
            clause: Sp16.Clause("Ж.4")
        );
        return phi;
    }

    private static double FindPhiB(SteelBar bar, double mx, Trace? trace)
    {
        if (bar.Restraint?.Under(mx) is not { Length: > 0 } bracing)
        {
            return 1;
        }

        var length = bracing.Length;
        trace?.Given("lef", length, Unit.Millimetre, Sp16.Clause("8.4.2"));
        return bar.Rows.Beam switch
        {
            BeamType.Stable => 1,
            BeamType.I => OfI(bar, length, bracing.Span, mx, trace),
            BeamType.Channel => OfChannel(bar, length, bracing.Span, mx, trace),
            BeamType.Tee => OfTee(bar, length, mx, trace),
            BeamType.Angle => ByTorsionAlone(bar, length, mx, AnnexZh.ChannelShare, trace),
            _ => ByTorsionAlone(bar, length, mx, share: 1, trace),
        };
    }

    private static double OfI(SteelBar bar, double length, SpanBracing span, double mx, Trace? trace)
    {
        var isUnequal = bar.Section.Shape.HasUnequalFlanges;
        if (isUnequal && span != SpanBracing.Cantilever)
        {
            return UnequalFlanges.PhiB(bar, length, span, mx, trace);
        }

        if (!isUnequal && NeedsNoCheck(bar, length, span, trace))
        {
            return 1;
        }

        var phi1 = Phi1(bar, length, span, mx, isRolled: bar.Section.Shape.HasFillets, trace);
        trace?.ShowInelastic("φb", "φ1", phi1);
        return AnnexZh.PhiBZh2(phi1);
    }

    private static double OfChannel(SteelBar bar, double length, SpanBracing span, double mx, Trace? trace)
    {
        var phi1 = Phi1(bar, length, span, mx, isRolled: true, trace);
        var phiB = Math.Min(1, AnnexZh.ChannelShare * phi1);
        trace?.Add("φb", "min(0.7·φ1, 1)", $"min({AnnexZh.ChannelShare}·{phi1}, 1)", phiB, clause: Sp16.Clause("Ж.7"));
        return phiB;
    }

    /// <summary>8.4.4 b and table 11.</summary>
    private static bool NeedsNoCheck(SteelBar bar, double length, SpanBracing span, Trace? trace)
    {
        var section = bar.Section;
        var s = Math.Max(15, section.Width / section.ThinnerFlange);
        var aspect = section.Width / section.BetweenFlanges;

        // A section that was outside the table's range as built does not corrode into it.
        var soundAspect = section.Sound.Width / section.Sound.BetweenFlanges;
        var isInTable = s <= 35 && Math.Min(aspect, soundAspect) >= 1.0 / 6 && soundAspect <= 1;
        if (!isInTable || span == SpanBracing.Cantilever || section.TopFlange != section.BottomFlange)
        {
            return false;
        }

        var isBraced = span == SpanBracing.Braced;
        var limit = isBraced ? BeamFormulas.BracedLimitTable11(s, aspect) : BeamFormulas.SpanLimitTable11(s, aspect);
        var slenderness = length / section.Width * bar.Root;
        if (slenderness > limit)
        {
            return false;
        }

        trace?.Add("λ̄b", "lef/b·√(Ry/E)", $"{length}/{section.Width}·{bar.Root}", slenderness);
        trace?.ShowTable11(isBraced, s, aspect, limit);
        trace?.Given("φb", 1, clause: Sp16.Clause("8.4.4"));
        return true;
    }

    /// <summary>Formula (Ж.3). Where corrosion has left the flanges unequal, both are taken as the thinner one.</summary>
    private static double Phi1(SteelBar bar, double length, SpanBracing span, double mx, bool isRolled, Trace? trace)
    {
        var section = bar.Section;
        var isBraced = span is SpanBracing.Braced or SpanBracing.Cantilever;
        var byFormula = isRolled
            ? AlphaRolled(section, length, isBraced, trace)
            : AlphaWelded(section, length, isBraced, trace);
        var alpha = Math.Min(AnnexZh.LargestAlpha, byFormula);
        var psi = span switch
        {
            SpanBracing.Braced => AnnexZh.PsiBraced(alpha),
            SpanBracing.Cantilever => AnnexZh.PsiCantilever(alpha),
            SpanBracing.Hanging => AnnexZh.PsiHanging(alpha),
            _ => AnnexZh.PsiUnbraced(alpha),
        };
        trace?.ShowPsi(span, alpha, psi);

        // φ1 refers to the mean modulus; the fibre nearer the centroid must not gain by its larger one.
        var fibre = Math.Min(1, 2 * section.Ix / section.Height / section.CompressedWx(mx));
        var evenness = 2 * Math.Min(section.TopShare, 1 - section.TopShare);
        var iy = section.Iy * evenness * fibre;
        var height = isRolled ? section.Height : section.Height - section.ThinnerFlange;
        var phi1 = AnnexZh.Phi1Zh3(psi, iy / section.Ix, height, length, Sp16.E / bar.Steel.Ry);
        trace?.Add(
            "φ1",
            "ψ·(Iy/Ix)·(h/lef)²·E/Ry",
            $"{psi}·({iy / 1e4}/{section.Ix / 1e4})·({height}/{length})²·{Sp16.E}/{bar.Steel.Ry}",
            phi1,
            clause: Sp16.Formula("Ж.3"),
            provenance: evenness < 1 ? Provenance.Reconstructed : Provenance.Verified
        );
        return phi1;
    }

    private static double AlphaRolled(SteelSection section, double length, bool isBraced, Trace? trace)
    {
        var k = isBraced ? 1.54 : 1;
        var alpha = AnnexZh.AlphaZh4(k, section.Torsion, section.Iy, length, section.Height);
        trace?.ShowAlphaZh4(section, k, length, section.Height, alpha);
        return alpha;
    }

    private static double AlphaWelded(SteelSection section, double length, bool isBraced, Trace? trace)
    {
        var web = section.ShearThickness;
        var flange = section.ThinnerFlange;
        var width = section.Width;
        var k = isBraced ? 8.0 : 4.0;
        var hm = isBraced ? section.Height - flange : section.Height;
        var alpha = AnnexZh.AlphaZh5(k, length, hm, width, web, flange);
        trace?.Add(
            "α",
            "k·(lef·tf/(hm·bf))²·(1 + 0.5·hm·tw³/(bf·tf³))",
            $"{k}·({length}·{flange}/({hm}·{width}))²·(1 + {0.5}·{hm}·{web}³/({width}·{flange}³))",
            alpha,
            clause: Sp16.Formula("Ж.5")
        );
        return alpha;
    }

    /// <summary>Formulas (Ж.6)-(Ж.12) with n = 1.</summary>
    private static double OfTee(SteelBar bar, double length, double mx, Trace? trace)
    {
        var section = bar.Section;
        var isFlangeCompressed = section.CompressedFlange(mx) > 0;
        var halfFlange = (section.TopFlange + section.BottomFlange) / 2;
        var height = section.Height - halfFlange;
        var toTip = section.TopFlange > 0 ? section.Bottom : section.Top;
        var toFlange = Math.Max(height - toTip, halfFlange);
        var alpha = AnnexZh.AlphaZh4(1, section.Torsion, section.Iy, length, height);
        var mu = AnnexZh.MuZh11(1, AnnexZh.BetaZh12(1, section.Width / height));
        var b = isFlangeCompressed ? mu - 1 : -mu;
        var psi = AnnexZh.PsiTeeZh9(b, alpha);
        trace?.ShowAlphaZh4(section, 1, length, height, alpha);
        trace?.ShowPsiOfTee(b, alpha, psi);

        var phi1 = PhiOfFlange(bar, "1", psi, height, toFlange, length, trace);
        var phi2 = PhiOfFlange(bar, "2", psi, height, toTip, length, trace);
        var phiB = isFlangeCompressed ? AnnexZh.PhiBTableZh3(phi1, phi2, n: 1) : AnnexZh.PhiBZh2(phi2);
        trace?.Given("φb", phiB, clause: Sp16.Table("Ж.3"), provenance: Provenance.Unverified);
        return phiB;
    }

    /// <summary>Where the norm has no rule, a share of the elastic critical moment without warping stands in for φ1.</summary>
    private static double ByTorsionAlone(SteelBar bar, double length, double mx, double share, Trace? trace)
    {
        var section = bar.Section;
        var critical = Math.PI / length * Math.Sqrt(Sp16.E * section.LeastInertia * Sp16.G * section.Torsion);
        var freeModulus = Math.Abs(mx) / section.BendingStresses(mx, 0, heldSideways: false).Compression;
        var phi1 = share * critical / (freeModulus * bar.Steel.Ry);
        var phiB = AnnexZh.PhiBZh2(phi1) * freeModulus / section.CompressedWx(mx);
        trace?.ShowCriticalMoment(section, length, critical);
        trace?.Add(
            "φ1",
            "k·Mcr/(W·Ry)",
            $"{share}·{critical / 1e6}·10³/({freeModulus / 1e3}·{bar.Steel.Ry})",
            phi1,
            provenance: Provenance.Reconstructed
        );
        trace?.ShowInelastic("φ", "φ1", phi1);
        trace?.Add(
            "φb",
            "φ·W/Wcx",
            $"{AnnexZh.PhiBZh2(phi1)}·{freeModulus / 1e3}/{section.CompressedWx(mx) / 1e3}",
            phiB,
            provenance: Provenance.Reconstructed
        );
        return phiB;
    }
}
