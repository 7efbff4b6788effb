using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Each formula of SP 16 in each of its branches. The values were calculated apart from this code, in Python.</summary>
public class NormFormulaTests
{
    [Fact]
    public void Stability_factors_of_columns()
    {
        Is(0.87745, ColumnFormulas.Phi(2, Curve.A));
        Is(0.526316, ColumnFormulas.Phi(3.8, Curve.A));
        Is(0.826129, ColumnFormulas.Phi(2, Curve.B));
        Is(0.392535, ColumnFormulas.Phi(4.4, Curve.B));
        Is(0.744241, ColumnFormulas.Phi(2, Curve.C));
        Is(0.225922, ColumnFormulas.Phi(5.8, Curve.C));
        Is(1, ColumnFormulas.Phi(0.2, Curve.A));
        Is(0.826301, ColumnFormulas.Phi8(15.25, 2));
        Is(0.304, ColumnFormulas.ElasticPhi(5));
        Is(0.419048, ColumnFormulas.Phi1Of11(128000, 980, 240));
        Is(0.7, ColumnFormulas.AlphaTable21(0.5, 1));
        Is(0.8, ColumnFormulas.AlphaTable21(3, 1));
        Is(0.92, ColumnFormulas.AlphaTable21(3, 0.4));
        Is(1.34164, ColumnFormulas.BetaTable21(0.54, 0.3, 1));
        Is(1.13666, ColumnFormulas.BetaTable21(0.54, 0.3, 0.7));
        Is(0.323529, ColumnFormulas.C112(0.8, 1.1, 3));
        Is(1, ColumnFormulas.C112(0.7, 1.5, 0.2));
        Is(0.142857, ColumnFormulas.C113(12, 0.4, 0.8));
        Is(0.228, ColumnFormulas.C114(0.3, 0.12, 7));
        Is(0.325032, ColumnFormulas.PhiExy117(0.4, 0.5));
        Is(0.755859, ColumnFormulas.Delta122(300000, 2.5, 3200, 240));
    }

    [Fact]
    public void Annex_D()
    {
        Is(0.640136, AnnexD.CMaxD1(0.4, 3, 0, 0.7));
        Is(0.460196, AnnexD.CMaxD1(1.3, 2.5, 0.2, -0.6));
        Is(0.893333, AnnexD.DeltaBD2(0.25, 3, 0.3, 0.7));
        Is(0.24895, AnnexD.RhoD2(3.5e+08, 11600, 380, 0.2));
        Is(4.01165, AnnexD.MuD2(0.25, 1.5e+06, 120, 11600, 380));
    }

    [Fact]
    public void Annex_Zh()
    {
        Is(0.6, AnnexZh.PhiBZh2(0.6));
        Is(0.932, AnnexZh.PhiBZh2(1.2));
        Is(1, AnnexZh.PhiBZh2(2));
        Is(0.2574, AnnexZh.Phi1Zh3(2.4, 0.05, 300, 6000, 858));
        Is(7.95134, AnnexZh.AlphaZh4(1.54, 174000, 3.37e+06, 3000, 300));
        Is(4.44511, AnnexZh.AlphaZh5(8, 6000, 584, 250, 10, 16));
        Is(3.65, AnnexZh.PsiBraced(20));
        Is(10.2, AnnexZh.PsiBraced(200));
        Is(4.48559, AnnexZh.PsiUnbraced(20));
        Is(7.0534, AnnexZh.PsiHanging(20));
        Is(2.6, AnnexZh.PsiCantilever(10));
        Is(7, AnnexZh.PsiCantilever(60));
        Is(9, AnnexZh.PsiCantilever(150));
        Is(1.43, AnnexZh.PhiZh6(2, 0.1, 600, 250, 6000, 858));
        Is(3.71593, AnnexZh.PsiTeeZh9(0.3, 20));
        Is(6.1268, AnnexZh.PsiTeeZh9(-0.4, 80));
        Is(1.08625, AnnexZh.MuZh11(0.8, 0.25));
        Is(0.266439, AnnexZh.BetaZh12(0.8, 0.5));
        Is(0.28016, AnnexZh.BetaZh12(1, 2));
        Is(1.78111, AnnexZh.EtaZh13(0.8, 900000, 1e+08, 6000, 786));
        Is(3.61386, AnnexZh.PsiZh9(0.4, 1.3, 2.247));
        Is(0.6, AnnexZh.PhiBTableZh3(0.6, 0.8, 0.8));
        Is(0.842885, AnnexZh.PhiBTableZh3(0.95, 1.3, 0.8));
        Is(1, AnnexZh.PhiBTableZh3(2, 2.5, 0.8));
    }

    [Fact]
    public void Stresses_and_bracing_of_beams()
    {
        Is(58.2355, BeamFormulas.Tau42(-100000, 268000, 7.08e+07, 6.5));
        Is(211.68, BeamFormulas.Sigma44(200, 80));
        Is(0.558, BeamFormulas.SpanLimitTable11(20, 0.4));
        Is(0.638, BeamFormulas.BracedLimitTable11(20, 0.4));
    }

    [Fact]
    public void Plates_in_axial_compression()
    {
        Is(1.6375, PlateLimits.AxialWeb(1.5));
        Is(2.075, PlateLimits.AxialWeb(2.5));
        Is(2.3, PlateLimits.AxialWeb(4));
        Is(1.2, PlateLimits.AxialBoxPlate(0.5));
        Is(1.4, PlateLimits.AxialBoxPlate(2));
        Is(1.6, PlateLimits.AxialBoxPlate(4));
        Is(1, PlateLimits.AxialFormedChannelWeb(0.5));
        Is(1.23, PlateLimits.AxialFormedChannelWeb(2));
        Is(1.6, PlateLimits.AxialFormedChannelWeb(5));
        Is(0.635459, PlateLimits.TeeStem(2, 1.5));
        Is(0.85, PlateLimits.TeeStem(5, 0.8));
        Is(0.44, PlateLimits.AxialOutstand(0.5));
        Is(0.56, PlateLimits.AxialOutstand(2));
        Is(0.76, PlateLimits.AxialOutstand(5));
        Is(0.59, PlateLimits.AxialChannelOutstand(2));
        Is(0.54, PlateLimits.AxialEqualLeg(2));
        Is(1.66842, PlateLimits.EffectiveWeb(3, 1.9, 2));
        Is(2, PlateLimits.EffectiveWeb(3.5, 2.3, 4));
        Is(1.60571, PlateLimits.EffectiveBoxPlate(2.2, 1.4, 2));
        Is(1.45, PlateLimits.EffectiveBoxPlate(2.8, 1.6, 3));
    }

    [Fact]
    public void Plates_in_eccentric_compression()
    {
        Is(1.6375, PlateLimits.EccentricWeb(1.5));
        Is(2.25, PlateLimits.EccentricWeb(3));
        Is(3.1, PlateLimits.EccentricWeb(6));
        Is(3.82, PlateLimits.StressedWeb(1.3, 220, 30, 240));
        Is(4.54574, PlateLimits.StressedWeb(1.9, 200, 60, 240));
        Is(4.3, PlateLimits.StressedWeb(1.5, 40, 5, 240));
        Is(3.51757, PlateLimits.WeakAxisWeb(11600, 240, 900000));
        Is(5.5, PlateLimits.WeakAxisWeb(11600, 240, 100000));
        Is(0.473, PlateLimits.EccentricOutstand(0.56, 2, 3));
        Is(1.163, PlateLimits.EccentricBoxFlange(1.4, 2, 3));
    }

    [Fact]
    public void Plates_of_beams()
    {
        Is(0.632456, PlateLimits.BeamFlange(0.5, 240, 150));
        Is(0.810876, PlateLimits.Panel80(180, 300, 60, 110));
        Is(319.68, PlateLimits.SigmaCr81(33.3, 240, 5));
        Is(68.1489, PlateLimits.TauCr83(2, 139, 5));
        Is(3.23276, PlateLimits.Delta84(300, 20, 1160, 8));
        Is(30.75, PlateLimits.CcrTable12(0.9));
        Is(33.95, PlateLimits.CcrTable12(3));
        Is(35.3, PlateLimits.CcrTable12(20));
    }

    private static void Is(double expected, double? actual) => Near.Percent(expected, actual, 0.001);
}
