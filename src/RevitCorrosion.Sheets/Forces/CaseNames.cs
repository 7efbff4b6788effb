using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>What the name of a case says of its kind, where the table has no column for that.</summary>
internal static class CaseNames
{
    private static readonly Regex Service = Pattern(
        @"(?<!\p{L})(SLS|ELS|GZG|SGU|serv(ice\w*|icio)?|ASD|норм(атив\w*)?|2\s*ГПС|II\s*ГПС)(?!\p{L})"
    );
    private static readonly Regex Ultimate = Pattern(
        @"(?<!\p{L})(ULS|ALS|ELU|GZT|SGN|LRFD|РСУ|РСН|расч[её]т\w*)(?!\p{L})"
    );
    private static readonly Regex Combined = Pattern(
        @"comb|сочет|комб|\((C|К|CB\w*)\)|LCB|^(U?D(Con|Stl|Cmp)\p{L}?|CO)\s*[0-9]|[0-9][.,][0-9]+\s*[*x×·]?\s*\(?\p{L}|[\p{L})]\s*\+\s*[+-]?[\p{L}0-9]"
    );

    /// <summary>"N max" is no envelope: it names the combination in which N is greatest.</summary>
    private static readonly Regex Bound = Pattern(
        @"((?<!(^|[^\p{L}])[NMМQV][xyz]?)[\s_]+(max|min|макс|мин)\.?|\s*\((max|min|all)\)|(?<=[ULSE]{3})\s*[+-])$"
    );
    private static readonly Regex Envelope = Pattern(@"(?<!\p{L})(env(elope|olvente)?|огиб\w*)(?!\p{L})");
    private static readonly Regex Mode = Pattern(@"(?<!\p{L})(modal|mode|форма)(?!\p{L})");
    private static readonly Regex Single = Pattern(
        @"(?<!\p{L})(dead|live|self\s*weight|snow|wind|load\s*case|[DLS]L|SDL|SW|LC)(?!\p{L})|\((ST|RS)\)"
    );

    /// <summary>Robot marks a combination so, and no other program does.</summary>
    public static Regex OfRobot { get; } = Pattern(@"^[0-9]+\s*\([CК]\)$");

    /// <summary>The name without the Max or Min that ends it in an envelope.</summary>
    public static string WithoutBound(string name) => Bound.Replace(name, "");

    /// <summary>For a name that may be of anything.</summary>
    public static CombinationKind KindOf(string name)
    {
        if (Mode.IsMatch(name))
        {
            return CombinationKind.Mode;
        }

        if (Ultimate.IsMatch(name) || Combined.IsMatch(name) || Service.IsMatch(name) || Envelope.IsMatch(name))
        {
            return OfCombination(name);
        }

        return Single.IsMatch(name) ? CombinationKind.LoadCase : CombinationKind.Unknown;
    }

    /// <summary>For a name that is known to be a combination's.</summary>
    public static CombinationKind OfCombination(string name)
    {
        if (Service.IsMatch(name) && !(Ultimate.Match(name) is { Success: true, Value: not ("РСУ" or "РСН") }))
        {
            return CombinationKind.Service;
        }

        return Bound.IsMatch(name) || Envelope.IsMatch(name) ? CombinationKind.Envelope : CombinationKind.Design;
    }

    private static Regex Pattern(string pattern) =>
        new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
