using System.Text.Json.Nodes;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Tests.Statics;

public class SpaceFrameTests
{
    private static readonly BarStiffness Steel = new(2e9, 1e10, [1 / 4e13], [1 / 1e13]);

    /// <summary>The expected forces are Pynite's.</summary>
    [ReferenceFact]
    public void A_braced_frame_of_two_storeys_has_the_forces_of_another_program()
    {
        var file = JsonNode.Parse(File.ReadAllText(Path.Combine(Folders.Reference, "cases", "space-frame.json")))!;
        var names = file["nodes"]!.AsObject().Select(node => node.Key).ToList();
        var nodes = names.ConvertAll(name => new Node(
            Thousandfold(file["nodes"]![name]),
            (string?)file["supports"]![name] switch
            {
                "fixed" => Ways.All,
                "pinned" => Ways.Shifts,
                _ => Ways.None,
            }
        ));
        var members = file["members"]!.AsArray().Select(member => member!).ToList();
        var bars = members.ConvertAll(member =>
        {
            var hinges = member["hinges"]?.AsArray().Select(end => (string?)end).ToList() ?? [];
            return Between(nodes, names.IndexOf((string)member["from"]!), names.IndexOf((string)member["to"]!)) with
            {
                HingeAtFrom = hinges.Contains("from"),
                HingeAtTo = hinges.Contains("to"),
            };
        });
        var stiffnesses = members.ConvertAll(member =>
        {
            double Of(string key) => (double)file["sections"]![(string)member["section"]!]![key]!;
            return new BarStiffness(
                206e9 * Of("a_m2"),
                79e15 * Of("j_m4"),
                [1 / (206e15 * Of("i_strong_m4"))],
                [1 / (206e15 * Of("i_weak_m4"))]
            );
        });
        var loads = new LoadCase(
            [.. names.Select(name => new AtNode(Thousandfold(file["node_loads_kn"]![name])))],
            [
                .. bars.Select(
                    (bar, i) =>
                        new BarLoad(bar.Length) { Uniform = -Vector.UnitZ * ((double?)members[i]["load_kn_m"] ?? 0) }
                ),
            ]
        );

        var forces = new SpaceFrame(nodes, bars, stiffnesses, new(nodes, bars)).Solve(loads).Forces;

        for (var i = 0; i < bars.Count; i++)
        {
            var expected = file["forces"]![(string)members[i]["mark"]!]!;
            var bar = new LoadedBar(bars[i], forces[i], loads.Bars[i]);
            Assert.Equal((double)expected["n_kn"]!, bar.At(0.5).N / 1e3, 0.002);
            for (var place = 0; place < 3; place++)
            {
                Assert.Equal((double)expected["strong_knm"]![place]!, Math.Abs(bar.At(place / 2.0).Mx) / 1e6, 0.002);
                Assert.Equal((double)expected["weak_knm"]![place]!, Math.Abs(bar.At(place / 2.0).My) / 1e6, 0.002);
            }
        }
    }

    /// <summary>Four equal cantilevers under a rigid floor each take a quarter of a central push: M = P·h/4.</summary>
    [Fact]
    public void A_floor_shares_a_push_among_its_columns()
    {
        Vector[] corners = [new(0, 0), new(6000, 0), new(6000, 4000), new(0, 4000)];
        List<Node> nodes =
        [
            .. corners.Select(corner => new Node(corner, Ways.All)),
            .. corners.Select(corner => new Node(corner + (Vector.UnitZ * 3000)) { Floor = 8 }),
            new(new(500, 700, 3000), ~Ways.InPlan),
        ];
        List<Bar> bars = [.. Enumerable.Range(0, 4).Select(i => Between(nodes, i, i + 4))];
        var loads = new LoadCase(nodes.Count, bars.Count);
        loads.Nodes[4] = loads.Nodes[7] = new(new(20e3, 0));

        var forces = new SpaceFrame(nodes, bars, [Steel, Steel, Steel, Steel], new(nodes, bars)).Solve(loads).Forces;

        Assert.All(forces, bar => Assert.Equal(30e6, Math.Abs(bar.X.AtFrom), 1.0));
    }

    /// <summary>A fixed span under a central weight: M = −P·L/8 at its ends and f = P·L³/192EI.</summary>
    [Fact]
    public void A_hinged_arm_is_found_loose_and_the_rest_is_still_solved()
    {
        List<Node> nodes = [new(new(0, 0), Ways.All), new(new(8000, 0), Ways.All), new(new(8000, 3000))];
        List<Bar> bars = [Between(nodes, 0, 1), Between(nodes, 1, 2) with { HingeAtFrom = true }];
        var loads = new LoadCase(3, 2);
        (loads.Bars[0] = new(8000)).AddWeight(0.5, 10e3);

        var frame = new SpaceFrame(nodes, bars, [Steel, Steel], new(nodes, bars));
        var ends = frame.Solve(loads).Forces[0].X;

        Assert.True(Math.Abs(frame.FreeMotion()[2].Along.Z) > 100);
        Assert.Equal(-10e6, ends.AtFrom, 1.0);
        Assert.Equal(10e3 * Math.Pow(8000, 3) / 192 / 4e13, frame.AboutX(0).Sag(ends, loads.Bars[0]).Max(), 1e-6);
    }

    private static Vector Thousandfold(JsonNode? triple) =>
        triple is null ? default : new Vector((double)triple[0]!, (double)triple[1]!, (double)triple[2]!) * 1000;

    private static Bar Between(List<Node> nodes, int from, int to)
    {
        var run = nodes[to].At - nodes[from].At;
        return new(
            from,
            to,
            run.Length,
            run.Unit,
            run.Flat.Length == 0 ? new(1, 0) : Vector.UnitZ.Across(run.Unit).Unit
        );
    }
}
