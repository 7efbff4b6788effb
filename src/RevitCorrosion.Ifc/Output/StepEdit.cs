using System.Globalization;
using System.Text;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Output;

/// <summary>Writes a file with records removed, attributes replaced and records appended. All else is copied byte for byte.</summary>
internal sealed class StepEdit(StepFile file)
{
    private static readonly Encoding Bytewise = Encoding.GetEncoding("iso-8859-1");

    private readonly SortedDictionary<int, (int End, string Replacement)> splices = [];
    private readonly HashSet<int> removed = [];
    private readonly List<string> appended = [];
    private readonly string newLine =
        file.Bytes[Math.Max(0, Array.IndexOf(file.Bytes, (byte)'\n') - 1)] == '\r' ? "\r\n" : "\n";
    private long lastId = -1;

    public static string List(IEnumerable<string> items) => $"({string.Join(",", items)})";

    public static string Reference(Entity entity) => "#" + entity.Id.ToString(CultureInfo.InvariantCulture);

    /// <summary>A real as STEP wants it: always with a point, and before the exponent.</summary>
    public static string Real(double number)
    {
        var text = number.ToString("R", CultureInfo.InvariantCulture);
        return text.Contains(".") ? text
            : text.Contains("E") ? text.Replace("E", ".E")
            : text + ".";
    }

    /// <summary>All removals come before the first addition, so that the freed numbers are used again.</summary>
    public void Remove(Entity entity)
    {
        var end = entity.End;
        while (file.Bytes[end] is (byte)'\r' or (byte)'\n')
        {
            end++;
        }

        splices[entity.Start] = (end, "");
        removed.Add(entity.Slot);
    }

    public void Replace(Value value, string replacement) => splices[value.Start] = (value.End, replacement);

    /// <summary>Appends a record given without its number and semicolon, and returns the reference to it.</summary>
    public string Add(string record)
    {
        if (lastId < 0)
        {
            lastId = Enumerable
                .Range(0, file.Index.Count)
                .Where(slot => !removed.Contains(slot))
                .Select(file.Index.Id)
                .DefaultIfEmpty()
                .Max();
        }

        var reference = "#" + (++lastId).ToString(CultureInfo.InvariantCulture);
        appended.Add($"{reference}={record};{newLine}");
        return reference;
    }

    /// <summary>Appends a copy of a record with some attributes changed.</summary>
    public string Copy(Entity entity, params (int Index, string Text)[] changes)
    {
        var attributes = entity.Attributes.Select(Raw);
        foreach (var (index, text) in changes.Where(change => change.Index < attributes.Count))
        {
            attributes[index] = text;
        }

        return Add(entity.Type + List(attributes));
    }

    /// <summary>A value as the file has it, one character to a byte.</summary>
    public string Raw(Value value) =>
        value.IsUnset && value.Start < 0 ? "$" : Bytewise.GetString(file.Bytes, value.Start, value.End - value.Start);

    public void WriteTo(Stream output)
    {
        var position = 0;
        foreach (var splice in splices.Where(splice => splice.Key >= position && splice.Key < file.DataEnd))
        {
            output.Write(file.Bytes, position, splice.Key - position);
            Write(output, splice.Value.Replacement);
            position = splice.Value.End;
        }

        output.Write(file.Bytes, position, file.DataEnd - position);
        appended.ForEach(record => Write(output, record));
        output.Write(file.Bytes, file.DataEnd, file.Bytes.Length - file.DataEnd);
        output.Flush();
    }

    private static void Write(Stream output, string text)
    {
        var bytes = Bytewise.GetBytes(text);
        output.Write(bytes, 0, bytes.Length);
    }
}
