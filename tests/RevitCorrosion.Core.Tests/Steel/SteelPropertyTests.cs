using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Wording;

namespace RevitCorrosion.Core.Tests.Steel;

public class SteelPropertyTests
{
    private static readonly string[] BySize =
    [
        "I 600x250x10x16",
        "I 900x300x8x12",
        "T 150x200x8x12",
        "Tube 159x6",
        "Tube 630x7",
        "Box 300x200x8x12",
        "C 200x80x4",
        "L 76x50x9.5",
        "30К2",
        "35Б1",
    ];
    private static readonly string[] Faces =
    [
        "all",
        "all",
        "top",
        "bottom",
        "left",
        "right",
        "top left",
        "left right",
        "bottom right",
    ];

    [Fact]
    public void More_corrosion_never_raises_capacity_or_improves_the_category()
    {
        var random = new Random(16);
        var faults = new List<string>();
        for (var i = 0; i < 1000; i++)
        {
            var row = RandomMember(random);
            var before = Assess(row.With(Fields.CorrosionDepth, 0));
            for (var depth = 0.1 + (0.2 * random.NextDouble()); before.ResidualCapacity > 0 && depth < 12; depth *= 1.6)
            {
                var after = Assess(row.With(Fields.CorrosionDepth, depth));
                if (
                    after.Mildest() < before.Mildest()
                    || after.Mildest() == Category.NotAssessed
                    || !(after.ResidualCapacity <= before.ResidualCapacity + 1e-6)
                    || after.Utilisation < before.Utilisation - 1e-6
                    || after.SectionLossPct < before.SectionLossPct
                )
                {
                    faults.Add(
                        $"{string.Join(" | ", row.Cells.Select(cell => $"{cell.Field}={FieldText.Format(cell.Value)}"))} at {depth}: {before.ResidualCapacity} → {after.ResidualCapacity}, {before.Verdict.Reason} → {after.Verdict.Reason}"
                    );
                }

                before = after;
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} faults:\n{string.Join("\n", faults.Take(5))}");
    }

    [Fact]
    public void Every_number_is_finite_and_explaining_changes_none()
    {
        var random = new Random(17);
        for (var i = 0; i < 300; i++)
        {
            var survey = new MemberSurvey(
                new(),
                [
                    RandomMember(random)
                        .With(
                            random.Next(2) == 0 ? Fields.CorrosionDepth : Fields.SectionLoss,
                            Math.Pow(10, (3 * random.NextDouble()) - 1.2)
                        )
                        .With(Fields.YearBuilt, 1990),
                ]
            );
            var (plain, explained) = (Assessor.Assess(survey, new()), Assessor.Explain(survey, new()));
            var steps = explained.Checks.SelectMany(check => check.Steps).ToList();

            Assert.Equal(
                plain.Checks.Select(check => check.Utilisation),
                explained.Checks.Select(check => check.Utilisation)
            );
            Assert.InRange(Assert.NotNull(plain.ResidualCapacity), 0, 1);
            Assert.All(plain.Checks, check => Assert.InRange(Assert.NotNull(check.Utilisation), 0, Check.Exhausted));
            Assert.All(steps, step => Assert.True(double.IsFinite(step.Value), step.Symbol));
            Assert.All(steps, step =>
                Assert.DoesNotMatch("NaN|Infinity|∞", step.Substituted?.In(Language.Russian) ?? "")
            );
            Assert.All(explained.Plots.SelectMany(plot => plot.Series).SelectMany(series => series.Points), point =>
                Assert.True(double.IsFinite(point.X + point.Y))
            );
        }
    }

    private static MemberResult Assess(SurveyRow row) => Assessor.Assess(new(new(), [row]), new());

    private static SurveyRow RandomMember(Random random)
    {
        var listed = SteelCatalogue.All[random.Next(SteelCatalogue.All.Count)];
        var row =
            random.Next(3) == 0
                ? Typed.Row("section=" + BySize[random.Next(BySize.Length)])
                : Typed.Row($"section={listed.Name} | standard={listed.Standard}");
        var section = SteelSection.Of(SteelNotation.Read(row.Words(Fields.Section)!)[0].Profile);
        var isColumn = random.Next(2) == 0;
        double? Sometimes(double chance, double scale) =>
            random.NextDouble() < chance ? Math.Round(scale * ((2 * random.NextDouble()) - 1), 4) : null;
        row = row.With(Fields.Kind, isColumn ? "column" : "beam")
            .With(Fields.Ry, 200 + random.Next(200))
            .With(Fields.Length, Math.Round(section.Width * (3 + (40 * random.NextDouble())) / 1000, 2))
            .With(Fields.Environment, Fields.Environment.Choices[random.Next(4)].Key)
            .WithText(Fields.Faces, Faces[random.Next(Faces.Length)]);
        return random.Next(4) == 0
            ? row
            : row.With(
                    Fields.N,
                    Sometimes(isColumn ? 1 : 0.2, section.Area * 0.08) + (isColumn ? section.Area * 0.05 : 0)
                )
                .With(Fields.Mx, Sometimes(isColumn ? 0.6 : 1, section.Ix / section.Top * 150e-6))
                .With(Fields.My, Sometimes(0.3, section.Iy / section.Right * 60e-6))
                .With(Fields.Q, Sometimes(0.5, section.Area * 0.02));
    }
}
