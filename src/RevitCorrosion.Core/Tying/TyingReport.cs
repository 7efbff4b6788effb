using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <summary>How a member found its elements.</summary>
internal enum Way
{
    List,
    Geometry,
    Name,
}

/// <summary>What can be wrong with a member's tie.</summary>
internal enum Doubt
{
    BadList,
    Partial,
    Name,
    SeveralFits,
    SeveralStoreys,
}

/// <summary>Counts what <see cref="ForceMatcher"/> did, and says each thing once.</summary>
/// <param name="described">The members' fields.</param>
/// <param name="loaded">The elements that have forces.</param>
internal sealed class TyingReport(List<SurveyRow> described, List<ExportedElement> loaded)
{
    private const int MostNamed = 10;

    private readonly SortedDictionary<Doubt, List<int>> doubts = [];
    private readonly HashSet<ExportedElement> used = [];
    private readonly List<Way> ways = [];
    private readonly List<int> turned = [];
    private readonly List<Text> summary = [];
    private readonly List<Problem> problems = [];
    private int unoriented;

    public void Add(Doubt doubt, int member)
    {
        if (!doubts.TryGetValue(doubt, out var members))
        {
            doubts[doubt] = members = [];
        }

        members.Add(member);
    }

    public void Note(GeometricTie geometry)
    {
        if (geometry.IsFound)
        {
            summary.Add(Laid(geometry.Fits[0]));
        }
        else if (geometry.WasTried && geometry.Fits.Count == 0)
        {
            problems.Add(new(Severity.Warning, "models-differ", ModelsDiffer()));
        }
    }

    public void Tied(int member, List<Piece> pieces, Way way)
    {
        ways.Add(way);
        used.UnionWith(pieces.Select(piece => piece.Element));
        unoriented += way == Way.Geometry || pieces.TrueForAll(piece => piece.Element.Rows.Count == 0) ? 0 : 1;
        if (pieces.Exists(piece => piece.IsTurned))
        {
            turned.Add(member);
        }
    }

    public TiedForces Finish(List<SurveyRow>[] rows, IReadOnlyList<MemberSurvey> members, int numbersLikeMarks)
    {
        summary.Add(Counts(rows.Length));
        if (turned.Count > 0)
        {
            summary.Add(Turned(Named(turned)));
        }

        if (unoriented > 0)
        {
            summary.Add(Unoriented());
        }

        problems.AddRange(doubts.Select(each => Describe(each.Key, Named([.. each.Value.Distinct()]))));
        problems.AddRange(used.SelectMany(element => element.PlainRows).SelectMany(row => row.Faults));
        var outside = loaded.FindAll(element => !used.Contains(element));
        if (used.Count == 0 && doubts.Count == 0)
        {
            problems.Add(new(Severity.Error, "forces-not-tied", NothingTied(outside.Count)));
        }
        else if (outside.Count > 0)
        {
            var count = outside.Sum(element => element.Rows.Count + element.PlainRows.Count);
            problems.Add(new(Severity.Warning, "other-elements", Outside(outside.Count, count)));
        }

        if (numbersLikeMarks > 0)
        {
            problems.Add(new(Severity.Warning, "numbers-like-marks", NumbersLikeMarks(numbersLikeMarks)));
        }

        List<int> without =
        [
            .. Enumerable
                .Range(0, rows.Length)
                .Where(i => rows[i].Count == 0 && !members[i].Rows.Any(row => row.HasForces)),
        ];
        if (without.Count > 0)
        {
            problems.Add(new(Severity.Warning, "members-without-forces", Without(Named(without))));
        }

        return new(rows, summary, ProblemGroups.Collapse(problems)) { NumbersLikeMarks = numbersLikeMarks };
    }

    /// <summary>"12 (C1, C2, …)".</summary>
    private Text Named(List<int> members)
    {
        var names = members
            .Take(MostNamed)
            .Select(member => described[member])
            .Select(row => row.Words(Fields.Mark) ?? row.Words(Fields.ElementId) ?? Identity.Describe(row));
        return Text.Of($"{members.Count} ({string.Join(", ", names)}{(members.Count > MostNamed ? ", …" : "")})");
    }

    private Text Counts(int members)
    {
        var listed = ways.Count(way => way == Way.List);
        var placed = ways.Count(way => way == Way.Geometry);
        var named = ways.Count(way => way == Way.Name);
        return Text.Of(
            $"Members that get forces: {ways.Count} of {members}; by the elements field {listed}, by geometry {placed}, by name {named}.",
            $"Элементов, получивших усилия: {ways.Count} из {members}; по полю elements — {listed}, по геометрии — {placed}, по имени — {named}."
        );
    }

    private static Problem Describe(Doubt doubt, Text members) =>
        doubt switch
        {
            Doubt.BadList => new(Severity.Error, "bad-value", BadList(members), Column: Fields.Elements.Key),
            Doubt.Partial => new(Severity.Error, "partial-forces", Partial(members)),
            Doubt.Name => new(Severity.Error, "ambiguous-element", DoubtfulName(members)),
            Doubt.SeveralFits => new(Severity.Error, "several-fits", SeveralFits(members)),
            _ => new(Severity.Warning, "several-storeys", SeveralStoreys(members)),
        };

    private static Text Laid(Fit fit)
    {
        var degrees = (Math.Round(fit.Turn * 180 / Math.PI, 1) + 360) % 360;
        var (x, y, z) = (Metres(fit.Shift.X), Metres(fit.Shift.Y), Metres(fit.Shift.Z));
        return Text.Of(
            $"The analysis model lies in the building turned by {degrees:0.#}° and shifted by {x:0.##}; {y:0.##}; {z:0.##} m.",
            $"Расчётная схема совмещена со зданием поворотом на {degrees:0.#}° и сдвигом на {x:0.##}; {y:0.##}; {z:0.##} м."
        );
    }

    private static double Metres(double millimetres) => Math.Round(millimetres / 1000, 2) + 0.0;

    private static Text Turned(Text members) =>
        Text.Of(
            $"Members whose section stands across the element's local axes, so that the moments change places: {members}.",
            $"Элементов, сечение которых повёрнуто относительно местных осей КЭ, так что моменты меняются местами: {members}."
        );

    private static Text Unoriented() =>
        new(
            "Without nodes and a model, each section is taken to stand in the analysis model as it does in the building.",
            "Без узлов и модели принято, что сечения в расчётной схеме ориентированы так же, как в здании."
        );

    private static Text ModelsDiffer() =>
        new(
            "No turn and shift lay the analysis model's bars along the members. Check that it is this building, and the units of its coordinates.",
            "Никакой поворот и сдвиг не совмещает стержни расчётной схемы с элементами. Проверьте, то ли это здание, и единицы координат."
        );

    private static Text NothingTied(int elements) =>
        Text.Of(
            $"No member got forces. List each member's elements in the field elements, or give the tables of nodes and elements too. Elements in the table: {elements}.",
            $"Ни один элемент не получил усилий. Перечислите номера КЭ в поле elements или добавьте таблицы узлов и элементов. КЭ в таблице: {elements}."
        );

    private static Text Outside(int elements, int rows) =>
        Text.Of(
            $"Elements that belong to no member of the survey were passed over: {elements}, in {rows} rows.",
            $"Пропущено КЭ, не относящихся к элементам обследования: {elements}; строк: {rows}."
        );

    private static Text NumbersLikeMarks(int members) =>
        Text.Of(
            $"An element's number is not taken for a mark, since they can agree by chance. If they are the same, say so (--elements-are-marks). Members concerned: {members}.",
            $"Номер КЭ не принимается за марку: они могут совпасть случайно. Если это одно и то же, укажите это (--elements-are-marks). Таких элементов: {members}."
        );

    private static Text Without(Text members) =>
        Text.Of($"Members left without forces: {members}.", $"Элементов, оставшихся без усилий: {members}.");

    private static Text BadList(Text members) =>
        Text.Of(
            $"The list of elements cannot be read; Excel may have made a number or a date of it. Type it as text, with spaces: 22 23. Members held back: {members}.",
            $"Список КЭ не прочитан; возможно, Excel превратил его в число или дату. Введите его как текст, через пробел: 22 23. Элементов без категорий I и II: {members}."
        );

    private static Text Partial(Text members) =>
        Text.Of(
            $"The forces cover only a part of the member. Export all its elements, and list them all in the field elements. Members held back: {members}.",
            $"Усилия даны лишь для части элемента. Выгрузите все его КЭ и перечислите их в поле elements. Элементов без категорий I и II: {members}."
        );

    private static Text DoubtfulName(Text members) =>
        Text.Of(
            $"An element's name fits several members, or its storey is spelt unlike their level. Name the levels as the export does, or fill in the field elements. Members held back: {members}.",
            $"Имя КЭ подходит нескольким элементам, или его этаж назван иначе, чем их уровень. Назовите уровни как в выгрузке или заполните поле elements. Элементов без категорий I и II: {members}."
        );

    private static Text SeveralFits(Text members) =>
        Text.Of(
            $"The analysis model fits the building equally well in several positions. Fill in the field elements for two members that stand apart; the rest will follow. Members held back: {members}.",
            $"Расчётная схема одинаково хорошо совмещается со зданием в нескольких положениях. Заполните поле elements у двух удалённых друг от друга элементов, остальные найдутся сами. Элементов без категорий I и II: {members}."
        );

    private static Text SeveralStoreys(Text members) =>
        Text.Of(
            $"A member without a level takes its label's forces from every storey. Give its level if it stands on one. Members concerned: {members}.",
            $"Элемент без уровня получает усилия своей марки со всех этажей. Укажите уровень, если он стоит на одном. Таких элементов: {members}."
        );
}
