namespace RevitCorrosion.Core.Checks;

internal enum CrackKind
{
    Normal,
    Inclined,
    AlongBars,
}

/// <param name="Width">mm.</param>
internal sealed record MeasuredCrack(CrackKind Kind, double Width);

/// <param name="Span">Twice a cantilever's reach. SP 20.13330.2016, table Д.1.</param>
internal sealed record Sag(double Deflection, double Span);

/// <summary>The cracks and the deflection that were measured on a concrete member.</summary>
internal sealed record OutwardSigns(bool IsColumn, MeasuredCrack? Crack, Sag? Sag);
