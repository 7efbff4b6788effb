using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;

namespace RevitCorrosion.Core.Condition;

/// <summary>
/// The part of the category rule that weighs what was measured on concrete: the residual-life method's table Б.3,
/// whose four lines are the four categories. Widths are in mm.
/// </summary>
internal static class OutwardSignRule
{
    private const double ServiceableCrack = 0.3;
    private const double LimitedCrackInBeam = 1;

    /// <summary>The table gives no width for an inclined crack, so it is held to this, the stricter one, in beams too.</summary>
    private const double LimitedCrackInColumn = 0.5;

    private const double LimitedSag = 1 / 75.0;
    private const double LimitedStrengthLossPct = 20;
    private const double EmergencyStrengthLossPct = 30;

    /// <summary>The worst line that applies; null where that is the first.</summary>
    public static Verdict? Of(Findings found)
    {
        if (found.Outward is null && found.StrengthLossPct is null)
        {
            return null;
        }

        Verdict?[] lines =
        [
            found.Outward is { Crack: { } crack } cracked ? OfCrack(crack, cracked.IsColumn) : null,
            found.Outward is { Sag: { } sag } sagged ? OfSag(sag, sagged.Crack) : null,
            found.StrengthLossPct is { } loss ? OfStrengthLoss(loss) : null,
        ];
        return lines.OfType<Verdict>().OrderByDescending(line => line.Category).FirstOrDefault();
    }

    private static Verdict? OfCrack(MeasuredCrack crack, bool isColumn) =>
        crack.Kind switch
        {
            CrackKind.AlongBars => Line(Category.Limited, Named(crack)),
            CrackKind.Inclined => OfInclinedCrack(crack),
            _ => OfNormalCrack(crack, isColumn ? LimitedCrackInColumn : LimitedCrackInBeam),
        };

    private static Verdict? OfNormalCrack(MeasuredCrack crack, double limited)
    {
        if (crack.Width > limited)
        {
            return Line(Category.Emergency, Over(crack, limited));
        }

        return crack.Width switch
        {
            > ServiceableCrack => Line(Category.Limited, Over(crack, ServiceableCrack)),
            > ServiceLimits.Hairline => Line(Category.Serviceable, Over(crack, ServiceLimits.Hairline)),
            _ => null,
        };
    }

    private static Verdict OfInclinedCrack(MeasuredCrack crack) =>
        crack.Width switch
        {
            >= LimitedCrackInColumn => Line(Category.Emergency, Named(crack)),
            > ServiceLimits.Hairline => new(Category.Limited, Basis.Defect, MayBeAtSupport(Named(crack))),
            _ => Line(Category.Serviceable, Named(crack)),
        };

    private static Verdict? OfSag(Sag sag, MeasuredCrack? crack)
    {
        var share = sag.Deflection / sag.Span;
        if (share > SignReader.GraveSag && crack?.Width > SignReader.WideCrack)
        {
            return Line(Category.Emergency, SaggedAndCracked(sag));
        }

        if (share > LimitedSag)
        {
            return Line(Category.Limited, Sagged(sag, LimitedSag));
        }

        var allowed = ServiceLimits.Deflection(sag.Span);
        return sag.Deflection > allowed
            ? new(Category.Serviceable, Basis.Defect, OverServiceLimit(sag, allowed))
            : null;
    }

    private static Verdict? OfStrengthLoss(double loss) =>
        loss switch
        {
            > EmergencyStrengthLossPct => Line(Category.Emergency, StrengthLost(loss, EmergencyStrengthLossPct)),
            > LimitedStrengthLossPct => Line(Category.Limited, StrengthLost(loss, LimitedStrengthLossPct)),
            _ => null,
        };

    private static Verdict Line(Category category, Text sign)
    {
        var line = category switch
        {
            Category.Emergency => 4,
            Category.Limited => 3,
            _ => 2,
        };
        return new(
            category,
            Basis.Defect,
            Text.Of(
                $"{sign} (residual-life method, table Б.3, line {line}).",
                $"{sign} (методика оценки остаточного ресурса, таблица Б.3, строка {line})."
            )
        );
    }

    private static Text Named(MeasuredCrack crack)
    {
        Text kind = crack.Kind switch
        {
            CrackKind.Normal => new("A normal crack", "Нормальная трещина"),
            CrackKind.Inclined => new("An inclined crack", "Наклонная трещина"),
            _ => new("A crack along the bars", "Трещина вдоль арматуры"),
        };
        return Text.Of($"{kind} {crack.Width} mm wide", $"{kind} шириной {crack.Width} мм");
    }

    private static Text Over(MeasuredCrack crack, double limit) =>
        Text.Of($"{Named(crack)}, over {limit} mm", $"{Named(crack)}, более {limit} мм");

    private static Text MayBeAtSupport(Text crack) =>
        Text.Of(
            $"{crack}. If it crosses a beam's support or goes right through a column, it is category IV (residual-life method, table Б.3, line 4): then enter “inclined cracks” in defects.",
            $"{crack}. Если она пересекает опорную зону балки или сквозная в колонне, это категория IV (методика оценки остаточного ресурса, таблица Б.3, строка 4): тогда укажите «наклонные трещины» в поле defects."
        );

    private static Text Sagged(Sag sag, double limit) =>
        Text.Of(
            $"A deflection of {sag.Deflection} mm is 1/{sag.Span / sag.Deflection:0.#} of the span, over 1/{1 / limit:0}",
            $"Прогиб {sag.Deflection} мм составляет 1/{sag.Span / sag.Deflection:0.#} пролёта, более 1/{1 / limit:0}"
        );

    private static Text SaggedAndCracked(Sag sag) =>
        Text.Of(
            $"{Sagged(sag, SignReader.GraveSag)}, with cracks over {SignReader.WideCrack} mm",
            $"{Sagged(sag, SignReader.GraveSag)}, при трещинах шире {SignReader.WideCrack} мм"
        );

    private static Text OverServiceLimit(Sag sag, double allowed) =>
        Text.Of(
            $"A deflection of {sag.Deflection} mm is over the {allowed:0.#} mm of SP 20, table Д.1.",
            $"Прогиб {sag.Deflection} мм больше {allowed:0.#} мм по таблице Д.1 СП 20."
        );

    private static Text StrengthLost(double loss, double limit) =>
        Text.Of(
            $"The concrete is {loss:0} % weaker than its design class, over {limit} %",
            $"Прочность бетона ниже проектной на {loss:0} %, более {limit} %"
        );
}
