using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>The two branches of a member, as corroded.</summary>
/// <param name="Spacing">Between their axes; null where it is not given.</param>
internal sealed record Branches(SteelSection Top, SteelSection Bottom, double? Spacing)
{
    public SteelSection Whole { get; } = TwoBranchShape.SectionOf(Top, Bottom, Spacing);

    public double WorstLossPct => Math.Max(Top.LossPct, Bottom.LossPct);
}

/// <summary>Reads the sections of a member that has two branches, each with its own readings.</summary>
internal static class BranchReader
{
    private static readonly Field[] OwnReadings =
    [
        Fields.CorrosionDepth,
        Fields.SectionLoss,
        Fields.WebThickness,
        Fields.FlangeThickness,
        Fields.WallThickness,
    ];

    /// <summary>Null for a bar of one piece or a close pair.</summary>
    public static Branches? Read(Spot spot, NamedProfile chosen)
    {
        var row = spot.Row;
        bool IsOwn(Field field) => row.Has(field) && spot.OriginOf(field) != Origin.Default;
        var areApart = IsOwn(Fields.Lacing) || (IsOwn(Fields.BranchSpacing) && row.Words(Fields.Shaft) != "upper");
        if (Apart(chosen, areApart) is not { SecondBranch: { } second } named)
        {
            return null;
        }

        var assumptions = spot.Found.Assumptions;
        var top = WearReader.Read(spot, SteelSection.Of(named.Profile), assumptions);
        var ofSecond = row.Number(Fields.SecondBranchDepth);
        if (
            !OwnReadings.Any(row.Has)
            && spot.OtherFaces.Count == 0
            && (ofSecond ?? row.Number(Fields.LacingDepth)) is > 0 and var lent
        )
        {
            top = Rusted(top.Sound, lent * spot.Growth);
            assumptions.Add(NotMeasured(lent));
        }

        var bottom = SteelSection.Of(second);
        bottom = ofSecond is { } depth ? Rusted(bottom, depth * spot.Growth) : Like(top, bottom);
        var spacing = row.Number(Fields.BranchSpacing);
        return spacing < top.Sound.Right + bottom.Sound.Right - 1
            ? throw new CannotAssessException(Overlap(spacing.Value), Fields.BranchSpacing)
            : new(top, bottom, spacing);
    }

    /// <summary>Paired channels become two branches once they are said to stand apart.</summary>
    public static NamedProfile Apart(NamedProfile named, bool areApart) =>
        areApart && named.Profile.Shape == Shape.DoubleChannel && named.Profile.Part() is { } channel
            ? named with
            {
                Profile = channel,
                SecondBranch = channel,
            }
            : named;

    public static SteelSection Rusted(SteelSection sound, double depth) =>
        sound.Worn(sound.Shape.WearOf(FaceDepths.Even(depth)));

    private static SteelSection Like(SteelSection measured, SteelSection sound) =>
        measured.Profile.Shape == sound.Profile.Shape
            ? sound.Worn(measured.Wear)
            : Rusted(sound, measured.Wear.Deepest);

    private static Text NotMeasured(double depth) =>
        Text.Of(
            $"A branch that was not measured has lost the same {depth} mm from each face.",
            $"Неизмеренная ветвь принята с той же потерей {depth} мм с каждой поверхности."
        );

    private static Text Overlap(double spacing) =>
        Text.Of(
            $"Branches with their axes {spacing} mm apart would overlap: check branch_spacing_mm.",
            $"При расстоянии между осями {spacing} мм ветви пересекаются: проверьте branch_spacing_mm."
        );
}
