namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>
/// A steel profile that answers for itself: the parts it is drawn from, how rust reaches them, and its rows of the
/// norm's tables. The defaults here are those of an open section with an upright web.
/// </summary>
internal abstract class SteelShape(Profile profile)
{
    public Profile Profile => profile;

    public abstract NormRows Rows { get; }

    /// <summary>Whether it is rolled or cold-formed, and not welded from plates.</summary>
    public bool HasFillets => profile.RootRadius > 0;

    /// <summary>Whether its steel is listed among the shapes, and not among the plates and tubes.</summary>
    public virtual bool IsShapedProduct => HasFillets;

    /// <summary>Whether it has an inside that the weather does not reach.</summary>
    public virtual bool IsClosed => false;

    /// <summary>Whether the plates leave room for each other.</summary>
    public virtual bool PlatesFit => profile.Width > profile.Web && profile.Height > 2 * profile.Flange;

    /// <summary>The plate that sets the steel's strength and toughness, as built.</summary>
    public virtual double Thickest => Math.Max(profile.Web, profile.Flange);

    /// <summary>Null for a profile that is not a steel shape.</summary>
    public static SteelShape? Find(Profile profile) =>
        profile.Shape switch
        {
            Shape.I => new IShape(profile),
            Shape.Channel => new ChannelShape(profile),
            Shape.Angle => new AngleShape(profile),
            Shape.Tee => new TeeShape(profile),
            Shape.Box => new BoxShape(profile),
            Shape.Tube => new TubeShape(profile),
            _ => null,
        };

    public static SteelShape Of(Profile profile) =>
        Find(profile) ?? throw new ArgumentException($"{profile.Shape} is not a steel shape.", nameof(profile));

    /// <summary>What the wear leaves.</summary>
    public abstract SteelOutline Draw(Wear wear);

    /// <summary>Top and bottom are the outer faces; a side is all the contour between them.</summary>
    public virtual Wear WearOf(FaceDepths depths) =>
        new(depths.Top, depths.Bottom, SideWear.Even(depths.Left), SideWear.Even(depths.Right));

    /// <summary>The wear that leaves plates thinner by the given amounts, shared between each plate's exposed faces.</summary>
    public virtual Wear WearOf(double webLoss, double flangeLoss)
    {
        var side = new SideWear(Web: webLoss / 2, Inner: flangeLoss / 2, Tip: flangeLoss / 2);
        return new(flangeLoss / 2, flangeLoss / 2, side, side);
    }

    /// <summary>The thickness that carries a shear force along the height.</summary>
    public virtual double ShearThickness(SteelOutline parts) => parts.Webs[0].Thickness;

    /// <summary>It, mm⁴.</summary>
    public abstract double Torsion(SteelSection section);

    /// <summary>Iω about the shear centre, mm⁶. Plates that meet in one line, and closed sections, have next to none.</summary>
    public virtual double Warping(SteelSection section) => 0;

    /// <summary>From the centroid. Only the shapes that are checked for twisting need it.</summary>
    public virtual Point2 ShearCentre(SteelSection section) => default;

    /// <summary>The row of table Д.2 for a moment of this sign.</summary>
    public abstract EtaRow Eta(SteelSection section, Axis axis, double moment);

    /// <summary>It = (k/3)·Σb·t³. SP 16, annex Д.</summary>
    protected static double OpenTorsion(SteelSection section, double k)
    {
        var web = section.WebHeight * Math.Pow(section.ShearThickness, 3);
        var flanges = section.Width * (Math.Pow(section.TopFlange, 3) + Math.Pow(section.BottomFlange, 3));
        return k * (web + flanges) / 3;
    }

    /// <summary>Af/Aw of a section with two flanges: the mean one over the web or webs.</summary>
    protected static double FlangeToWeb(SteelSection section) =>
        section.Width * (section.TopFlange + section.BottomFlange) / 2 / (section.WebHeight * section.ShearThickness);
}
