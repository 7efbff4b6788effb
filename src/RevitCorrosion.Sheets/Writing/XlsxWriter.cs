using System.Globalization;
using RevitCorrosion.Sheets.Tables;
using static RevitCorrosion.Sheets.Writing.Package;

namespace RevitCorrosion.Sheets.Writing;

/// <summary>Writes worksheets as an .xlsx workbook. A string is always written as a string, so it can never run as a formula.</summary>
internal sealed class XlsxWriter
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private const int LastRow = 1_048_576;
    private const int WidestOnOnePage = 250;
    private const int FirstCustomFormat = 164;

    private readonly List<CellStyle> styles = [CellStyle.Plain];

    public static void Write(IReadOnlyList<Worksheet> sheets, Stream stream)
    {
        using var package = new Package(stream);
        var writer = new XlsxWriter();
        var (entries, filters) = ("", "");
        var active = Math.Max(0, sheets.ToList().FindIndex(sheet => sheet.OpensFirst));
        for (var index = 0; index < sheets.Count; index++)
        {
            var (sheet, rows) = (sheets[index], 0);
            package.Xml($"xl/worksheets/sheet{index + 1}.xml", ContentType + "worksheet+xml", xml =>
                rows = writer.WriteSheet(sheet, xml, isActive: index == active)
            );
            entries += $"""<sheet name="{Escape(sheet.Name)}" sheetId="{index + 1}" r:id="rId{index + 1}"/>""";
            filters += !sheet.HasFilter
                ? ""
                : $"""<definedName name="_xlnm._FilterDatabase" localSheetId="{index}" hidden="1">'{Escape(sheet.Name)}'!$A$1:${Layout.Letters(sheet.Columns.Count - 1)}${rows}</definedName>""";
            filters +=
                $"""<definedName name="_xlnm.Print_Titles" localSheetId="{index}">'{Escape(sheet.Name)}'!$1:$1</definedName>""";
        }

        package.Xml(
            "xl/workbook.xml",
            ContentType + "sheet.main+xml",
            $"""<workbook xmlns="{Main}" xmlns:r="{Relationships}"><bookViews><workbookView activeTab="{active}"/></bookViews><sheets>{entries}</sheets><definedNames>{filters}</definedNames></workbook>"""
        );
        package.Xml("xl/styles.xml", ContentType + "styles+xml", writer.WriteStyles);
        package.Links(
            "xl/_rels/workbook.xml.rels",
            [
                .. sheets.Select((_, index) => ("worksheet", $"worksheets/sheet{index + 1}.xml")),
                ("styles", "styles.xml"),
            ]
        );
        package.Links("_rels/.rels", [("officeDocument", "xl/workbook.xml")]);
        package.WriteContentTypes();
    }

    /// <summary>Returns the number of rows.</summary>
    private int WriteSheet(Worksheet sheet, TextWriter xml, bool isActive)
    {
        var columns = sheet.Columns;
        var letters = columns.Select((_, index) => Layout.Letters(index)).ToArray();
        var columnStyles = columns.Select(column => StyleId(column.Style)).ToArray();
        var split =
            sheet.FrozenColumns > 0
                ? $"""xSplit="{sheet.FrozenColumns}" activePane="bottomRight" """
                : """activePane="bottomLeft" """;
        xml.Write(
            $"""<worksheet xmlns="{Main}"><sheetPr><pageSetUpPr fitToPage="{(columns.Sum(column => column.Width) < WidestOnOnePage ? 1 : 0)}"/></sheetPr><sheetViews><sheetView workbookViewId="0" tabSelected="{(isActive ? 1 : 0)}">"""
        );
        xml.Write(
            $"""<pane {split}ySplit="1" topLeftCell="{letters[sheet.FrozenColumns]}2" state="frozen"/></sheetView></sheetViews>"""
        );
        xml.Write(
            $"""<sheetFormatPr defaultRowHeight="15" outlineLevelCol="{(columns.Any(column => column.IsFolded) ? 1 : 0)}"/><cols>"""
        );
        for (var i = 0; i < columns.Count; i++)
        {
            var folded = columns[i].IsFolded ? """ hidden="1" outlineLevel="1" """ : "";
            xml.Write(
                $"""<col min="{i + 1}" max="{i + 1}" width="{Number(columns[i].Width)}" customWidth="1" style="{columnStyles[i]}"{folded}/>"""
            );
        }

        xml.Write("</cols><sheetData>");
        var header = columns.Select(column => new Styled(
            column.Heading,
            new(Fill: column.HeadingFill, Ink: "FFFFFF", IsBold: true, Wraps: true)
        ));
        var (count, wraps) = (0, columns.Any(column => column.Style.Wraps));
        foreach (var row in sheet.Rows.Prepend(header).Take(LastRow))
        {
            var number = Number(++count);
            var lines =
                count == 1 ? 3
                : wraps ? row.Zip(columns, Lines).Max()
                : 1;
            xml.Write(
                lines > 1
                    ? $"""<row r="{number}" ht="{Math.Min(lines, 25) * 16}" customHeight="1">"""
                    : $"""<row r="{number}">"""
            );
            var i = 0;
            foreach (var value in row)
            {
                WriteCell(
                    xml,
                    letters[i],
                    number,
                    value is Styled styled ? styled.Value : value,
                    value is Styled { Style: var style } ? StyleId(style) : columnStyles[i]
                );
                i++;
            }

            xml.Write("</row>");
        }

        xml.Write("</sheetData>");
        xml.Write(sheet.HasFilter ? $"""<autoFilter ref="A1:{letters[letters.Length - 1]}{count}"/>""" : "");
        WriteValidations(xml, columns);
        xml.Write("""<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>""");
        return count;
    }

    /// <summary>Not every spreadsheet program fits a row to its wrapped text on opening.</summary>
    private static int Lines(object? value, SheetColumn column) =>
        value is string text && column.Style.Wraps ? 1 + (int)(text.Length * 1.15 / column.Width) : 1;

    private static void WriteCell(TextWriter xml, string column, string row, object? value, int style)
    {
        if (value is null or "" or double.NaN or double.PositiveInfinity or double.NegativeInfinity)
        {
            return;
        }

        xml.Write("<c r=\"");
        xml.Write(column);
        xml.Write(row);
        xml.Write("\" s=\"");
        xml.Write(style);
        if (value is string text)
        {
            // Excel reads _x0041_ as an escape, unless its underscore is itself escaped.
            xml.Write("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
            xml.Write(Escape(Cut(text, Files.SheetFile.MaxCellLength).Replace("_x", "_x005F_x")));
            xml.Write("</t></is></c>");
        }
        else
        {
            xml.Write("\"><v>");
            xml.Write(
                Number(value is DateTime date ? date.ToOADate() : Convert.ToDouble(value, CultureInfo.InvariantCulture))
            );
            xml.Write("</v></c>");
        }
    }

    private static void WriteValidations(TextWriter xml, IReadOnlyList<SheetColumn> columns)
    {
        if (columns.All(column => column.Validation is null))
        {
            return;
        }

        xml.Write("<dataValidations>");
        for (var i = 0; i < columns.Count; i++)
        {
            if (columns[i].Validation is { } rule)
            {
                var refusal = rule.Refusal is null
                    ? ""
                    : $""" showErrorMessage="1" error="{Escape(Cut(rule.Refusal, 225))}" """;
                xml.Write(
                    $"""<dataValidation type="{rule.Type}" allowBlank="1" showInputMessage="1" prompt="{Escape(Cut(rule.Prompt, 255))}"{refusal} sqref="{Layout.Letters(i)}2:{Layout.Letters(i)}{LastRow}">"""
                );
                xml.Write(
                    string.Concat(
                        rule.Formulas.Select((formula, at) => $"<formula{at + 1}>{Escape(formula)}</formula{at + 1}>")
                    )
                );
                xml.Write("</dataValidation>");
            }
        }

        xml.Write("</dataValidations>");
    }

    /// <summary>Each style gets a format, a font and a fill of its own; there are few. Excel reserves the first two fills.</summary>
    private void WriteStyles(TextWriter xml)
    {
        string Each(Func<CellStyle, int, string> element) => string.Concat(styles.Select(element));
        int FormatId(CellStyle style, int id) =>
            style.Format switch
            {
                "General" => 0,
                "@" => 49,
                _ => FirstCustomFormat + id,
            };
        xml.Write($"""<styleSheet xmlns="{Main}"><numFmts>""");
        xml.Write(
            Each(
                (style, id) =>
                    FormatId(style, id) < FirstCustomFormat
                        ? ""
                        : $"""<numFmt numFmtId="{FormatId(style, id)}" formatCode="{Escape(style.Format)}"/>"""
            )
        );
        xml.Write("</numFmts><fonts>");
        xml.Write(
            Each(
                (style, _) =>
                    $"""<font>{(style.IsBold ? "<b/>" : "")}<sz val="11"/><color rgb="FF{style.Ink}"/><name val="Calibri"/></font>"""
            )
        );
        xml.Write(
            """</fonts><fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>"""
        );
        xml.Write(
            Each(
                (style, _) =>
                    $"""<fill><patternFill patternType="solid"><fgColor rgb="FF{style.Fill ?? "FFFFFF"}"/></patternFill></fill>"""
            )
        );
        xml.Write(
            """</fills><borders><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs>"""
        );
        xml.Write(
            Each(
                (style, id) =>
                    $"""<xf numFmtId="{FormatId(style, id)}" fontId="{id}" fillId="{(style.Fill is null ? 0 : id + 2)}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">"""
                    + $"""<alignment {(style.Format == "@" || style.Wraps ? "horizontal='left' indent='1' " : "")}vertical="top" wrapText="{(style.Wraps ? 1 : 0)}"/></xf>"""
            )
        );
        xml.Write(
            """</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"""
        );
    }

    private int StyleId(CellStyle style)
    {
        if (!styles.Contains(style))
        {
            styles.Add(style);
        }

        return styles.IndexOf(style);
    }

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private static string Cut(string text, int length) =>
        text.Length > length ? text.Substring(0, length - 1) + "…" : text;
}
