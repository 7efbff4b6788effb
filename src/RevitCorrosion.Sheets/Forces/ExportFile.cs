using System.Text.RegularExpressions;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>Walks one file of an analysis program: takes the tables that it knows, and passes over the rest.</summary>
/// <param name="named">The program that the user has named.</param>
internal sealed class ExportFile(SheetFile file, ForceProgram? named, Export export)
{
    /// <summary>How many rows of a sheet are searched for its first table.</summary>
    private const int SearchRows = 40;

    private static readonly Regex Continued = new(@"Part [0-9]+ of [0-9]+", RegexOptions.IgnoreCase);

    private readonly HashSet<RowSource> plainSheets = [];
    private Problem? refusal;
    private bool isKnown;

    /// <summary>Whether the file is a program's. If not, nothing of it was taken.</summary>
    /// <exception cref="InputException">It has results, but none of bars.</exception>
    public bool Read()
    {
        var tables = export.Layouts.Count;
        foreach (var readings in file.Exports())
        {
            // SAF's combinations must be known before their results are read, wherever its sheets stand.
            var sheets = readings.OrderBy(sheet => sheet.Name?.StartsWith("Result", StringComparison.Ordinal) == true);
            try
            {
                sheets.ToList().ForEach(Walk);
            }
            catch (InputException) when (!isKnown)
            {
                // Under a wrong delimiter a sound text looks broken. The plain reader reports one that is.
            }

            if (isKnown)
            {
                export.Problems.AddRange(
                    plainSheets.Select(sheet => new Problem(Severity.Warning, "sheet-skipped", PlainSheet(), sheet))
                );
                break;
            }
        }

        return refusal is not null && export.Layouts.Count == tables ? throw new InputException(refusal) : isKnown;
    }

    private static bool IsTitle(RawRow row) =>
        row[0].Text?.TrimStart().StartsWith("Table:", StringComparison.OrdinalIgnoreCase) == true;

    private static bool IsPlainHeader(RawRow row) =>
        row.Cells.Select(cell => Tables.Headings.Read(cell.Shown)?.Field).ToList() is var fields
        && fields.Contains(Fields.Mark)
        && fields.Exists(field => field is not null && Tables.Column.IsCritical(field));

    private static string Line(RawRow row) =>
        string.Join(" ", row.Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Shown));

    private void Walk(RawSheet sheet)
    {
        var source = new RowSource(file.Name, sheet.Name, null);
        List<string> titles = [sheet.Name ?? ""];
        IExportTable? table = null;
        var hasTitledTables = false;
        var searched = 0;
        using var rows = sheet.Rows.GetEnumerator();
        var row = rows.MoveNext() ? rows.Current : null;
        while (row is not null && (table is not null || hasTitledTables || searched++ < SearchRows))
        {
            if (!ExportHeader.IsWords(row))
            {
                table?.Read(row);
                row = rows.MoveNext() ? rows.Current : null;
                continue;
            }

            var words = row.Copy();
            row = rows.MoveNext() ? rows.Current : null;
            if (IsTitle(words))
            {
                // A text file holds one table after another.
                hasTitledTables = sheet.Name is null;
                table = null;
                titles = [];
            }

            var header = new ExportHeader(words, row, [.. titles]);
            if (words.Cells.Count(cell => !cell.IsEmpty) > 1 && Recognise(header, source) is { } found)
            {
                table = found;
                isKnown = true;
                row = !header.HasSecondRow ? row : (rows.MoveNext() ? rows.Current : null);
            }
            else if (table is null && titles.Count < SearchRows)
            {
                titles.Add(Line(words));
                if (sheet.Name is not null && IsPlainHeader(words))
                {
                    plainSheets.Add(source);
                }
            }
            else
            {
                table?.Read(words);
            }
        }
    }

    private IExportTable? Recognise(ExportHeader header, RowSource source)
    {
        if (OtherResults(header) is { } other)
        {
            refusal ??= other with { Source = source with { Row = header.Number } };
            return new Unwanted();
        }

        if (BarLayout.Recognise(header, named) is { } layout)
        {
            isKnown = true;
            if (header.Titles.Any(Continued.IsMatch))
            {
                throw file.Refuse("split-table", Split(), source.Sheet, header.Number);
            }

            export.Layouts.Add(layout);
            return new BarTable(layout, export, source, isText: source.Sheet is null);
        }

        var isStiffnesses = header.Columns.Count == 3 && header.Has("Тип жесткости") && header.Has("Параметры");
        return isStiffnesses ? new Unwanted() : ModelTables.Recognise(header, export);
    }

    private static Problem? OtherResults(ExportHeader header)
    {
        if (header.Has("Joint") && header.Has("F1") && header.Has("F3"))
        {
            return new(Severity.Error, "joint-forces", JointForces());
        }

        if (
            header.Has("Node|Node/Case")
            && header.Has("FX")
            && header.Has("FZ")
            && !header.Has("Beam|Member|Bar|Elem|Element")
        )
        {
            return new(Severity.Error, "joint-forces", JointForces());
        }

        var namesPlates = header.Has(
            "Элемент|Элем.|№ элем|ЭЛМ|Area|Unique Name|Shell Object|Elem|Plate|Member|2D Member|Solid|Panel/Node/Case"
        );
        return namesPlates && header.Has("Txy|Mxy|Nxy|Fxy|Sxy|F12|M12|S12")
            ? new(Severity.Error, "plate-stresses", PlateStresses())
            : null;
    }

    private static Text JointForces() =>
        new(
            "These are joint forces or reactions, which are not the forces in a member's section. Export the bars' forces: in ETABS and SAP2000, Element Forces.",
            "Это узловые силы или реакции, а не усилия в сечениях элементов. Выгрузите усилия в стержнях: в ETABS и SAP2000 — таблицу Element Forces."
        );

    private static Text PlateStresses() =>
        new(
            "These are the stresses of plates or solids, and only columns and beams are checked. Export the forces of the bars.",
            "Это напряжения в пластинах или объёмных элементах, а проверяются только колонны и балки. Выгрузите усилия в стержнях."
        );

    private static Text PlainSheet() =>
        new(
            "The sheet looks like a survey or a plain table of forces, but stands among a program's tables and was not read. Give it as a file of its own.",
            "Лист похож на ведомость или простую таблицу усилий, но находится среди таблиц расчётной программы и не прочитан. Укажите его отдельным файлом."
        );

    private static Text Split() =>
        new(
            "The table is printed in parts, with some of each row's columns in another. Export it as a workbook, or on a wider page.",
            "Таблица напечатана по частям: столбцы одной строки разнесены. Выгрузите её как книгу Excel или на более широкой странице."
        );

    private sealed class Unwanted : IExportTable
    {
        public void Read(RawRow row) { }
    }
}
