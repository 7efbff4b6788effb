using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <param name="Rows">For each member, in their order, its rows of forces.</param>
/// <param name="Summary">How the elements were tied, for people.</param>
/// <param name="Problems">Each cause once, with its count.</param>
public sealed record TiedForces(
    IReadOnlyList<IReadOnlyList<SurveyRow>> Rows,
    IReadOnlyList<Text> Summary,
    IReadOnlyList<Problem> Problems
)
{
    /// <summary>How many members would get forces if bare element numbers were taken for marks.</summary>
    public int NumbersLikeMarks { get; init; }
}

/// <summary>
/// Gives an analysis model's elements to members: those that a member lists in <c>elements</c>, or else those that lie
/// along its axis, or else those that bear its name.
/// </summary>
public sealed class ForceMatcher
{
    private readonly IReadOnlyList<MemberSurvey> members;
    private readonly List<SurveyRow> described;
    private readonly List<ExportedElement> loaded;
    private readonly bool hasModel;
    private readonly Dictionary<int, List<ExportedElement>> listed = [];
    private readonly List<SurveyRow>[] rows;
    private readonly TyingReport report;

    private ForceMatcher(IReadOnlyList<MemberSurvey> members, IReadOnlyList<ExportedElement> elements, bool hasModel)
    {
        this.members = members;
        this.hasModel = hasModel;
        described = [.. members.Select(Describe)];
        loaded = [.. elements.Where(element => element.HasForces)];
        rows = [.. members.Select(_ => new List<SurveyRow>())];
        report = new(described, loaded);
    }

    /// <param name="members">With the rows that they have so far.</param>
    /// <param name="elements">Those without forces help to find how the two models lie.</param>
    /// <param name="hasModel">Without a model the survey's marks are the only names, and an element's number matches them.</param>
    /// <param name="numbersAreMarks">Says that it does so with a model too.</param>
    public static TiedForces Tie(
        IReadOnlyList<MemberSurvey> members,
        IReadOnlyList<ExportedElement> elements,
        bool hasModel,
        bool numbersAreMarks = false
    )
    {
        var matcher = new ForceMatcher(members, elements, hasModel);
        return matcher.loaded.Count == 0
            ? new(matcher.rows, [], [])
            : matcher.Run(elements, numbersAreMarks || !hasModel);
    }

    private static SurveyRow Describe(MemberSurvey survey) =>
        survey
            .Rows.Where(row => row.Has(Fields.Elements) || !row.Has(Fields.ForcesSource))
            .Aggregate(SurveyRow.Empty, (all, row) => all.Over(row))
            .Over(survey.Member.Data);

    private TiedForces Run(IReadOnlyList<ExportedElement> elements, bool numbersAreMarks)
    {
        ReadLists(elements);
        var isListed = new HashSet<ExportedElement>(listed.Values.SelectMany(own => own));
        var free = loaded.FindAll(element => !isListed.Contains(element));
        var names = new ElementNames(members, described, free, numbersAreMarks);
        var geometry = new GeometricTie(members, elements, listed, names.Sure);
        report.Note(geometry);
        for (var member = 0; member < members.Count; member++)
        {
            if (described[member].Has(Fields.Elements))
            {
                TieListed(member, geometry);
            }
            else if (
                geometry.Of(member).FindAll(overlap => !isListed.Contains(overlap.Element)) is { Count: > 0 } along
            )
            {
                TieAlong(member, along, geometry, Way.Geometry);
            }
            else
            {
                TieNamed(member, names, geometry);
            }
        }

        var byNumber = numbersAreMarks || geometry.IsFound ? null : new ElementNames(members, described, free, true);
        var unasked = byNumber?.Sure.Keys.Count(member => rows[member].Count == 0) ?? 0;
        return report.Finish(rows, members, unasked);
    }

    private void ReadLists(IReadOnlyList<ExportedElement> elements)
    {
        var byId = elements.ToLookup(element => Lookalikes.Fold(element.Id));
        for (var member = 0; member < members.Count; member++)
        {
            if (described[member].Words(Fields.Elements) is not { } typed)
            {
                continue;
            }

            var ids = ElementList.Read(typed)?.ConvertAll(Lookalikes.Fold);
            List<ExportedElement> own = [.. (ids ?? []).SelectMany(id => byId[id]).Distinct()];
            if (own.Count > 0)
            {
                listed[member] = own;
            }

            var absent = ids?.FindAll(id => !byId[id].Any(element => element.HasForces));
            if (absent is null || (absent.Count > 0 && absent.Count < ids!.Count))
            {
                HoldBack(member, absent is null ? Doubt.BadList : Doubt.Partial, $"elements = {typed}");
            }
        }
    }

    private void TieListed(int member, GeometricTie geometry)
    {
        if (!listed.TryGetValue(member, out var own))
        {
            return;
        }

        var along = geometry.Of(member).FindAll(overlap => own.Contains(overlap.Element));
        if (along.Count == own.Count)
        {
            TieAlong(member, along, geometry, Way.List);
        }
        else
        {
            TieInOrder(member, own.FindAll(element => element.HasForces), Way.List);
        }
    }

    private void TieAlong(int member, List<Overlap> along, GeometricTie geometry, Way way)
    {
        var withForces = along.FindAll(overlap => overlap.Element.HasForces);
        if (withForces.Count == 0)
        {
            return;
        }

        var length = geometry.LengthOf(member);
        var pieces = withForces.ConvertAll(overlap => geometry.PieceOf(member, overlap));
        Give(member, pieces, way, TiedRows.Of(pieces, "start", length / 1000));
        if (withForces.Count < along.Count || BarIndex.Cover(withForces, length) < ModelFit.Covered)
        {
            HoldBack(member, Doubt.Partial, Quote(withForces.Select(overlap => overlap.Element)));
        }
    }

    private void TieNamed(int member, ElementNames names, GeometricTie geometry)
    {
        // Where the two models have been laid together, an element that lies elsewhere shares the name by chance.
        bool MayBeOwn(ExportedElement element) => element.Axis is null || !geometry.Knows(member);
        if (names.Sure.TryGetValue(member, out var own) && own.FindAll(MayBeOwn) is { Count: > 0 } sure)
        {
            TieInOrder(member, sure, Way.Name);
        }
        else if (geometry.Rivals(member) is { Count: > 0 } rivals)
        {
            HoldBack(member, Doubt.SeveralFits, Quote(rivals));
        }

        if (names.Doubtful.TryGetValue(member, out var doubtful) && doubtful.Exists(MayBeOwn))
        {
            HoldBack(member, Doubt.Name, Quote(doubtful));
        }
    }

    /// <summary>Lays elements whose places are not known end to end. Those of unknown length share what the others leave.</summary>
    private void TieInOrder(int member, List<ExportedElement> elements, Way way)
    {
        var length = described[member].Number(Fields.Length);
        var lengths = elements.ConvertAll(element => element.Length ?? Statics.LengthOf(element));
        var unknown = lengths.Count(each => each is null);
        var left = length - lengths.Sum();
        var share = unknown > 0 && left > 0 ? left / unknown : length / elements.Count;
        List<Piece> pieces = [];
        double? reached = 0;
        for (var i = 0; i < elements.Count; i++)
        {
            var end = reached + (lengths[i] ?? share);
            pieces.Add(new(elements[i], reached, end));
            reached = end;
        }

        var ofOneElement = hasModel ? "either-end" : "start";
        Give(member, pieces, way, TiedRows.Of(pieces, elements.Count > 1 ? "unknown" : ofOneElement));

        // A column's forces vary steadily, while a beam's greatest moment may be in any part of it.
        var needed = described[member].Words(Fields.Kind) == "beam" ? ModelFit.Covered : 0.5;
        if (reached > 0 && reached < needed * length)
        {
            HoldBack(member, Doubt.Partial, Quote(elements));
        }

        if (way == Way.Name && elements.Exists(element => element.Storey != elements[0].Storey))
        {
            report.Add(Doubt.SeveralStoreys, member);
        }
    }

    private void Give(int member, List<Piece> pieces, Way way, List<SurveyRow> own)
    {
        rows[member].AddRange(own);
        report.Tied(member, pieces, way);
    }

    private void HoldBack(int member, Doubt doubt, string quotation)
    {
        rows[member].Add(SurveyRow.Empty.WithUnread($"{quotation} (?)", isForce: true));
        report.Add(doubt, member);
    }

    private static string Quote(IEnumerable<ExportedElement> elements) =>
        "elements = " + string.Join(" ", elements.Take(10).Select(element => element.Id));
}
