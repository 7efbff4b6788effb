using System.Globalization;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>A column that is not read.</summary>
/// <param name="Index">Its place.</param>
/// <param name="Warning">Given once, if the column has anything in it.</param>
/// <param name="Endangers">The field of damage or forces that it probably holds. A row with a value here is then faulty.</param>
internal sealed record UnusedColumn(int Index, Problem Warning, Field? Endangers = null)
{
    /// <summary>Words in it are likely a description of damage that another column measures.</summary>
    public bool OnlyNumbersEndanger { get; init; }

    public bool IsEndangering(string shown) =>
        Endangers is not null
        && !FieldText.IsEmpty(shown)
        && (
            OnlyNumbersEndanger
                ? char.IsDigit(shown.Trim()[0]) && shown.Any(IsNonZeroDigit)
                : shown.Any(sign => char.IsLetter(sign) || sign is '#' or '=' || IsNonZeroDigit(sign))
        );

    private static bool IsNonZeroDigit(char sign) => sign is >= '1' and <= '9';
}

/// <summary>Decides what each column under a header is for.</summary>
internal sealed class Layout
{
    private readonly Header header;
    private readonly RowSource source;

    /// <param name="header">The table's header.</param>
    /// <param name="titles">The rows above it.</param>
    /// <param name="firstRows">The first few rows below it.</param>
    /// <param name="habits">How the sheet writes numbers and dates.</param>
    /// <param name="sheet">The file and the sheet.</param>
    public Layout(
        Header header,
        IReadOnlyList<RawRow> titles,
        IReadOnlyList<RawRow> firstRows,
        TypingHabits habits,
        RowSource sheet
    )
    {
        (this.header, source) = (header, sheet with { Row = header.Rows[0].Number });
        for (var index = 0; index < header.Texts.Count; index++)
        {
            if (header.Known[index] is not { } heading)
            {
                AddUnknown(index);
            }
            else if (heading.Field.Group != FieldGroup.Result)
            {
                if (
                    (
                        Outranked(index, heading)
                        ?? RowNumbers(index, heading, firstRows)
                        ?? UnitInTitle(index, heading, titles)
                        ?? OtherAxes(index, heading)
                    ) is
                    { } unused
                )
                {
                    Unused.Add(unused);
                    continue;
                }

                Columns.Add(
                    new(index, heading.Field, habits with { UnitFactor = heading.UnitFactor ?? 1 })
                    {
                        IsRepeat = Columns.Exists(column => column.Field == heading.Field),
                    }
                );
            }
        }
    }

    public List<Column> Columns { get; } = [];

    public List<UnusedColumn> Unused { get; } = [];

    /// <summary>A column's letters, as a spreadsheet shows them.</summary>
    public static string Letters(int index) =>
        (index < 26 ? "" : Letters((index / 26) - 1)) + (char)('A' + (index % 26));

    public UnusedColumn Headless(int index) =>
        new(
            index,
            new(
                Severity.Warning,
                "unknown-column",
                new("The column has no heading and was not read.", "У столбца нет заголовка, он не прочитан."),
                source,
                Letters(index)
            )
        );

    private void AddUnknown(int index)
    {
        var text = header.Texts[index];
        if (text.Length == 0)
        {
            Unused.Add(Headless(index));
        }
        else if (Headings.IsOrdinal(text))
        {
            return;
        }
        else if (IsMz(text))
        {
            Unused.Add(AxesDiffer(index, Fields.My));
        }
        else if (Headings.Likely(text) is { } guess)
        {
            var (field, name) = (guess.Field, SurveyTemplate.Heading(guess.Field));
            var isGiven = header.Known.Any(other => other?.Field == field);
            var message = Text.Of(
                $"The heading “{text}” is not known and the column was not read. Is it “{name}” ({field.Key})? If so, rename it; if not, remove it.",
                $"Заголовок «{text}» не распознан, столбец не прочитан. Возможно, это «{name}» ({field.Key})? Если да, переименуйте его, если нет — удалите."
            );
            Unused.Add(
                Warn(
                    index,
                    "similar-heading",
                    message,
                    Column.IsCritical(field) && (guess.IsClose || !isGiven) ? field : null
                ) with
                {
                    OnlyNumbersEndanger =
                        !guess.IsClose
                        && field.IsDamageReading
                        && header.Known.Any(other => other?.Field.IsDamageReading == true),
                }
            );
        }
        else
        {
            Unused.Add(
                Warn(
                    index,
                    "unknown-column",
                    Text.Of(
                        $"“{text}” is not a survey field; the column was not read.",
                        $"«{text}» не является полем обследования; столбец не прочитан."
                    )
                )
            );
        }
    }

    /// <summary>Beside "Mark", a column "Element" is something else.</summary>
    private UnusedColumn? Outranked(int index, Heading heading) =>
        heading.IsAlias
        && !Column.IsCritical(heading.Field)
        && heading.Field != Fields.Note
        && header.Known.Any(other => other is { IsAlias: false } && other.Field == heading.Field)
            ? Warn(
                index,
                "repeated-column",
                Text.Of(
                    $"Another column gives “{heading.Field.Caption}”, so “{header.Texts[index]}” was not read.",
                    $"Поле «{heading.Field.Caption}» задано другим столбцом, поэтому «{header.Texts[index]}» не прочитан."
                )
            )
            : null;

    /// <summary>A first column "N" that counts 1, 2, 3 stands for №. Taken as a force, it would confirm every member by calculation.</summary>
    private UnusedColumn? RowNumbers(int index, Heading heading, IReadOnlyList<RawRow> firstRows) =>
        heading is { UnitFactor: null }
        && heading.Field == Fields.N
        && header.Known.Take(index).All(other => other is null)
        && firstRows
            .Take(2)
            .Select((row, at) => row[index].Shown.Trim() == (at + 1).ToString(CultureInfo.InvariantCulture))
            .All(counts => counts)
            ? Warn(
                index,
                "row-numbers",
                new(
                    "The column N counts the rows and was not read. If it is the axial force, head it “N, kN”.",
                    "Столбец N нумерует строки и не прочитан. Если это продольная сила, назовите его «N, кН»."
                )
            )
            : null;

    /// <summary>Analysis programs state "units of force: t" above the table.</summary>
    private UnusedColumn? UnitInTitle(int index, Heading heading, IReadOnlyList<RawRow> titles)
    {
        if (heading.UnitFactor is not null || heading.Field.Unit is not (Unit.Kilonewton or Unit.KilonewtonMetre))
        {
            return null;
        }

        var words = titles.SelectMany(row => row.Cells).SelectMany(cell => Headings.Words(cell.Shown)).ToList();
        var unit = words
            .Where(
                (word, at) =>
                    (at == 0 || !char.IsDigit(words[at - 1].Last()))
                    && !word.EndsWith(".", StringComparison.Ordinal)
                    && word.Any(char.IsLower)
            )
            .FirstOrDefault(word =>
                (FieldText.UnitFactor(heading.Field, word) ?? FieldText.UnitFactor(Fields.N, word)) is not (null or 1)
            );
        return unit is null
            ? null
            : Warn(
                index,
                "unit-in-title",
                Text.Of(
                    $"The title mentions the unit “{unit}”, but the heading “{header.Texts[index]}” has none. Add the column's unit to its heading.",
                    $"Над таблицей указана единица «{unit}», а в заголовке «{header.Texts[index]}» единицы нет. Допишите единицу в заголовок столбца."
                ),
                heading.Field
            );
    }

    /// <summary>Where a table has Mz, its x runs along the member: Mx is torsion and My is usually the strong axis.</summary>
    private UnusedColumn? OtherAxes(int index, Heading heading) =>
        (heading.Field == Fields.Mx || heading.Field == Fields.My) && header.Texts.Any(IsMz)
            ? AxesDiffer(index, heading.Field)
            : null;

    private static bool IsMz(string text) => Headings.Words(text).Any(word => Lookalikes.Fold(word) == "MZ");

    private UnusedColumn AxesDiffer(int index, Field field) =>
        Warn(
            index,
            "other-axes",
            Text.Of(
                $"The table has Mz, so “{header.Texts[index]}” is in the analysis program's axes. Head the moment about the strong axis Mx and the one about the weak axis My, and remove the torsion.",
                $"В таблице есть Mz, значит «{header.Texts[index]}» задан в осях расчётной программы. Назовите момент относительно оси наибольшей жёсткости Mx, наименьшей — My, а крутящий момент удалите."
            ),
            field
        );

    private UnusedColumn Warn(int index, string code, Text message, Field? endangers = null) =>
        new(index, new(Severity.Warning, code, message, source, header.Texts[index]), endangers);
}
