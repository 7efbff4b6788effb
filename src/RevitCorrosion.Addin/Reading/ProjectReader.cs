using Autodesk.Revit.DB.ExtensibleStorage;
using RevitCorrosion.Addin.Frames;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Loads;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Chooses the members of a project and its links, and reads those alone. What it leaves out, it lists.</summary>
internal sealed class ProjectReader
{
    private readonly Document project;
    private readonly Notices notices;
    private readonly ModelReader own;
    private readonly Lazy<List<ModelReader>> loadedLinks;
    private readonly HashSet<string> linksLeftOut;
    private readonly ILookup<string, (DataStorage Element, StoredData Data)> standIns;
    private readonly SkippedImports skippedImports;
    private readonly Dictionary<ModelReader, HashSet<ElementId>> inChangedFrames = [];

    public ProjectReader(Document project, Notices notices)
    {
        var grids = new GridLines(project);
        this.project = project;
        this.notices = notices;
        own = new(project, null, grids);
        loadedLinks = new(() =>
            [
                .. Links(project)
                    .Where(link => link.GetLinkDocument() is not null && own.Phase.Counts(link))
                    .Select(link => new ModelReader(link.GetLinkDocument(), link, grids)),
            ]
        );
        linksLeftOut = new(ModelSettings.ListIn(ModelSettings.LinksLeftOut, project), StringComparer.OrdinalIgnoreCase);
        standIns = own.StandIns;
        skippedImports = new(standIns[SkippedImports.Owner]);
    }

    private IEnumerable<ModelReader> Sources =>
        loadedLinks.Value.Where(source => !IsLeftOut(source.Link!)).Prepend(own);

    public static IEnumerable<RevitLinkInstance> Links(Document project) =>
        new FilteredElementCollector(project).OfClass(typeof(RevitLinkInstance)).Cast<RevitLinkInstance>();

    public Model All(Work work)
    {
        List<Found> found =
        [
            .. Sources.SelectMany(source =>
                ModelReader.Candidates(source.Document).Select(element => new Found(source, element))
            ),
        ];
        var model = Read(found, isWhole: true, work);
        var members = LinkedCopies.Without(model.Members, notices);
        NoteLinks();
        foreach (
            var key in standIns
                .Select(same => same.Key)
                .Where(key => key.Contains("/"))
                .Except(found.Select(each => each.Key))
        )
        {
            notices.Add(
                new(
                    "Stored surveys whose linked member is not loaded or is gone",
                    "Сохранённые обследования, чей связанный элемент не загружен или удалён"
                ),
                Text.Verbatim(key)
            );
        }

        return WholeBuilding.Attach(model with { Members = FrameStamp.Checked(members) }, project, [.. Sources], work);
    }

    /// <summary>Whether a frame's forces still fit takes all its members to tell, so they come too.</summary>
    public Model Some(IEnumerable<string> keys, Work work)
    {
        HashSet<string> wanted = [.. keys];
        if (wanted.Count > 0 && LevelTable.Read(project).Count > 0)
        {
            // Forces estimated from the model depend on all of it.
            var all = All(work);
            return all with
            {
                Members = [.. all.Members.Where(member => wanted.Contains(member.Key))],
                IsWhole = false,
            };
        }

        var model = Read(Find(wanted), isWhole: false, work);
        List<ModelMember> members = [.. model.Members];
        HashSet<string> stamps = [];
        while (members.SelectMany(member => member.FrameStamps).Where(stamps.Add).ToList().Count > 0)
        {
            members.AddRange(Read(Find(KeysInFrames(stamps.Contains).Where(wanted.Add)), isWhole: false, work).Members);
        }

        return model with
        {
            Members = FrameStamp.Checked(members),
        };
    }

    private static bool IsStamped(StoredData? data, Func<string, bool> isWanted) =>
        data is { Lines: [var about, ..] }
        && RecordFormat.Read(data with { Lines = [about] })?.Frame.Stamps.Any(isWanted) == true;

    private bool IsLeftOut(RevitLinkInstance link) => linksLeftOut.Contains(ModelSettings.FileOf(link));

    private IEnumerable<string> KeysInFrames(Func<string, bool> isWanted) =>
        ModelReader
            .Candidates(project)
            .Where(element => IsStamped(StoredData.Of(element), isWanted))
            .Select(element => element.UniqueId)
            .Concat(standIns.Where(same => same.Any(each => IsStamped(each.Data, isWanted))).Select(same => same.Key));

    private List<Found> Find(IEnumerable<string> keys)
    {
        List<Found> found = [];
        foreach (var (element, link) in Scope.Find(project, keys))
        {
            var source = link is null ? own : Sources.FirstOrDefault(each => each.Link?.Id == link.Id);
            if (source is not null && ModelReader.IsCandidate(element))
            {
                found.Add(new(source, element));
            }
        }

        return found;
    }

    private Model Read(List<Found> found, bool isWhole, Work work)
    {
        var counts = found.ToLookup(each => each.Source.Phase.Counts(each.Element));
        NoteSkipped([.. counts[false]]);
        var read = work.Through<Found>(new("Reading the model", "Чтение модели"), [.. counts[true]])
            .ToLookup(each => each.Source, Read);
        var pieces = new ColumnPieces(() => loadedLinks.Value.Prepend(own));
        return new(
            [.. read.SelectMany(same => pieces.Joined(same.Key, [.. same], isWhole))],
            [.. counts[false].Where(each => each.Source == own).Select(each => each.Element)],
            SurveySettings.Typed(project),
            isWhole
        );
    }

    private ModelMember Read(Found found)
    {
        var (source, element) = found;
        var member = source == own ? own.Read(element) : ReadLinked(source, element);
        return member with { Record = skippedImports.Join(member.Key, member.Record) };
    }

    private ModelMember ReadLinked(ModelReader source, Element element)
    {
        var member = source.Read(element);

        // Two users who import at once each make a stand-in. The first is written to, and the readings of the others still count.
        var found = standIns[member.Key].ToList();
        var records = found.ConvertAll(each => RecordFormat.Read(each.Data));
        var record = member.Record is null || records.Contains(null) ? null : records.FirstOrDefault() ?? new();
        var others = records
            .Skip(1)
            .OfType<SurveyRecord>()
            .SelectMany(other => other.Rows.Append(other.Current))
            .Where(row => row.HasReadings);
        var title = source.Document.Title;
        return member with
        {
            Link = source.Link,
            Member = member.Member with
            {
                Notes =
                [
                    .. member.Member.Notes,
                    Text.Of($"In the linked model {title}.", $"В связанной модели {title}."),
                ],
            },
            Holder = found.FirstOrDefault().Element,
            Keeper = found.FirstOrDefault().Element,
            Stored = found.FirstOrDefault().Data,
            Record = record is null
                ? null
                : record with
                {
                    Rows = [.. record.Rows.Union(others.Except(record.Replaced.Append(record.Current)))],
                },
            Typed = Entry.Empty,
            InLink = member.Record,
            HasOldFrameForces =
                member.Record?.HasFrameForces == true
                && record?.HasFrameForces != true
                && InChangedFrames(source).Contains(element.Id),
        };
    }

    /// <summary>A link's frames were stamped in its own coordinates, so they are read as in its own session.</summary>
    private HashSet<ElementId> InChangedFrames(ModelReader link)
    {
        if (!inChangedFrames.TryGetValue(link, out var ids))
        {
            using var unseen = new Work(Language.English);
            var reader = new ProjectReader(link.Document, new());
            var members = reader.Some(reader.KeysInFrames(_ => true), unseen).Members;
            inChangedFrames[link] = ids = [
                .. members.Where(member => member.HasOldFrameForces).Select(member => member.Element.Id),
            ];
        }

        return ids;
    }

    private void NoteSkipped(List<Found> skipped)
    {
        foreach (
            var same in skipped
                .Where(each => each.Element.DesignOption?.IsPrimary != false)
                .GroupBy(each => each.Source.Phase.Name)
        )
        {
            if (same.Key is { } phase)
            {
                notices.Add(OutsidePhase(phase, same.Count()));
            }
        }

        foreach (
            var each in skipped.Where(each => standIns.Contains(each.Key) || each.Source.HoldsSurvey(each.Element))
        )
        {
            Read(each)
                .Note(
                    notices,
                    new(
                        "Surveyed members that are left out: they are outside the survey's phase or in a secondary design option",
                        "Обследованные элементы, которые не учтены: они вне стадии обследования или в неосновном варианте конструкции"
                    )
                );
        }
    }

    private void NoteLinks()
    {
        foreach (var link in Links(project))
        {
            if (IsLeftOut(link) || !own.Phase.Counts(link))
            {
                notices.Add(
                    new(
                        "Links that are left out by the settings or the phase",
                        "Связи, не учитываемые по настройкам или стадии"
                    ),
                    Text.Verbatim(link.Name)
                );
            }
            else if (link.GetLinkDocument() is null)
            {
                notices.Add(
                    new(
                        "Links that are not loaded, and whose members are left out",
                        "Незагруженные связи, элементы которых не учтены"
                    ),
                    Text.Verbatim(link.Name)
                );
            }
        }
    }

    private static Text OutsidePhase(string phase, int count) =>
        Text.Of(
            $"Members that do not stand in the phase “{phase}” are left out: {count}. Another can be chosen in “RC {ModelSettings.Phase.Caption}”.",
            $"Не учтены элементы, которых нет на стадии «{phase}»: {count}. Другую стадию можно выбрать в «RC {ModelSettings.Phase.Caption}»."
        );

    private sealed record Found(ModelReader Source, Element Element)
    {
        public string Key => ModelReader.KeyOf(Element, Source.Link);
    }
}
