using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The shear capacity of a damaged member with corroded stirrups, at the worst projection C. SP 63.13330.2018, 8.1.32-8.1.34.</summary>
internal sealed class InclinedSection
{
    private readonly Strengths strengths;
    private readonly double width,
        strutFactor,
        axialFactor,
        qsw,
        spacing,
        longest,
        lineLoad,
        stirrupArea;

    public InclinedSection(ReinforcedSection section, Strengths strengths, Forces load, MemberKind kind, SurveyRow row)
    {
        var (shape, layer) = (section.Shape, section.Layer);
        var lost = layer.LostDepth(layer.Dead);
        this.strengths = strengths;

        // A circle counts as the square of its area; a hoop crosses the crack at a slant.
        var (web, hoop) = shape.IsRound ? (shape.Width * Math.Sqrt(Math.PI) / 2, Math.PI / 4) : (shape.Web, 1);
        width = Math.Max(0, web - (ConcreteShape.Count(layer.Faces, Faces.Left | Faces.Right) * lost));
        var (sagging, hogging) = (Depth(1, Faces.Top), Depth(-1, Faces.Bottom));
        var (stretched, other) = load.Mx < 0 ? (hogging, sagging) : (sagging, hogging);
        H0 = Math.Max(0, load.Mx == 0 && stretched > other ? other.Value : stretched ?? other ?? shape.Height / 2);

        // The bars count at the strain under which the concrete peaks: εb0, or εbt0 in tension.
        var modularRatio = Strengths.Es * (load.N > 0 ? 0.002 / strengths.Rb : 0.0001 / strengths.Rbt);
        var stress =
            load.N == 0 ? 0 : load.N / Math.Max(1, section.Concrete().Area + (modularRatio * section.Steel().Area));

        // Compression never helps a beam: the norm takes φn = 1 for flexural members.
        axialFactor = Math.Min(
            Sp63.AxialShearFactor(stress, strengths.Rb, strengths.Rbt),
            kind == MemberKind.Beam ? 1 : 1.25
        );
        strutFactor = stress > 0 ? axialFactor : 1;
        spacing = section.Stirrups?.Spacing ?? double.PositiveInfinity;
        stirrupArea = section.Stirrups is { } stirrups
            ? hoop
                * stirrups.Legs
                * Math.PI
                * stirrups.Diameter
                * stirrups.Diameter
                / 4
                * BarCorrosion.AtPit(section.StirrupLoss)
            : 0;
        qsw = strengths.Rsw * stirrupArea / spacing;
        longest = Math.Min(3 * H0, 1000 * row.Number(Fields.ShearSpan) ?? double.MaxValue);
        lineLoad = kind == MemberKind.Beam ? Math.Max(0, row.Number(Fields.LineLoad) ?? 0) : 0;

        double? Depth(int side, Faces compressed) =>
            shape.Height - section.BarsOn(-side).Offset - ((layer.Faces & compressed) != 0 ? lost : 0);
    }

    public double H0 { get; }

    /// <summary>Whether the stirrups are further apart than the detailing rules allow where they carry shear.</summary>
    public bool IsSpacingTooWide => qsw > 0 && spacing > Sp63.WidestStirrupSpacing(H0);

    /// <summary>The strut between inclined cracks. 8.1.32.</summary>
    public double Strut => strutFactor * 0.3 * strengths.Rb * width * H0;

    /// <summary>Rbt·b.</summary>
    private double Tension => strengths.Rbt * width;

    /// <summary>The greatest shear at the support. A line load on the inclined section's own length grows with it, and does not cross the crack.</summary>
    public double Capacity(double shear, bool withStirrups = true) =>
        Math.Min(Strut, Best(shear, withStirrups).Capacity);

    public void Explain(Trace trace, double shear)
    {
        var (clause, worst) = (Sp63.Clause("8.1.33"), Best(shear, withStirrups: true));
        trace.Given("Rbt", strengths.Rbt, Unit.Megapascal);
        trace.Given("b", width, Unit.Millimetre);
        trace.Given("h0", H0, Unit.Millimetre);
        trace.Given(
            "φn",
            axialFactor,
            clause: Sp63.Clause("8.1.34"),
            provenance: axialFactor == 1.25 ? Provenance.Unverified : Provenance.Verified
        );
        trace.Add(
            "Qstrut",
            "φn·0.3·Rb·b·h0",
            $"{strutFactor}·{0.3}·{strengths.Rb}·{width}·{H0}/10³",
            Strut / 1e3,
            Unit.Kilonewton,
            Sp63.Clause("8.1.32")
        );
        if (!double.IsInfinity(spacing))
        {
            trace.Add(
                "qsw",
                "Rsw·Asw·ωsw/sw",
                $"{strengths.Rsw}·{stirrupArea}/{spacing}",
                qsw,
                Unit.KilonewtonPerMetre,
                clause
            );
            trace.Add(
                "qsw,min",
                "0.25·Rbt·b",
                $"{0.25}·{strengths.Rbt}·{width}",
                Tension / 4,
                Unit.KilonewtonPerMetre,
                clause
            );
            trace.Add(
                "Q(sw,max)",
                "Rbt·b·h0²/sw",
                $"{strengths.Rbt}·{width}·{H0}²/{spacing}/10³",
                Tension * H0 * H0 / spacing / 1e3,
                Unit.Kilonewton,
                clause
            );
        }

        var isReduced = worst.Tension < Tension;
        trace.Given("C", worst.Projection, Unit.Millimetre, clause);
        trace.Add(
            "Qb",
            isReduced ? "φn·4qsw·h0·min(max(1.5·h0/C; 0.5); 2.5)" : "φn·Rbt·b·h0·min(max(1.5·h0/C; 0.5); 2.5)",
            $"{axialFactor}·{worst.Tension}·{H0}·min(max({1.5}·{H0}/{worst.Projection}; {0.5}); {2.5})/10³",
            Sp63.ConcreteShear(axialFactor * worst.Tension, H0, worst.Projection) / 1e3,
            Unit.Kilonewton,
            clause,
            isReduced ? Provenance.Unverified : Provenance.Verified
        );
        trace.Add(
            "Qsw",
            "0.75·qsw·min(C; 2h0)",
            $"{0.75}·{worst.Qsw}·{Math.Min(worst.Projection, 2 * H0)}/10³",
            Sp63.StirrupShear(worst.Qsw, H0, worst.Projection) / 1e3,
            Unit.Kilonewton,
            clause
        );
        if (lineLoad > 0 && shear > 0)
        {
            trace.Add(
                "Q(C)",
                "Q − q·C",
                $"{shear / 1e3} − {lineLoad}·{worst.Projection}/10³",
                (shear - (lineLoad * worst.Projection)) / 1e3,
                Unit.Kilonewton,
                clause
            );
        }

        trace.Given("Qult", Capacity(shear) / 1e3, Unit.Kilonewton, Sp63.Clause("8.1.32, 8.1.33"));
    }

    /// <summary>The better of leaving the stirrups out and counting them. Too light, they count with 4qsw for Rbt·b; too sparse, up to Rbt·b·h0²/sw.</summary>
    private Crack Best(double shear, bool withStirrups)
    {
        var plain = Worst(Tension, 0, shear);
        if (!withStirrups || qsw == 0)
        {
            return plain;
        }

        var tied = Worst(Math.Min(Tension, 4 * qsw), qsw, shear);
        tied = tied with { Capacity = Math.Min(tied.Capacity, Tension * H0 * H0 / spacing) };
        return tied.Capacity > plain.Capacity ? tied : plain;
    }

    /// <summary>The least of (Qb + Qsw)/(1 − r·C), r = q/Q: it lies at a corner of the formulas or where the slope is zero.</summary>
    private Crack Worst(double tension, double stirrups, double shear)
    {
        var (mb, relief) = (1.5 * axialFactor * tension * H0 * H0, shear > 0 ? lineLoad / shear : 0);
        var worst = new Crack(H0 * width > 0 ? double.PositiveInfinity : 0, Math.Max(H0, 1), tension, stirrups);
        Try(0.6 * H0);
        Try(Stationary(0.75 * stirrups, 0));
        Try(2 * H0);
        Try(Stationary(0, 1.5 * stirrups * H0));
        Try(3 * H0);
        return worst;

        double Stationary(double slope, double constant) =>
            mb / ((mb * relief) + Math.Sqrt((mb * mb * relief * relief) + (mb * (slope + (constant * relief)))));

        void Try(double length)
        {
            var c = Math.Min(Math.Max(length, 0.6 * H0), longest);
            var capacity =
                (Sp63.ConcreteShear(axialFactor * tension, H0, c) + Sp63.StirrupShear(stirrups, H0, c))
                / (1 - Math.Min(relief * c, 0.9));
            worst = capacity < worst.Capacity ? worst with { Capacity = capacity, Projection = c } : worst;
        }
    }

    private readonly record struct Crack(double Capacity, double Projection, double Tension, double Qsw);
}
