using RevitCorrosion.Core.Checks;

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
    public virtual bool IsShapedProduct => HasFillets && !profile.IsBent;

    /// <summary>Whether it has an inside that the weather does not reach.</summary>
    public virtual bool IsClosed => false;

    /// <summary>Whether the plates leave room for each other.</summary>
    public virtual bool PlatesFit => profile.Width > profile.Web && profile.Height > 2 * profile.Flange;

    /// <summary>The plate that sets the steel's strength and toughness, as built.</summary>
    public virtual double Thickest => Math.Max(profile.Web, profile.Flange);

    /// <summary>What a gauge reads on the sound web.</summary>
    public virtual double WebAsBuilt => profile.Web;

    /// <summary>The same on the flanges; the thicker, where they differ.</summary>
    public virtual double FlangeAsBuilt => profile.Flange;

    /// <summary>Whether it was built with one flange larger than the other.</summary>
    public virtual bool HasUnequalFlanges => false;

    /// <summary>Whether it is a rod or a flat.</summary>
    public virtual bool IsSolid => false;

    /// <summary>A shift of the centroid that is too small to count, mm.</summary>
    public virtual double SlightShift => 1e-6;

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
            Shape.Circle => new RodShape(profile),
            Shape.Rectangle => new FlatShape(profile),
            Shape.DoubleAngle => new DoubleAngleShape(profile),
            Shape.CrossedAngles => new CrossedAnglesShape(profile),
            Shape.DoubleChannel => new DoubleChannelShape(profile),
            _ => null,
        };

    public static SteelShape Of(Profile profile) =>
        Find(profile) ?? throw new ArgumentException($"{profile.Shape} is not a steel shape.", nameof(profile));

    /// <summary>What the wear leaves.</summary>
    public abstract SteelOutline Draw(Wear wear);

    /// <summary>Its plates as built, for a cut-out or a hole to be placed in.</summary>
    public abstract IEnumerable<Strip> Strips();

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
        var flanges =
            (section.TopWidth * Math.Pow(section.TopFlange, 3))
            + (section.BottomWidth * Math.Pow(section.BottomFlange, 3));
        return k * (web + flanges) / 3;
    }

    /// <summary>Af/Aw of a section with two flanges: the mean one over the web or webs.</summary>
    protected static double FlangeToWeb(SteelSection section) =>
        ((section.TopWidth * section.TopFlange) + (section.BottomWidth * section.BottomFlange))
        / 2
        / (section.WebHeight * section.ShearThickness);

    /// <summary>Bredt's formula for a box: 4·Am²/Σ(s/t).</summary>
    protected static double ClosedTorsion(SteelSection section)
    {
        var wall = section.ShearThickness / 2;
        var across = section.Width - wall;
        var along = section.BetweenFlanges;
        var perimeterOverThickness =
            (2 * along / wall) + (across / section.TopFlange) + (across / section.BottomFlange);
        return 4 * Math.Pow(across * along, 2) / perimeterOverThickness;
    }

    /// <summary>About y one upright wall is the table's flange, and the two level ones are its web.</summary>
    protected static EtaRow EtaOfBox(SteelSection section, Axis axis)
    {
        var uprightWall = section.Height * section.ShearThickness / 2;
        var levelWalls = (section.Width - section.ShearThickness) * (section.TopFlange + section.BottomFlange);
        var flangeToWeb = axis == Axis.X ? FlangeToWeb(section) : uprightWall / levelWalls;
        return new(EtaType.StrongAxis, flangeToWeb, Provenance.Verified);
    }

    /// <summary>About y the web is the table's flange, and the two flanges are its web.</summary>
    protected static EtaRow EtaOfI(SteelSection section, Axis axis, Provenance provenance) =>
        axis == Axis.X
            ? new(EtaType.StrongAxis, FlangeToWeb(section), provenance)
            : new(EtaType.WeakAxis, 0.5 / FlangeToWeb(section), provenance);

    protected static EtaRow EtaOfTee(SteelSection section, Axis axis, double moment)
    {
        if (axis == Axis.Y)
        {
            return new(EtaType.Plate, 0, Provenance.Unverified);
        }

        var type = section.CompressedFlange(moment) > 0 ? EtaType.FlangeCompressed : EtaType.FreeEdgeCompressed;
        var oneFlangeToWeb = 2 * FlangeToWeb(section);
        return new(type, oneFlangeToWeb, Provenance.Unverified);
    }

    /// <summary>It lies where the stem meets the flange.</summary>
    protected Point2 ShearCentreOfTee(SteelSection section) =>
        new(
            0,
            profile.FlangeAtBottom ? (section.BottomFlange / 2) - section.Bottom : section.Top - (section.TopFlange / 2)
        );
}
