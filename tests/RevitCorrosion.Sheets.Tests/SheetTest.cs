using System.IO.Compression;
using System.Text;

namespace RevitCorrosion.Sheets.Tests;

/// <summary>Gives each test a folder of its own and ways to fill it.</summary>
public abstract class SheetTest : IDisposable
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    protected string Folder { get; } = Directory.CreateTempSubdirectory("sheets").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>The rows in their stored form, with fields in the order of their keys and a "!" before each faulty one.</summary>
    protected static string Digest(IEnumerable<SurveyRow> rows) =>
        string.Join(
            " / ",
            rows.Select(row =>
                string.Join(
                    " ",
                    row.Cells.OrderBy(cell => cell.Field.Key, StringComparer.Ordinal)
                        .Select(cell => $"{cell.Field.Key}={FieldText.Format(cell.Value)}")
                        .Concat(row.Faults.Select(fault => $"!{fault.Column ?? fault.Code}"))
                )
            )
        );

    protected string Save(byte[] bytes, string name = "survey.csv")
    {
        var path = Path.Combine(Folder, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    protected SheetData Read(string text, SheetOptions? options = null) =>
        SurveyReader.Read(Save(Encoding.UTF8.GetBytes(text)), options);

    /// <summary>A workbook from the XML inside each worksheet. Style 1 is a percentage, 2 a date, 3 a number with a literal per cent sign.</summary>
    protected string Workbook(params string[] sheets)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }

            string Each(Func<int, string> element) => string.Concat(Enumerable.Range(1, sheets.Length).Select(element));
            Add(
                "_rels/.rels",
                $"<Relationships><Relationship Id='w' Type='{Links}/officeDocument' Target='xl/workbook.xml'/></Relationships>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships><Relationship Id='s' Type='{Links}/styles' Target='/xl/styles.xml'/>{Each(n => $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='{n}.xml'/>")}</Relationships>"
            );
            Add(
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{Each(n => $"<sheet name='Sheet{n}' sheetId='{n}' r:id='r{n}' state='{(sheets[n - 1].StartsWith("<!--hidden", StringComparison.Ordinal) ? "hidden" : "visible")}'/>")}</sheets></workbook>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='0\"%\"'/></numFmts><cellXfs><xf/><xf numFmtId='9'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>"
            );
            for (var n = 1; n <= sheets.Length; n++)
            {
                Add($"xl/{n}.xml", $"<worksheet xmlns='{Main}'>{sheets[n - 1]}</worksheet>");
            }
        }

        return Save(stream.ToArray(), "survey.xlsx");
    }

    /// <summary>Rows of cells apart by "|": a text, nothing, or a cell's own XML.</summary>
    protected static string Rows(params string[] rows) =>
        $"<sheetData>{string.Concat(rows.Select(row => $"<row>{string.Concat(row.Split('|').Select(
        cell => cell.StartsWith('<') ? cell : cell.Length == 0 ? "<c/>" : $"<c t='inlineStr'><is><t>{cell}</t></is></c>"))}</row>"))}</sheetData>";
}
