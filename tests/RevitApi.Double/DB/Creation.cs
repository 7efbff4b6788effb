namespace Autodesk.Revit.DB;

public enum UnitSystem
{
    Metric = 0,
}

public class DirectShape : Element
{
    private DirectShape() { }

    /// <summary>A new element is built in the last phase.</summary>
    public static DirectShape CreateElement(Document document, ElementId categoryId)
    {
        var shape = new DirectShape
        {
            Category = new(categoryId),
            CreatedPhaseId = document.Phases.Items.LastOrDefault()?.Id ?? ElementId.InvalidElementId,
        };
        shape.State[BuiltInParameter.ALL_MODEL_MARK] = "";
        shape.State[BuiltInParameter.PHASE_DEMOLISHED] = ElementId.InvalidElementId;
        return document.Add(shape);
    }

    public void SetShape(IList<GeometryObject> pGeomArr) => Change(nameof(BoundingBoxXYZ), ((Solid)pGeomArr[0]).Box);
}

public static class GeometryCreationUtilities
{
    public static Solid CreateExtrusionGeometry(IList<CurveLoop> profileLoops, XYZ extrusionDir, double extrusionDist)
    {
        var corners = profileLoops[0].Corners;
        return corners.Any(corner => Math.Abs((corner - corners[0]).DotProduct(extrusionDir)) > 1e-6)
            ? throw new NotSupportedException("The double extrudes a loop only along its normal.")
            : new()
            {
                Box = BoundingBoxXYZ.Around([
                    .. corners,
                    .. corners.Select(corner => corner + (extrusionDir * extrusionDist)),
                ]),
            };
    }
}

public class GroupType : ElementType
{
    internal GroupType() { }

    internal List<Element> Members { get; init; }
}

public static class ElementTransformUtils
{
    public static ICollection<ElementId> CopyElement(Document document, ElementId elementToCopy, XYZ translation)
    {
        var copy = document.GetElement(elementToCopy).Copy();
        if (copy.Get<BoundingBoxXYZ>(nameof(BoundingBoxXYZ)) is { } box)
        {
            copy.State[nameof(BoundingBoxXYZ)] = new BoundingBoxXYZ
            {
                Min = box.Min + translation,
                Max = box.Max + translation,
            };
        }

        foreach (
            var schema in copy
                .State.Keys.OfType<ExtensibleStorage.Schema>()
                .Where(_ => document.Has(Defect.CopiesLoseStorage))
                .ToList()
        )
        {
            copy.State.Remove(schema);
        }

        return [copy.Id];
    }
}
