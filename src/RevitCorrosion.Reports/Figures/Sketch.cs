using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Reports.Figures;

/// <summary>Colours as RRGGBB.</summary>
internal static class Palette
{
    public const string Ink = "1C2733";
    public const string Muted = "5B6875";
    public const string Grid = "E1E6EB";
    public const string Sound = "2F6FB0";
    public const string Rust = "C8551B";
    public const string Alarm = "B3201F";

    public static string Fill(Category category) => category.Colour().Hex.Substring(1);

    /// <summary>Dark or white, whichever reads better on the category's colour.</summary>
    public static string InkOn(Category category) =>
        category is Category.Emergency or Category.Normative or Category.NotAssessed ? "FFFFFF" : Ink;
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>Lines, or with a fill closed rings.</summary>
internal sealed record Stroke(
    IReadOnlyList<IReadOnlyList<Point2>> Lines,
    string? Colour,
    double Width = 1,
    bool IsDashed = false,
    string? Fill = null
)
{
    /// <summary>A ring inside another is a hole, and runs the other way round.</summary>
    public bool HasHoles { get; init; }
}

/// <summary>One line of text, centred on its point's height.</summary>
internal sealed record Label(Point2 At, string Text, Anchor Anchor = Anchor.Start, string Colour = Palette.Ink)
{
    public const double Size = 12;

    /// <summary>Labels stand on one line or at least this far apart.</summary>
    public const double Height = 14;

    /// <summary>A safe guess for Arial, since no font can be measured here.</summary>
    public static double WidthOf(string text) =>
        text.Sum(sign =>
            sign is ' ' or ',' or '.' or 'i' or 'l' or 't' or 'r' or '(' or ')' ? 0.32
            : char.IsUpper(sign) || sign is 'm' or 'ж' or 'м' or 'ш' or 'щ' or 'ы' or 'ю' or 'ф' or '%' ? 0.78
            : 0.57
        ) * Size;
}

/// <summary>A figure laid out once, in pixels with y downwards, and then written as SVG or as Word shapes.</summary>
internal sealed class Sketch(bool isWide = false)
{
    private const double LineHeight = 16;

    /// <summary>It takes the page's whole width rather than half.</summary>
    public bool IsWide => isWide;

    public double Width => isWide ? 820 : 400;

    public double Height { get; set; }

    public List<Stroke> Strokes { get; } = [];

    public List<Label> Labels { get; } = [];

    public static IReadOnlyList<Point2> Circle(Point2 centre, double radius) =>
        [
            .. Enumerable
                .Range(0, 16)
                .Select(step => new Point2(
                    centre.X + (radius * Math.Cos(step * Math.PI / 8)),
                    centre.Y + (radius * Math.Sin(step * Math.PI / 8))
                )),
        ];

    public static IReadOnlyList<Point2> Box(double left, double top, double right, double bottom) =>
        [new(left, top), new(right, top), new(right, bottom), new(left, bottom)];

    /// <summary>Adds a legend under what is drawn so far. Each sample is drawn round the point that it is given.</summary>
    public void AddLegend(IEnumerable<(string Name, Func<Point2, Stroke> Sample)> entries)
    {
        const double Margin = 6,
            SampleWidth = 26;
        var x = Width;
        foreach (var (name, sample) in entries)
        {
            if (x + SampleWidth + Label.WidthOf(name) > Width)
            {
                (x, Height) = (Margin, Height + LineHeight);
            }

            Strokes.Add(sample(new(x + 10, Height - (LineHeight / 2))));
            var lines = Wrap(name, Width - Margin - SampleWidth);
            for (var line = 0; line < lines.Count; line++)
            {
                Height += line > 0 ? LineHeight : 0;
                Labels.Add(new(new(x + SampleWidth, Height - (LineHeight / 2)), lines[line]));
            }

            x += SampleWidth + Label.WidthOf(name) + 14;
        }

        Height += 4;
    }

    private static List<string> Wrap(string text, double width)
    {
        var lines = new List<string>();
        foreach (var word in text.Split(' '))
        {
            if (lines.Count > 0 && Label.WidthOf($"{lines[lines.Count - 1]} {word}") <= width)
            {
                lines[lines.Count - 1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}
