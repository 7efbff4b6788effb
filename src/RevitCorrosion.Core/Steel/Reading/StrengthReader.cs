using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads the strength of a member's steel: the survey's own Ry, else its tests, else the grade at the original thickness.</summary>
internal static class StrengthReader
{
    /// <summary>Structures built before this may be of puddled iron.</summary>
    private const int PuddledUntil = 1900;

    /// <summary>A year under each set of rules for old steel, for a grade whose year is unknown.</summary>
    private static readonly double[] TrialYears = [1925, 1945, 1955, 1965, 1975];

    private static readonly Question Year = new(
        Fields.YearBuilt,
        new(
            "When was it built? An old steel's strength depends on its year.",
            "В каком году построено здание? От года зависит прочность старой стали."
        )
    );

    private static readonly Question Grade = new(
        Fields.Material,
        new(
            "Which grade is the tested steel? SP 16, 18.2.4 caps the strength of one that is not identified.",
            "Какова марка испытанной стали? Для неустановленной марки п. 18.2.4 СП 16 ограничивает расчётное сопротивление."
        )
    );

    public static SteelStrength Read(Spot spot, SteelShape shape, List<Text> assumptions)
    {
        var row = spot.Row;
        var yield = Tested(row, Fields.Yield, Fields.YieldSamples);
        var ultimate = Tested(row, Fields.Ultimate, Fields.UltimateSamples);
        if (yield >= ultimate)
        {
            var field = row.Has(Fields.Ultimate) ? Fields.Ultimate : Fields.UltimateSamples;
            throw new CannotAssessException(UltimateBelowYield(ultimate, yield), field);
        }

        var given = row.Number(Fields.Ry);
        var named = GradeReader.Read(spot, isNeeded: given is null && yield is null, assumptions);
        var steel = new DatedSteel(row, shape, named, yield, ultimate);
        var strength =
            given is { } ry && !IsOutranked(spot, steel, ry) ? AsGiven(steel, ry) : Derived(spot, steel, assumptions);
        if (strength.CappedBy is { } clause)
        {
            assumptions.Add(Capped(strength.Ry, clause));
        }

        var isUnnamedAndStrong = named.Grades.Length == 0 && strength.Ryn > 330;
        var kind = named
            .Grades.Select(grade => grade.Kind)
            .DefaultIfEmpty(isUnnamedAndStrong ? SteelKind.LowAlloy : SteelKind.MayBeRimmed)
            .Min();
        return strength with { Kind = kind };
    }

    /// <summary>The survey's default Ry gives way to the member's own tests or typed grade, and to a weaker modelled one.</summary>
    private static bool IsOutranked(Spot spot, DatedSteel steel, double ry)
    {
        if (
            spot.OriginOf(Fields.Ry) != Origin.Default
            || steel.In(spot.Row.Number(Fields.YearBuilt), []) is not { } own
        )
        {
            return false;
        }

        var isTested =
            spot.OriginOf(Fields.Yield) > Origin.Default || spot.OriginOf(Fields.YieldSamples) > Origin.Default;
        var isWeakerModel = steel.Named.Origin == Origin.Modelled && own.Ry < ry;
        if (!isTested && steel.Named.Origin != Origin.Typed && !isWeakerModel)
        {
            return false;
        }

        spot.Outrank(Fields.Ry);
        return true;
    }

    private static SteelStrength AsGiven(DatedSteel steel, double ry)
    {
        if (ry > steel.Yield)
        {
            throw new CannotAssessException(DesignAboveYield(ry, steel.Yield), Fields.Ry);
        }

        var grade = steel.Named.Grades.Length > 0 ? steel.Guaranteed(steel.Row.Number(Fields.YearBuilt)) : null;
        var factor = steel.Row.Number(Fields.GammaM) ?? Math.Max(1.025, (steel.Yield ?? grade?.Ryn ?? ry) / ry);
        var run = steel.Ultimate ?? grade?.Run;
        return new(
            ry,
            run / factor,
            steel.Yield ?? (ry * factor),
            run,
            new("given in the survey", "задано в обследовании"),
            Provenance.Verified
        );
    }

    private static SteelStrength Derived(Spot spot, DatedSteel steel, List<Text> assumptions)
    {
        if (steel.Yield is null && steel.Named.IsEmpty)
        {
            steel = steel with { Named = StandIn(spot, assumptions) };
        }

        var year = spot.Row.Number(Fields.YearBuilt);
        if (steel.Yield is null)
        {
            StateGrade(steel, year, assumptions);
        }

        var strength = steel.In(year, assumptions)
            ?? throw new CannotAssessException(NotInTables(steel.Named.Name, steel.Shape.Thickest));
        if (
            year is null
            && spot.Loads.Count > 0
            && Oldest(steel) is { } oldest
            && oldest.Ry < strength.Ry
            && spot.SupposeWorst(Year)
        )
        {
            strength = oldest;
        }

        if (GradeReader.IsPuddled(spot))
        {
            return strength.AtMost(OldSteel.PuddledCap, Sp16.Clause("18.2.4"));
        }

        var isIdentified = steel.Yield is null || steel.Named.Grades.Length > 0;
        return isIdentified ? strength : Unidentified(spot, strength, steel.IsBySp16, year);
    }

    /// <summary>The weakest that the steel can be in any year in which its name was written; null for a class of today.</summary>
    private static SteelStrength? Oldest(DatedSteel steel)
    {
        var old = Array.FindAll(steel.Named.Grades, grade => !grade.IsCurrent);
        if (old.Length == 0 && (steel.Yield is null || steel.Named.Grades.Length > 0))
        {
            return null;
        }

        var firstYear = old.Select(grade => grade.FirstYear).DefaultIfEmpty().Min();
        return TrialYears
            .Where(year => year >= firstYear)
            .Select(year => steel.In(year, []))
            .OfType<SteelStrength>()
            .OrderBy(each => each.Ry)
            .FirstOrDefault();
    }

    /// <summary>SP 16 caps such a steel outright. SP 13-102 wants its grade found, so there the cap is the harsh end.</summary>
    private static SteelStrength Unidentified(Spot spot, SteelStrength strength, bool isBySp16, double? year)
    {
        var clause = Sp16.Clause("18.2.4");
        var usual = isBySp16 ? strength.AtMost(OldSteel.Cap, clause) : strength;
        var harsh = strength.AtMost(year < PuddledUntil ? OldSteel.PuddledCap : OldSteel.Cap, clause);
        return harsh.Ry < usual.Ry && spot.SupposeWorst(Grade) ? harsh : usual;
    }

    private static NamedSteel StandIn(Spot spot, List<Text> assumptions)
    {
        if (spot.Loads.Count > 0 || spot.Row.Has(Fields.Stress))
        {
            throw new CannotAssessException(NoGrade());
        }

        assumptions.Add(RatioOnly());
        return new("С255", SteelGrade.In("С255"), null, Origin.Assumed);
    }

    private static void StateGrade(DatedSteel steel, double? year, List<Text> assumptions)
    {
        var named = steel.Named;
        if (named.Grades.Length > 1 && named.Origin != Origin.Default)
        {
            assumptions.Add(WeakestTaken(named.Name));
        }
        else if (named is { Grades.Length: 0, Yield: { } yield })
        {
            assumptions.Add(YieldTaken(named.Name, yield));
        }
        else if (
            named.Grades[0] is { IsCurrent: false, Class: { } today } grade
            && (grade.OldRow is null || !(year <= OldSteel.LastYear))
        )
        {
            assumptions.Add(
                Text.Of($"The old grade {named.Name} is taken as {today}.", $"Марка {named.Name} принята как {today}.")
            );
        }
    }

    private static double? Tested(SurveyRow row, Field value, Field samples)
    {
        var bySamples = row.Has(samples) ? OldSteel.NormativeStrength(row.Numbers(samples)) : default(double?);
        if (bySamples < samples.Min)
        {
            throw new CannotAssessException(Scattered(), samples);
        }

        // Of two results, the lower holds.
        return row.Number(value) is { } single ? Math.Min(single, bySamples ?? single) : bySamples;
    }

    private static Text UltimateBelowYield(double? ultimate, double? yield) =>
        Text.Of(
            $"The ultimate strength {ultimate} MPa must exceed the yield strength {yield} MPa.",
            $"Временное сопротивление {ultimate} МПа должно быть больше предела текучести {yield} МПа."
        );

    private static Text DesignAboveYield(double ry, double? yield) =>
        Text.Of(
            $"The design strength {ry} MPa cannot exceed the tested yield strength {yield} MPa.",
            $"Расчётное сопротивление {ry} МПа не может быть больше предела текучести {yield} МПа по испытаниям."
        );

    private static Text Scattered() =>
        new(
            "The samples scatter too widely to give a strength: check them for a slip.",
            "Разброс образцов слишком велик для оценки прочности: проверьте значения."
        );

    private static Text Capped(double ry, Text clause) =>
        Text.Of($"Ry is held to {ry:0} MPa ({clause}).", $"Ry ограничено значением {ry:0} МПа ({clause}).");

    private static Text WeakestTaken(string material) =>
        Text.Of(
            $"“{material}” names several grades: the weakest is taken.",
            $"В «{material}» несколько марок: принята наименее прочная."
        );

    private static Text YieldTaken(string material, double yield) =>
        Text.Of(
            $"The material “{material}” names no known grade: its yield strength of {yield} MPa is taken, with γm = 1.1 or more.",
            $"В материале «{material}» нет известной марки: принят его предел текучести {yield} МПа с γm не менее 1,1."
        );

    private static Text NotInTables(string grade, double thickness) =>
        Text.Of(
            $"No table gives the strength of {grade} at {thickness} mm: enter ry_mpa or yield_mpa.",
            $"В таблицах нет сопротивления стали {grade} при толщине {thickness} мм: задайте ry_mpa или yield_mpa."
        );

    private static Text NoGrade() =>
        new(
            "The steel grade is unknown: enter material, ry_mpa or yield_mpa.",
            "Марка стали неизвестна: задайте material, ry_mpa или yield_mpa."
        );

    private static Text RatioOnly() =>
        new(
            "No steel grade is given. The ratio of capacities hardly depends on it, and is found for С255.",
            "Марка стали не задана. Отношение несущих способностей от неё почти не зависит и найдено для С255."
        );
}
