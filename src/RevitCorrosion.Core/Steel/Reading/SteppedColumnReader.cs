using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Gives a shaft of a stepped column its effective length in the frame's plane. SP 16.13330.2017, annex И.</summary>
internal static class SteppedColumnReader
{
    /// <summary>About the most that cranes make the lower shaft carry, over the upper one's force.</summary>
    private const double LargestBeta = 10;

    private static readonly Question OtherForce = new(
        Fields.OtherShaftForce,
        new(
            "What is the compression in the stepped column's other shaft?",
            "Какова сжимающая сила в другой части ступенчатой колонны?"
        )
    );

    /// <summary>A typed μx holds.</summary>
    public static Restraint Applied(Spot spot, SteelSection section, Restraint restraint, Findings found)
    {
        var row = spot.Row;
        if (row.Has(Fields.MuX) || !spot.IsColumn)
        {
            return restraint;
        }

        if (row.Words(Fields.Shaft) is not { } shaft)
        {
            if (LengthFactors.IsStepped(spot) && spot.Loads.Any(load => load.N > 0))
            {
                found.Gaps.Add(WhichShaft());
            }

            return restraint;
        }

        if (
            row.Words(Fields.OtherShaftSection) is not { } name
            || 1000 * row.Number(Fields.OtherShaftLength) is not { } otherLength
        )
        {
            found.Gaps.AddRange(spot.Loads.Any(load => load.N > 0) ? [NoOtherShaft()] : []);
            return restraint;
        }

        var isLower = shaft == "lower";
        double UpperOverLower(double own, double other) => isLower ? other / own : own / other;
        var column = new SteppedColumn(
            Top(spot, sways: restraint.EffectiveX > restraint.Length),
            UpperOverLower(restraint.Length, otherLength),
            UpperOverLower(section.Sound.Ix, Inertia(name, row.Number(Fields.BranchSpacing))),
            Beta(spot, isLower)
        );
        var mu = isLower ? AnnexI.LowerMu(column) : AnnexI.UpperMu(column);
        found.Assumptions.Add(Found(mu, column));
        return restraint with { EffectiveX = mu * restraint.Length };
    }

    private static ColumnTop Top(Spot spot, bool sways) =>
        spot.Row.Words(Fields.ColumnTop) switch
        {
            "free" => ColumnTop.Free,
            "sliding" => ColumnTop.Sliding,
            "pinned" => ColumnTop.Pinned,
            "fixed" => ColumnTop.Fixed,
            _ => sways ? ColumnTop.Free : ColumnTop.Pinned,
        };

    /// <summary>The lower shaft is worst off with all the load at the top, and the upper one with the least.</summary>
    private static double Beta(Spot spot, bool isLower)
    {
        var own = spot.Loads.Count == 0 ? 0 : spot.Loads.Max(load => load.N);
        if (own > 0 && 1000 * spot.Row.Number(Fields.OtherShaftForce) is { } other)
        {
            return (isLower ? own / other : other / own).Within(1, 1000);
        }

        var isMild = own <= 0 || spot.Suppose(OtherForce) == End.Mild;
        return isMild == isLower ? LargestBeta : 1;
    }

    /// <summary>Of the lightest section of this name, which restrains least.</summary>
    private static double Inertia(string name, double? spacing)
    {
        var lightest = SectionChoice.LightestFirst(SectionChoice.Typed(name, Fields.OtherShaftSection))[0];
        var named = BranchReader.Apart(lightest, spacing is not null);
        var first = SteelSection.Of(named.Profile);
        if (named.SecondBranch is not { } second)
        {
            return first.Ix;
        }

        return spacing is null
            ? throw new CannotAssessException(NoSpacing(), Fields.BranchSpacing)
            : TwoBranchShape.SectionOf(first, SteelSection.Of(second), spacing).Ix;
    }

    private static Text WhichShaft() =>
        new(
            "The column has another shaft: say in shaft whether this one is the lower or the upper, or enter mu_x.",
            "У колонны есть другая часть: укажите в поле shaft, подкрановая эта часть или надкрановая, либо задайте mu_x."
        );

    private static Text NoOtherShaft() =>
        new(
            "The effective length of a stepped column depends on both shafts: enter other_shaft_section and other_shaft_length_m, or mu_x.",
            "Расчётная длина ступенчатой колонны зависит от обеих частей: заполните other_shaft_section и other_shaft_length_m либо mu_x."
        );

    private static Text NoSpacing() =>
        new(
            "The other shaft has two branches: enter the distance between their axes in branch_spacing_mm.",
            "У другой части колонны две ветви: задайте расстояние между их осями в branch_spacing_mm."
        );

    private static Text Found(double mu, SteppedColumn column)
    {
        var top = Fields.ColumnTop.Choices[(int)column.Top].Caption;
        return Text.Of(
            $"μx = {mu:0.00} by SP 16, annex И, for a fixed foot and a top that is {top}: l2/l1 = {column.LengthRatio:0.##}, I2/I1 = {column.InertiaRatio:0.###}, β = {column.Beta:0.##}.",
            $"μx = {mu:0.00} по приложению И СП 16 при защемлённом низе; верх — {top}; l2/l1 = {column.LengthRatio:0.##}, I2/I1 = {column.InertiaRatio:0.###}, β = {column.Beta:0.##}."
        );
    }
}
