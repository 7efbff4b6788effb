using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>The categories between which a member lies while a question is open.</summary>
public sealed record CategoryRange(Category Mildest, Category Worst);

/// <summary>
/// Assesses a spot at both ends of whatever is unknown about it. If both pass it gets the worse category, and if both
/// fail the milder. If one passes and one fails it is not assessed, and the questions that would settle it are asked.
/// </summary>
/// <param name="check">One run of read, check and rule.</param>
internal sealed class Ranges(Spot spot, Func<Spot, SpotAssessment> check)
{
    public SpotAssessment Assess()
    {
        var usual = Run(new(End.Usual), spot.Explain);
        if (usual.Spot.Unknowns.Count == 0 || usual.Verdict.Category is Category.NotSurveyed or Category.NotAssessed)
        {
            return usual;
        }

        var mild = Mildest(usual);
        var harsh = usual.Verdict.Category == Category.Emergency ? usual : Harshest(usual);
        var range = new CategoryRange(mild.Verdict.Category, AtWorst(harsh));
        if (range.Worst.IsSafe())
        {
            return PassesAtBothEnds(usual, harsh);
        }

        if (range.Mildest == range.Worst)
        {
            return usual;
        }

        var questions = Deciding(usual, harsh, range);
        if (!range.Mildest.IsSafe())
        {
            mild.Found.Notes.Add(MayBeWorse(harsh, questions));
            return mild with { Range = range, Questions = questions };
        }

        var open = new Verdict(Category.NotAssessed, Basis.OpenQuestion, Undecided(range, harsh, questions));
        return usual with { Verdict = open, Range = range, Questions = questions };
    }

    /// <summary>An end at which the checks cannot be made may hide anything.</summary>
    private static Category AtWorst(SpotAssessment run) =>
        run.Verdict.Category == Category.NotAssessed ? Category.Emergency : run.Verdict.Category;

    private static double? Utilisation(SpotAssessment run) => CategoryRule.Governing(run.Found.Checks)?.Utilisation;

    private static SpotAssessment Worse(SpotAssessment one, SpotAssessment other)
    {
        if (AtWorst(one) != AtWorst(other))
        {
            return AtWorst(other) > AtWorst(one) ? other : one;
        }

        return Utilisation(one) > Utilisation(other) ? one : other;
    }

    private static SpotAssessment PassesAtBothEnds(SpotAssessment usual, SpotAssessment harsh)
    {
        if (Utilisation(harsh) is { } utilisation && utilisation > Utilisation(usual) + 0.005)
        {
            usual.Found.Notes.Add(PassesAtWorst(harsh.Spot.Unknowns, utilisation));
        }

        // Forces that were only supposed can fail a member, but they confirm nothing.
        if (!usual.Found.HasForces)
        {
            return usual;
        }

        var verdict = harsh.Verdict.Category > usual.Verdict.Category ? harsh.Verdict : usual.Verdict;
        return usual with { Verdict = verdict, Harshest = harsh };
    }

    private SpotAssessment Mildest(SpotAssessment usual)
    {
        if (usual.Verdict.Category.IsSafe() || !usual.Spot.HasMilderEnd)
        {
            return usual;
        }

        var mild = Run(new(End.Mild), spot.Explain);
        var isMilder = mild.Verdict.Category != Category.NotAssessed && mild.Verdict.Category < usual.Verdict.Category;
        return isMilder ? mild : usual;
    }

    private SpotAssessment Harshest(SpotAssessment usual)
    {
        var harsh = Worse(usual, Run(new(End.Harsh)));

        // Either sign of N can be the worse: concrete, for one, is weakest in tension.
        var isSignOpen = usual.Spot.Unknowns.Contains(Questions.AxialSign);
        return isSignOpen ? Worse(harsh, Run(new(End.Harsh, Questions.AxialSign))) : harsh;
    }

    /// <summary>The unknowns whose answer changes the category at one end of the others.</summary>
    private List<Question> Deciding(SpotAssessment usual, SpotAssessment harsh, CategoryRange range)
    {
        List<Question> unknowns = [.. usual.Spot.Unknowns.Union(harsh.Spot.Unknowns)];
        if (unknowns.Count == 1)
        {
            return unknowns;
        }

        // These runs only choose among the questions, so the forces that governed at either end will do.
        var areForcesKnown = ReferenceEquals(harsh.Spot.Loads, spot.Loads) && spot.Member.Openings is null;
        List<Forces> governing = areForcesKnown
            ? [.. usual.Found.GoverningLoads.Union(harsh.Found.GoverningLoads)]
            : [];
        Category At(Ends ends)
        {
            if (governing.Count == 0)
            {
                return AtWorst(Run(ends));
            }

            var run = spot.At(ends);
            run.Loads = governing;
            return AtWorst(check(run));
        }

        var alone = unknowns.ConvertAll(question => At(new(End.Mild, question, End.Harsh)));

        if (alone.Contains(range.Worst))
        {
            // What matters only together with these can be asked once they are answered.
            return [.. unknowns.Where((_, i) => alone[i] > range.Mildest)];
        }

        // Of two unknowns, all but the one is the other alone.
        Category WithAllBut(int i) => unknowns.Count == 2 ? alone[1 - i] : At(new(End.Harsh, unknowns[i], End.Mild));
        List<Question> deciding =
        [
            .. unknowns.Where((_, i) => alone[i] > range.Mildest || WithAllBut(i) < range.Worst),
        ];
        return deciding.Count > 0 ? deciding : unknowns;
    }

    private SpotAssessment Run(Ends ends, bool explain = false)
    {
        var run = spot.At(ends, explain);
        run.Loads = OpeningReader.At(run, SupposedForces.At(run));
        return check(run);
    }

    private static string Keys(IEnumerable<Question> questions) =>
        string.Join(", ", questions.Select(question => question.Field.Key).Distinct());

    private static Text Asked(List<Question> questions) =>
        Text.Join(
            " ",
            questions.Select(question =>
                Text.Of(
                    $"{question.Text} Enter {question.Field.Key}.",
                    $"{question.Text} Заполните {question.Field.Key}."
                )
            )
        );

    private static Text Undecided(CategoryRange range, SpotAssessment harsh, List<Question> questions) =>
        Text.Of(
            $"From {range.Mildest.Numeral()} to {range.Worst.Numeral()} until this is answered. {Asked(questions)} At worst: {harsh.Verdict.Reason}",
            $"От {range.Mildest.Numeral()} до {range.Worst.Numeral()}, пока нет ответа. {Asked(questions)} В худшем случае: {harsh.Verdict.Reason}"
        );

    private static Text MayBeWorse(SpotAssessment harsh, List<Question> questions) =>
        Text.Of(
            $"It may be in category IV. {Asked(questions)} At worst: {harsh.Verdict.Reason}",
            $"Возможна категория IV. {Asked(questions)} В худшем случае: {harsh.Verdict.Reason}"
        );

    private static Text PassesAtWorst(IReadOnlyList<Question> unknowns, double utilisation) =>
        Text.Of(
            $"It passes at the worst of what is not given ({Keys(unknowns)}) too, at {utilisation:0.00}.",
            $"Элемент проходит и при худших значениях незаданных полей ({Keys(unknowns)}): {utilisation:0.00}."
        );
}
