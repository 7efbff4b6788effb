using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Sections;

/// <summary>Where a plate lies in its profile, so that a cut-out or a hole can be placed in it.</summary>
/// <param name="Root">Where it starts along its width: x of a flange, y of an upright plate.</param>
/// <param name="Tip">Where it ends.</param>
/// <param name="Near">One side of the band that holds its thickness.</param>
/// <param name="Far">The other side.</param>
/// <param name="HasFreeEdge">Whether nothing holds it at its tip.</param>
/// <param name="Room">The widest cut that it can take.</param>
internal readonly record struct Strip(
    PlatePlace Place,
    double Root,
    double Tip,
    double Near,
    double Far,
    bool HasFreeEdge,
    double Room
)
{
    /// <summary>Keeps a window's side off the outline's own edge, mm.</summary>
    private const double Clear = 0.01;

    public static IEnumerable<Strip> OfOpen(Profile profile, Outstands outstands)
    {
        var half = profile.Height / 2;
        var webAxis = (outstands & Outstands.Left) == 0 ? (profile.Web - profile.Width) / 2 : 0;
        Strip Flange(int side, int end)
        {
            var width = profile.WidthAt(end > 0);
            var depth = profile.FlangeAt(end > 0) + (profile.FlangeSlope * width / 2);
            var place = end > 0 ? PlatePlace.Top : PlatePlace.Bottom;
            var root = webAxis + (side * profile.Web / 2);
            return new(place, root, side * width / 2, end * (half - depth), end * (half + Clear), true, width);
        }

        if (outstands.HasFlag(Outstands.BottomRight))
        {
            yield return Flange(side: 1, end: -1);
        }

        if (outstands.HasFlag(Outstands.BottomLeft))
        {
            yield return Flange(side: -1, end: -1);
        }

        if (outstands.HasFlag(Outstands.TopRight))
        {
            yield return Flange(side: 1, end: 1);
        }

        if (outstands.HasFlag(Outstands.TopLeft))
        {
            yield return Flange(side: -1, end: 1);
        }

        var hasTop = (outstands & Outstands.Top) != 0;
        var hasBottom = (outstands & Outstands.Bottom) != 0;
        var top = half - (hasTop ? profile.Flange : 0);
        var bottom = (hasBottom ? profile.FlangeAt(top: false) : 0) - half;
        var reach = (profile.Web / 2) + profile.RootRadius + Clear;
        yield return new(
            PlatePlace.Upright,
            Root: hasBottom ? bottom : top,
            Tip: hasBottom ? top : bottom,
            webAxis - reach,
            webAxis + reach,
            HasFreeEdge: hasTop != hasBottom,
            Room: top - bottom
        );
    }

    /// <param name="web">How deep the band of an upright wall is.</param>
    /// <param name="flange">The same for a level one.</param>
    public static Strip[] OfClosed(Profile profile, double web, double flange)
    {
        var x = profile.Width / 2;
        var y = profile.Height / 2;
        return
        [
            new(PlatePlace.Bottom, -x, x, flange - y, -y - 1, false, profile.Width),
            new(PlatePlace.Top, -x, x, y - flange, y + 1, false, profile.Width),
            new(PlatePlace.Upright, -y, y, x - web, x + 1, false, profile.Height),
            new(PlatePlace.Upright, -y, y, web - x, -x - 1, false, profile.Height),
        ];
    }

    /// <summary>A cut-out starts at the free edge, where there is one. A hole lies in the middle.</summary>
    public Window Cut(double width, bool isHole)
    {
        var outwards = Math.Sign(Tip - Root);
        var isAtEdge = HasFreeEdge && (!isHole || width > Math.Abs(Tip - Root));
        var from = isAtEdge ? Tip - (outwards * width) : (Root + Tip - width) / 2;
        var to = isAtEdge ? Tip + outwards : from + width;
        return Place == PlatePlace.Upright ? Window.Between(Near, Far, from, to) : Window.Between(from, to, Near, Far);
    }
}
