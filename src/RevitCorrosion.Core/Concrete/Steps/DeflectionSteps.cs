using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete.Steps;

/// <summary>Prints the eccentricity of a compressed member and its η, about one axis.</summary>
internal static class DeflectionSteps
{
    private static readonly Text Clause = Sp63.Clause("8.1.15");

    public static void Add(Trace trace, DeformationModel model, LoadPath path, bool aboutX)
    {
        var n = path.Load.Axial;
        var moment = aboutX ? path.Load.AboutX : path.Load.AboutY;
        if (n <= 0 || moment == 0)
        {
            return;
        }

        var axis = aboutX ? "x" : "y";
        var slenderness = model.Slenderness;
        var e0 = Math.Abs(moment / n);
        trace.Add(
            "ea," + axis,
            "max(L/600; h/30; 10)",
            $"max({model.Bracing.Length}/600; {slenderness.Depth(aboutX)}/30; 10)",
            slenderness.Accidental(aboutX),
            Unit.Millimetre,
            Sp63.Clause("8.1.7")
        );
        trace.Given("e0," + axis, e0, Unit.Millimetre, Sp63.Clause("8.1.7"));
        trace.Given($"l0,{axis}/i", slenderness.Ratio(aboutX), clause: Sp63.Clause("8.1.2"));
        var buckling = aboutX ? path.BucklingX : path.BucklingY;
        if (buckling > 0)
        {
            AddCriticalForce(trace, model, e0, aboutX);
        }

        if (buckling is > 0 and < 1)
        {
            var kilonewtons = n / 1e3;
            trace.Add(
                "η" + axis,
                "1/(1 − N/Ncr)",
                $"1/(1 − {kilonewtons}/{kilonewtons / buckling})",
                Sp63.Eta814(buckling),
                clause: Clause
            );
        }
    }

    private static void AddCriticalForce(Trace trace, DeformationModel model, double e0, bool aboutX)
    {
        var axis = aboutX ? "x" : "y";
        var kb = model.Slenderness.Kb(e0, aboutX);
        var stiffness = model.Slenderness.Stiffness(kb);
        var d = stiffness.Central(aboutX);
        var length = model.Bracing.Effective(aboutX);
        var concrete = AboutCentre(model.Section.Concrete());
        var steel = AboutCentre(model.Section.Steel());
        trace.Add(
            "kb," + axis,
            "0.15/(φl·(0.3 + δe))",
            $"{0.15}/({model.Bracing.LongTermFactor}·({0.3} + {Sp63.DeltaE(e0, model.Slenderness.Depth(aboutX))}))",
            kb,
            clause: Clause
        );
        trace.Add(
            "D" + axis,
            "kb·Eb·I + 0.7·Es·Is",
            $"({kb}·{model.Strengths.Eb}·{concrete} + {Sp63.Ks}·{Strengths.Es}·{steel})·10⁻⁵",
            d / 1e9,
            Unit.KilonewtonSquareMetre,
            Clause
        );
        trace.Add(
            "Ncr," + axis,
            "π²·D/l0²",
            $"π²·{d / 1e9}/{length / 1000}²",
            Sp63.Ncr815(d, length) / 1e3,
            Unit.Kilonewton,
            Clause
        );

        // In cm⁴, about the centre of stiffness.
        double AboutCentre(Inertia figure)
        {
            if (figure.Area == 0)
            {
                return 0;
            }

            var shift = figure.Centroid(aboutX) - stiffness.Centroid(aboutX);
            return (figure.Central(aboutX) + (figure.Area * shift * shift)) / 1e4;
        }
    }
}
