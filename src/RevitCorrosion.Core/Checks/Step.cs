namespace RevitCorrosion.Core.Checks;

/// <summary>One line of a calculation: symbol = formula = substituted numbers = value, and where it comes from.</summary>
public sealed record Step(
    string Symbol,
    string? Formula,
    Text? Substituted,
    double Value,
    Unit Unit,
    Text? Clause,
    Provenance Provenance
);

/// <summary>Collects a check's steps. Checks hold it as nullable and call <c>trace?.Add</c>, which costs nothing in a plain run.</summary>
internal sealed class Trace
{
    private readonly List<Step> steps = [];

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>A value that follows from a formula.</summary>
    public void Add(
        string symbol,
        string formula,
        FormattableString substituted,
        double value,
        Unit unit = Unit.None,
        Text? clause = null,
        Provenance provenance = Provenance.Verified
    ) => steps.Add(new(symbol, formula, Text.Of(substituted), value, unit, clause, provenance));

    /// <summary>A value that is given, looked up in a table or found by iteration.</summary>
    public void Given(
        string symbol,
        double value,
        Unit unit = Unit.None,
        Text? clause = null,
        Provenance provenance = Provenance.Verified
    ) => steps.Add(new(symbol, null, null, value, unit, clause, provenance));
}
