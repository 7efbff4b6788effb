namespace RevitCorrosion.Core.Structure;

/// <summary>Numbers that are joined into sets. Each set is known by its least number.</summary>
internal sealed class DisjointSets(int count = 0)
{
    private readonly List<int> parents = [.. Enumerable.Range(0, count)];

    public int Add()
    {
        parents.Add(parents.Count);
        return parents.Count - 1;
    }

    public int Find(int item)
    {
        while (parents[item] != item)
        {
            item = parents[item] = parents[parents[item]];
        }

        return item;
    }

    public void Join(int one, int other)
    {
        var first = Find(one);
        var second = Find(other);
        parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}
