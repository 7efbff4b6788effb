using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Sections.Names;

/// <summary>A section's name taken apart.</summary>
/// <param name="Said">What its words and signs say.</param>
/// <param name="Size">What is left, folded: "30Б1", "HEB300" or "75X6".</param>
/// <param name="Standard">The standard that it names, or nothing.</param>
internal sealed record SectionName(Said Said, string Size, string Standard)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex NamedStandard = new(
        @"(?<!\p{L})(ГОСТ|GOST|СТО|STO|ОСТ|OST|ТУ|DIN|EN|АСЧМ|ASChM)(?!\p{L})[\s_]*(Р|R|EN|АСЧМ|ASChM)?[\s_]*[0-9]*([-–._][0-9]+)*\*?|_([0-9]{4,5}_[0-9]{2,4}|20_93)$",
        AnyCase
    );

    /// <summary>A grade, a length or a class of accuracy that follows the size.</summary>
    private static readonly Regex Tail = new(
        @"(?<=[0-9].*)([\s,;/(]+([СCS]\s?[2-5][0-9][05](?![0-9xх×*])|В?Ст\.?\s?[0-9]|сталь\s|[0-9]{2}(Г2|ХСНД)|(L|длина)\s*=).*|(?<=[0-9])(?<!HE.*)-[АБВAB][12]?\s*)$",
        AnyCase
    );

    private static readonly Regex AccuracyFirst = new(@"(?<=\s)[АБВ][12]?-(?=[0-9])");

    /// <summary>The 2 that makes a pair: first in the name, or joined to the shape's sign.</summary>
    private static readonly Regex Count = new(
        @"^\s*2\s*(шт\.?)?\s*([xх×*-]\s*(?![0-9\s])|(?![xх×*\s0-9.,])|[xх×*\s]\s*(?=[0-9]+\s*[БШКПУK]))|(?<=^[\p{L}\s.:]+\s)2(?=[L∟∠\[I])",
        AnyCase
    );
    private static readonly Regex Token = new(@"\p{L}+|[0-9]+([.,][0-9]+)?|\[\s?\]|\]\s?\[|┘└|┐┌|\S");
    private static readonly Regex Number = new(
        @"^((?<whole>[0-9]{1,4}(\.[0-9]+)?|\.[0-9]+)|((?<whole>[0-9]{1,2})-)?(?<over>[1357]|9|1[135])/(?<under>2|4|8|16))$"
    );

    /// <summary>The numbers of a size such as "75X6" or "6X6X1/4"; none if it is anything else.</summary>
    public double[] Numbers
    {
        get
        {
            var parts = Array.ConvertAll(Size.Split('X'), part => Number.Match(part));
            return Array.TrueForAll(parts, part => part.Success) ? Array.ConvertAll(parts, ValueOf) : [];
        }
    }

    public static SectionName Of(string text)
    {
        var standard = NamedStandard.Match(text);
        if (standard.Success)
        {
            // What follows the standard is about the steel, unless the size has not come yet.
            var before = text.Substring(0, standard.Index);
            var after = text.Substring(standard.Index + standard.Length);
            text = Count.Replace(before, "").Any(char.IsDigit) ? $"{before} {KnownWords(after)}" : $"{before} {after}";
        }

        text = AccuracyFirst.Replace(Tail.Replace(text.TrimEnd().TrimEnd('*'), ""), "");
        var said = Count.IsMatch(text) ? Said.Pair : Said.Nothing;
        var size = "";
        var tokens = Tokens(Count.Replace(text, ""));
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            var hasDigits = size.Any(char.IsDigit);
            if (MeaningOf(tokens, i, size) is { } meaning)
            {
                said |= meaning;
            }
            else if (token == "-" && !hasDigits)
            {
                said |= i == 0 ? Said.Flat : Said.Nothing;
            }
            else if (!IsPunctuation(token, size))
            {
                // Two numbers with nothing between them are not one.
                var isApart = char.IsDigit(token[0]) && size.Length > 0 && char.IsDigit(size[size.Length - 1]);
                size += isApart ? "-" + token : token;
            }
        }

        return new(said, size.TrimEnd('-', '/'), standard.Value.Replace('_', '-').TrimStart('-'));
    }

    public bool Says(Said any) => (Said & any) != 0;

    /// <summary>After the first digit a single letter belongs to the size, as in "14С" and "HE 300 B".</summary>
    private static Said? MeaningOf(List<string> tokens, int index, string size)
    {
        var token = tokens[index];
        if (token.Length > 1 || !char.IsLetter(token[0]) || size.Length == 0)
        {
            return SectionWords.Of(token);
        }

        var leadsAWord = token == "B" && index + 1 < tokens.Count && SectionWords.Of(tokens[index + 1]) > Said.Nothing;
        return leadsAWord ? Said.Nothing : null;
    }

    private static bool IsPunctuation(string token, string size) =>
        token == "."
            ? !size.EndsWith("X", StringComparison.Ordinal)
            : "(),;:_=\"«»#".Contains(token) || (token == "/" && size == "");

    private static List<string> Tokens(string text)
    {
        var plain = Regex.Replace(text, "[Øø∅Φφ]", " ⌀ ").Replace("г/к", "гк").Replace("э/с", "эс").Replace('·', 'x');
        return [.. Token.Matches(plain).Cast<Match>().Select(token => Lookalikes.Fold(token.Value).Replace(',', '.'))];
    }

    /// <summary>Those that say how a pair is put together.</summary>
    private static string KnownWords(string text) =>
        string.Join(
            " ",
            Tokens(text).Where(token => token.Length > 2 && SectionWords.Of(token) is >= Said.Pair or Said.Box)
        );

    private static double ValueOf(Match number)
    {
        double Part(string name, double absent) =>
            number.Groups[name].Success
                ? double.Parse(number.Groups[name].Value, CultureInfo.InvariantCulture)
                : absent;
        return Part("whole", 0) + (Part("over", 0) / Part("under", 1));
    }
}
