using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The crack widths and deflections up to which a concrete member counts as undamaged, in mm.</summary>
internal static class ServiceLimits
{
    /// <summary>Residual-life method, table Б.3, category 1.</summary>
    public const double Hairline = 0.1;

    /// <summary>SP 28.13330.2017, tables Ж.3 and Ж.4, under lasting load. Milder environments allow a hairline or more.</summary>
    public const double CrackInStrongEnvironment = 0.05;

    public static double Deflection(double span) => new SpanSag(0, span).Limit;
}
