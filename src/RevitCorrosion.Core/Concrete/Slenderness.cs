using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete;

/// <summary>Adds to a member's forces what its length does: accidental eccentricity, and η from the damaged stiffness. SP 63.13330.2018, 8.1.7 and 8.1.15.</summary>
internal sealed class Slenderness
{
    private readonly ReinforcedSection section;
    private readonly Bracing bracing;
    private readonly double eb;
    private readonly Inertia concrete,
        steel,
        soundConcrete,
        soundSteel;

    public Slenderness(ReinforcedSection section, Bracing bracing, double eb)
    {
        (this.section, this.bracing, this.eb) = (section, bracing, eb);
        var sound = section.Sound();
        (concrete, steel, soundConcrete, soundSteel) = (
            section.Concrete(),
            section.Steel(),
            sound.Concrete(),
            sound.Steel()
        );
    }

    /// <summary>l0/i, with the lesser of the damaged and the intact radius of gyration.</summary>
    public double Ratio(bool aboutX) =>
        bracing.Effective(aboutX)
        / Math.Sqrt(
            Math.Min(
                concrete.Area > 0 ? concrete.Central(aboutX) / concrete.Area : 1,
                soundConcrete.Central(aboutX) / soundConcrete.Area
            )
        );

    /// <summary>
    /// A compressed member's moments are raised to the accidental eccentricity, in either direction where they are below it.
    /// A plane without a moment is checked on its own.
    /// </summary>
    public List<LoadPath> Paths(double n, double mx, double my)
    {
        if (n <= 0)
        {
            return [new(new(n, mx, my))];
        }

        var (aboutX, aboutY, paths) = (
            Moments(n, mx, aboutX: true),
            Moments(n, my, aboutX: false),
            new List<LoadPath>(4)
        );
        if (mx == 0 || my == 0)
        {
            paths.AddRange(aboutX.Select(moment => Path(n, moment, 0)));
            paths.AddRange(aboutY.Select(moment => Path(n, 0, moment)));
        }
        else
        {
            foreach (var x in aboutX)
            {
                foreach (var y in aboutY)
                {
                    paths.Add(Path(n, x, y));
                }
            }
        }

        return paths;
    }

    /// <summary>The path of a compressive force whose moments already hold their eccentricities.</summary>
    public LoadPath Path(double n, double mx, double my)
    {
        var (x, y) = (Deflection(n, mx, aboutX: true), Deflection(n, my, aboutX: false));
        return new(new(n, mx, my))
        {
            Magnified = new(0, x.Magnified, y.Magnified),
            BucklingX = x.Buckling,
            BucklingY = y.Buckling,
        };
    }

    public double Accidental(bool aboutX) => Sp63.AccidentalEccentricity(bracing.Length, Depth(aboutX));

    /// <summary>D about x for a force at this eccentricity.</summary>
    public double Rigidity(double eccentricity) =>
        Stiffness(concrete, steel, Kb(eccentricity, aboutX: true)).Central(aboutX: true);

    public void Explain(Trace trace, LoadPath path, bool aboutX)
    {
        var (axis, n, moment, buckling) = aboutX
            ? ("x", path.Load.Axial, path.Load.AboutX, path.BucklingX)
            : ("y", path.Load.Axial, path.Load.AboutY, path.BucklingY);
        if (n <= 0 || moment == 0)
        {
            return;
        }

        var (e0, depth, clause) = (Math.Abs(moment / n), Depth(aboutX), Sp63.Clause("8.1.15"));
        trace.Add(
            "ea," + axis,
            "max(L/600; h/30; 10)",
            $"max({bracing.Length}/600; {depth}/30; 10)",
            Accidental(aboutX),
            Unit.Millimetre,
            Sp63.Clause("8.1.7")
        );
        trace.Given("e0," + axis, e0, Unit.Millimetre, Sp63.Clause("8.1.7"));
        trace.Given($"l0,{axis}/i", Ratio(aboutX), clause: Sp63.Clause("8.1.2"));
        if (buckling > 0)
        {
            var (kb, stiffness) = (Kb(e0, aboutX), Stiffness(concrete, steel, Kb(e0, aboutX)));
            var (centre, d) = (stiffness.Centroid(aboutX), stiffness.Central(aboutX) / 1e9);
            trace.Add(
                "kb," + axis,
                "0.15/(φl·(0.3 + δe))",
                $"{0.15}/({bracing.LongTermFactor}·({0.3} + {Sp63.RelativeEccentricity(e0, depth)}))",
                kb,
                clause: clause
            );
            trace.Add(
                "D" + axis,
                "kb·Eb·I + 0.7·Es·Is",
                $"({kb}·{eb}·{About(concrete, centre)} + {0.7}·{Strengths.Es}·{About(steel, centre)})·10⁻⁵",
                d,
                Unit.KilonewtonSquareMetre,
                clause
            );
            trace.Add(
                "Ncr," + axis,
                "π²·D/l0²",
                $"π²·{d}/{bracing.Effective(aboutX) / 1000}²",
                n / buckling / 1e3,
                Unit.Kilonewton,
                clause
            );
            if (buckling < 1)
            {
                trace.Add(
                    "η" + axis,
                    "1/(1 − N/Ncr)",
                    $"1/(1 − {n / 1e3}/{n / buckling / 1e3})",
                    LoadPath.Eta(buckling),
                    clause: clause
                );
            }
        }

        double About(Inertia figure, double centre) =>
            (figure.Central(aboutX) + (figure.Area * Math.Pow(figure.Centroid(aboutX) - centre, 2))) / 1e4;
    }

    private double Depth(bool aboutX) => aboutX ? section.Shape.Height : section.Shape.Width;

    private double Kb(double eccentricity, bool aboutX) =>
        Sp63.ConcreteStiffnessFactor(bracing.LongTermFactor, eccentricity, Depth(aboutX));

    private double[] Moments(double n, double moment, bool aboutX)
    {
        var (accidental, size, sign) = (n * Accidental(aboutX), Math.Abs(moment), moment < 0 ? -1 : 1);
        var raised = sign * (bracing.IsDeterminate ? size + accidental : Math.Max(size, accidental));
        return size >= accidental || section.IsSymmetric(aboutX)
            ? [raised]
            : [raised, -sign * (bracing.IsDeterminate ? accidental - size : accidental)];
    }

    private (double Magnified, double Buckling) Deflection(double n, double moment, bool aboutX)
    {
        if (moment == 0 || Ratio(aboutX) <= Sp63.StockySlenderness)
        {
            return default;
        }

        // Damage that moves the centre of stiffness away from the force lengthens the arm that bends the member.
        var kb = Kb(Math.Abs(moment / n), aboutX);
        var stiffness = Stiffness(concrete, steel, kb);
        var drift = n * (Stiffness(soundConcrete, soundSteel, kb).Centroid(aboutX) - stiffness.Centroid(aboutX));
        return (
            drift * moment > 0 ? moment + drift : moment,
            n / Sp63.CriticalForce(stiffness.Central(aboutX), bracing.Effective(aboutX))
        );
    }

    private Inertia Stiffness(Inertia ofConcrete, Inertia ofSteel, double kb)
    {
        var sum = default(Inertia);
        sum.Add(ofConcrete, kb * eb);
        sum.Add(ofSteel, 0.7 * Strengths.Es);
        return sum;
    }
}
