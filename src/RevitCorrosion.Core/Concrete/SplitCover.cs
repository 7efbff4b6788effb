using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>
/// What rust costs a compressed member beyond its steel. It swells and splits the cover, and concrete that is cracked
/// across is weaker along the force: Coronelli and Gambarova (2004). Rusted ties also hold the bars less.
/// </summary>
/// <param name="Strain">ε1: the cracks' widths, smeared over the cover.</param>
/// <param name="CoverShare">The cover's share of the concrete that still works.</param>
/// <param name="TieLoss">The ties' measured loss.</param>
internal sealed record SplitCover(double Strain, double CoverShare, double TieLoss)
{
    /// <summary>k, for ribbed bars of medium size.</summary>
    private const double Softening = 0.1;

    /// <summary>εb0.</summary>
    private const double PeakStrain = 0.002;

    /// <summary>Ties that are unknown are taken as this thick, and none as further apart than this, in mm.</summary>
    public const double UsualTie = 8;

    /// <inheritdoc cref="UsualTie"/>
    private const double WidestSpacing = 150;

    /// <summary>ζ: the share of its strength that the cover keeps.</summary>
    public double CoverStrength => 1 / (1 + (Softening * Strain / PeakStrain));

    /// <summary>The share of Rb, with the cover's loss spread over the section.</summary>
    public double ConcreteShare => 1 - ((1 - CoverStrength) * CoverShare);

    /// <summary>The share of a bar's compressive strength that the ties let it reach: that of their own force.</summary>
    public double Hold => BarCorrosion.AtPit(TieLoss);

    /// <summary>The section with what its rust has done; the same section if nothing has rusted.</summary>
    public static ReinforcedSection Apply(ReinforcedSection section, double tieLoss)
    {
        var tie = section.Stirrups is { Legs: > 0 } ties ? ties.Diameter : UsualTie;
        var spacing = Math.Min(section.Stirrups?.Spacing ?? WidestSpacing, WidestSpacing);
        var widths = 0.0;
        foreach (var bar in section.Bars)
        {
            widths += CrackWidth(bar.Diameter, bar.Loss);
        }

        var strain = Math.Max(widths / section.Shape.Girth, CrackWidth(tie, tieLoss) / spacing);
        if (strain == 0)
        {
            return section;
        }

        var split = new SplitCover(strain, WorkingCoverShare(section), tieLoss);
        var bars =
            tieLoss > 0 ? Array.ConvertAll(section.Bars, bar => bar with { Slack = 1 - split.Hold }) : section.Bars;
        return section with { Split = split, Bars = bars };
    }

    public void Explain(Trace trace)
    {
        const Provenance Adapted = Provenance.Reconstructed;
        Text source = new("after Coronelli, Gambarova (2004)", "по Coronelli, Gambarova (2004)");
        trace.Given("ε1", Strain, clause: CracksSmeared(), provenance: Adapted);
        trace.Add(
            "ζ",
            "1/(1 + 0.1·ε1/εb0)",
            $"1/(1 + {Softening}·{Strain}/{PeakStrain})",
            CoverStrength,
            clause: source,
            provenance: Provenance.Unverified
        );
        trace.Add(
            "kcover",
            "1 − (1 − ζ)·Acover/Ab",
            $"1 − (1 − {CoverStrength})·{CoverShare}",
            ConcreteShare,
            clause: OnRb(),
            provenance: Adapted
        );
        if (TieLoss > 0)
        {
            trace.Add(
                "kties",
                "max(0; 1 − 1.35·ψw)",
                $"max(0; 1 − {BarCorrosion.Pitting}·{TieLoss})",
                Hold,
                clause: OnRsc(),
                provenance: Adapted
            );
        }
    }

    /// <summary>Rust takes twice the steel's volume, so the cracks round a bar add up to 2π times its penetration.</summary>
    private static double CrackWidth(double diameter, double loss) =>
        2 * Math.PI * BarCorrosion.Penetration(diameter, loss);

    /// <summary>What a layer on every face has already taken from the cover cannot be lost again. Its dead part is not deducted, or more of it would raise the capacity.</summary>
    private static double WorkingCoverShare(ReinforcedSection section)
    {
        var shape = section.Shape;
        var cover = BarExposure.LeastCover(shape, section.Bars);
        var core = shape.AreaWithin(cover);
        var faces = section.Layer.Shares;
        var allRound = Math.Min(Math.Min(faces.Top, faces.Bottom), Math.Min(faces.Left, faces.Right));
        var layer = new DamagedLayer(allRound * section.Layer.Depth, 0, FaceShares.All);
        var working = cover > 0 ? layer.Integral(cover) / cover : 0;
        var left = working * (shape.Area - core);
        return left > 0 ? left / (left + core) : 0;
    }

    private static Text CracksSmeared() =>
        new(
            "cracks of 2π·θ at each bar over the perimeter, or at each tie over their spacing",
            "трещины 2π·θ у каждого стержня, отнесённые к периметру, или у каждого хомута — к шагу"
        );

    private static Text OnRb() =>
        new(
            "on Rb, for the split cover; compared with eight tests only",
            "к Rb, за раскалывание защитного слоя; сверено лишь с восемью испытаниями"
        );

    private static Text OnRsc() => new("on Rsc, for the rusted ties", "к Rsc, за коррозию хомутов");
}
