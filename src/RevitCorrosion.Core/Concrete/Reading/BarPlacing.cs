using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Places bars that are given only by their diameters, the thickest first, in the axes of the profile.</summary>
internal static class BarPlacing
{
    /// <summary>Bars whose heights differ by less than this, in mm, are one row.</summary>
    private const double RowTolerance = 5;

    /// <summary>Evenly, with the top of the circle between two bars and each diameter spread round it.</summary>
    public static void AddRing(List<Bar> bars, List<double> diameters, double radius)
    {
        var mixed = diameters
            .GroupBy(size => size)
            .SelectMany(same => same.Select((size, i) => (Size: size, Turn: (i + 0.5) / same.Count())))
            .OrderBy(bar => bar.Turn)
            .Select(bar => bar.Size)
            .ToList();
        for (var i = 0; i < mixed.Count; i++)
        {
            var angle = 2 * Math.PI * (i + 0.5) / mixed.Count;
            bars.Add(new(radius * Math.Sin(angle), radius * Math.Cos(angle), mixed[i]));
        }
    }

    /// <summary>The four thickest in the corners; each further pair goes to the two opposite faces with the wider spacing.</summary>
    public static void AddPerimeter(List<Bar> bars, List<double> diameters, double reach, double low, double high)
    {
        List<double> bottom = [diameters[0], diameters[2]];
        List<double> top = [diameters[1], diameters[3]];
        List<double> side = [];
        for (var i = 4; i < diameters.Count; i += 2)
        {
            // An unequal pair counts as two of the thinner.
            if ((high - low) / (side.Count + 1) >= 2 * reach / (top.Count - 1))
            {
                side.Add(diameters[i + 1]);
            }
            else
            {
                bottom.Add(diameters[i + 1]);
                top.Add(diameters[i + 1]);
            }
        }

        AddRow(bars, bottom, reach, low);
        AddRow(bars, top, reach, high);
        AddSides(bars, side, reach, low, high);
    }

    /// <summary>Evenly across the web, the thickest outermost; an odd one out goes to the middle, so that the row is symmetric if it can be.</summary>
    public static void AddRow(List<Bar> bars, List<double> diameters, double reach, double y)
    {
        var left = 0;
        var right = diameters.Count - 1;
        var unpaired = new List<double>();
        for (var i = 0; i < diameters.Count; i++)
        {
            if (i + 1 < diameters.Count && diameters[i + 1] == diameters[i])
            {
                Place(left++, diameters[i]);
                Place(right--, diameters[i++]);
            }
            else
            {
                unpaired.Add(diameters[i]);
            }
        }

        unpaired.ForEach(diameter => Place(left++, diameter));

        void Place(int index, double diameter) =>
            bars.Add(new(diameters.Count == 1 ? 0 : reach * ((2.0 * index / (diameters.Count - 1)) - 1), y, diameter));
    }

    public static void AddSides(List<Bar> bars, List<double> diameters, double reach, double low, double high)
    {
        for (var i = 0; i < diameters.Count; i++)
        {
            var y = low + ((high - low) * (i + 1) / (diameters.Count + 1));
            bars.Add(new(-reach, y, diameters[i]));
            bars.Add(new(reach, y, diameters[i]));
        }
    }

    /// <summary>Row by row from the bottom and left to right, about the centroid.</summary>
    public static SectionBar[] InRows(List<Bar> bars, double centroid)
    {
        bars.Sort((a, b) => a.Y.CompareTo(b.Y));
        var placed = new SectionBar[bars.Count];
        for (int first = 0, next = 0; first < bars.Count; first = next)
        {
            while (next < bars.Count && (next == first || bars[next].Y - bars[first].Y < RowTolerance))
            {
                // An insertion sort of the row, which is short.
                var at = next;
                for (; at > first && placed[at - 1].X > bars[next].X; at--)
                {
                    placed[at] = placed[at - 1];
                }

                placed[at] = new(bars[next].X, bars[next].Y - centroid, bars[next++].Diameter);
            }
        }

        return placed;
    }
}
