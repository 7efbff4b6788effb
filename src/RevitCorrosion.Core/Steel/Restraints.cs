using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Reads how a steel member is held, and states the defaults that its checks will rest on.</summary>
internal static class Restraints
{
    public static Restraint Of(Spot spot, double length)
    {
        var row = spot.Row;
        var (muX, muY, unbraced) = (row.Number(Fields.MuX), row.Number(Fields.MuY), row.Number(Fields.Unbraced) * 1000);
        var byDefault = LengthFactors.Default(row);
        if (spot.Kind == MemberKind.Column)
        {
            return new(
                length * (muX ?? byDefault),
                length * (muY ?? byDefault),
                unbraced > 0 ? unbraced.Value : length * (muY ?? byDefault),
                SpanBracing.Braced
            );
        }

        var span =
            LengthFactors.IsCantilever(row) ? SpanBracing.Cantilever
            : unbraced <= 0.5001 * length ? SpanBracing.Braced
            : SpanBracing.Unbraced;
        return new(
            length * (muX ?? byDefault),
            length * muY ?? unbraced ?? (length * byDefault),
            unbraced ?? length,
            span
        );
    }

    public static void StateDefaults(Spot spot)
    {
        var row = spot.Row;
        var compressed = spot.Loads.Count == 0 ? spot.Kind == MemberKind.Column : spot.Loads.Any(load => load.N > 0);
        if (compressed && !(row.Has(Fields.MuX) && row.Has(Fields.MuY)))
        {
            spot.Found.Assumptions.Add(
                Text.Of(
                    $"An effective length factor that is not given is {LengthFactors.Default(row)}.",
                    $"Незаданный коэффициент расчётной длины принят равным {LengthFactors.Default(row)}."
                )
            );
        }

        if (spot.Kind == MemberKind.Beam && row.Number(Fields.Unbraced) != 0)
        {
            spot.Found.Assumptions.Add(
                LengthFactors.IsCantilever(row)
                    ? new(
                        "The beam is a cantilever, loaded at its tip on the top flange.",
                        "Балка принята консолью с нагрузкой на конце верхнего пояса."
                    )
                : row.Has(Fields.Unbraced)
                    ? new(
                        "The load is uniform and acts on the compression flange.",
                        "Нагрузка равномерная и приложена к сжатому поясу."
                    )
                : new(
                    "The compression flange is unbraced over the whole length and carries a uniform load.",
                    "Сжатый пояс не раскреплён по всей длине и несёт равномерную нагрузку."
                )
            );
        }

        if (spot.Loads.Count > 0 && !row.Has(Fields.GammaC))
        {
            spot.Found.Assumptions.Add(new("γc = 1.", "γc = 1."));
        }

        if (spot.Loads.Any(load => load.IsSpecial))
        {
            spot.Found.Assumptions.Add(
                new(
                    "Steel keeps its design strength in the special situation too.",
                    "В особой ситуации для стали сохранены расчётные сопротивления."
                )
            );
        }
    }
}
