using RevitCorrosion.Core.Concrete;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Each formula of SP 63 in each of its branches. The values were calculated apart from this code, in Python.</summary>
public class NormFormulaTests
{
    [Fact]
    public void Bending_and_compression()
    {
        Is(0.92, Sp63.Buckling(5, longTerm: true));
        Is(0.865, Sp63.Buckling(12.5, longTerm: true));
        Is(0.7, Sp63.Buckling(20, longTerm: true));
        Is(0.65, Sp63.Buckling(20, longTerm: true, concreteClass: 60));
        Is(0.875, Sp63.Buckling(15, longTerm: false));
        Is(0.92, Sp63.Buckling(2, longTerm: false));
        Assert.Null(Sp63.Buckling(20.1, longTerm: true));
        Is(0.538462, Sp63.XiR81(0.0017));
        Is(15, Sp63.AccidentalEccentricity(9000, 300));
        Is(20, Sp63.AccidentalEccentricity(3000, 600));
        Is(10, Sp63.AccidentalEccentricity(3000, 200));
        Is(360, Sp63.WorkingOverhang(60, 600, 6000));
        Is(150, Sp63.WorkingOverhang(50, 600, 6000));
        Is(90, Sp63.WorkingOverhang(30, 600, 6000));
        Is(0, Sp63.WorkingOverhang(25, 600, 6000));
        Is(1000, Sp63.WorkingOverhang(200, 600, 6000));
        Is(1.42857, Sp63.Eta814(0.3));
        Is(5.48311e+06, Sp63.Ncr815(2e+13, 6000));
        Is(0.166667, Sp63.Kb(2, 20, 400));
        Is(0.117187, Sp63.Kb(1.6, 200, 400));
        Is(0.0416667, Sp63.Kb(2, 900, 400));
        Is(2.68868e+06, Sp63.Nult817(0.9, 14.5, 160000, 340, 1963));
    }

    [Fact]
    public void Shear()
    {
        Is(200_000 * 0.002 / 14.5, Sp63.ModularRatio(isCompressed: true, 14.5, 1.05));
        Is(200_000 * 0.0001 / 1.05, Sp63.ModularRatio(isCompressed: false, 14.5, 1.05));
        Is(717750, Sp63.Strut855(14.5, 300, 550));
        Is(433125, Sp63.Qb857(315, 550, 200));
        Is(129938, Sp63.Qb857(315, 550, 1100));
        Is(86625, Sp63.Qb857(315, 550, 2000));
        Is(94050, Sp63.Qsw858(114, 1100));
        Is(113.9, Sp63.Qsw859(170, 100.5, 150));
        Is(78.75, Sp63.LeastQsw(315));
        Is(238219, Sp63.ShearAtSpacing(315, 550, 400));
        Is(0, Sp63.PhiN(-3, 14.5, 1.05));
        Is(0.52381, Sp63.PhiN(-1, 14.5, 1.05));
        Is(1.13793, Sp63.PhiN(2, 14.5, 1.05));
        Is(1.25, Sp63.PhiN(6, 14.5, 1.05));
        Is(0.603448, Sp63.PhiN(11, 14.5, 1.05));
        Is(0, Sp63.PhiN(16, 14.5, 1.05));
    }

    [Fact]
    public void Spacing_of_stirrups_and_ties()
    {
        Is(250, Sp63.WidestStirrupSpacing(500));
        Is(300, Sp63.WidestStirrupSpacing(800));
        Is(300, Sp63.WidestTieSpacing(20, 0.015));
        Is(200, Sp63.WidestTieSpacing(20, 0.016));
        Is(500, Sp63.WidestTieSpacing(36, 0.01));
        Is(300, Sp63.WidestTieSpacing(36, 0.02));
    }

    private static void Is(double expected, double? actual) => Near.Percent(expected, actual, 0.001);
}
