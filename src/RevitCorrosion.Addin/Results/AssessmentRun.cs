using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Results;

/// <summary>Results that have been written to the model.</summary>
/// <param name="Members">The members, in the order of the assessment's.</param>
/// <param name="Assessment">Their results.</param>
/// <param name="Unstored">The keys of those whose records could not be stored.</param>
/// <param name="CoversAll">Whether they are all that the model has.</param>
internal sealed record StoredResults(
    IReadOnlyList<ModelMember> Members,
    Assessment Assessment,
    IReadOnlyCollection<string> Unstored,
    bool CoversAll
);

/// <summary>The main job: read, calculate, write and colour.</summary>
internal static class AssessmentRun
{
    /// <summary>Told of every assessment that is stored. The pane listens.</summary>
    public static Action<Session, StoredResults>? Stored { get; set; }

    /// <summary>Reads the model and assesses the members within a scope.</summary>
    public static Assessment Store(
        Session session,
        Text name,
        Func<ModelMember, bool> scope,
        int? year,
        Func<View> colour
    ) =>
        session.WithProgress(work =>
        {
            var model = ModelReader.ReadAll(session, work);
            return Store(session, name, model, AtLeastOne([.. model.Members.Where(scope)]), year, work, colour);
        });

    /// <inheritdoc cref="Write"/>
    public static Assessment Store(
        Session session,
        Text name,
        Model model,
        IReadOnlyList<ModelMember> members,
        int? year,
        Work work,
        Func<View> colour
    ) => Write(session, name, model, members, year, work, colour).Assessment;

    /// <param name="session">The command's session.</param>
    /// <param name="name">The undo step's name.</param>
    /// <param name="model">The model as it was read.</param>
    /// <param name="members">The members to assess, with the records that they are to have.</param>
    /// <param name="year">A year to write the forecast category for.</param>
    /// <param name="work">Shows the progress.</param>
    /// <param name="colour">Colours a view, within the same undo step, and returns it.</param>
    public static StoredResults Write(
        Session session,
        Text name,
        Model model,
        IReadOnlyList<ModelMember> members,
        int? year,
        Work work,
        Func<View> colour
    )
    {
        var assessment = Calculation.Run(members, model.Options ?? SurveySettings.Read(session.Document), work);
        var results = members.Zip(assessment.Members, (member, result) => (Member: member, Result: result)).ToList();
        foreach (var problem in members is [{ Building: not null }, ..] ? assessment.Problems : [])
        {
            session.Notices.Add(
                new("Forces estimated from the model", "Усилия, определённые по модели"),
                problem.Describe()
            );
        }

        results.ForEach(each => Remark(session.Notices, each.Member, each.Result));
        var values = work.InBackground(new("Preparing the results", "Подготовка результатов"), 0, () =>
            results
                .AsParallel()
                .AsOrdered()
                .Select(each =>
                    (
                        each.Member,
                        each.Member.Link is null
                            ? ResultValues.Of(each.Member, each.Result, model.Settings, year, session.Language)
                            : null
                    )
                )
                .ToList()
        );
        var stored = new StoredResults(members, assessment, [], model.IsWhole && members.Count == model.Members.Count);
        ModelWriter.Write(session, model, name, values, work, unstored =>
        {
            stored = stored with { Unstored = unstored };
            var view = colour();
            WarnOfOverrides(session, view, members);
            LinkColours.Reconcile(session, view, results, stored.CoversAll);
        });
        Stored?.Invoke(session, stored);
        return stored;
    }

    public static IReadOnlyList<ModelMember> AtLeastOne(IReadOnlyList<ModelMember> members) =>
        members.Count > 0
            ? members
            : throw new RefusalException(
                "There are no structural columns or structural framing here.",
                "Здесь нет несущих колонн и элементов несущего каркаса."
            );

    /// <summary>The lines of a result dialog: the open questions first, then the counts.</summary>
    public static IEnumerable<Text> Outcome(Assessment assessment) =>
        Questions(assessment).Concat(Counts(assessment.Members.Select(member => member.Category)));

    public static IEnumerable<Text> Questions(Assessment assessment) =>
        assessment.Questions.Select(question =>
            Text.Of($"{question.Text} {SurveySettings.HowToAnswer(question.Field)}\n")
        );

    /// <summary>For a command that stores no results. Settings that cannot be read are for Assess to refuse, and stop no import.</summary>
    public static List<Text> Questions(Session session, IEnumerable<ModelMember> members, Work work)
    {
        // Calculating more would double the time of a large import. Their questions wait for Assess or the pane.
        const int MostMembers = 5000;
        List<ModelMember> surveyed = [.. members.Where(member => member.MayBeRated)];
        if (surveyed.Count > MostMembers)
        {
            return [];
        }

        try
        {
            var options = SurveySettings.Read(session.Document) with { Forecast = false };
            return [.. Questions(Calculation.Run(surveyed, options, work))];
        }
        catch (RefusalException refusal)
        {
            return [refusal.Reason];
        }
    }

    /// <summary>Ends a command that has assessed members: the open questions, the counts, and the worst members to select.</summary>
    public static void Tell(Session session, Text headline, Assessment assessment, IEnumerable<Text>? more = null)
    {
        var unsafeKeys = assessment
            .Members.Where(member => member.Category >= Category.Limited)
            .Select(member => member.GlobalId!)
            .ToList();
        Offer[] offers =
            unsafeKeys.Count == 0 ? [] : [new(new("categories III and IV", "категории III и IV"), unsafeKeys)];
        session.Dialogs.Tell(headline, Outcome(assessment).Concat(more ?? []), session.Notices, offers);
    }

    public static IEnumerable<Text> Counts(IEnumerable<Category> categories)
    {
        var counts = categories.ToLookup(category => category);
        return Categories.All.Select(category => Text.Of($"{category.Label()}: {counts[category].Count()}"));
    }

    /// <summary>An element's own override beats every filter.</summary>
    public static void WarnOfOverrides(Session session, View view, IEnumerable<ModelMember> members)
    {
        foreach (
            var member in members.Where(member =>
                member.Link is null && view.GetElementOverrides(member.Element.Id).SurfaceForegroundPatternColor.IsValid
            )
        )
        {
            member.Note(
                session.Notices,
                new(
                    "Members whose own graphic override hides their colour in this view",
                    "Элементы, чьё собственное переопределение графики скрывает цвет на этом виде"
                )
            );
        }
    }

    private static void Remark(Notices notices, ModelMember member, MemberResult result)
    {
        if (member.Suspicion is { } suspicion)
        {
            member.Note(
                notices,
                new(
                    "Readings to confirm or withdraw under Member data",
                    "Замеры, которые нужно подтвердить или отозвать командой «Данные элемента»"
                ),
                suspicion
            );
        }
        else if (result.Category == Category.NotAssessed)
        {
            member.Note(notices, new("Not assessed", "Не оценено"), result.Verdict.Reason);
        }

        if (
            result.History is [.., { Category: >= Category.Limited } earlier, var latest]
            && latest.Category < earlier.Category
        )
        {
            member.Note(
                notices,
                new(
                    "Better than at the survey before; check that the worst spot was measured again",
                    "Состояние лучше, чем при прошлом обследовании; проверьте, что худший участок измерен повторно"
                ),
                Text.Of($"{earlier.Category.Label()} → {latest.Category.Label()}")
            );
        }

        if (member.Link is not null && result.Category != Category.NotSurveyed)
        {
            member.Note(
                notices,
                new(
                    "Linked members, which are in the report but cannot be coloured from here",
                    "Связанные элементы: они войдут в отчёт, но раскрасить их отсюда нельзя"
                ),
                result.Category.Label()
            );
        }
    }
}
