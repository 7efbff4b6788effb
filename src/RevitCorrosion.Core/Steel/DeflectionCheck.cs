using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>A steel beam's deflection against SP 20, table Д.1.</summary>
internal static class DeflectionCheck
{
    public const string Id = "steel.sag";

    /// <summary>A simple span of the corroded section, under a spread load.</summary>
    /// <param name="moment">At midspan, under the normative lasting loads.</param>
    public static Check OfSimpleSpan(SteelSection section, double span, double moment, Trace? trace)
    {
        var deflection = 5 * moment * span * span / (48 * Sp16.E * section.Ix);
        trace?.Given("Mn,l", moment / 1e6, Unit.KilonewtonMetre);
        trace?.Add(
            "f",
            "5·Mn,l·l²/(48·E·Ix)",
            $"5·{moment / 1e6}·10⁶·{span}²/(48·{Sp16.E}·{section.Ix / 1e4}·10⁴)",
            deflection,
            Unit.Millimetre
        );
        return new SpanSag(deflection, span).ToCheck(Id, trace);
    }
}
