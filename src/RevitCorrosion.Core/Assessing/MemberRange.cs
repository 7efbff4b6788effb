using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Assessing;

/// <summary>The range of a whole member, from those of its spots, and the questions that could still change its category.</summary>
internal sealed record MemberRange(CategoryRange? Range, IReadOnlyList<Question> Questions)
{
    public static MemberRange None { get; } = new(null, []);

    public static MemberRange Of(List<SpotAssessment> spots)
    {
        if (spots.TrueForAll(spot => spot.Range is null))
        {
            return None;
        }

        var mildest = spots.Max(spot => spot.Range?.Mildest ?? spot.Verdict.Category);
        var open = spots.FindAll(spot => spot.Range?.Worst > mildest);

        // While something else keeps the member from a category, no answer would give it one.
        if (mildest == Category.NotAssessed || open.Count == 0)
        {
            return None;
        }

        var questions = open.SelectMany(spot => spot.Questions)
            .GroupBy(question => question.Field, (_, same) => same.First());
        return new(new(mildest, open.Max(spot => spot.Range!.Worst)), [.. questions]);
    }
}
