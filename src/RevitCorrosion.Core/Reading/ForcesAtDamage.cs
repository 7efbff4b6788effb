using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>Brings damage with a known place together with the forces that act there.</summary>
internal static class ForcesAtDamage
{
    /// <summary>Marks the loads that act outside the spot's place, and adds those at its edges.</summary>
    /// <param name="given">The loads at the table's own sections.</param>
    /// <param name="loads">The same with the peaks between them.</param>
    public static IReadOnlyList<Forces> Mark(Spot spot, IReadOnlyList<Forces> given, IReadOnlyList<Forces> loads)
    {
        if (PlaceReader.IsOffMember(spot.Row))
        {
            spot.Found.Assumptions.Add(Anywhere());
        }

        if (PlaceReader.Of(spot.Row) is not { } place || given.Any(load => load.Origin == StationOrigin.Unknown))
        {
            return loads;
        }

        var stations = SpanMoments.StationsOf(given);
        if (stations.Count < 2)
        {
            return loads;
        }

        var places = Places(place, stations, given.Any(load => load.Origin == StationOrigin.EitherEnd), spot);
        var isConcentrated = spot.Ends.Of(Questions.About(ForceKind.Bending)) == End.Harsh;
        var spans = SpanMoments.Along(given).Where(span => span.Start.Q != 0 || span.End.Q != 0).ToList();
        List<Forces> atEdges = [];
        HashSet<Forces> bracketing = [];
        foreach (
            var edge in places.SelectMany(each => new[] { each.From, each.To }).Where(edge => !stations.Contains(edge))
        )
        {
            var across = spans.FindAll(span => span.Start.Station < edge && edge < span.End.Station);
            foreach (var span in across)
            {
                var distance = edge - span.Start.Station!.Value;
                atEdges.Add(span.At(distance));
                atEdges.Add(span.Bulged(distance, isConcentrated || !span.HasPeak));
            }

            // What cannot be followed along the member counts in full, from the nearest section on either side.
            var before = stations.Where(at => at < edge).DefaultIfEmpty(stations[0]).Max();
            var after = stations.Where(at => at > edge).DefaultIfEmpty(stations[stations.Count - 1]).Min();
            var followed = new HashSet<string?>(across.Select(span => span.Start.Name));
            bracketing.UnionWith(
                loads.Where(load => load.Station >= before && load.Station <= after && !followed.Contains(load.Name))
            );
        }

        bool IsAway(Forces load) =>
            load.Station is { } at && !places.Any(each => each.Overlaps(new(at, at))) && !bracketing.Contains(load);
        if (loads.Any(IsAway))
        {
            spot.Found.Assumptions.Add(AtItsPlace());
        }

        return
        [
            .. atEdges.Where(load => !load.IsZero).Distinct(),
            .. loads.Select(load => load with { IsAwayFromDamage = IsAway(load) }),
        ];
    }

    /// <summary>Damage at a member's very end also meets the forces beyond it, at the node.</summary>
    private static Place[] Places(Place place, List<double> stations, bool mayBeReversed, Spot spot)
    {
        var first = stations[0];
        var last = stations[stations.Count - 1];
        var length = spot.Row.Number(Fields.Length) * 1000 ?? last;
        var typed = new Place(
            place.From <= 0 ? Math.Min(0, first) : place.From,
            place.To >= length ? Math.Max(length, last) : place.To
        );
        if (!mayBeReversed)
        {
            return [typed];
        }

        // The element may also be longer than the member, by its joints.
        var spare = Math.Max(0, first + last - length);
        return [new(typed.From, typed.To + spare), new(length - typed.To, length - typed.From + spare)];
    }

    private static Text Anywhere() =>
        new(
            "spot_from_m and spot_to_m name no place on the member, so the damage is taken to lie anywhere. Give them in metres from its start.",
            "Поля spot_from_m и spot_to_m не задают участок на элементе, поэтому повреждение принято в любом месте. Укажите их в метрах от его начала."
        );

    private static Text AtItsPlace() =>
        new(
            "The damaged section is checked under the forces at its place, and the sound one under the rest.",
            "Повреждённое сечение проверено на усилия в месте повреждения, неповреждённое — на остальные."
        );
}
