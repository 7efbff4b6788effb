using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Tying;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>Reads the rows under one header of a program's table of bar forces into the export's elements.</summary>
internal sealed class BarTable : IExportTable
{
    private static readonly Regex Quarter = new("^([1-3])/4$");

    private readonly BarLayout layout;
    private readonly Export export;
    private readonly RowSource source;
    private readonly CaseReader cases;
    private readonly ExportNumbers numbers = new();
    private readonly ExportColumn? label;
    private readonly ExportColumn? storey;
    private readonly ExportColumn? distance;
    private readonly ExportColumn? section;
    private readonly ExportColumn? node;
    private readonly double metres;
    private readonly bool isText;
    private readonly double[] values = new double[6];
    private readonly Dictionary<ExportedElement, List<string>> nodes = [];
    private ExportedElement? element;

    public BarTable(BarLayout layout, Export export, RowSource source, bool isText)
    {
        this.layout = layout;
        this.export = export;
        this.source = source;
        this.isText = isText;
        var header = layout.Header;
        var program = layout.Program;
        cases = new(program, header, export.DeclaredKinds, layout.Names.MayBeEdited);
        label = header.Find(program.Label);
        storey = header.Find(program.Storey);
        distance = header.Find(program.Distance);
        section = header.Find(program.Section);
        node = header.Find(program.Node);
        if (Array.Find(layout.Forces, force => force is { Factor: null }) is { } unitless)
        {
            throw NoUnit(unitless.Column);
        }

        metres = distance?.Unit is { } unit ? FieldText.UnitFactor(Fields.Length, unit) ?? throw NoUnit(distance) : 1;
    }

    public void Read(RawRow row)
    {
        var hasValue = Array.Exists(layout.Forces, force => force is not null && !row[force.Column.Index].IsEmpty);
        var key = ExportNumbers.Name(row[layout.Element.Index]);
        if (!hasValue && !(row.IsUnterminated && !ExportHeader.IsWords(row)))
        {
            return;
        }

        var parts = layout.Program.HasJointKey ? key.Split(['/'], 3) : [];
        element = ElementOf(row, parts.Length == 3 ? parts[0].Trim() : key) ?? element;
        if (element is null)
        {
            export.Problems.Add(new(Severity.Error, "unmatched-row", Nameless(), source with { Row = row.Number }));
            return;
        }

        var exportedCase = cases.Read(row, parts.Length == 3 ? parts[2].Trim() : null);
        var nodeName = parts.Length == 3 ? parts[1].Trim() : Cell(row, node);
        if (!ReadForces(row) || StationOf(row, nodeName) is not { } at)
        {
            return;
        }

        var forces = new SectionForces(values[0], values[1], values[2], values[3], values[4], values[5]);
        var isFarEnd = layout.Program.PrintsEndActions && distance is null && at > 1;
        element.Rows.Add(
            new(exportedCase, at, isFarEnd ? default(SectionForces).Plus(forces, -1) : forces, source, row.Number)
        );
    }

    private static string? Cell(RawRow row, ExportColumn? column) =>
        column is not null && ExportNumbers.Name(row[column.Index]) is { Length: > 0 } text ? text : null;

    /// <summary>Null where the row names none, and so goes on with the one above.</summary>
    private ExportedElement? ElementOf(RawRow row, string key)
    {
        var name = Cell(row, label);
        var level = Cell(row, storey);

        // Without a unique name, a label is repeated on every storey.
        var isLabel = layout.Element == label && key != "";
        var id = isLabel ? $"{key}/{level}" : key;
        if ((id == "" ? name : id) is not { } known)
        {
            return null;
        }

        if (known == element?.Id)
        {
            return element;
        }

        var found = export.Element(known);
        found.Label = name ?? found.Label;
        found.Storey = level ?? found.Storey;
        found.HasAxialForce &= layout.Forces[0] is not null;
        found.IsSignInDoubt |= layout.Names.MayBeEdited && !export.IsSignStated;
        return found;
    }

    private bool ReadForces(RawRow row)
    {
        var width = layout.Header.Columns.Count;
        if (isText && row.Cells.Count > width && row.Cells.FindLastIndex(cell => !cell.IsEmpty) >= width)
        {
            return Reject(row, layout.Element, "extra-cells", Shifted());
        }

        for (var i = 0; i < values.Length; i++)
        {
            values[i] = 0;
            if (layout.Forces[i] is not { } force)
            {
                continue;
            }

            var cell = row[force.Column.Index];
            if (row.IsUnterminated && force.Column.Index >= row.Cells.Count)
            {
                return Reject(row, force.Column, "cut-short", CutShort());
            }

            if (cell.IsEmpty || cell.Text is "-")
            {
                continue;
            }

            if (numbers.Read(cell) * force.Factor is not { } value || Math.Abs(value) > force.Field.Max)
            {
                return Reject(row, force.Column, "bad-value", NoForce(cell.Shown));
            }

            values[i] = value;
        }

        return true;
    }

    /// <summary>As <see cref="ExportedRow.At"/> holds it; null if it cannot be read.</summary>
    private double? StationOf(RawRow row, string? nodeName)
    {
        if (distance is not null)
        {
            var at = numbers.Read(row[distance.Index]) * metres;
            return at >= 0 && at < Fields.Station.Max ? at : RejectStation(row, distance);
        }

        var number = section is not null ? SectionNumber(Cell(row, section) ?? "") : NodeNumber(nodeName);
        if (number is not { } ordinal)
        {
            return RejectStation(row, section ?? node ?? layout.Element);
        }

        element!.Sections = Math.Max(element.Sections, ordinal);
        element.HasStations &= ordinal > 0;
        return ordinal;
    }

    private int? SectionNumber(string name)
    {
        if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return number is >= 1 and <= 1000 ? number : null;
        }

        if (name == "" && element!.Rows.Count > 0)
        {
            return (int)element.Rows[element.Rows.Count - 1].At;
        }

        // MIDAS has five places along a bar, and SCAD's "Центр" is the second of three.
        var isCentre = name.StartsWith("Центр", StringComparison.OrdinalIgnoreCase);
        element!.Sections = Math.Max(element.Sections, isCentre ? 3 : 5);
        return name switch
        {
            _ when isCentre => 2,
            ['I', ..] => 1,
            ['J', ..] => 5,
            _ => Quarter.IsMatch(name) ? name[0] - '0' + 1 : null,
        };
    }

    /// <summary>Nodes and points are numbered as they first appear. A table without stations has none to number.</summary>
    private int? NodeNumber(string? name)
    {
        if (name is null)
        {
            return node is null ? 0 : null;
        }

        if (!nodes.TryGetValue(element!, out var own))
        {
            nodes[element!] = own = [];
        }

        if (!own.Contains(name))
        {
            own.Add(name);
        }

        return own.IndexOf(name) + 1;
    }

    private double? RejectStation(RawRow row, ExportColumn column)
    {
        Reject(row, column, "bad-value", NoStation(row[column.Index].Shown));
        return null;
    }

    private bool Reject(RawRow row, ExportColumn column, string code, Text message)
    {
        element!.Unread ??= FormattableString.Invariant(
            $"{source.File}:{row.Number}: {column.Name} = {row[column.Index].Shown}"
        );
        export.Problems.Add(new(Severity.Error, code, message, source with { Row = row.Number }, column.Name));
        return false;
    }

    private InputException NoUnit(ExportColumn column) =>
        new(
            new(
                Severity.Error,
                "no-units",
                Text.Of(
                    $"The table is {layout.Program.Title}'s, but this column's unit is missing or not known. Export it with its units, or add the unit to the heading in brackets.",
                    $"Это таблица {layout.Program.Title}, но единица измерения столбца не указана или не распознана. Выгрузите таблицу с единицами или допишите единицу в заголовок в скобках."
                ),
                source with
                {
                    Row = layout.Header.Number,
                },
                column.Name
            )
        );

    private static Text Nameless() =>
        new(
            "The row has forces but names no element. Export the table again, whole.",
            "В строке есть усилия, но не указан элемент. Выгрузите таблицу заново, целиком."
        );

    private static Text Shifted() =>
        new(
            "The row has more cells than the header, as when a comma parts both cells and decimals. Export it as a workbook.",
            "В строке больше ячеек, чем в заголовке: возможно, запятая разделяет и ячейки, и дробную часть. Выгрузите таблицу как книгу Excel."
        );

    private static Text CutShort() =>
        new(
            "The file ends in the middle of this row. Check that it was copied whole.",
            "Файл обрывается посреди этой строки. Проверьте, полностью ли он скопирован."
        );

    private static Text NoForce(string shown) =>
        Text.Of(
            $"“{shown}” is not a force written as the table's others are. Export the table again; its member is held back.",
            $"«{shown}» не похоже на усилие, записанное так же, как остальные. Выгрузите таблицу заново; элемент не получит категорию I или II."
        );

    private static Text NoStation(string shown) =>
        Text.Of(
            $"“{shown}” is not a place along the element. Export the table again; its member is held back.",
            $"«{shown}» не задаёт сечение элемента. Выгрузите таблицу заново; элемент не получит категорию I или II."
        );
}
