using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests;

/// <summary>Reaches into a result by check id and step symbol.</summary>
internal static class Results
{
    public static MemberResult Explain(params string[] rows) =>
        Assessor.Explain(new(new Member(), [.. rows.Select(Typed.Row)]), new());

    public static double Of(this MemberResult result, string id) =>
        Assert.NotNull(Assert.Single(result.Checks, check => check.Id == id).Utilisation);

    public static double? Named(this MemberResult result, string id, string name) =>
        result.Checks.Single(check => check.Id == id).Values.Single(value => value.Name == name).Value;

    public static double Step(this MemberResult result, string id, string symbol) =>
        result.Checks.Single(check => check.Id == id).Steps.Last(step => step.Symbol == symbol).Value;

    /// <summary>Asserts that the member waits for an answer in this field.</summary>
    public static void Asks(this MemberResult result, string key)
    {
        Assert.Equal((Category.NotAssessed, Basis.OpenQuestion), (result.Category, result.Verdict.Basis));
        Assert.Contains(key, result.OpenQuestions.Select(question => question.Field.Key));
    }

    public static Category Mildest(this MemberResult result) => result.CategoryRange?.Mildest ?? result.Category;

    public static Category Worst(this MemberResult result) => result.CategoryRange?.Worst ?? result.Category;

    public static bool Says(this MemberResult result, string words) =>
        result
            .Assumptions.Concat(result.Notes)
            .Append(result.Verdict.Reason)
            .Any(text => text.ToString().Contains(words, StringComparison.Ordinal));
}
