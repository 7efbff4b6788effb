using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads a steel spot and runs its checks.</summary>
internal static class SteelMember
{
    /// <summary>The corroded section, with the spot's area and loss filled in.</summary>
    public static SteelSection Section(Spot spot)
    {
        var candidates = SectionChoice.Candidates(spot);
        var chosen = candidates.Length == 1 ? candidates[0] : WeakestSection.Of(spot, candidates);
        var section = WearReader.Read(spot, SteelSection.Of(chosen.Profile), spot.Found.Assumptions);
        Describe(spot, section);
        return section;
    }

    public static void Check(Spot spot)
    {
        var section = Section(spot);
        var found = spot.Found;
        if (section.Plates.IsRustedThrough)
        {
            if (spot.Loads.Count > 0)
            {
                found.Add(NoCapacity());
            }

            return;
        }

        var member = SteelReader.Read(spot, section, found);
        found.Include(Sp16.Check(member, spot.Explain));
        ColdReader.NoteUnusedStress(spot);
        DutyReader.AskIfTight(spot, member);
    }

    private static void Describe(Spot spot, SteelSection section)
    {
        var found = spot.Found;
        var sound = section.Sound;
        found.Area = sound.Area;
        found.IsDamaged |= section != sound;
        found.Wear = section.Wear.Deepest;

        // A typed loss stands even where the chosen faces hold less, except in a look back.
        var typedLoss = spot.Growth < 1 ? 0 : found.SectionLossPct ?? 0;
        found.SectionLossPct = spot.Row.IsSurveyed ? Math.Max(Math.Round(section.LossPct, 5), typedLoss) : null;
        if (spot.Explain)
        {
            found.Drawing = new(sound.Plates.Outline, section.Area > 1e-6 ? section.Plates.Outline : null);
        }

        if (section.Plates.IsRustedThrough)
        {
            found.ResidualCapacity = 0;
            found.Signs.Add(
                new(SignKind.RustedThrough, new("A plate is rusted through.", "Сквозная коррозия элемента сечения."))
            );
        }
    }

    private static Check NoCapacity() =>
        new(SteelCheck.Strength.Id, SteelCheck.Strength.Title, CheckRole.Capacity, Checks.Check.Exhausted)
        {
            Remark = new("No capacity is counted.", "Несущая способность не учитывается."),
        };
}
