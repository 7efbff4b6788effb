using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>How a bar buckles about one axis.</summary>
/// <param name="Length">The effective length.</param>
/// <param name="Radius">The radius of gyration.</param>
/// <param name="Slenderness">The conditional slenderness, λ̄.</param>
internal readonly record struct AxisBuckling(double Length, double Radius, double Slenderness, Curve Curve, double Phi)
{
    /// <summary>The plain slenderness, λ.</summary>
    public double Lambda => Length / Radius;

    /// <summary>The same with curve b in place of c. 18.3.16.</summary>
    public AxisBuckling Eased() =>
        Curve == Curve.C ? this with { Curve = Curve.B, Phi = ColumnFormulas.Phi(Slenderness, Curve.B) } : this;
}

/// <summary>A member at one stage of its corrosion, with all that its checks share and that does not depend on the forces.</summary>
internal sealed class SteelBar
{
    private SteelBar? net;
    private SteelBar? unrusted;

    public SteelBar(SteelCase member)
        : this(member, member.Section, member.Restraint) { }

    private SteelBar(SteelCase member, SteelSection section, Restraint? restraint, double? gammaD = null)
    {
        Member = member;
        Section = section;
        Restraint = restraint;
        GammaD = gammaD ?? (IsHeavilyCorroded(section) ? member.Damage.GammaD.Value : 1);
        Root = Math.Sqrt(Steel.Ry / Sp16.E);
        X = Buckling(section, Axis.X);
        Y = Buckling(section, Axis.Y);
        IsStocky = ReducedSection.IsStocky(this);
    }

    public SteelCase Member { get; }

    public SteelSection Section { get; }

    /// <inheritdoc cref="SteelCase.Restraint"/>
    public Restraint? Restraint { get; }

    public SteelStrength Steel => Member.Steel;

    public MemberKind Kind => Member.Duty.Kind.Value;

    public NormRows Rows => Section.Rows;

    public double GammaD { get; }

    /// <summary>√(Ry/E). γd stays out of it, or heavier corrosion would make plates look stockier.</summary>
    public double Root { get; }

    public AxisBuckling X { get; }

    public AxisBuckling Y { get; }

    /// <summary>The axis with the smaller φ.</summary>
    public AxisBuckling Weaker => X.Phi < Y.Phi ? X : Y;

    /// <summary>No load can reduce its section.</summary>
    public bool IsStocky { get; }

    /// <summary>φb for a positive and a negative Mx, once found.</summary>
    public double?[] PhiB { get; } = new double?[2];

    public bool IsHeldByDeck => Restraint?.Top.Length == 0;

    public bool IsSound => Section == Section.Sound;

    /// <summary>Whether it has no rust, no bow and no cut.</summary>
    public bool IsIntact => IsSound && IsStraightAndWhole;

    /// <summary>The member at its cut-out or hole.</summary>
    public SteelBar Net =>
        Member.Cut is { } cut ? net ??= new(Member, Section.Without(cut.Window), Restraint, GammaD) : this;

    /// <summary>The member away from its rust.</summary>
    public SteelBar Unrusted => IsSound ? this : unrusted ??= AtShare(0);

    private bool IsStraightAndWhole => Member.Bow == default && Member.Cut is null && !Member.PartsWorkAlone;

    /// <summary>Whether γd applies to the section.</summary>
    public static bool IsHeavilyCorroded(SteelSection section) =>
        OldSteel.IsHeavilyCorroded(Math.Round(section.LossPct, 5), section.Plates.Thinnest);

    /// <summary>The same member with this share, 0 to 1, of its wear.</summary>
    public SteelBar AtShare(double share) => new(Member, Section.Worn(Section.Wear.Times(share)), Restraint);

    public SteelBar AsBuilt() =>
        IsStraightAndWhole
            ? Unrusted
            : new(Member with { Bow = default, Cut = null, PartsWorkAlone = false }, Section.Sound, Restraint);

    public SteelBar Held(Restraint restraint) => new(Member, Section, restraint);

    public double GammaC(Forces load) => Member.Duty.GammaC.Value.Under(load);

    /// <summary>R = Ry·γc·γd.</summary>
    public double Strength(Forces load) => Steel.Ry * GammaC(load) * GammaD;

    public AxisBuckling About(Axis axis) => axis == Axis.X ? X : Y;

    public double Slenderness(Plate plate) => plate.Width / plate.Thickness * Root;

    /// <summary>How a section would buckle in this member's place.</summary>
    public AxisBuckling Buckling(SteelSection section, Axis axis)
    {
        var (lengthX, lengthY) = (Restraint?.EffectiveX ?? 0, Restraint?.EffectiveY ?? 0);
        var (length, inertia) = axis == Axis.X ? (lengthX, section.Ix) : (lengthY, section.Iy);
        if (section.Rows.Column == ColumnType.LeastAxis)
        {
            length = Math.Max(lengthX, lengthY);
            inertia = section.LeastInertia;
        }

        var radius = Math.Sqrt(inertia / section.Area);
        var slenderness = length / radius * Root;
        var curve = axis == Axis.X ? Member.CurveX ?? section.Rows.CurveX : section.Rows.CurveY;
        return new(length, radius, slenderness, curve, ColumnFormulas.Phi(slenderness, curve));
    }

    /// <summary>The relative eccentricity m = (M/N)·A/Wc. 9.2.2.</summary>
    public double Eccentricity(Forces load, Axis axis)
    {
        var moment = axis == Axis.X ? load.Mx : load.My;
        return Math.Abs(moment) / load.N * Section.Area / Section.CompressedW(axis, moment);
    }

    /// <summary>From the moments alone.</summary>
    public PeakStresses BendingStresses(Forces load) => Section.BendingStresses(load.Mx, load.My, IsHeldByDeck);
}
