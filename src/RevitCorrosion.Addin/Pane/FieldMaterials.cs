using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Addin.Pane;

/// <summary>Which fields the form leaves out for a material. A field that is not named here is offered for both.</summary>
internal static class FieldMaterials
{
    /// <summary>Besides the reinforcement and the impact.</summary>
    public static IReadOnlyCollection<string> Concrete { get; } =
        Keys(
            """
            statics long_term_pct shear_span_m top_load_kn_m tall_lifts
            rb_mpa rbt_mpa eb_mpa rs_mpa rsc_mpa rsw_mpa gamma_b corroded_rs_factor
            dead_depth_mm bar_loss_pct bar_diameter_mm stirrup_loss_pct stirrup_diameter_mm
            crack_kind concrete_tests_mpa cover_mm carbonation_mm
            """
        );

    /// <summary>Besides the cold.</summary>
    public static IReadOnlyCollection<string> Steel { get; } =
        Keys(
            """
            standard sp16_edition slenderness_item stiffener_spacing_m bottom_unbraced_m
            bearing_mm bearing_stiffeners flange_gauged_at curve_b
            ry_mpa gamma_c yield_mpa ultimate_mpa gamma_m yield_samples_mpa ultimate_samples_mpa gamma_m_rule
            gusset_mm packing_spacing_m packings_hold pretensioned branch_spacing_mm lacing lacing_pitch_m lacing_pattern
            shaft other_shaft_section other_shaft_length_m other_shaft_kn column_top
            web_thickness_mm flange_thickness_mm thickness_mm bow_plane bow_under_kn cut_out_mm cut_out_at hole_mm
            backs_depth_mm second_branch_depth_mm lacing_depth_mm lacing_thickness_mm
            """
        );

    public static bool Concerns(this Field field, MaterialFamily family) =>
        family switch
        {
            _ when IsPlace(field) || field == Fields.Supports => true,
            MaterialFamily.Steel => field.Group is not (FieldGroup.Reinforcement or FieldGroup.Impact)
                && !Concrete.Contains(field.Key),
            MaterialFamily.Concrete => field.Group != FieldGroup.Cold && !Steel.Contains(field.Key),
            _ => true,
        };

    /// <summary>Where along its member a spot lies.</summary>
    public static bool IsPlace(Field field) => field == Fields.SpotFrom || field == Fields.SpotTo;

    private static HashSet<string> Keys(string list) =>
        [.. list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];
}
