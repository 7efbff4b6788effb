using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>The concrete that a member is checked with.</summary>
/// <param name="Class">The named class, or the one that goes with a measured Rb.</param>
/// <param name="MeasuredRb">Null where the class gives it.</param>
internal sealed record KnownConcrete(ConcreteClass Class, double? MeasuredRb)
{
    /// <summary>The tests that gave the class, if any did.</summary>
    public TestedConcrete? Tested { get; init; }
}

/// <summary>Settles the concrete's class from what was measured, typed, modelled or set for the survey.</summary>
internal static class ConcreteReader
{
    /// <summary>Concrete can gain half its strength with age. A cube strength is 1.7 to 2.4 times Rb.</summary>
    private const double GreatestGain = 1.6;

    /// <summary>Past this gain, or past the Rb of B40 where no class is known, the number may be either.</summary>
    private const double UsualGain = 1.4;

    private const double UsualRb = 22;

    /// <summary>With one or two results and no named class, the true class may be this share of theirs.</summary>
    private const double ShareOfFew = 0.8;

    /// <summary>A shortfall within the rounding of the tables is no damage.</summary>
    private const double RoundingPct = 2;

    public static KnownConcrete Read(Spot spot)
    {
        var name = spot.Row.Words(Fields.Material);
        var named = name is null ? null : ConcreteClass.InName(name);
        var isStock = named is { IsConverted: true } && IsStockName(spot, name!);
        var design = named is null || isStock ? null : ConcreteClass.Of(named.Number);
        if (spot.Row.Has(Fields.ConcreteTests) && ByTests(spot, design) is { } tested)
        {
            return tested;
        }

        if (spot.Row.Number(Fields.Rb) is { } rb)
        {
            // A strength for the whole survey does not raise a member's own class.
            if (spot.OriginOf(Fields.Rb) > Origin.Default || !(rb > design?.Rb))
            {
                return Measured(spot, rb, design);
            }

            spot.Outrank(Fields.Rb);
        }

        var number = named is null || isStock ? Unnamed(spot, name, named) : named.Number;
        if (named is { IsConverted: true } && !isStock)
        {
            spot.Found.Assumptions.Add(TakenAs(number, ForName(name)));
        }

        return new(ConcreteClass.Of(number) ?? throw new CannotAssessException(OutsideTable(number)), null);
    }

    /// <summary>Tests below the design class are damage. That needs no section, so it counts even where no check can be made.</summary>
    public static void NoteTests(Spot spot)
    {
        if (
            spot.Row.Numbers(Fields.ConcreteTests) is { Count: > 0 } results
            && spot.Row.Words(Fields.Material) is { } name
            && ConcreteClass.InName(name) is { } named
            && !(named.IsConverted && IsStockName(spot, name))
        )
        {
            NoteLoss(spot, new TestedConcrete(results).Number / named.Number);
        }
    }

    private static void NoteLoss(Spot spot, double share)
    {
        if (Math.Round(100 * (1 - share), 9) is > RoundingPct and var loss)
        {
            spot.Found.StrengthLossPct = Math.Max(loss, spot.Found.StrengthLossPct ?? 0);
            spot.Found.IsDamaged = true;
        }
    }

    /// <summary>Tests outrank the named class and a higher Rb. Null where the member's own Rb is the lower.</summary>
    private static KnownConcrete? ByTests(Spot spot, ConcreteClass? design)
    {
        var tested = new TestedConcrete(spot.Row.Numbers(Fields.ConcreteTests));
        var isRbOwn = spot.OriginOf(Fields.Rb) > Origin.Default;
        if (isRbOwn && spot.Row.Number(Fields.Rb) <= tested.Class.Rb)
        {
            spot.Found.Notes.Add(RbIsLower(tested.Number));
            return null;
        }

        spot.Outrank(Fields.Rb);
        var isFew = tested.Count < TestedConcrete.SitesForMean;
        var usual = design ?? ConcreteClass.Nearest(DefaultClass(spot) ?? ShareOfFew * tested.Number);
        if (isFew && tested.Number > usual.Number && spot.SupposeWorst(ConcreteQuestions.MoreTests))
        {
            return new(usual, null);
        }

        spot.Found.Notes.Add(ClassByTests(tested, design));
        if (isRbOwn)
        {
            spot.Found.Notes.Add(RbIsHigher());
        }

        return new(tested.Class, null) { Tested = tested };
    }

    /// <summary>Revit's templates name theirs “Concrete, C25/30” and “Concrete - Precast Concrete - 35 MPa”.</summary>
    private static bool IsStockName(Spot spot, string name) =>
        spot.OriginOf(Fields.Material) == Origin.Modelled
        && (
            name.StartsWith("Concrete,", StringComparison.Ordinal)
            || name.StartsWith("Concrete - ", StringComparison.Ordinal)
        );

    private static double? DefaultClass(Spot spot) =>
        spot.Defaults.Concrete is { } name ? ConcreteClass.InName(name)?.Number : null;

    private static KnownConcrete Measured(Spot spot, double rb, ConcreteClass? design)
    {
        var expected = design ?? (DefaultClass(spot) is { } usual ? ConcreteClass.Of(usual) : null);
        if (rb > GreatestGain * expected?.Rb)
        {
            throw new CannotAssessException(LooksLikeCubeStrength(rb, expected!), Fields.Rb);
        }

        var isDoubtful = rb > (UsualGain * expected?.Rb ?? UsualRb);
        if (
            isDoubtful
            && ConcreteClass.Of(ConcreteClass.RoundDown(0.8 * rb)) is { } ofCubes
            && spot.SupposeWorst(ConcreteQuestions.Class)
        )
        {
            return new(ofCubes, null);
        }

        if (design is not null)
        {
            NoteLoss(spot, rb / design.Rb);
        }

        if (!spot.Row.Has(Fields.Rbt) || !spot.Row.Has(Fields.Eb))
        {
            spot.Found.Assumptions.Add(FollowMeasured());
        }

        return new(design is not null && design.Rb <= rb ? design : ConcreteClass.WithStrength(rb), rb);
    }

    /// <summary>A template's material is no evidence about an old building, so the lower of it and the default holds.</summary>
    private static double Unnamed(Spot spot, string? name, ConcreteClass.Named? stock)
    {
        var candidates = new List<Candidate>();
        if (DefaultClass(spot) is { } usual)
        {
            candidates.Add(new(usual, new("the survey's default", "общее значение для обследования")));
        }

        if (stock is not null)
        {
            candidates.Add(new(stock.Number, ForName(name)));
        }
        else if (name is not null && ConcreteClass.StrengthInName(name) is { } strength)
        {
            // Typed by a surveyor it is most likely a mean of tests, of which a class is 0.8. GOST 18105-2010, 7.5.
            var share = spot.OriginOf(Fields.Material) == Origin.Modelled ? 1 : 0.8;
            candidates.Add(new(ConcreteClass.RoundDown((share * strength) + 0.05), ForName(name)));
        }
        else if (spot.Member.AssetStrength is { } asset and >= 10)
        {
            var source = Text.Of($"from the model's strength of {asset} MPa", $"по прочности {asset} МПа из модели");
            candidates.Add(new(ConcreteClass.RoundDown(asset + 0.05), source));
        }

        var lowest = candidates.OrderBy(each => each.Number).FirstOrDefault()
            ?? throw new CannotAssessException(NoClass());
        spot.Found.Assumptions.Add(TakenAs(lowest.Number, lowest.Source));
        return lowest.Number;
    }

    private static Text ForName(string? name) => Text.Of($"for “{name}”", $"для «{name}»");

    private static Text TakenAs(double number, Text source) =>
        Text.Of($"The concrete is taken as B{number}: {source}.", $"Принят бетон класса B{number}: {source}.");

    private static Text NoClass() =>
        new(
            "The concrete's class is unknown. Enter it as the material (B25, М300), or enter concrete_tests_mpa or rb_mpa.",
            "Класс бетона неизвестен. Укажите его в поле материала (B25, М300) или заполните concrete_tests_mpa либо rb_mpa."
        );

    private static Text OutsideTable(double number) =>
        Text.Of(
            $"Class B{number} is outside B10-B60. Enter rb_mpa, rbt_mpa and eb_mpa.",
            $"Класс B{number} вне диапазона B10–B60. Заполните rb_mpa, rbt_mpa и eb_mpa."
        );

    private static Text ClassByTests(TestedConcrete tested, ConcreteClass? design)
    {
        var found = Text.Of(
            $"The tests (n = {tested.Count}, mean {tested.Mean:0.#} MPa) give class B{tested.Number:0.#} by {tested.Source}.",
            $"По испытаниям (n = {tested.Count}, среднее {tested.Mean:0.#} МПа) класс бетона B{tested.Number:0.#}: {tested.Source}."
        );
        return design is null
            ? found
            : Text.Of($"{found} The design class is B{design.Number}.", $"{found} Проектный класс B{design.Number}.");
    }

    private static Text RbIsLower(double tested) =>
        Text.Of(
            $"rb_mpa is below that of the tested class B{tested:0.#}, and is used.",
            $"Значение rb_mpa ниже, чем для класса B{tested:0.#} по испытаниям, и принято в расчёте."
        );

    private static Text RbIsHigher() =>
        new(
            "rb_mpa is above what the tests give, and is not used.",
            "Значение rb_mpa выше, чем по испытаниям, и в расчёте не использовано."
        );

    private static Text FollowMeasured() =>
        new(
            "Where Rbt or Eb is not measured, it is that of a class with the measured Rb, and no higher than the named class's.",
            "Неизмеренные Rbt и Eb приняты как для класса с измеренным Rb, но не выше, чем для указанного класса."
        );

    private static Text LooksLikeCubeStrength(double rb, ConcreteClass expected) =>
        Text.Of(
            $"rb_mpa = {rb} is {rb / expected.Rb:0.0} times the design strength of B{expected.Number}, so it looks like a test result. Clear it and enter the results in concrete_tests_mpa, or their class as the material: 0.8 of their mean, here B{ConcreteClass.RoundDown(0.8 * rb)}. If it is a design value, name the class that has it.",
            $"rb_mpa = {rb} в {rb / expected.Rb:0.0} раза больше расчётного сопротивления класса B{expected.Number} и похоже на результат испытаний. Очистите поле и введите результаты в concrete_tests_mpa либо укажите в материале класс по ним: 0,8 от среднего, здесь B{ConcreteClass.RoundDown(0.8 * rb)}. Если это расчётное значение, укажите соответствующий ему класс."
        );

    private sealed record Candidate(double Number, Text Source);
}
