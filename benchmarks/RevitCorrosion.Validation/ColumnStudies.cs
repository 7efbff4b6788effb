using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;
using static System.FormattableString;

namespace RevitCorrosion.Validation;

/// <summary>Corroded concrete columns, sound round ones, and sound steel struts.</summary>
internal static class ColumnStudies
{
    /// <summary>The tests' sections are unknown, so a stand-in is run sound and corroded, and the shares that remain are compared.</summary>
    /// <param name="steelPct">The stand-in's share of steel.</param>
    /// <param name="ties">Its ties; null leaves them unknown.</param>
    public static Scatter Corroded(string folder, double steelPct = 2, string? ties = null, string? loading = null) =>
        Scatter.Of(
            Specimen
                .Read(folder, "corroded_columns_relative")
                .Where(column => loading is null || column.Text("loading") == loading)
                .Select(column =>
                {
                    var isAxial = column.Text("loading") == "axial";
                    var sound = SurveyRow
                        .Empty.With(Fields.Kind, "column")
                        .With(Fields.Section, "300x300")
                        .With(Fields.Rb, 30)
                        .With(Fields.Rs, 400)
                        .With(Fields.Bars, Specimen.Bars(8, steelPct / 100 * 300 * 300))
                        .With(Fields.BarOffset, 40)
                        .With(Fields.Stirrups, ties)
                        .With(Fields.Length, 1.2)
                        .With(Fields.N, 400)
                        .With(Fields.SectionLoss, 0);
                    var corroded = sound
                        .With(Fields.SectionLoss, column["loss_bars_pct"])
                        .WithText(Fields.StirrupLoss, column.Text("loss_ties_pct"));
                    return (1 - (column["capacity_drop_pct"] / 100)) * Capacity(sound) / Capacity(corroded);

                    double Capacity(SurveyRow row) =>
                        Specimen.Predict(row, "concrete.normal-section", isAxial ? "n_ult_kn" : "m_ult_knm");
                })
        );

    /// <summary>Shear failures against the inclined section, and the others against the ultimate moment.</summary>
    public static Scatter Round(string folder, string failure) =>
        Scatter.Of(
            Specimen
                .Read(folder, "round_columns")
                .Where(column => column.Text("failure") == failure)
                .Select(column =>
                {
                    // The tightest model spirals are entered as the same steel at a spacing that a building could have.
                    var spacing = Math.Max(25, column["hoop_spacing_mm"]);
                    var hoop = column["hoop_d_mm"] * Math.Sqrt(spacing / column["hoop_spacing_mm"]);
                    var row = SurveyRow
                        .Empty.With(Fields.Kind, "column")
                        .With(Fields.Section, Invariant($"D{column["D_mm"]}"))
                        .With(Fields.Rb, column["fc_MPa"])
                        .With(Fields.Rbt, 0.3 * Math.Pow(column["fc_MPa"], 2.0 / 3))
                        .With(Fields.Rs, column["fy_MPa"])
                        .With(Fields.Rsw, column["fyw_MPa"] > 0 ? column["fyw_MPa"] : null)
                        .With(Fields.Bars, Invariant($"{column["n_bars"]}d{column["bar_d_mm"]}"))
                        .With(Fields.BarOffset, column["a_mm"])
                        .With(Fields.Stirrups, hoop > 0 ? Invariant($"2d{hoop:0.000}/{spacing}") : "none")
                        .With(Fields.ShearSpan, column["shear_span_mm"] / 1000)
                        .With(Fields.SectionLoss, 0)
                        .With(Fields.N, column["N_kN"])
                        .With(Fields.Q, column["V_test_kN"]);
                    return failure == "shear"
                        ? column["V_test_kN"] / Specimen.Predict(row, "concrete.shear", "q_ult_kn")
                        : column["M_test_kNm"] / Specimen.Predict(row, "concrete.normal-section", "m_ult_knm");
                })
        );

    /// <summary>Entered as plates with sharp corners at the listed slenderness, and scaled to the listed area.</summary>
    public static Scatter Struts(string folder, string? shape = null) =>
        Scatter.Of(
            Specimen
                .Read(folder, "steel_struts")
                .Where(strut => shape is null || strut.Text("shape").Equals(shape, StringComparison.OrdinalIgnoreCase))
                .Select(strut =>
                {
                    var row = SurveyRow
                        .Empty.With(Fields.Kind, "column")
                        .With(Fields.Section, Section(strut))
                        .With(Fields.Ry, strut["fy_MPa"])
                        .With(Fields.GammaC, 1)
                        .With(Fields.MuX, 1)
                        .With(Fields.MuY, 1)
                        .With(Fields.Length, strut["slenderness"] * LeastRadius(strut) / 1000)
                        .With(Fields.CorrosionDepth, 0)
                        .With(Fields.N, strut["N_test_kN"]);
                    var result = Assessor.Assess(new(new(), [row]), new() { Forecast = false });
                    var utilisation = result
                        .Checks.Where(check => check.Role == Core.Checks.CheckRole.Capacity)
                        .Max(check => check.Utilisation);
                    return utilisation * result.AreaMm2 / strut["area_mm2"]
                        ?? throw new InvalidOperationException($"{Section(strut)}: {result.Verdict.Reason}");
                })
        );

    private static string Section(Specimen strut)
    {
        var plates = Invariant($"{strut["h_mm"]}x{strut["b_mm"]}x{strut["tw_mm"]}x{strut["tf_mm"]}");
        return strut.Text("shape") == "tube"
            ? Invariant($"Tube {strut["h_mm"]}x{strut["tw_mm"]}")
            : $"{strut.Text("shape")} {plates}";
    }

    private static double LeastRadius(Specimen strut)
    {
        var profile = Core.Sections.SteelNotation.Find(Section(strut))[0].Profile;
        var moments = Core.Sections.SteelOutline.Of(profile, default).Outline.Moments();
        return Math.Sqrt(Math.Min(moments.Ix, moments.Iy) / moments.Area);
    }
}
