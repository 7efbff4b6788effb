using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Chooses among the sections that share a name: the one that the forces strain most, or without forces the lightest.</summary>
internal static class WeakestSection
{
    private static readonly Question WhichStandard = new(
        Fields.Standard,
        new(
            "Which standard is the section of? Several hold this name, with different sizes.",
            "По какому сортаменту принят профиль? Это обозначение есть в нескольких, с разными размерами."
        )
    );

    private static readonly Question WhichSection = new(
        Fields.Section,
        new(
            "Which section is it? The name fits several: give a channel's series (20У, 20П), a tube's shape (Ø120x5, □120x5), or the legs by which unequal angles are paired (long legs, short legs).",
            "Какой это профиль? Обозначение подходит к нескольким: укажите серию швеллера (20У, 20П), форму трубы (Ø120x5, □120x5) или полки, которыми составлены неравнополочные уголки (большими, меньшими)."
        )
    );

    /// <param name="spot">Gets the choice as an assumption.</param>
    /// <param name="candidates">Lightest first.</param>
    public static NamedProfile Of(Spot spot, NamedProfile[] candidates)
    {
        var question = QuestionOf(candidates);
        var chosen = candidates[0];
        NamedProfile? passing = null;
        try
        {
            if (spot.Loads.Count > 0 && chosen.SecondBranch is null)
            {
                chosen = Weakest(spot, candidates);
            }

            if (spot.Loads.Count > 0 && spot.Ends.Of(question) == End.Mild)
            {
                passing = Strongest(spot, candidates);
            }
        }
        catch (CannotAssessException refusal)
        {
            // The member cannot be checked as every candidate, so it must not pass as one of them.
            spot.Found.Gaps.Add(refusal.Reason);
        }

        spot.Found.Assumptions.Add(
            Taken(spot.Row.Words(Fields.Section), passing ?? chosen, passing is not null, question.Field)
        );
        return passing ?? chosen;
    }

    /// <summary>A member that passes as the weakest candidate, or fails as all, needs no answer, and no second run.</summary>
    public static void AskIfFailing(Spot spot, NamedProfile[] candidates)
    {
        if (
            candidates.Length > 1
            && spot.Found.Checks.Exists(check => check.Utilisation > 1)
            && spot.Loads.Count > 0
            && spot.Found.Gaps.Count == 0
            && Strongest(spot, candidates) is not null
        )
        {
            spot.Suppose(QuestionOf(candidates));
        }
    }

    private static Question QuestionOf(NamedProfile[] candidates)
    {
        var areOfOneKind = Array.TrueForAll(candidates, each => each.Profile.Shape == candidates[0].Profile.Shape);
        return areOfOneKind && candidates[0].Profile.Shape == Shape.I ? WhichStandard : WhichSection;
    }

    /// <summary>Null if it fails too: a member that fails as every candidate is shown as the weakest.</summary>
    private static NamedProfile? Strongest(Spot spot, NamedProfile[] candidates)
    {
        if (candidates[0].SecondBranch is not null)
        {
            return candidates[candidates.Length - 1];
        }

        var strains = Array.ConvertAll(candidates, each => Strain(spot, each));
        return strains.Min() <= 1 ? candidates[Array.IndexOf(strains, strains.Min())] : null;
    }

    private static NamedProfile Weakest(Spot spot, NamedProfile[] candidates)
    {
        var rivals = Array.FindAll(candidates, each =>
            each == candidates[0] || !IsStronger(spot, each.Profile, candidates[0].Profile)
        );
        return rivals.Length > 1 ? rivals.OrderByDescending(each => Strain(spot, each)).First() : candidates[0];
    }

    /// <summary>No smaller in any way that counts, which spares its checks.</summary>
    private static bool IsStronger(Spot spot, Profile one, Profile other)
    {
        var (a, b) = (SteelSection.Of(one), SteelSection.Of(other));
        return one.Shape == other.Shape
            && one.Web >= other.Web
            && one.Flange >= other.Flange
            && a.Ix >= b.Ix
            && a.Iy >= b.Iy
            && a.CompressedWx(1) >= b.CompressedWx(1)
            && a.CompressedWy(1) >= b.CompressedWy(1)
            && a.WebHeight * one.Web >= b.WebHeight * other.Web * 0.995
            && StrengthReader.Read(spot, a.Shape, []).Ry >= StrengthReader.Read(spot, b.Shape, []).Ry;
    }

    private static double Strain(Spot spot, NamedProfile candidate)
    {
        var section = WearReader.Read(spot, SteelSection.Of(PairReader.WithGap(spot, candidate, [])), []);
        if (section.Plates.IsRustedThrough)
        {
            return Check.Exhausted;
        }

        var bar = new SteelBar(SteelReader.Read(spot, section, new Findings()));
        return spot.Loads.Max(load => SteelCheck.Governing(bar, load));
    }

    private static Text Taken(string? name, NamedProfile chosen, bool isMild, Field settledBy)
    {
        var p = chosen.Profile.Part() ?? chosen.Profile;
        var standard = chosen.Standard ?? new("by its sizes", "по размерам");
        Text which = isMild ? new("strongest", "самый прочный") : new("weakest", "самый слабый");
        return settledBy == Fields.Standard
            ? Text.Of(
                $"Several standards hold {name}: the {which} is taken, {standard} ({p.Height}×{p.Width}×{p.Web}×{p.Flange} mm). Enter standard to settle it.",
                $"Профиль {name} есть в нескольких сортаментах: принят {which}, {standard} ({p.Height}×{p.Width}×{p.Web}×{p.Flange} мм). Уточните его в поле standard."
            )
            : Text.Of(
                $"The name {name} fits several sections: the {which} is taken, {standard} ({p.Height}×{p.Width}×{p.Web}×{p.Flange} mm). Name it in full to settle it.",
                $"Обозначение {name} подходит к нескольким профилям: принят {which}, {standard} ({p.Height}×{p.Width}×{p.Web}×{p.Flange} мм). Уточните его в поле section."
            );
    }
}
