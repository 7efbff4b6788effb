using System.Text.RegularExpressions;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>A section's sizes as a family without a declared section gives them in its parameters, mm.</summary>
internal sealed record SectionSizes(
    double? Height,
    double? Width,
    double? Diameter,
    double? Web,
    double? Flange,
    double? Wall
)
{
    // The shared parameters of the Russian ADSK templates.
    private static readonly Guid AdskWidth = new("8f2e4f93-9472-4941-a65d-0ac468fd6a5d");
    private static readonly Guid AdskHeight = new("da753fe3-ecfa-465b-9a2c-02f55d0c2ff1");
    private static readonly Guid AdskDiameter = new("9b679ab7-ea2e-49ce-90ab-0549d5aa36ff");

    // "Двутавр" contains "тавр", and a "rectangular hollow section" is no rectangle, so the order matters.
    private static readonly (Shape Shape, Regex Words)[] ShapeWords =
    [
        (Shape.I, Words(@"двутавр|wide.?flange|universal (beam|column)|\b[IH][- ](beam|shape|section|profile)")),
        (Shape.Channel, Words("швеллер|channel")),
        (Shape.Angle, Words(@"угол(ок|ки)|\bangle|\bL[- ](shape|beam)|\bГ-образ")),
        (Shape.Tee, Words(@"тавр|\btee\b|\bT[- ](shape|beam)|\bТ-образ")),
        (Shape.Box, Words(@"труб|короб|пустот|hollow|\bbox|pipe|tube|\b[RSC]HS\b|\bHSS")),
    ];

    private static readonly Regex Uneven = Words(
        @"двухветв|joist|castellated|cellular|перфор|taper|перемен|двускат|полк(ой|ами)|ledge"
    );

    private static readonly Regex Doubled = Words(@"double|\b2L|двойн|спарен");
    private static readonly Regex Built = Words("составн");

    /// <summary>A whole truss in one family, and not a family for a truss's chords or diagonals.</summary>
    private static readonly Regex WholeTruss = Words(
        @"^(?!.*(пояс|раскос|стойк|элемент|chord|web|diagonal|member)).*(ферм|truss)"
    );

    public bool IsComplete => Diameter is not null || (Height is not null && Width is not null);

    public static SectionSizes Of(Element element)
    {
        double? Named(params string[] names) =>
            names.Select(name => element.LookupParameter(name).PositiveMm()).FirstOrDefault(size => size is not null);
        double? Known(BuiltInParameter builtIn, Guid shared) =>
            element.get_Parameter(builtIn).PositiveMm() ?? element.get_Parameter(shared).PositiveMm();
        var flangeWidth = Named("bf");
        return new(
            Known(BuiltInParameter.STRUCTURAL_SECTION_COMMON_HEIGHT, AdskHeight)
                ?? Named("h", "Height", "Depth", "Высота")
                ?? (flangeWidth is null ? null : Named("d")),
            Known(BuiltInParameter.STRUCTURAL_SECTION_COMMON_WIDTH, AdskWidth)
                ?? Named("b", "Width", "Ширина")
                ?? flangeWidth,
            Known(BuiltInParameter.STRUCTURAL_SECTION_COMMON_DIAMETER, AdskDiameter)
                ?? Named("Diameter", "Диаметр")
                ?? (flangeWidth is null ? Named("d") : null),
            Named("tw", "s", "Web Thickness", "ADSK_Размер_Толщина стенки", "Толщина стенки"),
            Named("tf", "hf", "Flange Thickness", "ADSK_Размер_Толщина полки", "Толщина полки"),
            Named("t", "Wall Thickness", "ADSK_Размер_Толщина", "Толщина")
        );
    }

    /// <summary>Whether the family's name says that the member is more than one prism of a plain section.</summary>
    public static bool IsCompound(string familyName, bool isPair, bool isPlateGirder) =>
        Uneven.IsMatch(familyName)
        || WholeTruss.IsMatch(familyName)
        || (!isPair && Doubled.IsMatch(familyName))
        || (!isPair && !isPlateGirder && Built.IsMatch(familyName));

    /// <summary>The profile, where the sizes and the family's name leave no doubt of the shape. Bare b and h of steel never do.</summary>
    public Profile? ToProfile(string familyName, bool isConcrete)
    {
        var shape = ShapeWords
            .Where(each => each.Words.IsMatch(familyName))
            .Select(each => (Shape?)each.Shape)
            .FirstOrDefault();
        var (web, flange) = (Web ?? Wall, Flange ?? Wall ?? (shape is Shape.Box or Shape.Angle ? Web : null));
        if (isConcrete)
        {
            return shape is not null || (web ?? flange) is not null
                ? null
                : (Height, Width, Diameter) switch
                {
                    ({ } h, { } b, null) => new(Shape.Rectangle, h, b),
                    (null, null, { } d) => new(Shape.Circle, d, d),
                    (null, { } b, null) when Words("round|кругл").IsMatch(familyName) => new(Shape.Circle, b, b),
                    (null, { } b, null) when Words("square|квадрат").IsMatch(familyName) => new(Shape.Rectangle, b, b),
                    _ => null,
                };
        }

        return (shape, Height, Width, Diameter, web, flange) switch
        {
            ({ } known, { } h, { } b, _, { } tw, { } tf) => new(known, h, b, tw, tf),
            (Shape.Box, null, null, { } d, { } wall, _) => new(Shape.Tube, d, d, wall, wall),
            _ => null,
        };
    }

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
