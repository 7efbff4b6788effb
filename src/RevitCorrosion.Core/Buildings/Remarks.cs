using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>What the analysis says of the building as a whole.</summary>
internal static class Remarks
{
    private const int MostNamed = 20;

    public static IEnumerable<Problem> Problems(Scheme scheme, Doubts doubts, IReadOnlyList<LoadedFloor> floors)
    {
        if (scheme.Fallen.Count > 0)
        {
            var names = Listed([.. scheme.Skeleton.Lines.Where(scheme.Fallen.Contains).Select(line => line.Title)]);
            yield return Warning(
                "no-load-path",
                Text.Of(
                    $"These members have no load path or form a mechanism, and are left out of the analysis: {names}.",
                    $"Эти элементы ни на что не опираются или геометрически изменяемы и исключены из расчёта: {names}."
                )
            );
        }

        if (doubts.UnplacedParts.Count > 0)
        {
            var names = Listed([.. doubts.UnplacedParts]);
            yield return Warning(
                "unplaced-load",
                Text.Of(
                    $"No support was found for some or all of the load of: {names}.",
                    $"Не найдена опора для всей или части нагрузки от: {names}."
                )
            );
        }

        if (Levels(floors, floor => floor.Loads is null) is { } unloaded)
        {
            yield return Warning(
                "level-without-loads",
                Text.Of(
                    $"The loads sheet has no usable row for the floors of: {unloaded}. What carries them cannot pass.",
                    $"В таблице нагрузок нет пригодной строки для перекрытий уровней: {unloaded}. Несущие их элементы пройти не могут."
                )
            );
        }

        if (Levels(floors, floor => floor.SlabKpa is null && floor.Loads is not null) is { } outlined)
        {
            yield return Warning("no-slab", Outlined(outlined));
        }
    }

    public static IEnumerable<Text> Assumptions(IReadOnlyList<LoadedFloor> floors, Weather weather)
    {
        yield return new(
            "Unless ends says otherwise, steel beams and web members are pinned, chords and columns continuous, cast concrete rigid and feet fixed. Members meet on their axes.",
            "Если в поле ends не указано иное, стальные балки и решётка приняты шарнирными, пояса и колонны — неразрезными, монолитный бетон и базы колонн — жёсткими. Элементы сходятся по осям."
        );
        yield return new(
            "A floor's load goes to the nearest beam, wall or column; a panel twice as long as it is wide spans the short way. Level floors are rigid in plan, and a slab holds the top flange under it.",
            "Нагрузка с перекрытия передаётся на ближайшую балку, стену или колонну; ячейка с отношением сторон от 2 работает в коротком направлении. Горизонтальные перекрытия жёстки в своей плоскости; плита раскрепляет верхний пояс балки."
        );
        if (Levels(floors, floor => floor.SlabKpa is null) is { } outlined)
        {
            yield return Outlined(outlined);
        }

        yield return weather.Assumption;
        if (!floors.Any(floor => floor.Loads?.Snow > 0))
        {
            yield return new("No level is given any snow.", "Снеговая нагрузка не задана ни для одного уровня.");
        }

        yield return new(
            "The analysis is of the first order, with corroded steel and with concrete cracked and crept under the lasting loads. The combination factors 1, 0.9 and 0.7 are from memory.",
            "Расчёт выполнен по недеформированной схеме, с учётом коррозии стали, трещин и ползучести бетона при длительных нагрузках. Коэффициенты сочетаний 1; 0,9 и 0,7 приведены по памяти."
        );
        yield return new(
            "Cranes, snow drifts, uneven snow, wind suction, stairs, plant and seismic action are not generated.",
            "Краны, снеговые мешки, неравномерный снег, ветровой отсос, лестницы, оборудование и сейсмические воздействия не учитываются."
        );
    }

    public static Text NoPlace() =>
        new("The model does not say where it stands.", "Положение элемента в модели не определено.");

    public static Text OutOfBalance() =>
        new(
            "The building's reactions do not balance its loads, so some part of the model is next to a mechanism.",
            "Реакции здания не уравновешивают нагрузки: часть модели близка к геометрически изменяемой."
        );

    private static Problem Warning(string code, Text message) => new(Severity.Warning, code, message);

    private static string? Levels(IReadOnlyList<LoadedFloor> floors, Func<LoadedFloor, bool> pick) =>
        floors.Any(pick) ? Listed([.. floors.Where(pick).Select(floor => floor.Level ?? "?").Distinct()]) : null;

    private static string Listed(List<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? $", … ({names.Count})" : "");

    private static Text Outlined(string levels) =>
        Text.Of(
            $"These levels have no modelled slab, so each takes the outline of its beams, and dead_kpa must hold the slab's weight: {levels}.",
            $"На этих уровнях плиты не смоделированы, поэтому принят контур балок, а вес плиты должен входить в dead_kpa: {levels}."
        );
}
