using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>A stretch of a member over which its slices lack part of the usual section.</summary>
internal sealed record Hole(List<Station> Stations)
{
    /// <summary>Up to this share of the depth in length, a hole only takes away area. A longer one also bends what is left around it.</summary>
    private const double SmallShareOfDepth = 0.25;

    public double From => Stations[0].From;

    public double To => Stations[Stations.Count - 1].To;

    public Station Least => Stations.OrderBy(station => station.Section.Area).First();

    /// <summary>Groups weakened slices that follow one another.</summary>
    public static List<Hole> Among(List<Station> weakened)
    {
        List<Hole> holes = [];
        foreach (var station in weakened)
        {
            if (holes.Count == 0 || station.From > holes[holes.Count - 1].To + Breaks.Tolerance)
            {
                holes.Add(new([]));
            }

            holes[holes.Count - 1].Stations.Add(station);
        }

        return holes;
    }

    /// <summary>The middle of what is missing, in the member's axes.</summary>
    public Vector Centre(Station usual) =>
        usual.Section.Without(Least.Section).Bounds.Centre with
        {
            Z = (From + To) / 2,
        };

    /// <summary>
    /// A lower bound to the share of any capacity that is left; null for a large opening. The whole loss is charged to the
    /// third of the section that works hardest: a flange in bending, or the web in shear.
    /// </summary>
    public double? ShareLeft(Station usual)
    {
        var size = usual.Section.Bounds.Size;
        var isSmall = To - From <= Math.Max(EndZones.LongestBoltHole, SmallShareOfDepth * Math.Max(size.X, size.Y));
        var lost = 1 - (Least.Section.Within(usual.Section).Area / usual.Section.Area);
        return isSmall && lost < 0.25 ? 1 - (3 * lost) : null;
    }
}
