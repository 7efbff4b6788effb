using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>
/// Tables often give a member's ends alone. Shears of opposite sign then show a greater moment between them: that of a
/// spread load as the usual end, and that of a point load as the harsh one.
/// </summary>
internal static class SpanMoments
{
    /// <summary>A peak that adds less than this share to the moments that were given is no unknown.</summary>
    private const double Negligible = 0.01;

    public static IReadOnlyList<Forces> With(Spot spot, IReadOnlyList<Forces> loads)
    {
        if (loads.Count == 0 || loads[0].Source >= ForceSource.Analytical)
        {
            // The product's own analyses give their spans.
            return loads;
        }

        var length = spot.Row.Number(Fields.Length) * 1000;
        var isBeam = spot.Kind == MemberKind.Beam && !LengthFactors.IsCantilever(spot.Row);
        if (isBeam && LeavesSpanOpen(spot.Loads, length) && spot.SupposeWorst(Questions.About(ForceKind.Bending)))
        {
            spot.Found.Gaps.Add(AnySpanMoment());
        }

        var peaked = spot.PeakedSpans.Of(loads, () => Peaked(loads, isBeam ? length : null));
        if (peaked.Count == 0)
        {
            return loads;
        }

        var greatest = loads.Max(load => Math.Abs(load.Mx));
        List<Forces> all = [.. loads, .. peaked.Select(span => span.Peak(isConcentrated: false))];
        var open = peaked.FindAll(span =>
            Math.Abs(span.Peak(isConcentrated: true).Mx - span.Peak(isConcentrated: false).Mx) > Negligible * greatest
        );
        if (open.Count == 0)
        {
            return all;
        }

        spot.Found.Assumptions.Add(ByStatics);
        if (spot.SupposeWorst(Questions.About(ForceKind.Bending)))
        {
            var hogging = open.Where(MayHog).Select(span => span with { Slope = 1 });
            all.AddRange(open.Concat(hogging).Select(span => span.Peak(isConcentrated: true)));
        }

        return all;
    }

    /// <summary>Each once, ascending.</summary>
    public static List<double> StationsOf(IReadOnlyList<Forces> loads) =>
        [
            .. loads
                .Where(load => load.Station is not null)
                .Select(load => load.Station!.Value)
                .Distinct()
                .OrderBy(at => at),
        ];

    /// <summary>Each combination's neighbouring sections. An envelope's forces, and rows that only share a name, make none.</summary>
    public static IEnumerable<MomentSpan> Along(IReadOnlyList<Forces> loads)
    {
        var stations = StationsOf(loads);
        var combinations = loads
            .Where(load => load.Station is not null && load.Kind != CombinationKind.Envelope)
            .GroupBy(load => load.Name);
        foreach (var combination in combinations)
        {
            List<Forces> sections = [.. combination.OrderBy(load => load.Station)];
            var isOneCurve = !sections.Skip(2).Where((load, i) => load.Station == sections[i].Station).Any();
            for (var i = 1; isOneCurve && i < sections.Count; i++)
            {
                var from = sections[i - 1].Station!.Value;
                var to = sections[i].Station!.Value;
                if (stations.BinarySearch(to) == stations.BinarySearch(from) + 1)
                {
                    yield return Between(sections[i - 1], sections[i], to - from);
                }
            }
        }
    }

    /// <param name="span">A beam's length, over which rows without stations may be its ends.</param>
    private static List<MomentSpan> Peaked(IReadOnlyList<Forces> loads, double? span)
    {
        if (!loads.Any(load => load.Q > 0) || !loads.Any(load => load.Q < 0))
        {
            return [];
        }

        var spans = Along(loads).Concat(AcrossCombinations(loads)).Concat(EndsWithoutStations(loads, span));
        return [.. spans.Where(each => each.HasPeak)];
    }

    /// <summary>
    /// РСУ and envelopes pick other combinations at each section. Across a gap of most of the member, a row without its
    /// own partner takes the one that statics fits best.
    /// </summary>
    private static IEnumerable<MomentSpan> AcrossCombinations(IReadOnlyList<Forces> loads)
    {
        var stations = StationsOf(loads);
        for (var i = 1; i < stations.Count; i++)
        {
            var length = stations[i] - stations[i - 1];
            if (length <= 0.51 * (stations[stations.Count - 1] - stations[0]))
            {
                continue;
            }

            List<Forces> starts = [.. loads.Where(load => load.Station == stations[i - 1])];
            List<Forces> ends = [.. loads.Where(load => load.Station == stations[i])];
            var paired = new HashSet<string?>(Along([.. starts, .. ends]).Select(span => span.Start.Name));
            var choices = starts
                .Where(start => !paired.Contains(start.Name))
                .Select(start => ends.Select(end => Between(start, end, length)))
                .Concat(
                    ends.Where(end => !paired.Contains(end.Name))
                        .Select(end => starts.Select(start => Between(start, end, length)))
                );
            foreach (var span in choices.SelectMany(spans => spans.OrderBy(span => span.Misfit).Take(1)))
            {
                yield return span;
            }
        }
    }

    /// <summary>Two rows of one combination are its ends. So are rows among which none has a span's moment.</summary>
    private static IEnumerable<MomentSpan> EndsWithoutStations(IReadOnlyList<Forces> loads, double? length)
    {
        foreach (
            var combination in loads
                .Where(load => load.Station is null && length is not null)
                .GroupBy(load => load.Name)
        )
        {
            List<Forces> byShear = [.. combination.OrderByDescending(load => load.Q)];
            var span = new MomentSpan(byShear[0], byShear[byShear.Count - 1], length!.Value, Slope: 1);
            var isPair = combination.Key is not null && byShear.Count == 2;
            if (span.HasPeak && (isPair || byShear.Max(load => load.Mx) < span.Peak(isConcentrated: false).Mx / 4))
            {
                yield return span;
            }
        }
    }

    /// <summary>A typed shear may have either sign. The change of moment tells which, or else the load is taken to act downwards.</summary>
    private static MomentSpan Between(Forces start, Forces end, double length)
    {
        var span = new MomentSpan(start, end, length, Slope: 1);
        if (start.HasSignedShear)
        {
            return span;
        }

        var opposite = span with { Slope = -1 };
        if (Math.Abs(span.Misfit - opposite.Misfit) > 0.05 * Math.Abs(start.Q) * length)
        {
            return span.Misfit < opposite.Misfit ? span : opposite;
        }

        return start.Q < end.Q ? opposite : span;
    }

    private static bool MayHog(MomentSpan span) =>
        span.Slope < 0 && span.Start.Mx + span.End.Mx >= 0 && (span with { Slope = 1 }).HasPeak;

    /// <summary>Whether a beam's rows stand at its supports and give statics nothing to work from.</summary>
    private static bool LeavesSpanOpen(IReadOnlyList<Forces> loads, double? length)
    {
        if (length is null)
        {
            return loads.Any(load => load.Q > 0)
                && loads.Any(load => load.Q < 0)
                && loads.All(load => load is { Station: null, Mx: <= 0 });
        }

        var nearStart = loads.Count(load => load.Station < 0.15 * length);
        var nearEnd = loads.Count(load => load.Station > 0.85 * length);
        if (nearStart + nearEnd < loads.Count || loads.All(load => load is { Mx: 0, Q: 0 }))
        {
            return false;
        }

        // A table of one section does not say where it is, and one that sags is taken for the span's.
        var isOfOneEnd = nearStart == 0 || nearEnd == 0;
        return isOfOneEnd ? loads.All(load => load.Mx <= 0) : loads.All(load => load.Q == 0);
    }

    private static Text ByStatics { get; } =
        new(
            "The moment between the given sections follows from their shears, for a spread load.",
            "Момент между заданными сечениями найден по поперечным силам в них, для распределённой нагрузки."
        );

    private static Text AnySpanMoment() =>
        new(
            "The forces are given at the supports only, and do not bound the moment in the span.",
            "Усилия заданы только на опорах и не ограничивают момент в пролёте."
        );
}

/// <summary>Keeps the spans that were last found, since a spot is run under the same loads at each end of its unknowns.</summary>
internal sealed class PeakedSpans
{
    private IReadOnlyList<Forces>? loads;
    private List<MomentSpan> spans = [];

    public List<MomentSpan> Of(IReadOnlyList<Forces> wanted, Func<List<MomentSpan>> find)
    {
        if (!ReferenceEquals(loads, wanted))
        {
            spans = find();
            loads = wanted;
        }

        return spans;
    }
}
