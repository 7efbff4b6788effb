using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The closed form at one dead depth. Depths run from the compressed face; the moments are about the far bars and about the intact centroid.</summary>
internal readonly record struct LimitState(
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
/// The limit-force method for a damaged rectangle or tee bent about x: Savin, Kolchunov and Fedorova (2023), equations (1) and (2).
/// Without damage it is that of SP 63.13330.2018, 8.1.9-8.1.14.
/// </summary>
internal sealed class LimitForces
{
    private const int DeadDepths = 5;

    private readonly ReinforcedSection section;
    private readonly DamagedLayer face;
    private readonly double rb,
        yieldStrain,
        farArm,
        end;
    private readonly bool isFlangeCompressed;

    /// <param name="section">A rectangle or a tee.</param>
    /// <param name="strengths">Those of the design situation.</param>
    /// <param name="side">1 if the top is compressed, −1 if the bottom.</param>
    public LimitForces(ReinforcedSection section, Strengths strengths, int side)
    {
        var (shape, layer) = (section.Shape, section.Layer);
        var (near, far) = (section.BarsOn(side), section.BarsOn(-side));
        (this.section, rb, yieldStrain) = (section, section.Bond * strengths.Rb, strengths.Rs / Strengths.Es);
        (H0, NearOffset) = (shape.Height - (far.Offset ?? 0), near.Offset ?? 0);
        (Tension, Compression) = (section.Bond * strengths.Rs * far.Area, section.Bond * strengths.Rsc * near.Area);
        face = (layer.Faces & (side > 0 ? Faces.Top : Faces.Bottom)) != 0 ? layer : default;
        end =
            shape.Height
            - ((layer.Faces & (side > 0 ? Faces.Bottom : Faces.Top)) != 0 ? layer.LostDepth(layer.Dead) : 0);
        farArm = H0 - (side > 0 ? shape.Top : -shape.Bottom);
        isFlangeCompressed = shape.Profile.FlangeAtBottom == side < 0;
    }

    public double H0 { get; }

    /// <summary>a′.</summary>
    public double NearOffset { get; }

    /// <summary>Rs·As·ωs.</summary>
    public double Tension { get; }

    /// <summary>Rsc·A′s·ω′s.</summary>
    public double Compression { get; }

    /// <summary>From the intact centroid to the far bars.</summary>
    public double FarArm => farArm;

    /// <summary>The state with the greatest moment over the depths to which the layer may die.</summary>
    public LimitState Solve(double n)
    {
        var (layer, best) = (section.Layer, At(n, section.Layer.Dead));
        for (var i = 1; i <= DeadDepths && face.Depth > layer.Dead; i++)
        {
            var state = At(n, layer.Dead + ((layer.Depth - layer.Dead) * i / DeadDepths));
            best = state.Moment > best.Moment ? state : best;
        }

        return best;
    }

    public LimitState At(double n, double dead)
    {
        var (top, balanced) = (Math.Min(dead, face.Depth), BalancedDepth(dead));
        var state = Balance(n, dead, top + balanced, Compression);

        // 8.1.13: compression bars below a shallow zone are better left out.
        return
            state.Depth - top < 2 * (NearOffset - top)
            && Balance(n, dead, top + balanced, 0) is var without
            && without.Moment > state.Moment
            ? without
            : state;
    }

    /// <summary>x_R, counted from the dead layer. α is scaled by 1.018, so that a sound section has the norm's 0.8 in place of 0.786.</summary>
    public double BalancedDepth(double dead)
    {
        var top = Math.Min(dead, face.Depth);
        var crushing = LiveSection.CrushingStrain * face.K(top);
        if (crushing == 0 || top >= H0)
        {
            return 0;
        }

        var neutral = (H0 - top) / (1 + (yieldStrain / crushing));
        var alpha =
            crushing * (1 - ((face.Depth - top) / neutral)) > LiveSection.YieldStrain ? Fullness(crushing) : 0.5;
        return alpha / Fullness(LiveSection.CrushingStrain) * Sp63.BalancedDepth(yieldStrain, crushing) * (H0 - top);

        static double Fullness(double strain) => 1 - (LiveSection.YieldStrain / (2 * strain));
    }

    /// <summary>b_av: the web's width, weighted by K where its sides are damaged.</summary>
    public double Width(double dead) =>
        Math.Max(
            0,
            section.Shape.Web
                - (ConcreteShape.Count(section.Layer.Faces, Faces.Left | Faces.Right) * section.Layer.LostDepth(dead))
        );

    private LimitState Balance(double n, double dead, double limit, double compression)
    {
        var (top, pull) = (Math.Min(dead, face.Depth), n + Tension);
        if (pull <= compression)
        {
            return State(top, Math.Max(pull, 0), pull >= 0);
        }

        // Past the limit a beam's zone is cut off (8.1.12), and a column's far bars unload (8.1.14).
        var (low, high) = (top, n <= 0 ? limit : end);
        var (below, above) = (Excess(low), Excess(high));
        if (above <= 0)
        {
            return State(high, compression, n <= 0);
        }

        // False position, with the Illinois rule; the function is nearly straight.
        var x = low;
        for (int iteration = 0, last = 0; iteration < 50 && below < 0; iteration++)
        {
            x = low - (below * (high - low) / (above - below));
            var excess = Excess(x);
            if (Math.Abs(excess) < 1e-7 * pull)
            {
                break;
            }

            (low, below, high, above, last) =
                excess < 0
                    ? (x, excess, high, last < 0 ? above / 2 : above, -1)
                    : (low, last > 0 ? below / 2 : below, x, excess, 1);
        }

        return State(x, compression, true);

        double Excess(double depth) =>
            Block(dead, depth).Force
            + compression
            - n
            - (Tension * (depth <= limit ? 1 : Math.Max(-1, (2 * (H0 - depth) / (H0 - limit)) - 1)));

        LimitState State(double depth, double nearForce, bool isBalanced)
        {
            var (force, aboutFace) = Block(dead, depth);
            var (block, bars) = ((force * H0) - aboutFace, nearForce * (H0 - NearOffset));
            return new(
                top,
                limit - top,
                depth,
                force,
                block,
                bars,
                isBalanced ? Math.Max(0, block + bars - (n * farArm)) : 0
            );
        }
    }

    /// <summary>The force of the concrete down to a depth, and its moment about the compressed face.</summary>
    private (double Force, double Moment) Block(double dead, double depth)
    {
        var (shape, top, web) = (section.Shape, Math.Min(dead, face.Depth), Width(dead));
        var sum = Band(web, top, depth);
        if (shape.IsTee && web > 0)
        {
            var flange =
                shape.Profile.Flange
                - ((section.Layer.Faces & (Faces.Left | Faces.Right)) != 0 ? section.Layer.LostDepth(dead) : 0);
            var overhangs = isFlangeCompressed
                ? Band(shape.Width - shape.Web, top, Math.Min(depth, flange))
                : Band(shape.Width - shape.Web, Math.Max(top, shape.Height - flange), depth);
            sum = (sum.Force + overhangs.Force, sum.Moment + overhangs.Moment);
        }

        return sum;

        (double Force, double Moment) Band(double width, double from, double to) =>
            to <= from
                ? default
                : (
                    rb * width * (face.Integral(to) - face.Integral(from)),
                    rb * width * (face.Moment(to) - face.Moment(from))
                );
    }
}
