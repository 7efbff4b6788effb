using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads a steel spot and runs its checks.</summary>
internal static class SteelMember
{
    /// <summary>The corroded section, with the spot's area and loss filled in.</summary>
    public static SteelSection Section(Spot spot) => Read(spot).Section;

    public static void Check(Spot spot)
    {
        var found = spot.Found;
        SagReader.Read(spot);
        var (section, branches, candidates) = Read(spot);
        LeftOut.Say(spot, section, branches is not null);
        if (found.Signs.Exists(sign => sign.Kind == SignKind.RustedThrough))
        {
            if (spot.Loads.Count > 0)
            {
                found.Add(NoCapacity());
            }

            return;
        }

        var member = branches is null ? CheckSolidWebbed(spot, section) : BuiltUpReader.Check(spot, branches);
        LastingMoment.Check(spot, DeflectionCheck.Id, (span, moment, trace) =>
            DeflectionCheck.OfSimpleSpan(section, span, moment, trace)
        );
        ColdReader.NoteUnusedStress(spot);
        DutyReader.AskIfTight(spot, member);
        WeakestSection.AskIfFailing(spot, candidates);
    }

    private static ReadSection Read(Spot spot)
    {
        var candidates = SectionChoice.Candidates(spot);
        var chosen = candidates.Length == 1 ? candidates[0] : WeakestSection.Of(spot, candidates);
        var branches = BranchReader.Read(spot, chosen);
        var section = branches?.Whole
            ?? WearReader.Read(
                spot,
                SteelSection.Of(PairReader.WithGap(spot, chosen, spot.Found.Assumptions)),
                spot.Found.Assumptions
            );
        Describe(spot, section);
        if (branches is not null && spot.Row.IsSurveyed)
        {
            spot.Found.SectionLossPct = Math.Max(spot.Found.SectionLossPct ?? 0, Math.Round(branches.WorstLossPct, 5));
        }

        return new(section, branches, candidates);
    }

    private static SteelCase CheckSolidWebbed(Spot spot, SteelSection section)
    {
        var member = SteelReader.Read(spot, section, spot.Found);
        if (LocalDamage.IsRecorded(spot.Row))
        {
            member = CutReader.Applied(spot, BowReader.Applied(spot, member));
        }

        if (spot.Explain && member.Cut is { } cut)
        {
            spot.Found.Drawing = new(section.Sound.Plates.Outline, section.Without(cut.Window).Plates.Outline);
        }

        spot.Found.Include(Sp16.Check(member, spot.Explain));
        return member;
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

    /// <param name="Branches">Null for a bar of one piece or a close pair.</param>
    /// <param name="Candidates">All that its name can stand for.</param>
    private readonly record struct ReadSection(SteelSection Section, Branches? Branches, NamedProfile[] Candidates);
}
