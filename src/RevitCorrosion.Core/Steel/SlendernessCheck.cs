using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Limit slenderness. SP 16.13330.2017, 10.4.</summary>
internal static class SlendernessCheck
{
    private const double TieSlenderness = 400;

    /// <summary>From this share of its axial capacity on, a beam counts as a strut and has a limit slenderness.</summary>
    private const double StrutShare = 0.1;

    public static double? Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.N == 0 || bar.Restraint is null || (load.N < 0 && bar.Member.Duty.IsPretensioned))
        {
            return null;
        }

        var axial = StabilityChecks.Axial(bar, load, null) ?? 0;
        if (load.N > 0 && !bar.Member.Duty.IsBar && axial < StrutShare)
        {
            return null;
        }

        var lambda = load.N < 0 ? LambdaOfTie(bar, bar.Restraint) : LambdaOfStrut(bar);
        trace?.Given("λ", lambda);
        var limit = load.N < 0 ? OfTie(trace) : OfStrut(bar, load, axial, trace);
        trace?.Add("u", "λ/λu", $"{lambda}/{limit}", lambda / limit, clause: Sp16.Clause("10.4.1"));
        return Check.Ratio(lambda, limit);
    }

    public static double LambdaOfStrut(SteelBar bar) => Math.Max(Lambda(bar, Axis.X), Lambda(bar, Axis.Y));

    /// <summary>Thinning a web can raise the radius of gyration, which is no reason to pass a member that was too slender as built.</summary>
    private static double Lambda(SteelBar bar, Axis axis) =>
        Math.Max(bar.About(axis).Lambda, bar.Buckling(bar.Section.Sound, axis).Lambda);

    /// <summary>Under static load only the vertical planes count (table 33, note 1), and an angle takes the axes along its legs.</summary>
    private static double LambdaOfTie(SteelBar bar, Restraint restraint)
    {
        double About(SteelSection section)
        {
            var x = restraint.EffectiveX / Math.Sqrt(section.Ix / section.Area);
            var y = restraint.EffectiveY / Math.Sqrt(section.Iy / section.Area);
            var isLevel =
                bar.Kind == MemberKind.Beam || (bar.Member.Duty.Role == Role.Chord && section.Shape is PairShape);
            return isLevel ? x : Math.Max(x, y);
        }

        return Math.Max(About(bar.Section), About(bar.Section.Sound));
    }

    private static double OfTie(Trace? trace)
    {
        trace?.Given("λu", TieSlenderness, clause: Sp16.Table("33"));
        return TieSlenderness;
    }

    private static double OfStrut(SteelBar bar, Forces load, double axial, Trace? trace) =>
        LimitOfStrut(bar.Member.Duty, Math.Max(axial, StabilityChecks.InPlane(bar, load, null) ?? 0), trace);

    /// <param name="used">The share of its stability that the strut uses.</param>
    public static double LimitOfStrut(Duty duty, double used, Trace? trace)
    {
        var alpha = used.Within(0.5, 1);
        var (start, slope) = duty.Slenderness.Value;
        var limit = start - (slope * alpha);
        trace?.Add(
            "λu",
            "λ0 − k·α",
            $"{start} − {slope}·{alpha}",
            limit,
            clause: Sp16.Table("32"),
            provenance: Provenance.Unverified
        );
        return limit;
    }
}
