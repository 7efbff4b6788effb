namespace RevitCorrosion.Core.Statics;

/// <summary>A space frame, factorised once and then solved for any load case by the stiffness method, to the first order.</summary>
internal sealed class SpaceFrame
{
    /// <summary>A movement is loose if what holds it is this small a share of the stiffness at its node.</summary>
    public const double Looseness = 1e-10;

    private const int PerBar = 2 * Unknowns.PerNode;

    private readonly IReadOnlyList<Node> nodes;
    private readonly IReadOnlyList<BarStiffness> stiffnesses;
    private readonly Unknowns unknowns;
    private readonly Bending[] aboutX;
    private readonly Bending[] aboutY;
    private readonly SparseCholesky matrix;
    private readonly double[] diagonal;

    /// <param name="unknowns">Of the same nodes and bars; frames that differ only in stiffness or hinges share them.</param>
    public SpaceFrame(
        IReadOnlyList<Node> nodes,
        IReadOnlyList<Bar> bars,
        IReadOnlyList<BarStiffness> stiffnesses,
        Unknowns unknowns,
        double looseness = Looseness,
        CancellationToken cancellation = default
    )
    {
        this.nodes = nodes;
        this.stiffnesses = stiffnesses;
        this.unknowns = unknowns;
        Bars = bars;
        aboutX = [.. bars.Select((bar, i) => new Bending(bar, bar.Top, stiffnesses[i].AboutX))];
        aboutY = [.. bars.Select((bar, i) => new Bending(bar, bar.Right, stiffnesses[i].AboutY))];
        matrix = new(unknowns.Pattern);
        diagonal = new double[unknowns.Pattern.Count];
        Assemble();
        matrix.Factorise(LeastPivots(looseness), cancellation);
    }

    public IReadOnlyList<Bar> Bars { get; }

    /// <summary>Whether it can move without straining. Such movements are held at zero.</summary>
    public bool IsLoose => matrix.Loose.Count > 0;

    /// <summary>The unknowns that nothing holds, in the order of elimination.</summary>
    public IReadOnlyList<int> Loose => matrix.Loose;

    public Bending AboutX(int bar) => aboutX[bar];

    public Bending AboutY(int bar) => aboutY[bar];

    /// <summary>All its strainless movements at once, each of about a metre or a radian, and of sizes that do not cancel.</summary>
    public AtNode[] FreeMotion()
    {
        var isTurn = new bool[diagonal.Length];
        ForEachUnknown((number, _, way) => isTurn[number] = way >= 3);
        const double Golden = 0.6180339887;
        return Movements(matrix.FreeMotion(number => (isTurn[number] ? 1 : 1000) * (1 + (number * Golden % 1))));
    }

    public Response Solve(LoadCase loads)
    {
        var forces = new BarForces[Bars.Count];
        AtNode[] actions = [.. loads.Nodes];
        for (var i = 0; i < Bars.Count; i++)
        {
            if (loads.Bars[i] is { } load)
            {
                forces[i] = new(0, 0, aboutX[i].Held(load), aboutY[i].Held(load));
                var held = new LoadedBar(Bars[i], forces[i], load);
                actions[Bars[i].From] += held.OnFrom;
                actions[Bars[i].To] += held.OnTo;
            }
        }

        var values = new double[diagonal.Length];
        var terms = new double[Unknowns.PerNode];
        for (var node = 0; node < nodes.Count; node++)
        {
            unknowns.Spread(node, actions[node], terms, 0);
            for (var way = 0; way < Unknowns.PerNode; way++)
            {
                if (unknowns.Of(node, way) is >= 0 and var number)
                {
                    values[number] += terms[way];
                }
            }
        }

        matrix.Solve(values);
        var movements = Movements(values);
        for (var i = 0; i < Bars.Count; i++)
        {
            forces[i] = Strained(i, movements[Bars[i].From], movements[Bars[i].To], forces[i]);
        }

        return new(movements, forces);
    }

    private static EndMoments Sum(EndMoments a, EndMoments b) => new(a.AtFrom + b.AtFrom, a.AtTo + b.AtTo);

    private BarForces Strained(int i, AtNode from, AtNode to, BarForces held)
    {
        var bar = Bars[i];
        return new(
            stiffnesses[i].Axial / bar.Length * (from.Along - to.Along).Dot(bar.Axis),
            stiffnesses[i].Torsion / bar.Length * (to.About - from.About).Dot(bar.Axis),
            Sum(held.X, aboutX[i].Moved(from, to)),
            Sum(held.Y, aboutY[i].Moved(from, to))
        );
    }

    private AtNode[] Movements(double[] values) => [.. nodes.Select((_, node) => unknowns.Movement(node, values))];

    /// <summary>A bar's matrix is Bᵀ·k·B, where a row of B is what one unit force of the bar puts on its nodes.</summary>
    private void Assemble()
    {
        BarForces[] units =
        [
            new(1, 0, default, default),
            new(0, 1, default, default),
            new(0, 0, new(1, 0), default),
            new(0, 0, new(0, 1), default),
            new(0, 0, default, new(1, 0)),
            new(0, 0, default, new(0, 1)),
        ];
        var b = new double[units.Length * PerBar];
        var kb = new double[b.Length];
        var numbers = new int[PerBar];
        for (var i = 0; i < Bars.Count; i++)
        {
            var bar = Bars[i];
            for (var force = 0; force < units.Length; force++)
            {
                var unit = new LoadedBar(bar, units[force], null);
                unknowns.Spread(bar.From, unit.OnFrom, b, force * PerBar);
                unknowns.Spread(bar.To, unit.OnTo, b, (force * PerBar) + Unknowns.PerNode);
            }

            for (var way = 0; way < PerBar; way++)
            {
                numbers[way] = unknowns.Of(way < Unknowns.PerNode ? bar.From : bar.To, way % Unknowns.PerNode);
                kb[way] = stiffnesses[i].Axial / bar.Length * b[way];
                kb[PerBar + way] = stiffnesses[i].Torsion / bar.Length * b[PerBar + way];
                Bend(aboutX[i], (2 * PerBar) + way);
                Bend(aboutY[i], (4 * PerBar) + way);
            }

            AddProducts(numbers, b, kb);
        }

        ForEachUnknown((number, node, way) => Add(number, number, way is 3 or 4 ? nodes[node].Spring : 0));

        void Bend(Bending plane, int at)
        {
            kb[at] = (plane.Near * b[at]) + (plane.Both * b[at + PerBar]);
            kb[at + PerBar] = (plane.Both * b[at]) + (plane.Far * b[at + PerBar]);
        }
    }

    private void AddProducts(int[] numbers, double[] b, double[] kb)
    {
        for (var row = 0; row < PerBar; row++)
        {
            for (var column = 0; column < PerBar; column++)
            {
                if (numbers[column] < 0 || numbers[row] < numbers[column])
                {
                    continue;
                }

                double sum = 0;
                for (var force = 0; force < b.Length; force += PerBar)
                {
                    sum += b[force + row] * kb[force + column];
                }

                Add(numbers[row], numbers[column], sum);
            }
        }
    }

    private void Add(int row, int column, double value)
    {
        if (value != 0)
        {
            matrix.Add(row, column, value);
            diagonal[row] += row == column ? value : 0;
        }
    }

    /// <summary>A node's three shifts share one scale, and its three turns another, so the test does not depend on the axes.</summary>
    private double[] LeastPivots(double looseness)
    {
        var scales = new double[2 * nodes.Count];
        ForEachUnknown((number, node, way) => scales[Scale(node, way)] += Math.Abs(diagonal[number]));
        var least = new double[diagonal.Length];
        ForEachUnknown((number, node, way) => least[number] = looseness * Math.Max(1, scales[Scale(node, way)]));
        return least;

        static int Scale(int node, int way) => (2 * node) + (way / 3);
    }

    /// <summary>Visits each unknown once, with its number, the node that owns it and its way.</summary>
    private void ForEachUnknown(Action<int, int, int> visit)
    {
        for (var node = 0; node < nodes.Count; node++)
        {
            for (var way = 0; way < Unknowns.PerNode; way++)
            {
                var number = unknowns.Of(node, way);
                var isFloors = nodes[node].Floor is { } floor && number == unknowns.Of(floor, way);
                if (number >= 0 && !isFloors)
                {
                    visit(number, node, way);
                }
            }
        }
    }
}
