using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Reports.Content;

/// <summary>Sets a check's steps as the norms print them, with subscripts. It adds no arithmetic of its own.</summary>
internal static class FormulaText
{
    /// <summary>In Ry, λ̄uw, b,av and (η·M)ult the last letters are a subscript. Functions, Σ and Δ, dA, EI and EA stay on the line.</summary>
    private static readonly Regex Symbol = new(
        @"(min|max|ln|lg|log|exp|sin|cos|tan|tg|ctg|abs|dA|EI|EA)(?!\p{L})|[ΣΔ]|(\)(?=\p{Ll}{2})|\p{L}[\p{Mn}′']*(,(?=\p{L}))?)(?<index>[\p{L}\d]+(,\p{L}[\p{L}\d]*)*)?",
        RegexOptions.ExplicitCapture
    );

    /// <summary>Values that are simply given, and come from one source, share a line.</summary>
    public static Calculation Of(IReadOnlyList<Step> steps, Phrases say)
    {
        var lines = new List<CalculationLine>();
        for (var at = 0; at < steps.Count; at++)
        {
            var line = Line(steps[at], say);
            if (
                at > 0
                && steps[at].Formula is null
                && steps[at - 1].Formula is null
                && lines[lines.Count - 1] is var last
                && (last.Source, last.Mark) == (line.Source, line.Mark)
            )
            {
                lines[lines.Count - 1] = last with { Formula = [.. last.Formula, new(";\u2002 "), .. line.Formula] };
            }
            else
            {
                lines.Add(line);
            }
        }

        return new(lines);
    }

    public static string? Mark(Provenance provenance, Phrases say) =>
        provenance switch
        {
            Provenance.Unverified => say["† unverified", "† не сверено"],
            Provenance.Reconstructed => say["‡ reconstructed", "‡ восстановлено"],
            _ => null,
        };

    private static CalculationLine Line(Step step, Phrases say)
    {
        var value = step.Value >= Check.Exhausted && step.Symbol == "u" ? "∞" : say.Number(step.Value);
        string Local(string text) => say.Language == Language.Russian ? WithDecimalCommas(text) : text;
        var runs = Subscripted(Local(step.Symbol)).ToList();
        if (step.Formula is { } formula)
        {
            runs.Add(new(" = "));
            runs.AddRange(Subscripted(Local(formula)));
        }

        var substituted = step.Substituted is null ? value : say[step.Substituted];
        if (substituted != value)
        {
            runs.Add(new(" = " + WithPowers(Local(substituted).Replace('-', '−'))));
        }

        runs.Add(new("\u00A0=\u00A0"));
        runs.Add(new(say.WithUnit(WithPowers(value), step.Unit), IsResult: true));
        return new(runs, Mark(step.Provenance, say), step.Clause is null ? null : say[step.Clause]);
    }

    private static IEnumerable<Run> Subscripted(string formula)
    {
        var plainFrom = 0;
        foreach (Match symbol in Symbol.Matches(formula))
        {
            if (symbol.Groups["index"] is { Success: true } index)
            {
                yield return new(formula.Substring(plainFrom, index.Index - plainFrom).TrimEnd(','));
                yield return new(index.Value, IsSubscript: true);
                plainFrom = index.Index + index.Length;
            }
        }

        yield return new(formula.Substring(plainFrom));
    }

    /// <summary>3.2e−4 becomes 3.2·10⁻⁴.</summary>
    private static string WithPowers(string numbers) =>
        !numbers.Contains('e')
            ? numbers
            : Regex.Replace(numbers, "(?<=[0-9])e(−?[0-9]+)", power =>
                "·10" + string.Concat(power.Groups[1].Value.Select(sign => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"["0123456789−".IndexOf(sign)]))
            );

    /// <summary>With commas as decimal signs, a function's arguments are set apart by semicolons.</summary>
    private static string WithDecimalCommas(string formula) =>
        string.Concat(
                formula.Select(
                    (sign, at) =>
                        sign == '.'
                        && at > 0
                        && at + 1 < formula.Length
                        && char.IsDigit(formula[at - 1])
                        && char.IsDigit(formula[at + 1])
                            ? ','
                            : sign
                )
            )
            .Replace(", ", "; ");
}
