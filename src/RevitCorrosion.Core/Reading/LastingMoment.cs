using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>The normative lasting moment at the middle of a simple span, as far as the given forces tell it.</summary>
/// <param name="Span">In mm.</param>
/// <param name="Least">With the least lasting share that is plausible.</param>
internal sealed record LastingMoment(double Span, double Least, double Greatest)
{
    /// <summary>The mean load factor of a floor's loads.</summary>
    private const double LoadFactor = 1.2;

    /// <summary>Even a light deck under snow or storage has this share lasting.</summary>
    private const double LeastShare = 0.5;

    public static Question Question { get; } =
        new(
            Fields.LongTermShare,
            new(
                "What share of the beam's load is permanent or lasting? Its deflection depends on it.",
                "Какая доля нагрузки на балку постоянная или длительная? От неё зависит прогиб."
            )
        );

    /// <summary>Null unless the member is a beam of known span that sags all along. Others need the analysis of their frame.</summary>
    public static LastingMoment? Of(Spot spot)
    {
        var isService = spot.ServiceLoads.Count > 0;
        var loads = isService
            ? spot.ServiceLoads
            : [.. spot.Loads.Where(load => !load.IsSpecial && load.Source != ForceSource.Frame)];
        var isBeam =
            spot.Kind == MemberKind.Beam
            && spot.Role is null or Role.Beam or Role.Purlin
            && !LengthFactors.IsCantilever(spot.Row);
        var moment = loads.Select(load => load.Mx).DefaultIfEmpty().Max();
        if (
            !isBeam
            || moment <= 0
            || loads.Any(load => load.Mx < -0.05 * moment)
            || spot.Row.Number(Fields.Length) is not { } length
        )
        {
            return null;
        }

        var normative = isService ? moment : moment / LoadFactor;
        var share = spot.Row.Number(Fields.LongTermShare) / 100;
        return new(1000 * length, normative * (share ?? LeastShare), normative * (share ?? 1));
    }

    /// <summary>The check at this run's end of the lasting share. It is left out where it holds even with all the load lasting, unless the forces were given for it.</summary>
    public static void Check(Spot spot, string id, Func<double, double, Trace?, Check> ofSimpleSpan)
    {
        if (spot.Row.Has(Fields.Deflection))
        {
            // A deflection that was measured outranks one that is calculated.
            return;
        }

        if (EstimatedForces.AreUsed(spot))
        {
            if (spot.Member.Estimate?.Sag is { Span: > 0 } sag)
            {
                var trace = spot.NewTrace();
                trace?.Given(
                    "f",
                    sag.Deflection,
                    Unit.Millimetre,
                    new("from the analysis of the building", "из расчёта здания")
                );
                spot.Found.Add(sag.ToCheck(id, trace));
            }

            return;
        }

        if (Of(spot) is not { } lasting)
        {
            return;
        }

        var isAskedFor = spot.ServiceLoads.Count > 0 || spot.Row.Has(Fields.LongTermShare);
        var fails = ofSimpleSpan(lasting.Span, lasting.Greatest, null).Utilisation > 1;
        if (fails || isAskedFor)
        {
            var isHarsh = !fails || lasting.Least == lasting.Greatest || spot.SupposeWorst(Question);
            spot.Found.Add(ofSimpleSpan(lasting.Span, isHarsh ? lasting.Greatest : lasting.Least, spot.NewTrace()));
            spot.Found.Assumptions.Add(SimpleSpan());
        }
    }

    private static Text SimpleSpan() =>
        new(
            "For deflection it is a simple span under a spread load, of which long_term_pct is lasting, or from 50 to 100 % if that is not given. A design moment is divided by 1.2.",
            "Для расчёта прогиба принята однопролётная балка под распределённой нагрузкой; длительная доля равна long_term_pct или, если не задана, от 50 до 100 %. Расчётный момент делится на 1,2."
        );
}
