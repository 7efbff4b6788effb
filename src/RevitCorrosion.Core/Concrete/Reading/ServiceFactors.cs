using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>The concrete's service factors. SP 63.13330.2018, 6.1.12.</summary>
/// <param name="Common">On Rb and Rbt: the given γb, or γb1.</param>
/// <param name="Casting">γb3, on Rb alone.</param>
internal readonly record struct ServiceFactors(double Common, double Casting)
{
    /// <summary>With more of the load lasting than this, that part at γb1 asks more than the whole load at 1.</summary>
    private const double LastingPct = 90;

    /// <summary>A precast column is cast lying down. Partly precast (сборно-монолитный) says nothing.</summary>
    private static readonly Regex Precast = new(
        @"\bprecast\b|\bсборн[ыа]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public double OnRb => Common * Casting;

    public static ServiceFactors Read(Spot spot, KnownConcrete concrete)
    {
        var isMeasured = concrete.MeasuredRb is not null;
        var row = spot.Row;
        if (row.Number(Fields.GammaC) < 1)
        {
            spot.Found.Notes.Add(GammaCUnused());
        }

        // A strength found in the structure already shows how it was cast, and a factor this low holds γb3.
        var given = row.Number(Fields.GammaB);
        var mayBeCastTall = !isMeasured && concrete.Tested is null && !(given <= Sp63.GammaB3);
        var factors = new ServiceFactors(
            ByDuration(spot, isMeasured),
            mayBeCastTall && IsCastTall(spot) ? Sp63.GammaB3 : 1
        );
        if (factors.OnRb != given && (!isMeasured || factors.OnRb != 1))
        {
            spot.Found.Assumptions.Add(Taken(factors.OnRb));
        }

        return factors;
    }

    private static double ByDuration(Spot spot, bool isMeasured)
    {
        var isLasting = spot.Row.Number(Fields.LongTermShare) > LastingPct;
        if (spot.Row.Number(Fields.GammaB) is { } given)
        {
            var isWeaker = spot.OriginOf(Fields.GammaB) < spot.OriginOf(Fields.LongTermShare);
            return isLasting && isWeaker && !isMeasured ? Math.Min(given, Sp63.GammaB1) : given;
        }

        // A given Rb may or may not hold γb1 already.
        return isLasting && (!isMeasured || spot.SupposeWorst(ConcreteQuestions.LastingFactor)) ? Sp63.GammaB1 : 1;
    }

    private static bool IsCastTall(Spot spot)
    {
        var row = spot.Row;
        var isPrecast = row.Words(Fields.Material) is { } material && Precast.IsMatch(material);
        if (
            row.Words(Fields.TallLifts) is { } answer
            && (!isPrecast || spot.OriginOf(Fields.TallLifts) > Origin.Default)
        )
        {
            return answer == "yes";
        }

        spot.Outrank(Fields.TallLifts);
        var isUpright = spot.Role is { } role ? role == Role.Column : spot.Kind == MemberKind.Column;
        var isOpen = isUpright && !isPrecast && !row.Has(Fields.GammaB);
        return isOpen && spot.SupposeWorst(ConcreteQuestions.TallLifts);
    }

    private static Text Taken(double gamma) =>
        Text.Of(
            $"The concrete's service factor is taken as γb = {gamma}.",
            $"Коэффициент условий работы бетона принят γb = {gamma}."
        );

    private static Text GammaCUnused() =>
        new(
            "gamma_c is for steel and was not used. The service factor of concrete is gamma_b.",
            "Поле gamma_c относится к стали и не учтено. Коэффициент условий работы бетона задаётся в gamma_b."
        );
}
