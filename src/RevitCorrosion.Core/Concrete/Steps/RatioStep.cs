using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete.Steps;

internal static class RatioStep
{
    /// <summary>Prints a utilisation. With no capacity left it is a mark and not a quotient, so it has no formula.</summary>
    public static void Add(Trace? trace, string formula, double demand, double capacity, Text? clause = null)
    {
        var utilisation = Check.Ratio(demand, capacity);
        if (utilisation < Check.Exhausted && capacity > 0)
        {
            trace?.Add("u", formula, $"{demand}/{capacity}", utilisation, clause: clause);
        }
        else
        {
            trace?.Given("u", utilisation, clause: clause);
        }
    }
}
