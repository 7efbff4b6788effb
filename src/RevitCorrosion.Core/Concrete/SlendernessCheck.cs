using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete;

/// <summary>Checks a column's limit slenderness as <c>concrete.slenderness</c>, and states what was assumed of a compressed member's length.</summary>
internal static class SlendernessCheck
{
    /// <summary>Under this share of Rb·A, a beam's compression does not make it a strut.</summary>
    private const double SlightCompression = 0.05;

    private static readonly Text Title = new("Limit slenderness", "Предельная гибкость");

    public static void Add(Spot spot, DeformationModel model, double compression)
    {
        if (model.Bracing.Length == 0)
        {
            if (
                compression
                > (
                    spot.Kind == MemberKind.Column
                        ? 0
                        : SlightCompression * model.Strengths.Rb * model.Section.Shape.Area
                )
            )
            {
                spot.Found.Gaps.Add(
                    new(
                        "The length is unknown, so deflection under N is not counted. Enter length_m.",
                        "Длина неизвестна, поэтому влияние прогиба не учтено. Заполните length_m."
                    )
                );
            }
            else
            {
                spot.Found.Assumptions.Add(
                    new(
                        "The length is unknown, so the member is taken as short.",
                        "Длина неизвестна, поэтому элемент принят коротким."
                    )
                );
            }

            return;
        }

        StateAssumptions(spot, compression > 0);
        if (spot.Kind == MemberKind.Column)
        {
            var (ratio, trace) = (
                Math.Max(model.Slenderness.Ratio(aboutX: true), model.Slenderness.Ratio(aboutX: false)),
                spot.NewTrace()
            );
            var utilisation = Check.Ratio(ratio, Sp63.ColumnSlenderness);
            trace?.Add(
                "u",
                "(l0/i)/120",
                $"{ratio}/{Sp63.ColumnSlenderness}",
                utilisation,
                clause: Sp63.Clause("10.2.2")
            );
            spot.Found.Add(
                new("concrete.slenderness", Title, CheckRole.Limit, utilisation) { Steps = trace?.Steps ?? [] }
            );
        }
    }

    private static void StateAssumptions(Spot spot, bool isCompressed)
    {
        if (!spot.Row.Has(Fields.MuX) || !spot.Row.Has(Fields.MuY))
        {
            var factor = LengthFactors.Default(spot.Row);
            spot.Found.Assumptions.Add(
                Text.Of(
                    $"An effective length factor that is not given (mu_x, mu_y) is taken as {factor}.",
                    $"Незаданный коэффициент расчётной длины (mu_x, mu_y) принят равным {factor}."
                )
            );
        }

        if (isCompressed && !spot.Row.Has(Fields.LongTermShare))
        {
            spot.Found.Assumptions.Add(
                new(
                    "For deflection all the load is taken as long-term: φl = 2 (long_term_pct).",
                    "При учёте прогиба вся нагрузка принята длительной: φl = 2 (long_term_pct)."
                )
            );
        }

        if (isCompressed && !spot.Row.Has(Fields.Statics))
        {
            spot.Found.Assumptions.Add(
                new(
                    "The structure is taken as statically indeterminate: e0 = max(M/N; ea).",
                    "Конструкция принята статически неопределимой: e0 = max(M/N; ea)."
                )
            );
        }
    }
}
