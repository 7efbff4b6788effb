using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The closed form at one dead depth. Depths run from the compressed face.</summary>
/// <param name="BlockMoment">Of the concrete, about the far bars.</param>
/// <param name="BarMoment">Of the compressed bars, about the far bars.</param>
/// <param name="Moment">About the intact centroid; 0 where N alone is too much.</param>
internal readonly record struct StressBlock(
    double Dead,
    double BalancedDepth,
    double Depth,
    double BlockForce,
    double BlockMoment,
    double BarMoment,
    double Moment
)
{
    public double AboutFarBars => BlockMoment + BarMoment;
}

/// <summary>
/// The limit-force method for a damaged web and its flanges, bent about x: Savin, Kolchunov and Fedorova (2023),
/// equations (1) and (2). Without damage it is that of SP 63.13330.2018, 8.1.9-8.1.14.
/// </summary>
internal sealed class LimitForces
{
    private const int DeadDepths = 5;

    private readonly ReinforcedSection section;
    private readonly IReadOnlyList<Flange> flanges;
    private readonly int side;
    private readonly double rb;
    private readonly double yieldStrain;

    /// <summary>The layer under the compressed face; none if that face is sound.</summary>
    private readonly DamagedLayer face;
    private readonly double faceShare;

    /// <summary>The share of the far bars that ties let work in compression.</summary>
    private readonly double farHeld;

    /// <summary>The deepest that the compression zone can reach.</summary>
    private readonly double end;

    /// <param name="side">1 if the top is compressed, −1 if the bottom.</param>
    public LimitForces(ReinforcedSection section, Strengths strengths, int side)
    {
        var shape = section.Shape;
        var near = section.BarsOn(side);
        var far = section.BarsOn(-side);
        this.section = section;
        this.side = side;
        flanges = shape.Flanges ?? throw new ArgumentException("The closed form does not cover this shape.");
        rb = section.ConcreteShare * strengths.Rb;
        yieldStrain = strengths.Rs / Strengths.Es;
        faceShare = section.Layer.Shares.OnSide(side);
        face = new(faceShare * section.Layer.Depth, faceShare * section.Layer.Dead, default);
        end = shape.Height - section.Layer.LostAt(-side);
        H0 = shape.Height - (far.Offset ?? 0);
        NearOffset = near.Offset ?? 0;
        Tension = section.Bond * strengths.Rs * far.Area;
        Compression = section.Bond * strengths.Rsc * near.HeldArea;
        farHeld = far.Area > 0 ? far.HeldArea / far.Area : 1;
        AllInTension = section.Bond * strengths.Rs * section.Bars.Sum(bar => bar.EffectiveArea);
        FarArm = H0 - (side > 0 ? shape.Top : -shape.Bottom);
    }

    public double H0 { get; }

    /// <summary>a′.</summary>
    public double NearOffset { get; }

    /// <summary>Rs·As·ωs.</summary>
    public double Tension { get; }

    /// <summary>Rsc·A′s·ω′s.</summary>
    public double Compression { get; }

    /// <summary>Rs·As,tot·ωs.</summary>
    public double AllInTension { get; }

    /// <summary>From the intact centroid to the far bars.</summary>
    public double FarArm { get; }

    /// <summary>The state with the greatest moment over the depths to which the layer may die.</summary>
    public StressBlock Solve(double n)
    {
        var layer = section.Layer;
        var best = At(n, layer.Dead);
        for (var i = 1; i <= DeadDepths && face.Depth > face.Dead; i++)
        {
            var state = At(n, layer.Dead + ((layer.Depth - layer.Dead) * i / DeadDepths));
            best = state.Moment > best.Moment ? state : best;
        }

        return best;
    }

    public StressBlock At(double n, double dead)
    {
        var top = Math.Min(faceShare * dead, face.Depth);
        var limit = top + BalancedDepth(dead);
        var state = Balance(n, dead, limit, Compression);
        if (state.Depth - top >= 2 * (NearOffset - top))
        {
            return state;
        }

        // 8.1.13: compression bars below a shallow zone may be better left out.
        var without = Balance(n, dead, limit, 0);
        return without.Moment > state.Moment ? without : state;
    }

    /// <summary>
    /// x_R, counted from the dead layer. α is scaled by 1.018, so that a sound section has the norm's 0.8 in place of
    /// 0.786.
    /// </summary>
    public double BalancedDepth(double dead)
    {
        var top = Math.Min(faceShare * dead, face.Depth);
        var crushing = LiveSection.CrushingStrain * face.K(top);
        if (crushing == 0 || top >= H0)
        {
            return 0;
        }

        var neutral = (H0 - top) / (1 + (yieldStrain / crushing));
        var strainUnderLayer = crushing * (1 - ((face.Depth - top) / neutral));
        var alpha = strainUnderLayer > LiveSection.YieldStrain ? Fullness(crushing) : 0.5;
        return alpha / Fullness(LiveSection.CrushingStrain) * Sp63.XiR81(yieldStrain, crushing) * (H0 - top);
    }

    /// <summary>b_av: the web's width, weighted by K where its sides are damaged.</summary>
    public double Width(double dead) => section.Layer.Narrow(section.Shape.Web, dead);

    /// <summary>The mean stress of the two-line diagram up to a strain, over Rb.</summary>
    private static double Fullness(double strain) => 1 - (LiveSection.YieldStrain / (2 * strain));

    private StressBlock Balance(double n, double dead, double limit, double compression)
    {
        var top = Math.Min(faceShare * dead, face.Depth);
        var pull = n + Tension;
        if (pull <= compression)
        {
            return State(top, Math.Max(pull, 0), isBalanced: pull >= 0);
        }

        // Past the limit a beam's zone is cut off (8.1.12), and a column's far bars unload (8.1.14).
        var low = top;
        var high = n <= 0 ? limit : end;
        var below = Excess(low);
        var above = Excess(high);
        if (above <= 0)
        {
            return State(high, compression, isBalanced: n <= 0);
        }

        // False position, with the Illinois rule; the function is nearly straight.
        var x = low;
        var last = 0.0;
        for (var iteration = 0; iteration < 50 && below < 0; iteration++)
        {
            x = low - (below * (high - low) / (above - below));
            var excess = Excess(x);
            if (Math.Abs(excess) < 1e-7 * pull)
            {
                break;
            }

            if (excess < 0)
            {
                low = x;
                below = excess;
                above /= last < 0 ? 2 : 1;
            }
            else
            {
                high = x;
                above = excess;
                below /= last > 0 ? 2 : 1;
            }

            last = excess;
        }

        return State(x, compression, isBalanced: true);

        double Excess(double depth)
        {
            var farShare = depth <= limit ? 1 : Math.Max(-farHeld, (2 * (H0 - depth) / (H0 - limit)) - 1);
            return Block(dead, depth).Force + compression - n - (Tension * farShare);
        }

        StressBlock State(double depth, double nearForce, bool isBalanced)
        {
            var concrete = Block(dead, depth);
            var block = (concrete.Force * H0) - concrete.AboutFace;
            var bars = nearForce * (H0 - NearOffset);
            var moment = isBalanced ? Math.Max(0, block + bars - (n * FarArm)) : 0;
            return new(top, limit - top, depth, concrete.Force, block, bars, moment);
        }
    }

    /// <summary>The concrete down to a depth.</summary>
    private Resultant Block(double dead, double depth)
    {
        var shape = section.Shape;
        var top = Math.Min(faceShare * dead, face.Depth);
        var web = Width(dead);
        var sum = Band(web, top, depth);
        for (var i = 0; i < flanges.Count && web > 0; i++)
        {
            var flange = flanges[i];
            var lost = Math.Max(section.Layer.Shares.Left, section.Layer.Shares.Right) * section.Layer.LostDepth(dead);
            var thickness = flange.Thickness - lost;
            var isCompressed = flange.IsAtBottom ? side < 0 : side > 0;
            var overhangs = isCompressed
                ? Band(flange.Width - shape.Web, top, Math.Min(depth, thickness))
                : Band(flange.Width - shape.Web, Math.Max(top, shape.Height - thickness), depth);
            sum = new(sum.Force + overhangs.Force, sum.AboutFace + overhangs.AboutFace);
        }

        return sum;
    }

    private Resultant Band(double width, double from, double to)
    {
        if (to <= from)
        {
            return default;
        }

        var force = rb * width * (face.Integral(to) - face.Integral(from));
        return new(force, rb * width * (face.Moment(to) - face.Moment(from)));
    }

    /// <summary>A force, and its moment about the compressed face.</summary>
    private readonly record struct Resultant(double Force, double AboutFace);
}
