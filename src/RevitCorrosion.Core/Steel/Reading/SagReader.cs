using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Weighs a steel beam's measured deflection by table 2 of the guide to assessment by outward signs.</summary>
internal static class SagReader
{
    /// <summary>The span over the deflection under which the guide gives its third category of five.</summary>
    private const double Large = 150;

    /// <summary>And its fifth.</summary>
    private const double Grave = 50;

    public static bool IsOfBeam(Spot spot) =>
        spot.Role is { } role
            ? role is Role.Beam or Role.Purlin or Role.CraneGirder
            : spot.Kind == MemberKind.Beam && !IsAxial(spot);

    /// <summary>Whether its deflection is a beam's. One that was measured at all says so of a member of no stated kind.</summary>
    public static bool IsSag(Spot spot) =>
        IsOfBeam(spot) || (spot.StatedKind is null && spot.Role is null && spot.Loads.Count == 0);

    public static void Read(Spot spot)
    {
        if (spot.Row.Number(Fields.Deflection) is not { } sag || !IsSag(spot))
        {
            return;
        }

        var found = spot.Found;
        if (spot.Row.Number(Fields.Length) is not { } length)
        {
            found.Gaps.AddRange(sag > 0 ? [NoSpan()] : []);
            return;
        }

        // The figure replaces the word.
        found.Defects.RemoveAll(defect => defect.Key == "deflection");
        var span = 1000 * length * (LengthFactors.IsCantilever(spot.Row) ? 2 : 1);
        var allowed = ServiceLimits.Deflection(span);
        found.IsDamaged |= sag > allowed;
        if (sag > span / Grave)
        {
            found.Signs.Add(new(SignKind.GravelySagged, Sagged(sag, span, Grave)));
        }
        else if (sag > Math.Max(allowed, span / Large))
        {
            found.Signs.Add(new(SignKind.Sagged, Sagged(sag, span, Large)));
        }
        else if (sag > allowed)
        {
            found.Notes.Add(OverServiceLimit(sag, allowed));
        }
    }

    private static bool IsAxial(Spot spot) =>
        spot.Loads.Count > 0 && spot.Loads.All(load => load is { N: not 0, Mx: 0, My: 0, Q: 0 });

    private static Text NoSpan() =>
        new(
            "A deflection is judged against the span: enter length_m.",
            "Прогиб оценивается относительно пролёта: задайте length_m."
        );

    private static Text Sagged(double sag, double span, double limit) =>
        Text.Of(
            $"A deflection of {sag} mm is 1/{span / sag:0.#} of the span, over 1/{limit} (the guide to assessment by outward signs, table 2).",
            $"Прогиб {sag} мм составляет 1/{span / sag:0.#} пролёта, более 1/{limit} (рекомендации по оценке надёжности по внешним признакам, таблица 2)."
        );

    private static Text OverServiceLimit(double sag, double allowed) =>
        Text.Of(
            $"A deflection of {sag} mm is over the {allowed:0.#} mm of SP 20, table Д.1. That alone needs no strengthening (SP 16, 18.3.4).",
            $"Прогиб {sag} мм больше {allowed:0.#} мм по таблице Д.1 СП 20. Сам по себе он не требует усиления (СП 16, п. 18.3.4)."
        );
}
