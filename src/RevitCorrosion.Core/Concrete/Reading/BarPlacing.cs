using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>A level line for bars, which reaches as far to either side of its centre.</summary>
internal readonly record struct BarLine(double Centre, double Reach, double Y);

/// <param name="Web">Side bars stand above its ends.</param>
internal readonly record struct Cage(BarLine Bottom, BarLine Top, BarLine Web)
{
    public double Height => Top.Y - Bottom.Y;
}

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
    /// <param name="hasSides">Whether any may stand on the side faces.</param>
    public static void AddPerimeter(List<Bar> bars, List<double> diameters, Cage cage, bool hasSides)
    {
        List<double> bottom = [diameters[0], diameters[2]];
        List<double> top = [diameters[1], diameters[3]];
        List<double> side = [];
        for (var i = 4; i < diameters.Count; i += 2)
        {
            // An unequal pair counts as two of the thinner.
            if (hasSides && cage.Height / (side.Count + 1) >= 2 * cage.Top.Reach / (top.Count - 1))
            {
                side.Add(diameters[i + 1]);
            }
            else
            {
                bottom.Add(diameters[i + 1]);
                top.Add(diameters[i + 1]);
            }
        }

        AddRow(bars, bottom, cage.Bottom);
        AddRow(bars, top, cage.Top);
        AddSides(bars, side, cage);
    }

    /// <summary>Evenly along the line, the thickest outermost; an odd one out goes to the middle, so that the row is symmetric if it can be.</summary>
    public static void AddRow(List<Bar> bars, List<double> diameters, BarLine line)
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

        void Place(int index, double diameter)
        {
            var along = diameters.Count == 1 ? 0 : (2.0 * index / (diameters.Count - 1)) - 1;
            bars.Add(new(line.Centre + (line.Reach * along), line.Y, diameter));
        }
    }

    public static void AddSides(List<Bar> bars, List<double> diameters, Cage cage)
    {
        for (var i = 0; i < diameters.Count; i++)
        {
            var y = cage.Bottom.Y + (cage.Height * (i + 1) / (diameters.Count + 1));
            bars.Add(new(cage.Web.Centre - cage.Web.Reach, y, diameters[i]));
            bars.Add(new(cage.Web.Centre + cage.Web.Reach, y, diameters[i]));
        }
    }

    /// <summary>Moves the bars away from the faces, as a thicker cover does.</summary>
    public static void MoveInward(SectionBar[] bars, double distance, bool isRing)
    {
        for (var i = 0; i < bars.Length; i++)
        {
            var bar = bars[i];
            var radius = Math.Max(distance, Math.Sqrt((bar.X * bar.X) + (bar.Y * bar.Y)));
            bars[i] = isRing
                ? bar with
                {
                    X = bar.X * (1 - (distance / radius)),
                    Y = bar.Y * (1 - (distance / radius)),
                }
                : bar with
                {
                    X = Nearer(bar.X),
                    Y = Nearer(bar.Y),
                };
        }

        double Nearer(double place) => Math.Sign(place) * Math.Max(0, Math.Abs(place) - distance);
    }

    /// <summary>Row by row from the bottom and left to right, about the centroid.</summary>
    public static SectionBar[] InRows(List<Bar> bars, Point2 centroid)
    {
        bars.Sort((a, b) => a.Y.CompareTo(b.Y));
        var placed = new SectionBar[bars.Count];
        for (int first = 0, next = 0; first < bars.Count; first = next)
        {
            while (next < bars.Count && (next == first || bars[next].Y - bars[first].Y < RowTolerance))
            {
                // An insertion sort of the row, which is short.
                var at = next;
                for (; at > first && placed[at - 1].X > bars[next].X - centroid.X; at--)
                {
                    placed[at] = placed[at - 1];
                }

                placed[at] = new(bars[next].X - centroid.X, bars[next].Y - centroid.Y, bars[next++].Diameter);
            }
        }

        return placed;
    }
}
