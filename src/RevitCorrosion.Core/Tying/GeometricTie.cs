using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <summary>Lays the analysis model into the building, and takes each element to the member on whose axis it lies.</summary>
internal sealed class GeometricTie
{
    /// <summary>A section within about 3° of a right angle stands square.</summary>
    private const double Square = 0.05;

    /// <summary>An element belongs to a second member beside the first only if it lies as near to it, within this; mm.</summary>
    private const double AsNear = 100;

    private readonly Dictionary<int, MemberLine> lines;
    private readonly Dictionary<int, List<Overlap>> overlaps = [];
    private readonly BarIndex bars;

    /// <inheritdoc cref="ModelFit"/>
    public GeometricTie(
        IReadOnlyList<MemberSurvey> members,
        IReadOnlyList<ExportedElement> elements,
        Dictionary<int, List<ExportedElement>> listed,
        Dictionary<int, List<ExportedElement>> named
    )
    {
        List<MemberLine> placed =
        [
            .. members.Select((survey, i) => MemberLine.Of(i, survey.Member)).OfType<MemberLine>(),
        ];
        lines = placed.ToDictionary(line => line.Index);
        bars = new(placed.Count > 0 ? elements : []);
        WasTried = bars.Lines.Count > 0;
        Fits = WasTried ? new ModelFit(placed, bars, listed, named).Best() : [];
        if (IsFound)
        {
            placed.ForEach(line => overlaps[line.Index] = bars.Along(line, Fits[0]));
            KeepNearest();
        }
    }

    /// <summary>Whether both models have coordinates.</summary>
    public bool WasTried { get; }

    /// <inheritdoc cref="ModelFit.Best"/>
    public List<Fit> Fits { get; }

    public bool IsFound => Fits.Count == 1;

    /// <summary>Whether it is known which elements lie along the member.</summary>
    public bool Knows(int member) => overlaps.ContainsKey(member);

    public List<Overlap> Of(int member) => overlaps.TryGetValue(member, out var own) ? own : [];

    /// <summary>The elements with forces that any of several equal fits would give the member.</summary>
    public List<ExportedElement> Rivals(int member) =>
        Fits.Count > 1 && lines.TryGetValue(member, out var line)
            ?
            [
                .. Fits.SelectMany(fit => bars.Along(line, fit))
                    .Select(each => each.Element)
                    .Where(each => each.HasForces)
                    .Distinct(),
            ]
            : [];

    /// <summary>In mm.</summary>
    public double LengthOf(int member) => lines[member].Line.Length;

    public Piece PieceOf(int member, Overlap overlap)
    {
        var axis = Fits[0].ToAnalysis(lines[member].Line);
        var top = new Line(overlap.Element.Axis!).Top;
        var angle = Math.Atan2(top.Dot(axis.Right), top.Dot(axis.Top));
        var isSquare = Math.Abs(Math.Sin(2 * angle)) < 2 * Square;
        double Snapped(double part) => isSquare ? Math.Round(part) : part;
        return new(overlap.Element, overlap.From / 1000, overlap.To / 1000)
        {
            Twist = (Snapped(Math.Cos(angle)), Snapped(Math.Sin(angle))),
        };
    }

    /// <summary>Takes an element from a member that only runs beside the one on which it lies.</summary>
    private void KeepNearest()
    {
        var claims = overlaps
            .SelectMany(own => own.Value.Select(overlap => (Member: own.Key, Overlap: overlap)))
            .ToLookup(claim => claim.Overlap.Element);
        foreach (var own in overlaps)
        {
            own.Value.RemoveAll(overlap =>
                claims[overlap.Element]
                    .Any(other => other.Overlap.Offset + AsNear < overlap.Offset && RunBeside(own.Key, other.Member))
            );
        }
    }

    private bool RunBeside(int member, int other)
    {
        var line = lines[member].Line;
        var station = line.StationOf(lines[other].Line.Middle);
        return station > 0 && station < line.Length;
    }
}
