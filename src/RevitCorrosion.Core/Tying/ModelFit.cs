using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Tying;

/// <summary>Finds how an analysis model lies in the building: the turn and shift that put elements along the most members.</summary>
/// <param name="listed">By a member's index, the elements that the survey lists for it. They outweigh any count.</param>
/// <param name="named">The same for elements that bear its name. They choose among fits that are otherwise equal.</param>
internal sealed class ModelFit(
    List<MemberLine> members,
    BarIndex bars,
    Dictionary<int, List<ExportedElement>> listed,
    Dictionary<int, List<ExportedElement>> named
)
{
    /// <summary>A member whose elements cover this share of it is found in the analysis model.</summary>
    public const double Covered = 0.75;

    private const int Sampled = 200;
    private const int Finalists = 8;

    /// <summary>Two fits that put every element within this distance of the same place are one, mm.</summary>
    private const double SamePlace = 1200;

    private readonly Bounds extent = bars.Lines.Aggregate(Bounds.Empty, (all, line) => all.With(line.Bounds));

    /// <summary>None if the models are not of one building; several if it is so regular that each fits equally well.</summary>
    public List<Fit> Best()
    {
        var stride = (members.Count / Sampled) + 1;
        var sample = members
            .Where((member, at) => at % stride == 0 || listed.ContainsKey(member.Index))
            .Take(2 * Sampled)
            .ToList();
        List<Fit> finalists = [];
        foreach (var (fit, _) in Ranked(Candidates(), sample))
        {
            if (finalists.Count < Finalists && !finalists.Exists(other => AreAlike(fit, other)))
            {
                finalists.Add(fit);
            }
        }

        var ranked = Ranked(finalists, members);
        var best = ranked[0].Score;
        List<Fit> equal = [.. ranked.Where(each => each.Score.Rank == best.Rank).Select(each => each.Fit)];

        // Models that agree as they stand share their coordinates, and that is no accident.
        var unmoved = equal.FindAll(fit => AreAlike(fit, default));
        if (best.Members == 0 || (unmoved.Count == 0 && !IsConvincing(best)))
        {
            return [];
        }

        return unmoved.Count > 0 ? unmoved : equal;
    }

    private static bool Holds(Dictionary<int, List<ExportedElement>> known, MemberLine member, List<Overlap> found) =>
        known.TryGetValue(member.Index, out var own) && found.Exists(overlap => own.Contains(overlap.Element));

    /// <summary>Either model may be a part of the other, but most of the smaller must be found in the larger.</summary>
    private bool IsConvincing(Score score) =>
        score.Length >= Math.Min(members.Sum(member => member.Line.Length), bars.Lines.Sum(line => line.Length)) / 2;

    private IEnumerable<Fit> Candidates()
    {
        var candidates = new FitCandidates(members.ConvertAll(member => member.Line), bars.Lines);
        var turns = candidates.Turns();
        var anchored = new[] { listed, named }.SelectMany(known => turns.SelectMany(turn => Anchored(known, turn)));
        return anchored.Concat(candidates.For(turns)).Prepend(default);
    }

    /// <summary>The shifts that put a few members' own elements onto them.</summary>
    private IEnumerable<Fit> Anchored(Dictionary<int, List<ExportedElement>> known, double turn)
    {
        var anchors = members.Where(member =>
            known.TryGetValue(member.Index, out var own) && own.TrueForAll(element => element.Axis is not null)
        );
        foreach (var member in anchors.Take(3))
        {
            var box = known[member.Index].Aggregate(Bounds.Empty, (all, each) => all.With(new Line(each.Axis!).Bounds));
            yield return new(turn, member.Line.Middle - box.Centre.Turned(Vector.UnitZ, turn));
        }
    }

    private List<(Fit Fit, Score Score)> Ranked(IEnumerable<Fit> fits, List<MemberLine> judges) =>
        [
            .. fits.Select(fit => (Fit: fit, Score: ScoreOf(fit, judges)))
                .OrderByDescending(each => each.Score.Rank)
                .ThenBy(each => each.Score.Offsets),
        ];

    private Score ScoreOf(Fit fit, List<MemberLine> judges)
    {
        var score = default(Score);
        foreach (var member in judges)
        {
            var found = bars.Along(member, fit);
            var length = member.Line.Length;
            if (found.Count > 0 && BarIndex.Cover(found, length) is >= Covered and var cover)
            {
                score = new(
                    score.Listed + (Holds(listed, member, found) ? 1 : 0),
                    score.Members + 1,
                    score.Named + (Holds(named, member, found) ? 1 : 0),
                    score.Length + length,
                    score.Offsets + found[0].Offset + ((1 - cover) * length)
                );
            }
        }

        return score;
    }

    private bool AreAlike(Fit one, Fit other) =>
        Array.TrueForAll([extent.Min, extent.Max], corner =>
            (one.ToBuilding(corner) - other.ToBuilding(corner)).Length < SamePlace
        )
        && Math.Cos(one.Turn - other.Turn) > 0.99;

    /// <param name="Length">Of the members that are covered.</param>
    /// <param name="Offsets">How loosely their elements lie.</param>
    private readonly record struct Score(int Listed, int Members, int Named, double Length, double Offsets)
    {
        public (int, int, int) Rank => (Listed, Members, Named);
    }
}
