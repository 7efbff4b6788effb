using RevitCorrosion.Core.Tying;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>Holds a program's conventions against its own table: the moment changes by the shear times the distance.</summary>
internal sealed class StaticsCheck
{
    private const double Tolerance = 0.1;
    private const double Most = 0.8;
    private const int Enough = 4;

    /// <summary>By these a force or a length in a wrong unit is out: tonnes, centimetres, millimetres, inches, feet.</summary>
    private static readonly double[] UnitRatios = [9.80665, 100, 1000, 12, 3.2808];

    /// <summary>The distance that statics gives over the true one, for each pair of sections.</summary>
    private readonly List<double> ratios = [];
    private readonly List<ExportedElement> elements;
    private int strongSigns;
    private int weakSigns;
    private int sagging;

    public StaticsCheck(List<ExportedElement> elements)
    {
        this.elements = elements;
        foreach (var element in elements)
        {
            var length = element.Length;
            List<double> implied = [];
            foreach (var (before, after) in Statics.NeighboursIn(element))
            {
                var (from, to) = (before.Forces, after.Forces);
                var apart = element.DistanceOf(after, length ?? 1) - element.DistanceOf(before, length ?? 1);
                if (Statics.Distance(to.Mx - from.Mx, from.Q, to.Q) is { } distance)
                {
                    implied.Add(distance / apart);
                }

                weakSigns += Math.Sign(Statics.Distance(to.My - from.My, from.Qy, to.Qy) ?? 0);
                sagging += from.Q * to.Q < 0 ? Math.Sign(from.Q) : 0;
            }

            strongSigns += implied.Sum(Math.Sign);

            // Where the length is not known, the cases must at least agree on it.
            var sizes = implied.Select(Math.Abs).OrderBy(size => size).ToList();
            if (length is not null || (sizes.Count > 1 && sizes[sizes.Count / 2] > 0))
            {
                ratios.AddRange(sizes.Select(size => length is null ? size / sizes[sizes.Count / 2] : size));
            }
        }
    }

    private int Agreeing => Near(1, Tolerance);

    /// <summary>Turns the shears over where the table shows them to be the opposite of the moments' slopes.</summary>
    /// <param name="isConfirmed">If not, and statics is silent, most spans are taken to be loaded downwards.</param>
    public void SettleShears(bool isConfirmed)
    {
        var evidence = strongSigns != 0 || isConfirmed ? strongSigns : sagging;
        var strong = evidence < 0 ? -1 : 1;
        var weak = weakSigns < 0 ? -1 : 1;
        foreach (var rows in strong < 0 || weak < 0 ? elements.Select(element => element.Rows) : [])
        {
            for (var i = 0; i < rows.Count; i++)
            {
                var forces = rows[i].Forces;
                rows[i] = rows[i] with { Forces = forces with { Q = strong * forces.Q, Qy = weak * forces.Qy } };
            }
        }
    }

    public Text Describe() =>
        ratios.Count == 0
            ? new("Statics could not be checked on this table.", "Проверить таблицу по статике не удалось.")
            : Text.Of(
                $"Statics: the strong moment changes by its shear times the distance between {Agreeing} of {ratios.Count} pairs of sections.",
                $"Статика: момент меняется на произведение поперечной силы и расстояния у {Agreeing} из {ratios.Count} пар сечений."
            );

    /// <summary>Where a wrong unit explains the disagreement, no element's forces can confirm a member.</summary>
    public Problem? Judge()
    {
        if (ratios.Count == 0 || Agreeing * 2 >= ratios.Count)
        {
            return null;
        }

        var factor = UnitRatios
            .SelectMany(ratio => new[] { ratio, 1 / ratio })
            .FirstOrDefault(ratio => ratios.Count >= Enough && Near(ratio, 0.03) >= Most * ratios.Count);
        if (factor == 0)
        {
            return new(Severity.Warning, "statics", Disagrees());
        }

        elements.ForEach(element =>
            element.Unread ??= element.Rows.Count > 0 ? FormattableString.Invariant($"ΔM = {factor:G4}·Q·Δx") : null
        );
        return new(Severity.Error, "statics", WrongUnits(factor));
    }

    private int Near(double expected, double tolerance) =>
        ratios.Count(ratio => Math.Abs((ratio / expected) - 1) <= tolerance);

    private static Text Disagrees() =>
        new(
            "In most of the table the strong moment does not change by its shear times the distance. Check the program, the units and whether columns were renamed.",
            "В большей части таблицы момент не меняется на произведение поперечной силы и расстояния. Проверьте программу, единицы и не переименованы ли столбцы."
        );

    private static Text WrongUnits(double factor) =>
        Text.Of(
            $"The moments change by {factor} times the shear times the distance, so a unit in the table is wrong. Export it again; until then its members are held back.",
            $"Моменты меняются на произведение поперечной силы и расстояния, умноженное на {factor}: в таблице неверна единица измерения. Выгрузите её заново; до этого элементы не получат категорию I или II."
        );
}
