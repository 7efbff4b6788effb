using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;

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

    public static Check State(DeformationModel model, Forces load, double concreteClass, Trace? trace)
    {
        var section = model.Section;
        if (section.Shape.IsRound)
        {
            return Blank with
            {
                Values = [("m_ult_knm", null)],
                Remark = new(
                    "The closed form does not cover round sections.",
                    "Формулы не распространяются на круглые сечения."
                ),
            };
        }

        var side = NormalSectionCheck.Side(section, load.Mx);
        var method = new LimitForces(section, model.Strengths, side);
        var state = method.Solve(load.N);
        if (trace is not null)
        {
            Explain(trace, section, method, state, load.N);
        }

        var utilisation = load.N == 0 && load.Mx == 0 ? (double?)null : Utilisation(model, method, state, load, trace);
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
                load.My != 0 ? new("The closed form leaves My out.", "Момент My в формулах не учитывается.")
                : utilisation is null ? NormalSectionCheck.NoForces
                : null,
            Steps = trace?.Steps ?? [],
        };
    }

    /// <summary>Nult = φ·(Rb·A + Rsc·As,tot), for accidental eccentricity alone; null where SP 63.13330.2018, 8.1.16, does not apply.</summary>
    private static double? AxialCapacity(DeformationModel model, double concreteClass, Trace? trace)
    {
        var (section, bracing, strengths) = (model.Section, model.Bracing, model.Strengths);
        var slenderness = Math.Max(bracing.EffectiveX / section.Shape.Height, bracing.EffectiveY / section.Shape.Width);
        var isLongTerm = bracing.LongTermFactor > 1;
        if (
            section.Shape.IsTee
            || bracing.Length == 0
            || (isLongTerm && concreteClass < 20)
            || Sp63.Buckling(slenderness, isLongTerm, concreteClass) is not { } phi
        )
        {
            return null;
        }

        var (concrete, steel) = (
            section.Bond * section.Concrete().Area,
            section.Bond * section.Bars.Sum(bar => bar.EffectiveArea)
        );
        var capacity = phi * ((strengths.Rb * concrete) + (strengths.Rsc * steel));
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

    private static double Utilisation(
        DeformationModel model,
        LimitForces method,
        LimitState state,
        Forces load,
        Trace? trace
    )
    {
        var moment = Math.Abs(load.Mx);
        if (load.N <= 0)
        {
            var ratio = Math.Max(
                Check.Ratio(moment, state.Moment),
                Check.Ratio(-load.N, method.Tension + method.Compression)
            );
            trace?.Add("u", "M/Mult", $"{moment / 1e6}/{state.Moment / 1e6}", ratio, clause: Sp63.Clause("8.1.9"));
            return ratio;
        }

        var accidental = load.N * model.Slenderness.Accidental(aboutX: true);
        moment = model.Bracing.IsDeterminate ? moment + accidental : Math.Max(moment, accidental);
        var buckling = model.Slenderness.Path(load.N, moment, 0).BucklingX;
        if (buckling >= 1)
        {
            return Check.Exhausted;
        }

        var eta = LoadPath.Eta(buckling);
        var demand = (eta * moment) + (load.N * method.FarArm);
        var utilisation = Check.Ratio(demand, state.AboutFarBars);
        trace?.Add(
            "N·e",
            "N·(η·e0 + ys)",
            $"{load.N / 1e3}·({eta}·{moment / load.N} + {method.FarArm})/10³",
            demand / 1e6,
            Unit.KilonewtonMetre,
            Sp63.Clause("8.1.14")
        );
        trace?.Add(
            "u",
            "N·e/(Mb + M′s)",
            $"{demand / 1e6}/{state.AboutFarBars / 1e6}",
            utilisation,
            clause: Sp63.Clause("8.1.14")
        );
        return utilisation;
    }

    private static void Explain(Trace trace, ReinforcedSection section, LimitForces method, LimitState state, double n)
    {
        var source = section.Layer.Depth > 0 ? NormalSectionCheck.Article : Sp63.Clause(n > 0 ? "8.1.14" : "8.1.9");
        trace.Given("h0", method.H0, Unit.Millimetre);
        trace.Given("a′", method.NearOffset, Unit.Millimetre);
        trace.Given("Rs·As·ωs", method.Tension / 1e3, Unit.Kilonewton);
        trace.Given("Rsc·A′s·ω′s", method.Compression / 1e3, Unit.Kilonewton);
        if (section.Layer.Depth > 0)
        {
            trace.Given("zd", state.Dead, Unit.Millimetre, source);
            trace.Given(
                "bav",
                method.Width(Math.Max(state.Dead, section.Layer.Dead)),
                Unit.Millimetre,
                source,
                Provenance.Reconstructed
            );
        }

        trace.Given(
            "xR",
            state.BalancedDepth,
            Unit.Millimetre,
            Text.Of($"α·(h0 − zd)/(1 + εs,el/(εb2·K(zd))); {source}")
        );
        trace.Given("x", state.Depth, Unit.Millimetre, source);
        trace.Given("Nb", state.BlockForce / 1e3, Unit.Kilonewton, source);
        trace.Add(
            "Mb",
            "Nb·zb",
            $"{state.BlockForce / 1e3}·{(state.BlockForce > 0 ? state.BlockMoment / state.BlockForce : 0)}/10³",
            state.BlockMoment / 1e6,
            Unit.KilonewtonMetre,
            source
        );
        trace.Add(
            "M′s",
            "N′s·(h0 − a′)",
            $"{state.BarMoment / (method.H0 - method.NearOffset) / 1e3}·({method.H0} − {method.NearOffset})/10³",
            state.BarMoment / 1e6,
            Unit.KilonewtonMetre,
            source
        );
        trace.Add(
            "Mult",
            "Mb + M′s − N·ys",
            $"{state.BlockMoment / 1e6} + {state.BarMoment / 1e6} − {n / 1e3}·{method.FarArm}/10³",
            state.Moment / 1e6,
            Unit.KilonewtonMetre,
            source
        );
    }
}
