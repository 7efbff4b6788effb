namespace RevitCorrosion.Sheets.Tables;

/// <summary>A heading that names a field.</summary>
/// <param name="Field">The field.</param>
/// <param name="UnitFactor">From the heading's unit to the field's; null if the heading gives no unit.</param>
/// <param name="IsAlias">Named by an alias, which yields to a column named by the key or the caption.</param>
internal sealed record Heading(Field Field, double? UnitFactor, bool IsAlias);

/// <summary>A heading that cannot be used but may be meant for a field.</summary>
/// <param name="Field">The likely field.</param>
/// <param name="IsClose">The heading is nearly the field's name, rather than just on its subject.</param>
internal sealed record Guess(Field Field, bool IsClose);

/// <summary>Recognises a field, and a unit, in the text of a heading.</summary>
internal static class Headings
{
    private const int LongestHeading = 120;
    private static readonly char[] Gaps = [' ', '\u00A0', '\t', '\r', '\n', ',', ';', ':', '(', ')', '[', ']', '_'];
    private static readonly Dictionary<string, (Field Field, bool IsAlias)> Names = Index();

    /// <summary>Words that may follow a field's name without changing its meaning.</summary>
    private static readonly HashSet<string> Fillers = [.. "в in δ Δ * элемента".Split(' ').Select(Lookalikes.Fold)];

    private static readonly HashSet<string> Ordinals =
    [
        .. "№|#|№ п/п|№№|N п/п|п/п|No|Nr|N°|Номер|Row|Index".Split('|').Select(Fold),
    ];

    /// <summary>Parts of words, and whole symbols, that show a column to be about damage, forces or the buckling length.</summary>
    private static readonly (Field Field, string Stems, string Symbols)[] Subjects =
    [
        (Fields.SectionLoss, "loss потер износ ослаблен", ""),
        (Fields.WallThickness, "thick толщин", "t1 t2 t3"),
        (Fields.CorrosionDepth, "corro rust damage корроз ржав поврежд поражен", "δ depth глубина"),
        (Fields.Defects, "defect crack дефект трещин", ""),
        (Fields.Mx, "moment bending момент", "Mz M1 M2 M3 Mmax Mmin MEd"),
        (Fields.Q, "shear поперечн", "Qx Qy Qz V Vx Vy Vz V2 V3 Fy Fz Qmax VEd"),
        (Fields.N, "axial force усили сила", "P F Fx Nx Nz Nmax Nmin NEd"),
        (Fields.MuX, "effective длины", "μ mu мю"),
    ];

    public static bool IsKnown(string text) => Read(text) is not null;

    public static bool IsOrdinal(string text) => Ordinals.Contains(Fold(text));

    /// <summary>A field's name, then perhaps its symbol, a unit or the number of a reading: "Moment Mx, tf·m", "tw 2".</summary>
    public static Heading? Read(string text)
    {
        // A schedule exported from Revit has the add-in's prefix before each name.
        var words = Words(text.StartsWith("RC ", StringComparison.Ordinal) ? text.Substring(3) : text);
        for (var count = words.Length; count > 0; count--)
        {
            if (
                Names.TryGetValue(Fold(string.Concat(words.Take(count))), out var name)
                || (count == 1 && IsNumberedReading(words[0], out name))
            )
            {
                var rest = words
                    .Skip(count)
                    .Where(word => !IsRedundant(word, name.Field) || IsNewtonsAfterSymbol(word, words[count - 1]))
                    .ToList();
                var unit = string.Join(
                    " ",
                    rest.Where(
                        (word, index) =>
                            !Fillers.Contains(Lookalikes.Fold(word)) || (word == "in" && index == rest.Count - 1)
                    )
                );
                var factor = unit.Length == 0 ? null : FieldText.UnitFactor(name.Field, unit);
                if (unit.Length == 0 || factor is not null)
                {
                    var isKeyWithUnit = text.Trim().Equals(name.Field.Key, StringComparison.OrdinalIgnoreCase);
                    return new(name.Field, isKeyWithUnit ? 1 : factor, name.IsAlias);
                }
            }
        }

        return null;
    }

    /// <summary>The unit with which a text such as "Forces, tf" ends, as a factor to the field's unit.</summary>
    public static double? TrailingUnit(string text, Field field)
    {
        var words = Words(text);
        return Enumerable
            .Range(0, words.Length)
            .Select(skip => FieldText.UnitFactor(field, string.Concat(words.Skip(skip))))
            .FirstOrDefault(factor => factor is not null);
    }

    public static Guess? Likely(string text)
    {
        var words = Words(text);
        var starts = Enumerable
            .Range(1, words.Length)
            .Reverse()
            .Select(count => Fold(string.Concat(words.Take(count))))
            .ToList();
        foreach (var start in starts)
        {
            var slips =
                start.Length < 4 ? 0
                : start.Length < 9 ? 1
                : start.Length < 16 ? 2
                : 3;
            var nearest = Names
                .Where(name =>
                    name.Value.Field.Group != FieldGroup.Result && Math.Abs(name.Key.Length - start.Length) <= slips
                )
                .Select(name => (name.Value.Field, Distance: Distance(start, name.Key)))
                .Where(name => name.Distance <= slips)
                .OrderBy(name => name.Distance)
                .FirstOrDefault();
            if (nearest.Field is not null && (start.Length > 2 || Column.IsCritical(nearest.Field)))
            {
                return Column.IsCritical(nearest.Field) || nearest.Distance > 0
                    ? new(nearest.Field, IsClose: start.Length > 2)
                    : BySubject(words) ?? new(nearest.Field, IsClose: false);
            }
        }

        return BySubject(words);
    }

    public static string[] Words(string text) =>
        text.Length > LongestHeading ? [] : text.Split(Gaps, StringSplitOptions.RemoveEmptyEntries);

    private static Guess? BySubject(string[] words)
    {
        var folded = words.Select(Fold).ToList();
        return Subjects
            .Where(subject =>
                subject
                    .Stems.Split(' ')
                    .Select(Fold)
                    .Any(stem => folded.Exists(word => word.StartsWith(stem, StringComparison.Ordinal)))
                || subject
                    .Symbols.Split(' ')
                    .Any(symbol => symbol.Length > 0 && Fold(symbol) == folded.FirstOrDefault())
            )
            .Select(subject => new Guess(subject.Field, IsClose: false))
            .FirstOrDefault();
    }

    private static bool IsNumberedReading(string word, out (Field Field, bool IsAlias) name) =>
        Names.TryGetValue(Fold(word.TrimEnd("0123456789".ToCharArray())), out name)
        && name.Field.Type == FieldType.NumberList;

    /// <summary>In "N, N" the second N is the unit; in "Axial force, N" it is the symbol.</summary>
    private static bool IsNewtonsAfterSymbol(string word, string before) => word == "N" && before == "N";

    private static bool IsRedundant(string word, Field field) =>
        (Names.TryGetValue(Fold(word), out var other) && other.Field == field)
        || (field.Type == FieldType.NumberList && word.TrimStart('№', '#', 't').All(char.IsDigit))
        || word is "-" or "–" or "—";

    private static string Fold(string text) =>
        string.Concat(
            Lookalikes
                .Fold(text.Replace('µ', 'μ').Replace("*", ""))
                .Where(sign => char.IsLetterOrDigit(sign) || sign is '№' or '#' or '°' or '%' or '/')
        );

    private static Dictionary<string, (Field Field, bool IsAlias)> Index()
    {
        var names = new Dictionary<string, (Field Field, bool IsAlias)>();
        var proper = Fields.All.SelectMany(field =>
            new[] { field.Key, field.Caption.In(Language.English), field.Caption.In(Language.Russian) }.Select(name =>
                (name, field, false)
            )
        );
        foreach (
            var (name, field, isAlias) in proper.Concat(
                Fields.All.SelectMany(field => field.Aliases.Select(alias => (alias, field, true)))
            )
        )
        {
            if (!names.ContainsKey(Fold(name)))
            {
                names[Fold(name)] = (field, isAlias);
            }
        }

        return names;
    }

    /// <summary>How many letters must be added, dropped, changed or swapped with a neighbour.</summary>
    private static int Distance(string typed, string name)
    {
        var cost = new int[typed.Length + 1, name.Length + 1];
        for (var i = 0; i <= typed.Length; i++)
        {
            for (var j = 0; j <= name.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (typed[i - 1] == name[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[typed.Length, name.Length];
    }
}
