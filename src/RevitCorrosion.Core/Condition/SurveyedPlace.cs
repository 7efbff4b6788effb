using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>Completes a place's cells with the survey's defaults and a kind, assesses it, and states what was assumed.</summary>
internal static class SurveyedPlace
{
    /// <summary>Where neither the survey nor the forces say whether it is a column or a beam, it is checked as both.</summary>
    public static IEnumerable<SpotAssessment> Assess(
        Member member,
        SpotInput input,
        AssessmentOptions options,
        bool explain
    )
    {
        var all = options.SurveyDefaults;
        var family = FamilyReader.Of(member, input.Row, all);
        var kinds = Kinds(input);
        foreach (var kind in kinds)
        {
            var defaults =
                all.Row.Cells.Count == 0
                    ? all
                    : all with
                    {
                        Row = all.Row.Only(field => field.CanBeDefault && Concerns(field, family, kind)),
                    };
            var spot = new Spot(member, kind, input.Row, input.Loads, defaults, explain)
            {
                IsSignKnown = input.IsSignKnown,
            };
            var assessed = Ranges.Assess(spot, family, options.Limits);
            if (spot.StatedKind is null)
            {
                assessed.Found.Assumptions.Insert(0, KindAssumed(kinds));
            }

            assessed.Found.Assumptions.InsertRange(0, assessed.Spot.DefaultsUsed.Select(DefaultUsed));
            yield return assessed;
        }
    }

    private static MemberKind[] Kinds(SpotInput input)
    {
        if (Spot.KindOf(input.Row) is { } stated)
        {
            return [stated];
        }

        if (input.Loads.Count == 0)
        {
            return [MemberKind.Column, MemberKind.Beam];
        }

        return [input.Loads.Any(load => load.N != 0) ? MemberKind.Column : MemberKind.Beam];
    }

    private static bool Concerns(Field field, MaterialFamily family, MemberKind kind)
    {
        if (field == Fields.Sway)
        {
            return kind == MemberKind.Column;
        }

        if (field == Fields.TallLifts)
        {
            return kind == MemberKind.Column && family == MaterialFamily.Concrete;
        }

        return field.Group switch
        {
            FieldGroup.Cold => family == MaterialFamily.Steel,
            FieldGroup.Reinforcement or FieldGroup.Impact => family == MaterialFamily.Concrete,
            _ => true,
        };
    }

    private static Text KindAssumed(MemberKind[] kinds) =>
        kinds switch
        {
            [MemberKind.Column] => new(
                "The kind is not given: with an axial force, it is a column.",
                "Вид элемента не задан: при наличии продольной силы принята колонна."
            ),
            [MemberKind.Beam] => new(
                "The kind is not given: without an axial force, it is a beam.",
                "Вид элемента не задан: без продольной силы принята балка."
            ),
            _ => new(
                "The kind is not given: the worse of column and beam is taken.",
                "Вид элемента не задан: принят худший результат для колонны и балки."
            ),
        };

    private static Text DefaultUsed(Cell cell)
    {
        var field = cell.Field;
        var choice = field.Choices.FirstOrDefault(each => each.Key.Equals(cell.Value));
        object value = choice?.Caption ?? (cell.Value is double ? cell.Value : FieldText.Format(cell.Value));
        var unit = field.Unit == Unit.None ? field.Unit.Symbol() : Text.Of($" {field.Unit.Symbol()}");
        return Text.Of(
            $"{field.Caption}: {value}{unit}, from the survey's settings.",
            $"{field.Caption}: {value}{unit}, по настройкам обследования."
        );
    }
}
