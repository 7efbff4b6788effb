using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Reports.Figures;

namespace RevitCorrosion.Reports.Content;

/// <summary>The loads and the structure behind forces that were estimated from the model, as GOST 31937, appendix А, asks for them.</summary>
internal sealed class LoadsChapter(Report report, BuildingResult analysis)
{
    /// <summary>More members than this are drawn level by level.</summary>
    private const int MostInView = 250;

    private const int MostViews = 12;
    private const int MostRows = 500;

    private readonly Phrases say = report.Say;

    /// <summary>Nothing if the forces came from elsewhere.</summary>
    public static IEnumerable<Block> Of(Report report) =>
        report.Options.Analysis is { } analysis ? new LoadsChapter(report, analysis).Blocks() : [];

    private IEnumerable<Block> Blocks()
    {
        yield return new Heading(3, say["Loads", "Сбор нагрузок"]);
        yield return Loads();
        var balance = analysis.Balance;
        yield return new Facts(
            [
                (say["Design load applied, kN", "Приложенная расчётная нагрузка, кН"], Force(balance.AppliedKn)),
                (say["Reactions, kN", "Реакции опор, кН"], Force(balance.ReactionsKn)),
                (
                    say["Load that found no support, kN", "Нагрузка, не нашедшая опоры, кН"],
                    new(Force(balance.UnplacedKn)) { Fails = balance.UnplacedKn >= 0.5 }
                ),
                (
                    say["Of the applied load, the members' own weight, kN", "В приложенной нагрузке вес элементов, кН"],
                    Force(balance.MembersKn)
                ),
                (
                    say["Of it, walls on beams and slabs, kN", "В ней же стены на балках и плитах, кН"],
                    Force(balance.WallsKn)
                ),
            ],
            AreShort: true
        );
        yield return new Heading(3, say["Assumptions", "Допущения"]);
        yield return new Bullets([.. analysis.Assumptions.Select(assumption => say[assumption])]);
        if (Views() is { Count: > 0 } views)
        {
            yield return new Gallery(views);
        }

        yield return new Heading(3, say["Tributary areas and loads", "Грузовые площади и нагрузки на элементы"]);
        var rows = Carried().ToList();
        yield return new Table(
            [
                new(say["Member", "Элемент"], 2),
                new(say["Level", "Уровень"], 2),
                new(say["Area, m²", "Площадь, м²"], 1.5, IsNumber: true),
                new(say["Design load, kN", "Расчётная нагрузка, кН"], 1.8, IsNumber: true),
                new(say["Why it cannot pass on these forces", "Почему не может пройти по этим усилиям"], 7),
            ],
            [.. rows.Take(MostRows)]
        );
        if (rows.Count > MostRows)
        {
            yield return new Paragraph(
                say[
                    Text.Of(
                        $"The worst {MostRows} of {rows.Count} members are listed. Each member's assumptions give its own figures.",
                        $"Приведены {MostRows} худших элементов из {rows.Count}. Значения для каждого элемента указаны в его допущениях."
                    )
                ],
                Tone.Note
            );
        }
    }

    private string Force(double value) => say[Text.Of($"{Math.Round(value, 1) + 0.0:0.0}")];

    private Table Loads() =>
        new(
            [
                new(say["Level", "Уровень"], 2),
                new(say["Area, m²", "Площадь, м²"], 1.4, IsNumber: true),
                new(say["Load", "Нагрузка"], 5),
                new(say["Normative, kPa", "Нормативная, кПа"], 1.8, IsNumber: true),
                new("γf", 1, IsNumber: true),
                new(say["Design, kPa", "Расчётная, кПа"], 1.6, IsNumber: true),
            ],
            [.. analysis.Floors.SelectMany(RowsOf)]
        );

    private IEnumerable<Entry[]> RowsOf(LoadedFloor floor)
    {
        var row = floor.Loads;
        var use = row?.Use is { } known
            ? Text.Of(
                $": {known.Name} (SP 20, table 8.3, item {known.Item})",
                $": {known.Name} (СП 20, табл. 8.3, поз. {known.Item})"
            )
            : Text.Verbatim("");
        List<Pressure> pressures =
        [
            new(new("The slab's own weight", "Собственный вес плиты"), floor.SlabKpa ?? 0, Sp20.StructureFactor),
            new(
                floor.SlabKpa is null
                    ? new(
                        "Permanent, with the slab, on the outline of the beams",
                        "Постоянная, с весом плиты, по контуру балок"
                    )
                    : new("Other permanent loads", "Прочие постоянные нагрузки"),
                row?.DeadKpa ?? 0,
                Sp20.FinishesFactor
            ),
            new(Text.Of($"Imposed{use}", $"Временная{use}"), row?.Imposed ?? 0, Sp20.ImposedFactor(row?.Imposed ?? 0)),
            new(
                new("Snow, where the roof is open", "Снеговая, на открытой части покрытия"),
                row?.Snow ?? 0,
                Sp20.SnowFactor
            ),
        ];
        pressures.RemoveAll(pressure => pressure.Kpa == 0);
        var total = row is null
            ? new Entry(say["The loads sheet has no usable row", "В таблице нагрузок нет пригодной строки"])
            {
                Fails = true,
            }
            : say["In all", "Итого"];
        List<Entry[]> rows =
        [
            .. pressures.Select(each =>
                new Entry[] { "", "", say[each.Name], Two(each.Kpa), Two(each.Factor), Two(each.Kpa * each.Factor) }
            ),
            [
                "",
                "",
                total,
                Two(pressures.Sum(each => each.Kpa)),
                "",
                Two(pressures.Sum(each => each.Kpa * each.Factor)),
            ],
        ];
        rows[0][0] = floor.Level;
        rows[0][1] = Force(floor.AreaM2);
        return rows;

        string Two(double value) => say[Text.Of($"{value:0.00}")];
    }

    /// <summary>Of the members that the report is on, worst first.</summary>
    private IEnumerable<Entry[]> Carried()
    {
        var indices = analysis
            .Members.Select((survey, index) => (survey.Member.Data, index))
            .ToLookup(each => each.Data, each => each.index);
        foreach (var member in report.Members)
        {
            foreach (
                var (area, load, doubt) in indices[member.Result.Survey.Member.Data]
                    .Take(1)
                    .Select(index => analysis.Carried[index])
            )
            {
                yield return
                [
                    Phrases.Link(member),
                    member.Result.Level,
                    area is null ? "" : Force(area.Value),
                    load is null ? "" : Force(load.Value),
                    doubt is null ? "" : say[doubt],
                ];
            }
        }
    }

    private List<Figure> Views()
    {
        var drawn = Enumerable
            .Range(0, analysis.Scheme.Count)
            .Where(member => analysis.Scheme[member].Count > 0)
            .ToList();
        var caption = say["Joints, hinges and supports", "Узлы, шарниры и опоры"];
        var levels = drawn
            .GroupBy(member =>
                drawn.Count <= MostInView ? null : analysis.Members[member].Member.Data.Words(Fields.Level)
            )
            .ToList();
        var shown = levels
            .OrderByDescending(level => level.Any(member => analysis.Carried[member].LoadKn is null))
            .Take(MostViews);
        var omitted =
            levels.Count > MostViews
                ? say[
                    Text.Of(
                        $" ({MostViews} of {levels.Count} levels are drawn)",
                        $" (показано уровней: {MostViews} из {levels.Count})"
                    )
                ]
                : "";
        return
        [
            .. shown.Select(level => new Figure(
                (level.Key is null ? caption : $"{caption}: {level.Key}") + omitted,
                SchemeSketch.Of(analysis, [.. level], Title, say)
            )),
        ];

        string Title(int member) =>
            analysis.Members[member] is var survey
            && survey
                .Rows.Append(survey.Member.Data)
                .Select(row => row.Words(Fields.Mark))
                .FirstOrDefault(mark => mark is not null)
                is { } known
                ? known
                : survey.Member.Data.Words(Fields.ElementId) ?? "";
    }

    private sealed record Pressure(Text Name, double Kpa, double Factor);
}
