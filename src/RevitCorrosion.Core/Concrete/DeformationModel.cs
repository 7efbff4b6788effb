using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The worst of a load's paths, and where it ends.</summary>
internal readonly record struct NormalResult(LoadPath Path, Ultimate Ultimate)
{
    public double Utilisation => Check.Ratio(1, Ultimate.Factor);
}

/// <summary>The capacity of one member's normal section in one design situation. SP 63.13330.2018, 8.1.20-8.1.30. Not thread-safe.</summary>
internal sealed class DeformationModel(ReinforcedSection section, Strengths strengths, Bracing bracing)
{
    private readonly LiveSection live = new(section, strengths);
    private readonly LiveSection? withoutLayer =
        section.Layer.Depth > 0 && section.Layer.Shares != FaceShares.All
            ? new(section with { Layer = default }, strengths)
            : null;

    public ReinforcedSection Section => section;

    public Strengths Strengths => strengths;

    public Bracing Bracing => bracing;

    public Slenderness Slenderness => field ??= new(section, bracing, strengths.Eb);

    /// <summary>The same member without its damage.</summary>
    public DeformationModel Sound => field ??= section.IsDamaged ? new(section.Sound(), strengths, bracing) : this;

    /// <summary>The factor by which all the forces may grow together, with η growing as N does. They must not all be zero.</summary>
    public NormalResult Carry(double n, double mx, double my)
    {
        var worst = new NormalResult(default, new(double.PositiveInfinity, default));
        foreach (var path in Slenderness.Paths(n, mx, my))
        {
            if (Solve(path, worst.Ultimate.Factor) is var found && found.Factor < worst.Ultimate.Factor)
            {
                worst = new(path, found);
            }
        }

        return worst;
    }

    /// <summary>The factor on the moments that exhausts the section under a fixed N, before η; 0 if N alone is too much.</summary>
    public double UltimateMoment(double n, double mx, double my = 0) => UltimateMoment(new Triple(n, 0, 0), mx, my);

    /// <summary>The same on top of any fixed forces.</summary>
    public double UltimateMoment(Triple held, double mx, double my) =>
        Solve(new(new(0, mx, my)) { Start = held }).Factor;

    /// <summary>The section's whole strength curve in the plane of N and Mx, as points (Mx, N) from pure tension round to it again.</summary>
    /// <param name="count">The number of points, the last of which repeats the first.</param>
    public Point2[] Curve(int count)
    {
        // Rays from the origin, which every section with bars encloses, are aimed at an outline of about the right shape.
        var tension = Math.Max(live.BarForce, 0.01 * live.Squash);
        var compression = live.Squash;
        var points = new Point2[count];
        var last = default(Ultimate);
        for (var i = 0; i < count - 1; i++)
        {
            var turn = 2.0 * i / (count - 1);
            var rise = turn <= 1 ? turn : 2 - turn;
            var side = turn <= 1 ? 1 : -1;
            var aim = new Triple(
                (rise * (tension + compression)) - tension,
                side * rise * (1 - rise) * (tension + compression) * section.Shape.Height / 2.5,
                0
            );

            // With no dead depth to search for, each point starts from the one before. Pure tension is no start: everything has yielded.
            last =
                section.Layer.Depth > 0
                    ? Solve(new(aim))
                    : UltimateSolver.AtDepth(live, new(aim), 0, i > 1 ? last : default);
            points[i] = new(last.Factor * aim.AboutX, last.Factor * aim.Axial);
        }

        points[count - 1] = points[0];
        return points;
    }

    /// <summary>The greatest compressive strain of the concrete and tensile strain of a bar at failure.</summary>
    public PeakStrains PeakStrains(Ultimate ultimate)
    {
        live.Strip(ultimate.DeadDepth);
        return live.PeakStrains(ultimate.Strain);
    }

    /// <summary>Losing the barely compressed edge of a section can raise its moment by a fraction of a per cent. Damage is never given that credit.</summary>
    private Ultimate Solve(LoadPath path, double enough = double.PositiveInfinity)
    {
        var found = UltimateSolver.Solve(live, path, enough);
        if (withoutLayer is null || !(found.Factor > 0))
        {
            return found;
        }

        var whole = UltimateSolver.Solve(withoutLayer, path);
        return whole.Factor < found.Factor ? whole : found;
    }
}
