namespace RevitCorrosion.Core.Steel.Formulas;

internal enum FractureState
{
    Ductile,
    QuasiBrittle,
    Brittle,
}

/// <summary>The two critical temperatures in °C: below the first steel is quasi-brittle, below the second brittle.</summary>
internal readonly record struct CriticalTemperatures(double First, double Second)
{
    public FractureState StateAt(double temperature) =>
        temperature >= First ? FractureState.Ductile
        : temperature >= Second ? FractureState.QuasiBrittle
        : FractureState.Brittle;
}

/// <summary>Resistance to brittle fracture by the methods of NISI and TsNIIPSK, as applied to the roof of the Moscow GUM.</summary>
internal static class ColdResistance
{
    /// <summary>The methods round absolute zero so.</summary>
    public const double ZeroCelsius = 273;

    /// <summary>Thinner plates need no check, mm.</summary>
    public const double LeastThickness = 8;

    /// <summary>Down to this an existing member needs no check, °C. SP 16.13330.2017, 18.3.1.</summary>
    public const double DeepCold = -45;

    /// <summary>NISI: Tcr1 = A + B·t, °C.</summary>
    public static double NisiTemperature(double a, double b, double thickness) => a + (b * thickness);

    /// <summary>TsNIIPSK: what dynamic load, cold work and ageing add to each critical temperature, K.</summary>
    public static CriticalTemperatures Shift(bool dynamic, bool coldWork, bool ageing) =>
        new(
            (dynamic ? 20 : 0) + (coldWork ? 20 : 0) + (ageing ? 10 : 0),
            (dynamic ? 40 : 0) + (coldWork ? 30 : 0) + (ageing ? 20 : 0)
        );

    /// <summary>TsNIIPSK: Tcr = Tk + shifts + the margin of 10 or 20 K.</summary>
    public static CriticalTemperatures TsniipskTemperatures(double tk1, double tk2, CriticalTemperatures shift) =>
        new(tk1 + shift.First + 10 - ZeroCelsius, tk2 + shift.Second + 20 - ZeroCelsius);

    /// <summary>β1 = β2, reconstructed from the two printed values; held at its last value below Tcr2.</summary>
    public static double Beta(double temperature, CriticalTemperatures critical, double yieldOverUltimate) =>
        Curves.Between(temperature, critical.Second, yieldOverUltimate, critical.First, 1);

    /// <summary>Where β²·Ru/γu falls to the stress, and no lower than Tcr2; null if the stress is too high at any temperature.</summary>
    public static double? LowestSafeTemperature(
        double stress,
        double ductileLimit,
        CriticalTemperatures critical,
        double yieldOverUltimate
    ) =>
        stress > ductileLimit
            ? null
            : Curves.Between(Math.Sqrt(stress / ductileLimit), yieldOverUltimate, critical.Second, 1, critical.First);
}
