using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Buildings;

/// <summary>Every expected value is a formula of statics. The floor carries 2·1.3 + 3·1.2 = 6.2 kPa.</summary>
public class HandStaticsTests
{
    private const double Floor = 6.2;
    private const double Own = Site.BeamWeight;
    private const string Concrete = "section=400x400 | material=B25";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Joists_span_the_short_way_and_load_girders_and_columns(bool hasSlab)
    {
        var site = (hasSlab ? new Site().Bay().Slab(6, 6) : new Site().Bay()).Run();

        var joist = (2 * Floor) + Own;
        Near.Percent(joist * 36 / 8, site["J1"].Forces!.Mx.Greatest, 0.1);
        Near.Percent((3 * joist * 2) + (Own * 36 / 8), site["G1"].Forces!.Mx.Greatest, 0.1);
        Near.Percent(site.Analysis.Balance.AppliedKn / 4, site["C1"].Forces!.N.Greatest, 0.1);
        Near.Percent(36 * Floor, site.Analysis.Balance.AppliedKn - site.Analysis.Balance.MembersKn, 0.01);
        Near.Percent(12, site.Analysis.Carried[7].AreaM2, 0.1);
        Assert.Equal(6, site["J1"].LengthM);
        Assert.True(site["J1"].Says("on forces estimated from the model"));
        Assert.Equal(!hasSlab, site.Analysis.Problems.Any(problem => problem.Code == "no-slab"));
    }

    [Fact]
    public void A_square_panel_gives_triangles_and_an_opening_weighs_nothing()
    {
        var whole = Square().Slab(6, 6, kpa: 2.5).Run();
        var pierced = Square().Slab(6, 6, kpa: 2.5, hole: [2, 2, 4, 4]).Run();

        Near.Percent((3 * (Floor + 2.75) * 36 / 12) + (Own * 36 / 8), whole["G1"].Forces!.Mx.Greatest, 0.1);
        Near.Percent(4 * (Floor + 2.75), whole.Analysis.Balance.AppliedKn - pierced.Analysis.Balance.AppliedKn, 0.01);
    }

    [Fact]
    public void A_flat_slab_loads_its_columns_by_their_areas()
    {
        var site = new Site();
        for (var i = 0; i < 9; i++)
        {
            site.Column($"C{i}", 6 * (i % 3), 5 * (i / 3), cells: Concrete);
        }

        site.Slab(12, 10, kpa: 5).Run("sway=none");

        var own = 25 * 0.16 * 4 * 1.1;
        Near.Percent((30 * (Floor + 5.5)) + own, site["C4"].Forces!.N.Greatest, 0.1);
        Near.Percent((7.5 * (Floor + 5.5)) + own, site["C0"].Forces!.N.Greatest, 0.1);
    }

    /// <summary>Two equal spans: −wL²/8 over the middle, and with one span empty R = 3/8·gL + 7/16·pL at the other's end.</summary>
    [Fact]
    public void A_continuous_beam_is_loaded_in_patterns()
    {
        var site = new Site();
        for (var i = 0; i < 6; i++)
        {
            site.Column($"C{i}", 6 * (i % 3), 2 * (i / 3), to: 3.58);
        }

        site.Beam("B1", 0, 0, 12, 0, cut: 0).Beam("B2", 0, 2, 12, 2, cut: 0).Slab(12, 2).Run();

        var dead = 2.6 + Own;
        var reaction = (3.0 / 8 * dead * 6) + (7.0 / 16 * 3.6 * 6);
        Near.Percent(-(dead + 3.6) * 36 / 8, site["B1"].Forces!.Mx.Least, 1);
        Near.Percent(reaction * reaction / 2 / (dead + 3.6), site["B1"].Forces!.Mx.Greatest, 1);
        Assert.Equal(6, site["B1"].LengthM);
    }

    /// <summary>A Warren truss of 12 by 1.5 m under w on its top chord: N = M/h in the chords, and the shear over sin 45° in the first diagonal.</summary>
    [Fact]
    public void A_truss_works_by_axial_forces()
    {
        const string Web = "section=Box 80x80x4 | material=С255 | role=web";
        const string Chord = "section=Box 120x120x5 | material=С255 | role=chord | unbraced_m=3";
        var site = new Site().Column("C1", 0, 0, to: 5.5).Column("C2", 12, 0, to: 5.5);
        site.Add("Top", "beam", new(0.16, 0, 5.5), new(11.84, 0, 5.5), Vector.UnitZ, Chord + " | load_kn_m=10");
        site.Add("Bottom", "beam", new(1.4, 0, 4), new(10.6, 0, 4), Vector.UnitZ, Chord);
        for (var i = 0; i < 8; i++)
        {
            Vector from = new(1.5 * i, 0, i % 2 == 0 ? 5.5 : 4);
            Vector to = new(1.5 * (i + 1), 0, i % 2 == 0 ? 4 : 5.5);
            site.Add($"D{i}", "beam", from.Towards(to, 0.08), from.Towards(to, 0.92), Vector.UnitY, Web);
        }

        site.Run("sway=none");

        // The chord of four spans puts 1.143 and 0.929 of w·3 m on its joints; the truss itself weighs 0.46 kN/m.
        var side = 1.143 * 30;
        var middle = 0.929 * 30;
        var shear = side + (middle / 2);
        Near.Percent(-((6 * shear) - (3 * side) + (0.46 * 18)) / 1.5, site["Bottom"].Forces!.N.Least, 1.5);
        Near.Percent(-(shear + (0.46 * 4.5)) * Math.Sqrt(2), site["D0"].Forces!.N.Least, 1.5);
        Near.Percent(((middle / 2) + (0.46 * 1.5)) * Math.Sqrt(2), site["D3"].Forces!.N.Greatest, 4);
    }

    [Fact]
    public void Walls_load_the_beams_under_them_and_hold_the_beams_on_them()
    {
        var site = new Site().Wall(0, 0, 0, 2, 0, 4, 30, isBearing: true).Wall(6, 0, 6, 2, 0, 4, 30, isBearing: true);
        site.Beam("B1", 0, 1, 6, 1, cut: 0).Wall(0, 1, 6, 1, 4, 2, 60, isBearing: false).Run();

        Near.Percent((11 + Own) * 36 / 8, site["B1"].Forces!.Mx.Greatest, 0.3);
        Near.Percent(66, site.Analysis.Balance.WallsKn, 0.01);
    }

    [Fact]
    public void Snow_and_the_imposed_load_combine_with_their_factors()
    {
        var site = new Site().Bay().Slab(6, 6);
        site.Loads[0] = site.Loads[0] with { SnowDistrict = 3 };

        Near.Percent(((2 * (Floor + (0.9 * 1.4 * 1.5))) + Own) * 4.5, site.Run()["J1"].Forces!.Mx.Greatest, 0.1);

        site.Loads[0] = new("First")
        {
            DeadKpa = 2,
            Use = FloorUse.Find("9в"),
            SnowDistrict = 3,
        };
        Near.Percent(((2 * (2.6 + (1.4 * 1.5))) + Own) * 4.5, site.Run()["J1"].Forces!.Mx.Greatest, 0.1);
    }

    [Fact]
    public void An_imposed_load_is_reduced_by_area_on_request()
    {
        var site = new Site().Bay().Slab(6, 6);
        site.Loads[0] = new("First") { Use = FloorUse.Find("offices"), Reduces = true };

        var factor = 0.4 + (0.6 / Math.Sqrt(12.0 / 9));
        Near.Percent(((2 * 2.4 * factor) + Own) * 4.5, site.Run()["J1"].Forces!.Mx.Greatest, 0.1);
    }

    /// <summary>Four cantilevers share the wind on the upper half of a 6 m wall, and each has μ = 2.</summary>
    [Fact]
    public void Wind_bends_the_columns_of_a_frame_that_sways()
    {
        var site = new Site().Bay().Slab(6, 6).Run("sway=both | ends=pinned | wind_district=III | terrain=A");

        var pressure = 1.4 * 0.38 * 0.75 * 1.3 * 1.85;
        Near.Percent(pressure * 6 * (4.1 - (3.79 / 2)) / 4 * 3.79, site["C1"].Forces!.Mx.Greatest, 0.5);
        Near.Percent(2 * 3.79, site["C1"].Row.Number(Fields.MuX) * site["C1"].LengthM, 2);
    }

    /// <summary>5·q·L⁴/384·E·I under the permanent load and 0.35 of the imposed one, against L/200.</summary>
    [Fact]
    public void Deflection_is_checked_under_the_lasting_loads()
    {
        var site = new Site().Bay().Slab(6, 6).Run();

        var inertia = ((200 * Math.Pow(420, 3)) - (194 * Math.Pow(400, 3))) / 12;
        var load = (2 * (2 + (0.35 * 3))) + (Own / 1.05);
        Near.Percent(5 * load * Math.Pow(6000, 4) / 384 / 206_000 / inertia / 30, site["J1"].Of("steel.sag"), 0.5);
    }

    [Fact]
    public void Results_do_not_change_when_the_building_is_turned_and_moved()
    {
        var plain = TwoStoreys(new()).Results;
        var moved = TwoStoreys(new(turn: 0.6458, shift: 12_345)).Results;

        Assert.All(plain.Zip(moved), pair =>
        {
            var (one, other) = (pair.First.Forces!, pair.Second.Forces!);
            Assert.Equal(one.N.Greatest, other.N.Greatest, 0.02);
            Assert.Equal(one.Mx.Greatest, other.Mx.Greatest, 0.02);
            Assert.Equal(one.My.Least, other.My.Least, 0.02);
            Assert.Equal(pair.First.Utilisation ?? 0, pair.Second.Utilisation ?? 0, 0.002);
        });

        static Site TwoStoreys(Site site)
        {
            site.Bay().Slab(6, 6, 2.5, hole: [2.5, 1, 3.5, 3]).Wall(1, 1, 5, 4, 4.1, 3, 40, isBearing: false);
            site.Column("U1", 0, 0, 4, 8).Column("U2", 6, 0, 4, 8).Column("U3", 0, 6, 4, 8).Column("U4", 6, 6, 4, 8);
            site.Beam("R1", 0, 0, 6, 0, floor: 8).Beam("R2", 0, 0, 0, 6, floor: 8).Slab(6, 6, 2.5, floor: 8);
            site.Loads.Add(new("Second") { DeadKpa = 1, SnowKpa = 1.5 });
            return site.Run("ends=rigid | wind_district=II | terrain=B");
        }
    }

    private static Site Square() =>
        new Site()
            .Column("C1", 0, 0)
            .Column("C2", 6, 0)
            .Column("C3", 0, 6)
            .Column("C4", 6, 6)
            .Beam("G1", 0, 0, 6, 0)
            .Beam("G2", 0, 6, 6, 6)
            .Beam("G3", 0, 0, 0, 6)
            .Beam("G4", 6, 0, 6, 6);
}
