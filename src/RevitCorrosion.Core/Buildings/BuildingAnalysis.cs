using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Estimates every member's forces from the model itself and the loads on its floors.</summary>
public sealed class BuildingAnalysis
{
    /// <summary>The share of the load by which the reactions may miss it before no force is trusted.</summary>
    private const double Imbalance = 1e-3;

    private readonly IReadOnlyList<MemberSurvey> members;
    private readonly AssessmentOptions options;
    private readonly IProgress<double>? progress;
    private readonly CancellationToken cancellation;
    private readonly List<Problem> problems = [];

    private BuildingAnalysis(
        IReadOnlyList<MemberSurvey> members,
        AssessmentOptions options,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        this.members = members;
        this.options = options;
        this.progress = progress;
        this.cancellation = cancellation;
    }

    /// <summary>Give it all the building's members, surveyed or not, and assess those that it returns. Progress runs from 0 to 1.</summary>
    public static BuildingResult Run(
        IReadOnlyList<MemberSurvey> members,
        Fabric fabric,
        IReadOnlyList<LevelLoads> loads,
        AssessmentOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    ) => new BuildingAnalysis(members, options, progress, cancellation).Analyse(fabric, loads);

    private BuildingResult Analyse(Fabric fabric, IReadOnlyList<LevelLoads> loads)
    {
        var lines = InParallel(members.Count, LineOf);
        var skeleton = new Skeleton([.. lines.OfType<Line>()], fabric, cancellation);
        progress?.Report(0.15);
        var floors = Floors(skeleton);
        var levels = new FloorLevels(
            [.. floors.Keys],
            fabric,
            members.Select(member => member.Member.Data.Words(Fields.Level)),
            loads,
            problems
        );
        progress?.Report(0.25);

        var sway = ForAll(Fields.Sway, skeleton);
        var hinges = new Hinges(skeleton, options.Defaults.Words(Fields.Ends));
        var scheme = new Scheme(
            skeleton,
            Diaphragms.Nodes(skeleton, [.. floors.Keys], sway == "none"),
            hinges,
            cancellation
        );
        var spans = new Spans(scheme);
        progress?.Report(0.4);

        var gravity = new GravityCases(scheme, spans);
        var doubts = new Doubts(scheme);
        var loading = new Loading(scheme, gravity, doubts);
        loading.Apply(floors, levels, fabric, cancellation);
        scheme.Crack(gravity.Cases[(int)Gravity.Lasting] ?? scheme.NewCase());
        progress?.Report(0.6);

        var wind = new Wind(scheme);
        var hasWalls =
            skeleton.Seats.Count > 0 || floors.Keys.Any(deck => deck.Bearers.Exists(bearer => bearer.Wall is not null));
        var weather = new Weather(
            sway,
            ForAll(Fields.WindDistrict, skeleton),
            ForAll(Fields.Terrain, skeleton),
            wind.HeightM,
            hasWalls
        );
        var columns = new ColumnLengths(scheme);
        var swayLoads = weather.Known.Sways ? new SwayLoads(wind, gravity, columns) : null;
        var usual = new Solution(scheme, null, gravity, swayLoads, cancellation);
        var balance = Balance(scheme, gravity, usual, doubts) with
        {
            MembersKn = loading.OfMembers / 1e3,
            WallsKn = loading.OfWalls / 1e3,
        };
        doubts.Spread(usual.Cases[(int)Gravity.Dead] ?? scheme.UnderOwnWeight);

        // Under gravity alone a pinned foot eases a column, so it is tried only where the frame may sway.
        EndKind[] open = swayLoads is null ? [EndKind.OfBeam] : [EndKind.OfBeam, EndKind.Foot];
        var apart = gravity
            .Cases.Skip(GravityCases.Combined)
            .Select(each => each is null ? null : new SolvedCase(scheme.Frame, each))
            .ToList();
        var estimator = new Estimator(scheme, spans, new(scheme, spans, columns, floors.Keys, sway), weather, doubts)
        {
            Usual = usual,
            Reversed = open.Where(hinges.Has)
                .ToDictionary(kind => kind, kind => new Solution(scheme, kind, gravity, swayLoads, cancellation)),
            Apart = kind => apart[(int)kind - GravityCases.Combined],
            Floors =
            [
                .. floors.Keys.GroupBy(levels.RowOf, (row, same) =>
                    new FloorHeight(
                        same.Min(deck => deck.Bounds.Min.Z),
                        row is { Reduces: true } ? row.Use?.ReducibleFrom : null
                    )
                ),
            ],
        };
        progress?.Report(0.8);

        var estimated = InParallel(members.Count, i =>
            lines[i] is { } line
                ? estimator.Of(skeleton.InPlaceOf(line), line)
                : Estimator.Without(members[i], Remarks.NoPlace())
        );
        problems.AddRange(Remarks.Problems(scheme, doubts, loading.Floors));
        problems.AddRange(estimated.Select(each => each.Disagreement).OfType<Problem>());
        progress?.Report(1);
        return new([.. estimated.Select(each => each.Survey)], balance)
        {
            Carried = [.. estimated.Select(each => each.Carried)],
            Scheme = [.. lines.Select(line => StopsOf(line, scheme))],
            Floors = loading.Floors,
            Assumptions = [.. Remarks.Assumptions(loading.Floors, weather)],
            Problems = problems,
        };
    }

    /// <summary>The reactions come from the solved forces, so they are a check on the solution.</summary>
    private static LoadBalance Balance(Scheme scheme, GravityCases gravity, Solution solution, Doubts doubts)
    {
        var skeleton = scheme.Skeleton;
        var reactions = gravity.ThroughWalls;
        foreach (var solved in solution.UnderGravity)
        {
            reactions += skeleton
                .Feet.Union(skeleton.Seats)
                .Sum(joint => skeleton.Joints[joint].Sum(solved.Pressing) - solved.Loads.Nodes[joint].Along.Z);
        }

        if (!(Math.Abs(gravity.Applied - reactions - gravity.Unplaced) <= Imbalance * Math.Abs(gravity.Applied)))
        {
            skeleton.Lines.ForEach(line => doubts.Add(line, Remarks.OutOfBalance()));
        }

        return new(gravity.Applied / 1e3, reactions / 1e3, gravity.Unplaced / 1e3);
    }

    private static SchemeStop[] StopsOf(Line? line, Scheme scheme)
    {
        var skeleton = scheme.Skeleton;
        return
        [
            .. (line?.Stops ?? []).Select(
                (stop, i) =>
                    new SchemeStop(
                        line!.At(stop.At).ToPoint(),
                        skeleton.PointOf(stop.Joint).ToPoint(),
                        KindOf(stop.Joint),
                        scheme.Hinges.IsPinned(new(line, i))
                    )
            ),
        ];

        JointKind KindOf(int joint) =>
            joint switch
            {
                _ when skeleton.Feet.Contains(joint) => JointKind.Foot,
                _ when skeleton.Seats.Contains(joint) => JointKind.Seat,
                _ when skeleton.Joints[joint].Count > 1 || (line!.IsColumn && scheme.Nodes[joint].Floor is not null) =>
                    JointKind.Joined,
                _ => JointKind.Free,
            };
    }

    private Line? LineOf(int index)
    {
        var survey = members[index];
        if (
            survey.Member.Placement is not { } placement
            || !((Vector.From(placement.End) - Vector.From(placement.Start)).Length is > 1 and < 1e6)
        )
        {
            return null;
        }

        var readings = survey with
        {
            Rows = [.. survey.Rows.Select(row => row.HasForces ? row.Only(field => !Fields.IsForce(field)) : row)],
        };
        var inspections = Inspection.Of(readings, options.SurveyDefaults, options.SurveyWindowDays);
        return new(index, survey, placement, inspections[inspections.Count - 1].Spots, options.SurveyDefaults);
    }

    /// <summary>The floors above the ground, each divided into its tributary areas.</summary>
    private Dictionary<Deck, List<Catchment>> Floors(Skeleton skeleton)
    {
        new Bearings(skeleton).Find(cancellation);
        var decks = skeleton.Decks.FindAll(deck => deck.Host is null && !deck.IsOnGround);
        var divided = InParallel(decks.Count, i => Catchments.Of(decks[i]));
        return Enumerable
            .Range(0, decks.Count)
            .Where(i => divided[i].Count > 0)
            .ToDictionary(i => decks[i], i => divided[i]);
    }

    /// <summary>A field of the building as a whole: the survey's default, or else what all the columns say, or for the wind any member.</summary>
    private string? ForAll(Field field, Skeleton skeleton)
    {
        var typed = skeleton
            .Lines.Where(line => line.IsColumn || field != Fields.Sway)
            .Select(line => line.Row.Words(field))
            .Distinct()
            .ToList();
        var ofMembers = field == Fields.Sway && typed.Count > 1 ? null : typed.Find(value => value is not null);
        return options.Defaults.Words(field) ?? ofMembers;
    }

    private T[] InParallel<T>(int count, Func<int, T> make)
    {
        var made = new T[count];
        Parallel.For(
            0,
            count,
            new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            i => made[i] = make(i)
        );
        return made;
    }
}
