namespace RevitCorrosion.Core.Concrete;

/// <summary>The crack widths and deflections up to which a concrete member counts as undamaged, in mm.</summary>
internal static class ServiceLimits
{
    /// <summary>Residual-life method, table Б.3, category 1.</summary>
    public const double Hairline = 0.1;

    /// <summary>SP 28.13330.2017, tables Ж.3 and Ж.4, under lasting load. Milder environments allow a hairline or more.</summary>
    public const double CrackInStrongEnvironment = 0.05;

    private static readonly double[] Spans = [1000, 3000, 6000, 24000, 36000];
    private static readonly double[] Deflections =
    [
        1000 / 120.0,
        3000 / 150.0,
        6000 / 200.0,
        24000 / 250.0,
        36000 / 300.0,
    ];

    /// <summary>SP 20.13330.2016, table Д.1, item 2а.</summary>
    public static double Deflection(double span)
    {
        var tabulated = span.Within(Spans[0], Spans[Spans.Length - 1]);
        return Curves.Through(tabulated, Spans, Deflections) * span / tabulated;
    }
}
