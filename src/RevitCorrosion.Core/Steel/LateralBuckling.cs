using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>Lateral-torsional buckling. SP 16.13330.2017, 8.4 and annex Ж. A span's load is taken as uniform and on the compression flange.</summary>
internal static class LateralBuckling
{
    private const double ShearModulus = 79_000;

    /// <summary>ψ with two or more braces. Table Ж.1.</summary>
    public static double PsiBraced(double alpha) =>
        alpha <= 40 ? 2.25 + (0.07 * alpha) : 3.6 + (0.04 * alpha) - (3.5e-5 * alpha * alpha);

    /// <summary>ψ of an unbraced span. Table Ж.1, with C1 = 1.13 and C2 = 0.46.</summary>
    public static double PsiUnbraced(double alpha) =>
        1.13 * (Math.Sqrt((0.95 * alpha) + (6.09 * 0.46 * 0.46) + 5.78) - (2.47 * 0.46));

    /// <summary>ψ of a cantilever with a tip load on its top flange, the worst case of table Ж.2.</summary>
    public static double PsiCantilever(double alpha) => Math.Min(1 + (0.16 * alpha), 4 + (0.05 * Math.Min(alpha, 100)));

    /// <summary>α of a welded I. Formula (Ж.5).</summary>
    public static double AlphaWelded(bool braced, double length, double height, double width, double web, double flange)
    {
        var hm = braced ? height - flange : height;
        return (braced ? 8 : 4)
            * Math.Pow(length * flange / (hm * width), 2)
            * (1 + (0.5 * hm * Math.Pow(web / flange, 3) / width));
    }

    /// <summary>Formula (Ж.3).</summary>
    public static double Phi1(double psi, double iyOverIx, double height, double length, double eOverRy) =>
        psi * iyOverIx * Math.Pow(height / length, 2) * eOverRy;

    /// <summary>Formulas (Ж.1) and (Ж.2).</summary>
    public static double Inelastic(double phi1) => Math.Min(1, Math.Min(phi1, 0.68 + (0.21 * phi1)));

    /// <summary>β of a section with unequal flanges. Formula (Ж.12).</summary>
    public static double Asymmetry(double n, double widthOverHeight)
    {
        var r = Math.Min(widthOverHeight, 3);
        return ((2 * n) - 1) * (0.47 - (0.035 * r * (1 + r - (0.072 * r * r))));
    }

    public static double? Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.Mx == 0 || bar.Restraint is null || bar.IsHeldByDeck || bar.Section.Shape == Shape.Tube)
        {
            return null;
        }

        var section = bar.Section;
        var phiB = PhiB(bar, load.Mx, trace);
        var strong = Math.Abs(load.Mx) / section.CompressedWx(load.Mx);
        var weak = Math.Abs(load.My) / section.CompressedWy(load.My);
        var strength = bar.Strength * ReducedSection.BendingShare(bar, load, trace);
        var utilisation = Check.Ratio((strong / phiB) + weak, strength);
        trace?.Add(
            "σx",
            "Mx/Wcx",
            $"{Math.Abs(load.Mx) / 1e6}·10³/{section.CompressedWx(load.Mx) / 1e3}",
            strong,
            Unit.Megapascal
        );
        trace?.Add(
            "u",
            "(σx/φb + My/Wcy)/R",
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

    private static double FindPhiB(SteelBar bar, double mx, Trace? trace)
    {
        if (bar.Restraint is not { Unbraced: > 0 } restraint)
        {
            return 1;
        }

        trace?.Given("lef", restraint.Unbraced, Unit.Millimetre, Sp16.Clause("8.4.2"));
        return bar.Section.Shape switch
        {
            Shape.I when NeedsNoCheck(bar, restraint, trace) => 1,
            Shape.I or Shape.Channel => OfFlanged(bar, restraint, mx, trace),
            Shape.Tee => OfTee(
                bar,
                restraint.Unbraced,
                flangeCompressed: mx > 0 != bar.Section.Profile.FlangeAtBottom,
                trace
            ),
            _ => ByTorsionAlone(bar, restraint.Unbraced, mx, trace),
        };
    }

    /// <summary>8.4.4 b and table 11.</summary>
    private static bool NeedsNoCheck(SteelBar bar, Restraint restraint, Trace? trace)
    {
        var section = bar.Section;
        var s = Math.Max(15, section.Width / Math.Min(section.TopFlange, section.BottomFlange));
        var aspect = section.Width / ((section.Height + section.WebHeight) / 2);
        var limit =
            restraint.Span == SpanBracing.Braced
                ? 0.41 + (0.0032 * s) + ((0.73 - (0.016 * s)) * aspect)
                : 0.35 + (0.0032 * s) + ((0.76 - (0.02 * s)) * aspect);
        var slenderness = restraint.Unbraced / section.Width * bar.Root;

        // A section that was outside the table's range as built does not corrode into it.
        var soundAspect = section.Sound.Width / ((section.Sound.Height + section.Sound.WebHeight) / 2);
        if (
            restraint.Span == SpanBracing.Cantilever
            || s > 35
            || Math.Min(aspect, soundAspect) < 1.0 / 6
            || soundAspect > 1
            || section.TopFlange != section.BottomFlange
            || slenderness > limit
        )
        {
            return false;
        }

        trace?.Add("λ̄b", "lef/b·√(Ry/E)", $"{restraint.Unbraced}/{section.Width}·{bar.Root}", slenderness);
        trace?.Given("λ̄ub", limit, clause: Sp16.Table("11"));
        trace?.Given("φb", 1, clause: Sp16.Clause("8.4.4"));
        return true;
    }

    /// <summary>Where corrosion has left the flanges unequal, both are taken as the thinner one.</summary>
    private static double OfFlanged(SteelBar bar, Restraint restraint, double mx, Trace? trace)
    {
        var (section, length) = (bar.Section, restraint.Unbraced);
        var flange = Math.Min(section.TopFlange, section.BottomFlange);
        var evenness = 2 * flange / (section.TopFlange + section.BottomFlange);
        var provenance = evenness < 1 ? Provenance.Reconstructed : Provenance.Verified;
        var (braced, iy) = (restraint.Span != SpanBracing.Unbraced, section.Iy * evenness);
        var rolled = section.IsRolled || section.Shape == Shape.Channel;
        var alpha = Math.Min(
            400,
            rolled
                ? (braced ? 1.54 : 1) * section.Torsion / section.Iy * Math.Pow(length / section.Height, 2)
                : AlphaWelded(braced, length, section.Height, section.Width, section.ShearThickness, flange)
        );
        var psi = restraint.Span switch
        {
            SpanBracing.Braced => PsiBraced(alpha),
            SpanBracing.Cantilever => PsiCantilever(alpha),
            _ => PsiUnbraced(alpha),
        };
        var height = rolled ? section.Height : section.Height - flange;

        // φ1 refers to the mean modulus; the fibre nearer the centroid must not gain by its larger one.
        var fibre = Math.Min(1, 2 * section.Ix / section.Height / section.CompressedWx(mx));
        var phi1 = Phi1(psi, iy * fibre / section.Ix, height, length, Buckling.E / bar.Steel.Ry);
        var phiB = section.Shape == Shape.Channel ? Math.Min(1, 0.7 * phi1) : Inelastic(phi1);
        trace?.Given("It", section.Torsion / 1e4, Unit.QuarticCentimetre);
        trace?.Given("α", alpha, clause: Sp16.Formula(rolled ? "Ж.4" : "Ж.5"));
        trace?.Given(
            "ψ",
            psi,
            clause: Sp16.Table(restraint.Span == SpanBracing.Cantilever ? "Ж.2" : "Ж.1"),
            provenance: restraint.Span == SpanBracing.Braced ? Provenance.Verified : Provenance.Unverified
        );
        trace?.Add(
            "φ1",
            "ψ·(Iy/Ix)·(h/lef)²·E/Ry",
            $"{psi}·({iy * fibre / 1e4}/{section.Ix / 1e4})·({height}/{length})²·{Buckling.E}/{bar.Steel.Ry}",
            phi1,
            clause: Sp16.Formula("Ж.3"),
            provenance: provenance
        );
        trace?.Given("φb", phiB, clause: Sp16.Clause(section.Shape == Shape.Channel ? "Ж.7" : "Ж.1"));
        return phiB;
    }

    /// <summary>Formulas (Ж.6)-(Ж.12) with n = 1.</summary>
    private static double OfTee(SteelBar bar, double length, bool flangeCompressed, Trace? trace)
    {
        var section = bar.Section;
        var halfFlange = (section.TopFlange + section.BottomFlange) / 2;
        var height = section.Height - halfFlange;
        var toTip = section.Profile.FlangeAtBottom ? section.Top : section.Bottom;
        var alpha = section.Torsion / section.Iy * Math.Pow(length / height, 2);
        var mu = 1 + (1.145 * Asymmetry(1, section.Width / height));
        var b = flangeCompressed ? mu - 1 : -mu;
        var psi = (b + Math.Sqrt((b * b) + (0.1202 * alpha))) * 2.247 * Math.Min(1, 0.8 + (0.004 * alpha));
        double Phi(double toFibre) =>
            psi * section.Iy / section.Ix * 2 * height * toFibre / (length * length) * Buckling.E / bar.Steel.Ry;
        var (phi1, phi2) = (Phi(Math.Max(height - toTip, halfFlange)), Phi(toTip));
        var phiB = flangeCompressed
            ? Math.Min(1, Math.Min(phi1, phi2 > 0.85 ? (0.21 * phi1) + 0.68 : phi1))
            : Inelastic(phi2);
        trace?.Given("ψa", psi, clause: Sp16.Formula("Ж.9"), provenance: Provenance.Unverified);
        trace?.Given("φb", phiB, clause: Sp16.Table("Ж.3"), provenance: Provenance.Unverified);
        return phiB;
    }

    /// <summary>The norm has no rule for a box or an angle, so the elastic critical moment without warping stands in for φ1.</summary>
    private static double ByTorsionAlone(SteelBar bar, double length, double mx, Trace? trace)
    {
        var section = bar.Section;
        var critical = Math.PI / length * Math.Sqrt(Buckling.E * section.LeastInertia * ShearModulus * section.Torsion);
        var modulus = Math.Abs(mx) / section.BendingStresses(mx, 0, heldSideways: false).Compression;
        var phiB =
            Inelastic((section.Shape == Shape.Angle ? 0.7 : 1) * critical / (modulus * bar.Steel.Ry))
            * modulus
            / section.CompressedWx(mx);
        trace?.Add(
            "Mcr",
            "π/lef·√(E·Imin·G·It)",
            $"π/{length}·√({Buckling.E}·{section.LeastInertia / 1e4}·{ShearModulus}·{section.Torsion / 1e4})/100",
            critical / 1e6,
            Unit.KilonewtonMetre,
            provenance: Provenance.Reconstructed
        );
        trace?.Given("φb", phiB, clause: Sp16.Clause("Ж.1"), provenance: Provenance.Reconstructed);
        return phiB;
    }
}
