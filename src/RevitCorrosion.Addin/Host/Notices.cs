namespace RevitCorrosion.Addin.Host;

/// <summary>Remarks gathered during a command: headings, each with the members or rows that it concerns.</summary>
internal sealed class Notices
{
    private readonly List<(Text Heading, Text? Item)> all = [];

    public void Add(Text heading, Text? item = null) => all.Add((heading, item));

    public IEnumerable<Text> Headings() =>
        Groups()
            .Select(group => group.Items.Count == 0 ? group.Heading : Text.Of($"{group.Heading}: {group.Items.Count}"));

    public IEnumerable<Text> Details() =>
        Groups()
            .Where(group => group.Items.Count > 0)
            .SelectMany(group =>
                group.Items.Select(item => Text.Of($"  {item}")).Prepend(Text.Of($"{group.Heading}:"))
            );

    private IEnumerable<(Text Heading, List<Text> Items)> Groups() =>
        all.GroupBy(notice => notice.Heading, notice => notice.Item)
            .Select(group => (group.Key, group.OfType<Text>().ToList()));
}
