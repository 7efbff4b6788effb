using System.Text.RegularExpressions;

namespace RevitCorrosion.Addin.Pane;

/// <summary>A line of the list. Its texts are made when the line comes into view.</summary>
internal sealed class MemberRow(PaneMember member, Language language) : Observable
{
    public PaneMember Member
    {
        get => member;
        set
        {
            member = value;
            Changed();
        }
    }

    public string Mark => member.Modelled.Words(Fields.Mark) ?? member.Result.Title;

    public string Place =>
        string.Join(", ", new[] { Fields.Level, Fields.Grid }.Select(member.Modelled.Words).OfType<string>());

    public string Numeral => member.Result.Category.Numeral();

    public string Colour => member.Result.Category.Colour().Hex;

    public string Utilisation => member.Result.Utilisation is { } value ? Text.Of($"{value:0.00}").In(language) : "";

    /// <summary>To category III, rounded down.</summary>
    public string Years =>
        member.Result.YearsToLimited is { } years ? Text.Of($"{Math.Floor(years):0}").In(language) : "";

    public string Reason => member.Result.Verdict.Reason.In(language);

    /// <summary>Sorts K2 before K10.</summary>
    public static string InNaturalOrder(string text) =>
        Regex.Replace(text, "[0-9]+", digits => digits.Value.PadLeft(9, '0'));

    /// <summary>A Latin K finds a Cyrillic one, since marks are typed in both.</summary>
    public bool Matches(IEnumerable<string> foldedWords)
    {
        var text = Lookalikes.Fold(
            $"{member.Label} {member.Modelled.Words(Fields.Section)} {member.Result.Section} {member.Modelled.Words(Fields.Material)} {member.Result.Material}"
        );
        return foldedWords.All(text.Contains);
    }
}
