using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>Prints how the stability factor of a beam is found.</summary>
internal static class BeamSteps
{
    public static void ShowTable11(this Trace trace, bool isBraced, double s, double aspect, double limit)
    {
        var (start, slope, fall) = isBraced ? (0.41, 0.73, 0.016) : (0.35, 0.76, 0.02);
        trace.Add(
            "λ̄ub",
            FormattableString.Invariant($"{start} + 0.0032·b/t + ({slope} − {fall}·b/t)·b/h"),
            $"{start} + {0.0032}·{s} + ({slope} − {fall}·{s})·{aspect}",
            limit,
            clause: Sp16.Table("11")
        );
    }

    public static void ShowAlphaZh4(
        this Trace trace,
        SteelSection section,
        double k,
        double length,
        double height,
        double alpha
    )
    {
        trace.Given("It", section.Torsion / 1e4, Unit.QuarticCentimetre);
        trace.Add(
            "α",
            "k·(It/Iy)·(lef/h)²",
            $"{k}·({section.Torsion / 1e4}/{section.Iy / 1e4})·({length}/{height})²",
            alpha,
            clause: Sp16.Formula("Ж.4")
        );
    }

    public static void ShowPsi(this Trace trace, SpanBracing span, double alpha, double psi)
    {
        var table = Sp16.Table(span == SpanBracing.Cantilever ? "Ж.2" : "Ж.1");
        var provenance = span == SpanBracing.Braced ? Provenance.Verified : Provenance.Unverified;
        void Show(string formula, FormattableString substituted) =>
            trace.Add("ψ", formula, substituted, psi, clause: table, provenance: provenance);

        if (alpha == AnnexZh.LargestAlpha)
        {
            trace.Given("α", alpha, clause: table, provenance: provenance);
        }

        switch (span)
        {
            case SpanBracing.Braced when alpha <= 40:
                Show("2.25 + 0.07·α", $"{2.25} + {0.07}·{alpha}");
                break;
            case SpanBracing.Braced:
                Show("3.6 + 0.04·α − 0.000035·α²", $"{3.6} + {0.04}·{alpha} − {3.5e-5:0.######}·{alpha}²");
                break;
            case SpanBracing.Cantilever:
                Show(
                    "min(1 + 0.16·α, 4 + 0.05·min(α, 100))",
                    $"min(1 + {0.16}·{alpha}, 4 + {0.05}·{Math.Min(alpha, 100)})"
                );
                break;
            case SpanBracing.Hanging:
                Show(
                    "C1·(√(0.95·α + 6.09·C2² + 5.78) + 2.47·C2)",
                    $"{1.13}·(√({0.95}·{alpha} + {6.09}·{0.46}² + {5.78}) + {2.47}·{0.46})"
                );
                break;
            default:
                Show(
                    "C1·(√(0.95·α + 6.09·C2² + 5.78) − 2.47·C2)",
                    $"{1.13}·(√({0.95}·{alpha} + {6.09}·{0.46}² + {5.78}) − {2.47}·{0.46})"
                );
                break;
        }
    }

    public static void ShowPsiOfTee(this Trace trace, double b, double alpha, double psi) =>
        trace.Add(
            "ψa",
            "(B + √(B² + 0.1202·α))·2.247·min(0.8 + 0.004·α, 1)",
            $"({b} + √({Math.Abs(b)}² + {0.1202}·{alpha}))·{2.247}·min({0.8} + {0.004}·{alpha}, 1)",
            psi,
            clause: Sp16.Formula("Ж.9"),
            provenance: Provenance.Unverified
        );

    public static void ShowInelastic(this Trace trace, string symbol, string elastic, double phi1) =>
        trace.Add(
            symbol,
            $"min({elastic}, 0.68 + 0.21·{elastic}, 1)",
            $"min({phi1}, {0.68} + {0.21}·{phi1}, 1)",
            AnnexZh.PhiBZh2(phi1),
            clause: Sp16.Clause("Ж.1")
        );

    public static void ShowCriticalMoment(this Trace trace, SteelSection section, double length, double critical) =>
        trace.Add(
            "Mcr",
            "π/lef·√(E·Imin·G·It)",
            $"π/{length}·√({Sp16.E}·{section.LeastInertia / 1e4}·{Sp16.G}·{section.Torsion / 1e4})/100",
            critical / 1e6,
            Unit.KilonewtonMetre,
            provenance: Provenance.Reconstructed
        );
}
