using System.Text.RegularExpressions;
using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Sections;
using static RevitCorrosion.Core.Concrete.Reading.Notation;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads a concrete section as people type it: a sign or a word for its shape, its sizes, and perhaps their unit.</summary>
internal static class SectionNotation
{
    private const double ThinnestWeb = 30;
    private const double ThinnestFlange = 10;

    private static readonly Regex Sizes = Form(
        $@"(?<sign>[^0-9]*)(?:(?<size>{Number})(?<height>\(H\))?X){{0,5}}(?<size>{Number})(?<height>\(H\))?(?<unit>MM|CM|M)?\.?(?<height>\(H\))?"
    );

    private static readonly Dictionary<string, Func<double[], Profile?>> Forms = Named(
        ("|b×h=|прямоугольник|rect|rectangle", Rectangle),
        ("D|Ø|ф|⌀|∅|φ|д|D=|Ø=|ф=|⌀=|∅=|φ=|д=|круг|кругØ|кругD|circle|round", Circle),
        ("T|тавр|tee", sizes => Flanged(Shape.Tee, sizes)),
        ("⊥|┴|ledge|inverted T|ригель с полками|двухполочный|двухполочный ригель", Ledges),
        ("L|one-ledge|однополочный|однополочный ригель|ригель с полкой", sizes => Flanged(Shape.Angle, sizes)),
        ("J|⅃", LedgeOnLeft),
        ("I|двутавр", I),
        ("TR|trapezoid|трапеция|трап.", Trapezoid)
    );

    /// <summary>Null if it cannot be read, or its sizes make no concrete section.</summary>
    public static Profile? Read(string typed)
    {
        var match = Sizes.Match(Fold(typed));
        if (!match.Success || !Forms.TryGetValue(match.Groups["sign"].Value, out var form))
        {
            return null;
        }

        var scale = match.Groups["unit"].Value switch
        {
            "CM" => 10,
            "M" => 1000,
            _ => 1,
        };
        var captures = match.Groups["size"].Captures;
        var sizes = new double[captures.Count];
        for (var i = 0; i < sizes.Length; i++)
        {
            sizes[i] = scale * Value(captures[i]);
        }

        // "600(h)x400" gives the height first.
        if (sizes.Length == 2 && match.Groups["height"] is { Success: true } height && height.Index < captures[1].Index)
        {
            Array.Reverse(sizes);
        }

        return form(sizes) is { } profile && IsPlausible(profile) ? profile : null;
    }

    /// <summary>Sizes from 50 mm to 10 m, which also catches metres and centimetres typed for millimetres, and no plate as thin as steel's.</summary>
    public static bool IsPlausible(Profile profile)
    {
        if (profile is not { Height: >= 50 and <= 10_000, Width: >= 50 and <= 10_000 })
        {
            return false;
        }

        return profile.Shape switch
        {
            Shape.Tee or Shape.Angle => Holds(new(profile.Width, profile.Flange, false), profile.Height),
            Shape.I => Holds(IShape.Upper(profile), profile.Height)
                && Holds(IShape.Lower(profile), profile.Height - profile.Flange),
            Shape.Trapezoid => IsFace(profile.TopWidth) && IsFace(profile.BottomWidth),
            _ => true,
        };

        bool Holds(Flange flange, double room) =>
            profile.Web >= ThinnestWeb
            && profile.Web <= flange.Width
            && flange.Thickness >= ThinnestFlange
            && flange.Thickness < room;

        bool IsFace(double width) => width == 0 || (width >= ThinnestWeb && width <= profile.Width);
    }

    /// <summary>b, h.</summary>
    private static Profile? Rectangle(double[] sizes) =>
        sizes.Length == 2 ? new(Shape.Rectangle, sizes[1], sizes[0]) : null;

    private static Profile? Circle(double[] sizes) => sizes.Length == 1 ? new(Shape.Circle, sizes[0], sizes[0]) : null;

    /// <summary>b, h, bf, hf.</summary>
    private static Profile? Flanged(Shape shape, double[] sizes) =>
        sizes.Length == 4 ? new(shape, Height: sizes[1], Width: sizes[2], Web: sizes[0], Flange: sizes[3]) : null;

    private static Profile? Ledges(double[] sizes) =>
        Flanged(Shape.Tee, sizes) is { } tee ? tee with { FlangeAtBottom = true } : null;

    private static Profile? LedgeOnLeft(double[] sizes) =>
        Flanged(Shape.Angle, sizes) is { } beam ? beam with { LedgeOnLeft = true } : null;

    /// <summary>As a tee, and then the bottom flange's bf and hf if they differ. Steel's order, which starts with the greatest size, serves too.</summary>
    private static Profile? I(double[] sizes) =>
        sizes.Length switch
        {
            4 when sizes[0] >= sizes[1] && sizes[1] > sizes[2] => new(Shape.I, sizes[0], sizes[1], sizes[2], sizes[3]),
            6 when sizes.Min() > 0 => new(Shape.I, sizes[1], Math.Max(sizes[2], sizes[4]), sizes[0], sizes[3])
            {
                TopWidth = sizes[2],
                BottomWidth = sizes[4],
                BottomFlange = sizes[5],
            },
            _ => Flanged(Shape.I, sizes),
        };

    /// <summary>The bottom's width, h, the top's width.</summary>
    private static Profile? Trapezoid(double[] sizes) =>
        sizes.Length == 3 && sizes.Min() > 0
            ? new(Shape.Trapezoid, sizes[1], Math.Max(sizes[0], sizes[2]))
            {
                BottomWidth = sizes[0],
                TopWidth = sizes[2],
            }
            : null;

    private static Dictionary<string, Func<double[], Profile?>> Named(
        params (string Signs, Func<double[], Profile?> Form)[] forms
    ) =>
        forms
            .SelectMany(each => each.Signs.Split('|').Select(sign => (Sign: Lookalikes.Fold(sign), each.Form)))
            .ToDictionary(each => each.Sign, each => each.Form);
}
