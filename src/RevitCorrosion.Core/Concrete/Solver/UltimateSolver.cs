namespace RevitCorrosion.Core.Concrete.Solver;

/// <summary>The load factor at which a section reaches a strain limit, in equilibrium. A factor of 0 means that it carries nothing.</summary>
internal readonly record struct Ultimate(double Factor, Triple Strain, double DeadDepth = 0);

/// <summary>Finds where a load path leaves a section's strength surface. Every answer is a strain plane whose forces balance the load.</summary>
internal static class UltimateSolver
{
    private const double Golden = 0.6180339887498949;
    private const double FinalTolerance = 1e-10;

    /// <summary>The search for the dead depth ends when the capacity varies by less than this share over what is left of its range.</summary>
    private const double Flat = 1e-3;

    private const int FewestCuts = 4;
    private const int MostCuts = 14;

    /// <summary>The greatest factor over the depths to which the damaged layer may die.</summary>
    /// <param name="section">The section, which is left stripped to some depth.</param>
    /// <param name="path">The growing load.</param>
    /// <param name="enough">A factor above which the exact value is of no interest.</param>
    public static Ultimate Solve(LiveSection section, LoadPath path, double enough = double.PositiveInfinity)
    {
        var best = Search(section, path, enough);
        if (best.Factor == 0 || best.Factor > enough)
        {
            return best;
        }

        // One more step removes the search's noise, so that equal sections give equal answers.
        section.Strip(best.DeadDepth);
        return (Newton(section, path, best, FinalTolerance) ?? best) with { DeadDepth = best.DeadDepth };
    }

    /// <summary>The factor with the layer dead to one depth, starting from a nearby solution if there is one.</summary>
    public static Ultimate AtDepth(LiveSection section, LoadPath path, double deadDepth, Ultimate near)
    {
        section.Strip(deadDepth);
        var nothingHolds =
            !section.HasConcrete
            || path.Critical == 0
            || section.IsBeyondReach(path.Start.Axial)
            || (section.BarForce == 0 && path.Start.Axial <= 0 && path.Load.Axial <= 0);
        var found = nothingHolds
            ? default
            : (near.Factor > 0 ? Newton(section, path, near) : null)
                ?? Newton(section, path, Guess(section, path))
                ?? Bisect(section, path);
        return found with { DeadDepth = deadDepth };
    }

    /// <summary>Slow and sure: the greatest factor whose load has an equilibrium within the strain limits.</summary>
    public static Ultimate Bisect(LiveSection section, LoadPath path)
    {
        if (path.Start != default && Within(section, path.Start, default) is null)
        {
            return default;
        }

        var ceiling = Math.Min(path.Critical, 4 * section.Squash / section.ForceSize(path.Load));
        var safe = default(Ultimate);
        var failing = ceiling;
        while (failing - safe.Factor > Equilibrium.Tolerance * failing && failing > 1e-7 * ceiling)
        {
            var factor = safe.Factor == 0 && path.Start == default ? failing / 4 : (safe.Factor + failing) / 2;
            if (Within(section, path.At(factor), safe.Strain) is { } strain)
            {
                safe = new(factor, strain);
            }
            else
            {
                failing = factor;
            }
        }

        return safe;
    }

    /// <summary>A golden-section search over the dead depth.</summary>
    private static Ultimate Search(LiveSection section, LoadPath path, double enough)
    {
        var layer = section.Section.Layer;
        var deepest = Math.Min(layer.Depth, 0.99 * section.Section.Shape.VanishingDepth(layer.Shares));
        if (deepest <= layer.Dead)
        {
            return AtDepth(section, path, layer.Dead, default);
        }

        // The very face has K = 0 and so no strain to give. The two ends are solved only if the search closes in on them.
        var low = new Ultimate(double.NaN, default, Math.Max(layer.Dead, 0.002 * deepest));
        var high = new Ultimate(double.NaN, default, deepest);
        var upper = Between(Golden, default);
        if (upper.Factor > enough)
        {
            return upper;
        }

        var lower = Between(1 - Golden, upper);
        for (var cut = 1; ; cut++)
        {
            if (lower.Factor > upper.Factor)
            {
                high = upper;
                upper = lower;
                lower = Between(1 - Golden, upper);
            }
            else
            {
                low = lower;
                lower = upper;
                upper = Between(Golden, lower);
            }

            if (cut >= FewestCuts)
            {
                low = Solved(low, lower);
                high = Solved(high, upper);
                var best = Better(Better(low, lower), Better(upper, high));
                if (cut == MostCuts || best.Factor - Math.Min(low.Factor, high.Factor) <= Flat * best.Factor)
                {
                    return best;
                }
            }
        }

        Ultimate Between(double share, Ultimate near) =>
            AtDepth(section, path, low.DeadDepth + (share * (high.DeadDepth - low.DeadDepth)), near);
        Ultimate Solved(Ultimate end, Ultimate near) =>
            double.IsNaN(end.Factor) ? AtDepth(section, path, end.DeadDepth, near) : end;
    }

    private static Triple? Within(LiveSection section, Triple load, Triple start) =>
        Equilibrium.Find(section, load, start) is { } strain && section.StrainRatio(strain, out _) <= 1 ? strain : null;

    private static Ultimate Better(Ultimate a, Ultimate b) => b.Factor > a.Factor ? b : a;

    /// <summary>Newton's method on equilibrium, with the strain plane held at its limit. Null if it does not converge.</summary>
    private static Ultimate? Newton(
        LiveSection section,
        LoadPath path,
        Ultimate start,
        double tolerance = Equilibrium.Tolerance
    )
    {
        var factor = start.Factor;
        var strain = AtLimit(section, start.Strain, out var gradient);
        var critical = path.Critical;
        var forces = section.Forces(strain, out var tangent);
        var error = section.ForceSize(path.At(factor) - forces);
        for (var iteration = 0; iteration < 30; iteration++)
        {
            var slope = path.Slope(factor);
            if (error <= tolerance * section.ForceSize(forces))
            {
                // The path may also cross the surface on its way in.
                return factor > 0 && factor < critical && strain.Dot(slope) > 0 ? new(factor, strain) : null;
            }

            var balancing = tangent.Solve(path.At(factor) - forces);
            var loading = tangent.Solve(slope);
            var growth = -gradient.Dot(balancing) / gradient.Dot(loading);
            var step = balancing + (growth * loading);
            var share = Math.Min(1, section.StrainSize(strain) / section.StrainSize(step));
            if (factor + (share * growth) >= critical)
            {
                share = 0.7 * (critical - factor) / growth;
            }

            for (var halving = 0; ; halving++, share /= 2)
            {
                var trial = AtLimit(section, strain + (share * step), out gradient);
                forces = section.Forces(trial, out tangent);
                var trialError = section.ForceSize(path.At(factor + (share * growth)) - forces);
                if (trialError < error)
                {
                    factor += (share * growth);
                    strain = trial;
                    error = trialError;
                    break;
                }

                if (halving == 8)
                {
                    return null;
                }
            }
        }

        return null;
    }

    /// <summary>Bends the section the way the load does, and halves the range of the neutral axis a few times.</summary>
    private static Ultimate Guess(LiveSection section, LoadPath path)
    {
        var load = path.Load;
        var bending = load;
        if (load.Axial != 0)
        {
            // An unsymmetric section bends about the point where a uniform strain puts the force.
            var uniform = AtLimit(section, new(Math.Sign(load.Axial), 0, 0), out _);
            var resultant = section.Forces(uniform, out _);
            var centre = 1 / resultant.Axial * resultant;
            var likely = Math.Min(resultant.Axial / load.Axial, path.Critical) * 0.7;
            bending = path.At(likely) - (likely * load.Axial * centre);
            if (section.ForceSize(bending) < Equilibrium.Tolerance * likely * Math.Abs(load.Axial))
            {
                return new(likely / 0.7, uniform);
            }
        }

        var shape = section.Section.Shape;
        var curvature = new Triple(
            0,
            bending.AboutX / (shape.Height * shape.Height),
            bending.AboutY / (shape.Width * shape.Width)
        );
        curvature =
            2 / ((Math.Abs(curvature.AboutX) * shape.Height) + (Math.Abs(curvature.AboutY) * shape.Width)) * curvature;
        var guess = default(Ultimate);
        var offset = 0.0;
        for (var range = 0.5; range > 0.02; range /= 2)
        {
            var strain = AtLimit(section, ((1 - Math.Abs(offset)) * curvature) + new Triple(offset, 0, 0), out _);
            var forces = section.Forces(strain, out _);
            var factor =
                load.Axial == 0
                    ? section.Product(forces - path.Start, load) / section.Product(load, load)
                    : forces.Axial / load.Axial;
            var tooCompressed =
                load.Axial == 0
                    ? forces.Axial > path.Start.Axial
                    : load.Axial > 0
                        == (factor > 0 && (factor >= path.Critical || (path.At(factor) - forces).Dot(curvature) > 0));
            if (load.Axial != 0 && section.ForceSize(load) > 2 * Math.Abs(load.Axial))
            {
                factor = section.Product(forces, load) / section.Product(load, load);
            }

            guess = new(Math.Min(factor, 0.9 * path.Critical), strain);
            offset += tooCompressed ? -range : range;
        }

        return guess;
    }

    private static Triple AtLimit(LiveSection section, Triple strain, out Triple gradient) =>
        1 / section.StrainRatio(strain, out gradient) * strain;
}
