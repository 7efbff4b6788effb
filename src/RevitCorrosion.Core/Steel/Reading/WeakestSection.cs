using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Chooses among the sections that share a name: the one that the forces strain most, or without forces the lightest.</summary>
internal static class WeakestSection
{
    /// <param name="spot">Gets the choice as an assumption.</param>
    /// <param name="candidates">Lightest first.</param>
    public static NamedProfile Of(Spot spot, NamedProfile[] candidates)
    {
        var weakest = candidates[0];
        try
        {
            var rivals =
                spot.Loads.Count == 0
                    ? []
                    : Array.FindAll(candidates, each =>
                        each == candidates[0] || !IsStronger(spot, each.Profile, candidates[0].Profile)
                    );
            weakest =
                rivals.Length > 1 ? rivals.OrderByDescending(each => Strain(spot, each.Profile)).First() : weakest;
        }
        catch (CannotAssessException refusal)
        {
            // The member cannot be checked as every candidate, so it must not pass as one of them.
            spot.Found.Gaps.Add(refusal.Reason);
        }

        var (name, p) = (spot.Row.Words(Fields.Section), weakest.Profile);
        spot.Found.Assumptions.Add(
            Text.Of(
                $"Several standards hold {name}: the weakest is taken, {weakest.Standard} ({p.Height}×{p.Width}×{p.Web}×{p.Flange} mm). Enter standard to settle it.",
                $"Профиль {name} есть в нескольких сортаментах: принят самый слабый, {weakest.Standard} ({p.Height}×{p.Width}×{p.Web}×{p.Flange} мм). Уточните его в поле standard."
            )
        );
        return weakest;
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

    private static double Strain(Spot spot, Profile profile)
    {
        var section = WearReader.Read(spot, SteelSection.Of(profile), []);
        if (section.Plates.IsRustedThrough)
        {
            return Check.Exhausted;
        }

        var bar = new SteelBar(SteelReader.Read(spot, section, new Findings()));
        return spot.Loads.Max(load => SteelCheck.Governing(bar, load));
    }
}
