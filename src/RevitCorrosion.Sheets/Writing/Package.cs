using System.IO.Compression;
using System.Text;

namespace RevitCorrosion.Sheets.Writing;

/// <summary>
/// A zip of XML parts, as .xlsx, .docx and .bcf are. They are written as text, without the Open XML SDK, which is slow
/// to start and which other Revit add-ins load in versions of their own; the tests validate the output with it.
/// </summary>
internal sealed class Package(Stream stream) : IDisposable
{
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // A fixed time keeps the same content the same bytes.
    private static readonly DateTimeOffset Stamp = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly StringBuilder contentTypes = new();

    /// <summary>Makes any text safe in XML or HTML, as content or in a quoted attribute. Characters that XML forbids become U+FFFD.</summary>
    public static string Escape(string text)
    {
        StringBuilder? safe = null;
        for (var i = 0; i < text.Length; i++)
        {
            var replacement = text[i] switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '"' => "&quot;",
                '\'' => "&#39;",
                (< ' ' and not ('\t' or '\n' or '\r')) or '\uFFFE' or '\uFFFF' => "\uFFFD",
                >= '\uD800'
                and <= '\uDFFF' when !char.IsSurrogatePair(text, i) && !(i > 0 && char.IsSurrogatePair(text, i - 1)) =>
                    "\uFFFD",
                _ => null,
            };
            if (replacement is not null)
            {
                (safe ??= new(text, 0, i, text.Length + 16)).Append(replacement);
            }
            else
            {
                safe?.Append(text[i]);
            }
        }

        return safe?.ToString() ?? text;
    }

    public void Xml(string path, string? contentType, string xml) =>
        Xml(path, contentType, writer => writer.Write(xml));

    public void Xml(string path, string? contentType, Action<TextWriter> write)
    {
        using var writer = new InvariantWriter(Create(path, contentType, CompressionLevel.Fastest));
        writer.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""");
        write(writer);
    }

    public void Binary(string path, string? contentType, byte[] bytes)
    {
        using var entry = Create(path, contentType, CompressionLevel.NoCompression);
        entry.Write(bytes, 0, bytes.Length);
    }

    /// <summary>A part's links to other parts, with the ids rId1, rId2 and so on. A type is its last word, or a whole address.</summary>
    public void Links(string path, IEnumerable<(string Type, string Target)> links) => Xml(path, null, writer =>
        {
            writer.Write("""<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">""");
            var id = 0;
            foreach (var (type, target) in links)
            {
                writer.Write(
                    $"""<Relationship Id="rId{++id}" Type="{(type.Contains('/') ? type : $"{Relationships}/{type}")}" Target="{target}"/>"""
                );
            }

            writer.Write("</Relationships>");
        });

    /// <summary>Ends an Office document with the list of its parts.</summary>
    public void WriteContentTypes() =>
        Xml(
            "[Content_Types].xml",
            null,
            $"""
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>{contentTypes}</Types>
            """
        );

    public void Dispose() => zip.Dispose();

    private Stream Create(string path, string? contentType, CompressionLevel compression)
    {
        if (contentType is not null)
        {
            contentTypes
                .Append("<Override PartName=\"/")
                .Append(path)
                .Append("\" ContentType=\"")
                .Append(contentType)
                .Append("\"/>");
        }

        var entry = zip.CreateEntry(path, compression);
        entry.LastWriteTime = Stamp;
        return entry.Open();
    }

    private sealed class InvariantWriter(Stream stream) : StreamWriter(stream, new UTF8Encoding(false), 1 << 11)
    {
        public override IFormatProvider FormatProvider => System.Globalization.CultureInfo.InvariantCulture;
    }
}
