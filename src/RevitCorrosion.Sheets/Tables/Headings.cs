namespace RevitCorrosion.Sheets.Tables;

/// <summary>A heading that names a field.</summary>
/// <param name="Field">The field.</param>
/// <param name="UnitFactor">From the heading's unit to the field's; null if the heading gives no unit.</param>
/// <param name="IsAlias">Named by an alias, which yields to a column named by the key or the caption.</param>
internal sealed record Heading(Field Field, double? UnitFactor, bool IsAlias)
{
    public Qualifier Qualifier { get; init; }

    /// <summary>A design size or an allowed value, which says nothing of the member's state.</summary>
    public bool IsNoReading => Qualifier == Qualifier.Limit || (Qualifier == Qualifier.Design && Field.IsDamageReading);

    public bool IsMeasured => Qualifier is Qualifier.Measured or Qualifier.Least or Qualifier.Greatest;
}

/// <summary>Recognises a field, and a unit, in the text of a heading.</summary>
internal static class Headings
{
    private const int LongestHeading = 120;
    private static readonly char[] Gaps = [' ', '\u00A0', '\t', '\r', '\n', ',', ';', ':', '(', ')', '[', ']', '_'];

    /// <summary>What is left of a usual heading without its qualifier, and the field's name for it.</summary>
    private static readonly (string Remnant, string Name)[] Remnants =
    [
        ("толщины", "толщина"),
        ("стенка толщина", "толщина стенки"),
        ("полка толщина", "толщина полки"),
        ("стенка", "толщина стенки"),
        ("полка", "толщина полки"),
        ("глубины", "глубина"),
        ("диаметр арматуры", "остаточный диаметр"),
        ("диаметр стержней", "остаточный диаметр"),
        ("диаметр хомутов", "остаточный диаметр хомутов"),
        ("bar diameter", "measured bar diameter"),
        ("stirrup diameter", "measured stirrup diameter"),
        ("wall thickness", "thickness"),
    ];

    /// <summary>Words that may follow a field's name without changing its meaning.</summary>
    private static readonly HashSet<string> Fillers = [.. "в in δ Δ * элемента".Split(' ').Select(Lookalikes.Fold)];

    /// <summary>Every field's key, captions and aliases, folded.</summary>
    public static Dictionary<string, (Field Field, bool IsAlias)> Names { get; } = Index();

    public static bool IsKnown(string text) => Read(text) is not null;

    /// <summary>A field's name with perhaps its symbol, a qualifier, a unit or the number of a reading: "Moment Mx, tf·m", "tw 2".</summary>
    public static Heading? Read(string text)
    {
        var words = Words(IsFromRevit(text) ? text.Substring(3) : text);
        if (ReadName(words) is { } exact)
        {
            var isKeyWithUnit = text.Trim().Equals(exact.Field.Key, StringComparison.OrdinalIgnoreCase);
            var isMeasured = isKeyWithUnit || Qualifiers.Of(words) == Qualifier.Measured;
            return exact with
            {
                UnitFactor = isKeyWithUnit ? 1 : exact.UnitFactor,
                Qualifier = isMeasured ? Qualifier.Measured : Qualifier.None,
            };
        }

        var qualifier = Qualifiers.Of(words);
        var rest = string.Join(" ", Qualifiers.Without(words));
        foreach (var (remnant, name) in qualifier == Qualifier.None ? [] : Remnants)
        {
            if (rest.StartsWith(remnant, StringComparison.OrdinalIgnoreCase))
            {
                rest = name + rest.Substring(remnant.Length);
            }
        }

        // Without "средняя", "Средняя, м" would be the moment M.
        var isOnlyUnit = rest.Any(char.IsLower) && IsUnit(rest) && rest != "tf";
        return !isOnlyUnit && ReadName(Words(rest)) is { } heading && qualifier.Suits(heading.Field)
            ? heading with
            {
                Qualifier = qualifier,
            }
            : null;
    }

    /// <summary>A schedule exported from Revit has the add-in's prefix before each name.</summary>
    public static bool IsFromRevit(string text) => text.StartsWith("RC ", StringComparison.Ordinal);

    public static bool IsUnit(string text) =>
        Array.Exists(
            [Fields.Length, Fields.N, Fields.Mx, Fields.LineLoad, Fields.Ry, Fields.SectionLoss, Fields.Temperature],
            field => FieldText.UnitFactor(field, string.Concat(Words(text))) is not null
        );

    /// <summary>The unit with which a text such as "Forces, tf" ends, as a factor to the field's unit.</summary>
    public static double? TrailingUnit(string text, Field field)
    {
        var words = Words(text);
        return Enumerable
            .Range(0, words.Length)
            .Select(skip => FieldText.UnitFactor(field, string.Concat(words.Skip(skip))))
            .FirstOrDefault(factor => factor is not null);
    }

    public static string[] Words(string text) => text.Length > LongestHeading ? [] : AllWords(text);

    public static string[] AllWords(string text) => text.Split(Gaps, StringSplitOptions.RemoveEmptyEntries);

    private static Heading? ReadName(string[] words)
    {
        for (var count = words.Length; count > 0; count--)
        {
            var isName =
                Names.TryGetValue(Fold(string.Concat(words.Take(count))), out var name)
                || (count == 1 && IsNumberedReading(words[0], out name));
            if (!isName)
            {
                continue;
            }

            var unit = UnitAfter(words, count, name.Field);
            var factor = unit.Length == 0 ? null : FieldText.UnitFactor(name.Field, unit);
            if (unit.Length == 0 || factor is not null)
            {
                return new(name.Field, factor, name.IsAlias);
            }
        }

        return null;
    }

    /// <summary>What follows the name, less the words that only repeat it. A last "in" is inches.</summary>
    private static string UnitAfter(string[] words, int nameLength, Field field)
    {
        var rest = words
            .Skip(nameLength)
            .Where(word => !IsRedundant(word, field) || IsNewtonsAfterSymbol(word, words[nameLength - 1]))
            .ToList();
        var endsInInches = rest is [.., "in"];
        var unit = rest.Where(word => !Fillers.Contains(Lookalikes.Fold(word))).Distinct();
        return string.Join(" ", endsInInches ? unit.Append("in") : unit);
    }

    private static bool IsNumberedReading(string word, out (Field Field, bool IsAlias) name) =>
        Names.TryGetValue(Fold(word.TrimEnd("0123456789".ToCharArray())), out name)
        && name.Field.Type == FieldType.NumberList;

    /// <summary>In "N, N" the second N is the unit; in "Axial force, N" it is the symbol.</summary>
    private static bool IsNewtonsAfterSymbol(string word, string before) => word == "N" && before == "N";

    private static bool IsRedundant(string word, Field field) =>
        (Names.TryGetValue(Fold(word), out var other) && other.Field == field)
        || (
            (field.Type == FieldType.NumberList || FieldText.IsLoss(field))
            && word != "t0"
            && word.TrimStart('№', '#', 't').All(char.IsDigit)
        )
        || word is "-" or "–" or "—";

    public static string Fold(string text) =>
        string.Concat(
            Lookalikes
                .Fold(text.Replace('µ', 'μ').Replace("*", ""))
                .Where(sign => char.IsLetterOrDigit(sign) || sign is '№' or '#' or '°' or '%' or '/')
        );

    private static Dictionary<string, (Field Field, bool IsAlias)> Index()
    {
        var names = new Dictionary<string, (Field Field, bool IsAlias)>();
        var proper =
            from field in Fields.All
            from name in new[] { field.Key, field.Caption.In(Language.English), field.Caption.In(Language.Russian) }
            select (Name: name, Field: field, IsAlias: false);
        var aliases = Fields.All.SelectMany(field => field.Aliases.Select(alias => (alias, field, true)));
        foreach (var (name, field, isAlias) in proper.Concat(aliases))
        {
            if (!names.ContainsKey(Fold(name)))
            {
                names[Fold(name)] = (field, isAlias);
            }
        }

        return names;
    }
}
