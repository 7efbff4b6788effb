using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Steps;

namespace RevitCorrosion.Core.Concrete;

/// <summary>States the closed form as the check <c>concrete.limit-forces</c>, which is shown for comparison.</summary>
internal static class LimitForcesCheck
{
    private static readonly Check Blank = new(
        "concrete.limit-forces",
        new("Normal section, limit forces", "Нормальное сечение, предельные усилия"),
        CheckRole.Comparison,
        null
    );

    private static readonly Text InBending = Sp63.Clause("8.1.9");
    private static readonly Text InCompression = Sp63.Clause("8.1.14");

    public static Check State(DeformationModel model, Forces load, double concreteClass, Trace? trace)
    {
        var section = model.Section;
        if (section.Shape.Flanges is null)
        {
            return Blank with
            {
                Values = [("m_ult_knm", null)],
                Remark = new(
                    "The closed form does not cover round or trapezoid sections.",
                    "Формулы не распространяются на круглые и трапециевидные сечения."
                ),
            };
        }

        var method = new LimitForces(section, model.Strengths, section.CompressedSide(load.Mx));
        var state = method.Solve(load.N);
        if (trace is not null)
        {
            LimitForcesSteps.Add(trace, section.Layer, method, state, load.N);
        }

        double? utilisation = null;
        if (load.N > 0)
        {
            utilisation = Compressed(model.Slenderness, method, state, load, trace);
        }
        else if (load.N != 0 || load.Mx != 0)
        {
            utilisation = BentOrStretched(method, state, load, trace);
        }

        var remark = utilisation is null ? NormalSectionCheck.NoForces : null;
        return Blank with
        {
            Utilisation = utilisation,
            Combination = load.Name,
            Values =
            [
                ("m_ult_knm", state.Moment / 1e6),
                ("x_mm", state.Depth),
                ("x_r_mm", state.BalancedDepth),
                ("n_axial_ult_kn", load.N > 0 ? AxialCapacity(model, concreteClass, trace) / 1e3 : null),
            ],
            Remark =
                load.My == 0 ? remark : new("The closed form leaves My out.", "Момент My в формулах не учитывается."),
            Steps = trace?.Steps ?? [],
        };
    }

    /// <summary>For accidental eccentricity alone; null where SP 63.13330.2018, 8.1.16, does not apply.</summary>
    private static double? AxialCapacity(DeformationModel model, double concreteClass, Trace? trace)
    {
        var section = model.Section;
        var bracing = model.Bracing;
        var strengths = model.Strengths;
        var slenderness = Math.Max(bracing.EffectiveX / section.Shape.Height, bracing.EffectiveY / section.Shape.Width);
        var isLongTerm = bracing.LongTermFactor > 1;
        var isTabulated = section.Shape.IsRectangle && bracing.Length > 0 && (!isLongTerm || concreteClass >= 20);
        if (!isTabulated || Sp63.Buckling(slenderness, isLongTerm, concreteClass) is not { } phi)
        {
            return null;
        }

        var concrete = section.ConcreteShare * section.Concrete().Area;
        var steel = section.Bond * section.Bars.Sum(bar => bar.HeldArea);
        var capacity = Sp63.Nult817(phi, strengths.Rb, concrete, strengths.Rsc, steel);
        trace?.Add(
            "Nult(ea)",
            "φ·(Rb·A + Rsc·As,tot)",
            $"{phi}·({strengths.Rb}·{concrete} + {strengths.Rsc}·{steel})/10³",
            capacity / 1e3,
            Unit.Kilonewton,
            Sp63.Clause("8.1.16"),
            isLongTerm ? Provenance.Verified : Provenance.Unverified
        );
        return capacity;
    }

    private static double BentOrStretched(LimitForces method, StressBlock state, Forces load, Trace? trace)
    {
        var moment = Math.Abs(load.Mx);
        var allBars = method.AllInTension;
        var byMoment = Check.Ratio(moment, state.Moment);
        var byTension = Check.Ratio(-load.N, allBars);
        if (byTension > byMoment)
        {
            RatioStep.Add(trace, "N/(Rs·As,tot)", -load.N / 1e3, allBars / 1e3, Sp63.Clause("8.1.18"));
            return byTension;
        }

        RatioStep.Add(trace, "M/Mult", moment / 1e6, state.Moment / 1e6, InBending);
        return byMoment;
    }

    private static double Compressed(
        Slenderness slenderness,
        LimitForces method,
        StressBlock state,
        Forces load,
        Trace? trace
    )
    {
        var moment = slenderness.Raised(load.N, Math.Abs(load.Mx), aboutX: true);
        var buckling = slenderness.Path(load.N, moment, 0).BucklingX;
        if (buckling >= 1)
        {
            return Check.Exhausted;
        }

        var eta = Sp63.Eta814(buckling);
        var demand = (eta * moment) + (load.N * method.FarArm);
        trace?.Add(
            "N·e",
            "N·(η·e0 + ys)",
            $"{load.N / 1e3}·({eta}·{moment / load.N} + {method.FarArm})/10³",
            demand / 1e6,
            Unit.KilonewtonMetre,
            InCompression
        );
        RatioStep.Add(trace, "N·e/(Mb + M′s)", demand / 1e6, state.AboutFarBars / 1e6, InCompression);
        return Check.Ratio(demand / 1e6, state.AboutFarBars / 1e6);
    }
}
