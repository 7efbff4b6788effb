namespace RevitCorrosion.Core.Concrete;

/// <summary>How a member is held and loaded, as far as its deflection goes.</summary>
/// <param name="Length">Between supports, mm; 0 if unknown.</param>
/// <param name="EffectiveX">l0 for bending about x.</param>
/// <param name="EffectiveY">l0 for bending about y.</param>
internal sealed record Bracing(double Length, double EffectiveX, double EffectiveY)
{
    /// <summary>Of a member too short to deflect.</summary>
    public static Bracing Short { get; } = new(0, 0, 0);

    /// <summary>φl.</summary>
    public double LongTermFactor { get; init; } = 2;

    public bool IsDeterminate { get; init; }

    public double Effective(bool aboutX) => aboutX ? EffectiveX : EffectiveY;
}
