using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Tests.Buildings;

public class FailSafeTests
{
    [Fact]
    public void A_mechanism_holds_back_what_would_carry_it_and_the_rest_passes()
    {
        var site = new Site().Bay().Slab(6, 6).Beam("Arm", 6, 0, 10, 0).Run();

        Assert.Null(site["Arm"].Forces);
        Assert.Equal(["C2", "Arm"], Held(site));
        Near.Percent(3.84 * Site.BeamWeight, site.Analysis.Balance.UnplacedKn, 1);
        Assert.Contains(
            "Arm",
            site.Analysis.Problems.Single(problem => problem.Code == "no-load-path").Message.ToString()
        );
    }

    [Fact]
    public void A_cantilever_that_is_said_to_be_rigid_is_solved()
    {
        var site = new Site()
            .Bay()
            .Slab(6, 6)
            .Beam("Arm", 6, 0, 10, 0, Site.Steel + " | ends=rigid | load_kn_m=2")
            .Run();

        Near.Percent(-(2 + Site.BeamWeight) * 3.84 * 3.84 / 2, site["Arm"].Forces!.Mx.Least, 0.1);
    }

    [Fact]
    public void A_column_in_the_air_has_no_load_path()
    {
        var site = new Site().Bay().Slab(6, 6).Column("Stray", 20, 0, 4, 8).Run();

        Assert.Equal(["Stray"], Held(site));
        Assert.True(site["Stray"].Says("no load path"));
    }

    [Fact]
    public void A_level_without_a_row_holds_back_all_that_carries_it()
    {
        var site = new Site().Bay().Slab(6, 6);
        site.Loads[0] = site.Loads[0] with { Level = "Frist" };

        Assert.Equal(10, Held(site.Run()).Count);
        Assert.Contains(site.Analysis.Problems, problem => problem.Code == "unknown-level");
    }

    [Theory]
    [InlineData("")]
    [InlineData("First, by the lift")]
    public void A_row_of_no_level_holds_back_every_floor(string level)
    {
        var site = new Site().Bay().Slab(6, 6);
        site.Loads.Add(new(level) { DeadKpa = 12 });

        Assert.Equal(10, Held(site.Run()).Count);
    }

    [Fact]
    public void Given_forces_without_a_moment_do_not_hide_the_bending_of_the_building()
    {
        const string Beam = Site.Steel + " | kind=beam | length_m=6 | unbraced_m=0 | corrosion_depth_mm=0";
        const string Estimated = "mx_knm=5000 | q_kn=10 | forces_source=building";

        Typed.Assess(Beam, "n_kn=5", Estimated).Asks("mx_knm");
        Assert.Equal(Category.Normative, Typed.Assess(Beam, "n_kn=5 | mx_knm=0", Estimated).Category);
    }

    [Fact]
    public void A_crane_girder_holds_back_its_columns()
    {
        var site = new Site()
            .Bay()
            .Slab(6, 6)
            .Beam("K", 0, 0, 6, 0, Site.Steel + " | role=crane-girder", floor: 2.8)
            .Run();

        Assert.Equal(["C1", "C2", "K"], Held(site));
    }

    [Fact]
    public void A_roof_beside_a_high_wall_needs_a_drift()
    {
        var site = new Site().Bay().Slab(6, 6).Wall(-0.5, 0, -0.5, 6, 0, 5.6, 100, isBearing: false);
        site.Loads[0] = site.Loads[0] with { SnowKpa = 1.5 };

        Assert.True(site.Run()["J1"].Says("drifts"));
        Assert.DoesNotContain("J3", Held(site));
    }

    [Fact]
    public void A_brace_in_a_rigid_floor_does_not_pass_on_its_own_weight()
    {
        var site = new Site()
            .Bay()
            .Slab(6, 6)
            .Beam("H", 0, 0, 2, 6, "section=L 75x75x6 | material=С255 | role=brace")
            .Run();

        Assert.Equal(["H"], Held(site));
    }

    [Fact]
    public void A_copy_of_a_beam_does_not_halve_its_load()
    {
        var single = new Site().Bay().Slab(6, 6).Run();
        var doubled = new Site().Bay().Beam("Copy", 2, 0, 2, 6, cut: 0.11).Slab(6, 6).Run();

        Assert.Equal(single["J1"].Forces, doubled["J1"].Forces);
        Assert.Equal(single["J1"].Forces, doubled["Copy"].Forces);
    }

    [Fact]
    public void Typed_forces_outrank_the_models_and_a_large_difference_is_reported()
    {
        var site = new Site().Bay(Site.Steel + " | mx_knm=20 | q_kn=15").Slab(6, 6).Run();

        Assert.Equal((ForceSource.Typed, 20), (site["J1"].Forces!.Source, site["J1"].Forces!.Mx.Greatest));
        Assert.Contains(
            "J1",
            site.Analysis.Problems.Single(problem => problem.Code == "forces-disagree").Message.ToString()
        );
    }

    [Fact]
    public void A_slab_holds_the_top_flange_and_without_one_that_is_asked()
    {
        const string Narrow = "section=I 300x120x6x9 | material=С255";

        Assert.Equal(Category.Normative, new Site().Bay(Narrow).Slab(6, 6).Run()["J1"].Category);
        new Site().Bay(Narrow).Run()["J1"].Asks("unbraced_m");
    }

    [Fact]
    public void Sway_wind_and_joints_are_asked_where_they_would_overturn_a_pass()
    {
        const string Light = "section=Box 120x120x5 | material=С255";
        var site = new Site()
            .Column("C1", 0, 0, cells: Light)
            .Column("C2", 9, 0, cells: Light)
            .Column("C3", 0, 6, cells: Light)
            .Column("C4", 9, 6, cells: Light);
        site.Beam("G1", 0, 0, 9, 0, cut: 0.07).Beam("G2", 0, 6, 9, 6, cut: 0.07).Slab(9, 6);

        Assert.Equal(Category.Normative, site.Run()["C1"].Category);
        site.Run("ends=pinned")["C1"].Asks("sway");
        site.Run("sway=none")["C1"].Asks("ends");
    }

    /// <summary>The stretched diagonal of a 6 by 3.79 m cross takes the wind of its frame: N = H·L/6.</summary>
    [Fact]
    public void Slender_crossed_braces_work_in_tension_only()
    {
        const string Rod = "section=L 75x75x6 | material=С255 | role=brace";
        var site = new Site().Bay().Slab(6, 6);
        foreach (var y in new[] { 0, 6 })
        {
            site.Add($"A{y}", "beam", new(0, y, 0), new(6, y, 3.79), Vector.UnitY, Rod)
                .Add($"B{y}", "beam", new(6, y, 0), new(0, y, 3.79), Vector.UnitY, Rod);
        }

        var forces = site.Run("ends=pinned | wind_district=III | terrain=A")["A0"].Forces!;

        var push = 1.4 * 0.38 * 0.75 * 1.3 * 1.85 * 3 * (4.1 - (3.79 / 2));
        Assert.True(forces.N.Greatest <= 0);
        Assert.InRange(-forces.N.Least / (push * Math.Sqrt(36 + (3.79 * 3.79)) / 6), 0.75, 1);
        Assert.Contains("A0", Held(site.Run()));
    }

    /// <summary>I 20 over 9 m under 43/1.2 kN·m sags by 5·M·L²/48·E·I = 80 mm, and the limit is 9000/208.</summary>
    [Fact]
    public void A_typed_moment_fails_in_deflection_where_its_lasting_share_is_known()
    {
        const string Beam =
            "kind=beam | section=I 20 | material=С245 | length_m=9 | unbraced_m=0 | gamma_c=1 | mx_knm=43 | q_kn=19 | corrosion_depth_mm=0";

        var lasting = Results.Explain(Beam + " | long_term_pct=100");

        Assert.Equal(Category.Limited, lasting.Category);
        Near.Percent(79.8 / 43.2, lasting.Of("steel.sag"), 1);
        Results.Explain(Beam).Asks("long_term_pct");
    }

    private static List<string?> Held(Site site) =>
        [.. site.Results.Where(result => !result.Category.IsSafe()).Select(result => result.Mark)];
}
