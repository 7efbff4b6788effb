using RevitCorrosion.Core.Condition;
using RevitCorrosion.Ifc.Members;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Output;

/// <summary>
/// Colours members. Solids are often shared and already styled, and viewers disagree on which of two styles wins, so each
/// member gets a private copy of its solids' top records with exactly one style.
/// </summary>
internal sealed class Paint
{
    private const string StylePrefix = "RevitCorrosion ";

    private readonly Building building;
    private readonly StepEdit edit;
    private readonly Dictionary<string, string> styles = [];
    private readonly Dictionary<int, Entity> earlierColours = [];
    private readonly Dictionary<int, Entity> layerOf = [];
    private readonly Dictionary<int, List<string>> layerCopies = [];

    public Paint(Building building, StepEdit edit)
    {
        (this.building, this.edit) = (building, edit);
        var file = building.File;
        Each(file.All("IFCSURFACESTYLE"), style => Remember(style[0].Words, style));
        Each(file.IsIfc2X3 ? file.All("IFCPRESENTATIONSTYLEASSIGNMENT") : [], assignment =>
            Remember(assignment[0].At(0)[0].Words, assignment)
        );
        Each(styles.Count > 0 ? file.All("IFCSTYLEDITEM") : [], styled =>
        {
            if (styles.ContainsValue(StepEdit.Reference(styled[1].At(0).Entity)))
            {
                earlierColours[styled[0].ReferencedId] = styled;
            }
        });
        Each(file.All("IFCPRESENTATIONLAYERASSIGNMENT", "IFCPRESENTATIONLAYERWITHSTYLE"), layer =>
            layer[2].Select(item => layerOf[item.ReferencedId] = layer)
        );

        static void Each(List<Entity> records, Action<Entity> read) =>
            records.ForEach(record => AssessedFile.SkipDamaged(() => read(record)));

        void Remember(string? name, Entity style)
        {
            if (name?.StartsWith(StylePrefix, StringComparison.Ordinal) == true)
            {
                styles[name] = StepEdit.Reference(style);
            }
        }
    }

    /// <summary>For each element, references to unstyled solids that are its alone: the copies of an earlier run, or new ones.</summary>
    public List<List<string>> PrivateSolids(List<MemberSource> elements)
    {
        var owned = elements.ConvertAll(_ => new List<string>());
        List<(Entity Product, List<string> Solids)> uncopied = [];
        foreach (var (element, own) in elements.Zip(owned, (element, own) => (element, own)))
        {
            AssessedFile.SkipDamaged(() =>
                uncopied.AddRange(
                    element
                        .Products(building.Relations)
                        .Where(product => !Reclaim(product, own))
                        .Select(product => (product, own))
                )
            );
        }

        foreach (
            var category in Categories.All.Where(category =>
                elements.Count > 0 && !styles.ContainsKey(StylePrefix + category.Key())
            )
        )
        {
            AddStyle(category);
        }

        var users = uncopied.Count > 0 ? new ShapeUsers(building.File) : null;
        uncopied.ForEach(each => AssessedFile.SkipDamaged(() => GiveOwnShape(each.Product, each.Solids, users!)));
        foreach (var layer in layerCopies.OrderBy(layer => layer.Key))
        {
            AssessedFile.SkipDamaged(() => edit.Copy(new(building.File, layer.Key), (2, StepEdit.List(layer.Value))));
        }

        return owned;
    }

    public void Colour(List<string> solids, Category category) =>
        solids.ForEach(solid => edit.Add($"IFCSTYLEDITEM({solid},({styles[StylePrefix + category.Key()]}),$)"));

    private static List<Entity> Solids(IEnumerable<Entity> shapes, Reading reading) =>
        [
            .. shapes
                .SelectMany(shape => shape[3].Entities())
                .Where(item => !Bodies.IsDrawing(item))
                .SelectMany(item =>
                {
                    using var level = reading.Enter(item);
                    return item.Type == "IFCMAPPEDITEM" ? Solids([item[0][1].Entity], reading) : [item];
                }),
        ];

    // Walking the body first also proves that it has no cycle, before anything is copied from it.
    private bool Reclaim(Entity product, List<string> own)
    {
        var solids = Solids(Bodies.Representations(product), building.NewReading())
            .GroupBy(solid => solid.Id, (_, same) => same.First())
            .ToList();
        if (!solids.TrueForAll(solid => earlierColours.ContainsKey(solid.Id)))
        {
            return false;
        }

        foreach (var solid in solids)
        {
            edit.Remove(earlierColours[solid.Id]);
            earlierColours.Remove(solid.Id);
            own.Add(StepEdit.Reference(solid));
        }

        return true;
    }

    private void AddStyle(Category category)
    {
        var (name, (red, green, blue)) = (StylePrefix + category.Key(), category.Colour());
        var colour = edit.Add($"IFCCOLOURRGB($,{Share(red)},{Share(green)},{Share(blue)})");
        var rendering = edit.Add($"IFCSURFACESTYLERENDERING({colour},0.,$,$,$,$,$,$,.NOTDEFINED.)");
        var style = edit.Add($"IFCSURFACESTYLE('{name}',.BOTH.,({rendering}))");
        styles[name] = building.File.IsIfc2X3 ? edit.Add($"IFCPRESENTATIONSTYLEASSIGNMENT(({style}))") : style;

        static string Share(byte channel) => StepEdit.Real(Math.Round(channel / 255.0, 6));
    }

    /// <summary>A shape's last user keeps it, with new solids, since the schema allows no shape without a product.</summary>
    private void GiveOwnShape(Entity product, List<string> solids, ShapeUsers users)
    {
        var shape = product[6].Entity;
        var bodies = Bodies.Representations(product);
        var representations = shape[2].Entities();
        bool IsBody(Entity representation) => bodies.Exists(body => body.Id == representation.Id);
        if (!users.Release(shape))
        {
            // A representation may belong to one product shape only, so the others (Axis, Box) get a new top record too.
            var copies = representations.ConvertAll(each => IsBody(each) ? CopyBody(each, solids) : CopyInLayer(each));
            edit.Replace(product[6], edit.Copy(shape, (2, StepEdit.List(copies))));
            return;
        }

        var kept = representations.ConvertAll(each =>
            IsBody(each) ? OwnBody(each, solids, users) : StepEdit.Reference(each)
        );
        edit.Replace(shape[2], StepEdit.List(kept));
    }

    private string OwnBody(Entity representation, List<string> solids, ShapeUsers users)
    {
        if (!users.Release(representation))
        {
            return CopyBody(representation, solids);
        }

        edit.Replace(
            representation[3],
            StepEdit.List(representation[3].Entities().ConvertAll(item => CopyItem(item, solids)))
        );
        return StepEdit.Reference(representation);
    }

    private string CopyBody(Entity representation, List<string> solids) =>
        CopyInLayer(
            representation,
            (3, StepEdit.List(representation[3].Entities().ConvertAll(item => CopyItem(item, solids))))
        );

    private string CopyItem(Entity item, List<string> solids)
    {
        if (Bodies.IsDrawing(item))
        {
            return StepEdit.Reference(item);
        }

        if (item.Type == "IFCMAPPEDITEM")
        {
            return CopyInLayer(item, (0, edit.Copy(item[0].Entity, (1, CopyBody(item[0][1].Entity, solids)))));
        }

        solids.Add(CopyInLayer(item));
        return solids[solids.Count - 1];
    }

    private string CopyInLayer(Entity record, params (int Index, string Text)[] changes)
    {
        var copy = edit.Copy(record, changes);
        if (layerOf.TryGetValue(record.Id, out var layer))
        {
            (layerCopies.TryGetValue(layer.Slot, out var copies) ? copies : layerCopies[layer.Slot] = []).Add(copy);
        }

        return copy;
    }
}
