namespace RevitCorrosion.Core.Steel.Formulas;

/// <summary>How the top of a stepped column is held. Its foot is fixed.</summary>
internal enum ColumnTop
{
    Free,

    /// <summary>Free to sway but not to turn.</summary>
    Sliding,
    Pinned,
    Fixed,
}

/// <summary>A column with one step. Index 1 is the lower shaft and 2 the upper.</summary>
/// <param name="LengthRatio">l2/l1.</param>
/// <param name="InertiaRatio">I2/I1.</param>
/// <param name="Beta">(F1 + F2)/F2: the lower shaft's force over the upper one's.</param>
internal sealed record SteppedColumn(ColumnTop Top, double LengthRatio, double InertiaRatio, double Beta);

/// <summary>
/// SP 16.13330.2017, annex И: the effective lengths of a stepped column. Its tables are elastic eigenvalues, and are
/// solved for here, which also mends their misprints.
/// </summary>
internal static class AnnexI
{
    /// <summary>The bound of formula (И.2).</summary>
    public const double LargestUpperMu = 3;

    /// <summary>Stands for no force in the upper shaft, as a share of the lower one's.</summary>
    private const double Unloaded = 1e-6;

    /// <summary>Tables И.1 and И.2, or formula (И.1) with tables И.3 and И.4.</summary>
    public static double LowerMu(SteppedColumn column)
    {
        if (column.Top is ColumnTop.Free or ColumnTop.Sliding)
        {
            return Eigenvalue(column, 1 / column.Beta);
        }

        var mu12 = Eigenvalue(column, upperShare: 1);
        var mu11 = Eigenvalue(column, Unloaded);
        return Math.Sqrt(((mu12 * mu12) + (mu11 * mu11 * (column.Beta - 1))) / column.Beta);
    }

    /// <summary>Formula (И.2).</summary>
    public static double UpperMu(SteppedColumn column) => Math.Min(LargestUpperMu, LowerMu(column) / Alpha1(column));

    private static double Alpha1(SteppedColumn column) =>
        column.LengthRatio / Math.Sqrt(column.Beta * column.InertiaRatio);

    /// <summary>μ1 at the first load at which the top's conditions allow a bent shape, with l1 = E·I1 = 1.</summary>
    private static double Eigenvalue(SteppedColumn column, double upperShare)
    {
        double Determinant(double k)
        {
            State AtTop(State foot) =>
                foot.Along(1, 1, k * k).Along(column.LengthRatio, column.InertiaRatio, k * k * upperShare);
            var bent = AtTop(new(0, 0, Moment: 1, Shear: 0));
            var sheared = AtTop(new(0, 0, Moment: 0, Shear: 1));
            return column.Top switch
            {
                ColumnTop.Free => bent.Moment,
                ColumnTop.Sliding => bent.Slope,
                ColumnTop.Pinned => (bent.Offset * sheared.Moment) - (sheared.Offset * bent.Moment),
                _ => (bent.Offset * sheared.Slope) - (sheared.Offset * bent.Slope),
            };
        }

        // The steps are short against the half wave of either shaft, so none passes two roots.
        var step = 0.1 / (1 + (column.LengthRatio * Math.Sqrt(upperShare / column.InertiaRatio)));
        var below = step;
        var sign = Math.Sign(Determinant(below));
        while (Math.Sign(Determinant(below + step)) == sign && below < 2 * Math.PI)
        {
            below += step;
        }

        for (var i = 0; i < 20; i++)
        {
            step /= 2;
            below += Math.Sign(Determinant(below + step)) == sign ? step : 0;
        }

        return Math.PI / below;
    }

    /// <summary>The bent shape at one level. The shear is horizontal, so it is the same at all.</summary>
    private readonly record struct State(double Offset, double Slope, double Moment, double Shear)
    {
        public State Along(double length, double stiffness, double force)
        {
            var k = Math.Sqrt(force / stiffness);
            var cos = Math.Cos(k * length);
            var sin = Math.Sin(k * length) / k;
            var once = 2 * Math.Pow(Math.Sin(k * length / 2) / k, 2);
            var twice = (length - sin) / (k * k);
            return new(
                Offset + (Slope * sin) + (((Moment * once) + (Shear * twice)) / stiffness),
                (Slope * cos) + (((Moment * sin) + (Shear * once)) / stiffness),
                (Moment * cos) + ((Shear - (force * Slope)) * sin),
                Shear
            );
        }
    }
}
