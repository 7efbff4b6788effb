using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>φe of a member in eccentric compression. SP 16.13330.2017, 9.2.2.</summary>
internal static class InPlaneFactor
{
    public static double PhiE(SteelBar bar, Forces load, Axis axis, Trace? trace)
    {
        var section = bar.Section;
        var buckling = bar.About(axis);
        var moment = axis == Axis.X ? load.Mx : load.My;
        var row = section.Shape.Eta(section, axis, moment);
        var m = bar.Eccentricity(load, axis);
        if (bar.Rows.Column == ColumnType.LeastAxis)
        {
            moment = Math.Sqrt((load.Mx * load.Mx) + (load.My * load.My));
            m = bar.BendingStresses(load).Compression * section.Area / load.N;
        }

        trace?.ShowPhi(bar, axis);
        if (m == 0)
        {
            trace?.Given("φe", buckling.Phi, clause: Sp16.Clause("9.2.10"));
            return buckling.Phi;
        }

        var eta = AnnexD.Eta(row, m, buckling.Slenderness);
        var phiE = AnnexD.PhiE(buckling.Slenderness, m, eta, buckling.Phi);
        trace?.ShowEccentricity("m", section, load.N, moment, m, "9.2.2");
        trace?.ShowEta(row, eta, m);
        trace?.Given(
            "φe",
            phiE,
            clause: Sp16.Table("Д.3"),
            provenance: AnnexD.PhiEProvenance(buckling.Slenderness, eta * m)
        );
        return phiE;
    }
}
