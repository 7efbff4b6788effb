using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Turns a spot's readings into a worn section. Where readings of several kinds are given, the worse holds on every surface.</summary>
internal static class WearReader
{
    public static SteelSection Read(Spot spot, SteelSection sound, List<Text> assumptions)
    {
        var row = spot.Row;
        var faces = row.Choices(Fields.Faces);
        var depth = row.Number(Fields.CorrosionDepth) ?? 0;
        var wear = OnFaces(sound, faces, depth, row.Number(Fields.SectionLoss) ?? 0, assumptions);
        if (!wear.IsNone && faces.Count == 0)
        {
            assumptions.Add(AllFaces(sound.Shape.IsClosed));
        }

        foreach (var other in spot.OtherFaces)
        {
            wear = wear.Or(OnFaces(sound, other.Faces, other.Depth, other.LossPct, assumptions));
        }

        wear = wear.Or(ThicknessReader.Read(spot, sound.Shape, assumptions));
        if (sound.Shape is PairShape && row.Number(Fields.BacksDepth) is { } backs)
        {
            wear = wear with { Backs = Math.Max(wear.Backs, backs) };
        }

        return sound.Worn(wear.Times(spot.Growth));
    }

    private static Wear OnFaces(
        SteelSection sound,
        IReadOnlyList<string> faces,
        double depth,
        double lossPct,
        List<Text> assumptions
    )
    {
        var exposed = Exposed(faces);
        if (lossPct > 0 && DepthOfLoss(sound, exposed, lossPct) is var equivalent && equivalent > depth)
        {
            depth = equivalent;
            assumptions.Add(LossSpread(lossPct, depth));
        }

        return sound.Shape.WearOf(exposed.Times(depth));
    }

    /// <summary>A depth of 1 on each of the chosen faces, or on all where none is chosen.</summary>
    private static FaceDepths Exposed(IReadOnlyList<string> faces)
    {
        double On(string face) => faces.Count == 0 || faces.Contains("all") || faces.Contains(face) ? 1 : 0;
        return new(On("top"), On("bottom"), On("left"), On("right"));
    }

    /// <summary>The depth that takes this share of the area, or that rusts the faces away if they hold less.</summary>
    private static double DepthOfLoss(SteelSection sound, FaceDepths exposed, double lossPct)
    {
        var shape = sound.Shape;
        double Excess(double depth)
        {
            var area = shape.Draw(shape.WearOf(exposed.Times(depth))).Outline.Moments().Area;
            return (100 * (1 - (area / sound.Area))) - lossPct;
        }

        var deepest = shape.Thickest;
        return
            Excess(deepest) > 0
            && MathNet.Numerics.RootFinding.Brent.TryFindRoot(Excess, 0, deepest, 1e-9, 100, out var root)
            ? root
            : deepest;
    }

    private static Text LossSpread(double loss, double depth) =>
        Text.Of(
            $"The loss of {loss} % is spread as an even {depth:0.##} mm over the damaged faces.",
            $"Потеря {loss} % распределена равномерно: {depth:0.##} мм с каждой повреждённой поверхности."
        );

    private static Text AllFaces(bool isClosed) =>
        isClosed
            ? new(
                "No faces are given: all outer faces are corroded, and the inside is sound.",
                "Грани не заданы: повреждены все наружные поверхности, внутренняя полость не повреждена."
            )
            : new("No faces are given: all are corroded.", "Грани не заданы: повреждены все поверхности.");
}
