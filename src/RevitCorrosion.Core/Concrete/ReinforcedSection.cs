using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete;

/// <summary>A bar in the axes of its <see cref="ConcreteShape"/>, with its loss of area and the share of Rs left on the rest.</summary>
internal readonly record struct SectionBar(double X, double Y, double Diameter, double Loss = 0, double Strength = 1)
{
    /// <summary>No ties keep it from buckling, so it carries no compression.</summary>
    public bool IsLoose { get; init; }

    /// <summary>The share of its compressive strength that rusted ties cost it.</summary>
    public double Slack { get; init; }

    /// <summary>The share of its compressive strength that the ties let it reach.</summary>
    public double Hold => IsLoose ? 0 : 1 - Slack;

    public double SoundArea => Math.PI * Diameter * Diameter / 4;

    public double Area => SoundArea * (1 - Loss);

    /// <summary>A·ω: the area that carries the full Rs.</summary>
    public double EffectiveArea => Area * Strength;

    /// <summary>The same in compression.</summary>
    public double HeldArea => Hold * EffectiveArea;
}

/// <summary>The bars of one half of a section.</summary>
/// <param name="Area">A·ω.</param>
/// <param name="HeldArea">The same in compression.</param>
/// <param name="Offset">From that half's face to their intact centroid; null if it has none.</param>
internal readonly record struct BarGroup(double Area, double HeldArea, double SoundArea, double? Offset);

/// <summary>A reinforced-concrete section with its damage.</summary>
internal sealed record ReinforcedSection(ConcreteShape Shape, SectionBar[] Bars)
{
    public DamagedLayer Layer { get; init; }

    /// <summary>The share of the normal section's capacity that the bond still gives.</summary>
    public double Bond { get; init; } = 1;

    /// <summary>What rust has done to a compressed member's cover; null if nothing.</summary>
    public SplitCover? Split { get; init; }

    /// <summary>The share of Rb that counts. A defect's factor and the split cover tell of the same cracks, so the worse holds.</summary>
    public double ConcreteShare => Math.Min(Bond, Split?.ConcreteShare ?? 1);

    /// <summary>The measured depth of carbonation, on every face.</summary>
    public double Carbonation { get; init; }

    /// <summary>By how much the thinnest measured cover is less than the bars' places give.</summary>
    public double CoverShortfall { get; init; }

    /// <summary>Null if unknown; no legs if there are none.</summary>
    public Stirrups? Stirrups { get; init; }

    public double StirrupLoss { get; init; }

    public double WorstLoss
    {
        get
        {
            var worst = 0.0;
            foreach (var bar in Bars)
            {
                worst = Math.Max(worst, bar.Loss);
            }

            return worst;
        }
    }

    public bool IsDamaged =>
        Layer.Depth > 0 || Bond < 1 || StirrupLoss > 0 || Array.Exists(Bars, bar => bar.Loss > 0 || bar.Strength < 1);

    public ReinforcedSection Sound() =>
        new(Shape, Array.ConvertAll(Bars, bar => bar with { Loss = 0, Strength = 1, Slack = 0 }))
        {
            Stirrups = Stirrups,
        };

    /// <summary>The K-weighted concrete where a strain plane compresses it; all of it under no strain.</summary>
    public Inertia Concrete(Triple strain = default)
    {
        var patches = new Patch[DamagedLayer.Sheets * Shape.PatchCount];
        var sum = default(Inertia);
        for (var i = Layer.Spread(Shape, Layer.Dead, patches, out _) - 1; i >= 0; i--)
        {
            patches[i].AddAbove(strain, 0, ref sum);
        }

        return sum;
    }

    /// <summary>What is left of the bars.</summary>
    public Inertia Steel()
    {
        var sum = default(Inertia);
        foreach (var bar in Bars)
        {
            sum.AddPoint(bar.X, bar.Y, bar.Area);
        }

        return sum;
    }

    /// <summary>The bars of the upper (side 1) or lower (side −1) half.</summary>
    public BarGroup BarsOn(int side)
    {
        var effective = 0.0;
        var held = 0.0;
        var area = 0.0;
        var moment = 0.0;
        foreach (var bar in Bars)
        {
            if (IsOn(side, bar))
            {
                effective += bar.EffectiveArea;
                held += bar.HeldArea;
                area += bar.SoundArea;
                moment += bar.SoundArea * Offset(side, bar);
            }
        }

        return new(effective, held, area, area > 0 ? moment / area : null);
    }

    public bool HasBarsOn(int side) => BarsOn(side).Offset is not null;

    /// <summary>The side that Mx compresses: 1 for the top. Without a moment it is the top, unless all the bars are there.</summary>
    public int CompressedSide(double mx) => mx < 0 || (mx == 0 && !HasBarsOn(-1)) ? -1 : 1;

    /// <summary>Bars at mid-height belong to neither half.</summary>
    public bool IsOn(int side, SectionBar bar) => Offset(side, bar) < 0.48 * Shape.Height;

    /// <summary>With x and y exchanged, so that its right side is on top. A closed stirrup has two legs that way.</summary>
    public ReinforcedSection Transposed() =>
        this with
        {
            Shape = Shape.Transposed() ?? throw new InvalidOperationException("This shape cannot be turned."),
            Bars = Array.ConvertAll(Bars, bar => bar with { X = bar.Y, Y = bar.X }),
            Layer = Layer with { Shares = Layer.Shares.Transposed() },
            Stirrups = Stirrups is { Legs: > 2 } ? Stirrups with { Legs = 2 } : Stirrups,
        };

    /// <summary>Whether a moment about this axis finds the same section in both directions.</summary>
    public bool IsSymmetric(bool aboutX)
    {
        var isDamagedOnOneSide = Layer.Depth > 0 && !Layer.Shares.IsSymmetric(aboutX);
        if (isDamagedOnOneSide || !(aboutX ? Shape.IsSymmetricAboutX : Shape.IsSymmetricAboutY))
        {
            return false;
        }

        foreach (var bar in Bars)
        {
            var x = aboutX ? bar.X : -bar.X;
            var y = aboutX ? -bar.Y : bar.Y;
            var hasTwin = false;
            foreach (var other in Bars)
            {
                hasTwin |=
                    Math.Abs(other.X - x) + Math.Abs(other.Y - y) < 1e-6
                    && other.Diameter == bar.Diameter
                    && other.Loss == bar.Loss;
            }

            if (!hasTwin)
            {
                return false;
            }
        }

        return true;
    }

    private double Offset(int side, SectionBar bar) => side > 0 ? Shape.Top - bar.Y : bar.Y - Shape.Bottom;
}
