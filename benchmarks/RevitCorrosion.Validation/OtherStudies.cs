using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Validation;

/// <summary>Corroded bars in tension, corroded beams in shear, and sound columns.</summary>
internal static class OtherStudies
{
    public static List<Specimen> CorrodedBars(string folder) =>
        Specimen.Read(folder, "rebar_tension").FindAll(bar => bar["mass_loss_pct"] > 0 && bar["Fy0_kN"] > 0);

    /// <summary>The least-squares s of Fy/Fy0 = 1 − s·loss.</summary>
    public static double Pitting(IEnumerable<Specimen> bars) =>
        bars.Sum(bar => bar["mass_loss_pct"] / 100 * (1 - (bar["Fy_kN"] / bar["Fy0_kN"])))
        / bars.Sum(bar => Math.Pow(bar["mass_loss_pct"] / 100, 2));

    public static Scatter Bars(IEnumerable<Specimen> bars) =>
        Scatter.Of(
            bars.Where(bar => bar["mass_loss_pct"] <= FlexureStudy.GreatestLossPct)
                .Select(bar => bar["Fy_kN"] / bar["Fy0_kN"] / BarCorrosion.AtPit(bar["mass_loss_pct"] / 100))
        );

    /// <summary>With Rbt = 0.3·fc^(2/3); the shear span is entered or left out, as a surveyor might.</summary>
    public static Scatter Shear(string folder, bool withSpan, double fromPct = -1, double toPct = 100) =>
        Scatter.Of(
            Specimen
                .Read(folder, "beams_shear")
                .Where(beam => beam["loss_stirrup_pct"] > fromPct && beam["loss_stirrup_pct"] <= toPct)
                .Select(beam =>
                {
                    var (width, depth, spacing) = (beam["b_mm"], beam["h0_mm"], beam["stirrup_spacing_mm"]);
                    var stirrups = Specimen.Bars(2, beam["rho_stirrup_pct"] / 100 * width * spacing);
                    var row = beam.Row("beam")
                        .With(Fields.Rbt, 0.3 * Math.Pow(beam["fc_MPa"], 2.0 / 3))
                        .With(Fields.Rs, beam["fy_MPa"])
                        .With(Fields.Rsw, beam["fyw_MPa"])
                        .With(Fields.BarsBottom, Specimen.Bars(2, beam["rho_long_pct"] / 100 * width * depth))
                        .With(Fields.BarOffset, beam["h_mm"] - depth)
                        .With(
                            Fields.Stirrups,
                            stirrups is null ? "none" : FormattableString.Invariant($"{stirrups}/{spacing}")
                        )
                        .With(Fields.SectionLoss, beam["loss_long_pct"])
                        .With(Fields.StirrupLoss, beam["loss_stirrup_pct"])
                        .With(Fields.ShearSpan, withSpan ? beam["shear_span_ratio"] * depth / 1000 : null);
                    return beam["V_test_kN"] / Specimen.Predict(row, "concrete.shear", "q_ult_kn");
                })
        );

    /// <summary>The columns that failed in bending, against the ultimate moment at their axial force.</summary>
    public static Scatter Columns(string folder) =>
        Scatter.Of(
            Specimen
                .Read(folder, "columns_uncorroded_cyclic")
                .Where(column => column["flexure_subset"] == 1)
                .Select(column =>
                {
                    var layers = column["n_mid_parallel"];
                    var row = column
                        .Row("column")
                        .With(Fields.Rs, column["fy_MPa"])
                        .With(Fields.BarOffset, column["h_mm"] - column["h0_mm"])
                        .With(Fields.SectionLoss, 0)
                        .With(Fields.N, column["N_kN"])
                        .With(
                            Fields.BarsBottom,
                            Specimen.Bars(column["n_face1"], column["n_face1"] * Area(column["d_face1_mm"]))
                        )
                        .With(
                            Fields.BarsTop,
                            Specimen.Bars(column["n_face2"], column["n_face2"] * Area(column["d_face2_mm"]))
                        )
                        .With(
                            Fields.BarsSide,
                            Specimen.Bars(layers, layers * column["n_mid_perp"] / 2 * Area(column["d_mid_mm"]))
                        );
                    return column["M_first_order_kNm"] / Specimen.Predict(row, "concrete.normal-section", "m_ult_knm");
                })
        );

    private static double Area(double diameter) => Math.PI * diameter * diameter / 4;
}
