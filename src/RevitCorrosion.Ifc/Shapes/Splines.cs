using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>B-spline and Bézier curves, rational or not, by de Boor's algorithm.</summary>
internal static class Splines
{
    private const int HighestDegree = 25;
    private const int StepsPerSpan = 12;

    public static List<Vector> Read(Entity curve, Reading reading, (double From, double To)? range = null)
    {
        var isBezier = curve.Type.EndsWith("BEZIERCURVE", StringComparison.Ordinal);
        if (!isBezier && !curve.Type.EndsWith("CURVEWITHKNOTS", StringComparison.Ordinal))
        {
            throw RecordException.Unsupported(curve);
        }

        var (degree, controls) = (curve[0].Integer, curve[1].Select(Placements.Point));
        if (degree is < 1 or > HighestDegree || controls.Count <= degree)
        {
            throw RecordException.Degenerate(curve);
        }

        var weights = curve[isBezier ? 5 : 8] is { IsList: true } given
            ? given.Select(weight => weight.Number)
            : controls.ConvertAll(_ => 1.0);
        var knots = isBezier ? BezierKnots(degree, controls.Count) : Knots(curve);
        if (weights.Count != controls.Count || knots.Count != controls.Count + degree + 1 || weights.Min() <= 0)
        {
            throw RecordException.Degenerate(curve);
        }

        var (from, to) = range ?? (knots[degree], knots[controls.Count]);
        var stops = knots
            .Distinct()
            .Where(knot => knot > Math.Min(from, to) && knot < Math.Max(from, to))
            .Append(from)
            .Append(to)
            .OrderBy(knot => from < to ? knot : -knot)
            .ToList();
        var steps = degree == 1 ? 1 : StepsPerSpan;
        reading.Spend(curve, (long)stops.Count * steps * degree);
        return
        [
            .. stops
                .Skip(1)
                .SelectMany(
                    (stop, span) =>
                        Enumerable.Range(0, steps).Select(step => stops[span] + ((stop - stops[span]) * step / steps))
                )
                .Append(to)
                .Select(At),
        ];

        Vector At(double parameter)
        {
            var found = knots.BinarySearch(parameter + (1e-12 * (1 + Math.Abs(parameter))));
            var first = Math.Max(degree, Math.Min(controls.Count - 1, found < 0 ? ~found - 1 : found)) - degree;
            var points = Enumerable
                .Range(first, degree + 1)
                .Select(i => (Point: controls[i] * weights[i], Weight: weights[i]))
                .ToArray();
            for (var round = 1; round <= degree; round++)
            {
                for (var i = degree; i >= round; i--)
                {
                    var width = knots[first + i + 1 + degree - round] - knots[first + i];
                    var share = width > 0 ? (parameter - knots[first + i]) / width : 0;
                    points[i] = (
                        points[i - 1].Point.Towards(points[i].Point, share),
                        points[i - 1].Weight + ((points[i].Weight - points[i - 1].Weight) * share)
                    );
                }
            }

            return points[degree].Point * (1 / points[degree].Weight);
        }
    }

    private static List<double> Knots(Entity curve) =>
        [
            .. curve[6]
                .Select(knot => knot.Number)
                .Zip(curve[5].Select(count => count.Integer), (knot, count) =>
                    Enumerable.Repeat(knot, Math.Max(0, Math.Min(count, HighestDegree + 1)))
                )
                .SelectMany(repeats => repeats),
        ];

    private static List<double> BezierKnots(int degree, int controls) =>
        [
            0,
            .. Enumerable
                .Range(0, ((controls - 1) / degree) + 1)
                .SelectMany(knot => Enumerable.Repeat((double)knot, degree)),
            (controls - 1) / degree,
        ];
}
