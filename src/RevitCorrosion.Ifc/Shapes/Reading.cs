using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>The reading of one element's geometry: the file's units, and how much of the limits it has used.</summary>
internal sealed class Reading(Units units, IReadOnlyList<Entity> grids)
{
    private int depth;
    private long size;

    public Units Units => units;

    /// <summary>Points closer than this, in the file's unit, are one point.</summary>
    public double Tolerance => 1e-3 / units.Millimetres;

    /// <summary>Bars are many, and their paths say all that is needed of them.</summary>
    public bool WantsPathsOnly { get; init; }

    /// <summary>The first name met on a swept profile.</summary>
    public string? ProfileName { get; set; }

    /// <summary>Whether a doubly curved face was spanned from its edges alone.</summary>
    public bool IsApproximate { get; set; }

    /// <summary>Whether the element stands on an alignment that could not be followed.</summary>
    public bool IsUnplaced { get; set; }

    public Entity GridOf(Entity axis) =>
        grids
            .Cast<Entity?>()
            .FirstOrDefault(grid =>
                Enumerable
                    .Range(7, 3)
                    .Any(axes => grid!.Value[axes].Select(each => each.ReferencedId).Contains(axis.Id))
            )
        ?? throw RecordException.Unsupported(axis);

    /// <summary>Counts a level of nesting until the result is disposed.</summary>
    public Level Enter(Entity entity)
    {
        Spend(entity, 20);
        return ++depth <= Limits.Nesting
            ? new(this)
            : throw new RecordException(
                Text.Of(
                    $"{entity} is part of a circular reference, or is nested more than {Limits.Nesting} deep.",
                    $"{entity} входит в циклическую ссылку или вложена глубже {Limits.Nesting} уровней."
                )
            );
    }

    public void Spend(Entity entity, long amount)
    {
        if ((size += amount) > Limits.ElementSize)
        {
            throw new RecordException(
                Text.Of(
                    $"At {entity} the element's geometry passes the limit of {Limits.ElementSize} points.",
                    $"На записи {entity} геометрия элемента превышает предел в {Limits.ElementSize} точек."
                )
            );
        }
    }

    public readonly struct Level(Reading reading) : IDisposable
    {
        public void Dispose() => reading.depth--;
    }
}
