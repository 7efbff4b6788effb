using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads the gap of a close pair, and whether its packings make it one bar. SP 16.13330.2017, 7.2.6.</summary>
internal static class PairReader
{
    /// <summary>About the thinnest gusset of a roof truss, mm.</summary>
    private const double ThinGusset = 8;

    /// <summary>Parts further apart than this are joined by something other than packings, mm.</summary>
    private const double WidestGusset = 60;

    /// <summary>The clear distance between packings, in radii of gyration.</summary>
    private const double InCompression = 40;

    /// <inheritdoc cref="InCompression"/>
    private const double InTension = 80;

    /// <summary>Packings further apart than this share of the length are fewer than the two that a strut needs.</summary>
    private const double WithTwoPackings = 0.4;

    private static readonly Question Hold = new(
        Fields.PackingsHold,
        new(
            "Do packings still hold the pair together? Rust between the backs can burst them, and a model does not show them.",
            "Соединяют ли прокладки профили пары? Щелевая коррозия может их оторвать, а в модели они не видны."
        )
    );

    /// <summary>The member's own gusset holds, then the model's gap, then the survey's default.</summary>
    public static Profile WithGap(Spot spot, NamedProfile chosen, List<Text> assumptions)
    {
        var profile = chosen.Profile;
        if (profile.Part() is not { } part || profile.ToeToToe)
        {
            return profile;
        }

        var isModelled = spot.Member.Profile?.Shape == profile.Shape;
        var origin = spot.OriginOf(Fields.Gusset);
        var gap = spot.Row.Number(Fields.Gusset) ?? (part.Shape == Shape.Angle ? ThinGusset : 0);
        if (isModelled && origin is Origin.Default or Origin.Assumed)
        {
            spot.Outrank(Fields.Gusset);
            gap = spot.Member.Profile!.Gap;
        }
        else if (origin == Origin.Assumed)
        {
            assumptions.Add(part.Shape == Shape.Angle ? GussetTaken() : BackToBack());
        }

        var pair = profile.Shape == Shape.CrossedAngles ? part.Crossed(gap) : part.Paired(gap);
        return pair with { FlangeAtBottom = profile.FlangeAtBottom };
    }

    public static bool PartsWorkAlone(Spot spot, SteelSection section, Findings found)
    {
        if (section.Shape is not PairShape { IsClosed: false } pair)
        {
            return false;
        }

        var row = spot.Row;
        var isStretched = spot.Loads.Count > 0 && spot.Loads.All(load => load.N < 0);
        var radius = Math.Min(
            pair.PackingRadius(pair.PartOf(section, PairShape.Right)),
            pair.PackingRadius(pair.PartOf(section, PairShape.Left))
        );
        var limit = radius * (isStretched ? InTension : InCompression);
        var spacing = 1000 * row.Number(Fields.PackingSpacing);
        var areTooFew = !isStretched && spacing > WithTwoPackings * 1000 * row.Number(Fields.Length);
        if (row.Words(Fields.PackingsHold) == "no" || spacing > limit || areTooFew)
        {
            found.IsDamaged = true;
            found.Notes.Add(Alone(limit));
            return true;
        }

        var isInDoubt = row.Number(Fields.BacksDepth) > 0 || (pair.Profile.Gap > WidestGusset && spacing is null);
        if (isInDoubt && !row.Has(Fields.PackingsHold) && spot.SupposeWorst(Hold))
        {
            return true;
        }

        if (spacing is null)
        {
            found.Assumptions.Add(PackingsTaken(limit));
        }

        return false;
    }

    private static Text GussetTaken() =>
        Text.Of(
            $"The gusset is {ThinGusset} mm thick: gusset_mm is not given.",
            $"Толщина фасонки принята {ThinGusset} мм: поле gusset_mm не задано."
        );

    private static Text BackToBack() =>
        new(
            "The channels stand back to back in contact. Otherwise enter gusset_mm, write []20 for a box, or enter branch_spacing_mm and lacing.",
            "Швеллеры приняты сомкнутыми стенками. Иначе задайте gusset_mm, запишите []20 для коробки либо задайте branch_spacing_mm и lacing."
        );

    private static Text PackingsTaken(double limit) =>
        Text.Of(
            $"The pair works as one bar, on sound packings at most {limit:0} mm apart (SP 16, 7.2.6). If they are not, enter packing_spacing_m or packings_hold.",
            $"Пара работает как сплошной стержень: прокладки целы и стоят не реже чем через {limit:0} мм (СП 16, п. 7.2.6). Иначе задайте packing_spacing_m или packings_hold."
        );

    private static Text Alone(double limit) =>
        Text.Of(
            $"Each part is also checked alone: one bar needs sound packings at most {limit:0} mm apart, and a strut two of them or more (SP 16, 7.2.6).",
            $"Каждый профиль проверен и отдельно: сплошному стержню нужны целые прокладки не реже чем через {limit:0} мм, а сжатому — не менее двух (СП 16, п. 7.2.6)."
        );
}
