using System.Collections.Concurrent;

namespace RevitCorrosion.Core.Sections;

/// <summary>The properties of a steel section, sound or worn, from its outline. Distances run from the centroid.</summary>
internal sealed class SteelSection
{
    private static readonly ConcurrentDictionary<Profile, SteelSection> SoundSections = new();

    private SteelSection(Profile profile, Wear wear, SteelSection? sound)
    {
        (Profile, Wear, Sound) = (profile, wear, sound ?? this);
        Plates = SteelOutline.Of(profile, wear);
        Moments = Plates.Outline.Moments();
        Corners = Array.ConvertAll(Plates.Corners, point => new Point2(
            point.X - Moments.Centroid.X,
            point.Y - Moments.Centroid.Y
        ));
        foreach (var corner in Corners)
        {
            (Top, Bottom, Left, Right) = (
                Math.Max(Top, corner.Y),
                Math.Max(Bottom, -corner.Y),
                Math.Max(Left, -corner.X),
                Math.Max(Right, corner.X)
            );
        }

        static double Denoised(double shift) => Math.Abs(shift) < 1e-6 ? 0 : shift;
        Shift = new(
            Denoised(Moments.Centroid.X - Sound.Moments.Centroid.X),
            Denoised(Moments.Centroid.Y - Sound.Moments.Centroid.Y)
        );
        ShearThickness = Shape switch
        {
            Shape.Angle => Plates.Flanges[1].Thickness,
            Shape.Tube or Shape.Box => 2
                * Math.Min(Plates.Webs[0].Thickness, Plates.Webs[Plates.Webs.Length - 1].Thickness),
            _ => Plates.Webs[0].Thickness,
        };
        (TopFlange, BottomFlange) = (MeanThickness(top: true), MeanThickness(top: false));
        HalfMoment = FirstMomentAboveCentroid();
    }

    public Profile Profile { get; }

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

    /// <summary>The thickness that carries shear. A closed section counts its thinner wall twice.</summary>
    public double ShearThickness { get; }

    /// <summary>S, the first moment of the part above the centroid.</summary>
    public double HalfMoment { get; }

    public Shape Shape => Profile.Shape;

    public bool IsRolled => Profile.RootRadius > 0;

    public double Area => Moments.Area;

    public double Ix => Moments.Ix;

    public double Iy => Moments.Iy;

    public double LeastInertia =>
        ((Ix + Iy) / 2) - Math.Sqrt(((Ix - Iy) * (Ix - Iy) / 4) + (Moments.Ixy * Moments.Ixy));

    public double Height => Top + Bottom;

    public double Width => Left + Right;

    /// <summary>The web's clear height between the flanges.</summary>
    public double WebHeight => Height - TopFlange - BottomFlange;

    /// <summary>Af/Aw: one flange over the web or webs.</summary>
    public double FlangeToWeb =>
        Width * (TopFlange + BottomFlange) / (Shape == Shape.Tee ? 1 : 2) / (WebHeight * ShearThickness);

    public double LossPct => Math.Min(100, Math.Max(0, 100 * (1 - (Area / Sound.Area))));

    /// <summary>It = (k/3)·Σb·t³ with the k of SP 16 annex Д; Bredt's formula for a closed section.</summary>
    public double Torsion
    {
        get
        {
            var web = Shape is Shape.Box or Shape.Tube ? ShearThickness / 2 : ShearThickness;
            var plates =
                (WebHeight * Math.Pow(web, 3)) + (Width * (Math.Pow(TopFlange, 3) + Math.Pow(BottomFlange, 3)));
            var (across, along) = (Width - web, (Height + WebHeight) / 2);
            return Shape switch
            {
                Shape.Tube => Ix + Iy,
                Shape.Box => 4
                    * Math.Pow(across * along, 2)
                    / ((2 * along / web) + (across / TopFlange) + (across / BottomFlange)),
                Shape.I => 1.29 * plates / 3,
                Shape.Tee => 1.20 * plates / 3,
                Shape.Channel => 1.12 * plates / 3,
                _ => plates / 3,
            };
        }
    }

    public static SteelSection Of(Profile profile) =>
        SoundSections.GetOrAdd(profile, sizes => new(sizes, default, null));

    public SteelSection Worn(Wear wear) => wear.IsNone ? Sound : new(Profile, wear, Sound);

    /// <summary>The modulus at the fibre that a moment of this sign compresses.</summary>
    public double CompressedWx(double mx) => Ix / (mx >= 0 ? Top : Bottom);

    /// <inheritdoc cref="CompressedWx"/>
    public double CompressedWy(double my) => Iy / (my >= 0 ? Right : Left);

    /// <summary>The largest compressive and tensile stresses from bending, both positive. Held sideways, a section bends about its drawn axes.</summary>
    public (double Compression, double Tension) BendingStresses(double mx, double my, bool heldSideways)
    {
        var ixy = heldSideways ? 0 : Moments.Ixy;
        var determinant = (Ix * Iy) - (ixy * ixy);
        var (alongY, alongX) = (((mx * Iy) - (my * ixy)) / determinant, ((my * Ix) - (mx * ixy)) / determinant);
        double most = 0,
            least = 0;
        foreach (var corner in Corners)
        {
            var stress = (alongY * corner.Y) + (alongX * corner.X);
            (most, least) = (stress > most ? stress : most, stress < least ? stress : least);
        }

        return (most, -least);
    }

    private double MeanThickness(bool top)
    {
        var (sum, count) = (0.0, 0);
        foreach (var plate in Plates.Flanges)
        {
            (sum, count) = plate.IsTop == top ? (sum + plate.Thickness, count + 1) : (sum, count);
        }

        return count == 0 || (Shape == Shape.Angle && top) ? 0 : sum / count;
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
