using System.Text.RegularExpressions;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Reads the rows of a header downwards, into one heading for each column.</summary>
internal sealed class ColumnHeadings
{
    /// <summary>"Замер 2" or "t3" names no field by itself.</summary>
    private static readonly Regex FurtherReading = new(
        @"^(((замер|изм(ерение)?|точка|reading|point|[tт])\.?\s*[№#]?\s*\d\d?|\d\d?(-?й)?\s*замер)|мин(имум)?\.?|min(imum)?\.?)([\s,(\[]+(?<unit>\p{L}+)[)\]]?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly Regex NoUnit = new(
        @"^(text|unitless|yes/no|б/р|шт\.?|units?:?|ед\.? ?изм\.?:?|единицы( измерения)?:?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly IReadOnlyList<RawRow> rows;
    private readonly bool endsInUnits;

    public ColumnHeadings(IReadOnlyList<RawRow> rows)
    {
        this.rows = rows;
        endsInUnits = rows.Count > 1 && IsUnitsRow(rows[rows.Count - 1]);
        for (var column = 0; column < rows.Max(row => row.Cells.Count); column++)
        {
            var own = rows.Select(row => row[column].Shown.Trim()).Where(text => !IsBlank(text)).Distinct().ToList();
            List<string> parts = own.Count > 0 ? [.. GroupsOver(column), .. own] : [];
            Texts.Add(string.Join(" ", own));
            Known.Add(Resolve(parts, column) ?? Continued(column, isGrouped: parts.Count > own.Count));
        }
    }

    public List<string> Texts { get; } = [];

    public List<Heading?> Known { get; } = [];

    /// <summary>Nothing but units and what stands for no unit. N, M and tf may be symbols, and prove nothing.</summary>
    public static bool IsUnitsRow(RawRow row)
    {
        var filled = row
            .Cells.Where(cell => !cell.IsEmpty)
            .Select(cell => cell.Shown.Trim())
            .Where(text => !IsBlank(text));
        return filled.All(Headings.IsUnit) && filled.Any(text => text is not ("N" or "M" or "М" or "T" or "tf"));
    }

    private static bool IsBlank(string text) => FieldText.IsEmpty(text) || NoUnit.IsMatch(text);

    /// <summary>"Толщина, мм" over "стенки" reads as "Толщина стенки, мм".</summary>
    private static Heading? UnitLast(List<string> parts) =>
        parts is [var upper, _, ..] && upper.IndexOfAny([',', '(', '[']) is > 0 and var unit
            ? Headings.Read($"{upper.Substring(0, unit)} {string.Join(" ", parts.Skip(1))} {upper.Substring(unit)}")
            : null;

    /// <summary>A group's name may give the unit, and may say that its columns are design or allowed values.</summary>
    private static Heading? UnderGroups(Heading heading, List<string> groups)
    {
        var qualifier = Qualifiers.Of(groups.SelectMany(Headings.Words));
        if (qualifier > heading.Qualifier && qualifier.Suits(heading.Field))
        {
            heading = heading with { Qualifier = qualifier };
        }

        if (heading.UnitFactor is not null || groups.Count == 0)
        {
            return heading;
        }

        if (!StatedUnits.IsForce(heading.Field))
        {
            var factors = groups.Select(group => Headings.TrailingUnit(group, heading.Field));
            return heading with { UnitFactor = factors.LastOrDefault(factor => factor is not null) };
        }

        var stated = new StatedUnits(groups, areAboutForces: true);
        var trailing = Headings.TrailingUnit(groups[groups.Count - 1], heading.Field);
        var isInDoubt = trailing is null && stated.DoubtFor(heading.Field) is not null;
        return isInDoubt ? null : heading with { UnitFactor = trailing ?? stated.FactorFor(heading.Field) };
    }

    /// <summary>The names that stand over the column's own words. A text file has lost its merges, so each is only over the first of its columns.</summary>
    private List<string> GroupsOver(int column)
    {
        List<string> groups = [];
        var hasMerges = rows[0].Cells.Exists(cell => cell.Kind == CellKind.Spanned);
        for (var level = 0; !hasMerges && level + 1 < rows.Count && rows[level][column].Kind == CellKind.Empty; level++)
        {
            var names = rows[level];
            var under = rows.Skip(level + 1).ToList();
            bool IsSubdivided(int at) => under.Exists(row => !row[at].IsEmpty);
            var first = Enumerable.Range(0, column).LastOrDefault(left => !names[left].IsEmpty || !IsSubdivided(left));
            var isCutOff = rows.Take(level)
                .Any(row => Enumerable.Range(first + 1, column - first).Any(at => !row[at].IsEmpty));
            if (!names[first].IsEmpty && IsSubdivided(first) && !isCutOff)
            {
                groups.Add(names[first].Shown);
            }
        }

        return groups;
    }

    /// <summary>Tries all the parts together, then without the groups above. The "м" under "Отметка" is no moment.</summary>
    private Heading? Resolve(List<string> parts, int column)
    {
        var endsInUnit =
            parts.Count > 1
            && ((endsInUnits && !IsBlank(rows[rows.Count - 1][column].Shown)) || parts[parts.Count - 1] is "м" or "m");
        for (var skip = 0; skip < parts.Count - (endsInUnit ? 1 : 0); skip++)
        {
            var lower = parts.Skip(skip).ToList();
            if ((Headings.Read(string.Join(" ", lower)) ?? UnitLast(lower)) is { } heading)
            {
                return UnderGroups(heading, [.. parts.Take(skip)]);
            }
        }

        return null;
    }

    /// <summary>Further readings of the size or the depth to the left: numbered, or under a merged heading that was saved as text.</summary>
    private Heading? Continued(int column, bool isGrouped)
    {
        if (column == 0 || Known[column - 1] is not { } left || isGrouped)
        {
            return null;
        }

        var isReading = FieldText.IsRemainder(left.Field) || FieldText.IsLoss(left.Field);
        if (Texts[column].Length == 0)
        {
            return isReading && !left.IsNoReading ? left : null;
        }

        var reading = FurtherReading.Match(Texts[column]);
        if (!reading.Success || !isReading)
        {
            return null;
        }

        var unit = reading.Groups["unit"];
        var factor = unit.Success ? FieldText.UnitFactor(left.Field, unit.Value) : left.UnitFactor;
        return unit.Success && factor is null
            ? null
            : left with
            {
                Qualifier = Qualifier.Measured,
                UnitFactor = factor,
            };
    }
}
