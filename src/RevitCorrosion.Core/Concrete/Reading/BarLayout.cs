using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Places a member's longitudinal bars, from the survey if it types any and else from the model.</summary>
internal static class BarLayout
{
    /// <summary>Bars whose heights differ by less than this, in mm, are one row.</summary>
    private const double RowTolerance = 5;

    private const double DensestSteel = 0.2;

    /// <summary>The sound bars, row by row from the bottom and left to right; none if the reinforcement is unknown.</summary>
    public static SectionBar[] Read(Spot spot, ConcreteShape shape)
    {
        var bars = new List<Bar>();
        var field = Array.Find(
            [Fields.Bars, Fields.BarsBottom, Fields.BarsTop, Fields.BarsSide, Fields.BarsAt],
            spot.Row.Has
        );
        if (field is not null)
        {
            AddTyped(spot, shape, bars);
        }
        else if (spot.Member.Reinforcement is { } modelled)
        {
            bars.AddRange(modelled.Bars.Where(bar => bar.Diameter > 0));
        }

        var placed = InRows(bars, shape.CentroidY);
        var area = 0.0;
        foreach (var bar in placed)
        {
            area += bar.SoundArea;
            if (!(shape.DepthOf(bar.X, bar.Y, Faces.All) > 0))
            {
                throw new CannotAssessException(
                    new(
                        "A bar lies outside the section. Check the section, the bars and their distances from the faces.",
                        "Стержень оказался вне сечения. Проверьте сечение, стержни и их привязку."
                    ),
                    spot.Row.Has(Fields.BarsAt) ? Fields.BarsAt : field
                );
            }
        }

        return area <= DensestSteel * shape.Area
            ? placed
            : throw new CannotAssessException(
                Text.Of(
                    $"The bars would take {100 * area / shape.Area:0} % of the section. Check their count and diameter.",
                    $"Стержни заняли бы {100 * area / shape.Area:0} % сечения. Проверьте их число и диаметр."
                ),
                field
            );
    }

    private static void AddTyped(Spot spot, ConcreteShape shape, List<Bar> bars)
    {
        var row = spot.Row;
        var (perimeter, bottom, top, side) = (
            Diameters(row, Fields.Bars),
            Diameters(row, Fields.BarsBottom),
            Diameters(row, Fields.BarsTop),
            Diameters(row, Fields.BarsSide)
        );
        var inRows = bottom.Count + top.Count + side.Count;
        if (perimeter.Count + inRows > 0)
        {
            var offset = row.Number(Fields.BarOffset) ?? AssumedOffset(spot, shape);
            var topOffset = row.Number(Fields.TopBarOffset) ?? offset;
            var (low, high) = (offset - (shape.Height / 2), (shape.Height / 2) - topOffset);
            if (
                (perimeter.Count > 0 && 2 * offset >= shape.Web)
                || (perimeter.Count + top.Count + side.Count > 0 && low >= high)
                || 2 * offset > 1.2 * shape.Height
            )
            {
                throw new CannotAssessException(
                    new(
                        "The bars lie too far from the faces for this section. Check a_mm and a_top_mm.",
                        "Привязка стержней слишком велика для этого сечения. Проверьте a_mm и a_top_mm."
                    ),
                    topOffset > offset ? Fields.TopBarOffset : Fields.BarOffset
                );
            }

            if (shape.IsRound)
            {
                AddRing(bars, perimeter, (shape.Width / 2) - offset, inRows == 0);
            }
            else
            {
                AddPerimeter(bars, perimeter, (shape.Web / 2) - offset, low, high);

                // A large offset is that of several rows' centroid, and says nothing of the side cover.
                var reach = (shape.Web / 2) - Math.Min(offset, shape.Web / 3);
                AddRow(bars, bottom, reach, low);
                AddRow(bars, top, reach, high);
                AddSides(bars, side, reach, low, high);
            }
        }

        if (perimeter.Count > 0 && inRows > 0)
        {
            spot.Found.Assumptions.Add(
                new(
                    "The top, bottom and side bars are taken in addition to those round the perimeter.",
                    "Верхние, нижние и боковые стержни приняты в дополнение к стержням по периметру."
                )
            );
        }

        if (row.Words(Fields.BarsAt) is { } typed)
        {
            bars.AddRange(
                (Notation.PlacedBars(typed) ?? throw Unreadable(typed, Fields.BarsAt)).Select(bar =>
                    bar with
                    {
                        X = bar.X - (shape.Width / 2),
                        Y = bar.Y - (shape.Height / 2),
                    }
                )
            );
        }
    }

    public static CannotAssessException Unreadable(string typed, Field field) =>
        new(
            Text.Of(
                $"“{typed}” cannot be read as {field.Key}. {field.Help}",
                $"Не удалось прочитать «{typed}» в поле {field.Key}. {field.Help}"
            ),
            field
        );

    private static List<double> Diameters(SurveyRow row, Field field) =>
        row.Words(field) is { } typed ? Notation.Bars(typed) ?? throw Unreadable(typed, field) : [];

    private static double AssumedOffset(Spot spot, ConcreteShape shape)
    {
        var offset = Math.Round(Math.Min(Math.Max(50, shape.Height / 10), Math.Min(shape.Web, shape.Height) / 3));
        spot.Found.Assumptions.Add(
            Text.Of(
                $"The bars' centres are taken {offset} mm from the faces (a_mm).",
                $"Расстояние от граней до центров стержней принято {offset} мм (a_mm)."
            )
        );
        return offset;
    }

    /// <summary>Evenly, with the top of the circle between two bars and each diameter spread round it.</summary>
    private static void AddRing(List<Bar> bars, List<double> diameters, double radius, bool isAlone)
    {
        if (!isAlone || diameters.Count < 3)
        {
            throw new CannotAssessException(
                new(
                    "A round section takes three or more bars round its perimeter (bars), or bars by position (bars_at).",
                    "Для круглого сечения укажите не менее трёх стержней по периметру (bars) или стержни по координатам (bars_at)."
                ),
                Fields.Bars
            );
        }

        var mixed =
            diameters[0] == diameters[diameters.Count - 1]
                ? diameters
                :
                [
                    .. diameters
                        .GroupBy(size => size)
                        .SelectMany(same => same.Select((size, i) => (Size: size, Turn: (i + 0.5) / same.Count())))
                        .OrderBy(bar => bar.Turn)
                        .Select(bar => bar.Size),
                ];
        for (var i = 0; i < mixed.Count; i++)
        {
            var angle = 2 * Math.PI * (i + 0.5) / mixed.Count;
            bars.Add(new(radius * Math.Sin(angle), radius * Math.Cos(angle), mixed[i]));
        }
    }

    /// <summary>The four thickest in the corners; each further pair goes to the two opposite faces with the wider spacing.</summary>
    private static void AddPerimeter(List<Bar> bars, List<double> diameters, double reach, double low, double high)
    {
        if (diameters.Count == 0)
        {
            return;
        }

        if (diameters.Count < 4 || diameters.Count % 2 == 1)
        {
            throw new CannotAssessException(
                new(
                    "Bars round a perimeter come in an even number, four or more. Enter others as bars_bottom and bars_top.",
                    "Число стержней по периметру должно быть чётным и не меньше четырёх. Иначе заполните bars_bottom и bars_top."
                ),
                Fields.Bars
            );
        }

        List<double> bottom = [diameters[0], diameters[2]],
            top = [diameters[1], diameters[3]],
            side = [];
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
    private static void AddRow(List<Bar> bars, List<double> diameters, double reach, double y)
    {
        var (left, right) = (0, diameters.Count - 1);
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

    private static void AddSides(List<Bar> bars, List<double> diameters, double reach, double low, double high)
    {
        for (var i = 0; i < diameters.Count; i++)
        {
            var y = low + ((high - low) * (i + 1) / (diameters.Count + 1));
            bars.Add(new(-reach, y, diameters[i]));
            bars.Add(new(reach, y, diameters[i]));
        }
    }

    private static SectionBar[] InRows(List<Bar> bars, double centroid)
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
