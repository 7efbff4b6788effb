using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads the strength of a member's steel.</summary>
internal static class StrengthReader
{
    /// <summary>The survey's own Ry, else its test values, else the grade at the original thickness.</summary>
    public static SteelStrength Read(Spot spot, SteelShape shape, List<Text> assumptions)
    {
        var row = spot.Row;
        var yield = Tested(row, Fields.Yield, Fields.YieldSamples);
        var ultimate = Tested(row, Fields.Ultimate, Fields.UltimateSamples);
        if (yield >= ultimate)
        {
            throw new CannotAssessException(
                Text.Of(
                    $"The ultimate strength {ultimate} MPa must exceed the yield strength {yield} MPa.",
                    $"Временное сопротивление {ultimate} МПа должно быть больше предела текучести {yield} МПа."
                ),
                row.Has(Fields.Ultimate) ? Fields.Ultimate : Fields.UltimateSamples
            );
        }

        if (row.Number(Fields.Ry) is { } given)
        {
            if (given > yield)
            {
                throw new CannotAssessException(
                    Text.Of(
                        $"The design strength {given} MPa cannot exceed the tested yield strength {yield} MPa.",
                        $"Расчётное сопротивление {given} МПа не может быть больше предела текучести {yield} МПа по испытаниям."
                    ),
                    Fields.Ry
                );
            }

            var named = Named(row, shape);
            var factor = row.Number(Fields.GammaM) ?? Math.Max(1.025, (yield ?? named?.Ryn ?? given) / given);
            return new(
                given,
                (ultimate ?? named?.Run) / factor,
                yield ?? given * factor,
                ultimate ?? named?.Run,
                new("given in the survey", "задано в обследовании"),
                Provenance.Verified
            );
        }

        var grade = yield is { } tested
            ? new GradeStrength(
                tested,
                Named(row, shape)?.Run,
                tested,
                null,
                new("tests", "испытания"),
                Provenance.Verified
            )
            : Grade(spot, shape, assumptions);
        var run = ultimate ?? grade.Run;
        if (MaterialFactor(row, grade.Ryn, isTested: yield is not null, assumptions) is not { } gammaM)
        {
            return new(
                grade.Ry,
                ultimate is null ? grade.Ru : run * grade.Ry / grade.Ryn,
                grade.Ryn,
                run,
                grade.Source,
                grade.Provenance
            );
        }

        var steel = new SteelStrength(grade.Ryn / gammaM, run / gammaM, grade.Ryn, run, grade.Source, grade.Provenance)
        {
            GammaM = gammaM,
        };
        var isCapped =
            row.Words(Fields.GammaMRule) == "sp16" && !row.Has(Fields.GammaM) && row.Number(Fields.YearBuilt) < 1950;
        return isCapped ? steel.AtMost(210, Sp16.Clause("18.2.4")) : steel;
    }

    private static double? Tested(SurveyRow row, Field value, Field samples)
    {
        var strength = row.Number(value)
            ?? (row.Has(samples) ? OldSteel.NormativeStrength(row.Numbers(samples)) : null);
        return strength < samples.Min
            ? throw new CannotAssessException(
                new(
                    "The samples scatter too widely to give a strength: check them for a slip.",
                    "Разброс образцов слишком велик для оценки прочности: проверьте значения."
                ),
                samples
            )
            : strength;
    }

    private static GradeStrength? Named(SurveyRow row, SteelShape shape) =>
        row.Words(Fields.Material) is { } material && SteelGrades.Recognise(material).Grade is { } grade
            ? AtThickness(grade, shape)
            : null;

    private static GradeStrength? AtThickness(string grade, SteelShape shape) =>
        SteelGrades.Strength(grade, shape.Thickest, shape.IsShapedProduct);

    private static GradeStrength Grade(Spot spot, SteelShape shape, List<Text> assumptions)
    {
        var material = spot.Row.Words(Fields.Material) ?? "";
        var isTyped = material != (spot.Member.Data.Words(Fields.Material) ?? "");
        var (grade, isOld) = SteelGrades.Recognise(material);
        if (
            grade is null
            && (SteelGrades.YieldInName(material) ?? (isTyped ? null : spot.Member.AssetStrength))
                is >= 150
                    and <= 700
                    and var yield
        )
        {
            assumptions.Add(
                Text.Of(
                    $"The material “{material}” names no known grade: its yield strength of {yield} MPa is taken, with γm = 1.1 or more.",
                    $"В материале «{material}» нет известной марки: принят его предел текучести {yield} МПа с γm не менее 1,1."
                )
            );
            return SteelGrades.OfYield(yield, null, new("the material's yield strength", "предел текучести материала"));
        }

        if (grade is null)
        {
            grade = WhenUnnamed(spot, isTyped && material.Any(char.IsDigit), material, assumptions);
        }
        else if (isOld)
        {
            assumptions.Add(
                Text.Of($"The old grade {material} is taken as {grade}.", $"Марка {material} принята как {grade}.")
            );
        }

        return AtThickness(grade, shape)
            ?? throw new CannotAssessException(
                Text.Of(
                    $"No table gives the strength of {grade} at {shape.Thickest} mm: enter ry_mpa or yield_mpa.",
                    $"В таблицах нет сопротивления стали {grade} при толщине {shape.Thickest} мм: задайте ry_mpa или yield_mpa."
                )
            );
    }

    private static string WhenUnnamed(Spot spot, bool isMistyped, string material, List<Text> assumptions)
    {
        if (isMistyped)
        {
            throw new CannotAssessException(
                Text.Of(
                    $"“{material}” is not a known steel grade: expected one such as С245, S355 or Ст3кп, or ry_mpa or yield_mpa beside it.",
                    $"«{material}» — неизвестная марка стали: ожидается, например, С245, S355 или Ст3кп либо значение ry_mpa или yield_mpa."
                ),
                Fields.Material
            );
        }

        if (spot.Defaults.Steel is { } fallback)
        {
            assumptions.Add(
                Text.Of(
                    $"No steel grade is given: the survey's default, {fallback}, is taken.",
                    $"Марка стали не задана: принята марка по умолчанию {fallback}."
                )
            );
            return SteelGrades.Recognise(fallback).Grade
                ?? throw new CannotAssessException(
                    Text.Of(
                        $"The default steel “{fallback}” is not a known grade.",
                        $"Сталь по умолчанию «{fallback}» — неизвестная марка."
                    )
                );
        }

        if (spot.Loads.Count > 0 || spot.Row.Has(Fields.Stress))
        {
            throw new CannotAssessException(
                new(
                    "The steel grade is unknown: enter material, ry_mpa or yield_mpa.",
                    "Марка стали неизвестна: задайте material, ry_mpa или yield_mpa."
                )
            );
        }

        assumptions.Add(
            new(
                "No steel grade is given. The ratio of capacities hardly depends on it, and is found for С255.",
                "Марка стали не задана. Отношение несущих способностей от неё почти не зависит и найдено для С255."
            )
        );
        return "С255";
    }

    private static double? MaterialFactor(SurveyRow row, double yield, bool isTested, List<Text> assumptions)
    {
        if (row.Number(Fields.GammaM) is { } given)
        {
            return given;
        }

        var bySp16 = row.Words(Fields.GammaMRule) == "sp16";
        var year = row.Number(Fields.YearBuilt);
        var byYear =
            year is null ? null
            : bySp16 ? OldSteel.MaterialFactorSp16(year.Value)
            : OldSteel.MaterialFactorSp13(year.Value, yield);
        var factor = byYear
            ?? (
                !isTested ? null
                : yield < 215 ? 1.2
                : year is null ? 1.15
                : 1.1
            );
        var rule = bySp16 ? Sp16.Clause("18.2.4") : new("SP 13-102, 8.4.4", "СП 13-102, п. 8.4.4");
        if (byYear is not null)
        {
            assumptions.Add(
                Text.Of(
                    $"γm = {factor} for steel of {year} ({rule}).",
                    $"γm = {factor} для стали {year} года ({rule})."
                )
            );
        }
        else if (factor is not null)
        {
            assumptions.Add(
                Text.Of($"γm = {factor} on the tested strengths.", $"γm = {factor} для прочности по испытаниям.")
            );
        }
        else if (year is null)
        {
            assumptions.Add(
                new(
                    "The year built is not given: the steel has today's design strength.",
                    "Год постройки не задан: приняты расчётные сопротивления новой стали."
                )
            );
        }

        return factor;
    }
}
