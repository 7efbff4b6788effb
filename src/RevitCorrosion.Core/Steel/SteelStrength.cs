using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Steel;

/// <summary>The strengths of one member's steel in MPa, and how they were arrived at.</summary>
internal sealed record SteelStrength(double Ry, double? Ru, double Ryn, double? Run, Text Source, Provenance Provenance)
{
    /// <summary>γu, the factor on the ultimate strength.</summary>
    public const double GammaU = 1.3;

    /// <summary>Null when the design strength came straight from a table or from the user.</summary>
    public double? GammaM { get; init; }

    /// <summary>A steel that is not identified may be rimmed.</summary>
    public SteelKind Kind { get; init; }

    /// <summary>The clause that keeps Ry below what the steel's own strength would give, if one does.</summary>
    public Text? CappedBy { get; init; }

    /// <summary>The same steel with Ry no higher than a norm allows.</summary>
    public SteelStrength AtMost(double cap, Text clause) => Ry > cap ? this with { Ry = cap, CappedBy = clause } : this;

    public void Describe(Trace trace)
    {
        if (GammaM is not { } gammaM)
        {
            trace.Given("Ry", Ry, Unit.Megapascal, CappedBy ?? Source, Provenance);
            return;
        }

        trace.Given("Ryn", Ryn, Unit.Megapascal, Source, Provenance);
        if (CappedBy is null)
        {
            trace.Add("Ry", "Ryn/γm", $"{Ryn}/{gammaM}", Ry, Unit.Megapascal);
        }
        else
        {
            trace.Add("Ry", "min(Ryn/γm, Ry,max)", $"min({Ryn}/{gammaM}, {Ry})", Ry, Unit.Megapascal, CappedBy);
        }
    }
}
