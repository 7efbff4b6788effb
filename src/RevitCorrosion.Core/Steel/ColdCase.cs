using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>What the checks against brittle fracture are given.</summary>
/// <param name="Temperature">°C.</param>
/// <param name="Stress">The tensile stress that the survey gives, MPa; null to take it from the forces.</param>
/// <param name="Beta">SNiP II-23-81*, table 84.</param>
/// <param name="Nisi">Null where the coefficients are not known.</param>
/// <param name="Tk">TsNIIPSK's critical temperatures before shifts, K; null where they are not known.</param>
/// <param name="Shift">What the embrittling factors add to them, K.</param>
internal sealed record ColdCase(
    double Temperature,
    double? Stress,
    double? Beta,
    NisiFactors? Nisi,
    CriticalTemperatures? Tk,
    Sourced<CriticalTemperatures> Shift
);

/// <summary>Tcr1 = A + B·t, in °C and °C/mm.</summary>
internal readonly record struct NisiFactors(double A, double B);
