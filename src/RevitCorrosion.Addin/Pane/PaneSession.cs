using Autodesk.Revit.DB.ExtensibleStorage;
using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Pane;

/// <summary>Keeps the pane's view model in step with one document, and runs its requests when Revit allows.</summary>
internal sealed class PaneSession
{
    /// <summary>Up to this many changed members are read again at once. More wait for Refresh, so that no edit of the user's is slow.</summary>
    private const int MostFollowed = 200;

    private const int MostNotices = 6;

    private readonly Language language;
    private readonly Action wake;
    private readonly PaneActions actions;
    private readonly Queue<Action<Session>> requests = new();
    private readonly HashSet<string> changed = [];
    private readonly Dictionary<ElementId, string> keys = [];
    private Document? document;

    /// <param name="language">Revit's.</param>
    /// <param name="wake">Asks Revit to call <see cref="Run"/>.</param>
    public PaneSession(Language language, Action wake)
    {
        this.language = language;
        this.wake = wake;
        actions = new(Post, Refresh);
        Model = new(language, actions);
        Model.List.Picked += picked => Reread(picked.Count == 1 ? picked : []);
    }

    public PaneModel Model { get; }

    /// <summary>Runs what is queued. No exception leaves it, since Revit would swallow that without a word.</summary>
    /// <param name="ui">The active document, if any.</param>
    /// <param name="isShown">A hidden pane reads nothing by itself.</param>
    /// <param name="script">Answers the dialogs in the user's place.</param>
    public void Run(UIDocument? ui, bool isShown, Script? script = null)
    {
        Activate(ui?.Document);
        while (requests.Count > 0)
        {
            var request = requests.Dequeue();
            Guarded(() =>
            {
                var session = new Session(Session.Project(ui, writes: false), language, script);
                request(session);
                Model.Say(Brief(session.Notices));
            });
        }

        actions.Settled();
        if (changed.Count > MostFollowed || (changed.Count > 0 && !isShown))
        {
            Model.MarkOutdated();
        }
        else if (changed.Count > 0 && ui is not null && !Guarded(() => ReadChanged(new(ui, language, script))))
        {
            Model.MarkOutdated();
        }

        changed.Clear();
    }

    public void Refresh(Session session) =>
        session.WithProgress(work =>
        {
            var model = ModelReader.ReadAll(session, work);
            var assessment = Calculation.Run(model.Members, SurveySettings.Read(session.Document), work);
            Load(session, model.Members, assessment);
            Model.Say(Brief(session.Notices));
            return assessment;
        });

    /// <summary>Takes the results that a command or the pane has just stored.</summary>
    public void Take(Session session, StoredResults stored)
    {
        if (stored.CoversAll)
        {
            Load(session, stored.Members, stored.Assessment);
        }
        else if (Shows(session.Document))
        {
            Model.Update(Known(stored.Members, stored.Assessment), gone: []);
            changed.ExceptWith(stored.Members.Select(member => member.Key));
        }

        // The model does not hold what these were assessed with.
        Reread(Shows(session.Document) ? stored.Unstored : []);
    }

    public void Activate(Document? active)
    {
        if (document is not null && !Shows(active))
        {
            document = null;
            requests.Clear();
            changed.Clear();
            keys.Clear();
            actions.Settled();
            Model.Clear();
        }
    }

    public bool Shows(Document? other) => document is { IsValidObject: true } && document.Equals(other);

    /// <summary>One member is read again, since not every change that concerns it names it.</summary>
    public void Follow(Document where, Func<HashSet<string>> selection)
    {
        if (Shows(where) && selection() is var selected && !selected.SetEquals(Model.List.SelectedKeys))
        {
            Model.Follow(selected);
            Reread(selected.Count == 1 ? selected : []);
        }
    }

    /// <summary>Notes what an edit, an undo or a reload has touched. It runs inside Revit's event, so it reads no member.</summary>
    public void NoteChanges(Document where, IEnumerable<ElementId> addedOrModified, IEnumerable<ElementId> deleted)
    {
        if (!Shows(where))
        {
            return;
        }

        List<string?> touched = [.. deleted.Where(keys.ContainsKey).Select(id => keys[id])];
        foreach (var element in addedOrModified.Select(where.GetElement).OfType<Element>())
        {
            if (ConcernsAll(element))
            {
                Model.MarkOutdated();
            }

            var key = KeyOf(element);
            touched.Add(key);
            if (key is not null)
            {
                keys[element.Id] = key;
            }
        }

        Reread(touched.OfType<string>());
    }

    private static string? KeyOf(Element element) =>
        element switch
        {
            Rebar rebar => rebar.Document.GetElement(rebar.GetHostId())?.UniqueId,
            DataStorage => StoredData.Of(element)?.Owner is { } owner && owner != SkippedImports.Owner ? owner : null,
            _ => ModelReader.IsCandidate(element) ? element.UniqueId : null,
        };

    private static IEnumerable<Text> Brief(Notices notices) =>
        notices.Count <= MostNotices ? notices.InFull() : notices.Headings();

    private bool ConcernsAll(Element element) =>
        element switch
        {
            FamilySymbol { Category.Id: { } category } => MemberParameters.Categories.Any(each =>
                new ElementId(each) == category
            ),
            ProjectInfo => !Model.HasSettings(ProjectSettings.ValuesIn(element.Document)),
            DataStorage => KeyOf(element) is null,
            _ => element is RebarBarType or Material or PropertySetElement or RevitLinkInstance or RevitLinkType,
        };

    private void Post(Action<Session> request)
    {
        requests.Enqueue(request);
        wake();
    }

    private void Reread(IEnumerable<string> members)
    {
        changed.UnionWith(members);
        if (changed.Count > 0)
        {
            wake();
        }
    }

    private void Load(Session session, IReadOnlyList<ModelMember> members, Assessment assessment)
    {
        Activate(session.Document);
        document = session.Document;
        changed.Clear();
        keys.Clear();
        Model.List.Select(Scope.SelectedKeys(session.Ui));
        Model.Load(Known(members, assessment), ProjectSettings.Of(document, assessment.Options));
    }

    private void ReadChanged(Session session) =>
        session.WithProgress(work =>
        {
            var members = ModelReader.ReadSome(session, changed, work).Members;
            var assessment = Calculation.Run(members, SurveySettings.Read(session.Document), work);
            Model.Update(Known(members, assessment), gone: changed.Except(members.Select(member => member.Key)));
            return assessment;
        });

    private List<PaneMember> Known(IReadOnlyList<ModelMember> members, Assessment assessment)
    {
        foreach (var member in members)
        {
            foreach (var element in new[] { member.Holder, member.Keeper }.OfType<Element>())
            {
                keys[element.Id] = member.Key;
            }
        }

        return [.. members.Zip(assessment.Members, PaneMember.Of)];
    }

    private bool Guarded(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (OperationCanceledException)
        {
            // The user knows.
        }
        catch (RefusalException refusal)
        {
            Model.Say([refusal.Reason]);
        }
        catch (InputException error)
        {
            Model.Say([error.Problem.Describe()]);
        }
        catch (Exception error)
        {
            var log = ErrorLog.Write(nameof(PaneSession), error);
            Model.Say([
                Text.Of(
                    $"An unexpected error: {error.Message} The details are in {log}",
                    $"Непредвиденная ошибка: {error.Message} Подробности — в файле {log}"
                ),
            ]);
        }

        return false;
    }
}
