using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads a member's lengths, and what else its deflection depends on.</summary>
internal static class BracingReader
{
    public static Bracing Read(Spot spot)
    {
        var row = spot.Row;
        var length = 1000 * (row.Number(Fields.Length) ?? 0);
        var unbraced = spot.Kind == MemberKind.Beam ? 1000 * row.Number(Fields.Unbraced) : null;
        var sideways = unbraced ?? length;
        var factors = length > 0 ? LengthFactors.Of(spot) : default;
        var muX = factors.X.Value;
        var muY = sideways < length ? row.Number(Fields.MuY) ?? 1 : factors.Y.Value;
        return new(length, muX * length, muY * sideways)
        {
            LongTermFactor = 1 + ((row.Number(Fields.LongTermShare) ?? 100) / 100),
            IsDeterminate = row.Words(Fields.Statics) == "determinate",
        };
    }

    /// <summary>Only those that the member's checks use.</summary>
    public static void StateAssumptions(Spot spot, ConcreteCase member)
    {
        var row = spot.Row;
        var assumptions = spot.Found.Assumptions;
        var isCompressed = member.IsCompressed;
        if (member.IsBeam && !isCompressed)
        {
            return;
        }

        if (member.Bracing.Length == 0)
        {
            if (!member.IsStrut)
            {
                assumptions.Add(TakenAsShort());
            }

            return;
        }

        if (isCompressed && spot.Loads.Count > 0 && !row.Has(Fields.MuX) && LengthFactors.IsStepped(spot))
        {
            spot.Found.Gaps.Add(Stepped());
        }

        if (!row.Has(Fields.MuX) || !row.Has(Fields.MuY))
        {
            var bracing = member.Bracing;
            assumptions.Add(FactorsTaken(bracing.EffectiveX / bracing.Length, bracing.EffectiveY / bracing.Length));
        }

        if (isCompressed && !row.Has(Fields.LongTermShare))
        {
            assumptions.Add(AllLongTerm());
        }

        if (isCompressed && !row.Has(Fields.Statics))
        {
            assumptions.Add(Indeterminate());
        }
    }

    private static Text Stepped() =>
        new(
            "The effective length of a stepped column is found for steel only: enter mu_x.",
            "Расчётная длина ступенчатой колонны определяется только для стали: задайте mu_x."
        );

    private static Text TakenAsShort() =>
        new(
            "The length is unknown, so the member is taken as short.",
            "Длина неизвестна, поэтому элемент принят коротким."
        );

    private static Text FactorsTaken(double x, double y) =>
        Text.Of(
            $"The effective lengths are taken as {x}·L about x and {y}·L about y (mu_x, mu_y, sway).",
            $"Расчётные длины приняты равными {x}·L относительно оси x и {y}·L относительно оси y (mu_x, mu_y, sway)."
        );

    private static Text AllLongTerm() =>
        new(
            "For deflection all the load is taken as long-term: φl = 2 (long_term_pct).",
            "При учёте прогиба вся нагрузка принята длительной: φl = 2 (long_term_pct)."
        );

    private static Text Indeterminate() =>
        new(
            "The structure is taken as statically indeterminate: e0 = max(M/N; ea).",
            "Конструкция принята статически неопределимой: e0 = max(M/N; ea)."
        );
}
