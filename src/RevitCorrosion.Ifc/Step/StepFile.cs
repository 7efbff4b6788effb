using System.Buffers.Text;
using System.Text;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Ifc.Step;

/// <summary>An ISO 10303-21 file, held as its bytes and an index. Safe to read from several threads.</summary>
internal sealed class StepFile
{
    private const int ProgressStep = 1 << 22;

    /// <exception cref="InputException">The bytes are not a whole IFC file.</exception>
    public StepFile(byte[] bytes, string name, Action<double>? progress = null)
    {
        (Bytes, Name, Index) = (bytes, name, new(bytes.Length / 56));
        Scan(progress);
        if (Index.Seal() is { } repeated)
        {
            throw Refusal(
                "ifc-syntax",
                Text.Of(
                    $"Record #{Index.Id(repeated)} is defined twice.",
                    $"Запись #{Index.Id(repeated)} определена дважды."
                ),
                Index.Start(repeated)
            );
        }
    }

    public byte[] Bytes { get; }

    public string Name { get; }

    public RecordIndex Index { get; }

    public bool IsIfc2X3 { get; private set; }

    /// <summary>The offset of the ENDSEC that closes the data.</summary>
    public int DataEnd { get; private set; }

    public Entity? Find(int id) => Index.SlotOf(id) is >= 0 and var slot ? new Entity(this, slot) : null;

    /// <summary>The records of exactly these types, in the file's order.</summary>
    public List<Entity> All(params string[] types) => Index.SlotsOf(types).ConvertAll(slot => new Entity(this, slot));

    public Problem Problem(Severity severity, string code, Text message) =>
        new(severity, code, message, new(Name, null, null));

    private void Scan(Action<double>? progress)
    {
        var at = StepSyntax.SkipBlank(Bytes, Bytes.AsSpan().StartsWith("\uFEFF"u8) ? 3 : 0);
        if (!Bytes.AsSpan(at).StartsWith("ISO-10303-21"u8))
        {
            throw Refusal(
                "ifc-format",
                new(
                    "This is not an IFC file: it does not start with ISO-10303-21. Export the model as .ifc or .ifczip; ifcXML is not read.",
                    "Это не файл IFC: он не начинается с ISO-10303-21. Экспортируйте модель в .ifc или .ifczip; ifcXML не читается."
                )
            );
        }

        var (inData, nextReport) = (false, ProgressStep);
        while (StepSyntax.EndOfRecord(Bytes, at) is >= 0 and var end)
        {
            if (Bytes[at] == '#')
            {
                AddRecord(at);
            }
            else
            {
                switch (Encoding.ASCII.GetString(Bytes, at, StepSyntax.EndOfName(Bytes, at) - at).ToUpperInvariant())
                {
                    case "FILE_SCHEMA":
                        ReadSchema(Encoding.ASCII.GetString(Bytes, at, end - at).ToUpperInvariant());
                        break;
                    case "DATA":
                        inData = true;
                        break;
                    case "ENDSEC" when inData:
                        (inData, DataEnd) = (false, at);
                        break;
                    case "END-ISO-10303-21" when DataEnd > 0 && !inData:
                        return;
                    case var _ when inData && Bytes[at] != ';':
                        throw Malformed(at);
                }
            }

            at = StepSyntax.SkipBlank(Bytes, end);
            if (at > nextReport)
            {
                nextReport = at + ProgressStep;
                progress?.Invoke((double)at / Bytes.Length);
            }
        }

        if (DataEnd == 0 || inData)
        {
            throw Refusal(
                "ifc-truncated",
                new(
                    "The file is truncated: it ends before its data does. Export or copy it again.",
                    "Файл обрезан: он заканчивается раньше, чем его данные. Экспортируйте или скопируйте его заново."
                ),
                at
            );
        }
    }

    private void AddRecord(int start)
    {
        var numbered = Utf8Parser.TryParse(Bytes.AsSpan(start + 1), out int id, out var digits);
        var sign = StepSyntax.SkipBlank(Bytes, start + 1 + digits);
        if (!numbered || id < 0 || Bytes[sign] != '=')
        {
            throw Malformed(start);
        }

        var name = StepSyntax.SkipBlank(Bytes, sign + 1);
        var nameEnd = StepSyntax.EndOfName(Bytes, name);
        var bracket = StepSyntax.SkipBlank(Bytes, nameEnd);
        if (Bytes[bracket] != '(')
        {
            throw Malformed(start);
        }

        Index.Add(id, start, bracket, Bytes.AsSpan(name, nameEnd - name));
    }

    private void ReadSchema(string record)
    {
        IsIfc2X3 = record.Contains("IFC2");
        if (!record.Contains("IFC"))
        {
            throw Refusal(
                "ifc-format",
                new("This is a STEP file, but its schema is not IFC.", "Это файл STEP, но его схема не IFC.")
            );
        }
    }

    private InputException Malformed(int at) =>
        Refusal(
            "ifc-syntax",
            new(
                "The file is damaged: a record such as #1=IFCBEAM(…); is expected.",
                "Файл повреждён: ожидается запись вида #1=IFCBEAM(…);"
            ),
            at
        );

    private InputException Refusal(string code, Text message, int? at = null) =>
        new(
            new(
                Severity.Error,
                code,
                message,
                new(Name, null, at is { } offset ? Bytes.Take(offset).Count(letter => letter == '\n') + 1 : null)
            )
        );
}
