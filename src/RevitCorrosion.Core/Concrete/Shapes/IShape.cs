using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>A precast I-beam or I-column, whose flanges may differ. Its rows of bars lie across the flanges.</summary>
internal sealed class IShape(Profile profile) : FlangedShape(profile, profile.Web, Upper(profile), Lower(profile))
{
    public override bool IsSymmetricAboutX => Upper(Profile) == Lower(Profile) with { IsAtBottom = false };

    public override bool HoldsBarsInFlanges => true;

    public static Flange Upper(Profile profile) =>
        new(profile.TopWidth > 0 ? profile.TopWidth : profile.Width, profile.Flange, IsAtBottom: false);

    public static Flange Lower(Profile profile) =>
        new(
            profile.BottomWidth > 0 ? profile.BottomWidth : profile.Width,
            profile.BottomFlange > 0 ? profile.BottomFlange : profile.Flange,
            IsAtBottom: true
        );

    /// <summary>A row too near the flange's inner face to be covered there lies in the web.</summary>
    public override BarRow RowAt(int side, double offset)
    {
        const double LeastToInnerFace = 20;
        var flange = side > 0 ? Upper(Profile) : Lower(Profile);
        return offset + LeastToInnerFace <= flange.Thickness ? new(0, flange.Width) : base.RowAt(side, offset);
    }

    /// <summary>Only the top flange is cut, since the bottom one holds the main bars.</summary>
    public override ConcreteShape InBeam(double? span)
    {
        var working = Web + (2 * Sp63.WorkingOverhang(Profile.Flange, Height, span));
        var bottom = Lower(Profile).Width;
        return working < Upper(Profile).Width
            ? new IShape(Profile with { Width = Math.Max(working, bottom), TopWidth = working, BottomWidth = bottom })
            : this;
    }
}
