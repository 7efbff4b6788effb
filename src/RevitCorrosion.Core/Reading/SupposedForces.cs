using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>The harsh end of forces that were not given: the other sign of N, and what statics allows beside the rest.</summary>
internal static class SupposedForces
{
    /// <summary>The spot's forces at the ends that its run takes.</summary>
    public static IReadOnlyList<Forces> At(Spot spot)
    {
        var given = WithSetAside(spot, WithMissing(spot));
        return WithEitherFace(spot, ForcesAtDamage.Mark(spot, given, SpanMoments.With(spot, given)));
    }

    /// <summary>
    /// No program's sign of the weak moment is confirmed, and a column's faces are told apart only by geometry. That
    /// matters where the damage or the bars are on one side.
    /// </summary>
    private static IReadOnlyList<Forces> WithEitherFace(Spot spot, IReadOnlyList<Forces> loads)
    {
        if (loads is not [{ Origin: { } origin }, ..])
        {
            return loads;
        }

        var faces = spot.Row.Choices(Fields.Faces);
        bool IsOneSided(string face, string opposite) =>
            spot.OtherFaces.Count > 0 || faces.Contains(face) != faces.Contains(opposite);
        if (
            IsOneSided("left", "right")
            && loads.Any(load => load.My != 0)
            && spot.SupposeWorst(Questions.CompressedFace)
        )
        {
            loads = [.. loads, .. loads.Where(load => load.My != 0).Select(load => load with { My = -load.My })];
        }

        var isUnoriented = spot.IsColumn && origin != StationOrigin.Start && loads.Any(load => load.Mx != 0);
        var isUneven =
            IsOneSided("top", "bottom") || spot.Row.Words(Fields.BarsBottom) != spot.Row.Words(Fields.BarsTop);
        return isUnoriented && isUneven && spot.SupposeWorst(Questions.CompressedFace)
            ? [.. loads, .. loads.Where(load => load.Mx != 0).Select(load => load with { Mx = -load.Mx })]
            : loads;
    }

    private static IReadOnlyList<Forces> WithSetAside(Spot spot, IReadOnlyList<Forces> loads)
    {
        if (spot.SetAside.Count == 0)
        {
            return loads;
        }

        bool Counts(Forces load) =>
            load.Source == ForceSource.Building
                ? spot.Kind == MemberKind.Beam && spot.SupposeWorst(Questions.About(ForceKind.Bending))
                : spot.SupposeWorst(Questions.DesignForces);
        return [.. loads, .. spot.SetAside.Where(Counts)];
    }

    private static IReadOnlyList<Forces> WithMissing(Spot spot)
    {
        var loads = EstimatedForces.At(spot);
        if (loads is [{ CanConfirm: false }, ..] && spot.SupposeWorst(Questions.DesignForces))
        {
            spot.Found.Gaps.Add(new("The design forces may be of any size.", "Расчётные усилия могут быть любыми."));
            return [];
        }

        if (IsStretchedColumn(spot) && spot.SupposeWorst(Questions.AxialSign))
        {
            return [.. loads.Select(load => load with { N = -load.N })];
        }

        if (spot.IsColumn && loads.All(load => load.IsNBlank) && spot.SupposeWorst(Questions.About(ForceKind.Axial)))
        {
            // Statics sets no bound to it. A typed 0 is the engineer's word that there is none.
            spot.Found.Gaps.Add(new("Any axial force may act.", "Продольная сила может быть любой."));
        }

        if (spot.Kind != MemberKind.Beam || spot.Row.Number(Fields.Length) * 1000 is not { } span)
        {
            return loads;
        }

        var isCantilever = LengthFactors.IsCantilever(spot.Row);
        if (loads.Count == 0)
        {
            var hasLineLoad = spot.Row.Number(Fields.LineLoad) is not (null or 0);
            return hasLineLoad && spot.Meet(Questions.About(ForceKind.Bending)) == End.Harsh
                ? UnderLineLoad(spot.Row.Number(Fields.LineLoad) ?? 0, span, isCantilever)
                : loads;
        }

        var hasShear = loads.Any(load => load.Q != 0);
        if (!hasShear && loads.Any(load => load.Mx != 0) && spot.SupposeWorst(Questions.About(ForceKind.Shear)))
        {
            return
            [
                .. loads,
                .. loads.Where(load => load.Mx != 0).Select(load => ShearBeside(load, span, isCantilever)),
            ];
        }

        var hasMoment = loads.Any(load => load.Mx != 0 || load.My != 0);
        if (hasShear && !hasMoment && spot.SupposeWorst(Questions.About(ForceKind.Bending)))
        {
            return
            [
                .. loads,
                .. loads.Where(load => load.Q != 0).Select(load => MomentBeside(load, span, isCantilever)),
            ];
        }

        return loads;
    }

    /// <summary>Where statics gives no figure for a missing force, the lost capacity counts at its harsh end only.</summary>
    public static void QuestionUnchecked(Spot spot)
    {
        var hasSpan = spot.Row.Has(Fields.Length);
        spot.Found.Unchecked.RemoveAll(capacity =>
            (hasSpan && WasSupposed(spot, capacity.Force)) || !spot.SupposeWorst(Questions.About(capacity.Force))
        );
    }

    private static bool WasSupposed(Spot spot, ForceKind force) => spot.Unknowns.Contains(Questions.About(force));

    /// <summary>Analysis programs print compression as negative, and a column read as a tie skips its stability checks.</summary>
    private static bool IsStretchedColumn(Spot spot) =>
        !spot.IsSignKnown && spot.IsColumn && spot.Loads.Any(load => load.N < 0) && spot.Loads.All(load => load.N <= 0);

    /// <summary>Under a uniform load Q is 4M/L on a simple span, 6M/L beside a fixed end and 2M/L at a cantilever's root.</summary>
    private static Forces ShearBeside(Forces load, double span, bool isCantilever)
    {
        var isOverSupport = isCantilever || load.Mx < 0;
        var factor = isOverSupport ? 6 : 4;
        var shear = (isCantilever ? 2 : factor) * Math.Abs(load.Mx) / span;
        return isOverSupport
            ? load with
            {
                Q = shear,
                Station = null,
            }
            : load with
            {
                Mx = 0,
                My = 0,
                Q = shear,
                Station = null,
            };
    }

    /// <summary>A point load gives the most: QL/2 at midspan, and QL at a cantilever's root.</summary>
    private static Forces MomentBeside(Forces load, double span, bool isCantilever) =>
        load with
        {
            Mx = Math.Abs(load.Q) * (isCantilever ? -span : span / 2),
            Station = null,
        };

    /// <param name="load">kN/m, which is N/mm.</param>
    private static Forces[] UnderLineLoad(double load, double span, bool isCantilever) =>
        isCantilever
            ? [new(0, -load * span * span / 2, 0, load * span)]
            : [new(0, load * span * span / 8, 0, 0), new(0, 0, 0, load * span / 2)];
}
