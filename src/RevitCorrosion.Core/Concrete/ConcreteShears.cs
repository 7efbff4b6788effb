using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>What the concrete alone carries in weak-axis shear and in torsion, for <see cref="UncheckedShears"/>.</summary>
internal static class ConcreteShears
{
    /// <summary>h0 as a share of the section's size.</summary>
    private const double WorkingDepth = 0.85;

    /// <summary>What is left where φn leaves nothing, so that an analysis program's rounding does not hold back every tie.</summary>
    private const double Cracked = 0.1;

    /// <param name="modelOf">The section on which a load acts.</param>
    public static void Screen(ConcreteCase member, Findings found, Func<Forces, DeformationModel> modelOf) =>
        UncheckedShears.Screen(
            found,
            member.Loads,
            load => Shares(modelOf(load), load),
            load => Check.Ratio(Math.Abs(load.Q), ShearCheck.Capacity(modelOf(load), member.Shear, load))
        );

    private static UncheckedShears Shares(DeformationModel model, Forces load)
    {
        var shape = model.Section.Shape;
        var strengths = model.Strengths;

        // A damaged layer is taken off every face, and a flanged section counts by its web.
        var layer = model.Section.Layer;
        var lost = layer.Depth > 0 ? 2 * layer.LostDepth(layer.Dead) : 0;
        var width = Math.Max(0, shape.ShearWidth - lost);
        var height = Math.Max(0, Math.Min(shape.Height, shape.Area / shape.ShearWidth) - lost);
        var phiN = Sp63.PhiN(load.N / shape.Area, strengths.Rb, strengths.Rbt);
        var rbt = strengths.Rbt * Math.Max(Cracked, Math.Min(1, phiN));

        // SP 63, 8.1.33: the least that a section without stirrups carries.
        var inShear = 0.5 * rbt * height * WorkingDepth * width;

        // The torque that cracks an elastic rectangle.
        var shorter = Math.Min(width, height);
        var longer = Math.Max(width, height);
        var inTorsion = shorter > 0 ? rbt * shorter * shorter * longer / (3 + (1.8 * shorter / longer)) : 0;
        return new(load, Check.Ratio(Math.Abs(load.Qy), inShear), Check.Ratio(Math.Abs(load.T), inTorsion));
    }
}
