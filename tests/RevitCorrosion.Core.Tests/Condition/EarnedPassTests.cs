using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>Seeded properties: saying less about a member, or saying it over several rows, never earns it a pass.</summary>
public class EarnedPassTests
{
    private const int Members = 600;

    private static readonly string[] HaveRanges = ["sway", "role", "environment", "tall_lifts", "axial_sign"];

    private static readonly string[] Readings = ["corrosion_depth_mm", "section_loss_pct", "faces"];

    [Fact]
    public void A_failing_member_never_passes_with_a_fact_left_blank()
    {
        var tried = 0;
        foreach (var cells in Failing(seed: 21))
        {
            foreach (var blank in HaveRanges.Where(cells.ContainsKey))
            {
                NeverPasses(cells.Where(cell => cell.Key != blank).AsRow());
                tried++;
            }

            NeverPasses(cells.Where(cell => !HaveRanges.Contains(cell.Key)).AsRow());
        }

        Assert.True(tried > 300, $"Only {tried} cases were tried.");
    }

    [Fact]
    public void A_failing_member_never_passes_with_its_readings_spread_over_rows()
    {
        foreach (var cells in Failing(seed: 22))
        {
            var member = cells.Where(cell => !Readings.Contains(cell.Key)).AsRow();
            var faces = cells["faces"] is "all" ? "top; bottom; left; right" : (string)cells["faces"];
            var depths = faces
                .Split(';')
                .Select(face =>
                    FormattableString.Invariant($"faces={face} | corrosion_depth_mm={cells["corrosion_depth_mm"]}")
                );
            var losses = cells.Where(cell => cell.Key == "section_loss_pct").Select(cell => new[] { cell }.AsRow());
            var rows = depths.Concat(losses).Select((row, day) => $"{row} | survey_date=2026-06-{10 + day}").ToList();

            NeverPasses([member, .. rows]);
            NeverPasses([$"{member} | {rows[0]}", .. rows.Skip(1)]);
        }
    }

    [Fact]
    public void An_answer_gives_a_category_within_the_range_that_was_shown()
    {
        var random = new Random(23);
        var answered = 0;
        for (var i = 0; i < Members; i++)
        {
            var row = AnyMember
                .Any(random)
                .Where(cell => !HaveRanges.Contains(cell.Key) || random.Next(4) == 0)
                .AsRow();
            var open = Typed.Assess(row);
            foreach (var field in open.OpenQuestions.Select(question => question.Field))
            {
                foreach (var answer in field.Choices.Select(choice => choice.Key).Where(key => Fits(field, key, row)))
                {
                    var settled = Typed.Assess($"{row} | {field.Key}={answer}");

                    Assert.True(
                        settled.Mildest() >= open.Mildest() && settled.Worst() <= open.Worst(),
                        $"{row}\nwas {open.CategoryRange}, and with {field.Key}={answer}: {settled.Category}, {settled.Verdict.Reason}"
                    );
                    Assert.DoesNotContain(field, settled.OpenQuestions.Select(question => question.Field));
                    answered++;
                }
            }
        }

        Assert.True(answered > 200, $"Only {answered} answers were tried.");
    }

    [Fact]
    public void Depths_alone_colour_every_member()
    {
        var random = new Random(24);
        string[] unknown =
        [
            .. HaveRanges,
            "n_kn",
            "mx_knm",
            "my_knm",
            "q_kn",
            "section_loss_pct",
            "unbraced_m",
            "year_built",
        ];
        for (var i = 0; i < Members; i++)
        {
            var row = AnyMember.Any(random).Where(cell => !unknown.Contains(cell.Key)).AsRow();

            var result = Typed.Assess(row);

            Assert.True(
                result is { Category: not Category.NotAssessed, CategoryRange: null },
                $"{row}\n{result.Verdict.Reason}"
            );
        }
    }

    /// <summary>A beam is no column, nor a column a beam.</summary>
    private static bool Fits(Field field, string answer, string row) =>
        field != Fields.Role
        || (row.Contains("kind=beam") ? answer != "column" : answer is not ("beam" or "purlin" or "crane-girder"));

    private static IEnumerable<Dictionary<string, object>> Failing(int seed)
    {
        var random = new Random(seed);
        return Enumerable
            .Range(0, Members)
            .Select(_ => AnyMember.Any(random))
            .Where(cells => Typed.Assess(cells.AsRow()).Category >= Category.Limited);
    }

    private static void NeverPasses(params string[] rows)
    {
        var result = Typed.Assess(rows);

        Assert.False(result.Category.IsSafe(), $"{string.Join('\n', rows)}\n{result.Verdict.Reason}");
    }
}
