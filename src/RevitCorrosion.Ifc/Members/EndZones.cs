namespace RevitCorrosion.Ifc.Members;

/// <summary>What is cut from a member near its ends belongs to its joints, which are not checked.</summary>
internal static class EndZones
{
    /// <summary>An M36 bolt's hole, with its slot; mm.</summary>
    public const double LongestBoltHole = 60;

    /// <summary>A bolted joint may reach this far along even a small section, mm.</summary>
    private const double LeastBoltZone = 400;

    /// <summary>Mitres and copes: near an end, and never widening again towards it, as the section does beyond a hole.</summary>
    public static HashSet<Station> Cuts(Slices slices, Station usual)
    {
        var zone = Zone(slices, usual, 0);
        HashSet<Station> cuts = [];
        Collect(slices.Stations.TakeWhile(station => station.To <= slices.Start + zone));
        Collect(Enumerable.Reverse(slices.Stations).TakeWhile(station => station.From >= slices.End - zone));
        return cuts;

        void Collect(IEnumerable<Station> inwards)
        {
            var widest = 0.0;
            foreach (var station in inwards)
            {
                var kept = Math.Min(station.Section.Area, usual.Section.Area);
                if (kept >= widest - (GoverningSection.Negligible * usual.Section.Area))
                {
                    cuts.Add(station);
                }

                widest = Math.Max(widest, kept);
            }
        }
    }

    /// <summary>Whether a hole is a bolt's, within a joint's reach of an end.</summary>
    public static bool IsBoltHole(Hole hole, Slices slices, Station usual)
    {
        var zone = Zone(slices, usual, LeastBoltZone);
        var isNearEnd = hole.To <= slices.Start + zone || hole.From >= slices.End - zone;
        return isNearEnd && hole.To - hole.From <= LongestBoltHole;
    }

    private static double Zone(Slices slices, Station usual, double least)
    {
        var size = usual.Section.Bounds.Size;
        return Math.Min(Math.Max(least, 1.5 * Math.Max(size.X, size.Y)), 0.35 * slices.Length);
    }
}
