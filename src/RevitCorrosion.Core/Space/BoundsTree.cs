namespace RevitCorrosion.Core.Space;

/// <summary>Finds the boxes that meet a box without trying them all: a hierarchy split at the median of the longest side.</summary>
public sealed class BoundsTree
{
    private const int LeafSize = 8;

    private readonly Bounds[] boxes;
    private readonly int[] order;
    private readonly Bounds[] nodes;

    public BoundsTree(Bounds[] boxes)
    {
        (this.boxes, order, nodes) = (
            boxes,
            [.. Enumerable.Range(0, boxes.Length)],
            new Bounds[(4 * boxes.Length / LeafSize) + 4]
        );
        Split(1, 0, boxes.Length, new double[boxes.Length]);
    }

    /// <summary>The boxes' indices, ascending.</summary>
    public List<int> Meeting(in Bounds box)
    {
        List<int> found = [];
        Search(1, 0, order.Length, box, found);
        found.Sort();
        return found;
    }

    private void Split(int node, int from, int count, double[] keys)
    {
        var (all, centres) = (Bounds.Empty, Bounds.Empty);
        for (var i = from; i < from + count; i++)
        {
            var centre = boxes[order[i]].Centre;
            (all, centres) = (all.With(boxes[order[i]]), centres.With(new(centre, centre)));
        }

        nodes[node] = all;
        if (count > LeafSize)
        {
            var size = centres.Size;
            var side =
                size.X >= Math.Max(size.Y, size.Z) ? Vector.UnitX
                : size.Y >= size.Z ? Vector.UnitY
                : Vector.UnitZ;
            for (var i = from; i < from + count; i++)
            {
                keys[i] = boxes[order[i]].Centre.Dot(side);
            }

            Array.Sort(keys, order, from, count);
            Split(2 * node, from, count / 2, keys);
            Split((2 * node) + 1, from + (count / 2), count - (count / 2), keys);
        }
    }

    private void Search(int node, int from, int count, in Bounds box, List<int> found)
    {
        if (!nodes[node].Meets(box))
        {
            return;
        }

        if (count > LeafSize)
        {
            Search(2 * node, from, count / 2, box, found);
            Search((2 * node) + 1, from + (count / 2), count - (count / 2), box, found);
            return;
        }

        for (var i = from; i < from + count; i++)
        {
            if (boxes[order[i]].Meets(box))
            {
                found.Add(order[i]);
            }
        }
    }
}
