namespace RevitCorrosion.Core.Sections;

public enum Shape
{
    I,

    /// <summary>Web on the left.</summary>
    Channel,

    /// <summary>Heel at the bottom left; the upright leg is the web.</summary>
    Angle,

    /// <summary>Flange on top, unless <see cref="Profile.FlangeAtBottom"/>.</summary>
    Tee,
    Box,
    Tube,

    /// <summary>Solid: concrete, or a steel flat.</summary>
    Rectangle,

    /// <summary>Solid: concrete, or a steel rod.</summary>
    Circle,

    /// <summary>
    /// Two angles as a tee: the upright legs back to back, <see cref="Profile.Gap"/> apart, and the level legs on top,
    /// unless <see cref="Profile.FlangeAtBottom"/>.
    /// </summary>
    DoubleAngle,

    /// <summary>Two channels <see cref="Profile.Gap"/> apart: back to back, unless <see cref="Profile.ToeToToe"/>.</summary>
    DoubleChannel,

    /// <summary>Two angles heel to heel as a cross, <see cref="Profile.Gap"/> apart both ways: top right and bottom left.</summary>
    CrossedAngles,

    /// <summary>Solid concrete with sloping sides: <see cref="Profile.TopWidth"/> or <see cref="Profile.BottomWidth"/> is the narrower face.</summary>
    Trapezoid,
}

/// <summary>
/// A cross-section by its shape and sizes, in mm. Its origin is the centre of the bounding box, x runs to the right and
/// y to the top, and Mx bends it over its height.
/// </summary>
/// <param name="Shape">The kind of outline.</param>
/// <param name="Height">Overall height, or the diameter.</param>
/// <param name="Width">Overall width, or the diameter.</param>
/// <param name="Web">Thickness of the upright plates, or of a tube's wall; 0 for a solid shape.</param>
/// <param name="Flange">Thickness of the level plates, at the middle of a sloping outstand; a tube's wall again.</param>
public sealed record Profile(Shape Shape, double Height, double Width, double Web = 0, double Flange = 0)
{
    /// <summary>The fillet between web and flange, or a box's outer corner radius. 0 means a welded section.</summary>
    public double RootRadius { get; init; }

    public double ToeRadius { get; init; }

    /// <summary>Slope of the flanges' inner faces, as a ratio.</summary>
    public double FlangeSlope { get; init; }

    public bool FlangeAtBottom { get; init; }

    /// <summary>Whether a concrete beam with one ledge, which is an <see cref="Shape.Angle"/>, has it on the left and its web on the right.</summary>
    public bool LedgeOnLeft { get; init; }

    /// <summary>The clear distance between the two parts of a pair, which the overall sizes include.</summary>
    public double Gap { get; init; }

    /// <summary>Whether paired channels turn their flanges to each other, as a box.</summary>
    public bool ToeToToe { get; init; }

    /// <summary>Whether a channel or an angle is bent from sheet. <see cref="RootRadius"/> is then the bend's inner radius.</summary>
    public bool IsBent { get; init; }

    /// <summary>The width of the top flange where it is the narrower; 0 means <see cref="Width"/>.</summary>
    public double TopWidth { get; init; }

    /// <summary>The width of the bottom flange where it is the narrower; 0 means <see cref="Width"/>.</summary>
    public double BottomWidth { get; init; }

    /// <summary>The thickness of an I-section's bottom flange where it differs from the top one's; 0 means <see cref="Flange"/>.</summary>
    public double BottomFlange { get; init; }

    /// <summary>Two of this angle or channel, side by side.</summary>
    /// <exception cref="InvalidOperationException">It is neither.</exception>
    public Profile Paired(double gap) =>
        this with
        {
            Shape = Shape switch
            {
                Shape.Angle => Shape.DoubleAngle,
                Shape.Channel => Shape.DoubleChannel,
                _ => throw new InvalidOperationException($"A {Shape} section does not form a pair."),
            },
            Width = (2 * Width) + gap,
            Gap = gap,
        };

    /// <summary>Two of this angle as a cross.</summary>
    public Profile Crossed(double gap) => Paired(gap) with { Shape = Shape.CrossedAngles, Height = (2 * Height) + gap };

    /// <summary>One of the two parts of a pair; null for any other section.</summary>
    public Profile? Part() =>
        Shape is Shape.DoubleAngle or Shape.DoubleChannel or Shape.CrossedAngles
            ? this with
            {
                Shape = Shape == Shape.DoubleChannel ? Shape.Channel : Shape.Angle,
                Height = Shape == Shape.CrossedAngles ? (Height - Gap) / 2 : Height,
                Width = (Width - Gap) / 2,
                Gap = 0,
                FlangeAtBottom = false,
                ToeToToe = false,
            }
            : null;

    internal double FlangeAt(bool top) => top || BottomFlange == 0 ? Flange : BottomFlange;

    internal double WidthAt(bool top) => (top ? TopWidth : BottomWidth) is > 0 and var own ? own : Width;
}
