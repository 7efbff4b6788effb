using System.Buffers.Text;
using System.Text;

namespace RevitCorrosion.Ifc.Step;

/// <summary>An attribute or a list's item: a position in the file. Reading it as what it is not throws <see cref="RecordException"/>.</summary>
internal readonly struct Value(StepFile file, int owner, int start)
{
    private const int Absent = -1;

    public int Start => start;

    public int End => StepSyntax.EndOfValue(file.Bytes, start);

    /// <summary>Some exporters write an asterisk where they mean a dollar sign.</summary>
    public bool IsUnset => First is '$' or '*';

    public bool IsReference => First == '#';

    public bool IsList => First == '(';

    public bool IsText => First == '\'';

    public bool IsNumber => First is '-' or '+' or (>= '0' and <= '9');

    /// <summary>The name around a typed value such as IFCLABEL('a'), in upper case.</summary>
    public string? TypeName => IsTyped ? Ascii(start, StepSyntax.EndOfName(file.Bytes, start)) : null;

    /// <summary>What a typed value wraps, or the value itself.</summary>
    public Value Inner =>
        IsTyped
            ? new Value(file, owner, StepSyntax.SkipBlank(file.Bytes, StepSyntax.EndOfName(file.Bytes, start))).At(0)
            : this;

    public double Number =>
        IsNumber
        && Utf8Parser.TryParse(file.Bytes.AsSpan(start), out double number, out var length)
        && Math.Abs(number) < 1e15
        && EndsAt(start + length)
            ? number
            : throw Expected(new("a number of sensible size", "число разумной величины"));

    public int Integer =>
        IsNumber && Utf8Parser.TryParse(file.Bytes.AsSpan(start), out int number, out _)
            ? number
            : throw Expected(new("a whole number", "целое число"));

    /// <summary>Null when the value is unset, blank or not a string.</summary>
    public string? Words =>
        IsText
        && StepString
            .Decode(file.Bytes.AsSpan(start + 1, Math.Max(0, StepSyntax.EndOfString(file.Bytes, start) - start - 2)))
            .Trim()
            is { Length: > 0 } words
            ? words
            : null;

    /// <summary>An enumeration's value without its dots, in upper case.</summary>
    public string? Choice => First == '.' ? Ascii(start + 1, StepSyntax.EndOfName(file.Bytes, start + 1)) : null;

    public bool IsFalse => First == '.' && file.Bytes[start + 1] is (byte)'F' or (byte)'f';

    public int ReferencedId =>
        IsReference && Utf8Parser.TryParse(file.Bytes.AsSpan(start + 1), out int id, out _)
            ? id
            : throw Expected(new("a reference", "ссылка"));

    public Entity Entity => file.Find(ReferencedId) ?? throw Dangling();

    public Entity? OptionalEntity => IsUnset ? null : Entity;

    private char First => start == Absent ? '$' : (char)file.Bytes[start];

    private bool IsTyped => First is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z');

    /// <summary>An attribute of the record that this value refers to.</summary>
    public Value this[int index] => Entity[index];

    public double Or(double fallback) => IsUnset ? fallback : Number;

    /// <summary>A list's item; unset past its end.</summary>
    public Value At(int index)
    {
        foreach (var item in this)
        {
            if (index-- == 0)
            {
                return item;
            }
        }

        return new(file, owner, Absent);
    }

    public List<T> Select<T>(Func<Value, T> read)
    {
        List<T> items = [];
        foreach (var item in this)
        {
            items.Add(read(item));
        }

        return items;
    }

    public List<Entity> Entities() => Select(item => item.Entity);

    /// <summary>The items of a list. An unset list is empty.</summary>
    public Enumerator GetEnumerator() =>
        IsList || IsUnset ? new(file, owner, IsList ? start : Absent) : throw Expected(new("a list", "список"));

    public RecordException Expected(Text what) =>
        new(
            Text.Of(
                $"{new Entity(file, owner)} has “{Excerpt()}” where {what} is expected.",
                $"{new Entity(file, owner)}: записано «{Excerpt()}», а ожидается {what}."
            )
        );

    private RecordException Dangling() =>
        new(
            Text.Of(
                $"{new Entity(file, owner)} refers to #{ReferencedId}, which the file does not hold.",
                $"{new Entity(file, owner)} ссылается на запись #{ReferencedId}, которой нет в файле."
            )
        );

    private bool EndsAt(int position) => file.Bytes[position] is (byte)',' or (byte)')' or (byte)'/' or <= (byte)' ';

    private string Excerpt() =>
        start == Absent ? "" : Encoding.ASCII.GetString(file.Bytes, start, Math.Min(End - start, 30));

    private string Ascii(int from, int to) => Encoding.ASCII.GetString(file.Bytes, from, to - from).ToUpperInvariant();

    public struct Enumerator(StepFile file, int owner, int bracket)
    {
        private int position = bracket;
        private bool started;

        public readonly Value Current => new(file, owner, position);

        public bool MoveNext()
        {
            if (position == Absent)
            {
                return false;
            }

            var bytes = file.Bytes;
            if (started)
            {
                position = StepSyntax.EndOfValue(bytes, position);
            }

            started = true;
            if (bytes[position] == ';')
            {
                throw new RecordException(
                    Text.Of(
                        $"{new Entity(file, owner)} lacks a closing bracket.",
                        $"{new Entity(file, owner)}: нет закрывающей скобки."
                    )
                );
            }

            if (bytes[position] == ')')
            {
                return false;
            }

            position = StepSyntax.SkipBlank(bytes, position + 1);
            return bytes[position] != ')';
        }
    }
}
