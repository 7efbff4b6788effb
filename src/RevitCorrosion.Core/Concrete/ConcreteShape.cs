using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete;

/// <summary>A rectangle, tee or circle, in axes through the centroid of its intact concrete; mm.</summary>
internal sealed class ConcreteShape
{
    public ConcreteShape(Profile profile)
    {
        Profile = profile;
        (Height, Width, IsRound, IsTee) = (
            profile.Height,
            profile.Width,
            profile.Shape == Shape.Circle,
            profile.Shape == Shape.Tee
        );
        Web = IsTee ? profile.Web : Width;
        var overhangs = (Width - Web) * profile.Flange;
        Area = IsRound ? Math.PI * Width * Width / 4 : (Web * Height) + overhangs;
        CentroidY = (profile.FlangeAtBottom ? -1 : 1) * overhangs * (Height - profile.Flange) / 2 / Area;
    }

    public Profile Profile { get; }

    public double Height { get; }

    public double Width { get; }

    /// <summary>A tee's web, else the whole width.</summary>
    public double Web { get; }

    public bool IsRound { get; }

    public bool IsTee { get; }

    public double Area { get; }

    /// <summary>The centroid's height above the centre of the bounding box.</summary>
    public double CentroidY { get; }

    public double Top => (Height / 2) - CentroidY;

    public double Bottom => (-Height / 2) - CentroidY;

    public int PatchCount => IsTee ? 3 : 1;

    public static int Count(Faces faces, Faces among) =>
        (faces & among) switch
        {
            Faces.None => 0,
            Faces.Top or Faces.Bottom or Faces.Left or Faces.Right => 1,
            _ => 2,
        };

    /// <summary>The depth of damage that leaves nothing of the web.</summary>
    public double VanishingDepth(Faces faces) =>
        IsRound
            ? Width / Count(faces, Faces.All)
            : Math.Min(Height / Count(faces, Faces.Top | Faces.Bottom), Web / Count(faces, Faces.Left | Faces.Right));

    /// <summary>How deep a point lies under the nearest of these faces. The underside of a tee's overhang belongs to its side face.</summary>
    public double DepthOf(double x, double y, Faces faces)
    {
        if (IsRound)
        {
            return faces == Faces.None ? double.PositiveInfinity : (Width / 2) - Math.Sqrt((x * x) + (y * y));
        }

        var intoFlange =
            !IsTee ? double.NegativeInfinity
            : Profile.FlangeAtBottom ? Bottom + Profile.Flange - y
            : y - Top + Profile.Flange;
        return Math.Min(
            Math.Min(Under(Faces.Top, Top - y), Under(Faces.Bottom, y - Bottom)),
            Math.Min(Under(Faces.Left, Side(x)), Under(Faces.Right, Side(-x)))
        );

        double Side(double inward) => Math.Min((Width / 2) + inward, Math.Max((Web / 2) + inward, intoFlange));
        double Under(Faces face, double depth) => (faces & face) != 0 ? depth : double.PositiveInfinity;
    }

    /// <summary>Appends what is left after a depth is taken from the faces, and returns the new count.</summary>
    public int Inset(double depth, Faces faces, double weight, Patch[] patches, int count)
    {
        var (left, right, bottom, top) = (Cut(Faces.Left), Cut(Faces.Right), Cut(Faces.Bottom), Cut(Faces.Top));
        if (IsRound)
        {
            // Damage to one face fades round the circle to nothing opposite; more faces count as all.
            var oneFace = Count(faces, Faces.All) == 1;
            var radius = (Width / 2) - (oneFace ? depth / 2 : depth);
            var (x, y) = oneFace ? ((left - right) / 2, (bottom - top) / 2) : (0, 0);
            Append(new(x - radius, x + radius, y - radius, y + radius, weight, IsRound: true));
            return count;
        }

        var web = new Patch(left - (Web / 2), (Web / 2) - right, Bottom + bottom, Top - top, weight);
        Append(web);
        if (IsTee && !web.IsEmpty)
        {
            Append(Overhang(left) with { Left = left - (Width / 2), Right = web.Left });
            Append(Overhang(right) with { Left = web.Right, Right = (Width / 2) - right });
        }

        return count;

        double Cut(Faces face) => (faces & face) != 0 ? depth : 0;

        Patch Overhang(double side) =>
            Profile.FlangeAtBottom
                ? web with
                {
                    Top = Math.Min(web.Top, Bottom + Profile.Flange - side),
                }
                : web with
                {
                    Bottom = Math.Max(web.Bottom, Top - Profile.Flange + side),
                };

        void Append(Patch patch)
        {
            if (!patch.IsEmpty)
            {
                patches[count++] = patch;
            }
        }
    }
}
