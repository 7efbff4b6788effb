namespace RevitCorrosion.Core.Checks;

/// <summary>A span's deflection under the lasting loads, in mm.</summary>
/// <param name="Span">Twice the reach of a cantilever.</param>
internal readonly record struct SpanSag(double Deflection, double Span)
{
    private static readonly double[] Spans = [1000, 3000, 6000, 24_000, 36_000];
    private static readonly double[] Divisors = [120, 150, 200, 250, 300];

    /// <summary>SP 20.13330.2016, table Д.1, item 2а: the limit is the span over this.</summary>
    public double Divisor => Curves.Through(Span.Within(Spans[0], Spans[Spans.Length - 1]), Spans, Divisors);

    public double Limit => Span / Divisor;

    public double Utilisation => Check.Ratio(Deflection, Limit);

    /// <param name="trace">Holds the steps that led to the deflection f.</param>
    public Check ToCheck(string id, Trace? trace)
    {
        var table = new Text("SP 20, table Д.1, item 2а", "СП 20, табл. Д.1, поз. 2а");
        trace?.Given("n", Divisor, Unit.None, table);
        trace?.Add("fu", "l/n", $"{Span}/{Divisor}", Limit, Unit.Millimetre, table);
        trace?.Add("f/fu", "f/fu", $"{Deflection}/{Limit}", Deflection / Limit);
        return new(id, new("Deflection", "Прогиб"), CheckRole.Limit, Utilisation)
        {
            Values = [("deflection_mm", Deflection), ("limit_mm", Limit)],
            Steps = trace?.Steps ?? [],
        };
    }
}
