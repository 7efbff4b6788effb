namespace RevitCorrosion.Addin.Host;

/// <summary>Members that a dialog offers to select.</summary>
internal sealed record Offer(Text Heading, IReadOnlyList<string> Keys);

/// <summary>Remarks gathered during a command: headings, each with the members or rows that it concerns.</summary>
internal sealed class Notices
{
    private readonly List<Notice> all = [];

    public int Count => all.Count;

    /// <param name="heading">What several items may share.</param>
    /// <param name="item">The member or row, in words.</param>
    /// <param name="key">The member's key, by which it can be selected.</param>
    public void Add(Text heading, Text? item = null, string? key = null) => all.Add(new(heading, item, key));

    /// <summary>Forgets what was said of changes that have been rolled back.</summary>
    public void KeepFirst(int count) => all.RemoveRange(count, all.Count - count);

    public IEnumerable<Text> Headings() =>
        Groups()
            .Select(group => group.Items.Count == 0 ? group.Heading : Text.Of($"{group.Heading}: {group.Items.Count}"));

    public IEnumerable<Text> Details() =>
        Groups()
            .Where(group => group.Items.Count > 0)
            .SelectMany(group =>
                group.Items.Select(item => Text.Of($"  {item}")).Prepend(Text.Of($"{group.Heading}:"))
            );

    /// <summary>Each heading with all its items, for a report.</summary>
    public IEnumerable<Text> InFull() =>
        Groups()
            .Select(group =>
                group.Items.Count == 0 ? group.Heading : Text.Of($"{group.Heading}: {Text.Join("; ", group.Items)}")
            );

    public IEnumerable<Offer> Offers() =>
        all.Where(notice => notice.Key is not null)
            .GroupBy(notice => notice.Heading, notice => notice.Key!)
            .Select(group => new Offer(group.Key, [.. group]));

    private IEnumerable<(Text Heading, List<Text> Items)> Groups() =>
        all.GroupBy(notice => notice.Heading, notice => notice.Item)
            .Select(group => (group.Key, group.OfType<Text>().ToList()));

    private sealed record Notice(Text Heading, Text? Item, string? Key);
}
