using RevitCorrosion.Core.Checks;
using RevitCorrosion.Sheets.Files;
using RevitCorrosion.Sheets.Forces;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Finds the rows of a plain table that are no design combinations: load cases, service combinations and envelopes.</summary>
internal sealed class RowKinds(Layout layout, SheetOptions options)
{
    private readonly bool namesLoadCases = layout.Columns.Exists(ForceHeadings.NamesLoadCases);
    private readonly Dictionary<string, CombinationKind> known = [];
    private readonly List<Cell> bounds = [];

    public bool HasBounds(RawRow row) =>
        layout.Bounds.Count > 0 && layout.Bounds.Exists(column => !row[column.Index].IsEmpty);

    /// <summary>Adds the kind that the row's name or its columns of extremes show, unless it states one.</summary>
    public void Complete(RowCells cells, RawRow row, RowSource source)
    {
        ReadBounds(cells, row, source);
        var named = cells.IndexOf(Fields.Combination);
        var name = named < 0 ? null : (string)cells.Values[named].Value;
        var kind = name is null ? CombinationKind.Design : KindOf(name);
        if (bounds.Count > 0 && kind == CombinationKind.Design)
        {
            kind = CombinationKind.Envelope;
            if (name is null)
            {
                // The extremes of one row are paired among themselves.
                cells.Values.Add(new(Fields.Combination, FormattableString.Invariant($"#{source.Row}")));
            }
        }

        if (kind == CombinationKind.Envelope && name is not null)
        {
            cells.Values[named] = new(Fields.Combination, CaseNames.WithoutBound(name));
        }

        if (kind != CombinationKind.Design && cells.IndexOf(Fields.CombinationKind) < 0)
        {
            cells.Values.Add(new(Fields.CombinationKind, Fields.KeyOf(kind)));
        }
    }

    /// <summary>The row that was last completed, once more for each further extreme.</summary>
    public IEnumerable<SurveyRow> OtherBounds(SurveyRow row) =>
        bounds.Count == 0 ? [] : bounds.ConvertAll(bound => row.With(bound.Field, bound.Value));

    private void ReadBounds(RowCells cells, RawRow row, RowSource source)
    {
        bounds.Clear();
        var isTurned =
            options.CompressionNegative
            && !layout.Columns.Exists(column => column.Field == Fields.AxialSign && !row[column.Index].IsEmpty);
        foreach (var column in layout.Bounds)
        {
            if (column.Read(row[column.Index], out var error) is double value)
            {
                var turns = isTurned && column.Field == Fields.N;
                (cells.IndexOf(column.Field) < 0 ? cells.Values : bounds).Add(
                    new(column.Field, turns ? 0 - value : value)
                );
                if (turns && cells.IndexOf(Fields.AxialSign) < 0)
                {
                    cells.Values.Add(new(Fields.AxialSign, "compression-positive"));
                }
            }
            else if (error is not null)
            {
                cells.Faults.Add(new(Severity.Error, "bad-value", error, source, column.Field.Key));
            }
        }
    }

    private CombinationKind KindOf(string name)
    {
        if (!known.TryGetValue(name, out var kind))
        {
            kind = namesLoadCases ? CaseNames.KindOf(name) : CaseNames.OfCombination(name);
            known[name] = kind = kind == CombinationKind.Unknown ? CombinationKind.LoadCase : kind;
        }

        return kind;
    }
}
