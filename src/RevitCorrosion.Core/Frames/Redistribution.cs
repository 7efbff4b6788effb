namespace RevitCorrosion.Core.Frames;

internal sealed record Settled(EndForces[] Forces, int Iterations);

/// <summary>Solves a frame again and again, each time with the stiffnesses that its last forces give, until they stay.</summary>
internal static class Redistribution
{
    public const int MostIterations = 200;

    /// <summary>The share of a member's flexibility that may still be changing.</summary>
    private const double Tolerance = 2e-3;

    /// <param name="spans">The frame's members.</param>
    /// <param name="start">The elastic forces.</param>
    /// <param name="stiffness">A span's stiffness, by its index, under its forces.</param>
    /// <param name="solve">The frame's forces with given stiffnesses.</param>
    public static Settled Settle(
        Span[] spans,
        EndForces[] start,
        Func<int, EndForces, SpanStiffness> stiffness,
        Func<SpanStiffness[], EndForces[]> solve
    )
    {
        var current = start.Select((ends, i) => stiffness(i, ends)).ToArray();
        var steps = Array.ConvertAll(current, each => Array.ConvertAll(each.Flexibility, _ => 1.0));
        for (var iteration = 1; ; iteration++)
        {
            var forces = solve(current);
            var mismatches = forces
                .Select((ends, i) => Approach(current[i].Flexibility, stiffness(i, ends).Flexibility, steps[i]))
                .ToArray();
            if (Array.TrueForAll(mismatches, mismatch => mismatch < Tolerance))
            {
                return new(forces, iteration);
            }

            if (iteration == MostIterations)
            {
                var name = FrameInput.Name(spans[Array.IndexOf(mismatches, mismatches.Max())].Member);
                throw FrameInput.Error(
                    "frame-not-converged",
                    Text.Of(
                        $"The stiffness of member {name} has not settled after {MostIterations} iterations. Check its bars and loads, or change the number of segments.",
                        $"Жёсткость элемента {name} не установилась за {MostIterations} итераций. Проверьте его армирование и нагрузки или измените число участков."
                    )
                );
            }
        }
    }

    /// <summary>
    /// Moves each slice towards its target, and returns the share by which they differed. A slice's step holds its last
    /// direction and its damping, which tightens when the slice swings back and eases while it does not.
    /// </summary>
    public static double Approach(double[] flexibility, double[] target, double[] steps)
    {
        double difference = 0;
        double total = 0;
        for (var i = 0; i < flexibility.Length; i++)
        {
            difference += Math.Abs(target[i] - flexibility[i]);
            total += flexibility[i];
            var change = Math.Log(target[i] / flexibility[i]);
            var damping = Math.Min(0.8, Math.Abs(steps[i]) * (change * steps[i] < 0 ? 0.5 : 1.2));
            steps[i] = change < 0 ? -damping : damping;
            flexibility[i] *= Math.Exp(damping * change);
        }

        return difference / total;
    }
}
