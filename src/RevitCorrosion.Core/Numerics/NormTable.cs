using System.Globalization;

namespace RevitCorrosion.Core.Numerics;

/// <summary>A table of a norm or a catalogue, embedded as comma-separated text. Lines that start with # give its source.</summary>
internal sealed class NormTable
{
    private NormTable(string[] header, IEnumerable<string[]> rows) =>
        (Header, Rows) = (header, [.. rows.Select(cells => new Row(header, cells))]);

    public string[] Header { get; }

    public Row[] Rows { get; }

    /// <param name="name">The file's name without folder or extension.</param>
    public static NormTable Load(string name)
    {
        using var reader = new StreamReader(
            typeof(NormTable).Assembly.GetManifestResourceStream(name)
                ?? throw new InvalidOperationException($"Table {name} is not embedded.")
        );
        var lines = reader
            .ReadToEnd()
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Where(line => line[0] != '#')
            .Select(line => line.Split(','))
            .ToList();
        return new(lines[0], lines.Skip(1));
    }

    public sealed class Row(string[] header, string[] cells)
    {
        public double this[string column] =>
            Optional(column) ?? throw new InvalidOperationException($"Row {cells[0]} has no {column}.");

        public string Text(string column) => Array.IndexOf(header, column) is >= 0 and var index ? cells[index] : "";

        public double? Optional(string column) =>
            Text(column) is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;
    }
}
