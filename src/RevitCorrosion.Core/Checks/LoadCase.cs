using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Checks;

/// <summary>Forces in N and N·mm. Compression is positive; Mx compresses the top and My the right side.</summary>
internal readonly record struct LoadCase(
    double N,
    double Mx,
    double My,
    double Q,
    bool IsSpecial = false,
    string? Name = null
)
{
    public static LoadCase From(SurveyRow row) =>
        new(
            (row.Number(Fields.N) ?? 0) * 1e3,
            (row.Number(Fields.Mx) ?? 0) * 1e6,
            (row.Number(Fields.My) ?? 0) * 1e6,
            (row.Number(Fields.Q) ?? 0) * 1e3,
            row.Words(Fields.Situation) == "special",
            row.Words(Fields.Combination)
        )
        {
            IsNBlank = !row.Has(Fields.N),
        };

    /// <summary>Whether N is 0 only because its cell is empty.</summary>
    public bool IsNBlank { get; init; }

    public bool IsZero => N == 0 && Mx == 0 && My == 0 && Q == 0;
}
