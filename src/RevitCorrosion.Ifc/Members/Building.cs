using System.Collections.Concurrent;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>What all the members of a file share: units, relationships, grids and bars.</summary>
internal sealed class Building
{
    private readonly List<Entity> gridRecords;
    private readonly ConcurrentDictionary<int, (string? Name, MaterialFamily Family)> materials = new();
    private readonly ConcurrentDictionary<int, string?> typeGrades = new();

    /// <exception cref="RecordException">The project or its units are damaged.</exception>
    public Building(StepFile file, List<Problem> problems)
    {
        File = file;
        Entity? project = file.All("IFCPROJECT") is [var first, ..] ? first : null;
        Units = new(project);
        if (Units.InSi("LENGTHUNIT") is null)
        {
            problems.Add(
                file.Problem(
                    Severity.Warning,
                    "ifc-units",
                    new(
                        "The project has no unit of length; metres are assumed.",
                        "В проекте не задана единица длины; приняты метры."
                    )
                )
            );
        }

        Name = file.All("IFCBUILDING")
            .SelectMany(building => new[] { building[2].Words, building[7].Words })
            .FirstOrDefault(name => name is not null)
            ?? project?[5].Words
            ?? project?[2].Words;
        Relations = new(file, problems);
        gridRecords = file.All("IFCGRID");
        gridRecords.ForEach(grid => Try(grid, () => Grids.Add(grid, NewReading())));
        List<Rod> rods = [];
        file.All("IFCREINFORCINGBAR").ForEach(bar => Try(bar, () => rods.AddRange(Rods(bar))));
        Rebar = new(rods);

        void Try(Entity entity, Action read)
        {
            try
            {
                read();
            }
            catch (RecordException error)
            {
                problems.Add(
                    file.Problem(
                        error.IsDamage ? Severity.Error : Severity.Warning,
                        "ifc-record",
                        Text.Of($"{entity} is left out. {error.Reason}", $"Запись {entity} пропущена. {error.Reason}")
                    )
                );
            }
        }
    }

    public StepFile File { get; }

    public string? Name { get; }

    public Units Units { get; }

    public Relations Relations { get; }

    public Grids Grids { get; } = new();

    public Rebar Rebar { get; }

    public (string? Name, MaterialFamily Family) MaterialOf(Entity element) =>
        Relations.MaterialOf(element) is { } select
            ? materials.GetOrAdd(select.Id, _ => MaterialNames.Of(select))
            : default;

    public string? GradeOfType(Entity element) =>
        Relations.TypeOf(element) is { } type
            ? typeGrades.GetOrAdd(type.Id, _ => StoredProperties.GradeOfType(type))
            : null;

    public Reading NewReading() => new(Units, gridRecords);

    /// <summary>From a product's own axes and the file's unit to the building's axes and mm.</summary>
    public Transform PlacementOf(Entity product, Reading reading) =>
        Transform.Scaling(Units.Millimetres) * Placements.OfObject(product[5], reading);

    /// <summary>A product's body less its openings, in the building's axes.</summary>
    public Solid? SolidOf(Entity product, Reading reading)
    {
        var solid = Placed(product);
        var name = reading.ProfileName;
        List<Solid> openings = [.. Relations.OpeningsOf(product).Select(Placed).OfType<Solid>()];
        reading.ProfileName = name;
        return solid is null || openings.Count == 0 ? solid : new Cut(solid, Union.Of(openings));

        Solid? Placed(Entity element) => Bodies.Read(element, reading)?.Moved(PlacementOf(element, reading));
    }

    private List<Rod> Rods(Entity bar)
    {
        var reading = new Reading(Units, gridRecords) { WantsPathsOnly = true };
        var grade = bar[8].Words ?? MaterialOf(bar).Name;
        List<Rod> rods =
        [
            .. Bodies.Read(bar, reading)?.Moved(PlacementOf(bar, reading)).Stock.Select(mesh => new Rod(mesh, grade))
                ?? [],
        ];
        if (reading.IsUnplaced)
        {
            throw RecordException.Unsupported(bar[5].Entity);
        }

        return rods.TrueForAll(rod => rod.Mesh.Bounds.Size.Length <= Limits.Extent)
            ? rods
            : throw RecordException.Degenerate(bar);
    }
}
