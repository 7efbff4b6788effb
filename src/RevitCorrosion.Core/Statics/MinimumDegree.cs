namespace RevitCorrosion.Core.Statics;

/// <summary>Vertices that are eliminated together, and the later vertices that they couple.</summary>
internal sealed record Front(List<int> Pivots, List<int> Coupled);

/// <summary>
/// Orders a graph's vertices so that elimination fills the matrix little: the approximate minimum degree of Amestoy,
/// Davis and Duff (1996). An eliminated vertex lives on as an element, the set of vertices that it has coupled.
/// </summary>
internal sealed class MinimumDegree
{
    private readonly int[] weight;
    private readonly List<int>[] neighbours;
    private readonly List<int>[] elements;
    private readonly List<int>?[] members;
    private readonly List<int>[] alike;
    private readonly int[] elementWeight;
    private readonly int[] outside;
    private readonly int[] seen;
    private readonly int[] elementSeen;
    private readonly int[] degree;
    private readonly SortedSet<long> waiting = [];
    private int turn;

    private MinimumDegree(int[] sizes, List<int>[] graph)
    {
        var count = sizes.Length;
        weight = [.. sizes];
        neighbours = graph;
        elements = [.. sizes.Select(_ => new List<int>())];
        alike = [.. sizes.Select((_, vertex) => new List<int> { vertex })];
        members = new List<int>?[count];
        elementWeight = new int[count];
        outside = new int[count];
        seen = new int[count];
        elementSeen = new int[count];
        degree = new int[count];
    }

    /// <param name="sizes">Each vertex's number of unknowns. One that has none is left out.</param>
    /// <param name="graph">Each vertex's neighbours, once each. It is spent.</param>
    public static List<Front> Order(int[] sizes, List<int>[] graph) => new MinimumDegree(sizes, graph).Run();

    private List<Front> Run()
    {
        for (var vertex = 0; vertex < weight.Length; vertex++)
        {
            if (weight[vertex] > 0)
            {
                degree[vertex] = WeightOf(neighbours[vertex]);
                waiting.Add(Key(vertex));
            }
        }

        List<Front> fronts = [];
        while (waiting.Count > 0)
        {
            var pivot = (int)(waiting.Min & int.MaxValue);
            waiting.Remove(Key(pivot));
            fronts.Add(Eliminate(pivot));
        }

        return fronts;
    }

    private long Key(int vertex) => ((long)degree[vertex] << 32) + vertex;

    private int WeightOf(List<int> vertices)
    {
        var sum = 0;
        foreach (var vertex in vertices)
        {
            sum += weight[vertex];
        }

        return sum;
    }

    private Front Eliminate(int pivot)
    {
        turn++;
        weight[pivot] = 0;
        var reach = Reach(pivot);
        CountOutside(reach);
        var pivots = alike[pivot];
        foreach (var vertex in reach)
        {
            waiting.Remove(Key(vertex));
            elements[vertex].RemoveAll(element => members[element] is null || outside[element] == 0);
            neighbours[vertex].RemoveAll(other => weight[other] == 0 || seen[other] == turn);
            if (elements[vertex].Count + neighbours[vertex].Count == 0)
            {
                // It couples nothing new, so it goes with the pivot at no cost.
                pivots.AddRange(alike[vertex]);
                weight[vertex] = 0;
            }
        }

        MergeAlike(reach);
        reach.RemoveAll(vertex => weight[vertex] == 0);
        members[pivot] = reach;
        elementWeight[pivot] = WeightOf(reach);
        List<int> coupled = [];
        foreach (var vertex in reach)
        {
            degree[vertex] = elementWeight[pivot] - weight[vertex] + WeightOf(neighbours[vertex]);
            foreach (var element in elements[vertex])
            {
                degree[vertex] += outside[element];
            }

            elements[vertex].Add(pivot);
            waiting.Add(Key(vertex));
            coupled.AddRange(alike[vertex]);
        }

        return new(pivots, coupled);
    }

    /// <summary>The vertices that the pivot couples. Its elements are absorbed.</summary>
    private List<int> Reach(int pivot)
    {
        List<int> reach = [];
        Take(neighbours[pivot]);
        foreach (var element in elements[pivot])
        {
            Take(members[element] ?? []);
            members[element] = null;
        }

        return reach;

        void Take(List<int> vertices)
        {
            foreach (var vertex in vertices)
            {
                if (weight[vertex] > 0 && seen[vertex] != turn)
                {
                    seen[vertex] = turn;
                    reach.Add(vertex);
                }
            }
        }
    }

    /// <summary>For each element that meets the reach, the weight that it has outside it.</summary>
    private void CountOutside(List<int> reach)
    {
        foreach (var vertex in reach)
        {
            foreach (var element in elements[vertex])
            {
                if (elementSeen[element] != turn)
                {
                    elementSeen[element] = turn;
                    outside[element] = elementWeight[element];
                }

                outside[element] -= weight[vertex];
            }
        }
    }

    /// <summary>Vertices that lie in the same elements, and have no other neighbours, are one from now on.</summary>
    private void MergeAlike(List<int> reach)
    {
        Dictionary<long, int> firstWith = [];
        foreach (var vertex in reach)
        {
            if (weight[vertex] == 0 || neighbours[vertex].Count > 0)
            {
                continue;
            }

            long hash = 0;
            foreach (var element in elements[vertex])
            {
                hash = unchecked((hash * 1_000_003) + element + 1);
            }

            if (firstWith.TryGetValue(hash, out var first) && elements[first].SequenceEqual(elements[vertex]))
            {
                alike[first].AddRange(alike[vertex]);
                weight[first] += weight[vertex];
                weight[vertex] = 0;
            }
            else
            {
                firstWith[hash] = vertex;
            }
        }
    }
}
