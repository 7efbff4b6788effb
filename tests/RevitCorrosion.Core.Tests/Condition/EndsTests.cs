using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Wording;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>How the ends of several unknowns are weighed, on scripted members whose utilisation is a product of their factors.</summary>
public class EndsTests
{
    private const double Gap = double.NaN;

    [Theory]
    [InlineData(0.5, 1.2, 1.2, "I")]
    [InlineData(0.9, 1.2, 1.01, "? I-III sway")]
    [InlineData(0.9, 1.01, 1.2, "? I-III role")]
    [InlineData(0.9, 1.1, 1.1, "? I-III sway role")]
    [InlineData(0.9, 1.2, 1.2, "? I-III sway role")]
    [InlineData(0.9, 1.3, 1.2, "? I-IV sway role")]
    [InlineData(0.9, 2, 1.01, "? I-IV sway")]
    [InlineData(0.9, Gap, 1.01, "? I-IV sway")]
    [InlineData(1.1, 1.05, 1.05, "III")]
    [InlineData(1.1, 1.5, 1.01, "III III-IV sway")]
    [InlineData(1.4, 1.5, 1.5, "IV")]
    [InlineData(Gap, 2, 2, "?")]
    public void Only_the_unknowns_that_decide_are_asked(double usual, double sway, double role, string outcome) =>
        Gives(outcome, spot => usual * Factor(spot, Questions.Sway, sway) * Factor(spot, Questions.Role, role));

    [Theory]
    [InlineData(0.9, 1.1, 1.2, "? I-III role")]
    [InlineData(1.2, 1.4, 1.5, "III III-IV role")]
    [InlineData(1.05, 1.1, 1.2, "III")]
    [InlineData(Gap, 1.4, 1.5, "IV")]
    [InlineData(1.4, 1.1, 1.2, "III")]
    [InlineData(0.5, 0.9, 0.95, "I")]
    public void An_end_may_be_milder_than_the_usual(double mild, double usual, double harsh, string outcome) =>
        Gives(outcome, spot => spot.Suppose(Questions.Role) switch
            {
                End.Mild => mild,
                End.Harsh => harsh,
                _ => usual,
            });

    [Fact]
    public void An_unknown_that_arises_only_at_anothers_harsh_end_is_asked_too() =>
        Gives("? I-III axial_sign sway", spot =>
            spot.SupposeWorst(Questions.AxialSign) ? 0.9 * Factor(spot, Questions.Sway, 1.2) : 0.5
        );

    [Fact]
    public void The_sign_as_typed_may_be_the_worse_one() =>
        Gives("? I-III role", spot =>
            Factor(spot, Questions.AxialSign, 0.5) * 0.95 * Factor(spot, Questions.Role, 1.1)
        );

    [Fact]
    public void Of_two_passes_the_worse_is_given()
    {
        var assessed = Assess(spot =>
        {
            spot.Found.IsDamaged = spot.SupposeWorst(Questions.Environment);
            return spot.Found.IsDamaged ? 0.6 : 0.5;
        });

        Assert.Equal(Category.Serviceable, assessed.Verdict.Category);
        Assert.Equal(0.6, assessed.Harshest?.Found.Checks[0].Utilisation);
    }

    private static double Factor(Spot spot, Question question, double harsh) => spot.SupposeWorst(question) ? harsh : 1;

    private static void Gives(string outcome, Func<Spot, double> utilisation)
    {
        var assessed = Assess(utilisation);

        string?[] words =
        [
            assessed.Verdict.Category.Numeral(),
            assessed.Range is { } range ? $"{range.Mildest.Numeral()}-{range.Worst.Numeral()}" : null,
            .. assessed.Questions.Select(question => question.Field.Key),
        ];
        Assert.Equal(outcome, string.Join(' ', words.OfType<string>()));
    }

    private static SpotAssessment Assess(Func<Spot, double> utilisation)
    {
        var column = new Spot(
            new(),
            MemberKind.Column,
            SurveyRow.Empty,
            [new Forces(1, 0, 0, 0)],
            SurveyDefaults.None,
            explain: false
        );
        return new Ranges(column, spot =>
        {
            var value = utilisation(spot);
            spot.Found.HasForces = true;
            spot.Found.Add(
                new("scripted", Text.Verbatim("Scripted"), CheckRole.Capacity, double.IsNaN(value) ? null : value)
            );
            return new(
                spot,
                MaterialFamily.Steel,
                new(),
                CategoryRule.Decide(spot.Found, MaterialFamily.Steel, new()),
                null
            );
        }).Assess();
    }
}
