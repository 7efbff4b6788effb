namespace RevitCorrosion.Core.Concrete.Solver;

/// <summary>Finds the strain plane under given forces. Stress never falls with strain, so this minimises a convex energy and converges from any start.</summary>
internal static class Equilibrium
{
    /// <summary>The share of the forces that may stay out of balance.</summary>
    public const double Tolerance = 1e-5;

    private const double LongestStep = 0.05;
    private const double RunawayStrain = 0.2;

    /// <summary>Null if no strain plane balances the load. The plane may be past the strain limits.</summary>
    public static Triple? Find(LiveSection section, Triple load, Triple start = default)
    {
        var strain = start;
        var forces = section.Forces(strain, out var tangent);
        for (var iteration = 0; iteration < 100 && section.StrainSize(strain) < RunawayStrain; iteration++)
        {
            var unbalanced = load - forces;
            if (section.ForceSize(unbalanced) <= Tolerance / 10 * section.ForceSize(load))
            {
                return strain;
            }

            var step = tangent.Solve(unbalanced);
            step = Math.Min(1, LongestStep / section.StrainSize(step)) * step;

            // Halve the step until it stops short of the energy's lowest point along it, or only just beyond.
            var downhill = unbalanced.Dot(step);
            for (var halving = 0; ; halving++, step = 0.5 * step, downhill /= 2)
            {
                forces = section.Forces(strain + step, out tangent);
                if ((load - forces).Dot(step) >= -0.1 * downhill || halving == 40)
                {
                    break;
                }
            }

            strain += step;
        }

        return null;
    }
}
