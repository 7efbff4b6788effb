using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Survey;
using static RevitCorrosion.Core.Tests.Frames.Portals;

namespace RevitCorrosion.Core.Tests.Frames;

/// <summary>Closed forms for frames of equal stiffness, with k = h/l = 0.5, and what a frame refuses.</summary>
public class ElasticFrameTests
{
    private const double Load = 37.7 * 12 * 12;

    [Fact]
    public void Fixed_portal_has_a_corner_moment_of_ql2_over_6_times_k_plus_2()
    {
        var members = (Portal() with { AxialStrain = false }).Run().Members;
        Near.Percent(-Load / 15, members[1].Elastic.MomentsKnm[0], 0.01);
        Near.Percent((Load / 8) - (Load / 15), members[1].Elastic.MomentsKnm[2], 0.01);
        Near.Percent(Load / 30, members[0].Elastic.MomentsKnm[0], 0.01);
        Near.Percent(Load / 30, members[2].Elastic.MomentsKnm[4], 0.01);
        Near.Percent(37.7 * 6, members[0].Elastic.AxialKn[0], 0.01);
    }

    [Fact]
    public void Pinned_portal_has_a_corner_moment_of_ql2_over_4_times_2k_plus_3()
    {
        var column = (Portal(support: Support.Pinned) with { AxialStrain = false }).Run().Members[0].Elastic;
        Near.Percent(-Load / 16, column.MomentsKnm[4], 0.01);
        Assert.Equal(0, column.MomentsKnm[0]);
    }

    // The beam's shortening adds l/A to the flexibility (2h³/3 + h²l)/I of the thrust.
    [Fact]
    public void Axial_strain_eases_the_thrust_of_a_pinned_portal() =>
        Near.Percent(
            -Load / 16 * 576 / (576 + (12 * 0.8 * 0.8 / 12)),
            Portal(support: Support.Pinned).Run().Members[0].Elastic.MomentsKnm[4],
            0.005
        );

    [Fact]
    public void Sway_load_gives_base_moments_of_Ph_over_2_times_3k_plus_1_over_6k_plus_1()
    {
        var frame = Portal("load_kn_m=0") with { AxialStrain = false };
        var members = (
            frame with
            {
                Nodes = [.. frame.Nodes.Select(node => node with { ForceXKn = node.Name == "B" ? 100 : 0 })],
            }
        )
            .Run()
            .Members;
        Near.Percent(-300 * 2.5 / 4, members[0].Elastic.MomentsKnm[0], 0.01);
        Near.Percent(300 * 1.5 / 4, members[1].Elastic.MomentsKnm[0], 0.01);
    }

    [Fact]
    public void Three_hinged_portal_is_determinate_and_does_not_redistribute()
    {
        var frame = Portal(support: Support.Pinned);
        var half = $"{Girder} | {Corroded} | load_kn_m=37.7";
        var left = (
            frame with
            {
                Nodes = [.. frame.Nodes, new("E", 6, 6)],
                Members =
                [
                    Member("B", "E", half) with
                    {
                        HingeAtTo = true,
                    },
                    Member("E", "C", half) with
                    {
                        HingeAtFrom = true,
                    },
                    frame.Members[0],
                    frame.Members[2],
                ],
            }
        )
            .Run()
            .Members[0];
        Near.Percent(-Load / 8, left.Elastic.MomentsKnm[0], 0.001);
        Near.Percent(-Load / 8, left.LongTerm.MomentsKnm[0], 0.001);
        Assert.Equal(0, left.LongTerm.MomentsKnm[4]);
    }

    [Fact]
    public void Propped_steel_beam_has_ql2_over_8_and_is_checked_at_its_peak_of_9_ql2_over_128()
    {
        var beam = new Frame(
            [new("A", 0, 0) { Support = Support.Fixed }, new("B", 8, 0) { Support = Support.Roller }],
            [Member("A", "B", $"{Rolled} | load_kn_m=10")]
        )
            .Run()
            .Members[0];
        Near.Percent(-80, beam.LongTerm.MomentsKnm[0], 0.001);
        Near.Percent(45, beam.ForceRows.Max(row => row.Number(Fields.Mx)), 0.001);
    }

    [Fact]
    public void Cantilever_carries_wind_its_weight_and_nodal_loads_by_statics()
    {
        var column = new Frame(
            [new("A", 0, 0) { Support = Support.Fixed }, new("B", 0, 4) { ForceYKn = -100, MomentKnm = 7 }],
            [Member("A", "B", $"{Rolled} | load_kn_m=2") with { HorizontalLoadKnM = 3 }]
        )
            .Run()
            .Members[0]
            .Elastic;
        Near.Percent(7 - (3 * 4 * 4 / 2), column.MomentsKnm[0], 0.001);
        Near.Percent(108, column.AxialKn[0], 0.001);
        Near.Percent(100, column.AxialKn[4], 0.001);
    }

    [Fact]
    public void Sloping_beam_has_the_moment_of_its_weight_over_the_level_span() =>
        Near.Percent(
            10 * 5 * 4 / 8.0,
            new Frame(
                [new("A", 0, 0) { Support = Support.Pinned }, new("B", 4, 3) { Support = Support.Roller }],
                [Member("A", "B", $"{Rolled} | load_kn_m=10")]
            )
                .Run()
                .Members[0]
                .Elastic.MomentsKnm[2],
            0.001
        );

    // Turned, a 400×800 column has a quarter of the stiffness, so k = 2.
    [Fact]
    public void Turned_columns_bend_about_y()
    {
        var column = (Portal() with { AxialStrain = false })
            .Change(0, member => member with { LeftHandFace = SectionFace.Right })
            .Change(2, member => member with { LeftHandFace = SectionFace.Left })
            .Run()
            .Members[0];
        Near.Percent(-Load / 24, column.Elastic.MomentsKnm[4], 0.01);
        Assert.Equal(column.LongTerm.MomentsKnm[4], column.ForceRows[^1].Number(Fields.My));
        Assert.Null(column.ForceRows[^1].Number(Fields.Mx));
    }

    [Fact]
    public void Mechanism_is_refused_with_a_node_that_moves()
    {
        var problem = Refusal(
            Portal(support: Support.Pinned).Change(1, beam => beam with { HingeAtFrom = true, HingeAtTo = true })
        );
        Assert.Equal("frame-mechanism", problem.Code);
        Assert.Matches("node [ABCD] can", problem.Message.ToString());
    }

    [Theory]
    [InlineData(Support.None)]
    [InlineData(Support.Roller)]
    public void Large_frame_that_is_not_held_is_a_mechanism(Support support)
    {
        var frame = Grid(6, 12);
        Assert.Equal(
            "frame-mechanism",
            Refusal(
                frame with
                {
                    Nodes = [.. frame.Nodes.Select(node => node.Y == 0 ? node with { Support = support } : node)],
                }
            ).Code
        );
    }

    [Fact]
    public void Bad_frames_are_refused_with_the_place()
    {
        var frame = Portal();
        Assert.Contains("node Z", Refusal(frame.Change(0, member => member with { To = "Z" })).Message.ToString());
        Assert.Contains("AB (A–A)", Refusal(frame.Change(0, member => member with { To = "A" })).Message.ToString());
        Assert.Contains(
            "Node B is given twice",
            Refusal(frame with { Nodes = [.. frame.Nodes, new("B", 1, 1)] }).Message.ToString()
        );
        Assert.Contains(
            "Node E",
            Refusal(frame with { Nodes = [.. frame.Nodes, new("E", double.NaN, 1)] }).Message.ToString()
        );
        Assert.Contains(
            "no member reaches",
            Refusal(frame with { Nodes = [.. frame.Nodes, new("E", 1, 1) { ForceYKn = -5 }] }).Message.ToString()
        );
        Assert.Contains("BC", Refusal(Portal("section=wide")).Message.ToString());
        Assert.Contains("BC", Refusal(Portal("material=timber")).Message.ToString());
        Assert.Equal("load_kn_m", Refusal(Portal("load_kn_m=heavy")).Column);
        Assert.Contains("segments", Refusal(frame with { Segments = 0 }).Message.ToString());
        Assert.Contains("years", Refusal(frame with { Years = -1 }).Message.ToString());
    }

    private static Problem Refusal(Frame frame) => Assert.Throws<InputException>(() => frame.Run()).Problem;
}
