using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Steel.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>A spot after it has been read, checked and given its category.</summary>
/// <param name="Family">Which material's checks ran.</param>
/// <param name="Verdict">The category of this spot alone.</param>
/// <param name="Refusal">What stopped the reading, if anything did.</param>
internal sealed record SpotAssessment(
    Spot Spot,
    MaterialFamily Family,
    CategoryLimits Limits,
    Verdict Verdict,
    CannotAssessException? Refusal
)
{
    public Findings Found => Spot.Found;

    /// <summary>The mildest and the worst category that the unknowns allow, where those differ in a way that matters.</summary>
    public CategoryRange? Range { get; init; }

    /// <summary>What would settle <see cref="Range"/>.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];

    /// <summary>The run at the harsh ends, where the spot passes there too.</summary>
    public SpotAssessment? Harshest { get; init; }

    /// <summary>One run of read, check and rule, at the spot's own ends of its unknowns.</summary>
    public static SpotAssessment Run(Spot spot, MaterialFamily family, CategoryLimits limits)
    {
        var found = spot.Found;
        found.HasForces = spot.Loads.Count > 0;
        found.SectionLossPct = spot.Row.Number(Fields.SectionLoss);
        found.IsDamaged = found.SectionLossPct > 0 || spot.Row.Number(Fields.CorrosionDepth) > 0;
        CannotAssessException? refusal = null;
        try
        {
            found.Gaps.AddRange(spot.Row.Faults.Select(fault => fault.Describe()));
            DefectReader.Read(spot, family);
            if (family == MaterialFamily.Concrete)
            {
                SignReader.Read(spot);
            }

            Check(spot, family);
            SupposedForces.QuestionUnchecked(spot);
        }
        catch (CannotAssessException stop)
        {
            refusal = stop;
            found.Gaps.Remove(stop.Reason);
            found.Gaps.Add(stop.Reason);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // One member's fault must neither stop a survey of thousands nor pass for a result.
            found.Gaps.Add(CalculationFailed(fault));
        }

        if (
            found.Checks.RemoveAll(check => check.Utilisation is double.NaN) > 0
            || found.ResidualCapacity is double.NaN
        )
        {
            found.ResidualCapacity = null;
            found.Gaps.Add(
                new(
                    "The calculation gave no number for these sizes and forces.",
                    "При таких размерах и усилиях расчёт не дал результата."
                )
            );
        }

        var verdict = spot.Row.IsSurveyed ? CategoryRule.Decide(found, family, limits) : CategoryRule.NotSurveyed;
        if (EstimatedForces.AreUsed(spot) && verdict.Basis is Basis.Utilisation or Basis.Limit)
        {
            verdict = verdict with { Reason = EstimatedForces.Marked(verdict.Reason) };
        }

        return new(spot, family, limits, verdict, refusal);
    }

    public double Nearness(Category category) => CategoryNearness.Of(Found, Family, Limits, category);

    private static void Check(Spot spot, MaterialFamily family)
    {
        var isWanted = spot.Row.IsSurveyed || spot.Loads.Count > 0 || spot.Row.Has(Fields.Stress);
        var material = spot.Row.Words(Fields.Material);
        switch (family)
        {
            case MaterialFamily.Steel when isWanted:
                SteelMember.Check(spot);
                break;
            case MaterialFamily.Steel:
                SteelMember.Section(spot);
                break;
            case MaterialFamily.Concrete when isWanted:
                ConcreteMember.Check(spot);
                break;
            case MaterialFamily.Concrete:
                spot.Found.Area = ConcreteMember.Area(spot);
                break;
            case MaterialFamily.Other:
                throw new CannotAssessException(NotChecked(material));
            default:
                if (FamilyReader.HasCatalogueSection(spot.Row))
                {
                    // Whatever its grade, such a section is steel, and its loss alone may decide the category.
                    SteelMember.Section(spot);
                }

                throw material is null
                    ? new CannotAssessException(NoMaterial())
                    : new CannotAssessException(UnknownMaterial(material), Fields.Material);
        }
    }

    private static Text CalculationFailed(Exception fault) =>
        Text.Of(
            $"The calculation failed ({fault.Message}). Please report this member's data.",
            $"Расчёт завершился ошибкой ({fault.Message}). Сообщите разработчикам данные этого элемента."
        );

    private static Text NotChecked(string? material) =>
        Text.Of(
            $"Only steel and reinforced concrete are checked, and this member is of “{material}”.",
            $"Проверяются только сталь и железобетон, а материал этого элемента — «{material}»."
        );

    private static Text NoMaterial() =>
        new(
            "The material is unknown: enter a steel grade or a concrete class in material.",
            "Материал неизвестен: задайте марку стали или класс бетона в поле material."
        );

    private static Text UnknownMaterial(string material) =>
        Text.Of(
            $"The material “{material}” is not known: expected a steel grade or a concrete class, such as С245, S355, Ст3кп, B30 or М300.",
            $"Материал «{material}» не распознан: ожидается марка стали или класс бетона, например С245, S355, Ст3кп, B30 или М300."
        );
}
