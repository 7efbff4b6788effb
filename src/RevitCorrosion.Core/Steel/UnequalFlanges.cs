using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>φb of an I-section that was built with unequal flanges. SP 16.13330.2017, Ж.4 to Ж.6. Flange 1 is the larger.</summary>
internal static class UnequalFlanges
{
    /// <summary>Past this n the norm runs linearly to a tee.</summary>
    private const double NearlyTee = 0.9;

    /// <summary>Past this n a compressed smaller flange has the factor of Ж.6.</summary>
    private const double MuchSmaller = 0.7;

    /// <summary>Table Ж.5: C over η, and D.</summary>
    private static readonly LoadRow Uniform = new(0.481, 2.247);

    /// <inheritdoc cref="Uniform"/>
    private static readonly LoadRow PureBending = new(0.101, 4.315);

    /// <summary>Between braces the moment is taken as constant.</summary>
    public static double PhiB(SteelBar bar, double length, SpanBracing span, double mx, Trace? trace)
    {
        var section = bar.Section;
        var topIsLarger = section.TopShare >= 0.5;
        var isLargerCompressed = topIsLarger == mx > 0;
        var n = Math.Max(section.TopShare, 1 - section.TopShare);
        var height = section.BetweenFlanges;
        var toTop = section.Top - (section.TopFlange / 2);
        var toLarger = topIsLarger ? toTop : height - toTop;
        var beta = AnnexZh.BetaZh12(n, (topIsLarger ? section.TopWidth : section.BottomWidth) / height);
        var b = TableZh4(span, isLargerCompressed, beta, AnnexZh.MuZh11(n, beta));
        var row = span == SpanBracing.Braced ? PureBending : Uniform;
        var eta = AnnexZh.EtaZh13(n, section.Torsion, section.Iy, length, height);
        var alpha = AnnexZh.AlphaZh4(1, section.Torsion, section.Iy, length, height);
        var towardsTee = Curves.Between(n, NearlyTee, 1, 1, Math.Min(1, 0.8 + (0.004 * alpha)));
        var psi = AnnexZh.PsiZh9(b, row.COverEta * eta, row.D * towardsTee);
        trace?.Given("n", n, clause: Sp16.Formula("Ж.8"));
        trace?.Given("η", eta, clause: Sp16.Formula("Ж.13"));
        trace?.Add(
            "ψa",
            "(B + √(B² + C))·D",
            $"({b} + √({Math.Abs(b)}² + {row.COverEta}·{eta}))·{row.D * towardsTee}",
            psi,
            clause: Sp16.Formula("Ж.9"),
            provenance: Provenance.Unverified
        );

        var phi1 = LateralBuckling.PhiOfFlange(bar, "1", psi, height, toLarger, length, trace);
        var phi2 = LateralBuckling.PhiOfFlange(bar, "2", psi, height, height - toLarger, length, trace);
        var smallerWidth = topIsLarger ? section.BottomWidth : section.TopWidth;
        var phiB = isLargerCompressed
            ? AnnexZh.PhiBTableZh3(phi1, phi2, n)
            : AnnexZh.PhiBZh2(OfSmallerFlange(phi2, n, length / smallerWidth, trace));
        trace?.Given("φb", phiB, clause: Sp16.Table("Ж.3"));
        return phiB;
    }

    private static double TableZh4(SpanBracing span, bool isLargerCompressed, double beta, double mu) =>
        (span, isLargerCompressed) switch
        {
            (SpanBracing.Braced, true) => beta,
            (SpanBracing.Braced, false) => -beta,
            (SpanBracing.Hanging, true) => mu,
            (SpanBracing.Hanging, false) => 1 - mu,
            (_, true) => mu - 1,
            _ => -mu,
        };

    /// <summary>Ж.6, which allows no lef/b2 over 25. Past that its factor goes on falling here.</summary>
    private static double OfSmallerFlange(double phi2, double n, double lengthOverWidth, Trace? trace)
    {
        if (n <= MuchSmaller || lengthOverWidth < 5)
        {
            return phi2;
        }

        var factor = Math.Max(0.2, 1.025 - (0.015 * lengthOverWidth));
        trace?.Add(
            "φ2",
            "min(φ2·max(1.025 − 0.015·lef/b2, 0.2), 0.95)",
            $"min({phi2}·{factor}, {0.95})",
            Math.Min(phi2 * factor, 0.95),
            clause: Sp16.Clause("Ж.6"),
            provenance: lengthOverWidth > 25 ? Provenance.Reconstructed : Provenance.Verified
        );
        return Math.Min(phi2 * factor, 0.95);
    }

    private sealed record LoadRow(double COverEta, double D);
}
