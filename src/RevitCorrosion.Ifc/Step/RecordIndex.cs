using System.Text;

namespace RevitCorrosion.Ifc.Step;

/// <summary>Where each record starts, with its number and type: about twenty bytes a record, and all that is kept beside the file.</summary>
internal sealed class RecordIndex(int expectedCount)
{
    private readonly List<string> typeNames = [];
    private readonly Dictionary<string, int> typeByName = [];
    private readonly (byte[]? Name, int Type)[] recentTypes = new (byte[]?, int)[4096];
    private Row[] rows = new Row[expectedCount + 16];
    private int[]? denseSlots;
    private Dictionary<int, int>? sparseSlots;

    public int Count { get; private set; }

    public int Id(int slot) => rows[slot].Id;

    public int Start(int slot) => rows[slot].Start;

    public int Bracket(int slot) => rows[slot].Bracket;

    public string Type(int slot) => typeNames[rows[slot].Type];

    public void Add(int id, int start, int bracket, ReadOnlySpan<byte> type)
    {
        if (Count == rows.Length)
        {
            Array.Resize(ref rows, Count + (Count / 2));
        }

        rows[Count++] = new(id, start, bracket, TypeCode(type));
    }

    /// <summary>Prepares the look-up by number, and returns the slot of a record whose number is already taken.</summary>
    public int? Seal()
    {
        var highest = 0;
        for (var slot = 0; slot < Count; slot++)
        {
            highest = Math.Max(highest, rows[slot].Id);
        }

        (denseSlots, sparseSlots) =
            highest / 8 <= Count ? (new int[highest + 1], null) : ((int[]?)null, new Dictionary<int, int>(Count));
        for (var slot = 0; slot < Count; slot++)
        {
            if (SlotOf(rows[slot].Id) >= 0)
            {
                return slot;
            }

            denseSlots?[rows[slot].Id] = slot + 1;
            sparseSlots?.Add(rows[slot].Id, slot);
        }

        return null;
    }

    /// <summary>-1 when there is no such record.</summary>
    public int SlotOf(int id) =>
        denseSlots is not null ? ((uint)id < (uint)denseSlots.Length ? denseSlots[id] - 1 : -1)
        : sparseSlots!.TryGetValue(id, out var slot) ? slot
        : -1;

    public List<int> SlotsOf(string[] types)
    {
        var wanted = new bool[typeNames.Count];
        foreach (var type in types.Where(typeByName.ContainsKey))
        {
            wanted[typeByName[type]] = true;
        }

        List<int> slots = [];
        for (var slot = Array.IndexOf(wanted, true) < 0 ? Count : 0; slot < Count; slot++)
        {
            if (wanted[rows[slot].Type])
            {
                slots.Add(slot);
            }
        }

        return slots;
    }

    // Millions of records share a few hundred types, so a name is made into a string only when it misses the cache.
    private int TypeCode(ReadOnlySpan<byte> name)
    {
        var hash = 0;
        foreach (var letter in name)
        {
            hash = (hash * 31) + letter;
        }

        ref var recent = ref recentTypes[hash & (recentTypes.Length - 1)];
        if (recent.Name is null || !name.SequenceEqual(recent.Name))
        {
            var bytes = name.ToArray();
            var type = Encoding.ASCII.GetString(bytes).ToUpperInvariant();
            if (!typeByName.TryGetValue(type, out var code))
            {
                typeByName[type] = code = typeNames.Count;
                typeNames.Add(type);
            }

            recent = (bytes, code);
        }

        return recent.Type;
    }

    private readonly record struct Row(int Id, int Start, int Bracket, int Type);
}
