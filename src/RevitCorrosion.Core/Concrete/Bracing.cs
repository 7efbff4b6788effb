using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete;

/// <summary>How a member is held and loaded, as far as its deflection goes.</summary>
/// <param name="Length">Between supports, mm; 0 if unknown.</param>
/// <param name="EffectiveX">l0 for bending about x.</param>
/// <param name="EffectiveY">l0 for bending about y.</param>
internal sealed record Bracing(double Length, double EffectiveX, double EffectiveY)
{
    /// <summary>φl.</summary>
    public double LongTermFactor { get; init; } = 2;

    public bool IsDeterminate { get; init; }

    public static Bracing Of(SurveyRow row, MemberKind kind)
    {
        var length = 1000 * (row.Number(Fields.Length) ?? 0);
        var sideways = (kind == MemberKind.Beam ? 1000 * row.Number(Fields.Unbraced) : null) ?? length;
        var byDefault = LengthFactors.Default(row);
        return new(
            length,
            length * (row.Number(Fields.MuX) ?? byDefault),
            sideways * (row.Number(Fields.MuY) ?? (sideways < length ? 1 : byDefault))
        )
        {
            LongTermFactor = 1 + ((row.Number(Fields.LongTermShare) ?? 100) / 100),
            IsDeterminate = row.Words(Fields.Statics) == "determinate",
        };
    }

    public double Effective(bool aboutX) => aboutX ? EffectiveX : EffectiveY;
}
