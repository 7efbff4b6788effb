using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>
/// Struts that buckle by twisting: a channel (SP 16.13330.2017, 7.1.5), and an open section that a deck holds along one
/// flange only (annex Д, item 4). Both take formulas (10) and (11), with the elastic critical load in place of cmax.
/// </summary>
internal static class Twisting
{
    /// <summary>A sagging moment steadies the free flange, but fades towards the supports, where the twist is steepest.</summary>
    private const double SaggingShare = 0.4;

    public static double? Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.N <= 0 || bar.Restraint is not { } restraint || bar.Rows.Column != ColumnType.Open)
        {
            return null;
        }

        if (bar.IsHeldByDeck)
        {
            var free =
                restraint.Bottom.Span == SpanBracing.Cantilever ? 2 * restraint.Bottom.Length : restraint.Bottom.Length;
            return free > 0 ? UnderDeck(bar, load, free, trace) : null;
        }

        return bar.Rows.TwistsAsStrut && !bar.Member.IsBranch
            ? Formula10(bar, load, ChannelLoad(bar, trace), trace)
            : null;
    }

    /// <summary>The lower root of (N − Nx)·(N − Nt) = N²·x0²/r².</summary>
    private static double ChannelLoad(SteelBar bar, Trace? trace)
    {
        var section = bar.Section;
        var offset = section.Shape.ShearCentre(section).X;
        var radiusSquared = PolarRadiusSquared(section) + (offset * offset);
        var bending = Euler(section.Ix, bar.X.Length);
        var twisting = Stiffness(section, section.Shape.Warping(section), bar.X.Length, trace) / radiusSquared;
        var k = 1 - (offset * offset / radiusSquared);
        var sum = bending + twisting;
        var critical = 2 * bending * twisting / (sum + Math.Sqrt((sum * sum) - (4 * k * bending * twisting)));
        trace?.ShowChannelLoad(bending / 1e3, twisting / 1e3, k, critical / 1e3);
        return critical;
    }

    /// <summary>The section turns about its top flange. A hogging moment adds its own share, as for a beam.</summary>
    private static double? UnderDeck(SteelBar bar, Forces load, double length, Trace? trace)
    {
        var section = bar.Section;
        var centre = section.Shape.ShearCentre(section);
        var toDeck = section.Top - (section.TopFlange / 2);
        var warping = section.Shape.Warping(section) + (section.Iy * Math.Pow(toDeck - centre.Y, 2));
        var relief = SaggingShare * Math.Max(0, load.Mx) / load.N * section.BetweenFlanges;
        var armSquared = PolarRadiusSquared(section) + (toDeck * toDeck) + (centre.X * centre.X) - relief;
        if (armSquared <= 0)
        {
            return null;
        }

        trace?.Given("lef", length, Unit.Millimetre);
        var stiffness = Stiffness(section, warping, length, trace);
        trace?.Add(
            "Ncr",
            "K/r²",
            $"{stiffness / 1e9}·10⁴/{armSquared / 100}",
            stiffness / armSquared / 1e3,
            Unit.Kilonewton,
            new("elastic twisting about the held flange", "упругое закручивание вокруг раскреплённого пояса"),
            Provenance.Reconstructed
        );
        var axial = Formula10(bar, load, stiffness / armSquared, trace);
        if (load.Mx >= 0)
        {
            return axial;
        }

        var hogging = LateralBuckling.Utilisation(bar, load, null) ?? 0;
        trace?.Add(
            "u",
            "u + ub",
            $"{axial} + {hogging}",
            axial + hogging,
            clause: Sp16.Formula("69"),
            provenance: Provenance.Reconstructed
        );
        return Math.Min(Check.Exhausted, axial + hogging);
    }

    private static double Formula10(SteelBar bar, Forces load, double critical, Trace? trace)
    {
        var area = bar.Section.Area;
        var phi1 = ColumnFormulas.Phi1Of11(critical, area, bar.Steel.Ry);
        var phiC = AnnexZh.PhiBZh2(phi1);
        trace?.Add(
            "φ1",
            "0.77·Ncr/(A·Ry)",
            $"{0.77}·{critical / 1e3}·10/({area / 100}·{bar.Steel.Ry})",
            phi1,
            provenance: Provenance.Reconstructed
        );
        trace?.Add(
            "φc",
            "min(φ1, 0.68 + 0.21·φ1, 1)",
            $"min({phi1}, {0.68} + {0.21}·{phi1}, 1)",
            phiC,
            clause: Sp16.Formula("11"),
            provenance: Provenance.Unverified
        );
        var utilisation = Check.Ratio(load.N, phiC * area * bar.Strength(load));
        trace?.Add(
            "u",
            "N/(φc·A·R)",
            $"{load.N / 1e3}·10/({phiC}·{area / 100}·{bar.Strength(load)})",
            utilisation,
            clause: Sp16.Formula("10"),
            provenance: Provenance.Unverified
        );
        return utilisation;
    }

    /// <summary>K = G·It + π²·E·Iω/l², N·mm².</summary>
    private static double Stiffness(SteelSection section, double warping, double length, Trace? trace)
    {
        var stiffness = (Sp16.G * section.Torsion) + Euler(warping, length);
        trace?.Add(
            "K",
            "G·It + π²·E·Iω/lef²",
            $"({Sp16.G}·{section.Torsion / 1e4} + π²·{Sp16.E}·{warping / 1e6}·100/{length}²)/10⁵",
            stiffness / 1e9,
            clause: new("kN·m², with Iω in cm⁶", "кН·м², Iω в см⁶")
        );
        return stiffness;
    }

    private static double Euler(double inertia, double length) =>
        Math.PI * Math.PI * Sp16.E * inertia / (length * length);

    private static double PolarRadiusSquared(SteelSection section) => (section.Ix + section.Iy) / section.Area;

    private static void ShowChannelLoad(this Trace trace, double bending, double twisting, double k, double critical)
    {
        trace.Given("Nx = π²·E·Ix/lef²", bending, Unit.Kilonewton);
        trace.Given("Nt = K/r²", twisting, Unit.Kilonewton);
        trace.Given("k = 1 − x0²/r²", k);
        trace.Add(
            "Ncr",
            "2·Nx·Nt/(Nx + Nt + √((Nx + Nt)² − 4·k·Nx·Nt))",
            $"2·{bending}·{twisting}/({bending + twisting} + √({bending + twisting}² − 4·{k}·{bending}·{twisting}))",
            critical,
            Unit.Kilonewton,
            provenance: Provenance.Reconstructed
        );
    }
}
