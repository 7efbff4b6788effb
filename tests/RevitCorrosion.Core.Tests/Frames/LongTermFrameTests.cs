using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Tests.Concrete;
using static RevitCorrosion.Core.Tests.Frames.Portals;

namespace RevitCorrosion.Core.Tests.Frames;

public class LongTermFrameTests
{
    [Fact]
    public void Moment_leaves_the_corroded_span_for_the_corners_and_the_feet()
    {
        var (sound, corroded) = (Portal().Run(), Portal(Corroded).Run());
        var beam = corroded.Members[1];
        Assert.True(beam.LongTerm.MomentsKnm[2] < beam.Elastic.MomentsKnm[2]);
        Assert.True(beam.LongTerm.MomentsKnm[2] < sound.Members[1].LongTerm.MomentsKnm[2]);
        Assert.True(beam.RedistributionPct[0] > 0);
        Assert.True(corroded.Members[0].RedistributionPct[0] > 0);
        Assert.InRange(corroded.Iterations, 2, 15);
    }

    [Fact]
    public void Spot_at_midspan_sheds_more_of_the_span_moment_than_a_spot_at_the_corner() =>
        Assert.True(
            Midspan(Portal($"{Corroded} | spot_from_m=4 | spot_to_m=8"))
                < Midspan(Portal($"{Corroded} | spot_to_m=2")) - 5
        );

    [Fact]
    public void Every_node_and_span_is_in_equilibrium_after_redistribution()
    {
        var frame = Grid(4, 6);
        var unbalanced = frame.Nodes.ToDictionary(node => node.Name, node => (X: node.ForceXKn, Y: 0.0, M: 0.0));
        foreach (var member in frame.Run().Members)
        {
            var (m, n, q, isBeam) = (
                member.LongTerm.MomentsKnm,
                member.LongTerm.AxialKn,
                member.LongTerm.ShearKn,
                member.Result.Kind == MemberKind.Beam
            );
            Assert.Equal(isBeam ? 60 * 6 * 6 / 8.0 : 0, m[2] - ((m[0] + m[4]) / 2), 0.001);
            foreach (var (node, end, sign) in new[] { (member.Member.From, 0, 1), (member.Member.To, 4, -1) })
            {
                var (x, y) = isBeam ? (-n[end], -q[end]) : (q[end], -n[end]);
                unbalanced[node] = (
                    unbalanced[node].X + (sign * x),
                    unbalanced[node].Y + (sign * y),
                    unbalanced[node].M + (sign * m[end])
                );
            }
        }

        Assert.All(frame.Nodes.Where(node => node.Y > 0).Select(node => unbalanced[node.Name]), left =>
            Assert.InRange(Math.Abs(left.X) + Math.Abs(left.Y) + Math.Abs(left.M), 0, 0.002)
        );
    }

    [Fact]
    public void Moments_converge_as_the_segments_are_refined()
    {
        var finest = Midspan(Portal(Corroded) with { Segments = 64 });
        var (coarse, fine) = (
            Midspan(Portal(Corroded) with { Segments = 2 }),
            Midspan(Portal(Corroded) with { Segments = 16 })
        );
        Assert.True(Math.Abs(fine - finest) < Math.Abs(coarse - finest));
        Near.Percent(finest, fine, 0.1);
        Near.Percent(finest, Midspan(Portal(Corroded)), 1);
    }

    // One layer of bars: x from b·x²/2 = α·As·(h0 − x), with α = Es/(ψs·Eb,τ), and D = Eb,τ·(b·x³/3 + α·As·(h0 − x)²).
    [Fact]
    public void Cracked_stiffness_matches_the_transformed_section_by_hand()
    {
        var stiffness = new CrackedStiffness(
            Spots.Model($"{Spots.Beam} | bars_top=0").Section,
            aboutX: true,
            eb: 30000,
            rbtn: 1.55,
            creep: 2.5
        );
        var (area, modulus) = (3 * Math.PI * 25 * 25 / 4, 30000 / 3.5);
        var (steel, shift) = (
            area * 200000 / 30000,
            250 * (area * 200000 / 30000) / (180000 + (area * 200000 / 30000))
        );
        var cracking =
            1.3 * 1.55 * (5.4e9 + (180000 * shift * shift) + (steel * Math.Pow(250 - shift, 2))) / (300 - shift);
        var reduced = area * 200000 / (1 - (0.8 * cracking / 200e6)) / modulus;
        var x = (Math.Sqrt((reduced * reduced) + (2 * 300 * reduced * 550)) - reduced) / 300;
        Near.Percent(cracking, stiffness.CrackingMoment(0, 1), 1e-6);
        Near.Percent(
            modulus * ((100 * x * x * x) + (reduced * Math.Pow(550 - x, 2))),
            1 / stiffness.Flexibility(0, 200e6),
            0.001
        );
    }

    [Fact]
    public void Creep_moves_moment_from_a_concrete_beam_to_steel_columns()
    {
        var frame = Portal().Change(0, _ => Member("A", "B", Rolled)).Change(2, _ => Member("C", "D", Rolled));
        Assert.True(Midspan(frame with { Years = 50 }) < Midspan(frame with { Years = 0 }));
        Assert.True(
            Midspan(frame with { Humidity = Humidity.Dry }) < Midspan(frame with { Humidity = Humidity.Humid })
        );
    }

    // A medium environment gets through 30 mm of cover in (30/5)² = 36 years. Ten more give θ = 1.42 mm.
    [Fact]
    public void Exposed_bars_that_were_not_measured_lose_what_the_article_predicts()
    {
        Near.Percent(1.42, BarCorrosion.PenetrationAfter(10, 30), 0.5);
        var members = (Portal("environment=medium | a_mm=44") with { Years = 46 }).Run().Members;
        Near.Percent(100 * (1 - Math.Pow(1 - (2 * 1.416 / 28), 2)), members[1].Result.SectionLossPct, 0.1);
        Assert.Contains(members[1].Result.Notes, note => note.ToString().Contains("predicted"));
        Assert.Equal(Category.NotSurveyed, members[0].Result.Category);
        Assert.Equal(3, Portal("environment=medium | section_loss_pct=3").Run().Members[1].Result.SectionLossPct);
    }

    [Fact]
    public void A_predicted_loss_alone_never_passes_a_member()
    {
        var frame = Portal("environment=medium | a_mm=44 | unbraced_m=0 | load_kn_m=10") with { Years = 37 };
        var beam = frame.Run().Members[1].Result;

        Assert.Equal(Category.NotSurveyed, beam.Category);
        Assert.Contains(beam.Notes, note => note.ToString().Contains("predicted"));
    }

    [Fact]
    public void Members_are_rated_under_the_frames_forces_and_not_under_typed_ones()
    {
        var beam = Portal("section_loss_pct=2 | mx_knm=9000").Run().Members[1];
        Assert.Equal(Category.Serviceable, beam.Result.Category);
        Assert.Equal(Basis.Utilisation, beam.Result.Verdict.Basis);
        Assert.Equal(beam.Result.Governing!.Combination, beam.GoverningForces.Words(Fields.Combination));
        Assert.Equal(Category.Emergency, Portal("section_loss_pct=2 | load_kn_m=120").Run().Members[1].Result.Category);
    }

    [Fact]
    public void Beam_given_from_right_to_left_with_its_top_still_up_has_the_same_result()
    {
        var frame = Portal($"{Corroded} | bars_bottom=3d25");
        var (forward, backward) = (
            frame.Run().Members[1],
            frame
                .Change(1, beam => beam with { From = "C", To = "B", LeftHandFace = SectionFace.Bottom })
                .Run()
                .Members[1]
        );
        Near.Percent(-forward.LongTerm.MomentsKnm[2], backward.LongTerm.MomentsKnm[2], 0.01);
        Near.Percent(forward.Result.Utilisation!.Value, backward.Result.Utilisation, 0.01);
    }

    [Theory]
    [InlineData("bars_top=0")]
    [InlineData("bars_top=2d8 | bars_bottom=2d8")]
    [InlineData("section_loss_pct=100")]
    [InlineData("dead_depth_mm=1000 | section_loss_pct=100")]
    public void Ruined_beam_still_gives_forces_and_fails(string cells) =>
        Assert.True(
            Portal($"corrosion_depth_mm=0 | load_kn_m=80 | {cells}").Run().Members[1].Result.Category
                >= Category.Limited
        );

    [Fact]
    public void Member_with_unknown_bars_takes_part_and_is_not_assessed() =>
        Assert.Equal(
            Category.NotAssessed,
            Portal("corrosion_depth_mm=5 | bars_top=- | bars_bottom=-").Run().Members[1].Result.Category
        );

    [Fact]
    public void Stiffness_that_never_settles_is_an_error_that_names_the_member()
    {
        var (spans, calls) = (FrameInput.Spans(Portal()), 0);
        var error = Assert.Throws<InputException>(() =>
            Redistribution.Settle(
                spans,
                new EndForces[3],
                (i, _) => new(1, [i == 1 && calls++ % 2 == 0 ? 9 : 1]),
                _ => new EndForces[3]
            )
        );
        Assert.Equal("frame-not-converged", error.Problem.Code);
        Assert.Contains("BC", error.Message);
    }

    [Fact]
    public void Random_frames_converge()
    {
        var random = new Random(1);
        for (var i = 0; i < 25; i++)
        {
            var frame = Grid(random.Next(1, 4), random.Next(1, 4));
            var members = frame.Members.Select(member =>
                Member(
                    member.From,
                    member.To,
                    $"{Girder} | section={random.Next(250, 500)}x{random.Next(300, 900)} | bars_top={random.Next(0, 5) switch { 0 => "0", var count => $"{count}d16" }} | bars_bottom=2d{random.Next(10, 32)} | section_loss_pct={random.Next(0, 60)} | load_kn_m={random.Next(0, 80)}"
                )
            );
            Assert.InRange(
                (frame with { Members = [.. members], Segments = random.Next(1, 7), Years = random.Next(0, 50) })
                    .Run()
                    .Iterations,
                1,
                100
            );
        }
    }

    private static double Midspan(Frame frame) => frame.Run().Members[1].LongTerm.MomentsKnm[frame.Segments / 2];
}
