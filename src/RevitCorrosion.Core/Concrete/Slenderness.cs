using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete;

/// <summary>
/// Adds to a member's forces what its length does: accidental eccentricity, and η from the damaged stiffness.
/// SP 63.13330.2018, 8.1.7 and 8.1.15.
/// </summary>
internal sealed class Slenderness
{
    private readonly ReinforcedSection section;
    private readonly Bracing bracing;
    private readonly double eb;
    private readonly Inertia concrete;
    private readonly Inertia steel;
    private readonly Inertia soundConcrete;
    private readonly Inertia soundSteel;

    public Slenderness(ReinforcedSection section, Bracing bracing, double eb)
    {
        this.section = section;
        this.bracing = bracing;
        this.eb = eb;
        concrete = section.Concrete();
        steel = section.Steel();
        var sound = section.Sound();
        soundConcrete = sound.Concrete();
        soundSteel = sound.Steel();
    }

    public double Depth(bool aboutX) => aboutX ? section.Shape.Height : section.Shape.Width;

    public double Accidental(bool aboutX) => Sp63.AccidentalEccentricity(bracing.Length, Depth(aboutX));

    public double Kb(double eccentricity, bool aboutX) => Sp63.Kb(bracing.LongTermFactor, eccentricity, Depth(aboutX));

    /// <summary>The damaged section weighted by kb·Eb and ks·Es, so that its second moments are D.</summary>
    public Inertia Stiffness(double kb) => Stiffness(concrete, steel, kb);

    /// <summary>D about x for a force at this eccentricity.</summary>
    public double Rigidity(double eccentricity) => Stiffness(Kb(eccentricity, aboutX: true)).Central(aboutX: true);

    /// <summary>l0/i, with the lesser of the damaged and the intact radius of gyration.</summary>
    public double Ratio(bool aboutX)
    {
        var damaged = concrete.Area > 0 ? concrete.Central(aboutX) / concrete.Area : 1;
        var intact = soundConcrete.Central(aboutX) / soundConcrete.Area;
        return bracing.Effective(aboutX) / Math.Sqrt(Math.Min(damaged, intact));
    }

    /// <summary>The moment with the accidental eccentricity: added in a determinate structure, else as its least.</summary>
    public double Raised(double n, double size, bool aboutX)
    {
        var accidental = n * Accidental(aboutX);
        return bracing.IsDeterminate ? size + accidental : Math.Max(size, accidental);
    }

    /// <summary>
    /// A compressed member's moments are raised to the accidental eccentricity, in either direction where they are
    /// below it. A plane without a moment is checked on its own.
    /// </summary>
    public List<LoadPath> Paths(double n, double mx, double my)
    {
        if (n <= 0)
        {
            return [new(new(n, mx, my))];
        }

        var aboutX = Moments(n, mx, aboutX: true);
        var aboutY = Moments(n, my, aboutX: false);
        var paths = new List<LoadPath>(4);
        if (mx == 0 || my == 0)
        {
            paths.AddRange(aboutX.Select(moment => Path(n, moment, 0)));
            paths.AddRange(aboutY.Select(moment => Path(n, 0, moment)));
            return paths;
        }

        foreach (var x in aboutX)
        {
            foreach (var y in aboutY)
            {
                paths.Add(Path(n, x, y));
            }
        }

        return paths;
    }

    /// <summary>The path of a compressive force whose moments already hold their eccentricities.</summary>
    public LoadPath Path(double n, double mx, double my)
    {
        var x = Deflect(n, mx, aboutX: true);
        var y = Deflect(n, my, aboutX: false);
        return new(new(n, mx, my))
        {
            Magnified = new(0, x.Magnified, y.Magnified),
            BucklingX = x.Buckling,
            BucklingY = y.Buckling,
        };
    }

    private double[] Moments(double n, double moment, bool aboutX)
    {
        var accidental = n * Accidental(aboutX);
        var size = Math.Abs(moment);
        var sign = moment < 0 ? -1 : 1;
        var raised = sign * Raised(n, size, aboutX);
        if (size >= accidental || section.IsSymmetric(aboutX))
        {
            return [raised];
        }

        var reversed = bracing.IsDeterminate ? accidental - size : accidental;
        return [raised, -sign * reversed];
    }

    private Deflection Deflect(double n, double moment, bool aboutX)
    {
        if (moment == 0 || Ratio(aboutX) <= Sp63.StockySlenderness)
        {
            return default;
        }

        var kb = Kb(Math.Abs(moment / n), aboutX);
        var stiffness = Stiffness(kb);
        var critical = Sp63.Ncr815(stiffness.Central(aboutX), bracing.Effective(aboutX));

        // Damage that moves the centre of stiffness away from the force lengthens the arm that bends the member.
        var drift = n * (Stiffness(soundConcrete, soundSteel, kb).Centroid(aboutX) - stiffness.Centroid(aboutX));
        return new(drift * moment > 0 ? moment + drift : moment, n / critical);
    }

    private Inertia Stiffness(Inertia ofConcrete, Inertia ofSteel, double kb)
    {
        var sum = default(Inertia);
        sum.Add(ofConcrete, kb * eb);
        sum.Add(ofSteel, Sp63.Ks * Strengths.Es);
        return sum;
    }

    /// <summary>The moment that η multiplies, and N/Ncr.</summary>
    private readonly record struct Deflection(double Magnified, double Buckling);
}
