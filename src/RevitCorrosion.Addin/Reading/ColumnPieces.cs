using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Gives <see cref="ColumnStacks"/> what a Revit project has at the cuts of its columns.</summary>
/// <param name="documents">The project and its loaded links. A slab holds a column whichever of them it is drawn in.</param>
internal sealed class ColumnPieces(Func<IEnumerable<ModelReader>> documents)
{
    /// <summary>How far from a column's axis a beam may end and still hold it, mm.</summary>
    private const double Surroundings = 2000;

    /// <summary>Beyond the height of any building, mm.</summary>
    private const double Sky = 1e6;

    /// <summary>For more columns than this, one search of the model is quicker than one for each.</summary>
    private const int MostSearches = 4;

    private static readonly BuiltInCategory[] SlabCategories =
    [
        BuiltInCategory.OST_Floors,
        BuiltInCategory.OST_StructuralFoundation,
    ];

    private List<Bounds>? slabs;

    /// <summary>The same members, with the length of the whole column on each of its pieces.</summary>
    /// <param name="source">Their document.</param>
    /// <param name="members">The members that have been read.</param>
    /// <param name="isWhole">Whether they are all that it has. If not, the axes of those around them are looked up.</param>
    public IEnumerable<ModelMember> Joined(ModelReader source, List<ModelMember> members, bool isWhole)
    {
        var columns = members.FindAll(member =>
            member.Member.Placement is not null && member.Member.Data.Words(Fields.Kind) == "column"
        );
        if (columns.Count == 0)
        {
            return members;
        }

        HashSet<ElementId> known = [.. members.Select(member => member.Element.Id)];
        var around = isWhole
            ? []
            : Around(source, columns).Where(element => known.Add(element.Id) && source.Phase.Counts(element));
        Member[] all = [.. members.Select(member => member.Member), .. around.Select(source.Geometry.Sketch)];
        var hasFloors =
            In(source, [BuiltInCategory.OST_StructuralFraming]).Any()
            || documents().Any(each => In(each, SlabCategories).Any());
        ColumnStacks.Apply(all, hasFloors, () => slabs ??= [.. documents().SelectMany(Slabs)]);
        return members.Select((member, index) => member with { Member = all[index] });
    }

    private static IEnumerable<Element> In(ModelReader source, BuiltInCategory[] categories) =>
        new FilteredElementCollector(source.Document)
            .WherePasses(new ElementMulticategoryFilter(categories))
            .WhereElementIsNotElementType()
            .Where(source.Phase.Counts);

    private static IEnumerable<Element> Around(ModelReader source, List<ModelMember> columns)
    {
        var fromHost = source.ToHost.Inverse;
        var feet = columns
            .Select(column => column.Member.Placement!.Start)
            .Select(foot => Vector.From(fromHost.OfPoint(foot.Feet()).Mm()))
            .ToArray();
        Bounds[] boxes = feet.Length > MostSearches ? [Bounds.Of(feet)] : [.. feet.Select(foot => Bounds.Of([foot]))];
        var reach = new Vector(Surroundings, Surroundings, Sky);
        return boxes
            .Select(box => new Outline((box.Min - reach).ToPoint().Feet(), (box.Max + reach).ToPoint().Feet()))
            .SelectMany(outline =>
                ModelReader.Filtered(new(source.Document)).WherePasses(new BoundingBoxIntersectsFilter(outline))
            );
    }

    private static IEnumerable<Bounds> Slabs(ModelReader source) =>
        In(source, SlabCategories)
            .Select(slab => slab.get_BoundingBox(null))
            .OfType<BoundingBoxXYZ>()
            .Select(box =>
                Bounds.Of([.. Corners(box).Select(corner => Vector.From(source.ToHost.OfPoint(corner).Mm()))])
            );

    private static IEnumerable<XYZ> Corners(BoundingBoxXYZ box) =>
        from x in new[] { box.Min.X, box.Max.X }
        from y in new[] { box.Min.Y, box.Max.Y }
        from z in new[] { box.Min.Z, box.Max.Z }
        select new XYZ(x, y, z);
}
