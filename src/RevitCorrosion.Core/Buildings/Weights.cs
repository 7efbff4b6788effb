using RevitCorrosion.Core.Loads;

namespace RevitCorrosion.Core.Buildings;

/// <summary>A gravity load by its kinds, at design values: in N, or in N per mm or per mm² of something.</summary>
internal readonly record struct Weights(double Dead, double Imposed = 0, double RoofUse = 0, double Snow = 0)
{
    /// <summary>The normative value of its permanent and lasting parts.</summary>
    public double Lasting { get; init; }

    /// <summary>The floor area that it stands for, mm².</summary>
    public double Area { get; init; }

    /// <summary>The part of <see cref="Imposed"/> that is to be reduced by area.</summary>
    public double Reducible { get; init; }

    public double Design => Dead + Imposed + RoofUse + Snow;

    public static Weights operator +(Weights a, Weights b) =>
        new(a.Dead + b.Dead, a.Imposed + b.Imposed, a.RoofUse + b.RoofUse, a.Snow + b.Snow)
        {
            Lasting = a.Lasting + b.Lasting,
            Area = a.Area + b.Area,
            Reducible = a.Reducible + b.Reducible,
        };

    public static Weights operator *(Weights a, double factor) =>
        new(a.Dead * factor, a.Imposed * factor, a.RoofUse * factor, a.Snow * factor)
        {
            Lasting = a.Lasting * factor,
            Area = a.Area * factor,
            Reducible = a.Reducible * factor,
        };

    public static Weights Permanent(double normative, double factor) => new(normative * factor) { Lasting = normative };

    /// <summary>A row of the loads sheet, per mm² of plan.</summary>
    /// <param name="cosine">Of the floor's slope.</param>
    /// <param name="isOpen">Whether snow can fall on it.</param>
    public static Weights Of(LevelLoads row, double cosine, bool isOpen)
    {
        var imposed = row.Imposed * Sp20.ImposedFactor(row.Imposed);
        var isRoofUse = row.Use is { IsOfRoof: true };
        var shape = row.SnowKpa is null ? Sp20.SnowShape(Math.Acos(Math.Min(1, cosine)) * 180 / Math.PI) : 1;
        var snow = isOpen ? shape * row.Snow : 0;
        var variable = new Weights(0, isRoofUse ? 0 : imposed, isRoofUse ? imposed : 0, snow * Sp20.SnowFactor)
        {
            Lasting = (isRoofUse ? 0 : Sp20.LastingImposed * row.Imposed) + (Sp20.LastingSnow * snow),
            Reducible = row is { Reduces: true, Use.ReducibleFrom: not null } ? imposed : 0,
        };
        return ((Permanent(row.DeadKpa / cosine, Sp20.FinishesFactor) + variable) * 1e-3) with { Area = 1 };
    }
}
