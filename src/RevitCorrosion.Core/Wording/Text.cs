using System.Runtime.CompilerServices;

namespace RevitCorrosion.Core.Wording;

public enum Language
{
    English,
    Russian,
}

/// <summary>Words in both languages. They are formatted only when read, so a result can be printed in either.</summary>
public sealed class Text : IEquatable<Text>
{
    private readonly object english;
    private readonly object russian;

    public Text(string english, string russian) => (this.english, this.russian) = (english, russian);

    private Text(FormattableString english, FormattableString russian) =>
        (this.english, this.russian) = (english, russian);

    /// <summary>Numbers without a format get four significant digits and the language's decimal sign; a nested text is translated.</summary>
    public static Text Of(FormattableString english, FormattableString russian) => new(english, russian);

    /// <summary>A formula or other text whose words are the same in both languages.</summary>
    public static Text Of(FormattableString both) => new(both, both);

    /// <summary>A user's own words, which are never translated.</summary>
    public static Text Verbatim(string text) => new(text, text);

    public static Text Join(string separator, IEnumerable<Text> parts)
    {
        var arguments = parts.ToArray<object>();
        var format = string.Join(
            separator,
            arguments.Select((_, index) => FormattableString.Invariant($"{{{index}}}"))
        );
        return Of(FormattableStringFactory.Create(format, arguments));
    }

    public string In(Language language)
    {
        var words = language == Language.Russian ? russian : english;
        return words as string ?? ((FormattableString)words).ToString(NumberStyle.Of(language));
    }

    public override string ToString() => In(Language.English);

    public bool Equals(Text? other) =>
        ReferenceEquals(this, other) || (other is not null && ToString() == other.ToString());

    public override bool Equals(object? obj) => Equals(obj as Text);

    public override int GetHashCode() => ToString().GetHashCode();
}
