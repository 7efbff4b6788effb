using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete;

/// <summary>
/// A reinforced section's secant stiffness under lasting forces. The concrete has the modulus Eb/(1 + φ) and, once cracked, no
/// tension; stretched bars have Es/ψs, after Murashev. SP 63.13330.2018, 6.1.15 and 8.2.
/// </summary>
internal sealed class CrackedStiffness
{
    /// <summary>Wpl/W.</summary>
    private const double Plasticity = 1.3;

    /// <summary>Cracks spread as the moment grows from Mcrc to this multiple of it; a jump would leave some frames with no solution.</summary>
    private const double FullyCracked = 1.2;

    /// <summary>The share of its uncracked stiffness that a section keeps when nothing holds its stretched side.</summary>
    private const double Hinged = 0.01;

    private readonly ReinforcedSection section;
    private readonly bool aboutX;
    private readonly double modulus;
    private readonly double crackingStress;
    private readonly Inertia uncracked;
    private readonly Inertia shortTerm;

    public CrackedStiffness(ReinforcedSection section, bool aboutX, double eb, double rbtn, double creep)
    {
        this.section = section;
        this.aboutX = aboutX;
        modulus = eb / (1 + creep);
        crackingStress = rbtn;
        var concrete = section.Concrete();
        var steel = section.Steel();
        uncracked.Add(concrete, modulus);
        uncracked.Add(steel, Strengths.Es);
        shortTerm.Add(concrete, 1);
        shortTerm.Add(steel, Strengths.Es / eb);
    }

    public double Axial => uncracked.Area;

    public double Uncracked => uncracked.Central(aboutX);

    /// <summary>Mcrc = Rbt,ser·Wpl + N·W/A, for a moment of this sign.</summary>
    public double CrackingMoment(double n, double moment)
    {
        var shape = section.Shape;
        var centroid = shortTerm.Centroid(aboutX);
        var bottomOrTop = moment > 0 ? shape.Bottom : shape.Top;
        var leftOrRight = moment > 0 ? -shape.Width / 2 : shape.Width / 2;
        var stretchedEdge = aboutX ? bottomOrTop : leftOrRight;
        var w = shortTerm.Central(aboutX) / Math.Abs(stretchedEdge - centroid);
        return w * ((Plasticity * crackingStress) + (n / shortTerm.Area));
    }

    /// <summary>1/D. A section whose bars are unknown is taken as uncracked.</summary>
    public double Flexibility(double n, double moment)
    {
        var cracking = Math.Max(0, CrackingMoment(n, moment));
        var size = Math.Abs(moment);
        if (size <= cracking || section.Bars.Length == 0)
        {
            return 1 / Uncracked;
        }

        // Without bond the concrete between the cracks takes nothing from the bars.
        var psi = section.Bond < 1 ? 1 : 1 - (0.8 * cracking / size);
        var cracked = Cracked(n, moment, psi).Within(Hinged * Uncracked, Uncracked);
        return Curves.Between(size, cracking, 1 / Uncracked, FullyCracked * cracking, 1 / cracked);
    }

    /// <summary>The stiffness of the compressed concrete and the bars, moving the neutral axis until it stays.</summary>
    private double Cracked(double n, double moment, double psi)
    {
        var stiffness = uncracked;
        for (var iteration = 0; iteration < 50 && stiffness.Central(aboutX) > 1e-3 * Hinged * Uncracked; iteration++)
        {
            var before = stiffness.Central(aboutX);
            var centroid = stiffness.Centroid(aboutX);
            var curvature = (moment - (n * centroid)) / before;
            var strain = new Triple(
                (n / stiffness.Area) - (curvature * centroid),
                aboutX ? curvature : 0,
                aboutX ? 0 : curvature
            );
            stiffness = default;
            stiffness.Add(section.Concrete(strain), modulus);
            foreach (var bar in section.Bars)
            {
                stiffness.AddPoint(bar.X, bar.Y, bar.Area * Strengths.Es / (strain.At(bar.X, bar.Y) < 0 ? psi : 1));
            }

            if (Math.Abs(stiffness.Central(aboutX) - before) < 1e-6 * before)
            {
                break;
            }
        }

        return stiffness.Central(aboutX);
    }
}
