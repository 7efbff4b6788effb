using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>A relationship with the attribute that it leads to. That is found once: it may lie behind a list of every element in the model.</summary>
internal readonly record struct Relation(Entity Record, Value Target);

/// <summary>The file's relationships, turned round so that they can be followed from an element.</summary>
internal sealed class Relations
{
    private readonly StepFile file;
    private readonly List<Problem> problems;
    private readonly Links types;
    private readonly Links materials;
    private readonly Links containers;
    private readonly Links wholes;
    private readonly Links parts;
    private readonly Links openings;
    private readonly Links definitions;

    public Relations(StepFile file, List<Problem> problems)
    {
        (this.file, this.problems) = (file, problems);
        types = Read("IFCRELDEFINESBYTYPE", 4, 5);
        materials = Read("IFCRELASSOCIATESMATERIAL", 4, 5);
        containers = Read("IFCRELCONTAINEDINSPATIALSTRUCTURE", 4, 5);
        wholes = Read("IFCRELAGGREGATES", 5, 4);
        parts = Read("IFCRELAGGREGATES", 4, 5);
        openings = Read("IFCRELVOIDSELEMENT", 4, 5);
        definitions = Read("IFCRELDEFINESBYPROPERTIES", 4, 5);
    }

    public Entity? TypeOf(Entity element) => First(types, element);

    /// <summary>The element's own material, else its type's.</summary>
    public Entity? MaterialOf(Entity element) =>
        First(materials, element) ?? (TypeOf(element) is { } type ? First(materials, type) : null);

    /// <summary>The storey, which may be reached through assemblies and spaces.</summary>
    public Entity? StoreyOf(Entity element)
    {
        Entity? at = element;
        for (var steps = 0; at is { Type: not "IFCBUILDINGSTOREY" } inner; steps++)
        {
            at = steps < Limits.Nesting ? First(containers, inner) ?? First(wholes, inner) : null;
        }

        return at;
    }

    /// <summary>The element itself if it has a shape, else the parts that it is made of.</summary>
    public List<Entity> ProductsOf(Entity element) =>
        Shapes.Bodies.Representations(element).Count > 0
            ? [element]
            : PartsOf(element).FindAll(part => part.Type == "IFCBUILDINGELEMENTPART");

    public List<Entity> PartsOf(Entity whole) =>
        [.. Of(parts, whole).SelectMany(relation => relation.Target.Entities())];

    /// <summary>The assemblies that hold the element, the innermost first.</summary>
    public List<Entity> WholesOf(Entity element)
    {
        List<Entity> found = [];
        for (
            var whole = First(wholes, element);
            whole is { } next && found.Count < Limits.Nesting;
            whole = First(wholes, next)
        )
        {
            found.Add(next);
        }

        return found;
    }

    public IEnumerable<Entity> OpeningsOf(Entity element) => Of(openings, element).Select(voids => voids.Target.Entity);

    /// <summary>The IfcRelDefinesByProperties records that name the element.</summary>
    public List<Relation> DefinitionsOf(Entity element) => Of(definitions, element);

    private Entity? First(Links links, Entity element) =>
        Of(links, element) is [var first, ..] ? first.Target.OptionalEntity : null;

    private List<Relation> Of(Links links, Entity element)
    {
        List<Relation> found = [];
        for (
            var link = links.Latest.TryGetValue(element.Id, out var latest) ? latest : -1;
            link >= 0;
            link = links.Chain[link].Earlier
        )
        {
            var (slot, target, _) = links.Chain[link];
            found.Add(new(new(file, slot), new(file, slot, target)));
        }

        found.Reverse();
        return found;
    }

    private Links Read(string type, int from, int to)
    {
        var links = new Links([], []);
        foreach (var relation in file.All(type))
        {
            var target = 0;
            try
            {
                var related = relation[from];
                target = relation[to].Start;
                if (related.IsReference)
                {
                    Link(related.ReferencedId);
                    continue;
                }

                foreach (var element in related)
                {
                    Link(element.ReferencedId);
                }
            }
            catch (RecordException error)
            {
                problems.Add(file.Problem(Severity.Error, "ifc-record", error.Reason));
            }

            void Link(int id)
            {
                links.Chain.Add((relation.Slot, target, links.Latest.TryGetValue(id, out var earlier) ? earlier : -1));
                links.Latest[id] = links.Chain.Count - 1;
            }
        }

        return links;
    }

    // Linked lists in one array: a large model has millions of links, and a list for each element would double the memory.
    private sealed record Links(Dictionary<int, int> Latest, List<(int Slot, int Target, int Earlier)> Chain);
}
