using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete.Steps;

/// <summary>Prints the closed form's ultimate moment.</summary>
internal static class LimitForcesSteps
{
    public static void Add(Trace trace, DamagedLayer layer, LimitForces method, StressBlock state, double n)
    {
        var clause = Sp63.Clause(n > 0 ? "8.1.14" : "8.1.9");
        var source = layer.Depth > 0 ? NormalSectionSteps.Article : clause;
        trace.Given("h0", method.H0, Unit.Millimetre);
        trace.Given("a′", method.NearOffset, Unit.Millimetre);
        trace.Given("Rs·As·ωs", method.Tension / 1e3, Unit.Kilonewton);
        trace.Given("Rsc·A′s·ω′s", method.Compression / 1e3, Unit.Kilonewton);
        if (layer.Depth > 0)
        {
            var width = method.Width(Math.Max(state.Dead, layer.Dead));
            trace.Given("zd", state.Dead, Unit.Millimetre, source);
            trace.Given("bav", width, Unit.Millimetre, source, Provenance.Reconstructed);
        }

        trace.Given(
            "xR",
            state.BalancedDepth,
            Unit.Millimetre,
            Text.Of($"α·(h0 − zd)/(1 + εs,el/(εb2·K(zd))); {source}")
        );
        trace.Given("x", state.Depth, Unit.Millimetre, source);
        trace.Given("Nb", state.BlockForce / 1e3, Unit.Kilonewton, source);

        var concrete = state.BlockMoment / 1e6;
        var bars = state.BarMoment / 1e6;
        var lever = state.BlockForce > 0 ? state.BlockMoment / state.BlockForce : 0;
        var barForce = state.BarMoment == 0 ? 0 : state.BarMoment / (method.H0 - method.NearOffset) / 1e3;
        trace.Add("Mb", "Nb·zb", $"{state.BlockForce / 1e3}·{lever}/10³", concrete, Unit.KilonewtonMetre, source);
        trace.Add(
            "M′s",
            "N′s·(h0 − a′)",
            $"{barForce}·({method.H0} − {method.NearOffset})/10³",
            bars,
            Unit.KilonewtonMetre,
            source
        );
        if (state.Moment == 0)
        {
            trace.Given(
                "Mult",
                0,
                Unit.KilonewtonMetre,
                new("N alone exhausts the section", "сечение исчерпано одной силой N")
            );
            return;
        }

        trace.Add(
            "Mult",
            "Mb + M′s − N·ys",
            $"{concrete} + {bars} − {n / 1e3}·{method.FarArm}/10³",
            state.Moment / 1e6,
            Unit.KilonewtonMetre,
            source
        );
    }
}
