using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Frames;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Reports;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Analyses the selected plane frame under its lasting loads, and gives its members the forces and their categories.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class FrameCommand : SurveyCommand
{
    internal static readonly Text Title = new("Frame forces", "Усилия в раме");

    private protected override void Run(Session session)
    {
        var options = SurveySettings.Read(session.Document);
        var model = session.WithProgress(work => ModelReader.ReadAll(session, work));
        var members = Scope.Selected(session, model);
        var layout = new FrameLayout(members);
        var frame = AskFrame(session, layout, members, Age(members, options));
        var result = session.WithProgress(work =>
            work.InBackground(new("Analysing the frame", "Расчёт рамы"), 0, () =>
                FrameAnalysis.Run(frame, options with { Forecast = false }, work.Cancellation)
            )
        );
        var spans = layout
            .Owners.Zip(result.Members, (member, span) => (member.Key, Span: span))
            .ToLookup(each => each.Key, each => each.Span);

        var others = members.FindAll(FrameOutcome.HasOtherForces) is { Count: > 0 } typed
            ? AskAboutForces(session, typed)
            : OtherForces.Replace;
        var loaded = FrameOutcome.Apply(model, members, spans, result.Assumptions, others);
        var assessment = session.WithProgress(work =>
            AssessmentRun.Store(session, Title, model, loaded, null, work, () =>
                Views.ConditionView.Colour(session, Views.ColourScale.ByCategory)
            )
        );

        foreach (var member in members)
        {
            double Peak(Func<FrameMemberResult, FrameForces> forces) =>
                spans[member.Key].Max(span => forces(span).MomentsKnm.Max(Math.Abs));
            session.Notices.Add(
                new("Greatest moments, elastic → long-term", "Наибольшие моменты, упругие → длительные"),
                Text.Of(
                    $"{member.Label}: {Peak(span => span.Elastic):0.0} → {Peak(span => span.LongTerm):0.0} {Unit.KilonewtonMetre.Symbol()}"
                )
            );
        }

        session.Dialogs.Ask(
            new("The frame's members have their forces and categories", "Элементы рамы получили усилия и категории"),
            [(new Text("Open the moment diagrams and the calculations", "Открыть эпюры моментов и расчёты"), true)],
            AssessmentRun.Outcome(assessment).Concat(result.Assumptions),
            session.Notices
        );
        var (path, report) = (
            Desktop.Current.PathOf("frame.html"),
            Report.Build(
                assessment,
                Reporting.OptionsFor(session, members) with
                {
                    Plots = [result.Plot],
                    Assumptions = result.Assumptions,
                }
            )
        );
        WholeFile.Write(path, stream => HtmlReport.Write(report, stream));
        Desktop.Current.Open(path);
    }

    private static IEnumerable<double> Values(IEnumerable<ModelMember> members, Field field) =>
        members.SelectMany(member => member.ToSurvey().Rows).Select(row => row.Number(field)).OfType<double>();

    private static double Age(List<ModelMember> members, AssessmentOptions options) =>
        (Values(members, Fields.YearBuilt).Min(year => (double?)year) ?? options.Defaults.Number(Fields.YearBuilt))
            is { } built
            ? Math.Max(0, options.Today.Year - built)
            : throw new RefusalException(
                "Creep depends on the frame's age. Enter the year built under Manage > Project Information.",
                "Ползучесть зависит от возраста рамы. Задайте год постройки в окне «Управление > Сведения о проекте»."
            );

    private static Frame AskFrame(Session session, FrameLayout layout, List<ModelMember> members, double years)
    {
        if (!Values(members, Fields.LineLoad).Any(load => load != 0))
        {
            throw new RefusalException(
                Text.Of(
                    $"No selected member has a load. Enter “RC {Fields.LineLoad.Caption}” on the beams, self-weight included.",
                    $"Ни у одного выбранного элемента нет нагрузки. Задайте «RC {Fields.LineLoad.Caption}» для балок с учётом собственного веса."
                )
            );
        }

        var doubts = new Notices();
        foreach (var member in layout.Cantilevers)
        {
            doubts.Add(
                new(
                    "Members with a free end, taken as cantilevers",
                    "Элементы со свободным концом, принятые консолями"
                ),
                Text.Verbatim(member.Label)
            );
        }

        foreach (
            var member in members.Where(member =>
                member.Member.Data.Words(Fields.Kind) == "beam" && !Values([member], Fields.LineLoad).Any()
            )
        )
        {
            doubts.Add(new("Beams without a load", "Балки без нагрузки"), Text.Verbatim(member.Label));
        }

        var (support, hinged) = session.Dialogs.Ask(
            new("How is the frame joined?", "Как выполнены узлы рамы?"),
            [
                (new Text("Rigid joints, fixed bases", "Жёсткие узлы, защемлённые опоры"), (Support.Fixed, false)),
                (new Text("Rigid joints, pinned bases", "Жёсткие узлы, шарнирные опоры"), (Support.Pinned, false)),
                (
                    new Text("Hinged beams, fixed bases", "Шарнирное опирание балок, защемлённые опоры"),
                    (Support.Fixed, true)
                ),
            ],
            [
                Text.Of(
                    $"Members: {members.Count}. Supports: {layout.Supports}. Age in years: {years}.",
                    $"Элементов: {members.Count}. Опор: {layout.Supports}. Возраст, лет: {years}."
                ),
                new(
                    "Only the selected members' line loads count: nothing comes from storeys or beams that are not selected.",
                    "Учитываются только погонные нагрузки выбранных элементов: от невыбранных этажей и балок ничего не передаётся."
                ),
            ],
            doubts
        );
        return layout.ToFrame(support, hinged, years);
    }

    private static OtherForces AskAboutForces(Session session, List<ModelMember> members)
    {
        var list = new Notices();
        members.ForEach(member =>
            list.Add(
                new("Members with typed or imported forces", "Элементы с введёнными или импортированными усилиями"),
                Text.Verbatim(member.Label)
            )
        );
        return session.Dialogs.Ask(
            new("Some members have forces already", "У некоторых элементов уже есть усилия"),
            [
                (new Text("Leave those members as they are", "Оставить эти элементы без изменений"), OtherForces.Keep),
                (
                    new Text(
                        "Add the frame's forces as further combinations",
                        "Добавить усилия рамы как дополнительные сочетания"
                    ),
                    OtherForces.Add
                ),
                (new Text("Replace them with the frame's forces", "Заменить их усилиями рамы"), OtherForces.Replace),
            ],
            null,
            list
        );
    }
}
