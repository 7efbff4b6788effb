namespace RevitCorrosion.Core.Tying;

/// <summary>Two neighbouring sections of an element under one case.</summary>
public readonly record struct Neighbours(ExportedRow Before, ExportedRow After);

/// <summary>Between two sections a moment changes by its shear times the distance. That holds whatever a manual says.</summary>
public static class Statics
{
    /// <summary>A smaller shear, in kN, is lost in the table's rounding.</summary>
    private const double LeastShear = 0.05;

    /// <summary>An envelope's rows are left out, since their forces do not act together.</summary>
    public static IEnumerable<Neighbours> NeighboursIn(ExportedElement element)
    {
        var last = new Dictionary<ExportedCase, ExportedRow>();

        // Some programs list the sections from the end, and some list one case several times over.
        var first = element.Rows.FirstOrDefault();
        var isBackwards =
            element.Rows.Find(row => row.Case == first.Case && row.At != first.At) is { Case: not null } second
            && second.At < first.At;
        foreach (
            var row in (isBackwards ? Enumerable.Reverse(element.Rows) : element.Rows).Where(row =>
                row.Case.Kind != Checks.CombinationKind.Envelope
            )
        )
        {
            if (last.TryGetValue(row.Case, out var before) && before.At < row.At)
            {
                yield return new(before, row);
            }

            last[row.Case] = row;
        }
    }

    /// <summary>The distance over which the mean shear makes this change of moment; null where the shears say too little.</summary>
    public static double? Distance(double change, double shearBefore, double shearAfter)
    {
        var mean = (shearBefore + shearAfter) / 2;
        var isSteady = Math.Abs(shearAfter - shearBefore) <= Math.Abs(mean);
        return isSteady && Math.Abs(mean) >= LeastShear ? change / mean : null;
    }

    /// <summary>The length, in metres, of an element with numbered sections, where several cases agree on it.</summary>
    internal static double? LengthOf(ExportedElement element)
    {
        List<double> lengths = [];
        foreach (var (before, after) in NeighboursIn(element))
        {
            var share = element.DistanceOf(after, 1) - element.DistanceOf(before, 1);
            if (Distance(after.Forces.Mx - before.Forces.Mx, before.Forces.Q, after.Forces.Q) is > 0 and var distance)
            {
                lengths.Add(distance / share);
            }
        }

        lengths.Sort();
        return lengths.Count > 1 && lengths[lengths.Count - 1] < 1.05 * lengths[0] ? lengths[lengths.Count / 2] : null;
    }
}
