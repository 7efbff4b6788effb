namespace RevitCorrosion.Core.Survey;

/// <summary>A field's value, in the field's own unit and of the type that <see cref="Field.Type"/> names.</summary>
public readonly record struct Cell(Field Field, object Value);

/// <summary>The filled cells of one row, from a sheet, from Revit's parameters or from a model. Immutable.</summary>
public sealed class SurveyRow
{
    private readonly Cell[] cells;

    /// <param name="cells">At most one for each field. They are checked as by <see cref="With"/>.</param>
    /// <param name="source">Where the row came from.</param>
    /// <param name="faults">Cells that could not be read. Such a row is rejected, but still stops its member from passing.</param>
    public SurveyRow(IEnumerable<Cell> cells, RowSource? source = null, IReadOnlyList<Problem>? faults = null)
    {
        this.cells = cells.ToArray();
        Source = source;
        Faults = faults ?? [];
        if (!Array.TrueForAll(this.cells, cell => CellValue.IsValid(cell.Field, cell.Value)))
        {
            var empty = new SurveyRow(Source, [], Faults);
            var converted = this.cells.Aggregate(empty, (row, cell) => row.With(cell.Field, cell.Value));
            this.cells = converted.cells;
            Faults = converted.Faults;
        }
    }

    /// <summary>From cells that need no checking.</summary>
    private SurveyRow(RowSource? source, Cell[] cells, IReadOnlyList<Problem> faults)
    {
        this.cells = cells;
        Source = source;
        Faults = faults;
    }

    public static SurveyRow Empty { get; } = new([]);

    public IReadOnlyList<Cell> Cells => cells;

    /// <summary>The cells for inner loops, which must not change them.</summary>
    internal Cell[] CellArray => cells;

    public RowSource? Source { get; }

    public IReadOnlyList<Problem> Faults { get; }

    public bool IsSurveyed => Array.Exists(cells, cell => cell.Field.IsDamageReading);

    /// <summary>Whether it has a measurement of corrosion, and not only a defect that was seen or an indirect reading.</summary>
    internal bool IsMeasured =>
        Array.Exists(cells, cell =>
            cell.Field is { IsDamageReading: true, IsIndirect: false } && cell.Field != Fields.Defects
        );

    internal bool FollowsRepair => Words(Fields.Repaired) == "yes";

    public bool HasForces => Array.Exists(cells, cell => Fields.IsForce(cell.Field));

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

    /// <summary>
    /// Sets a field in its own unit, or empties it with null. A value that <see cref="WithText"/> would refuse
    /// becomes one of the row's faults.
    /// </summary>
    public SurveyRow With(Field field, object? value)
    {
        if (
            value is not null
            && !CellValue.IsValid(field, value)
            && !CellValue.TryConvert(field, value, out value, out var error)
        )
        {
            return WithFault(field, error);
        }

        var others = Array.FindAll(cells, cell => cell.Field != field);
        return new(Source, value is null ? others : [.. others, new(field, value)], Faults);
    }

    /// <summary>Sets a field from what a person typed. What cannot be read becomes one of the row's faults.</summary>
    public SurveyRow WithText(Field field, string? typed) =>
        FieldText.TryParse(field, typed, out var value, out var error) ? With(field, value) : WithFault(field, error);

    /// <summary>This row, with its empty fields filled from another.</summary>
    public SurveyRow Over(SurveyRow fallback)
    {
        if (fallback.cells.Length == 0)
        {
            return this;
        }

        var filling = Array.FindAll(fallback.cells, cell => !Has(cell.Field));
        return filling.Length == 0 ? this : new(Source, [.. cells, .. filling], Faults);
    }

    public SurveyRow Only(Func<Field, bool> keep) =>
        new(Source, Array.FindAll(cells, cell => keep(cell.Field)), Faults);

    private SurveyRow WithFault(Field field, Text error) =>
        new(Source, cells, [.. Faults, new Problem(Severity.Error, "bad-value", error, Source, field.Key)]);
}
