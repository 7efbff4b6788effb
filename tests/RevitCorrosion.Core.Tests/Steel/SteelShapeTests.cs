namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>
/// Each shape under each check. The values were calculated apart from the product, from plain rectangles and the formulas
/// and tables of SP 16, with Ry = 240 MPa and γc = μ = 1; the comments give the factors on the way.
/// </summary>
public class SteelShapeTests
{
    /// <summary>A = 116 cm², Ix = 32795 cm⁴, Iy = 2669.7 cm⁴, S = 922 cm³.</summary>
    [Fact]
    public void A_welded_I_meets_every_check_at_its_calculated_value()
    {
        const string Section = "section=I 400x200x10x20 | ";

        // λ̄x = 0.812, λ̄y = 2.846, φ = 0.59 (curve c); web 1.229/2.196; flange 0.1621/0.6446.
        Holds(
            Section + "kind=column | length_m=4 | n_kn=400",
            ("strength", 0.1437),
            ("axial-stability", 0.2435),
            ("slenderness", 0.5559),
            ("web", 0.5595),
            ("flange", 0.2515)
        );

        // m = 2.122, η = 1.625 (type 5), φe = 0.3564, c = 0.3839; α = 1.313, λ̄uw = 3.2.
        Holds(
            Section + "kind=column | length_m=4 | n_kn=400 | mx_knm=120",
            ("strength", 0.4486),
            ("in-plane", 0.4032),
            ("out-of-plane", 0.6343),
            ("flange", 0.2699),
            ("web", 0.384)
        );

        // my = 1.629, η = 0.8693 (type 8), φey = 0.3891.
        Holds(
            Section + "kind=column | length_m=4 | n_kn=400 | mx_knm=120 | my_knm=15",
            ("strength", 0.6827),
            ("biaxial", 0.4917)
        );

        // The same φey.
        Holds(Section + "kind=column | length_m=4 | n_kn=400 | my_knm=15", ("in-plane", 0.3693), ("web", 0.2329));

        // σ = 109.8, τ = 46.35 MPa; α = 18, ψ = 4.271, φ1 = 0.6734, φb = 0.6734.
        Holds(
            Section + "kind=beam | length_m=8 | mx_knm=200 | q_kn=200",
            ("bending", 0.5082),
            ("shear", 0.4039),
            ("combined-stress", 0.493),
            ("web", 0.384),
            ("flange", 0.2312),
            ("lateral-torsional", 0.7547)
        );
    }

    /// <summary>A = 33.28 cm², Ix = 2062.3 cm⁴, Iy = 208.43 cm⁴, S = 121.2 cm³.</summary>
    [Fact]
    public void A_channel_meets_every_check_at_its_calculated_value()
    {
        const string Section = "section=C 200x80x8x12 | ";

        // λ̄x = 0.8672, λ̄y = 2.728, φ = 0.6118 (curve c); web 0.7509/1.368; flange 0.2048/0.6482.
        Holds(
            Section + "kind=column | length_m=2 | n_kn=120",
            ("strength", 0.1502),
            ("axial-stability", 0.2456),
            ("slenderness", 0.5328),
            ("web", 0.5488),
            ("flange", 0.3159)
        );

        // m = 1.883, η = 1.556 (type 5), φe = 0.3979, c = 0.4165; α = 1.247, λ̄uw = 2.77.
        Holds(
            Section + "kind=column | length_m=2 | n_kn=120 | mx_knm=14",
            ("strength", 0.4331),
            ("in-plane", 0.3776),
            ("out-of-plane", 0.5896),
            ("flange", 0.4584),
            ("web", 0.2711)
        );

        // my = 1.102, η = 1.13 (type 9), φey = 0.4212.
        Holds(
            Section + "kind=column | length_m=2 | n_kn=120 | mx_knm=14 | my_knm=1.5",
            ("strength", 0.5987),
            ("biaxial", 0.4636)
        );

        // The same φey.
        Holds(Section + "kind=column | length_m=2 | n_kn=120 | my_knm=1.5", ("in-plane", 0.3567));

        // σ = 64.01, τ = 32.82 MPa; α = 59.1, ψ = 7.7, φ1 = 0.7422, φb = 0.5195.
        Holds(
            Section + "kind=beam | length_m=6 | mx_knm=15 | q_kn=60",
            ("bending", 0.3031),
            ("shear", 0.3167),
            ("combined-stress", 0.3103),
            ("web", 0.2347),
            ("flange", 0.2255),
            ("lateral-torsional", 0.5833)
        );
    }

    /// <summary>A = 48.08 cm², Ix = 849.43 cm⁴, Iy = 1068.6 cm⁴, S = 82.02 cm³.</summary>
    [Fact]
    public void A_tee_meets_every_check_at_its_calculated_value()
    {
        const string Section = "section=T 150x200x12x16 | ";

        // λ̄x = 2.436, λ̄y = 2.172, φ = 0.6658 (curve c); web 0.3811/0.6721; flange 0.2005/0.6036.
        Holds(
            Section + "kind=column | length_m=3 | n_kn=200",
            ("strength", 0.1733),
            ("axial-stability", 0.2603),
            ("slenderness", 0.4758),
            ("web", 0.5671),
            ("flange", 0.3322)
        );

        // m = 0.749, η = 3.411 (type 11), φe = 0.3181, c = 0.656.
        Holds(
            Section + "kind=column | length_m=3 | n_kn=200 | mx_knm=8",
            ("strength", 0.3031),
            ("in-plane", 0.5449),
            ("out-of-plane", 0.3701),
            ("flange", 0.346)
        );

        // my = 0.6749, η = 1 (type 1), φey = 0.5853.
        Holds(
            Section + "kind=column | length_m=3 | n_kn=200 | mx_knm=8 | my_knm=3",
            ("strength", 0.4201),
            ("biaxial", 0.336)
        );

        // The same φey.
        Holds(Section + "kind=column | length_m=3 | n_kn=200 | my_knm=3", ("in-plane", 0.2961));

        // α = 382.3, ψa = 16.18, φ1 = 0.6351, φb = 0.6351.
        Holds(
            Section + "kind=beam | length_m=14 | mx_knm=10 | q_kn=50",
            ("bending", 0.5735),
            ("shear", 0.289),
            ("flange", 0.1616),
            ("lateral-torsional", 0.2555)
        );
    }

    /// <summary>A = 103.2 cm², Ix = 13463 cm⁴, Iy = 6586.4 cm⁴, S = 536 cm³.</summary>
    [Fact]
    public void A_box_meets_every_check_at_its_calculated_value()
    {
        const string Section = "section=Box 300x200x10x12 | ";

        // λ̄x = 2.391, λ̄y = 3.418, φ = 0.5586 (curve b); web 0.9421/1.6; flange 0.512/1.6.
        Holds(
            Section + "kind=column | length_m=8 | n_kn=500",
            ("strength", 0.2019),
            ("axial-stability", 0.3614),
            ("slenderness", 0.6676),
            ("web", 0.5888),
            ("flange", 0.32)
        );

        // m = 1.61, η = 1.391 (type 5), φe = 0.3461, δ = 0.8846; α = 1.194, λ̄uw = 3.2.
        Holds(
            Section + "kind=column | length_m=8 | n_kn=500 | mx_knm=70",
            ("strength", 0.5268),
            ("in-plane", 0.5833),
            ("out-of-plane", 0.7287),
            ("flange", 0.3496),
            ("web", 0.2944)
        );

        // my = 0.7834, η = 1.415 (type 5), φey = 0.372.
        Holds(
            Section + "kind=column | length_m=8 | n_kn=500 | mx_knm=70 | my_knm=25",
            ("strength", 0.685),
            ("biaxial", 0.9101)
        );

        // The same φey.
        Holds(
            Section + "kind=column | length_m=8 | n_kn=500 | my_knm=25",
            ("in-plane", 0.5427),
            ("out-of-plane", 0.4721)
        );

        // σ = 153.8, τ = 32.09 MPa; Mcr = 3140 kN·m, φ1 = 14.57, φb = 1.
        Holds(
            Section + "kind=beam | length_m=12 | mx_knm=150 | q_kn=250",
            ("bending", 0.6963),
            ("shear", 0.3575),
            ("combined-stress", 0.5927),
            ("web", 0.2944),
            ("flange", 0.2848),
            ("lateral-torsional", 0.6963)
        );
    }

    /// <summary>A = 28.84 cm², Ix = 845.19 cm⁴, Iy = 845.19 cm⁴, S = 70.26 cm³.</summary>
    [Fact]
    public void A_tube_meets_every_check_at_its_calculated_value()
    {
        const string Section = "section=Tube 159x6 | ";

        // λ̄x = 2.522, λ̄y = 2.522, φ = 0.7998 (curve a); web 0.4352/1.571.
        Holds(
            Section + "kind=column | length_m=4 | n_kn=150",
            ("strength", 0.2167),
            ("axial-stability", 0.271),
            ("slenderness", 0.4926),
            ("web", 0.2771)
        );

        // m = 1.085, η = 1.197 (type 4), φe = 0.4337.
        Holds(Section + "kind=column | length_m=4 | n_kn=150 | mx_knm=6", ("strength", 0.4519), ("in-plane", 0.4997));

        // The resultant: m = 1.304, η = 1.192, φe = 0.4022.
        Holds(
            Section + "kind=column | length_m=4 | n_kn=150 | mx_knm=6 | my_knm=4",
            ("strength", 0.4993),
            ("in-plane", 0.5388)
        );

        // It cannot buckle sideways.
        Holds(
            Section + "kind=beam | length_m=6 | mx_knm=15 | q_kn=60",
            ("bending", 0.5879),
            ("shear", 0.2986),
            ("web", 0.2771)
        );
    }

    /// <summary>A = 18.09 cm², Ix = 191.39 cm⁴, Iy = 191.39 cm⁴, Imin = 77.66 cm⁴, S = 25.6 cm³.</summary>
    [Fact]
    public void An_equal_angle_meets_every_check_at_its_calculated_value()
    {
        const string Section = "section=L 105x105x9 | ";

        // λ̄x = 2.965, λ̄y = 2.965, φ = 0.6498 (curve b); flange 0.3641/0.6076.
        Holds(
            Section + "kind=column | length_m=1.8 | n_kn=60",
            ("strength", 0.1382),
            ("axial-stability", 0.2127),
            ("slenderness", 0.5792),
            ("flange", 0.5992)
        );

        // m = 1.231, η = 1.499 (type 11), φe = 0.3363.
        Holds(
            Section + "kind=column | length_m=1.8 | n_kn=60 | mx_knm=0.8",
            ("strength", 0.3084),
            ("in-plane", 0.4109)
        );

        // The resultant: m = 1.467, η = 1.509, φe = 0.3082.
        Holds(
            Section + "kind=column | length_m=1.8 | n_kn=60 | mx_knm=0.8 | my_knm=0.4",
            ("strength", 0.341),
            ("in-plane", 0.4484)
        );

        // Mcr = 9.757 kN·m, φ1 = 1.453, φb = 0.7605.
        Holds(
            Section + "kind=beam | length_m=8 | mx_knm=2 | q_kn=20",
            ("bending", 0.4254),
            ("shear", 0.2135),
            ("flange", 0.4749),
            ("lateral-torsional", 0.4318)
        );
    }

    /// <summary>A = 17.19 cm², Ix = 253.69 cm⁴, Iy = 91.807 cm⁴, Imin = 52.35 cm⁴, S = 29.26 cm³.</summary>
    [Fact]
    public void An_unequal_angle_meets_every_check_at_its_calculated_value()
    {
        const string Section = "section=L 120x80x9 | ";

        // λ̄x = 2.934, λ̄y = 2.934, φ = 0.6563 (curve b); flange 0.421/0.6647.
        Holds(
            Section + "kind=column | length_m=1.5 | n_kn=60",
            ("strength", 0.1454),
            ("axial-stability", 0.2216),
            ("slenderness", 0.573),
            ("flange", 0.6333)
        );

        // m = 0.9675, η = 1.489 (type 11), φe = 0.3782.
        Holds(
            Section + "kind=column | length_m=1.5 | n_kn=60 | mx_knm=0.8",
            ("strength", 0.2861),
            ("in-plane", 0.3846)
        );

        // The resultant: m = 1.337, η = 1.503, φe = 0.3242.
        Holds(
            Section + "kind=column | length_m=1.5 | n_kn=60 | mx_knm=0.8 | my_knm=0.4",
            ("strength", 0.3399),
            ("in-plane", 0.4486)
        );

        // Mcr = 10.41 kN·m, φ1 = 1.282, φb = 0.7147.
        Holds(
            Section + "kind=beam | length_m=6 | mx_knm=2 | q_kn=20",
            ("bending", 0.3518),
            ("shear", 0.1841),
            ("flange", 0.4994),
            ("lateral-torsional", 0.3706)
        );
    }

    private static void Holds(string cells, params (string Check, double Utilisation)[] expected)
    {
        var result = Results.Explain("ry_mpa=240 | gamma_c=1 | mu_x=1 | mu_y=1 | corrosion_depth_mm=0 | " + cells);

        // A plate's figure is its slenderness over the tables' limit, before 7.3.5 allows more.
        double Found(string check) =>
            check switch
            {
                "web" => result.Step("steel.web", "λ̄w") / result.Step("steel.web", "λ̄uw"),
                "flange" => result.Step("steel.flange", "λ̄f") / result.Step("steel.flange", "λ̄uf"),
                _ => result.Of("steel." + check),
            };

        Assert.All(expected, each => Near.Percent(each.Utilisation, Found(each.Check), 0.2));
    }
}
