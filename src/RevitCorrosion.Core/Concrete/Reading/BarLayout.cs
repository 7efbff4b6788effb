using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads a member's longitudinal bars, as typed, else as modelled, else by the survey's default.</summary>
internal static class BarLayout
{
    private const double DensestSteel = 0.2;
    private const double NearestCentre = 10;

    /// <summary>A cover meter reads no closer than this, mm.</summary>
    private const double CoverTolerance = 2;

    public static readonly Field[] BarFields =
    [
        Fields.Bars,
        Fields.BarsBottom,
        Fields.BarsTop,
        Fields.BarsSide,
        Fields.BarsAt,
    ];

    /// <summary>The sound bars, row by row from the bottom and left to right; none if the reinforcement is unknown.</summary>
    public static SectionBar[] Read(Spot spot, ConcreteShape shape)
    {
        var bars = new List<Bar>();
        var row = Strongest(spot);
        var field = Array.Find(BarFields, row.Has);
        if (field is not null)
        {
            AddByFace(spot, row, shape, bars);
            AddByPosition(row, shape, bars);
        }
        else if (spot.Member.Reinforcement is { } modelled)
        {
            bars.AddRange(modelled.Bars.Where(bar => bar.Diameter > 0));
        }

        var placed = BarPlacing.InRows(bars, new(shape.CentroidX, shape.CentroidY));
        HonourCover(spot, shape, placed);
        var area = 0.0;
        foreach (var bar in placed)
        {
            area += bar.SoundArea;

            // A bar that sticks out this near the face tells of centimetres typed for millimetres.
            if (!(shape.DepthOf(bar.X, bar.Y, FaceShares.All) >= Math.Min(NearestCentre, bar.Diameter / 2)))
            {
                throw new CannotAssessException(BarOutside(), row.Has(Fields.BarsAt) ? Fields.BarsAt : field);
            }
        }

        var share = area / shape.Area;
        return share <= DensestSteel ? placed : throw new CannotAssessException(TooDense(100 * share), field);
    }

    public static bool IsOffsetAssumed(Spot spot) =>
        !spot.Row.Has(Fields.BarOffset)
        && !spot.Row.Has(Fields.BarsAt)
        && !spot.Row.Has(Fields.Cover)
        && !IsModelled(spot);

    public static CannotAssessException Unreadable(string typed, Field field) =>
        new(
            Text.Of(
                $"“{typed}” cannot be read as {field.Key}. {field.Help}",
                $"Не удалось прочитать «{typed}» в поле {field.Key}. {field.Help}"
            ),
            field
        );

    /// <summary>The row without the default bars that stronger evidence replaces, since the bar fields add up.</summary>
    public static SurveyRow Strongest(Spot spot)
    {
        var row = spot.Row;
        var byDefault = Array.FindAll(BarFields, field => spot.OriginOf(field) == Origin.Default);
        var outranked = Outranked(spot, byDefault);
        foreach (var field in outranked)
        {
            spot.Outrank(field);
        }

        return outranked.Length == 0 ? row : row.Only(field => !outranked.Contains(field));
    }

    private static Field[] Outranked(Spot spot, Field[] byDefault)
    {
        if (IsModelled(spot))
        {
            return [.. byDefault, Fields.BarOffset, Fields.TopBarOffset];
        }

        if (byDefault.Length == 0 || IsOwn(spot, Fields.Bars) || IsOwn(spot, Fields.BarsAt))
        {
            return byDefault;
        }

        // A default row of bars fills a face that is left empty; one round the perimeter is for columns.
        var hasOwnRows = IsOwn(spot, Fields.BarsBottom) || IsOwn(spot, Fields.BarsTop);
        var isInRows =
            hasOwnRows
            || !spot.Row.Has(Fields.Bars)
            || (spot.Kind == MemberKind.Beam && spot.Row.Has(Fields.BarsBottom));
        return Array.FindAll(byDefault, field => isInRows ? field == Fields.Bars : field != Fields.Bars);
    }

    private static bool IsOwn(Spot spot, Field field) => spot.OriginOf(field) > Origin.Default;

    public static bool IsModelled(Spot spot) =>
        spot.Member.Reinforcement is { Bars.Count: > 0 } && !Array.Exists(BarFields, field => IsOwn(spot, field));

    private static void AddByFace(Spot spot, SurveyRow row, ConcreteShape shape, List<Bar> bars)
    {
        var perimeter = Diameters(row, Fields.Bars);
        var bottom = Diameters(row, Fields.BarsBottom);
        var top = Diameters(row, Fields.BarsTop);
        var side = Diameters(row, Fields.BarsSide);
        var inRows = bottom.Count + top.Count + side.Count;
        if (perimeter.Count + inRows == 0)
        {
            return;
        }

        var offset = row.Number(Fields.BarOffset) ?? AssumedOffset(spot, shape, [.. perimeter, .. bottom, .. top]);
        var topOffset = row.Number(Fields.TopBarOffset) ?? offset;
        var low = offset - (shape.Height / 2);
        var high = (shape.Height / 2) - topOffset;
        var bottomRow = shape.RowAt(-1, offset);
        var topRow = shape.RowAt(1, topOffset);
        var web = new BarRow(shape.WebCentre, shape.Web);
        var sidesCross = perimeter.Count > 0 && 2 * offset >= Math.Min(bottomRow.Width, topRow.Width);
        var rowsCross = perimeter.Count + top.Count + side.Count > 0 && low >= high;
        if (sidesCross || rowsCross || offset > 0.6 * shape.Height)
        {
            throw new CannotAssessException(TooFarIn(), topOffset > offset ? Fields.TopBarOffset : Fields.BarOffset);
        }

        if (shape.HoldsBarsInRing)
        {
            Require(inRows == 0 && perimeter.Count >= 3, RingNeedsThree);
            BarPlacing.AddRing(bars, perimeter, (shape.Width / 2) - offset);
            return;
        }

        if (perimeter.Count > 0)
        {
            Require(perimeter.Count >= 4 && perimeter.Count % 2 == 0, PerimeterIsEven);
            BarPlacing.AddPerimeter(bars, perimeter, Within(widthShare: 0.5), hasSides: !shape.HoldsBarsInFlanges);
        }

        // A large offset is that of several rows' centroid, and says nothing of the side cover.
        var cage = Within(widthShare: 1.0 / 3);
        BarPlacing.AddRow(bars, bottom, cage.Bottom);
        BarPlacing.AddRow(bars, top, cage.Top);
        BarPlacing.AddSides(bars, side, cage);
        if (perimeter.Count > 0 && inRows > 0)
        {
            spot.Found.Assumptions.Add(RowsAreAdded());
        }

        // The bars keep their offset from the sides, up to this share of the width.
        Cage Within(double widthShare)
        {
            return new(Line(bottomRow, low), Line(topRow, high), Line(web, 0));

            BarLine Line(BarRow across, double y) =>
                new(across.Centre, (across.Width / 2) - Math.Min(offset, widthShare * across.Width), y);
        }
    }

    /// <summary>A cover that was measured thicker than it is drawn shortens the bars' lever arm. A thinner one earns nothing.</summary>
    private static void HonourCover(Spot spot, ConcreteShape shape, SectionBar[] bars)
    {
        if (!spot.Row.Has(Fields.Cover) || bars.Length == 0)
        {
            return;
        }

        var excess = spot.Row.Numbers(Fields.Cover).Average() - BarExposure.LeastCover(shape, bars);
        if (excess > CoverTolerance)
        {
            BarPlacing.MoveInward(bars, excess, shape.HoldsBarsInRing);
            spot.Found.Notes.Add(MovedInward(excess));
        }
    }

    private static void AddByPosition(SurveyRow row, ConcreteShape shape, List<Bar> bars)
    {
        if (row.Words(Fields.BarsAt) is { } typed)
        {
            var fromCorner = Notation.PlacedBars(typed) ?? throw Unreadable(typed, Fields.BarsAt);
            bars.AddRange(
                fromCorner.Select(bar => new Bar(bar.X - (shape.Width / 2), bar.Y - (shape.Height / 2), bar.Diameter))
            );
        }
    }

    private static List<double> Diameters(SurveyRow row, Field field) =>
        row.Words(field) is { } typed ? Notation.Bars(typed) ?? throw Unreadable(typed, field) : [];

    private static double AssumedOffset(Spot spot, ConcreteShape shape, double[] diameters)
    {
        var usual = Math.Max(50, shape.Height / 10);
        var narrowest = Math.Min(shape.HoldsBarsInFlanges ? 1.5 * shape.Web : shape.Web, shape.Height);
        var offset = spot.Row.Has(Fields.Cover)
            ? spot.Row.Numbers(Fields.Cover).Average() + (diameters.DefaultIfEmpty().Max() / 2)
            : Math.Round(Math.Min(usual, narrowest / 3));
        spot.Found.Assumptions.Add(OffsetTaken(offset));
        return offset;
    }

    private static void Require(bool holds, Func<Text> otherwise)
    {
        if (!holds)
        {
            throw new CannotAssessException(otherwise(), Fields.Bars);
        }
    }

    private static Text BarOutside() =>
        new(
            "A bar lies outside the section. Check the section, the bars and their distances from the faces.",
            "Стержень оказался вне сечения. Проверьте сечение, стержни и их привязку."
        );

    private static Text TooDense(double share) =>
        Text.Of(
            $"The bars would take {share:0} % of the section. Check their count and diameter.",
            $"Стержни заняли бы {share:0} % сечения. Проверьте их число и диаметр."
        );

    private static Text TooFarIn() =>
        new(
            "The bars lie too far from the faces for this section. Check a_mm and a_top_mm.",
            "Привязка стержней слишком велика для этого сечения. Проверьте a_mm и a_top_mm."
        );

    private static Text RingNeedsThree() =>
        new(
            "A round section takes three or more bars round its perimeter (bars), or bars by position (bars_at).",
            "Для круглого сечения укажите не менее трёх стержней по периметру (bars) или стержни по координатам (bars_at)."
        );

    private static Text PerimeterIsEven() =>
        new(
            "Bars round a perimeter come in an even number, four or more. Enter others as bars_bottom and bars_top.",
            "Число стержней по периметру должно быть чётным и не меньше четырёх. Иначе заполните bars_bottom и bars_top."
        );

    private static Text RowsAreAdded() =>
        new(
            "The top, bottom and side bars are taken in addition to those round the perimeter.",
            "Верхние, нижние и боковые стержни приняты в дополнение к стержням по периметру."
        );

    private static Text MovedInward(double excess) =>
        Text.Of(
            $"The measured cover is {excess:0} mm more than the bars' places give, so they are moved in by that much.",
            $"Измеренный защитный слой на {excess:0} мм больше, чем по привязке стержней, поэтому они смещены внутрь на эту величину."
        );

    private static Text OffsetTaken(double offset) =>
        Text.Of(
            $"The bars' centres are taken {offset} mm from the faces (a_mm).",
            $"Расстояние от граней до центров стержней принято {offset} мм (a_mm)."
        );
}
