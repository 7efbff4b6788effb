using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Gives <see cref="ColumnStacks"/> the slabs and footings of an IFC file.</summary>
internal static class ColumnPieces
{
    public static void Join(Building building, Member[] members)
    {
        var slabs = building.File.All("IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE", "IFCFOOTING");
        ColumnStacks.Apply(members, slabs.Count > 0, () => slabs.SelectMany(slab => BoundsOf(building, slab)));
    }

    private static List<Bounds> BoundsOf(Building building, Entity slab)
    {
        try
        {
            return [.. building.SolidOf(slab, building.NewReading())?.Stock.Select(mesh => mesh.Bounds) ?? []];
        }
        catch (RecordException)
        {
            // A slab that cannot be read holds nothing, which errs on the safe side.
            return [];
        }
    }
}
