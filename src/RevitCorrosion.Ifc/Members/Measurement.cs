using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>What a member's solid shows, in mm.</summary>
/// <param name="Length">The full extent along the axis.</param>
/// <param name="Area">Of the section that most of the length has.</param>
/// <param name="Axes">At the start: X to the section's right and Y to its top as seen looking along Z, the member's axis.</param>
/// <param name="Section">What may be checked.</param>
internal sealed record Measurement(double Length, double Area, Transform Axes, GoverningSection Section)
{
    /// <summary>The bow, over the length, that SP 16's buckling curves already allow for.</summary>
    public const double GreatestBow = 1 / 750.0;

    private const double Upright = 0.999;

    public Placement Placement => new(Axes.Origin.ToPoint(), Axes.Point(new(0, 0, Length)).ToPoint(), Axes.Y.ToPoint());

    /// <summary>Measures a solid given in the building's axes.</summary>
    public static Measurement Of(Solid solid, Transform placement, Vector? drawnAxis, MemberTraits traits)
    {
        var isColumn = traits.IsColumn;
        var stock = solid.Stock.Where(mesh => mesh.Vertices.Length > 0).ToList();
        var bounds = BoundsOf(stock);
        if (stock.Count == 0 || !(bounds.Size.Length <= Limits.Extent && bounds.Centre.Length < 1e13))
        {
            throw stock.Count == 0
                ? NoVolume()
                : new RecordException(
                    Text.Of(
                        $"The solid is over {Limits.Extent / 1000} m across or lies impossibly far away: check the file's unit of length.",
                        $"Тело больше {Limits.Extent / 1000} м или расположено невозможно далеко: проверьте единицу длины в файле."
                    )
                );
        }

        var direction = MemberAxis.Find(stock, placement, drawnAxis, isColumn);
        direction =
            direction.Dot(Math.Abs(direction.Z) > 0.7 ? Vector.UnitZ : drawnAxis ?? direction) < 0
                ? -direction
                : direction;
        var axes = Along(bounds.Centre, direction, Math.Abs(direction.Z) > Upright ? placement.Y : Vector.UnitZ);
        var along = solid.Moved(axes.Inverse());
        var slices = Slices.Of(along, BoundsOf(along.Stock)) ?? throw NoVolume();
        var usual = slices.Typical();
        var curvedArea =
            stock is [{ Spine: { Section: { } section, Path: var path } }] && IsCurved(path)
                ? AreaAcross(path, section)
                : (double?)null;
        var inOwnAxes = traits with
        {
            IsFilled = traits.IsFilled is { } isFilled ? point => isFilled(axes.Point(point)) : null,
        };
        var governing = curvedArea is null
            ? new SectionChooser(slices, usual, inOwnAxes).Choose()
            : new(null, GoverningSection.Curved, []);
        governing = governing with { Notches = governing.Notches.ConvertAll(notch => axes.Point(notch)) };
        if (governing.Found is not { } found)
        {
            return new(
                slices.Length,
                curvedArea ?? usual.Section.Area,
                axes with
                {
                    Origin = axes.Point(usual.Section.Bounds.Centre with { Z = slices.Start }),
                },
                governing
            );
        }

        // A mirrored beam is the right way round when seen from its other end. A column always starts at its foot.
        var isReversed = found.IsMirrored && !isColumn;
        var top = axes.Direction(Vector.From(found.Top));
        if (!isColumn && Math.Abs(direction.Z) < Upright && found.Top.Y < Math.Cos(Math.PI / 36))
        {
            var turn = Math.Acos(Math.Max(-1, found.Top.Y)) * 180 / Math.PI;
            governing.Notes.Add(
                Text.Of(
                    $"The section is turned by {turn:0}° from upright. Moments and faces are taken in the section's own axes.",
                    $"Сечение повёрнуто на {turn:0}° от вертикали. Моменты и грани принимаются в собственных осях сечения."
                )
            );
        }

        var start = axes.Point(new(found.Centre.X, found.Centre.Y, isReversed ? slices.End : slices.Start));
        return new(
            slices.Length,
            usual.Section.Area,
            Along(start, isReversed ? -direction : direction, top),
            governing
        );
    }

    private static Transform Along(Vector origin, Vector direction, Vector top)
    {
        top = direction.Perpendicular(top);
        return new(direction.Cross(top), top, direction, origin);
    }

    private static Bounds BoundsOf(IEnumerable<Mesh> meshes) =>
        meshes.Aggregate(Bounds.Empty, (all, mesh) => all.With(mesh.Bounds));

    private static bool IsCurved(Vector[] path) =>
        Polylines.Length(path) is var length
        && Array.Exists(path, point => point.DistanceTo(path[0], path[path.Length - 1]) > length * GreatestBow);

    private static double AreaAcross(Vector[] path, Vector[][] section)
    {
        var inverse = Along(path[0], (path[1] - path[0]).Unit, Vector.UnitZ).Inverse();
        return Region
            .Inside([.. section.Select(ring => ring.Select(point => inverse.Point(point).Plan).ToList())])
            .Area;
    }

    private static RecordException NoVolume() =>
        new(new("The solid has no volume.", "Тело не имеет объёма."), isDamage: false);
}
