using System.Text.RegularExpressions;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>What the headings of a plain table of forces say beyond naming their fields.</summary>
internal static class ForceHeadings
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Bound = new(
        @"^(?<symbol>N|[MМ][xyху]?|Q)[\s_,]*(min|мин|(?<greatest>max|макс))\.?(?<unit>([\s,(\[].*)?)$",
        Options | RegexOptions.Singleline
    );
    private static readonly Regex Element = new("^(№ ?|номер )?(элем|element$)", Options);
    private static readonly Regex LoadCase = new(@"^(загружение|load\s*case)$", Options);

    /// <summary>
    /// "Nmin, кН" as the heading of its force, in a table of forces that has the other extreme too. The greatest moment or
    /// shear serves alone, while either extreme of N may be the compression.
    /// </summary>
    public static Heading? BoundIn(Header header, string text)
    {
        if (BoundOf(text) is not { } bound || header.Known.Any(heading => heading?.Field.IsDamageReading == true))
        {
            return null;
        }

        var columns = header
            .Texts.Where((other, at) => (BoundOf(other) ?? header.Known[at])?.Field == bound.Field)
            .Count();
        return columns > 1 || (bound.Field != Fields.N && Bound.Match(text).Groups["greatest"].Success) ? bound : null;
    }

    public static bool NamesElements(Column column) => column.Field == Fields.Mark && Element.IsMatch(column.Heading);

    public static bool NamesLoadCases(Column column) =>
        column.Field == Fields.Combination && LoadCase.IsMatch(column.Heading);

    /// <summary>A plane frame's only moment is called My and acts in the plane of its Q. Beside M1, M2 is an end's moment.</summary>
    public static bool MayBeStrong(string text, Header header)
    {
        bool Has(Field field) =>
            header.Known.Any(heading => heading?.Field == field)
            || header.Texts.Any(other => BoundOf(other)?.Field == field);
        static string Symbol(string heading) =>
            heading.Contains('_') ? "" : Headings.Fold(Headings.Words(heading).FirstOrDefault() ?? "");
        return Symbol(text) switch
        {
            "MY" => Has(Fields.Q) && !Has(Fields.Mx),
            "M2" => !Has(Fields.Mx) || header.Texts.Any(other => Symbol(other) == "M1"),
            _ => false,
        };
    }

    public static Text WhichAxis(string heading) =>
        Text.Of(
            $"“{heading}” may bend about either axis here, and was not read. Call it Mx if it is about the strong axis, or my_knm if about the weak one.",
            $"Момент «{heading}» здесь может действовать в любой плоскости и не прочитан. Назовите его Mx, если это плоскость большей жёсткости, или my_knm, если меньшей."
        );

    private static Heading? BoundOf(string text) =>
        Bound.Match(text) is { Success: true } bound
            ? Headings.Read(bound.Groups["symbol"].Value + bound.Groups["unit"].Value)
            : null;
}
