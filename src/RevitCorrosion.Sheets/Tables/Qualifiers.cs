using System.Text.RegularExpressions;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>What a heading says of where its values come from.</summary>
internal enum Qualifier
{
    None,
    Measured,

    /// <summary>The worst of several readings: the least thickness or the greatest depth.</summary>
    Least,
    Greatest,
    Average,

    /// <summary>As drawn. Never a reading.</summary>
    Design,

    /// <summary>A design force, as against a characteristic one.</summary>
    Factored,

    /// <summary>What is allowed, and not what is there.</summary>
    Limit,
}

/// <summary>The words, such as "проектная" and "measured", that may stand anywhere in a heading.</summary>
internal static class Qualifiers
{
    private static readonly (Qualifier Qualifier, Regex Words)[] Known =
    [
        (
            Qualifier.Limit,
            Whole(
                @"допус[тк]\w*|предельн\w*|пред|требуем\w*|отбраков\w*|способность|allow\w*|permissible|required|limit|capacity"
            )
        ),
        (
            Qualifier.Design,
            Whole(
                @"t0|t?пр|tном|проект\w*|номин\w*|ном|исходн\w*|(перво)?начальн\w*|сортаменту|чертежу|паспорт\w*|design|as-built|nominal|original|initial"
            )
        ),
        (Qualifier.Factored, Whole(@"расч[её]тн\w*|расч|factored")),
        (Qualifier.Least, Whole(@"мин|минимальн\w*|наименьш\w*|min|minimum|least")),
        (Qualifier.Greatest, Whole(@"макс|максимальн\w*|наибольш\w*|max|maximum|greatest")),
        (Qualifier.Average, Whole(@"ср|сред|средн\w*|avg|average|mean")),
        (
            Qualifier.Measured,
            Whole(
                @"t?ф|tфакт|tост|tизм|факт\w*|замер\w*|изм|измерен\w*|остаточн\w*|ост|measure\w*|actual|residual|remaining|readings?"
            )
        ),
    ];

    private static readonly Regex LimitState = Whole(@"сост\w*|states?");
    private static readonly Regex Links = Whole(@"по|элементов|металла|результат\w*|значени\w*|as|of");

    /// <summary>The strongest of the words' qualifiers: "минимально допустимая" is a limit.</summary>
    public static Qualifier Of(IEnumerable<string> words)
    {
        // Forces at a limit state are no limit.
        var namesLimitState = words.Any(LimitState.IsMatch);
        return words.Select(OfWord).Where(each => each != Qualifier.Limit || !namesLimitState).DefaultIfEmpty().Max();
    }

    public static bool SaysAllowed(string heading) =>
        Regex.IsMatch(heading, "допус|allow|permiss", RegexOptions.IgnoreCase);

    public static IEnumerable<string> Without(IEnumerable<string> words) =>
        words.Where(word => OfWord(word) == Qualifier.None && !Links.IsMatch(word));

    /// <summary>Whether the field is still itself under this qualifier. "N max" is only one of a member's forces.</summary>
    public static bool Suits(this Qualifier qualifier, Field field) =>
        qualifier switch
        {
            Qualifier.Least => FieldText.IsRemainder(field),
            Qualifier.Greatest => FieldText.IsLoss(field),
            Qualifier.Average => FieldText.IsRemainder(field) || FieldText.IsLoss(field),
            Qualifier.Factored => field.Group == FieldGroup.Forces,
            Qualifier.Limit => field.IsDamageReading || field.Group == FieldGroup.Forces,
            _ => true,
        };

    private static Qualifier OfWord(string word) => Array.Find(Known, each => each.Words.IsMatch(word)).Qualifier;

    private static Regex Whole(string words) =>
        new($@"^({words})\.?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
