using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>A channel with its web on the left. One without fillets takes the plate limits of a cold-formed one.</summary>
internal sealed class ChannelShape(Profile profile) : SteelShape(profile)
{
    public override NormRows Rows { get; } =
        new(
            Curve.C,
            Curve.C,
            ColumnType.Open,
            BeamType.Channel,
            profile is { RootRadius: > 0, IsBent: false } ? WebType.RolledChannel : WebType.FormedChannel,
            FlangeType.ChannelOutstand
        )
        {
            CMaxProvenance = Provenance.Reconstructed,
            TwistsAsStrut = true,
        };

    public override SteelOutline Draw(Wear wear) => OpenOutline.Of(Profile, wear, Outstands.Right);

    public override IEnumerable<Strip> Strips() => Strip.OfOpen(Profile, Outstands.Right);

    public override Wear WearOf(FaceDepths depths) => base.WearOf(depths) with { Left = SideWear.Flat(depths.Left) };

    public override Wear WearOf(double webLoss, double flangeLoss) =>
        base.WearOf(webLoss, flangeLoss) with
        {
            Left = SideWear.Flat(webLoss / 2),
        };

    public override double Torsion(SteelSection section) => OpenTorsion(section, k: Profile.IsBent ? 1 : 1.12);

    /// <summary>The thin-walled formula, on the plates' centre lines and with the thinner flange.</summary>
    public override double Warping(SteelSection section)
    {
        var (width, flange, web) = CentreLines(section);
        return flange
            * Math.Pow(width * section.BetweenFlanges, 2)
            * ((3 * flange) + (2 * web))
            / (12 * ((6 * flange) + web));
    }

    /// <summary>It lies behind the web.</summary>
    public override Point2 ShearCentre(SteelSection section)
    {
        var (width, flange, web) = CentreLines(section);
        var behindWeb = 3 * width * flange / ((6 * flange) + web);
        return new((section.ShearThickness / 2) - section.Left - behindWeb, 0);
    }

    /// <summary>The table has no channel about x, so the I-section's row stands in.</summary>
    public override EtaRow Eta(SteelSection section, Axis axis, double moment)
    {
        if (axis == Axis.X)
        {
            return new(EtaType.StrongAxis, FlangeToWeb(section), Provenance.Reconstructed);
        }

        var type = moment > 0 ? EtaType.FreeEdgeCompressed : EtaType.FlangeCompressed;
        return new(type, 0.5 / FlangeToWeb(section), Provenance.Unverified);
    }

    private static (double Width, double FlangeArea, double WebArea) CentreLines(SteelSection section)
    {
        var width = section.Width - (section.ShearThickness / 2);
        return (width, width * section.ThinnerFlange, section.BetweenFlanges * section.ShearThickness);
    }
}
