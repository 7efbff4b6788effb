using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Output;

/// <summary>Counts the products of any class that use each shape, and the shapes and maps that use each representation.</summary>
internal sealed class ShapeUsers
{
    private const int GlobalIdLength = 22;

    private readonly Dictionary<int, int> counts = [];

    public ShapeUsers(StepFile file)
    {
        var isRooted = new Dictionary<string, bool>();
        for (var slot = 0; slot < file.Index.Count; slot++)
        {
            var record = new Entity(file, slot);
            if (!isRooted.TryGetValue(record.Type, out var mayBeProduct))
            {
                isRooted[record.Type] = mayBeProduct = MayBeProduct(record);
            }

            if (mayBeProduct || record.Type is "IFCPRODUCTDEFINITIONSHAPE" or "IFCREPRESENTATIONMAP")
            {
                Count(record);
            }
        }
    }

    /// <summary>Takes one user away, and tells whether it was the last.</summary>
    public bool Release(Entity used) => counts.ContainsKey(used.Id) && --counts[used.Id] == 0;

    private static bool MayBeProduct(Entity record)
    {
        try
        {
            var isOther =
                record.Type.StartsWith("IFCREL", StringComparison.Ordinal)
                || record.Type.StartsWith("IFCPROPERTY", StringComparison.Ordinal);
            return !isOther && record[0].IsText && (record[0].Words?.Length == GlobalIdLength || record[6].IsReference);
        }
        catch (RecordException)
        {
            return true;
        }
    }

    private void Count(Entity record) =>
        AssessedFile.SkipDamaged(() =>
        {
            List<Value> used = record.Type switch
            {
                "IFCPRODUCTDEFINITIONSHAPE" => record[2].Select(representation => representation),
                "IFCREPRESENTATIONMAP" => [record[1]],
                _ => [record[6]],
            };
            foreach (var id in used.Where(value => value.IsReference).Select(value => value.ReferencedId))
            {
                counts[id] = counts.TryGetValue(id, out var count) ? count + 1 : 1;
            }
        });
}
