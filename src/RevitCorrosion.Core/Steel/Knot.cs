using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel;

/// <summary>A named value at one end of a range over which the norm interpolates.</summary>
internal readonly record struct Knot(double At, string Symbol, double Value)
{
    /// <summary>The straight line between two knots, constant beyond them, with its step.</summary>
    public static double Between(string symbol, string variable, double x, Knot from, Knot to, Trace? trace)
    {
        var value = Curves.Between(x, from.At, from.Value, to.At, to.Value);
        if (trace is null)
        {
            return value;
        }

        trace.Given(variable, x);
        if (x <= from.At || x >= to.At)
        {
            trace.Add(symbol, x <= from.At ? from.Symbol : to.Symbol, $"{value}", value);
            return value;
        }

        var range = Math.Round(to.At - from.At, 6);
        var share =
            from.At == 0 && range == 1 ? variable : FormattableString.Invariant($"({variable} − {from.At})/{range}");
        trace.Add(
            symbol,
            $"{from.Symbol} + ({to.Symbol} − {from.Symbol})·{share}",
            $"{from.Value} + ({to.Value} − {from.Value})·{(x - from.At) / range}",
            value
        );
        return value;
    }
}
