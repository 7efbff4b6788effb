using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Steel;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>A spot after its material's checks have run, with its category.</summary>
/// <param name="Spot">What the checks found.</param>
/// <param name="Family">Which checks those were.</param>
/// <param name="Verdict">The category of this spot alone.</param>
/// <param name="Refusal">What stopped the checks, if anything did.</param>
internal sealed record SpotAssessment(Spot Spot, MaterialFamily Family, Verdict Verdict, CannotAssessException? Refusal)
{
    /// <summary>Checks a spot. Where neither the survey nor the forces say whether it is a column or a beam, it is checked as both.</summary>
    public static IEnumerable<SpotAssessment> Of(
        Member member,
        SpotInput input,
        AssessmentOptions options,
        bool explain
    )
    {
        var family = FamilyOf(member, input.Row, options);
        var defaults =
            options.Defaults.Cells.Count == 0
                ? options.Defaults
                : options.Defaults.Only(field =>
                    field.CanBeDefault && !input.Row.Has(field) && Concerns(field, family)
                );
        var stated = KindOf(input.Row);
        MemberKind[] kinds =
            stated is { } only ? [only]
            : input.Loads.Count > 0 ? [input.Loads.Any(load => load.N != 0) ? MemberKind.Column : MemberKind.Beam]
            : [MemberKind.Column, MemberKind.Beam];
        foreach (var kind in kinds)
        {
            var spot = new Spot(member, kind, input.Row.Over(defaults), input.Loads, options, explain);
            spot.Assumptions.AddRange(defaults.Cells.Select(DefaultUsed));
            if (stated is null)
            {
                spot.Assumptions.Add(
                    kinds.Length > 1
                        ? new(
                            "The kind is not given: the worse of column and beam is taken.",
                            "Вид элемента не задан: принят худший результат для колонны и балки."
                        )
                    : kind == MemberKind.Column
                        ? new(
                            "The kind is not given: with an axial force, it is a column.",
                            "Вид элемента не задан: при наличии продольной силы принята колонна."
                        )
                    : new(
                        "The kind is not given: without an axial force, it is a beam.",
                        "Вид элемента не задан: без продольной силы принята балка."
                    )
                );
            }

            yield return Run(spot, family);
        }
    }

    public static MemberKind? KindOf(SurveyRow row) =>
        row.Words(Fields.Kind) switch
        {
            "column" => MemberKind.Column,
            "beam" => MemberKind.Beam,
            _ => null,
        };

    public static SpotAssessment Run(Spot spot, MaterialFamily family)
    {
        CannotAssessException? refusal = null;
        spot.SectionLossPct = spot.Row.Number(Fields.SectionLoss);
        spot.IsDamaged = spot.SectionLossPct > 0 || spot.Row.Number(Fields.CorrosionDepth) > 0;
        try
        {
            if (spot.Row.IsSurveyed)
            {
                DefectList.Apply(spot);
            }

            Check(spot, family);
        }
        catch (CannotAssessException stop)
        {
            refusal = stop;
            spot.Gaps.Remove(stop.Reason);
            spot.Gaps.Add(stop.Reason);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // One member's fault must neither stop a survey of thousands nor pass for a result.
            spot.Gaps.Add(
                Text.Of(
                    $"The calculation failed ({fault.Message}). Please report this member's data.",
                    $"Расчёт завершился ошибкой ({fault.Message}). Сообщите разработчикам данные этого элемента."
                )
            );
        }

        if (spot.Checks.RemoveAll(check => check.Utilisation is double.NaN) > 0 || spot.ResidualCapacity is double.NaN)
        {
            spot.ResidualCapacity = null;
            spot.Gaps.Add(
                new(
                    "The calculation gave no number for these sizes and forces.",
                    "При таких размерах и усилиях расчёт не дал результата."
                )
            );
        }

        return new(
            spot,
            family,
            spot.Row.IsSurveyed ? CategoryRule.Decide(spot, family) : CategoryRule.NotSurveyed,
            refusal
        );
    }

    /// <summary>The typed material comes first, then measured strengths, then what the model knows.</summary>
    internal static MaterialFamily FamilyOf(Member member, SurveyRow row, AssessmentOptions options)
    {
        var material = row.Words(Fields.Material);
        var named = MaterialFamilies.Of(material);
        var isTyped = material != member.Data.Words(Fields.Material);
        var measured =
            row.Has(Fields.Rb) ? MaterialFamily.Concrete
            : row.Has(Fields.Ry) || row.Has(Fields.Yield) || row.Has(Fields.YieldSamples) ? MaterialFamily.Steel
            : MaterialFamily.Unknown;
        MaterialFamily[] evidence = isTyped
            ? [named, measured]
            :
            [
                member.Family,
                named,
                measured,
                material is null ? ByDefault(member, row, options) : MaterialFamily.Unknown,
            ];
        return Array.Find(evidence, family => family != MaterialFamily.Unknown);
    }

    /// <summary>With no material at all, a survey-wide grade applies where the section or the bars leave no doubt.</summary>
    private static MaterialFamily ByDefault(Member member, SurveyRow row, AssessmentOptions options) =>
        options.DefaultConcrete is not null
        && (member.Reinforcement is not null || row.Has(Fields.Bars) || row.Has(Fields.BarsBottom))
            ? MaterialFamily.Concrete
        : options.DefaultSteel is not null && HasCatalogueSection(row) ? MaterialFamily.Steel
        : MaterialFamily.Unknown;

    private static bool HasCatalogueSection(SurveyRow row) =>
        row.Words(Fields.Section) is { } section
        && SteelNotation.Find(section).Any(found => found.Standard is not null);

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
                spot.Area = ConcreteMember.Area(spot);
                break;
            case MaterialFamily.Other:
                throw new CannotAssessException(
                    Text.Of(
                        $"Only steel and reinforced concrete are checked, and this member is of “{material}”.",
                        $"Проверяются только сталь и железобетон, а материал этого элемента — «{material}»."
                    )
                );
            default:
                if (HasCatalogueSection(spot.Row))
                {
                    // Whatever its grade, such a section is steel, and its loss alone may decide the category.
                    SteelMember.Section(spot);
                }

                throw material is null
                    ? new CannotAssessException(
                        new(
                            "The material is unknown: enter a steel grade or a concrete class in material.",
                            "Материал неизвестен: задайте марку стали или класс бетона в поле material."
                        )
                    )
                    : new CannotAssessException(
                        Text.Of(
                            $"The material “{material}” is not known: expected a steel grade or a concrete class, such as С245, S355, Ст3кп, B30 or М300.",
                            $"Материал «{material}» не распознан: ожидается марка стали или класс бетона, например С245, S355, Ст3кп, B30 или М300."
                        ),
                        Fields.Material
                    );
        }
    }

    private static bool Concerns(Field field, MaterialFamily family) =>
        field.Group switch
        {
            FieldGroup.Cold => family == MaterialFamily.Steel,
            FieldGroup.Reinforcement or FieldGroup.Impact => family == MaterialFamily.Concrete,
            _ => true,
        };

    private static Text DefaultUsed(Cell cell)
    {
        object value = cell.Field.Choices.FirstOrDefault(choice => choice.Key.Equals(cell.Value))?.Caption
            ?? (cell.Value is double ? cell.Value : FieldText.Format(cell.Value));
        var unit = cell.Field.Unit == Unit.None ? cell.Field.Unit.Symbol() : Text.Of($" {cell.Field.Unit.Symbol()}");
        return Text.Of(
            $"{cell.Field.Caption}: {value}{unit}, from the survey's settings.",
            $"{cell.Field.Caption}: {value}{unit}, по настройкам обследования."
        );
    }
}
