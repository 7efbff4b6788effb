using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>A reinforced-concrete beam's long-term deflection against SP 20, table Д.1.</summary>
internal static class DeflectionCheck
{
    public const string Id = "concrete.sag";

    /// <summary>A simple span under a spread load, all of it as curved as its middle allows: SP 63, 8.2.22.</summary>
    /// <param name="moment">At midspan, under the normative lasting loads.</param>
    public static Check OfSimpleSpan(CrackedStiffness stiffness, double span, double moment, Trace? trace)
    {
        var rigidity = 1 / stiffness.Flexibility(0, moment);
        var deflection = 5 * moment * span * span / (48 * rigidity);
        trace?.Given("Mn,l", moment / 1e6, Unit.KilonewtonMetre);
        trace?.Given(
            "D",
            rigidity / 1e9,
            Unit.KilonewtonSquareMetre,
            new("SP 63, 8.2.25 to 8.2.30", "СП 63, пп. 8.2.25–8.2.30")
        );
        trace?.Add(
            "f",
            "5·Mn,l·l²/(48·D)",
            $"5·{moment / 1e6}·10⁶·{span}²/(48·{rigidity / 1e9}·10⁹)",
            deflection,
            Unit.Millimetre
        );
        return new SpanSag(deflection, span).ToCheck(Id, trace);
    }
}
