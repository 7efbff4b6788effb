using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>A slice, and the stretch of the member that it was taken from.</summary>
/// <param name="Z">Where it was taken.</param>
/// <param name="Section">What was found there.</param>
/// <param name="From">The start of the stretch.</param>
/// <param name="To">The end of the stretch.</param>
/// <param name="Weight">The length that the slice stands for.</param>
/// <param name="IsSloping">Whether the section changes gradually over the stretch.</param>
internal sealed record Station(double Z, Region Section, double From, double To, double Weight, bool IsSloping);

/// <summary>A solid that runs along Z, sliced once in every stretch between two changes. A prism takes one slice, and no hole is stepped over.</summary>
internal sealed record Slices(List<Station> Stations, double Start, double End)
{
    private const double ShortestStretch = 0.2;
    private const double ShortestTaper = 100;

    public double Length => End - Start;

    /// <summary>Null when nothing is left of the solid.</summary>
    public static Slices? Of(Solid solid, Bounds stock)
    {
        var breaks = new Breaks(stock);
        solid.Mark(breaks);
        var levels = Levels(breaks);
        List<Station> stations = [];
        for (var i = 1; i < levels.Count; i++)
        {
            var (from, to) = (levels[i - 1], levels[i]);
            var isSloping = breaks.Slopes.Exists(slope =>
                Math.Min(slope.To, to) - Math.Max(slope.From, from) > (to - from) / 4
            );
            double[] shares =
                isSloping && to - from > ShortestTaper
                    ? [ShortestStretch / (to - from), 0.5, 1 - (ShortestStretch / (to - from))]
                    : [0.5];
            foreach (var share in shares)
            {
                var z = from + (share * (to - from));
                stations.Add(new(z, solid.Slice(z), from, to, (to - from) / shares.Length, isSloping));
            }
        }

        var (first, last) = (
            stations.FindIndex(station => !station.Section.IsEmpty),
            stations.FindLastIndex(station => !station.Section.IsEmpty)
        );
        return first < 0
            ? null
            : new(
                stations.GetRange(first, last - first + 1),
                solid is Mesh
                    ? stock.Min.Z
                    : Tip(solid, stations[first], stations[first].From, first > 0 ? stations[first - 1] : null),
                solid is Mesh
                    ? stock.Max.Z
                    : Tip(
                        solid,
                        stations[last],
                        stations[last].To,
                        last + 1 < stations.Count ? stations[last + 1] : null
                    )
            );
    }

    /// <summary>The slice of median area, by length.</summary>
    public Station Typical()
    {
        var solid = Stations.FindAll(station => !station.Section.IsEmpty);
        var remaining = solid.Sum(station => station.Weight) / 2;
        return solid.Count == 1
            ? solid[0]
            : solid.OrderBy(station => station.Section.Area).First(station => (remaining -= station.Weight) <= 0);
    }

    // A round hole has dozens of levels; crowded ones are thinned, but never those that bound a longer stretch.
    private static List<double> Levels(Breaks breaks)
    {
        var (start, end) = (breaks.Stock.Min.Z, breaks.Stock.Max.Z);
        var inner = breaks.Levels.FindAll(level => level > start + ShortestStretch && level < end - ShortestStretch);
        inner.Sort();
        var spacing = inner.Count > 24 ? Math.Max(8, (end - start) / 1000) : ShortestStretch;
        List<double> levels = [start];
        for (var i = 0; i < inner.Count; i++)
        {
            var (behind, ahead) = (
                inner[i] - levels[levels.Count - 1],
                (i + 1 < inner.Count ? inner[i + 1] : end) - inner[i]
            );
            if (behind > spacing || (behind > ShortestStretch && ahead > spacing))
            {
                levels.Add(inner[i]);
            }
        }

        levels.Add(end);
        return levels;
    }

    // A slanting cut ends the solid somewhere between the outermost slice with material and the next one without.
    private static double Tip(Solid solid, Station outermost, double edge, Station? empty)
    {
        if (!outermost.IsSloping && empty is not { IsSloping: true })
        {
            return edge;
        }

        var (inside, outside) = (outermost.Z, empty?.Z ?? edge);
        if (
            empty is not { IsSloping: true }
            && !solid.Slice(edge + (Math.Sign(inside - edge) * ShortestStretch)).IsEmpty
        )
        {
            return edge;
        }

        while (Math.Abs(inside - outside) > ShortestStretch)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = solid.Slice(middle).IsEmpty ? (inside, middle) : (middle, outside);
        }

        return outside;
    }
}
