using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Colours the active view by category, utilisation, section loss or the category forecast for a year.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ColourCommand : SurveyCommand
{
    internal static readonly Text Title = new("Colour", "Раскрасить");

    private static readonly int[] YearsAhead = [5, 10, 25, 50];

    private protected override void Run(Session session)
    {
        var view = session.ActiveView;
        if (ColourFilters.Obstacle(view) is { } obstacle)
        {
            throw new RefusalException(obstacle);
        }

        ColourScale[] scales =
        [
            ColourScale.ByCategory,
            ColourScale.ByUtilisation,
            ColourScale.ByLoss,
            ColourScale.ByForecast,
        ];
        var scale = session.Dialogs.Ask(
            Text.Of($"Colour “{view.Name}” by", $"Чем раскрасить вид «{view.Name}»?"),
            [.. scales.Select(each => (each.Name, each))]
        );
        View Colour()
        {
            new ColourFilters(session).Apply(view, scale);
            return view;
        }

        if (scale == ColourScale.ByForecast)
        {
            AsOfYear(session, Colour);
        }
        else
        {
            AsAssessed(session, Colour);
        }
    }

    private static void AsAssessed(Session session, Func<View> colour)
    {
        var hasResults = session.WithProgress(work =>
        {
            var model = ModelReader.ReadAll(session, work);
            ModelWriter.Write(session, model, Title, [], work, _ =>
                AssessmentRun.WarnOfOverrides(session, colour(), model.Members)
            );
            foreach (
                var link in model
                    .Members.Where(member =>
                        member is { Link: not null, Holder: not null } && ResultValues.Shown(member.Element) is not null
                    )
                    .Select(member => member.Link!.Name)
                    .Distinct()
            )
            {
                session.Notices.Add(
                    new(
                        "Links that show their own saved results, without the survey kept here",
                        "Связи, показывающие собственные результаты без учёта хранящегося здесь обследования"
                    ),
                    Text.Verbatim(link)
                );
            }

            return model.Members.Any(member => MemberParameters.Category.Read(member.Element) is not null);
        });
        if (!hasResults)
        {
            session.Notices.Add(
                new(
                    "No member has a result yet. Run Assess.",
                    "Ни у одного элемента ещё нет результата. Выполните команду «Оценить»."
                )
            );
        }

        if (session.Notices.Headings().Any())
        {
            session.Dialogs.Tell(new("The view is coloured", "Вид раскрашен"), null, session.Notices);
        }
    }

    private static void AsOfYear(Session session, Func<View> colour)
    {
        var now = Desktop.Current.Today().Year;
        var years = YearsAhead
            .Select(ahead => (int?)(now + ahead))
            .Prepend(SurveySettings.ForecastYear(session.Document))
            .OfType<int>()
            .Distinct()
            .Take(4);
        var year = session.Dialogs.Ask(
            new("As of which year?", "На какой год?"),
            [.. years.Select(each => (Text.Of($"{each}"), each))],
            [
                new(
                    "For another, set RC Forecast year under Manage > Project Information.",
                    "Другой год задайте в параметре «RC Год прогноза» в окне «Управление > Сведения о проекте»."
                ),
            ]
        );
        var assessment = AssessmentRun.Store(session, Title, _ => true, year, colour);
        session.Dialogs.Tell(
            Text.Of(
                $"An estimate for the end of {year}; today's categories are unchanged",
                $"Прогноз на конец {year} года; нынешние категории не изменены"
            ),
            AssessmentRun
                .Questions(assessment)
                .Concat(
                    AssessmentRun.Counts(assessment.Members.Select(member => ResultValues.CategoryIn(member, year)))
                ),
            session.Notices
        );
    }
}
