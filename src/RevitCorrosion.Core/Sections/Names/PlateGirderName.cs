using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Sections.Names;

/// <summary>Reads an I-section that is named by its plates: "-320x14 + -740x8 + -220x12", or "стенка 740x8, полки 320x14".</summary>
internal static class PlateGirderName
{
    private const string Size = "[0-9]{1,4}(?:[.,][0-9](?![0-9]))?";

    /// <summary>Sizes that are closer than this are no plate's width and thickness.</summary>
    private const double LeastAspect = 3;

    private static readonly Regex Listed = new(
        $@"(?<before>[^0-9]*)(?<twice>2\s*(?:[-–—−(]|[xх×*](?=\s*[-–—−(]?\s*{Size}\s*[xх×*])|(?=\p{{L}}{{2}}))[^0-9]*)?(?<a>{Size})\s*[xх×*]\s*(?<b>{Size})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Null if the name is not of this form, or does not tell which plate is the web.</summary>
    public static Profile? Read(string name)
    {
        var plates = new List<NamedPlate>();
        var end = 0;
        for (var match = Listed.Match(name); match.Success && match.Index == end; match = match.NextMatch())
        {
            end += match.Length;
            var plate = NamedPlate.Of(match);
            if (plate is null || plate.Aspect < LeastAspect)
            {
                return null;
            }

            plates.AddRange(Enumerable.Repeat(plate, plate.IsTwice ? 2 : 1));
        }

        if (plates.Count != 3 || name.Substring(end).Any(char.IsDigit) || WebOf(plates) is not (>= 0 and var index))
        {
            return null;
        }

        var web = plates[index];
        plates.RemoveAt(index);
        if (plates[0].IsBottom)
        {
            plates.Reverse();
        }

        var (top, bottom) = (plates[0], plates[1]);
        var height = web.Width + top.Thickness + bottom.Thickness;
        return Of([height, top.Width, web.Thickness, top.Thickness, bottom.Width, bottom.Thickness]);
    }

    /// <param name="sizes">Height, the top flange's width, the web, the top flange, and the bottom flange's width and thickness.</param>
    public static Profile Of(double[] sizes) =>
        new(Shape.I, sizes[0], Math.Max(sizes[1], sizes[4]), sizes[2], sizes[3])
        {
            TopWidth = sizes[1] < sizes[4] ? sizes[1] : 0,
            BottomWidth = sizes[4] < sizes[1] ? sizes[4] : 0,
            BottomFlange = sizes[5] == sizes[3] ? 0 : sizes[5],
        };

    /// <summary>The plate that is called so, or the one that is unlike the other two, or the slenderest.</summary>
    private static int WebOf(List<NamedPlate> plates)
    {
        if (plates.FindIndex(plate => plate.IsWeb) is >= 0 and var named)
        {
            return named;
        }

        bool IsAlone(NamedPlate plate) =>
            plates.Count(other => other.Width == plate.Width && other.Thickness == plate.Thickness) == 1;
        return plates.Count(IsAlone) == 1
            ? plates.FindIndex(IsAlone)
            : plates.FindIndex(plate => plate.Aspect == plates.Max(other => other.Aspect));
    }

    private sealed record NamedPlate(double Width, double Thickness, bool IsWeb, bool IsTwice, bool IsBottom)
    {
        private static readonly Regex OwnWords = new(
            @"стенк\w*|\bст\b|web|полк\w*|пояс\w*|flanges?|верх\w*|ниж\w*|top|bottom|\bи\b|and"
        );

        public double Aspect => Width / Thickness;

        /// <summary>Null where the words before it are those of another shape.</summary>
        public static NamedPlate? Of(Match match)
        {
            double Number(string name) =>
                double.Parse(match.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            var words = (
                match.Groups["before"].Value + match.Groups["twice"].Value.TrimStart('2', ' ', 'x', 'х', '×', '*')
            ).ToLowerInvariant();
            bool Has(string pattern) => Regex.IsMatch(words, pattern);
            var rest = SectionName.Of(OwnWords.Replace(words, " ").Replace('+', ' '));
            if (rest.Size != "" || rest.Says(~(Said.I | Said.Flat)))
            {
                return null;
            }

            return new(
                Math.Max(Number("a"), Number("b")),
                Math.Min(Number("a"), Number("b")),
                IsWeb: Has(@"стенк|\bст\b|web"),
                IsTwice: match.Groups["twice"].Success || Has(@"полки|пояса|flanges"),
                IsBottom: Has("ниж|bottom")
            );
        }
    }
}
