using System.Collections.Concurrent;
using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Sections;

/// <summary>The largest compressive and tensile stresses in a section, both positive, MPa.</summary>
internal readonly record struct PeakStresses(double Compression, double Tension);

/// <summary>The properties of a steel section, sound or worn, from its outline. Distances run from the centroid.</summary>
internal sealed class SteelSection
{
    private static readonly ConcurrentDictionary<Profile, SteelSection> SoundSections = new();

    private SteelSection(SteelShape shape, Wear wear, SteelSection? sound, Window? cut = null)
    {
        Shape = shape;
        Wear = wear;
        Sound = sound ?? this;
        Plates = cut is { } window ? window.CutFrom(shape.Draw(wear)) : shape.Draw(wear);
        Moments = Plates.Outline.Moments();
        var centroid = Moments.Centroid;
        Corners = Array.ConvertAll(Plates.Corners, point => new Point2(point.X - centroid.X, point.Y - centroid.Y));
        foreach (var corner in Corners)
        {
            Top = Math.Max(Top, corner.Y);
            Bottom = Math.Max(Bottom, -corner.Y);
            Left = Math.Max(Left, -corner.X);
            Right = Math.Max(Right, corner.X);
        }

        double Denoised(double shift) => Math.Abs(shift) < shape.SlightShift ? 0 : shift;
        var asBuilt = Sound.Moments.Centroid;
        Shift = new(Denoised(centroid.X - asBuilt.X), Denoised(centroid.Y - asBuilt.Y));
        ShearThickness = shape.ShearThickness(Plates);
        TopFlange = Plates.FlangeThickness(PlatePlace.Top);
        BottomFlange = Plates.FlangeThickness(PlatePlace.Bottom);
        HalfMoment = FirstMomentAboveCentroid();
    }

    public SteelShape Shape { get; }

    public Profile Profile => Shape.Profile;

    public NormRows Rows => Shape.Rows;

    public Wear Wear { get; }

    /// <summary>The same profile as built.</summary>
    public SteelSection Sound { get; }

    public SteelOutline Plates { get; }

    public AreaMoments Moments { get; }

    public Point2[] Corners { get; }

    /// <summary>How far the wear has moved the centroid.</summary>
    public Point2 Shift { get; }

    public double Top { get; }

    public double Bottom { get; }

    public double Left { get; }

    public double Right { get; }

    /// <summary>The flange's mean thickness; 0 where there is none.</summary>
    public double TopFlange { get; }

    /// <inheritdoc cref="TopFlange"/>
    public double BottomFlange { get; }

    /// <summary>The thickness that carries shear.</summary>
    public double ShearThickness { get; }

    /// <summary>S, the first moment of the part above the centroid.</summary>
    public double HalfMoment { get; }

    public double Area => Moments.Area;

    public double Ix => Moments.Ix;

    public double Iy => Moments.Iy;

    public double LeastInertia =>
        ((Ix + Iy) / 2) - Math.Sqrt(((Ix - Iy) * (Ix - Iy) / 4) + (Moments.Ixy * Moments.Ixy));

    public double Height => Top + Bottom;

    public double Width => Left + Right;

    public double TopWidth => Width - (Profile.Width - Profile.WidthAt(top: true));

    public double BottomWidth => Width - (Profile.Width - Profile.WidthAt(top: false));

    /// <summary>The top flange's share of the two flanges' Iy.</summary>
    public double TopShare
    {
        get
        {
            var bottom = Shape.HasUnequalFlanges ? BottomFlange * Math.Pow(BottomWidth / TopWidth, 3) : BottomFlange;
            return TopFlange / (TopFlange + bottom);
        }
    }

    /// <summary>The web's clear height between the flanges.</summary>
    public double WebHeight => Height - TopFlange - BottomFlange;

    /// <summary>The distance between the flanges' centres.</summary>
    public double BetweenFlanges => (Height + WebHeight) / 2;

    public double ThinnerFlange => Math.Min(TopFlange, BottomFlange);

    /// <summary>Whether a web stands between two flanges.</summary>
    public bool HasTwoFlanges => ThinnerFlange > 0 && Plates.Webs.Length > 0;

    public double LossPct => Math.Min(100, Math.Max(0, 100 * (1 - (Area / Sound.Area))));

    /// <summary>It, the torsion constant.</summary>
    public double Torsion => Shape.Torsion(this);

    public static SteelSection Of(Profile profile) =>
        SoundSections.GetOrAdd(profile, sizes => new(SteelShape.Of(sizes), default, null));

    /// <summary>Of a shape that no single profile describes.</summary>
    public static SteelSection Of(SteelShape shape) => new(shape, default, null);

    /// <summary>The net section at a cut-out or a hole. Its plates stay those of the whole one.</summary>
    public SteelSection Without(Window cut) => new(Shape, Wear, Sound, cut);

    /// <summary>How far unequal flanges move the neutral axis away from the web's edge that this moment compresses; never below 0.</summary>
    public double DeeperCompression(double mx) =>
        Shape.HasUnequalFlanges ? Math.Max(0, Math.Sign(mx) * (Top - TopFlange - Bottom + BottomFlange) / 2) : 0;

    public SteelSection Worn(Wear wear) =>
        wear.IsNone ? Sound : RecentSections.Find(Sound, wear) ?? RecentSections.Keep(new(Shape, wear, Sound));

    /// <summary>The thickness of the flange that a moment of this sign compresses; 0 where there is none.</summary>
    public double CompressedFlange(double mx) => mx > 0 ? TopFlange : BottomFlange;

    /// <summary>The modulus about an axis, at the fibre that a moment of this sign compresses.</summary>
    public double CompressedW(Axis axis, double moment) => axis == Axis.X ? CompressedWx(moment) : CompressedWy(moment);

    /// <summary>The modulus at the fibre that a moment of this sign compresses.</summary>
    public double CompressedWx(double mx) => Ix / (mx >= 0 ? Top : Bottom);

    /// <inheritdoc cref="CompressedWx"/>
    public double CompressedWy(double my) => Iy / (my >= 0 ? Right : Left);

    /// <summary>The largest compressive and tensile stresses from bending, both positive. Held sideways, a section bends about its drawn axes.</summary>
    public PeakStresses BendingStresses(double mx, double my, bool heldSideways)
    {
        var ixy = heldSideways ? 0 : Moments.Ixy;
        var determinant = (Ix * Iy) - (ixy * ixy);
        var alongY = ((mx * Iy) - (my * ixy)) / determinant;
        var alongX = ((my * Ix) - (mx * ixy)) / determinant;
        var most = 0.0;
        var least = 0.0;
        foreach (var corner in Corners)
        {
            var stress = (alongY * corner.Y) + (alongX * corner.X);
            most = stress > most ? stress : most;
            least = stress < least ? stress : least;
        }

        return new(most, -least);
    }

    // Green's theorem: S = −∮ y²/2 dx over the outline above the centroid, where the cut itself adds nothing.
    private double FirstMomentAboveCentroid()
    {
        var sum = 0.0;
        for (var i = 0; i < Plates.Outline.Rings.Count; i++)
        {
            var ring = Plates.Outline.Points(i);
            var p = ring[ring.Length - 1];
            foreach (var q in ring)
            {
                var (from, to) = (p.Y - Moments.Centroid.Y, q.Y - Moments.Centroid.Y);
                var (a, b) = (Math.Max(0, from), Math.Max(0, to));
                var shareAbove = from * to < 0 ? (a + b) / Math.Abs(from - to) : 1;
                sum -= (q.X - p.X) * shareAbove * ((a * a) + (a * b) + (b * b)) / 6;
                p = q;
            }
        }

        return sum;
    }
}
