using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>The design strength of a member's steel if it was made in a given year: SP 13-102-2003, 8.4.4 and SP 16.13330.2017, 18.2.4.</summary>
/// <param name="Yield">From tests, MPa.</param>
/// <param name="Ultimate">From tests, MPa.</param>
internal sealed record DatedSteel(SurveyRow Row, SteelShape Shape, NamedSteel Named, double? Yield, double? Ultimate)
{
    private static readonly Text Sp13Clause = new("SP 13-102, 8.4.4", "СП 13-102, п. 8.4.4");
    private static readonly Text Sp16Clause = Sp16.Clause("18.2.4");
    private static readonly Text Tests = new("tests", "испытания");
    private static readonly Text MaterialsYield = new("the material's yield strength", "предел текучести материала");

    public bool IsBySp16 => Row.Words(Fields.GammaMRule) == "sp16";

    /// <summary>The weakest of the named steels; null if one of them is in no table at this thickness, or none is named.</summary>
    /// <param name="year">Null for today's strengths.</param>
    public GradeStrength? Guaranteed(double? year)
    {
        var weakest = Named.Yield is { } yield ? SteelGrades.OfYield(yield, null, MaterialsYield) : null;
        foreach (var grade in Named.Grades)
        {
            if (Guaranteed(grade, year) is not { } strength)
            {
                return null;
            }

            var isWeaker =
                weakest is null || (year <= OldSteel.LastYear ? strength.Ryn < weakest.Ryn : strength.Ry < weakest.Ry);
            weakest = isWeaker ? strength : weakest;
        }

        return weakest;
    }

    /// <summary>Null where neither tests nor a table give a strength.</summary>
    public SteelStrength? In(double? year, List<Text> assumptions)
    {
        var guaranteed = Guaranteed(year);
        var basis = Yield is { } tested
            ? new(tested, guaranteed?.Run, tested, null, Tests, Provenance.Verified)
            : guaranteed;
        if (basis is null)
        {
            return null;
        }

        var run = Ultimate ?? basis.Run;
        var gammaM = MaterialFactor(year, basis.Ryn, assumptions);
        var ry = basis.Ryn / gammaM ?? basis.Ry;
        var ru = gammaM is null && Ultimate is null ? basis.Ru : run * ry / basis.Ryn;
        var steel = new SteelStrength(ry, ru, basis.Ryn, run, basis.Source, basis.Provenance) { GammaM = gammaM };

        // A template's yield strength identifies no steel, so it does not bound a test.
        if (guaranteed is not null && Named.Grades.Length > 0)
        {
            steel = steel.AtMost(guaranteed.LargestRy ?? guaranteed.Ryn, Sp13Clause);
        }

        return year < 1950 ? steel.AtMost(OldSteel.Cap, Sp16Clause) : steel;
    }

    private GradeStrength? Guaranteed(SteelGrade grade, double? year)
    {
        if (grade.OldRow is { } row && (grade.Class is null || year <= OldSteel.LastYear))
        {
            return OldSteel.Strength(row, year ?? OldSteel.LastYear, Shape.Thickest, Shape.IsShapedProduct);
        }

        return grade.Class is { } listed ? SteelGrades.Strength(listed, Shape.Thickest, Shape.IsShapedProduct) : null;
    }

    /// <summary>Null where the table's own design strength holds.</summary>
    private double? MaterialFactor(double? year, double ryn, List<Text> assumptions)
    {
        if (Row.Number(Fields.GammaM) is { } given)
        {
            return given;
        }

        if (
            year is { } built
            && (IsBySp16 ? OldSteel.MaterialFactorSp16(built) : OldSteel.MaterialFactorSp13(built, ryn)) is { } byYear
        )
        {
            assumptions.Add(FactorByYear(byYear, built, IsBySp16 ? Sp16Clause : Sp13Clause));
            return byYear;
        }

        if (Yield is not null)
        {
            var ofOrdinarySteel = year is null ? 1.15 : 1.1;
            var factor = ryn < 215 ? 1.2 : ofOrdinarySteel;
            assumptions.Add(
                Text.Of($"γm = {factor} on the tested strengths.", $"γm = {factor} для прочности по испытаниям.")
            );
            return factor;
        }

        if (year is null)
        {
            assumptions.Add(NoYear());
        }

        return null;
    }

    private static Text FactorByYear(double factor, double year, Text rule) =>
        Text.Of($"γm = {factor} for steel of {year} ({rule}).", $"γm = {factor} для стали {year} года ({rule}).");

    private static Text NoYear() =>
        new(
            "The year built is not given: the steel has today's design strength.",
            "Год постройки не задан: приняты расчётные сопротивления новой стали."
        );
}
