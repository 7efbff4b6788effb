using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Materials;

/// <summary>The class that a member's cube strengths give, in MPa.</summary>
internal sealed class TestedConcrete
{
    /// <summary>GOST 31937-2024, 5.3.1.8: the sites needed for a mean, and for a mean with its variation.</summary>
    public const int SitesForMean = 3;

    /// <inheritdoc cref="SitesForMean"/>
    public const int SitesForVariation = 6;

    /// <summary>GOST 18105-2010, 7.5, scheme Г.</summary>
    private const double ShareOfMean = 0.8;

    /// <summary>A result below this share of the statistical class is a weak place, and no part of the same scatter.</summary>
    private const double Outlier = 0.8;

    /// <summary>Results so scattered that the formula gives less say only that the concrete carries next to nothing.</summary>
    private const double LeastClass = 1;

    private static readonly double[] Rows = [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 20, 25, 30, 40];

    /// <summary>SP 13-102-2003, table Б.1.</summary>
    private static readonly double[] Student =
    [
        2.01,
        1.94,
        1.89,
        1.86,
        1.83,
        1.81,
        1.8,
        1.78,
        1.77,
        1.76,
        1.75,
        1.73,
        1.71,
        1.7,
        1.68,
    ];

    private readonly double squares;

    public TestedConcrete(IReadOnlyList<double> results)
    {
        Count = results.Count;
        Mean = results.Average();
        Lowest = results.Min();
        squares = results.Sum(result => (result - Mean) * (result - Mean));
        IsStatistical = Count >= SitesForVariation && Lowest >= Outlier * ByVariation;
        Number = IsStatistical ? ByVariation : Math.Min(ShareOfMean * Mean, Lowest);
    }

    public int Count { get; }

    public double Mean { get; }

    public double Lowest { get; }

    /// <summary>Whether the class is that of SP 13-102's annex Б, and not of scheme Г.</summary>
    public bool IsStatistical { get; }

    /// <summary>B, not rounded to a standard class.</summary>
    public double Number { get; }

    /// <summary>Its strengths, interpolated; those of B60 above the table, and in proportion below it.</summary>
    public ConcreteClass Class => ConcreteClass.Nearest(Number);

    public Text Source =>
        IsStatistical
            ? new("SP 13-102-2003, annex Б", "СП 13-102-2003, приложение Б")
            : new("GOST 18105-2010, 7.5, scheme Г", "ГОСТ 18105-2010, п. 7.5, схема Г");

    private double Deviation => Math.Sqrt(squares / (Count - 1));

    /// <summary>The table is headed by the number of tests, but holds Student's values for that many degrees of freedom.</summary>
    private double T => Curves.Through(Count - 1, Rows, Student);

    private double ByVariation => Math.Max(LeastClass, Mean - (T * Deviation));

    public void Explain(Trace trace)
    {
        trace.Add("Rm", "ΣR/n", $"{Mean * Count}/{Count}", Mean, Unit.Megapascal, Source);
        if (!IsStatistical)
        {
            trace.Add(
                "B",
                "min(0.8·Rm; Rmin)",
                $"min({ShareOfMean}·{Mean}; {Lowest})",
                Number,
                Unit.Megapascal,
                Source
            );
            return;
        }

        var variation = Deviation / Mean;
        trace.Add("Sm", "√(Σ(R − Rm)²/(n − 1))", $"√({squares}/({Count} − 1))", Deviation, Unit.Megapascal, Source);
        trace.Add("V", "Sm/Rm", $"{Deviation}/{Mean}", variation, clause: Source);
        trace.Given(
            "tα",
            T,
            clause: new("SP 13-102-2003, table Б.1, row n − 1", "СП 13-102-2003, таблица Б.1, строка n − 1")
        );
        trace.Add(
            "B",
            "max(1; Rm·(1 − tα·V))",
            $"max({LeastClass}; {Mean}·(1 − {T}·{variation}))",
            Number,
            Unit.Megapascal,
            Source,
            Provenance.Unverified
        );
    }
}
