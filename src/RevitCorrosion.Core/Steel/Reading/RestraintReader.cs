using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads how a steel member is held, and states the defaults that its checks will rest on.</summary>
internal static class RestraintReader
{
    /// <summary>Null when the length is unknown.</summary>
    public static Restraint? Read(Spot spot, Findings found)
    {
        StateDefaults(spot, found);
        if (spot.Row.Number(Fields.Length) is { } length)
        {
            return At(spot, 1000 * length);
        }

        var isDecked = spot.Row.Number(Fields.Unbraced) == 0;
        if (spot.Loads.Any(load => load.N > 0 || (load.Mx != 0 && !isDecked)))
        {
            found.Gaps.Add(
                new(
                    "The length is unknown, so stability was not checked: enter length_m.",
                    "Длина неизвестна, поэтому устойчивость не проверена: задайте length_m."
                )
            );
        }

        return null;
    }

    public static Restraint At(Spot spot, double length)
    {
        var row = spot.Row;
        var (muX, muY, unbraced) = (row.Number(Fields.MuX), row.Number(Fields.MuY), row.Number(Fields.Unbraced) * 1000);
        var byDefault = LengthFactors.Default(row);
        if (spot.Kind == MemberKind.Column)
        {
            return new(
                length,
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
            length,
            length * (muX ?? byDefault),
            length * muY ?? unbraced ?? (length * byDefault),
            unbraced ?? length,
            span
        );
    }

    private static void StateDefaults(Spot spot, Findings found)
    {
        var row = spot.Row;
        var compressed = spot.Loads.Count == 0 ? spot.Kind == MemberKind.Column : spot.Loads.Any(load => load.N > 0);
        if (compressed && !(row.Has(Fields.MuX) && row.Has(Fields.MuY)))
        {
            found.Assumptions.Add(
                Text.Of(
                    $"An effective length factor that is not given is {LengthFactors.Default(row)}.",
                    $"Незаданный коэффициент расчётной длины принят равным {LengthFactors.Default(row)}."
                )
            );
        }

        if (spot.Kind == MemberKind.Beam && row.Number(Fields.Unbraced) != 0)
        {
            found.Assumptions.Add(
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
    }
}
