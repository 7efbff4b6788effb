using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Results;

/// <summary>The main job: read, calculate, write and colour.</summary>
internal static class AssessmentRun
{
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

    /// <param name="session">The command's session.</param>
    /// <param name="name">The undo step's name.</param>
    /// <param name="model">The model as it was read.</param>
    /// <param name="members">The members to assess, with the records that they are to have.</param>
    /// <param name="year">A year to write the forecast category for.</param>
    /// <param name="work">Shows the progress.</param>
    /// <param name="colour">Colours a view, within the same undo step, and returns it.</param>
    public static Assessment Store(
        Session session,
        Text name,
        Model model,
        IReadOnlyList<ModelMember> members,
        int? year,
        Work work,
        Func<View> colour
    )
    {
        var assessment = Calculation.Run(members, SurveySettings.Read(session.Document), work);
        var results = members.Zip(assessment.Members, (member, result) => (Member: member, Result: result)).ToList();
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
        ModelWriter.Write(session, model, name, values, work, _ =>
        {
            var view = colour();
            WarnOfOverrides(session, view, members);
            HideMisleadingLinks(
                session,
                view,
                results
                    .Where(each =>
                        each.Member.Link is not null
                        && ResultValues.Shown(each.Member.Element) is { } shown
                        && shown != each.Result.Category
                    )
                    .Select(each => each.Member.Link!)
            );
        });
        return assessment;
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
        assessment
            .Questions.Select(question => Text.Of($"{question.Text} {SurveySettings.HowToAnswer(question.Field)}\n"))
            .Concat(Counts(assessment.Members.Select(member => member.Category)));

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
            session.Notices.Add(
                new(
                    "Members whose own graphic override hides their colour in this view",
                    "Элементы, чьё собственное переопределение графики скрывает цвет на этом виде"
                ),
                Text.Verbatim(member.Label)
            );
        }
    }

    private static void Remark(Notices notices, ModelMember member, MemberResult result)
    {
        if (member.Suspicion is { } suspicion)
        {
            notices.Add(
                new(
                    "Readings to confirm or withdraw under Member data",
                    "Замеры, которые нужно подтвердить или отозвать командой «Данные элемента»"
                ),
                Text.Of($"{member.Label}: {suspicion}")
            );
        }
        else if (result.Category == Category.NotAssessed)
        {
            notices.Add(new("Not assessed", "Не оценено"), Text.Of($"{member.Label}: {result.Verdict.Reason}"));
        }

        if (
            result.History is [.., { Category: >= Category.Limited } earlier, var latest]
            && latest.Category < earlier.Category
        )
        {
            notices.Add(
                new(
                    "Better than at the survey before; check that the worst spot was measured again",
                    "Состояние лучше, чем при прошлом обследовании; проверьте, что худший участок измерен повторно"
                ),
                Text.Of($"{member.Label}: {earlier.Category.Label()} → {latest.Category.Label()}")
            );
        }

        if (member.Link is not null && result.Category != Category.NotSurveyed)
        {
            notices.Add(
                new(
                    "Linked members, which are in the report but cannot be coloured from here",
                    "Связанные элементы: они войдут в отчёт, но раскрасить их отсюда нельзя"
                ),
                Text.Of($"{member.Label}: {result.Category.Label()}")
            );
        }
    }

    /// <summary>Filters colour a link by the results saved in it, which know nothing of a survey that is kept here.</summary>
    private static void HideMisleadingLinks(Session session, View view, IEnumerable<RevitLinkInstance> links)
    {
        var isOwnView =
            view.Id == ConditionView.Find(session.Document)?.Id
            && Ownership.Obstacle(session.Document, view.Id) is null;
        foreach (
            var link in links.GroupBy(link => link.Id, (_, same) => same.First()).Where(link => !link.IsHidden(view))
        )
        {
            var mayHide = isOwnView && link.CanBeHidden(view);
            if (mayHide)
            {
                view.HideElements([link.Id]);
            }

            session.Notices.Add(
                mayHide
                    ? Text.Of(
                        $"The link “{link.Name}” was hidden in this view: its own saved colours differ from these results.",
                        $"Связь «{link.Name}» скрыта на этом виде: сохранённые в ней цвета расходятся с этими результатами."
                    )
                    : Text.Of(
                        $"Do not trust the colours of the link “{link.Name}”: they differ from these results.",
                        $"Не доверяйте цветам связи «{link.Name}»: они расходятся с этими результатами."
                    )
            );
        }
    }
}
