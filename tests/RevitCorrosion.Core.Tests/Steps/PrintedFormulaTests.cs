using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Tests.Steps;

/// <summary>An engineer who keys a printed line into a calculator gets its printed value.</summary>
public class PrintedFormulaTests
{
    private const string Beam = "kind=beam | section=I 30 | length_m=6 | mx_knm=50 | q_kn=40 | corrosion_depth_mm=0.5";

    private const string Column =
        "kind=column | section=400x400 | material=B25 | rebar=A400 | bars=4d25 | a_mm=50 | length_m=4 | n_kn=900 | corrosion_depth_mm=20 | section_loss_pct=5";

    /// <summary>Members that reach the steps which seeded ones do not.</summary>
    private static readonly string[] Special =
    [
        Beam + " | yield_mpa=280 | year_built=1925",
        Beam + " | yield_mpa=280 | year_built=1925 | gamma_m_rule=sp16",
        Beam + " | yield_samples_mpa=310; 315; 320; 300; 305; 290; 310; 311; 312; 309 | year_built=1965",
        Beam + " | material=Ст3 | year_built=1938",
        Beam + " | material=С245 | supports=cantilever",
        Beam + " | material=Ст3кп | section=I 600x300x12x25 | temperature_c=-50 | cold_detail=riveted",
        Beam + " | material=С245 | section=I 1200x300x8x20 | stiffener_spacing_m=2.4 | mx_knm=900 | q_kn=700",
        Steel.BuiltUpTests.Laced + "corrosion_depth_mm=0.4 | bow_mm=30 | lacing_pitch_m=1.4",
        Steel.BuiltUpTests.Battened + "mx_knm=20 | q_kn=10",
        Beam + " | material=С245 | hole_mm=60 | cut_out_at=web",
        "section=2L75x6 | material=С245 | role=web | length_m=2.4 | n_kn=60 | bow_mm=9 | packings_hold=no",
        Column + " | stirrups=2d8/200 | impact_kn=80",
        Column + " | stirrups=2d8/200 | impact_kn=80 | supports=fixed | situation=special",
        Column + " | stirrups=2d8/200 | n_kn=-300 | q_kn=30 | defects=1.5",
    ];

    [Theory]
    [InlineData("2 + 3·4", 14)]
    [InlineData("−2² + √(9)/3", -3)]
    [InlineData("min(1, 2/4)·|−6|·10⁻¹", 0.3)]
    [InlineData("(1 + 3)^0.5 − 1e-1", 1.9)]
    public void The_calculator_follows_the_usual_precedence(string formula, double value) =>
        Assert.Equal(value, Arithmetic.Evaluate(formula).Value, 9);

    [Fact]
    public void Every_substituted_formula_evaluates_to_its_printed_value()
    {
        var random = new Random(11);
        var rows = Special.Concat(Enumerable.Range(0, 500).Select(_ => AnyMember.Any(random).AsRow()));
        var steps = rows.SelectMany(row => Results.Explain(row).Checks)
            .SelectMany(check => check.Steps)
            .Where(step => step.Substituted is not null && Math.Abs(step.Value) < Check.Exhausted * 1e9)
            .Where(step => step is not { Symbol: "u", Value: >= Check.Exhausted })
            .ToList();

        var wrong = steps
            .Select(step => (Step: step, Fault: Fault(step)))
            .Where(each => each.Fault is not null)
            .DistinctBy(each => each.Step.Formula)
            .Select(each =>
                $"{each.Step.Symbol} = {each.Step.Formula} = {each.Step.Substituted} = {each.Step.Value}: {each.Fault}"
            )
            .ToList();

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
        Assert.True(steps.DistinctBy(step => step.Formula).Count() > 60, "Too few formulas were reached.");
    }

    private static string? Fault(Step step)
    {
        try
        {
            var (value, doubt) = Arithmetic.Evaluate(step.Substituted!.ToString());
            return Math.Abs(value - step.Value) <= doubt + 1e-6 ? null : $"it gives {value}";
        }
        catch (FormatException unreadable)
        {
            return unreadable.Message;
        }
    }
}
