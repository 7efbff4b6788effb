using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Frames;

/// <summary>Checks that a frame makes sense, and turns its members into spans.</summary>
internal static class FrameInput
{
    private const double ShortestMetres = 0.01;
    private const double LongestMetres = 200;
    private const double Absurd = 1e7;

    public static InputException Error(string code, Text message) => new(new(Severity.Error, code, message));

    /// <summary>The member's mark with its nodes, since marks repeat.</summary>
    public static string Name(FrameMember member) =>
        Cell(member, Fields.Mark) is string mark ? $"{mark} ({member.From}–{member.To})" : $"{member.From}–{member.To}";

    public static object? Cell(FrameMember member, Field field) =>
        member
            .Survey.Rows.OrderByDescending(row => row.Date(Fields.SurveyDate) ?? DateTime.MaxValue)
            .Append(member.Survey.Member.Data)
            .Select(row => row.Value(field))
            .FirstOrDefault(value => value is not null);

    public static Span[] Spans(Frame frame)
    {
        Require(
            frame.Members.Count is > 0 and <= Frame.MostMembers,
            Text.Of(
                $"A frame needs from 1 to {Frame.MostMembers} members.",
                $"В раме должно быть от 1 до {Frame.MostMembers} элементов."
            )
        );
        Require(
            frame.Segments is > 0 and <= Frame.MostSegments,
            Text.Of(
                $"The number of segments must be from 1 to {Frame.MostSegments}.",
                $"Число участков должно быть от 1 до {Frame.MostSegments}."
            )
        );
        Require(
            frame.Years is >= 0 and <= 500,
            new("The age must be from 0 to 500 years.", "Срок эксплуатации должен быть от 0 до 500 лет.")
        );
        var index = new Dictionary<string, int>();
        var joined = new HashSet<string>(frame.Members.SelectMany(member => new[] { member.From, member.To }));
        foreach (var node in frame.Nodes)
        {
            double[] loads = [node.ForceXKn, node.ForceYKn, node.MomentKnm];
            Require(
                !index.ContainsKey(node.Name),
                Text.Of($"Node {node.Name} is given twice.", $"Узел {node.Name} задан дважды.")
            );
            Require(
                loads.Concat([node.X, node.Y]).All(value => Math.Abs(value) <= Absurd),
                Text.Of(
                    $"Node {node.Name} has a position or a load beyond all reason.",
                    $"У узла {node.Name} недопустимые координаты или нагрузка."
                )
            );
            Require(
                joined.Contains(node.Name) || loads.All(load => load == 0),
                Text.Of(
                    $"Node {node.Name} is loaded, but no member reaches it.",
                    $"Узел {node.Name} нагружен, но к нему не примыкает ни один элемент."
                )
            );
            index[node.Name] = index.Count;
        }

        return [.. frame.Members.Select(member => SpanOf(member, frame.Nodes, index))];
    }

    private static Span SpanOf(FrameMember member, IReadOnlyList<FrameNode> nodes, Dictionary<string, int> index)
    {
        var name = Name(member);
        if (member.Survey.Rows.SelectMany(row => row.Faults).FirstOrDefault() is { } fault)
        {
            throw new InputException(
                fault with
                {
                    Message = Text.Of($"Member {name}: {fault.Message}", $"Элемент {name}: {fault.Message}"),
                }
            );
        }

        var span = new Span(
            member,
            Find(member.From),
            Find(member.To),
            nodes,
            (double?)Cell(member, Fields.LineLoad) ?? 0
        );
        Require(
            span.Length / 1000 is >= ShortestMetres and <= LongestMetres,
            Text.Of(
                $"Member {name} is {span.Length / 1000} m long; it must be from {ShortestMetres} to {LongestMetres} m. Nodes are in metres.",
                $"Длина элемента {name} равна {span.Length / 1000} м, а должна быть от {ShortestMetres} до {LongestMetres} м. Координаты узлов задаются в метрах."
            )
        );
        Require(
            Math.Abs(member.HorizontalLoadKnM) <= Fields.LineLoad.Max,
            Text.Of(
                $"Member {name} has a horizontal load beyond all reason.",
                $"У элемента {name} недопустимая горизонтальная нагрузка."
            )
        );
        return span;

        int Find(string node) =>
            index.TryGetValue(node, out var at)
                ? at
                : throw Error(
                    "bad-frame",
                    Text.Of(
                        $"Member {name} names node {node}, which is not given.",
                        $"Элемент {name} ссылается на узел {node}, который не задан."
                    )
                );
    }

    private static void Require(bool holds, Text otherwise)
    {
        if (!holds)
        {
            throw Error("bad-frame", otherwise);
        }
    }
}
