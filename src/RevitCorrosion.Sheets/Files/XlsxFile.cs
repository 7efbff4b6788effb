using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace RevitCorrosion.Sheets.Files;

/// <summary>
/// Reads the cells of an .xlsx workbook. The library that reads .xls would give a failed or uncalculated formula as an
/// empty cell, and a force that is lost in that way lets a member pass.
/// </summary>
internal sealed class XlsxFile(ZipArchive zip, SheetFile file)
{
    private const int DaysFrom1900To1904 = 1462;

    private readonly List<string> strings = [];
    private readonly List<CellKind> styles = [];
    private int dateShift;

    public static IReadOnlyList<RawSheet> Read(byte[] bytes, SheetFile file)
    {
        var book = Open(bytes, file);
        return book.Sheets((part, name, isHidden) => book.ReadSheet(part, name).ToSheet(isHidden));
    }

    /// <inheritdoc cref="SheetFile.Exports"/>
    public static IReadOnlyList<RawSheet> Stream(byte[] bytes, SheetFile file)
    {
        var book = Open(bytes, file);
        return book.Sheets((part, name, isHidden) => new(name, book.Rows(part, name), isHidden));
    }

    /// <summary>An archive in memory holds nothing that needs closing.</summary>
    private static XlsxFile Open(byte[] bytes, SheetFile file)
    {
        var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        return zip.Entries.Sum(entry => (double)entry.Length) > SheetFile.MaxUnzippedMegabytes * (double)(1 << 20)
            ? throw file.TooLarge(SheetFile.MaxUnzippedMegabytes, new("MB when unzipped", "МБ после распаковки"))
            : new(zip, file);
    }

    private List<RawSheet> Sheets(Func<string, string, bool, RawSheet> read)
    {
        var workbook = Links("").Find(link => link.Type == "officeDocument").Target;
        if (workbook?.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) != true)
        {
            throw file.Unsupported();
        }

        var links = Links(workbook);
        ReadStrings(links.Find(link => link.Type == "sharedStrings").Target);
        ReadStyles(links.Find(link => link.Type == "styles").Target);
        var sheets = new List<RawSheet>();
        foreach (var xml in Elements(workbook))
        {
            if (xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true")
            {
                dateShift = DaysFrom1900To1904;
            }
            else if (xml.LocalName == "sheet")
            {
                var (name, isHidden) = (xml["name"] ?? "", xml["state"] is "hidden" or "veryHidden");
                while (xml.MoveToNextAttribute() && xml.LocalName != "id") { }

                sheets.Add(read(links.First(link => link.Id == xml.Value).Target, name, isHidden));
            }
        }

        return sheets.Count > 0 ? sheets : throw file.Unsupported();
    }

    private List<(string? Id, string Type, string Target)> Links(string part)
    {
        var folder = part.Substring(0, part.LastIndexOf('/') + 1);
        var path = $"{folder}_rels/{part.Substring(folder.Length)}.rels";
        return
        [
            .. Elements(Entry(path) is null ? null : path)
                .Where(xml => xml.LocalName == "Relationship")
                .Select(xml =>
                    (
                        xml["Id"],
                        xml["Type"]!.Split('/').Last(),
                        xml["Target"] is ['/', ..] absolute ? absolute.Substring(1) : folder + xml["Target"]
                    )
                ),
        ];
    }

    private void ReadStrings(string? part)
    {
        foreach (var xml in Elements(part).Where(xml => xml.LocalName == "si"))
        {
            file.Keep(1);
            strings.Add(Content(xml, out _) ?? "");
        }
    }

    private void ReadStyles(string? part)
    {
        var codes = new Dictionary<int, string?>();
        var section = "";
        foreach (var xml in Elements(part))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            if ((section, xml.LocalName) is ("numFmts", "numFmt"))
            {
                codes[Whole(xml["numFmtId"])] = xml["formatCode"];
            }
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
            {
                var id = Whole(xml["numFmtId"]);
                styles.Add(CellGrid.KindOf(id, codes.TryGetValue(id, out var code) ? code : null));
            }
        }
    }

    private CellGrid ReadSheet(string part, string name)
    {
        var grid = new CellGrid(name, file);
        var (row, column) = (-1, -1);
        foreach (var xml in Elements(part))
        {
            switch (xml.LocalName)
            {
                case "row" when xml.Depth == 2:
                    (row, column) = (xml["r"] is { } number ? Whole(number) - 1 : row + 1, -1);
                    break;
                case "c" when xml.Depth == 3:
                    column = xml["r"] is { } address ? Address(address).Column : column + 1;
                    grid.Set(row, column, ReadCell(xml));
                    break;
                case "mergeCell" when xml["ref"]?.Split(':') is [var from, var to]:
                    grid.Merge(Address(from).Row, Address(from).Column, Address(to).Row, Address(to).Column);
                    break;
            }
        }

        return grid;
    }

    /// <summary>One row serves them all, as in a text file.</summary>
    private IEnumerable<RawRow> Rows(string part, string name)
    {
        using var elements = Elements(part).GetEnumerator();
        var row = new RawRow(0, []);
        int? following = 0;
        int? ReadUpToNextRow()
        {
            row.Number = following.Value;
            row.Cells.Clear();
            while (elements.MoveNext())
            {
                var xml = elements.Current;
                if (xml.Depth == 2 && xml.LocalName == "row")
                {
                    return xml["r"] is { } number ? Whole(number) : row.Number + 1;
                }

                if (xml.Depth == 3 && xml.LocalName == "c")
                {
                    var column = xml["r"] is { } address ? Address(address).Column : row.Cells.Count;
                    while (row.Cells.Count <= Math.Min(column, SheetFile.MaxColumns))
                    {
                        row.Cells.Add(default);
                    }

                    row.Cells[Math.Min(column, SheetFile.MaxColumns)] = ReadCell(xml);
                }
            }

            return null;
        }

        while (following is not null)
        {
            following = file.Workbook(ReadUpToNextRow);
            if (row.Cells.FindLastIndex(cell => !cell.IsEmpty) is >= 0 and var last)
            {
                file.Reached(name, row.Number, last + 1);
                yield return row;
            }
        }
    }

    private RawCell ReadCell(XmlReader xml)
    {
        var (type, style) = (xml["t"], Whole(xml["s"]));
        var value = Content(xml, out var hasFormula);
        if (string.IsNullOrEmpty(value))
        {
            return hasFormula && (value is null || type != "str") ? new(CellKind.Error, "=") : default;
        }

        var format = style < styles.Count ? styles[style] : CellKind.Number;
        return type switch
        {
            "s" => RawCell.Of(strings[Whole(value)]),
            "e" => new(CellKind.Error, value),
            "b" => RawCell.Of(value == "0" ? "FALSE" : "TRUE"),
            null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                RawCell.Of(format == CellKind.Date ? number + dateShift : number, format),
            _ => RawCell.Of(value),
        };
    }

    /// <summary>The value, or the runs of text without their phonetic guides, of a cell or a shared string.</summary>
    private string? Content(XmlReader xml, out bool hasFormula)
    {
        string? content = null;
        var (depth, isValue, isPhonetic) = (xml.Depth, false, false);
        hasFormula = false;
        if (xml.IsEmptyElement)
        {
            return null;
        }

        while (Advance(xml) && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                hasFormula |= xml.LocalName == "f";
                isPhonetic |= xml.LocalName == "rPh";
                isValue = xml.LocalName is "v" or "t" && !isPhonetic;
                content ??= isValue ? "" : null;
                isValue &= !xml.IsEmptyElement;
            }
            else if (xml.NodeType == XmlNodeType.EndElement)
            {
                isValue = false;
            }
            else if (isValue && (content += xml.Value).Length > SheetFile.MaxCellLength)
            {
                throw file.TooLarge(SheetFile.MaxCellLength, new("characters in a cell", "знаков в ячейке"));
            }
        }

        // Excel writes a control character as _x000D_.
        return content?.Contains("_x") == true ? XmlConvert.DecodeName(content) : content;
    }

    private IEnumerable<XmlReader> Elements(string? part)
    {
        if (part is null)
        {
            yield break;
        }

        // The archive's stated sizes may be false, so the parser counts for itself.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            CloseInput = true,
            MaxCharactersInDocument = SheetFile.MaxUnzippedMegabytes * (1L << 20),
        };
        using var xml = XmlReader.Create(
            (Entry(part) ?? throw new InvalidDataException($"No part {part}.")).Open(),
            settings
        );
        while (Advance(xml))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    private bool Advance(XmlReader xml) =>
        xml.Depth > SheetFile.MaxNesting
            ? throw file.TooLarge(SheetFile.MaxNesting, new("levels of nesting", "уровня вложенности"))
            : xml.Read();

    private ZipArchiveEntry? Entry(string part) =>
        zip.GetEntry(part)
        ?? zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)
        );

    private static int Whole(string? digits) => digits is null ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);

    private static (int Row, int Column) Address(string address)
    {
        var (row, column) = (0, 0);
        foreach (var sign in address)
        {
            if (!char.IsLetterOrDigit(sign))
            {
                continue;
            }

            (row, column) = checked(
                char.IsDigit(sign)
                    ? ((row * 10) + (sign - '0'), column)
                    : (row, (column * 26) + (char.ToUpperInvariant(sign) - 'A' + 1))
            );
        }

        return (row - 1, column - 1);
    }
}
