namespace RevitCorrosion.Core.Survey;

/// <summary>A field's value, in the field's own unit and of the type that <see cref="Field.Type"/> names.</summary>
public readonly record struct Cell(Field Field, object Value);

/// <summary>The filled cells of one row, from a sheet, from Revit's parameters or from a model. Immutable.</summary>
public sealed class SurveyRow
{
    private readonly Cell[] cells;

    /// <param name="cells">At most one for each field: a double, string, DateTime, double[] or string[]; a choice is held as its key.</param>
    /// <param name="source">Where the row came from.</param>
    /// <param name="faults">Cells that could not be read. Such a row is rejected, but still stops its member from passing.</param>
    public SurveyRow(IEnumerable<Cell> cells, RowSource? source = null, IReadOnlyList<Problem>? faults = null) =>
        (this.cells, Source, Faults) = (cells.ToArray(), source, faults ?? []);

    public static SurveyRow Empty { get; } = new([]);

    public IReadOnlyList<Cell> Cells => cells;

    /// <summary>The cells for inner loops, which must not change them.</summary>
    internal Cell[] CellArray => cells;

    public RowSource? Source { get; }

    public IReadOnlyList<Problem> Faults { get; }

    public bool IsSurveyed => Array.Exists(cells, cell => cell.Field.IsDamageReading);

    /// <summary>Whether it has a reading that is a measurement, and not only a defect that was seen.</summary>
    internal bool IsMeasured => Array.Exists(cells, cell => cell.Field.IsDamageReading && cell.Field != Fields.Defects);

    public bool HasForces => Has(Fields.N) || Has(Fields.Mx) || Has(Fields.My) || Has(Fields.Q);

    public object? Value(Field field)
    {
        foreach (var cell in cells)
        {
            if (ReferenceEquals(cell.Field, field))
            {
                return cell.Value;
            }
        }

        return null;
    }

    public bool Has(Field field) => Value(field) is not null;

    public double? Number(Field field) => (double?)Value(field);

    /// <summary>A text, or the key of a choice.</summary>
    public string? Words(Field field) => (string?)Value(field);

    public DateTime? Date(Field field) => (DateTime?)Value(field);

    public IReadOnlyList<double> Numbers(Field field) => (IReadOnlyList<double>?)Value(field) ?? [];

    public IReadOnlyList<string> Choices(Field field) => (IReadOnlyList<string>?)Value(field) ?? [];

    /// <summary>Sets a field, or empties it with null.</summary>
    public SurveyRow With(Field field, object? value)
    {
        var others = cells.Where(cell => cell.Field != field);
        return new(
            value is null ? others : others.Append(new(field, value is int whole ? (double)whole : value)),
            Source,
            Faults
        );
    }

    /// <summary>Sets a field from what a person typed. What cannot be read becomes one of the row's faults.</summary>
    public SurveyRow WithText(Field field, string? typed) =>
        FieldText.TryParse(field, typed, out var value, out var error)
            ? With(field, value)
            : new(cells, Source, [.. Faults, new Problem(Severity.Error, "bad-value", error, Source, field.Key)]);

    /// <summary>This row, with its empty fields filled from another.</summary>
    public SurveyRow Over(SurveyRow fallback) =>
        fallback.cells.Length == 0
            ? this
            : new(cells.Concat(fallback.cells.Where(cell => !Has(cell.Field))), Source, Faults);

    public SurveyRow Only(Func<Field, bool> keep) => new(cells.Where(cell => keep(cell.Field)), Source, Faults);
}
