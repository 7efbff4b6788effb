using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>The forces at the harsh end, against the statics of a 6 m member. Each is N/Mx/Q in kN and kN·m.</summary>
public class SupposedForceTests
{
    [Theory]
    [InlineData("mx_knm=90", "0/90/0 0/0/60")]
    [InlineData("mx_knm=-90", "0/-90/0 0/-90/90")]
    [InlineData("supports=cantilever | mx_knm=-90", "0/-90/0 0/-90/30")]
    [InlineData("supports=cantilever | mx_knm=90", "0/90/0 0/90/30")]
    [InlineData("q_kn=-20", "0/0/-20 0/60/-20")]
    [InlineData("supports=cantilever | q_kn=20", "0/0/20 0/-120/20")]
    [InlineData("load_kn_m=10", "0/45/0 0/0/30")]
    [InlineData("supports=cantilever | load_kn_m=10", "0/-180/60")]
    [InlineData("load_kn_m=0", "")]
    [InlineData("mx_knm=90 | q_kn=5", "0/90/5")]
    [InlineData("my_knm=9 | q_kn=5", "0/0/5")]
    [InlineData("n_kn=-50", "-50/0/0")]
    [InlineData("length_m=- | mx_knm=90", "0/90/0")]
    [InlineData("mx_knm=90 & n_kn=10", "0/90/0 10/0/0 0/0/60")]
    [InlineData("mx_knm=90 & q_kn=5", "0/90/0 0/0/5")]
    [InlineData("q_kn=20 & n_kn=10", "0/0/20 10/0/0 0/60/20")]
    public void A_beam(string rows, string forces) => Assert.Equal(forces, AtWorst(MemberKind.Beam, rows).Forces);

    [Theory]
    [InlineData("n_kn=-50 | mx_knm=9", "50/9/0", false)]
    [InlineData("n_kn=-50 & mx_knm=9", "50/0/0 0/9/0", false)]
    [InlineData("n_kn=-50 & n_kn=1", "-50/0/0 1/0/0", false)]
    [InlineData("n_kn=-50 | role=tie", "-50/0/0", false)]
    [InlineData("n_kn=0 | mx_knm=9", "0/9/0", false)]
    [InlineData("mx_knm=9", "0/9/0", true)]
    [InlineData("mx_knm=9 | role=chord", "0/9/0", false)]
    public void A_column(string rows, string forces, bool isUnbounded) =>
        Assert.Equal((forces, isUnbounded), AtWorst(MemberKind.Column, rows));

    private static (string Forces, bool IsUnbounded) AtWorst(MemberKind kind, string cells)
    {
        var rows = cells.Split('&').Select(row => Typed.Row("length_m=6 | " + row)).ToList();
        var loads = rows.Select(ForceReader.Read).Where(load => !load.IsZero).ToList();
        var spot = new Spot(new(), kind, rows[0], loads, SurveyDefaults.None, explain: false).At(new(End.Harsh));

        var supposed = SupposedForces
            .At(spot)
            .Select(load => FormattableString.Invariant($"{(load.N / 1e3) + 0}/{load.Mx / 1e6}/{load.Q / 1e3}"));

        return (string.Join(' ', supposed), spot.Found.Gaps.Count > 0);
    }
}
