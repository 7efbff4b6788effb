using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Runs the checks of a steel column or beam.</summary>
internal static class SteelMember
{
    /// <summary>Lengths, in section widths, that stand in for an unknown one when only a ratio of capacities is sought.</summary>
    private static readonly double[] TrialLengths = [2, 10, 25, 50];

    /// <summary>What a steel member cannot be checked for, and must not pass in silence.</summary>
    private static readonly Field[] ConcreteOnly =
    [
        Fields.DeadDepth,
        Fields.BarLosses,
        Fields.BarDiameters,
        Fields.StirrupLoss,
        Fields.StirrupDiameter,
        Fields.Impact,
    ];

    /// <summary>The corroded section, with the spot's area and loss filled in.</summary>
    public static SteelSection Section(Spot spot)
    {
        var candidates = SectionChoice.Candidates(spot);
        var chosen = candidates.Length == 1 ? candidates[0] : WeakestSection.Of(spot, candidates);
        var sound = SteelSection.Of(chosen.Profile);
        spot.Found.Area = sound.Area;
        var section = Worn(spot, sound, spot.Found.Assumptions);
        spot.Found.IsDamaged |= section != sound;
        spot.Found.SectionLossPct = spot.Row.IsSurveyed
            ? Math.Max(Math.Round(section.LossPct, 5), spot.Growth < 1 ? 0 : spot.Found.SectionLossPct ?? 0)
            : null;
        spot.Found.Wear = section.Wear.Deepest;
        if (spot.Explain)
        {
            spot.Found.Drawing = new(sound.Plates.Outline, section.Area > 1e-6 ? section.Plates.Outline : null);
        }

        if (section.Plates.IsRustedThrough)
        {
            spot.Found.ResidualCapacity = 0;
            spot.Found.Signs.Add(
                new(SignKind.RustedThrough, new("A plate is rusted through.", "Сквозная коррозия элемента сечения."))
            );
        }

        return section;
    }

    public static void Check(Spot spot)
    {
        var section = Section(spot);
        if (section.Plates.IsRustedThrough)
        {
            if (spot.Loads.Count > 0)
            {
                var strength = SteelCheck.Strength;
                spot.Found.Add(
                    new(strength.Id, strength.Title, strength.Role, Checks.Check.Exhausted)
                    {
                        Remark = new("No capacity is counted.", "Несущая способность не учитывается."),
                    }
                );
            }

            return;
        }

        foreach (var field in ConcreteOnly.Where(field => spot.Row.Value(field) is not (null or 0.0)))
        {
            spot.Found.Gaps.Add(
                Text.Of(
                    $"{field.Key} applies to reinforced concrete only, and this member is of steel: correct one or the other.",
                    $"Поле {field.Key} относится только к железобетону, а этот элемент стальной: исправьте одно или другое."
                )
            );
        }

        var steel = SteelStrength.Of(spot, section.Profile, spot.Found.Assumptions);
        var length = spot.Row.Number(Fields.Length) * 1000;
        var bar = Bar(spot, section, steel, length);
        Restraints.StateDefaults(spot);
        if (spot.Loads.Count > 0)
        {
            UnderLoads(
                spot,
                bar,
                new(share => Bar(spot, section.Sound.Worn(section.Wear.Times(share)), steel, length))
            );
        }
        else if (length is null && section != section.Sound)
        {
            spot.Found.Assumptions.Add(
                new(
                    "The length is not given: the least ratio over lengths of 2 to 50 section widths is taken.",
                    "Длина не задана: принято наименьшее отношение для длин от 2 до 50 ширин сечения."
                )
            );
            spot.Found.ResidualCapacity = TrialLengths
                .Select(widths => widths * section.Profile.Width)
                .Min(trial =>
                    WithoutLoads(spot, Bar(spot, section, steel, trial), Bar(spot, section.Sound, steel, trial))
                );
        }
        else
        {
            spot.Found.ResidualCapacity =
                section == section.Sound ? 1 : WithoutLoads(spot, bar, Bar(spot, section.Sound, steel, length));
        }

        if (spot.Loads.Count == 0 && Spot.KindOf(spot.Row) == MemberKind.Column)
        {
            AddExceededSlenderness(spot, bar);
        }

        StateCorrosionFactor(spot, bar);
        ColdChecks.Run(spot, bar);
    }

    public static SteelSection Worn(Spot spot, SteelSection sound, List<Text> assumptions)
    {
        var section = SteelDamage.Apply(sound, spot.Row, assumptions);
        return spot.Growth == 1 ? section : sound.Worn(section.Wear.Times(spot.Growth));
    }

    public static SteelBar Bar(Spot spot, SteelSection section, SteelStrength steel, double? length) =>
        new(
            section,
            steel,
            length is null ? null : Restraints.Of(spot, length.Value),
            spot.Kind,
            spot.Row,
            IsHeavilyCorroded(section) ? OldSteel.CorrosionFactor(spot.Row.Words(Fields.Environment)) : 1
        );

    private static bool IsHeavilyCorroded(SteelSection section) =>
        OldSteel.IsHeavilyCorroded(Math.Round(section.LossPct, 5), section.Plates.Thinnest);

    private static void UnderLoads(Spot spot, SteelBar bar, CorrosionPath path)
    {
        var sound = path.Sound;
        var worstCases = Array.ConvertAll(SteelCheck.All, check => check.WorstOf(bar, spot.Loads));
        var today = worstCases.Max(worst => worst.Check.Role == CheckRole.Capacity ? worst.Utilisation : 0);
        var (highest, governing) = (0.0, spot.Loads[0]);
        foreach (var (check, load, utilisation) in worstCases.Where(worst => worst.Utilisation >= 0))
        {
            var mayDecide = utilisation >= CorrosionPath.Margin * (check.Role == CheckRole.Capacity ? today : 1);
            var stage =
                mayDecide && bar.Section != sound.Section && spot.Growth == 1
                    ? path.WorseStage(check, load, utilisation)
                    : null;
            var result = stage is null
                ? Result(spot, check, bar, load, utilisation)
                : Result(spot, check, stage, load, Math.Max(utilisation, check.Utilisation(stage, load) ?? 0)) with
                {
                    Remark = EarlierStage(stage),
                };
            spot.Found.Add(result);
            spot.Found.GoverningLoads.Add(load);
            (highest, governing) =
                check.Role == CheckRole.Capacity && result.Utilisation is { } reported && reported > highest
                    ? (reported, load)
                    : (highest, governing);
        }

        if (highest >= Checks.Check.Exhausted)
        {
            // Scaled down, a load far past the capacity is not cut off at the largest utilisation that can be reported.
            governing = new(governing.N / 1e6, governing.Mx / 1e6, governing.My / 1e6, governing.Q / 1e6);
            highest = SteelCheck.Governing(bar, governing);
        }

        spot.Found.ResidualCapacity =
            bar.Section == sound.Section ? 1 : Math.Min(1, SteelCheck.Governing(sound, governing) / highest);
        MissingForces.Guard(spot, bar, sound);
        DeckedBeam.Guard(spot, bar);
    }

    /// <summary>The least ratio of capacities under each force that a member of this kind carries.</summary>
    private static double WithoutLoads(Spot spot, SteelBar bar, SteelBar sound)
    {
        var (area, strength) = (sound.Section.Area, sound.Steel.Ry);
        var moment = sound.Section.Ix / Math.Min(sound.Section.Top, sound.Section.Bottom) * strength;
        Forces[] trials =
            spot.Kind == MemberKind.Column
                ? [new(Math.Min(sound.PhiX, sound.PhiY) * area * strength / 2, 0, 0, 0)]
                : [new(0, moment, 0, 0), new(0, -moment, 0, 0), new(0, 0, 0, area * strength / 10)];
        var least = 1.0;
        foreach (var load in trials)
        {
            least = Math.Min(least, SteelCheck.Governing(sound, load) / SteelCheck.Governing(bar, load));
            foreach (var check in SteelCheck.All)
            {
                var (before, now) = (check.Utilisation(sound, load), check.Utilisation(bar, load));
                if (check.Role == CheckRole.Capacity && before / now is { } ratio)
                {
                    least = Math.Min(least, ratio);
                }
                else if (check.Id is "steel.web" or "steel.flange" && before <= 1 && now > 1)
                {
                    spot.Found.Add(Result(spot, check, bar, load, now.Value));
                }
            }
        }

        return least;
    }

    /// <summary>Without forces the column may be a mere brace, so it fails only past the highest limit that it could have.</summary>
    private static void AddExceededSlenderness(Spot spot, SteelBar bar)
    {
        var (check, slight) = (SteelCheck.Slenderness, new Forces(1, 0, 0, 0));
        if (check.Utilisation(bar, slight) is not (> 1 and var utilisation))
        {
            return;
        }

        if (
            Math.Max(bar.LambdaX, bar.LambdaY) > StabilityChecks.BraceSlenderness
            || spot.Row.Has(Fields.SlendernessItem)
        )
        {
            spot.Found.Add(Result(spot, check, bar, slight, utilisation));
        }
        else
        {
            spot.Found.Notes.Add(
                Text.Of(
                    $"If it is a main column, its slenderness is {utilisation:0.00} of the limit: enter its forces and length factors.",
                    $"Если это основная колонна, её гибкость составляет {utilisation:0.00} от предельной: задайте усилия и коэффициенты расчётной длины."
                )
            );
        }
    }

    private static Check Result(Spot spot, SteelCheck check, SteelBar bar, Forces load, double utilisation) =>
        new(check.Id, check.Title, check.Role, utilisation)
        {
            Combination = load.Name,
            Steps = spot.Explain ? check.Steps(bar, load) : [],
        };

    private static Text EarlierStage(SteelBar stage) =>
        Text.Of(
            $"The formula is less favourable at a corrosion depth of {stage.Section.Wear.Deepest:0.##} mm than at today's, so that stage is shown.",
            $"При глубине коррозии {stage.Section.Wear.Deepest:0.##} мм формула даёт худший результат, чем при нынешней, поэтому показана эта стадия."
        );

    private static void StateCorrosionFactor(Spot spot, SteelBar bar)
    {
        if (bar.GammaD < 1)
        {
            spot.Found.Notes.Add(
                Text.Of(
                    $"γd = {bar.GammaD}: over 25 % of the section is lost or 5 mm or less is left (SP 13-102, 8.4.4).",
                    $"γd = {bar.GammaD}: потеряно более 25 % сечения или осталось не более 5 мм (СП 13-102, п. 8.4.4)."
                )
            );
        }
        else if (IsHeavilyCorroded(bar.Section) && !spot.Row.Has(Fields.Environment))
        {
            spot.Found.Assumptions.Add(
                new(
                    "The environment is not given: γd = 1, though an aggressive one would make it 0.85 to 0.95.",
                    "Среда не задана: γd = 1, хотя в агрессивной среде он составил бы от 0,85 до 0,95."
                )
            );
            if (
                spot.Found.Checks.Exists(check =>
                    check.Role == CheckRole.Capacity && check.Utilisation > OldSteel.CorrosionFactor("strong")
                )
            )
            {
                spot.Found.Signs.Add(
                    new(
                        SignKind.NotConfirmed,
                        new(
                            "Capacity is not confirmed: it suffices only if the environment is mild. Enter environment.",
                            "Несущая способность не подтверждена: она достаточна только в неагрессивной или слабой среде. Задайте environment."
                        )
                    )
                );
            }
        }
    }
}
