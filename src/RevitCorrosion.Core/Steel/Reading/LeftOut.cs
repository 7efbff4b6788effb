using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Says on a member what the checks leave out of it, and which of its readings they cannot use.</summary>
internal static class LeftOut
{
    private static readonly string[] CraneWords = ["подкран", "монорельс", "crane", "runway", "monorail", "kranbahn"];
    private static readonly Field[] OfBranches = [Fields.SecondBranchDepth, Fields.LacingDepth, Fields.LacingThickness];

    private static readonly Question CarriesCrane = new(
        Fields.Role,
        new(
            "Does a crane or a hoist run on this beam? Its name suggests so.",
            "Ходит ли по этой балке кран или таль? На это указывает её название."
        )
    );

    public static void Say(Spot spot, SteelSection section, bool hasBranches)
    {
        var found = spot.Found;
        var row = spot.Row;
        if (
            spot.Role == Role.CraneGirder
            || (spot.Role is null && spot.Kind == MemberKind.Beam && IsNamedForCrane(spot, section))
        )
        {
            var holdsBack = spot.Role is null ? spot.SupposeWorst(CarriesCrane) : spot.Loads.Count > 0;
            (holdsBack ? found.Gaps : found.Notes).Add(CraneGirder());
        }

        var hangsOnJoints = spot.Role is Role.Chord or Role.Web or Role.SupportWeb or Role.Brace or Role.Tie;
        if (hangsOnJoints || hasBranches || section.Shape is PairShape or SolidShape)
        {
            found.Notes.Add(section.Shape is RodShape ? Threads() : Connections());
        }

        if (section.Shape.IsSolid && spot.Role is Role.Brace or Role.Tie && spot.Loads.Any(load => load.N > 0))
        {
            found.Notes.Add(MayGoSlack());
        }

        if (section.Shape is FlatShape && spot.TypedSection is not null && spot.Loads.Any(load => load.Mx != 0))
        {
            found.Assumptions.Add(OnEdge());
        }

        if (section.Shape is not PairShape && row.Number(Fields.BacksDepth) > 0)
        {
            found.Gaps.Add(NeedsOtherSection(Fields.BacksDepth, "2L75x6"));
        }

        foreach (var field in OfBranches)
        {
            if (!hasBranches && row.Value(field) is not (null or 0.0))
            {
                found.Gaps.Add(NeedsOtherSection(field, "2I40"));
            }
        }

        if (
            !hasBranches
            && row.Has(Fields.Lacing)
            && spot.OriginOf(Fields.Lacing) != Origin.Default
            && !row.Has(Fields.Shaft)
        )
        {
            found.Gaps.Add(NeedsOtherSection(Fields.Lacing, "2I40"));
        }
    }

    /// <summary>Series М of GOST 19425 is rolled for monorails.</summary>
    private static bool IsNamedForCrane(Spot spot, SteelSection section) =>
        SpeaksOfCrane(spot.Row.Words(Fields.Section))
        || SpeaksOfCrane(spot.Member.Data.Words(Fields.Section))
        || SpeaksOfCrane(spot.Row.Words(Fields.Mark))
        || (section.Profile.FlangeSlope > 0 && SteelCatalogue.IsMonorail(section.Profile));

    private static bool SpeaksOfCrane(string? text)
    {
        // Most marks and sections hold no word at all.
        var letters = 0;
        foreach (var letter in text ?? "")
        {
            letters += char.IsLetter(letter) ? 1 : 0;
        }

        return letters > 4 && Array.Exists(CraneWords, text!.ToLowerInvariant().Contains);
    }

    private static Text CraneGirder() =>
        new(
            "A crane girder does not pass on bending alone: the local stress under its wheels and fatigue are not checked.",
            "Для подкрановой балки расчёта на изгиб недостаточно: местные напряжения под колёсами и усталость не проверяются."
        );

    private static Text Connections() =>
        new(
            "Its connections are not checked: welds, bolts, rivets and gussets need a check of their own.",
            "Соединения не проверяются: сварные швы, болты, заклёпки и фасонки требуют отдельного расчёта."
        );

    private static Text Threads() =>
        new(
            "Its connections are not checked, nor a threaded end, whose area is about a fifth smaller.",
            "Соединения не проверяются, как и конец с резьбой, площадь которого меньше примерно на пятую часть."
        );

    private static Text MayGoSlack() =>
        new(
            "It is checked as a strut. If it is meant to go slack while the other diagonal pulls, enter the forces of an analysis that lets it.",
            "Элемент проверен на сжатие. Если он должен выключаться из работы, когда растянута другая диагональ, задайте усилия из расчёта, который это учитывает."
        );

    private static Text OnEdge() =>
        new(
            "The flat stands on its edge. If it lies flat, give its moment as My.",
            "Полоса принята поставленной на ребро. Если она лежит плашмя, задайте момент как My."
        );

    private static Text NeedsOtherSection(Field field, string example) =>
        Text.Of(
            $"{field.Key} applies to a section of two parts, such as {example}, and this member's is of one: correct one or the other.",
            $"Поле {field.Key} относится к сечению из двух профилей, например {example}, а здесь профиль один: исправьте одно или другое."
        );
}
