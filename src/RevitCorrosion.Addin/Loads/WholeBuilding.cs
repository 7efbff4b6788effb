using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Addin.Loads;

/// <summary>All that forces estimated from the model depend on. It holds nothing that needs Revit's thread.</summary>
internal sealed class WholeBuilding
{
    /// <summary>The typed fields that change other members' forces outright. Readings only nudge them, through the stiffness.</summary>
    private static readonly Field[] Structural =
    [
        Fields.Ends,
        Fields.LineLoad,
        Fields.Section,
        Fields.Material,
        Fields.Role,
        Fields.Kind,
        Fields.Supports,
        Fields.Sway,
        Fields.WindDistrict,
        Fields.Terrain,
    ];

    private readonly List<ModelMember> members;
    private readonly Dictionary<string, string?> releases;
    private readonly Fabric fabric;
    private readonly List<LevelLoads> loads;

    private WholeBuilding(
        List<ModelMember> members,
        Dictionary<string, string?> releases,
        Fabric fabric,
        List<LevelLoads> loads
    )
    {
        this.members = members;
        this.releases = releases;
        this.fabric = fabric;
        this.loads = loads;
    }

    /// <summary>Where the levels have loads, gives each member the building, and makes every result depend on all of it.</summary>
    public static Model Attach(Model model, Document project, List<ModelReader> sources, Work work)
    {
        if (LevelTable.Read(project) is not { Count: > 0 } loads)
        {
            return model;
        }

        var associations = sources.ConvertAll(source =>
            AnalyticalToPhysicalAssociationManager.GetAnalyticalToPhysicalAssociationManager(source.Document)
        );
        var releases = model.Members.ToDictionary(
            member => member.Key,
            member =>
            {
                var source = sources.FindIndex(each => each.Link?.Id == member.Link?.Id);
                return member.Member.Placement is { } placement
                    ? Releases.Of(member.Element, associations[source], placement, sources[source].ToHost)
                    : null;
            }
        );
        var building = new WholeBuilding(
            [.. model.Members],
            releases,
            FabricReader.Read(project, sources, work),
            loads
        );
        return model with
        {
            Members = [.. model.Members.Select(member => member with { Building = building })],
            Settings = model.Settings + Fingerprint.Digest(building.Inputs()),
        };
    }

    /// <summary>Analyses the whole building. Its first members are the given ones, in their order.</summary>
    /// <param name="given">As they are to be assessed, which may be with records that are not stored yet.</param>
    public BuildingResult Analyse(
        IReadOnlyList<ModelMember> given,
        Func<ModelMember, MemberSurvey> surveyOf,
        AssessmentOptions options,
        Work work
    )
    {
        HashSet<string> keys = [.. given.Select(member => member.Key)];
        List<MemberSurvey> surveys =
        [
            .. given
                .Concat(members.Where(member => !keys.Contains(member.Key)))
                .AsParallel()
                .AsOrdered()
                .WithCancellation(work.Cancellation)
                .Select(member => Released(member.Key, surveyOf(member))),
        ];
        return BuildingAnalysis.Run(surveys, fabric, loads, options, new Percent(work), work.Cancellation);
    }

    private static object?[] Numbers(params Point3[] points) =>
        [
            .. points.SelectMany(point =>
                new object[] { Math.Round(point.X, 2), Math.Round(point.Y, 2), Math.Round(point.Z, 2) }
            ),
        ];

    private MemberSurvey Released(string key, MemberSurvey survey) =>
        releases.TryGetValue(key, out var ends) && ends is not null
            ? survey with
            {
                Member = survey.Member with { Data = survey.Member.Data.With(Fields.Ends, ends) },
            }
            : survey;

    private IEnumerable<object?> Inputs() =>
        [
            .. loads.SelectMany(row => LoadColumn.All.Select(row.Value).Append(row.Faults.Count)),
            .. fabric.Storeys.SelectMany(storey => new object[] { storey.Name, storey.Elevation }),
            .. fabric.Slabs.SelectMany(slab =>
                slab.Plan.Rings.SelectMany(ring => ring)
                    .SelectMany(point => Numbers(new Point3(point.X, point.Y, 0)))
                    .Concat([
                        .. Numbers(slab.OnTop, slab.Normal),
                        slab.Thickness,
                        slab.WeightKpa,
                        slab.Level,
                        slab.IsOnGround,
                    ])
            ),
            .. fabric.Walls.SelectMany(wall =>
                Numbers(wall.Start, wall.End).Concat([wall.Height, wall.Thickness, wall.WeightKn, wall.IsBearing])
            ),
            fabric.Unread.Count,
            .. members.OrderBy(member => member.Key, StringComparer.Ordinal).SelectMany(Inputs),
        ];

    private IEnumerable<object?> Inputs(ModelMember member)
    {
        var rows = new[] { member.Record, member.InLink }
            .OfType<Storage.SurveyRecord>()
            .SelectMany(record => record.Rows.Prepend(record.Current));
        return
        [
            .. Fingerprint.Parts(member.Member),
            .. member.Member.Placement is { } at ? Numbers(at.Start, at.End, at.Top) : [],
            releases[member.Key],
            .. rows.SelectMany(row =>
                    Structural
                        .Where(field => row[field.Key] is not null)
                        .Select(field => $"{field.Key}={row[field.Key]}")
                )
                .Distinct()
                .OrderBy(cell => cell, StringComparer.Ordinal),
        ];
    }

    private sealed class Percent(Work work) : IProgress<double>
    {
        public void Report(double value) => work.Report((int)(100 * value));
    }
}
