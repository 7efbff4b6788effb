using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>A member with its forces and lengths, and what it carries.</summary>
internal sealed record Estimated(MemberSurvey Survey, CarriedLoad Carried, Problem? Disagreement = null);

/// <summary>A level that is loaded, and the area from which its imposed load is reduced, if it is.</summary>
internal sealed record FloorHeight(double Height, double? ReducibleFrom);

/// <summary>Turns the solved building into each member's rows of forces, lengths, assumptions and open alternatives.</summary>
internal sealed class Estimator(Scheme scheme, Spans spans, MemberLengths lengths, Weather weather, Doubts doubts)
{
    /// <summary>Given forces this many times the model's, or as many times smaller, are reported.</summary>
    private const double Disagreeing = 1.5;

    private static readonly Question Ends = new(
        Fields.Ends,
        new(
            "Are the joints pinned or rigid? Steel beams are taken as pinned, cast concrete as rigid and columns' feet as fixed.",
            "Узлы шарнирные или жёсткие? Стальные балки приняты шарнирно опёртыми, монолитные — защемлёнными, базы колонн — жёсткими."
        )
    );

    public required Solution Usual { get; init; }

    /// <summary>With the assumed joints of one kind the other way.</summary>
    public required Dictionary<EndKind, Solution> Reversed { get; init; }

    /// <summary>By <see cref="Gravity"/>, for the cases that are not combined.</summary>
    public required Func<Gravity, SolvedCase?> Apart { get; init; }

    public required IReadOnlyList<FloorHeight> Floors { get; init; }

    public static Estimated Without(MemberSurvey survey, Text reason) =>
        new(
            survey with
            {
                Member = survey.Member with { Estimate = new() { Doubt = HeldBack(reason) } },
            },
            new(null, null, reason)
        );

    /// <param name="line">The member itself, or the one in whose place it lies.</param>
    public Estimated Of(Line line, Line own)
    {
        if (scheme.Fallen.Contains(line) || line.Stops.Count < 2)
        {
            return Without(own.Survey, doubts.Of(line) ?? InJoint());
        }

        var braces = scheme.Braces!;
        var area = (Apart(Gravity.Area)?.PassedOn(line) ?? 0) / 1e6;
        var weight =
            line.Stops.Select(
                    (_, stop) => Math.Max(0, Usual.UnderGravity.Sum(solved => solved.Pressing(new(line, stop))))
                )
                .Sum() / 1e3;
        var reduction = Reduction(line, area);
        var envelope = new Envelope(line, Usual.Cases, reduction, braces);
        var isPlaced = own == line && MemberLengths.HasPlace(own);
        var loads = envelope.Worst(weather.Usual.Wind, isPlaced);
        var swaying = weather.Usual.Sways ? Usual.Swaying : null;
        var doubt = doubts.Of(line)
            ?? OfBrace(line)
            ?? (MemberLengths.IsLoose(line, swaying) ? Loose() : null)
            ?? (Math.Abs(own.Top.Dot(line.Top)) < 0.9 ? Twin(line) : null);
        var cases = Usual.Cases;
        var wind = weather.Usual.Wind;
        var estimate = new Estimate
        {
            Doubt = doubt is null ? null : HeldBack(doubt),
            Assumptions = [.. Assumptions(line, area, weight, reduction)],
            Alternatives = [.. Alternatives(line, envelope, loads, reduction)],
            Sag = Apart(Gravity.Lasting) is { } lasting
                ? spans
                    .Of(line)
                    .Select(span => spans.Sag(span, lasting))
                    .OrderByDescending(sag => sag.Utilisation)
                    .Cast<SpanSag?>()
                    .FirstOrDefault()
                : null,
            Diagram = () => Diagram(new(line, cases, reduction, braces), wind),
        };
        var disagreement = Disagreement(own, loads);
        var member = own.Survey.Member;
        var facts = lengths.Of(line, swaying).Only(field => !own.Survey.Rows.Any(row => row.Has(field)));
        Text?[] notes = [.. member.Notes, own == line ? null : Twin(line), disagreement];
        member = member with { Data = facts.Over(member.Data), Estimate = estimate, Notes = [.. notes.OfType<Text>()] };
        return new(
            new(member, [.. own.Survey.Rows, .. loads.Select(RowOf)]),
            new(area, weight, doubt),
            disagreement is null
                ? null
                : new(Severity.Warning, "forces-disagree", Text.Of($"{own.Title}: {disagreement}"))
        );
    }

    private static SurveyRow RowOf(Forces load)
    {
        List<Cell> cells =
        [
            new(Fields.N, load.N / 1e3),
            new(Fields.Mx, Math.Round(load.Mx / 1e6, 4)),
            new(Fields.My, Math.Round(load.My / 1e6, 4)),
            new(Fields.Q, load.Q / 1e3),
            new(Fields.Combination, load.Name!),
            new(Fields.AxialSign, "compression-positive"),
            new(Fields.ForcesSource, "building"),
        ];
        cells.AddRange(load.Qy == 0 ? [] : [new(Fields.Qy, load.Qy / 1e3)]);
        cells.AddRange(load.T == 0 ? [] : [new(Fields.Torsion, load.T / 1e6)]);
        cells.AddRange(load.Station is { } station ? [new(Fields.Station, station / 1e3)] : []);
        return new(cells);
    }

    private static Plot Diagram(Envelope envelope, double wind)
    {
        var strong = envelope.Moments(aboutX: true, wind).ToList();
        var weak = envelope.Moments(aboutX: false, wind).ToList();
        var hasWeak = Peak(weak) > 0.05 * Peak(strong) + 1e4;
        return new(
            "building.moments",
            new("Envelope of the bending moments", "Огибающая эпюра моментов"),
            new("x, m", "x, м"),
            new("M, kN·m", "M, кН·м"),
            [Both("Mx", SeriesStyle.Damaged, strong), .. hasWeak ? new[] { Both("My", SeriesStyle.Sound, weak) } : []]
        );

        static double Peak(List<MomentBounds> bounds) => bounds.Max(each => Math.Max(each.Greatest, -each.Least));

        static Series Both(string name, SeriesStyle style, List<MomentBounds> bounds) =>
            new(
                Text.Verbatim(name),
                style,
                [
                    .. bounds.Select(each => Point(each.At, each.Greatest)),
                    .. bounds.Select(each => Point(each.At, each.Least)).Reverse(),
                ]
            );

        static Point2 Point(double at, double moment) => new(at / 1e3, moment / 1e6);
    }

    /// <summary>Compares what governs a member of its kind: a beam's moment, and the axial force of any other.</summary>
    private static Text? Disagreement(Line line, List<Forces> loads)
    {
        var given = line
            .Survey.Rows.Where(row => row.HasForces)
            .Select(ForceReader.Read)
            .Where(load => load.CanConfirm)
            .ToList();
        var byMoment = line.IsBeam && line.Role != Role.Chord;
        var theirs = given.Select(Size).DefaultIfEmpty().Max();
        var ours = loads.Select(Size).DefaultIfEmpty().Max();
        var isLarge =
            theirs > 0 && Math.Abs(theirs - ours) > 5 && Math.Max(theirs, ours) > Disagreeing * Math.Min(theirs, ours);
        return isLarge
            ? Disagrees(
                byMoment ? "Mx" : "N",
                theirs,
                ours,
                (byMoment ? Unit.KilonewtonMetre : Unit.Kilonewton).Symbol()
            )
            : null;

        double Size(Forces load) => Math.Abs(byMoment ? load.Mx / 1e6 : load.N / 1e3);
    }

    /// <summary>A brace is there for forces that the analysis may not have put on it.</summary>
    private Text? OfBrace(Line line)
    {
        if (scheme.Braces!.Upright.Contains(line))
        {
            return weather.Known.Sways ? null : Windless();
        }

        return line.Role == Role.Brace ? InPlan() : null;
    }

    private IEnumerable<Alternative> Alternatives(Line line, Envelope envelope, List<Forces> usual, double reduction)
    {
        foreach (var situation in weather.Others)
        {
            yield return In(situation, Usual, envelope);
        }

        foreach (var each in Reversed)
        {
            // A steel beam that holds as a simple span also holds with rigid ends, which yield first and make it one.
            var isSimple =
                line.IsBeam
                && scheme.Hinges.IsPinned(new(line, 0))
                && scheme.Hinges.IsPinned(new(line, line.Stops.Count - 1))
                && line.Section.Family == MaterialFamily.Steel;
            if (isSimple)
            {
                continue;
            }

            // Joints that would leave the frame a mechanism are not the ones that it has.
            var other = new Envelope(line, each.Value.Cases, reduction, scheme.Braces!);
            var canSway = weather.Known.Sways && !each.Value.HasLooseColumn;
            if (each.Key == EndKind.OfBeam && !(canSway && weather.Usual.Sways))
            {
                yield return In(new([Ends], false, 0), each.Value, other);
            }

            if (canSway)
            {
                yield return In(weather.Known with { When = [.. weather.Known.When, Ends] }, each.Value, other);
            }
        }

        if (lengths.Unbraced(line) is { } unbraced)
        {
            yield return unbraced;
        }

        Alternative In(Situation situation, Solution solution, Envelope bounds)
        {
            var swaying = situation.Sways ? solution.Swaying : null;
            var loads = bounds
                .Worst(situation.Wind, isPlaced: false)
                .FindAll(load => !usual.Exists(known => envelope.Covers(known, load)));
            return new(situation.When, loads, line.IsColumn ? lengths.Of(line, swaying) : SurveyRow.Empty)
            {
                Doubt = MemberLengths.IsLoose(line, swaying) ? Loose() : null,
            };
        }
    }

    /// <summary>The factor on the member's whole imposed load, of which only a part may be reducible.</summary>
    private double Reduction(Line line, double area)
    {
        if (Apart(Gravity.Reducible)?.PassedOn(line) is not (> 0 and var reducible))
        {
            return 1;
        }

        var imposed = Usual
            .Cases.Skip((int)Gravity.Imposed)
            .Take(Spans.Patterns)
            .Sum(solved => solved?.PassedOn(line) ?? 0);
        var over = Floors.Where(floor => line.IsColumn && floor.Height > line.At(line.Foot).Z + 1000).ToList();
        var parts = Math.Max(1, line.IsColumn ? over.Count : spans.Of(line).Count());
        var from = Floors.Max(floor => floor.ReducibleFrom) ?? 0;
        var factor = Sp20.Reduction(
            from,
            area / parts,
            Math.Max(1, over.Count(floor => floor.ReducibleFrom is not null))
        );
        return 1 - (Math.Min(1, reducible / imposed) * (1 - factor));
    }

    private IEnumerable<Text> Assumptions(Line line, double area, double weight, double reduction)
    {
        yield return Text.Of(
            $"Its forces are estimated from the model. Its tributary area is {area:0.#} m², and it passes on a design load of {weight:0.#} kN.",
            $"Усилия определены по модели. Грузовая площадь {area:0.#} м², передаваемая расчётная нагрузка {weight:0.#} кН."
        );
        yield return Text.Of(
            $"Its start is taken as {End(0)}, and its end as {End(line.Stops.Count - 1)} (ends).",
            $"Сопряжение в начале элемента: {End(0)}; в конце: {End(line.Stops.Count - 1)} (ends)."
        );
        if (scheme.Braces!.Slack.Contains(line))
        {
            yield return new(
                "It is too slender for a strut, so it is taken to bow and to leave the gravity loads to the frame.",
                "Элемент слишком гибок для работы на сжатие, поэтому принято, что он выключается и вертикальную нагрузку несёт каркас."
            );
        }

        if (reduction < 1)
        {
            yield return Text.Of(
                $"Its imposed load is reduced by {reduction:0.00} for the area (SP 20, 6.7 and 6.8; the formulas are from memory).",
                $"Временная нагрузка снижена по площади с коэффициентом {reduction:0.00} (СП 20, пп. 6.7 и 6.8; формулы приведены по памяти)."
            );
        }

        Text End(int stop)
        {
            var joint = line.Stops[stop].Joint;
            if (scheme.Skeleton.Joints[joint].Count == 1 && !scheme.Skeleton.Feet.Contains(joint))
            {
                var isHeld =
                    scheme.Skeleton.Seats.Contains(joint) || scheme.Nodes[joint].Floor is not null && line.IsColumn;
                return isHeld
                    ? new("bearing on a wall or under a slab", "опирание на стену или под плиту")
                    : new("free", "свободный конец");
            }

            return scheme.Hinges.IsPinned(new(line, stop)) ? new("pinned", "шарнир") : new("rigid", "жёсткое");
        }
    }

    private static Text HeldBack(Text reason) =>
        Text.Of(
            $"{reason} It cannot pass on forces estimated from the model: mend the model or the loads, or give its forces.",
            $"{reason} По усилиям из модели элемент пройти не может: исправьте модель или нагрузки либо задайте усилия."
        );

    private static Text InJoint() =>
        new(
            "It is a part of a joint, or lies inside another member, and connections are not analysed.",
            "Это деталь узла или часть внутри другого элемента, а узлы не рассчитываются."
        );

    private static Text Windless() =>
        new(
            "It is a brace, and with sway = none no wind is applied. To find its force, give wind_district and leave sway empty.",
            "Это связь, а при sway = none ветер не прикладывается. Чтобы найти усилие в ней, задайте wind_district и оставьте поле sway пустым."
        );

    private static Text InPlan() =>
        new(
            "It braces a floor or a roof, and the analysis takes the wind past such bracing.",
            "Это связь перекрытия или покрытия, а в расчёте ветровая нагрузка передаётся помимо таких связей."
        );

    private static Text Loose() =>
        new(
            "Nothing in the model holds it sideways. If walls or bracing do, enter sway = none.",
            "В модели ничто не удерживает элемент от горизонтального смещения. Если это делают стены или связи, задайте sway = none."
        );

    private static Text Twin(Line line) =>
        Text.Of(
            $"It lies in the same place as {line.Title}, or is an offcut of it. The two are one member in the analysis, and each gets all its forces.",
            $"Элемент совпадает по положению с {line.Title} или является его обрезком. В расчёте это один стержень, и каждый из них получает все его усилия."
        );

    private static Text Disagrees(string force, double given, double estimated, Text unit) =>
        Text.Of(
            $"The given {force} of {given:0.#} {unit} disagrees with the {estimated:0.#} {unit} estimated from the model. The given forces are used; check both.",
            $"Заданное усилие {force} = {given:0.#} {unit} расходится с полученным по модели: {estimated:0.#} {unit}. Приняты заданные усилия; проверьте оба значения."
        );
}
