using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Tying;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>A design combination that the user makes of load cases: "1.1*Dead+1.2*Live".</summary>
internal sealed class Combining
{
    private const int MostListed = 20;

    private static readonly Regex Factor = new(@"^([0-9]+(?:[.,][0-9]+)?)\s*([*×·]\s*)?");

    private readonly Dictionary<string, double> factors = [];
    private readonly ExportedCase combination;

    /// <param name="cases">The names of the table's cases that can be added up.</param>
    /// <exception cref="InputException">The formula names something else.</exception>
    public Combining(string formula, IReadOnlyList<string> cases)
    {
        combination = new(formula.Trim(), CombinationKind.Design);
        var rest = formula.Trim();
        do
        {
            var sign = rest is ['-' or '−', ..] ? -1 : 1;
            rest = (rest is ['+' or '-' or '−', ..] ? rest.Substring(1) : rest).TrimStart();
            var term = TermAt(rest, cases) ?? throw Unknown(formula, rest, cases);
            factors.TryGetValue(term.Case, out var earlier);
            factors[term.Case] = earlier + (sign * term.Factor);
            rest = rest.Substring(term.Length).TrimStart();
        } while (rest.Length > 0);
    }

    public string Name => combination.Name!;

    public static bool CanBeAdded(ExportedCase each) =>
        each.Name is not null && each.Kind is not (CombinationKind.Mode or CombinationKind.Envelope);

    /// <summary>The sum at each of an element's sections; null if one of them lacks a case.</summary>
    public List<ExportedRow>? Sum(IEnumerable<ExportedRow> rows)
    {
        var byCase = rows.Where(row => CanBeAdded(row.Case) && factors.ContainsKey(row.Case.Name!))
            .GroupBy(row => row.Case.Name!)
            .Select(own => own.OrderBy(row => row.At).ToList())
            .ToList();
        if (byCase.Count < factors.Count)
        {
            return null;
        }

        // A station under a point load has a row for either side, and perhaps only in that load's case.
        var stations = byCase.ConvertAll(own => own.ToLookup(row => row.At));
        List<ExportedRow> sums = [];
        foreach (var at in stations.SelectMany(own => own.Select(station => station.Key)).Distinct().OrderBy(at => at))
        {
            var here = stations.ConvertAll(own => own[at].ToList());
            if (here.Exists(own => own.Count == 0))
            {
                return null;
            }

            for (var side = 0; side < here.Max(own => own.Count); side++)
            {
                var parts = here.ConvertAll(own => own[Math.Min(side, own.Count - 1)]);
                var sum = parts.Aggregate(default(SectionForces), (all, row) =>
                    all.Plus(row.Forces, factors[row.Case.Name!])
                );
                sums.Add(parts[0] with { Case = combination, Forces = sum });
            }
        }

        return sums;
    }

    private static Term? TermAt(string text, IReadOnlyList<string> cases)
    {
        var factor = Factor.Match(text);
        var isProduct = factor.Groups[2].Success;
        if (!isProduct && CaseAt(text, cases) is { } bare)
        {
            return bare;
        }

        // "1.2Dead" is a product too, but "12" is not 1 times case 2.
        var after = text.Substring(factor.Length);
        if (!factor.Success || (!isProduct && after is [>= '0' and <= '9', ..]) || CaseAt(after, cases) is not { } term)
        {
            return null;
        }

        var value = double.Parse(factor.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return term with { Factor = value, Length = factor.Length + term.Length };
    }

    /// <summary>The longest name that the text starts with. A case such as "1 DEAD" also answers to its number.</summary>
    private static Term? CaseAt(string text, IReadOnlyList<string> cases)
    {
        var numbered = cases
            .Select(name => (Spelt: name.Split(' ')[0], Name: name))
            .Where(each => each.Spelt.All(char.IsDigit));
        return cases
            .Select(name => (Spelt: name, Name: name))
            .Concat(numbered)
            .Where(each => text.StartsWith(each.Spelt, StringComparison.OrdinalIgnoreCase))
            .Where(each => text.Substring(each.Spelt.Length).TrimStart() is [] or ['+' or '-' or '−', ..])
            .OrderByDescending(each => each.Spelt.Length)
            .Select(each => new Term(each.Name, 1, each.Spelt.Length))
            .FirstOrDefault();
    }

    private static InputException Unknown(string formula, string rest, IReadOnlyList<string> cases)
    {
        var known = string.Join("; ", cases.Take(MostListed)) + (cases.Count > MostListed ? "; …" : "");
        return new(
            new(
                Severity.Error,
                "bad-combination",
                Text.Of(
                    $"In the combination “{formula}”, “{rest}” does not start with a load case of the table. Write it as 1.1*Dead+1.2*Live. Modes and envelopes cannot be added; the cases are: {known}.",
                    $"В сочетании «{formula}» часть «{rest}» не начинается с загружения из таблицы. Запишите его так: 1,1*1+1,2*2. Формы колебаний и огибающие не складываются; загружения: {known}."
                )
            )
        );
    }

    /// <param name="Length">How much of the formula it takes up.</param>
    private sealed record Term(string Case, double Factor, int Length);
}
