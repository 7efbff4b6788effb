using RevitCorrosion.Core.Sections;
using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>One modelled bar in the building's axes.</summary>
internal sealed record Rod(Mesh Mesh, string? Grade);

/// <summary>Finds a concrete member's reinforcement by where the bars lie, since exporters do not say whose they are.</summary>
internal sealed class Rebar(List<Rod> rods)
{
    private const double Parallel = 0.98;

    private readonly BoundsTree tree = new([.. rods.Select(rod => rod.Mesh.Bounds)]);

    public Reinforcement? Inside(Measurement member, List<Text> notes)
    {
        if (rods.Count == 0 || member.Section.Found?.Profile is not { } profile)
        {
            return null;
        }

        var length = member.Length;
        var corner = new Vector(profile.Width / 2, profile.Height / 2);
        var own = new Bounds(-corner, corner with { Z = length });
        var inverse = member.Axes.Inverse();
        List<Rod> near =
        [
            .. tree.Meeting(Bounds.Of([member.Axes.Origin, member.Axes.Point(new(0, 0, length))]).Grown(corner.Length))
                .Select(index => rods[index] with { Mesh = (Mesh)rods[index].Mesh.Moved(inverse) })
                .Where(rod => rod.Mesh.Bounds.Meets(own)),
        ];
        var middle = Longitudinal(near, profile, length, 0.5);
        var stirrups = Stirrups(near, profile, length);
        if (middle.Count == 0 && stirrups is null)
        {
            return null;
        }

        if (BarRun.NoteOnLaps(middle) is { } laps)
        {
            notes.Add(laps);
        }

        var atFirstQuarter = Steel(Longitudinal(near, profile, length, 0.25));
        var atLastQuarter = Steel(Longitudinal(near, profile, length, 0.75));
        if (Math.Min(atFirstQuarter, atLastQuarter) < 0.95 * Steel(middle))
        {
            notes.Add(
                new(
                    "Some bars stop short of the quarter points. The section is checked with the bars at mid-length.",
                    "Часть стержней обрывается, не доходя до четвертей длины. Сечение проверяется по армированию в середине."
                )
            );
        }

        var grades = middle.Select(each => each.Grade).Distinct().ToList();
        if (grades.Count > 1)
        {
            notes.Add(
                new(
                    "The modelled bars are of different grades: enter the one to use in rebar.",
                    "Стержни в модели разных классов: задайте расчётный класс в поле rebar."
                )
            );
        }

        return new([.. middle.Select(each => each.Bar)], stirrups, grades is [var only] ? only : null);
    }

    private static double Steel(List<BarRun> bars) => bars.Sum(each => each.Bar.Diameter * each.Bar.Diameter);

    private static List<BarRun> Longitudinal(List<Rod> rods, Profile profile, double length, double share)
    {
        var z = share * length;
        var crossing =
            from rod in rods
            from cut in Crossings(rod.Mesh, z).OrderByDescending(each => each.Diameter)
            where Holds(profile, cut.At)
            let bar = new Bar(Math.Round(cut.At.X, 1), Math.Round(cut.At.Y, 1), cut.Diameter)
            select new BarRun(bar, rod.Mesh.Bounds.Min.Z, rod.Mesh.Bounds.Max.Z, rod.Grade);
        return BarRun.Working(crossing, z, length);
    }

    // Legs cross mid-height. Turning the member so that its height runs along Z finds them as bars are found.
    private static Stirrups? Stirrups(List<Rod> rods, Profile profile, double length)
    {
        var turn = new Transform(Vector.UnitX, Vector.UnitZ, Vector.UnitY, default);
        var legs = rods.Where(rod =>
                rod.Mesh.Bounds is var box
                && box.Size.Y > 0.5 * profile.Height
                && box.Size.Y < 1.05 * profile.Height
                && box.Size.X < 1.05 * profile.Width
            )
            .SelectMany(rod => Crossings((Mesh)rod.Mesh.Moved(turn), 0))
            .Where(leg => leg.At.Y > 0 && leg.At.Y < length && Holds(profile, new(leg.At.X, 0)))
            .OrderBy(leg => leg.At.Y)
            .ToList();
        List<List<(Vector At, double Diameter)>> sets = [];
        foreach (var leg in legs)
        {
            if (sets.Count == 0 || leg.At.Y - sets[sets.Count - 1][0].At.Y > 4 * leg.Diameter)
            {
                sets.Add([]);
            }

            if (
                sets[sets.Count - 1] is var set
                && !set.Exists(other => Math.Abs(other.At.X - leg.At.X) < leg.Diameter / 2)
            )
            {
                set.Add(leg);
            }
        }

        if (sets.Count < 2)
        {
            return null;
        }

        // A bare end counts as a gap, less the depth of the joint that the member runs into.
        var levels = sets.ConvertAll(set => set.Average(leg => leg.At.Y));
        var widest = levels
            .Zip(levels.Skip(1), (a, b) => b - a)
            .Append(levels[0] - profile.Height)
            .Append(length - levels[levels.Count - 1] - profile.Height)
            .Max();
        return new(sets.Min(set => set.Count), legs.Min(leg => leg.Diameter), Math.Round(widest));
    }

    private static bool Holds(Profile profile, Vector at)
    {
        var inFlange = (profile.FlangeAtBottom ? -at.Y : at.Y) > (profile.Height / 2) - profile.Flange;
        return profile.Shape == Shape.Circle
            ? at.Length < profile.Height / 2
            : Math.Abs(at.Y) < profile.Height / 2
                && Math.Abs(at.X) < (profile.Shape == Shape.Tee && !inFlange ? profile.Web : profile.Width) / 2;
    }

    /// <summary>Where a bar passes squarely through the plane at z.</summary>
    private static IEnumerable<(Vector At, double Diameter)> Crossings(Mesh bar, double z)
    {
        if (bar.Spine is { Diameter: > 0 } spine)
        {
            return spine
                .Path.Zip(spine.Path.Skip(1), (from, to) => (From: from, To: to))
                .Where(part => part.From.Z < z != part.To.Z < z && Math.Abs((part.To - part.From).Unit.Z) > Parallel)
                .Select(part =>
                    (
                        part.From.Towards(part.To, (z - part.From.Z) / (part.To.Z - part.From.Z)) with
                        {
                            Z = 0,
                        },
                        Math.Round(spine.Diameter, 1)
                    )
                );
        }

        // A meshed bar is a polygon inside its circle; a slanting one slices to an oval and is left out.
        return from ring in bar.Slice(z).ToOutline().Rings
            let moments = new Outline([ring]).Moments()
            let centre = Vector.From(moments.Centroid)
            where
                moments.Area > 0 && Math.Abs(moments.Ix - moments.Iy) + (2 * Math.Abs(moments.Ixy)) < 0.05 * moments.Ix
            select (centre, Math.Round(2 * ring.Max(point => (Vector.From(point) - centre).Length), 1));
    }
}
