using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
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
                        Row = all.Row.Only(field =>
                            field.CanBeDefault
                            && Concerns(field, family, kind)
                            && (field != Fields.Role || Fits(all.Row, kind, LooksLikeColumn(member, input, family)))
                        ),
                    };
            var spot = new Spot(member, kind, input.Row, input.Loads, defaults, explain)
            {
                ServiceLoads = input.ServiceLoads,
                SetAside = input.SetAside,
                IsSignKnown = input.IsSignKnown,
                OtherFaces = input.OtherFaces,
            };
            var assessed = new Ranges(spot, run => SpotAssessment.Run(run, family, options.Limits)).Assess();
            if (spot.StatedKind is null && !input.Row.Has(Fields.Role))
            {
                assessed.Found.Assumptions.Insert(0, KindAssumed(kinds));
            }

            assessed.Found.Assumptions.InsertRange(0, assessed.Spot.DefaultsUsed.Select(DefaultUsed));
            if (family != MaterialFamily.Unknown && FamilyReader.IsAssumed(member, input.Row))
            {
                assessed.Found.Assumptions.Add(FamilyAssumed(family));
            }

            if (input.IsCombined)
            {
                assessed.Found.Assumptions.Add(ReadingsCombined());
            }

            yield return assessed;
        }
    }

    private static MemberKind[] Kinds(SpotInput input)
    {
        // Models file chords and braces among the beams, but what they have lost is capacity for an axial force.
        var isAxial = input.Row.Words(Fields.Role) is "chord" or "web" or "support-web" or "brace" or "tie";
        if (isAxial && input.Loads.Count == 0)
        {
            return [MemberKind.Column];
        }

        if (Spot.KindOf(input.Row) is { } stated)
        {
            return [stated];
        }

        if (input.Row.Words(Fields.Role) is "beam" or "purlin" or "crane-girder")
        {
            return [MemberKind.Beam];
        }

        if (input.Row.Has(Fields.Role))
        {
            return [MemberKind.Column];
        }

        if (input.Loads.Count == 0)
        {
            return [MemberKind.Column, MemberKind.Beam];
        }

        return [input.Loads.Any(load => load.N != 0) ? MemberKind.Column : MemberKind.Beam];
    }

    private static bool Concerns(Field field, MaterialFamily family, MemberKind kind)
    {
        if (field == Fields.AxialSign)
        {
            // It was applied when the forces were read.
            return false;
        }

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

    /// <summary>A survey-wide role of column is not meant for beams, nor any other for columns: it would stop their sway.</summary>
    private static bool Fits(SurveyRow defaults, MemberKind kind, bool looksLikeColumn) =>
        defaults.Words(Fields.Role) switch
        {
            "column" => kind == MemberKind.Column,
            "beam" or "purlin" or "crane-girder" => kind == MemberKind.Beam,
            _ => !looksLikeColumn,
        };

    /// <summary>Upright angles, tubes and rods are filed as columns too, but concrete, an I or two branches seldom brace.</summary>
    private static bool LooksLikeColumn(Member member, SpotInput input, MaterialFamily family)
    {
        var row = input.Row;
        if (Spot.KindOf(row) != MemberKind.Column || !input.Loads.Any(load => load.N > 0))
        {
            return false;
        }

        var named = row.Words(Fields.Section) is { } section ? SteelNotation.Find(section) : [];
        return family == MaterialFamily.Concrete
            || row.Has(Fields.BranchSpacing)
            || member.Profile?.Shape == Shape.I
            || named.Any(each => each.Profile.Shape == Shape.I);
    }

    private static Text FamilyAssumed(MaterialFamily family) =>
        family == MaterialFamily.Steel
            ? new(
                "No material is given: by its section it is taken as steel.",
                "Материал не задан: по форме сечения принята сталь."
            )
            : new(
                "No material is given: by its name or its bars it is taken as concrete.",
                "Материал не задан: по названию или армированию принят железобетон."
            );

    private static Text ReadingsCombined() =>
        new(
            "Readings from several rows are taken at one section. If they lie apart, give their places in spot_from_m and spot_to_m.",
            "Замеры из нескольких строк отнесены к одному сечению. Если они в разных местах, укажите участки в spot_from_m и spot_to_m."
        );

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
