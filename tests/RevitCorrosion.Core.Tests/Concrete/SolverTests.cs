using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Faults reported against other section solvers, and the solver against slower ways to the same answer.</summary>
public class SolverTests
{
    // The squash load is at most 17·400² + 435·3217 = 4119 kN.
    [Theory]
    [InlineData(4120)]
    [InlineData(8000)]
    [InlineData(900_000)]
    public void Load_past_the_squash_load_fails_and_has_no_moment(int n)
    {
        var check = Checked($"{Column} | n_kn={n} | mx_knm=1").Result();
        Assert.True(check.Utilisation >= n / 4119.0);
        Assert.Equal(0, check.Value());
    }

    [Fact]
    public void Pure_tension_is_the_yield_force_of_the_bars() =>
        Near.Percent(2000 / (0.435 * 3217), Checked($"{Column} | n_kn=-2000").Result().Utilisation, 0.01);

    [Fact]
    public void Every_answer_balances_its_load_at_a_strain_limit_and_agrees_with_bisection()
    {
        var (random, differing) = (new Random(1), 0);
        for (var i = 0; i < 1000; i++)
        {
            var (cells, live, path) = AnyProblem(random);
            var found = UltimateSolver.Solve(live, path);
            live.Strip(found.DeadDepth);
            var load = path.At(found.Factor);
            Assert.True(live.ForceSize(live.Forces(found.Strain, out _) - load) <= 2e-5 * live.ForceSize(load), cells);
            Assert.True(live.StrainRatio(found.Strain, out _) <= 1 + 1e-9, cells);
            var slow = UltimateSolver.Bisect(live, path).Factor;
            Assert.True(found.Factor > 0.999 * slow, $"{cells}: {found.Factor} against {slow}");
            differing += found.Factor > 1.001 * slow ? 1 : 0;
        }

        // Near the squash load the limit of 8.1.30 rises with curvature, so a path can leave the surface twice.
        Assert.InRange(differing, 0, 5);
    }

    [Fact]
    public void Search_for_the_dead_depth_finds_the_best_of_a_dense_scan()
    {
        var random = new Random(2);
        for (var i = 0; i < 200; i++)
        {
            var (cells, live, path) = AnyProblem(random);
            var scanned = Enumerable
                .Range(1, 50)
                .Max(step => UltimateSolver.AtDepth(live, path, live.Section.Layer.Depth * step / 50, default).Factor);
            var found = UltimateSolver.Solve(live, path).Factor;
            Assert.True(found > 0.999 * scanned, $"{cells}: {found} against {scanned}");
        }
    }

    [Theory]
    [InlineData("section=400x500", "all")]
    [InlineData("section=400x500", "top;left")]
    [InlineData("section=T 250x600x700x150", "all")]
    [InlineData("section=⊥ 250x600x700x150", "top;right")]
    [InlineData("section=D500", "all")]
    public void Closed_form_forces_match_a_dense_grid_of_fibres(string section, string faces)
    {
        var model = Model(
            $"{Column} | {section} | bars=4d1 | corrosion_depth_mm=60 | dead_depth_mm=15 | faces={faces}"
        );
        var (shape, layer, live) = (
            model.Section.Shape,
            model.Section.Layer,
            new LiveSection(model.Section, model.Strengths)
        );
        foreach (
            var strain in new Triple[]
            {
                new(0.0005, 6e-6, 0),
                new(0, 8e-6, -5e-6),
                new(-0.0004, -7e-6, 3e-6),
                new(0.0012, 1e-6, 2e-6),
                new(0.0002, 0, 9e-6),
            }
        )
        {
            var grid = default(Triple);
            for (var x = 0.5 - (shape.Width / 2); x < shape.Width / 2; x++)
            {
                for (var y = shape.Bottom + 0.5; y < shape.Top; y++)
                {
                    if (
                        shape.DepthOf(x, y, FaceShares.All) > 0
                        && shape.DepthOf(x, y, layer.Shares) is var depth and > 15
                    )
                    {
                        var t = Math.Min(depth / 60, 1);
                        grid +=
                            ((2 * t) - (t * t)) * 17 * Math.Clamp(strain.At(x, y) / 0.0015, 0, 1) * Triple.UnitAt(x, y);
                    }
                }
            }

            Assert.InRange(live.ForceSize(live.Forces(strain, out _) - grid) / live.ForceSize(grid), 0, 0.003);
        }
    }

    // With the whole section compressed the neutral axis lies far outside it.
    [Fact]
    public void Curve_reaches_both_the_squash_load_and_pure_tension()
    {
        // Under a uniform strain the bars are held to εb0·Es = 400 MPa.
        var curve = Model(Column).Curve(35);
        Near.Percent(4007e3, curve.Max(point => point.Y), 0.05);
        Near.Percent(-435 * 3217, curve.Min(point => point.Y), 0.05);
    }

    [Fact]
    public void Curve_of_a_section_damaged_on_one_side_is_closed_and_unsymmetric()
    {
        var model = Model($"{Column} | corrosion_depth_mm=80 | faces=top");
        var curve = model.Curve(73);
        Assert.Equal(curve[0], curve[^1]);
        Assert.True(curve.Max(point => point.X) < -0.95 * curve.Min(point => point.X));
        foreach (var point in curve.Where(point => point.Y is > 0 and < 2.5e6))
        {
            Near.Percent(Math.Abs(point.X), model.UltimateMoment(point.Y, Math.Sign(point.X)), 0.3);
        }
    }

    [Fact]
    public void Results_do_not_depend_on_whether_bars_are_typed_from_a_corner_or_modelled_from_the_centre()
    {
        const string Rest =
            "material=B25 | rebar=A400 | length_m=4 | corrosion_depth_mm=30 | n_kn=900 | mx_knm=120 | my_knm=30";
        var typed = Checked(
            $"section=T 200x600x400x120 | bars_at=25@140/50; 20@260/50; 12@50/550; 12@350/550 | {Rest}"
        );
        var modelled = Checked(
            Rest,
            new Member
            {
                Profile = new(Shape.Tee, 600, 400, 200, 120),
                Reinforcement = new([new(150, 250, 12), new(-60, -250, 25), new(-150, 250, 12), new(60, -250, 20)]),
            }
        );
        Near.Percent(typed.Result().Utilisation!.Value, modelled.Result().Utilisation, 1e-6);
    }

    [Fact]
    public void Moving_the_origin_moves_only_the_moments()
    {
        var (strain, here, there) = (new Triple(0.0004, 7e-6, -4e-6), default(Inertia), default(Inertia));
        new Patch(-150, 150, -250, 250, 1).AddAbove(strain, 0, ref here);
        var moved = strain with { Axial = strain.At(-1000, -3000) };
        new Patch(850, 1150, 2750, 3250, 1).AddAbove(moved, 0, ref there);
        var (a, b) = (here.Times(strain), there.Times(moved));
        Near.Percent(a.Axial, b.Axial, 1e-6);
        Near.Percent(a.AboutX, b.AboutX - (3000 * b.Axial), 1e-6);
        Near.Percent(a.AboutY, b.AboutY - (1000 * b.Axial), 1e-6);
    }

    [Fact]
    public void Turning_the_section_with_its_load_changes_nothing()
    {
        var upright = Checked(
            $"{Column} | length_m=5 | section=300x500 | corrosion_depth_mm=40 | faces=top | bar_loss_pct=0;0;20;10 | n_kn=900 | mx_knm=120 | my_knm=40"
        );

        // A quarter turn clockwise takes the top to the right, and the right to the bottom.
        var turned = Checked(
            $"{Column} | length_m=5 | section=500x300 | corrosion_depth_mm=40 | faces=right | bar_loss_pct=0;10;0;20 | n_kn=900 | mx_knm=-40 | my_knm=120"
        );
        Near.Percent(upright.Result().Utilisation!.Value, turned.Result().Utilisation, 0.01);
    }

    [Fact]
    public void Mirroring_the_damage_with_the_load_changes_nothing()
    {
        var random = new Random(3);
        for (var i = 0; i < 200; i++)
        {
            var (member, faces, (n, mx, my)) = (AnyMember(random), AnyFaces(random), AnyForces(random));
            member += Cells(
                $" | corrosion_depth_mm={random.Next(5, 80)} | section_loss_pct={random.Next(0, 30)} | n_kn={n} | mx_knm={mx}"
            );
            var mirrored = faces.Replace("left", "x").Replace("right", "left").Replace("x", "right");
            var (a, b) = (
                Checked(Cells($"{member} | faces={faces} | my_knm={my}")),
                Checked(Cells($"{member} | faces={mirrored} | my_knm={-my}"))
            );
            Near.Percent(a.Result().Utilisation!.Value, b.Result().Utilisation, 0.05);
            Near.Percent(a.Result().Value(), b.Result().Value(), 0.05);
        }
    }

    // The search for the dead depth is good to 0.1 %.
    [Theory]
    [InlineData("corrosion_depth_mm", new[] { 0, 5, 10, 20, 35, 50, 80, 120, 200, 400, 1000 })]
    [InlineData("section_loss_pct", new[] { 0, 1, 3, 8, 15, 25, 40, 60, 73, 75, 90, 100 })]
    [InlineData("dead_depth_mm", new[] { 0, 5, 10, 20, 30, 50, 100, 300, 1000 })]
    public void Capacity_never_rises_with_damage(string field, int[] steps)
    {
        var random = new Random(4);
        for (var i = 0; i < 150; i++)
        {
            var (n, mx, my) = AnyForces(random);
            var member = Cells(
                $"{AnyMember(random)} | faces={AnyFaces(random)} | corrosion_depth_mm={random.Next(0, 50)} | section_loss_pct={random.Next(0, 15)} | n_kn={n} | mx_knm={mx} | my_knm={my}"
            );
            var worst = 0.0;
            foreach (var step in steps)
            {
                var spot = Checked($"{member} | {field}={step}");
                var utilisation = spot.Result().Utilisation!.Value;
                Assert.True(utilisation >= 0.999 * worst, $"{member} | {field}={step}: {utilisation} after {worst}");
                Assert.InRange(spot.Found.ResidualCapacity!.Value, 0, 1);
                worst = Math.Max(worst, utilisation);
            }
        }
    }

    [Fact]
    public void Damage_to_the_barely_compressed_face_earns_no_credit()
    {
        var moments = Enumerable
            .Range(0, 12)
            .Select(step =>
                Math.Round(
                    Checked(
                            $"{Column} | section=460x447 | bars=4d22 | material=B25 | rebar=A400 | n_kn=2824 | mx_knm=60 | faces=bottom | corrosion_depth_mm={10 * step}"
                        )
                        .Result()
                        .Value(),
                    4
                )
            )
            .ToList();
        Assert.Equal(moments.OrderDescending(), moments);
    }

    [Fact]
    public void Every_number_is_finite_up_to_total_loss()
    {
        var random = new Random(5);
        for (var i = 0; i < 30; i++)
        {
            var (n, mx, my) = i % 3 == 0 ? default : AnyForces(random);
            var cells = Cells(
                $"{AnyMember(random)} | kind={(i % 2 == 0 ? "beam" : "column")} | stirrups=2d8/150 | faces={AnyFaces(random)} | corrosion_depth_mm={random.Next(0, 1000)} | dead_depth_mm={random.Next(0, 2) * random.Next(0, 500)} | section_loss_pct={random.Next(0, 101)} | n_kn={n} | mx_knm={mx} | my_knm={my} | q_kn={mx}"
            );
            var spot = Checked(cells, explain: true);
            double[] numbers =
            [
                spot.Found.ResidualCapacity!.Value,
                .. spot.Found.Checks.SelectMany(check =>
                    check
                        .Values.Select(value => value.Value ?? 0)
                        .Concat(check.Steps.Select(step => step.Value))
                        .Append(check.Utilisation ?? 0)
                ),
                .. spot
                    .Found.Plots.SelectMany(plot => plot.Series)
                    .SelectMany(series => series.Points)
                    .Select(point => point.X + point.Y),
            ];
            Assert.True(numbers.All(double.IsFinite), cells);
        }
    }

    [Fact]
    public void Beam_whose_bars_have_gone_is_exhausted()
    {
        var spot = Checked($"{Beam} | section_loss_pct=100 | mx_knm=10");
        Assert.Equal(Check.Exhausted, spot.Result().Utilisation);
        Assert.Equal(0, spot.Found.ResidualCapacity);
    }

    private static (string Cells, LiveSection Section, LoadPath Path) AnyProblem(Random random)
    {
        var cells = Cells(
            $"{AnyMember(random)} | faces={AnyFaces(random)} | corrosion_depth_mm={random.Next(1, 90)} | section_loss_pct={random.Next(0, 40)}"
        );
        var (model, (n, mx, my)) = (Model(cells), AnyForces(random));
        return (
            Cells($"{cells} | n_kn={n} | mx_knm={mx} | my_knm={my}"),
            new(model.Section, model.Strengths),
            model.Slenderness.Paths(n * 1e3, mx * 1e6, my * 1e6)[0]
        );
    }
}
