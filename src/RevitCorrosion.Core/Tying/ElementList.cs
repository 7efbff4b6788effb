using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Tying;

/// <summary>Reads the field <c>elements</c>: "22 23", "57-74 76", "1to5", "B1; B2".</summary>
internal static class ElementList
{
    private const int LongestRun = 10_000;

    private static readonly Regex Dash = new(@"(?<=[0-9])\s*(-|–|—|…|\.\.\.?|to)\s*(?=[0-9])");
    private static readonly Regex Run = new("^([0-9]{1,9})-([0-9]{1,9})$");
    private static readonly Regex Decimal = new(@"^[0-9]+\.[0-9]+$");

    /// <summary>Null where a run is absurd, or Excel has made a decimal or a date of the list.</summary>
    public static List<string>? Read(string typed)
    {
        List<string> ids = [];
        foreach (
            var word in Dash.Replace(typed, "-")
                .Split([' ', ',', ';', '\u00A0', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (Decimal.IsMatch(word) || Regex.IsMatch(word, "^[0-9]+-[0-9]+-[0-9]+$"))
            {
                return null;
            }

            if (Run.Match(word) is not { Success: true } run)
            {
                ids.Add(word);
                continue;
            }

            var first = int.Parse(run.Groups[1].Value, CultureInfo.InvariantCulture);
            var last = int.Parse(run.Groups[2].Value, CultureInfo.InvariantCulture);
            var count = Math.Abs(last - first) + 1;
            if (count > LongestRun)
            {
                return null;
            }

            ids.AddRange(
                Enumerable.Range(Math.Min(first, last), count).Select(id => id.ToString(CultureInfo.InvariantCulture))
            );
        }

        return ids;
    }
}
