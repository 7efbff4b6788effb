using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Space;

/// <summary>
/// A column buckles between what holds it, wherever the modeller has cut it. Pieces with nothing at the cut get the
/// length between the floors that hold them, and a column that runs through floors is told so.
/// </summary>
public sealed class ColumnStacks
{
    /// <summary>How far apart two things may be drawn and still meet, mm.</summary>
    private const double Touch = 50;

    /// <summary>Beams stop short of a column, and lie above or below the level at which it is cut; mm.</summary>
    private const double Reach = 400;

    private readonly Member[] members;
    private readonly List<Line> columns;
    private readonly List<Line> beams;
    private readonly BoundsTree beamTree;
    private readonly Lazy<(Bounds[] Boxes, BoundsTree Tree)> slabs;
    private readonly bool hasFloors;

    private ColumnStacks(Member[] members, bool hasFloors, Func<IEnumerable<Bounds>> readSlabs)
    {
        this.members = members;
        var lines = Enumerable
            .Range(0, members.Length)
            .Where(i => members[i].Placement is not null)
            .Select(LineOf)
            .ToList();
        columns = lines.FindAll(line =>
            line.IsColumn && line.Direction.Z > 0.99 && members[line.Index].Family != MaterialFamily.Other
        );
        beams = lines.FindAll(line =>
            !line.IsColumn
            && members[line.Index].Data.Words(Fields.Role) is not ("brace" or "tie" or "web" or "support-web")
        );
        beamTree = new([.. beams.Select(beam => beam.Bounds)]);
        this.hasFloors = hasFloors || beams.Count > 0;
        slabs = new(() =>
        {
            Bounds[] boxes = [.. readSlabs()];
            return (boxes, new(boxes));
        });
    }

    /// <summary>Replaces the columns among the members with ones of the right length.</summary>
    /// <param name="hasFloors">Whether the model has slabs, or beams besides those given.</param>
    /// <param name="readSlabs">The boxes of slabs and footings, mm. Called only if a cut has no beam.</param>
    public static void Apply(Member[] members, bool hasFloors, Func<IEnumerable<Bounds>> readSlabs)
    {
        var stacks = new ColumnStacks(members, hasFloors, readSlabs);
        foreach (var stack in stacks.Stacks())
        {
            stacks.Measure(stack);
        }
    }

    private static double LongestGap(IEnumerable<double> heights)
    {
        var sorted = heights.OrderBy(height => height).ToList();
        return sorted.Zip(sorted.Skip(1), (lower, upper) => upper - lower).Max();
    }

    private Line LineOf(int index)
    {
        var member = members[index];
        var size = member.Profile is { } profile
            ? Math.Max(profile.Height, profile.Width)
            : Math.Sqrt(member.MeasuredArea ?? 0);
        var isColumn = member.Data.Words(Fields.Kind) == "column";
        return new(index, Vector.From(member.Placement!.Start), Vector.From(member.Placement.End), size / 2, isColumn);
    }

    /// <summary>Columns that stand one on another, from the foot up. A lone column is a stack of one.</summary>
    private IEnumerable<List<Line>> Stacks()
    {
        var feet = new BoundsTree([.. columns.Select(column => Bounds.Of([column.Start]))]);
        var isTaken = new bool[columns.Count];
        foreach (var lowest in Enumerable.Range(0, columns.Count).OrderBy(i => columns[i].Start.Z))
        {
            List<Line> stack = [];
            for (int? at = lowest; at is { } piece && !isTaken[piece]; at = Above(columns[piece]))
            {
                isTaken[piece] = true;
                stack.Add(columns[piece]);
            }

            if (stack.Count > 0)
            {
                yield return stack;
            }
        }

        int? Above(Line piece) =>
            feet.Meeting(Bounds.Of([piece.End]).Grown(Math.Max(Touch, piece.Radius)))
                .Where(i => !isTaken[i] && Math.Abs(columns[i].Start.Z - piece.End.Z) <= Touch)
                .Where(i => members[columns[i].Index].Family == members[piece.Index].Family)
                .Cast<int?>()
                .FirstOrDefault();
    }

    private void Measure(List<Line> stack)
    {
        var whole = stack[0] with { End = stack[stack.Count - 1].End, Radius = stack.Max(piece => piece.Radius) };
        var holds = BeamsAt(whole);
        stack.ForEach(piece => NoteFloorsWithin(piece, holds));
        for (var i = 1; i < stack.Count; i++)
        {
            var cut = stack[i].Start;
            if (IsHeld(cut.Z, holds))
            {
                continue;
            }

            List<Hold> all = [.. holds, .. SlabsAt(whole)];
            if (IsHeld(cut.Z, all))
            {
                continue;
            }

            // A model of columns alone does not show where its floors are.
            var isKnownFree = hasFloors || IsOneElement(stack[i - 1], stack[i]);
            var below = all.Select(hold => hold.Height).Where(height => height < cut.Z).Append(whole.Start.Z).Max();
            var above = all.Select(hold => hold.Height).Where(height => height > cut.Z).Append(whole.End.Z).Min();
            Lengthen(stack[i - 1], Math.Round((above - below) / 1000, 4), isKnownFree);
            Lengthen(stack[i], Math.Round((above - below) / 1000, 4), isKnownFree);
        }
    }

    private static bool IsHeld(double height, List<Hold> holds) =>
        holds.Exists(hold => Math.Abs(hold.Height - height) <= hold.HalfDepth + Reach);

    private bool IsOneElement(Line lower, Line upper) =>
        members[lower.Index].Data.Words(Fields.ElementId) == members[upper.Index].Data.Words(Fields.ElementId);

    private List<Hold> BeamsAt(Line column)
    {
        List<Hold> holds = [];
        foreach (var beam in beamTree.Meeting(column.Bounds.Grown(Reach)).Select(i => beams[i]))
        {
            // The beam's point that is nearest in plan.
            var share = (column.Start with { Z = 0 }).FractionAlong(beam.Start with { Z = 0 }, beam.End with { Z = 0 });
            var nearest = beam.Start.Towards(beam.End, share);
            if (nearest.DistanceTo(column.Start, column.End) <= column.Radius + beam.Radius + Reach)
            {
                holds.Add(new(nearest.Z, beam.Radius, (beam.Direction with { Z = 0 }).Unit));
            }
        }

        return holds;
    }

    private IEnumerable<Hold> SlabsAt(Line column) =>
        slabs
            .Value.Tree.Meeting(column.Bounds.Grown(Touch))
            .Select(i => slabs.Value.Boxes[i])
            .Select(box => new Hold(box.Centre.Z, Math.Min(box.Size.Z / 2, Reach), default));

    private void Lengthen(Line piece, double length, bool isKnownFree)
    {
        var member = members[piece.Index];
        if (length <= member.Data.Number(Fields.Length) || length > Fields.Length.Max)
        {
            return;
        }

        var note = isKnownFree ? Joined(length) : MayBeJoined(length);
        members[piece.Index] = member with
        {
            Data = isKnownFree ? member.Data.With(Fields.Length, length) : member.Data,
            Notes = member.Notes.Contains(note) ? member.Notes : [.. member.Notes, note],
        };
    }

    private void NoteFloorsWithin(Line piece, List<Hold> holds)
    {
        var inner = holds.FindAll(hold =>
            hold.Height > piece.Start.Z + (2 * Reach) && hold.Height < piece.End.Z - (2 * Reach)
        );
        var bothWays = inner.FindAll(hold =>
            inner.Exists(other =>
                Math.Abs(other.Height - hold.Height) <= Reach && other.Direction.Cross(hold.Direction).Length > 0.7
            )
        );
        if (bothWays.Count > 0)
        {
            var gap = LongestGap([piece.Start.Z, piece.End.Z, .. bothWays.Select(hold => hold.Height)]);
            var member = members[piece.Index];
            members[piece.Index] = member with { Notes = [.. member.Notes, RunsThrough(gap / 1000)] };
        }
    }

    private static Text Joined(double length) =>
        Text.Of(
            $"It is a piece of a longer column, with no beam or slab at the cut, so its length is taken as {length:0.##} m. If something holds it there, enter its length in length_m.",
            $"Это часть более длинной колонны: у стыка нет ни балки, ни плиты, поэтому длина принята равной {length:0.##} м. Если в стыке она раскреплена, задайте длину в поле length_m."
        );

    private static Text MayBeJoined(double length) =>
        Text.Of(
            $"It stands in line with another column, and the model has no beams or slabs. A floor is assumed at the joint; if there is none, enter {length:0.##} in length_m.",
            $"Колонна состыкована с другой, а балок и плит в модели нет. Принято, что в стыке есть перекрытие; если его нет, задайте {length:0.##} в поле length_m."
        );

    private static Text RunsThrough(double gap) =>
        Text.Of(
            $"Its whole height is taken as its length, though beams meet it both ways at most {gap:0.##} m apart. If they hold it, enter that in length_m.",
            $"За длину принята вся высота колонны, хотя балки примыкают к ней в обоих направлениях не реже чем через {gap:0.##} м. Если они её раскрепляют, задайте это значение в поле length_m."
        );

    /// <summary>A member's axis, and half its section's larger size.</summary>
    private sealed record Line(int Index, Vector Start, Vector End, double Radius, bool IsColumn)
    {
        public Vector Direction => (End - Start).Unit;

        public Bounds Bounds => Bounds.Of([Start, End]).Grown(Radius);
    }

    /// <summary>A beam or a slab at a column. A slab has no direction.</summary>
    private readonly record struct Hold(double Height, double HalfDepth, Vector Direction);
}
