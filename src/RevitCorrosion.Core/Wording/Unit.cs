namespace RevitCorrosion.Core.Wording;

/// <summary>A unit that people type or read. The calculations themselves run in N, mm and MPa.</summary>
public enum Unit
{
    None,
    Millimetre,
    Metre,
    SquareMillimetre,
    SquareCentimetre,
    CubicCentimetre,
    QuarticCentimetre,
    Percent,
    Kilonewton,
    KilonewtonMetre,
    KilonewtonPerMetre,
    KilonewtonSquareMetre,
    Megapascal,
    Celsius,
    CelsiusPerMillimetre,
    Kelvin,
    Second,
    Years,
}

public static class UnitSymbols
{
    public static Text Symbol(this Unit unit) =>
        unit switch
        {
            Unit.Millimetre => new("mm", "мм"),
            Unit.Metre => new("m", "м"),
            Unit.SquareMillimetre => new("mm²", "мм²"),
            Unit.SquareCentimetre => new("cm²", "см²"),
            Unit.CubicCentimetre => new("cm³", "см³"),
            Unit.QuarticCentimetre => new("cm⁴", "см⁴"),
            Unit.Percent => new("%", "%"),
            Unit.Kilonewton => new("kN", "кН"),
            Unit.KilonewtonMetre => new("kN·m", "кН·м"),
            Unit.KilonewtonPerMetre => new("kN/m", "кН/м"),
            Unit.KilonewtonSquareMetre => new("kN·m²", "кН·м²"),
            Unit.Megapascal => new("MPa", "МПа"),
            Unit.Celsius => new("°C", "°C"),
            Unit.CelsiusPerMillimetre => new("°C/mm", "°C/мм"),
            Unit.Kelvin => new("K", "К"),
            Unit.Second => new("s", "с"),
            Unit.Years => new("years", "лет"),
            _ => new("", ""),
        };
}
