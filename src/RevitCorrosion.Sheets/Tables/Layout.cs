using System.Globalization;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Decides what each column under a header is for.</summary>
internal sealed class Layout
{
    private const double Tonne = 9.80665;

    private readonly Header header;
    private readonly StatedUnits stated;
    private readonly IReadOnlyList<RawRow> firstRows;
    private readonly SheetOptions options;
    private readonly RowSource source;

    /// <summary>The table is this program's own output, so that its category is not a surveyor's.</summary>
    private readonly bool hasOwnResults;

    /// <param name="header">The table's header.</param>
    /// <param name="stated">The units that the sheet gives outside it.</param>
    /// <param name="firstRows">The first few rows below it.</param>
    /// <param name="habits">How the sheet writes numbers and dates.</param>
    /// <param name="sheet">The file and the sheet.</param>
    /// <param name="options">Which columns to ignore.</param>
    public Layout(
        Header header,
        StatedUnits stated,
        IReadOnlyList<RawRow> firstRows,
        TypingHabits habits,
        RowSource sheet,
        SheetOptions options
    )
    {
        this.header = header;
        this.stated = stated;
        this.firstRows = firstRows;
        this.options = options;
        source = sheet with { Row = header.Rows[0].Number };
        List<Field> results =
        [
            .. header
                .Known.Select(heading => heading?.Field)
                .OfType<Field>()
                .Where(field => field.Group == FieldGroup.Result),
        ];
        hasOwnResults =
            results.Count > 1 && results.Exists(field => field != Fields.Category && field != Fields.Reason);
        for (var index = 0; index < header.Texts.Count; index++)
        {
            Place(index, habits);
        }

        // The columns that give way are read last.
        Columns = [.. Columns.OrderBy(column => column.Yields)];
    }

    public List<Column> Columns { get; } = [];

    /// <summary>Columns such as "Nmin", which give the other extreme of a force.</summary>
    public List<Column> Bounds { get; } = [];

    public List<UnusedColumn> Unused { get; } = [];

    /// <summary>The fields that were taken in their own units because nothing said otherwise.</summary>
    public List<Field> Unitless { get; } = [];

    public bool IsRevitSchedule => header.IsRevitSchedule;

    private bool HasMz => header.Texts.Any(other => IsMz(other) && !options.Ignores(other));

    /// <summary>A column's letters, as a spreadsheet shows them.</summary>
    public static string Letters(int index) =>
        (index < 26 ? "" : Letters((index / 26) - 1)) + (char)('A' + (index % 26));

    public UnusedColumn Headless(int index)
    {
        var isHarmless =
            options.Ignores(Letters(index)) || (index == 0 && (CountsRows(0, from: 0) || CountsRows(0, from: 1)));
        var warning = new Problem(Severity.Warning, "unknown-column", LayoutMessages.Headless, source, Letters(index));
        return new(index, Letters(index), isHarmless ? Worry.Nothing : Worry.AnyValue, warning);
    }

    /// <summary>For a result that somebody else has worked out.</summary>
    private static Worry WorryOfResult(Field field)
    {
        if (field == Fields.Utilisation)
        {
            return Worry.OverOne;
        }

        return field == Fields.AssessedLoss || field == Fields.ResidualCapacity ? Worry.UnlessZero : Worry.Prose;
    }

    private static bool IsMz(string text) => Headings.Words(text).Any(word => Lookalikes.Fold(word) == "MZ");

    private void Place(int index, TypingHabits habits)
    {
        var text = header.Texts[index];
        if (options.Ignores(text.Length > 0 ? text : Letters(index)))
        {
            return;
        }

        if (
            ForceHeadings.BoundIn(header, text) is { } bound
            && (bound.UnitFactor is not null || UnitInDoubt(bound.Field) is null)
            && !HasMz
        )
        {
            var boundFactor = bound.UnitFactor ?? BorrowedFactor(bound.Field) ?? 1;
            Bounds.Add(new(index, bound.Field, habits with { UnitFactor = boundFactor }) { Heading = text });
            return;
        }

        var isOwnOutput = (hasOwnResults || Headings.IsFromRevit(text)) && OtherHeadings.IsOwnOutput(text);
        if (header.Known[index] is not { } heading)
        {
            if (!isOwnOutput && !OtherHeadings.IsOrdinal(text))
            {
                Unused.Add(Unknown(index));
            }

            return;
        }

        var isOwn = hasOwnResults || Headings.IsFromRevit(text);
        if (heading.Field == Fields.Category && !isOwn)
        {
            heading = heading with { Field = Fields.SurveyorCategory };
        }

        var isOwnRemarks = hasOwnResults && heading.Field == Fields.Note && heading.IsAlias;
        if ((heading.Field.Group == FieldGroup.Result && isOwn) || isOwnRemarks)
        {
            return;
        }

        if (WhyUnusable(index, heading) is { } unused)
        {
            Unused.Add(unused);
            return;
        }

        var factor = heading.UnitFactor ?? BorrowedFactor(heading.Field);
        if (factor is null)
        {
            Unitless.Add(heading.Field);
        }

        Columns.Add(
            new(index, heading.Field, habits with { UnitFactor = factor ?? 1 })
            {
                Heading = text.Length > 0 ? text : Letters(index),
                IsRepeat =
                    header.Known.Count(other => other?.Field == heading.Field) > 1
                    || heading.Field == Fields.SurveyorCategory,
                Yields = Yields(heading),
                Warning = HowRead(index, heading, factor),
                MayBeMillimetres = heading.Field == Fields.Length && factor is null && IsRevitSchedule,
            }
        );
    }

    /// <summary>Beside "Замер 1", a plain "Толщина" is the nominal one.</summary>
    private bool Yields(Heading heading)
    {
        var isNominal = heading.Qualifier == Qualifier.None && FieldText.IsRemainder(heading.Field);
        return (isNominal || heading.Qualifier == Qualifier.Design)
            && header.Known.Any(other =>
                other?.Field == heading.Field && (other.IsMeasured || (!isNominal && other.Qualifier == Qualifier.None))
            );
    }

    /// <summary>The unit of a force without one: the title's, or tonnes where the other forces are in tonnes.</summary>
    private double? BorrowedFactor(Field field) =>
        stated.FactorFor(field) ?? (StatedUnits.IsForce(field) && OtherForceFactors() is [Tonne] ? Tonne : null);

    /// <summary>Says so where a column's meaning or unit was taken from its neighbours.</summary>
    private Problem? HowRead(int index, Heading heading, double? factor)
    {
        var text = header.Texts[index];
        if (text.Length == 0)
        {
            return new(
                Severity.Warning,
                "continued-column",
                LayoutMessages.Continued(heading.Field),
                source,
                Letters(index)
            );
        }

        return heading.UnitFactor is null && factor is not (null or 1)
            ? new(
                Severity.Warning,
                "unit-borrowed",
                LayoutMessages.UnitBorrowed(text, heading.Field, factor.Value),
                source,
                text
            )
            : null;
    }

    private List<double> OtherForceFactors() =>
        [
            .. header
                .Known.Where(other => other is { UnitFactor: not null } && StatedUnits.IsForce(other.Field))
                .Select(other => other!.UnitFactor!.Value)
                .Distinct(),
        ];

    private UnusedColumn Unknown(int index)
    {
        var text = header.Texts[index];
        if (text.Length == 0)
        {
            return Headless(index);
        }

        if (IsMz(text))
        {
            return AxesDiffer(index);
        }

        var guess = Guess.Of(text);
        var worry = OtherHeadings.WorryOf(text);
        if (guess is null || (worry is not null && !Column.IsCritical(guess.Field)))
        {
            return Warn(index, "unknown-column", LayoutMessages.Unknown(text), worry ?? Worry.AnyValue);
        }

        var isForce = StatedUnits.IsForce(guess.Field);
        var isZeroHarmless = isForce || FieldText.IsLoss(guess.Field) || guess.Field == Fields.Defects;
        var isAboutSize =
            worry == Worry.Prose
            && !text.Contains('№')
            && (text.Contains('%') || text.Contains("мм") || text.Contains("mm"));
        worry = isAboutSize ? Worry.ProseOrNumber : worry;
        worry ??= isZeroHarmless ? Worry.UnlessZero : Worry.AnyValue;
        return Warn(index, "similar-heading", LayoutMessages.Similar(text, guess.Field), worry.Value) with
        {
            IsForce = isForce,
            IsAboutCorrosion = FieldText.IsLoss(guess.Field),
        };
    }

    private UnusedColumn? WhyUnusable(int index, Heading heading)
    {
        var text = header.Texts[index];
        var field = heading.Field;
        if (field.Group == FieldGroup.Result)
        {
            return Warn(index, "unknown-column", LayoutMessages.Unknown(text), WorryOfResult(field));
        }

        if (heading.IsNoReading)
        {
            // No depth is a design depth, and a "предельная" one may be the greatest found.
            var mayBeReading = FieldText.IsLoss(field) && !Qualifiers.SaysAllowed(text);
            return Warn(
                index,
                "design-column",
                LayoutMessages.NoReading(text),
                mayBeReading ? Worry.UnlessZero : Worry.Nothing
            );
        }

        if (IsOutranked(heading))
        {
            return Warn(
                index,
                "repeated-column",
                LayoutMessages.Repeated(text, field),
                field.Group == FieldGroup.Identity || field.Group == FieldGroup.Inspection
                    ? Worry.Prose
                    : Worry.UnlessSame
            ) with
            {
                Repeats = field,
            };
        }

        // A first column "N" that counts 1, 2, 3 stands for №. Taken as a force, it would confirm every member by calculation.
        var isFirst = header.Known.Take(index).All(other => other is null);
        if (field == Fields.N && heading.UnitFactor is null && isFirst && CountsRows(index, from: 1))
        {
            return Warn(index, "row-numbers", LayoutMessages.RowNumbers, Worry.Nothing);
        }

        if (heading.UnitFactor is null && UnitInDoubt(field) is { } unit)
        {
            var worry = FieldText.IsRemainder(field) ? Worry.AnyValue : Worry.UnlessZero;
            return Warn(index, "unit-in-title", LayoutMessages.UnitInDoubt(text, unit), worry) with
            {
                IsForce = StatedUnits.IsForce(field),
            };
        }

        // Where a table has Mz, its x runs along the member: Mx is torsion and My is usually the strong axis.
        var isAmbiguous = field == Fields.My && ForceHeadings.MayBeStrong(text, header);
        if (isAmbiguous && !HasMz)
        {
            return Warn(index, "other-axes", ForceHeadings.WhichAxis(text), Worry.UnlessZero) with { IsForce = true };
        }

        return (field == Fields.Mx || field == Fields.My) && HasMz ? AxesDiffer(index) : null;
    }

    private string? UnitInDoubt(Field field)
    {
        if (stated.DoubtFor(field) is { } word)
        {
            return word;
        }

        // Beside "N, МН" a bare M may be in MN·m. Where the neighbour's unit is the smaller, kN err on the safe side.
        var factors = StatedUnits.IsForce(field) && stated.FactorFor(field) is null ? OtherForceFactors() : [];
        var isUnlikeNeighbours = factors is not [Tonne] && factors.Exists(factor => factor > 1);
        return isUnlikeNeighbours
            ? header
                .Texts.Where(
                    (_, index) => header.Known[index] is { UnitFactor: > 1 } other && StatedUnits.IsForce(other.Field)
                )
                .First()
            : null;
    }

    /// <summary>Beside "Mark", a column "Element" is something else.</summary>
    private bool IsOutranked(Heading heading) =>
        heading is { IsAlias: true, Qualifier: Qualifier.None }
        && !Column.IsCritical(heading.Field)
        && heading.Field != Fields.Note
        && heading.Field != Fields.Material
        && heading.Field != Fields.SurveyorCategory
        && header.Known.Any(other => other is { IsAlias: false } && other.Field == heading.Field);

    private bool CountsRows(int index, int from) =>
        firstRows
            .Take(2)
            .Select((row, at) => row[index].Shown.Trim() == (at + from).ToString(CultureInfo.InvariantCulture))
            .All(counts => counts);

    private UnusedColumn AxesDiffer(int index) =>
        Warn(index, "other-axes", LayoutMessages.OtherAxes(header.Texts[index]), Worry.UnlessZero) with
        {
            IsForce = true,
        };

    private UnusedColumn Warn(int index, string code, Text message, Worry worry) =>
        new(index, header.Texts[index], worry, new(Severity.Warning, code, message, source, header.Texts[index]));
}
