using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>How a member is held; lengths in mm.</summary>
/// <param name="EffectiveX">Effective length for buckling about x.</param>
/// <param name="EffectiveY">The same about y.</param>
/// <param name="Unbraced">Between braces of the compression flange; 0 under a rigid deck.</param>
/// <param name="Span">How the flange is braced within the span.</param>
internal sealed record Restraint(double EffectiveX, double EffectiveY, double Unbraced, SpanBracing Span);

internal enum SpanBracing
{
    Unbraced,
    Braced,
    Cantilever,
}

/// <summary>A steel member with one section, sound or corroded: all that its checks need apart from the forces.</summary>
internal sealed class SteelBar
{
    public SteelBar(
        SteelSection section,
        SteelStrength steel,
        Restraint? restraint,
        MemberKind kind,
        SurveyRow row,
        double gammaD
    )
    {
        (Section, Steel, Restraint, Kind, Row, GammaD) = (section, steel, restraint, kind, row, gammaD);
        GammaC = row.Number(Fields.GammaC) ?? 1;
        Root = Math.Sqrt(steel.Ry / Buckling.E);
        (CurveX, CurveY) = section.Shape switch
        {
            Shape.I => (section.IsRolled && section.Profile.Height > 500 ? Curve.A : Curve.B, Curve.C),
            Shape.Tube => (Curve.A, Curve.A),
            Shape.Box => section.IsRolled ? (Curve.A, Curve.A) : (Curve.B, Curve.B),
            Shape.Angle => (Curve.B, Curve.B),
            _ => (Curve.C, Curve.C),
        };
        (LambdaX, LambdaY) = Slenderness(section);
        (PhiX, PhiY) = (Buckling.Phi(SlendernessX, CurveX), Buckling.Phi(SlendernessY, CurveY));
        IsStocky = ReducedSection.IsStocky(this);
    }

    public SteelSection Section { get; }

    public SteelStrength Steel { get; }

    /// <summary>Null when the length is unknown, and then no stability check can be made.</summary>
    public Restraint? Restraint { get; }

    public MemberKind Kind { get; }

    public SurveyRow Row { get; }

    public double GammaC { get; }

    public double GammaD { get; }

    /// <summary>√(Ry/E). γd stays out of it, or heavier corrosion would make plates look stockier.</summary>
    public double Root { get; }

    public Curve CurveX { get; }

    public Curve CurveY { get; }

    public double LambdaX { get; }

    public double LambdaY { get; }

    public double PhiX { get; }

    public double PhiY { get; }

    /// <summary>No load can reduce its section.</summary>
    public bool IsStocky { get; }

    /// <summary>φb for a positive and a negative Mx, once found.</summary>
    public double?[] PhiB { get; } = new double?[2];

    /// <summary>Ry·γc·γd.</summary>
    public double Strength => Steel.Ry * GammaC * GammaD;

    public double SlendernessX => LambdaX * Root;

    public double SlendernessY => LambdaY * Root;

    /// <summary>λ̄ about the axis with the smaller φ.</summary>
    public double GoverningSlenderness => PhiX < PhiY ? SlendernessX : SlendernessY;

    public bool IsHeldByDeck => Restraint?.Unbraced == 0;

    public double Slenderness(Plate plate) => plate.Width / plate.Thickness * Root;

    /// <summary>λ = l_ef/i about x and y. An angle buckles about its minor axis, and a tube in any direction.</summary>
    public (double X, double Y) Slenderness(SteelSection section)
    {
        var (x, y) = (Restraint?.EffectiveX ?? 0, Restraint?.EffectiveY ?? 0);
        var least = Math.Max(x, y) / Math.Sqrt(section.LeastInertia / section.Area);
        return section.Shape is Shape.Angle or Shape.Tube
            ? (least, least)
            : (x / Math.Sqrt(section.Ix / section.Area), y / Math.Sqrt(section.Iy / section.Area));
    }

    /// <summary>The forces about the corroded centroid, with N still on the original axis.</summary>
    public Forces AboutCentroid(Forces load) =>
        load with
        {
            Mx = load.Mx - (load.N * Section.Shift.Y),
            My = load.My - (load.N * Section.Shift.X),
        };

    /// <summary>m = (M/N)·A/Wc.</summary>
    public double EccentricityX(Forces load) =>
        Math.Abs(load.Mx) / load.N * Section.Area / Section.CompressedWx(load.Mx);

    /// <inheritdoc cref="EccentricityX"/>
    public double EccentricityY(Forces load) =>
        Math.Abs(load.My) / load.N * Section.Area / Section.CompressedWy(load.My);

    /// <summary>The peak compressive and tensile stresses from the moments alone, both positive.</summary>
    public (double Compression, double Tension) BendingStresses(Forces load) =>
        Section.BendingStresses(load.Mx, load.My, IsHeldByDeck);

    /// <summary>The closing step of a check: a stress or force over what the member resists.</summary>
    public double Utilisation(Trace? trace, string factorSymbol, double factor, double n, double area, Text? clause)
    {
        var utilisation = Check.Ratio(n, factor * area * Strength);
        trace?.Add(
            "u",
            $"N/({factorSymbol}·Ad·R)",
            $"{n / 1e3}·10/({factor}·{area / 100}·{Strength})",
            utilisation,
            clause: clause
        );
        return utilisation;
    }
}
