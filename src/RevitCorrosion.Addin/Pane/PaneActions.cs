using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Pane;

/// <summary>What the pane asks of Revit. A modeless window may not call the API, so each request waits for Revit to run it.</summary>
/// <param name="post">Queues a request.</param>
/// <param name="refresh">Reads the whole model into the pane.</param>
internal sealed class PaneActions(Action<Action<Session>> post, Action<Session> refresh)
{
    private static readonly Text EditName = new("Edit survey", "Правка обследования");
    private static readonly Text SettingsName = new("Survey settings", "Настройки обследования");

    private bool isEditing;

    public void Refresh() => post(refresh);

    public void Select(IReadOnlyList<string> keys) => post(session => Scope.Select(session.Ui, keys));

    public void Explain() =>
        post(session =>
        {
            new ExplainCommand().RunIn(session);

            // Its dialog has shown them.
            session.Notices.KeepFirst(0);
        });

    public void Assess() =>
        post(session =>
        {
            View? view = null;
            AssessmentRun.Store(
                session,
                AssessCommand.Title,
                _ => true,
                null,
                () => view = ConditionView.Colour(session, ColourScale.ByCategory)
            );
            session.Show(view);
        });

    /// <summary>Changes these members' records, and reassesses and recolours them alone, in one undo step.</summary>
    /// <param name="keys">The members.</param>
    /// <param name="edit">What is done to the record of each, as the model holds it then.</param>
    /// <param name="done">Called once every one of them has been written.</param>
    public void Edit(IReadOnlyList<string> keys, RecordEdit edit, Action done)
    {
        // A double click must not add the same spot twice.
        if (isEditing)
        {
            return;
        }

        isEditing = true;
        post(session =>
        {
            session.BorrowsUnasked = true;
            if (session.WithProgress(work => Store(session, [.. keys], edit, work)))
            {
                done();
            }
        });
    }

    /// <summary>Revit has run, or dropped, all that was queued.</summary>
    public void Settled() => isEditing = false;

    /// <summary>Gives a field one value for the whole survey.</summary>
    public void Answer(Field field, string value) =>
        post(session =>
            ChangeSettings(
                session,
                SurveySettings.SettingFor(field) is { } own
                    ? new() { [own.Key] = value }
                    : new() { [FurtherDefaults.Parameter.Key] = FurtherDefaults.With(session.Document, field, value) }
            )
        );

    public void ChangeSettings(Dictionary<string, string?> changes) =>
        post(session => ChangeSettings(session, changes));

    public void Zoom(IReadOnlyList<PaneMember> members) => post(session => MemberFocus.Zoom(session, members));

    /// <summary>With no members, ends the isolation.</summary>
    public void Isolate(IReadOnlyList<PaneMember> members) => post(session => MemberFocus.Isolate(session, members));

    /// <summary>The condition view keeps the scale that the user gave it.</summary>
    private static View3D Coloured(Session session) =>
        ConditionView.Find(session.Document) ?? ConditionView.Colour(session, ColourScale.ByCategory);

    private static bool Store(Session session, HashSet<string> keys, RecordEdit edit, Work work)
    {
        var model = ModelReader.ReadSome(session, keys, work);
        var members = model.Members.Select(member =>
            keys.Contains(member.Key) && member.Record is { } record
                ? member with
                {
                    Record = edit(record, member.Length),
                }
                : member
        );

        // The others are those of the same frame, whose forces the edit may have outdated.
        var edited = Frames.FrameStamp.Checked([
            .. members.Select(member =>
                member with
                {
                    HasOldFrameForces = member.HasOldFrameForces && member.Link is not null,
                }
            ),
        ]);
        model = model with { Members = edited };
        var chosen = edited.FindAll(member => keys.Contains(member.Key));
        if (chosen.Count < keys.Count || chosen.Exists(member => member.Record is null))
        {
            throw new RefusalException(
                "Some of these members are gone, or hold data that this version cannot change. Select the others and try again.",
                "Часть этих элементов удалена или содержит данные, которые эта версия не может изменить. Выберите остальные и повторите."
            );
        }

        var stored = AssessmentRun.Write(session, EditName, model, chosen, null, work, () => Coloured(session));

        // The card tells of the members' results. Only what kept one from being written is news.
        if (stored.Unstored.Count == 0)
        {
            session.Notices.KeepFirst(0);
        }

        return stored.Unstored.Count < chosen.Count;
    }

    /// <summary>Tries the settings first, so that bad ones change nothing and good ones are one undo step with their results.</summary>
    private static void ChangeSettings(Session session, Dictionary<string, string?> changes)
    {
        var (document, project) = (session.Document, session.Document.ProjectInformation);
        if (Ownership.Borrow(document, [project.Id]).Values.FirstOrDefault() is { } reason)
        {
            throw new RefusalException(
                Text.Of(
                    $"Project Information cannot be changed: {reason}.",
                    $"Сведения о проекте нельзя изменить: {reason}."
                )
            );
        }

        void Write()
        {
            foreach (var setting in SurveySettings.All.Where(setting => changes.ContainsKey(setting.Key)))
            {
                setting.Write(project, changes[setting.Key], session.Language);
            }
        }

        session.WithProgress(work =>
        {
            var model = session.Trial(() =>
            {
                ParameterBinder.Bind(session);
                Write();
                return ModelReader.ReadAll(session, work) with { Options = SurveySettings.Read(document) };
            });
            return AssessmentRun.Store(session, SettingsName, model, model.Members, null, work, () =>
            {
                Write();
                return Coloured(session);
            });
        });
    }
}
