using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>
/// A beam's unstiffened web over its support: a strut as wide as the bearing is long, and as long as the web is deep.
/// SP 16.13330.2017, 8.5.17. The norm names no curve, so it takes the lowest.
/// </summary>
internal static class WebBearing
{
    /// <summary>The shear force stands for the reaction.</summary>
    public static double? Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.Q == 0 || bar.Member.Bearing is not { } bearing)
        {
            return null;
        }

        var web = bar.Section.Plates.ThinnestWeb;
        var slenderness = Math.Sqrt(12) * bar.Slenderness(web);
        var phi = ColumnFormulas.Phi(slenderness, Curve.C);
        var thickness = bar.Section.ShearThickness;
        var utilisation = Check.Ratio(Math.Abs(load.Q), phi * bearing * thickness * bar.Strength(load));
        trace?.Add("λ̄", "hef/(tw/√12)·√(Ry/E)", $"{web.Width}/({web.Thickness}/√12)·{bar.Root}", slenderness);
        trace?.Given(
            "φ",
            phi,
            clause: new("SP 16, formula (8), curve c", "СП 16, формула (8), тип c"),
            provenance: Provenance.Reconstructed
        );
        trace?.Add(
            "u",
            "Q/(φ·b·tw·R)",
            $"{Math.Abs(load.Q) / 1e3}·10³/({phi}·{bearing}·{thickness}·{bar.Strength(load)})",
            utilisation,
            clause: Sp16.Clause("8.5.17")
        );
        return utilisation;
    }
}
