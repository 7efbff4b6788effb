using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>
/// Chooses which of one survey's forces its member is checked under: the design combinations that were given, or else
/// those of the building's own analysis, or else load cases and service combinations, which can only fail it.
/// </summary>
internal sealed class SurveyForces
{
    private readonly SignOfN sign;
    private readonly Rank best = Rank.Unused;

    /// <param name="borrowed">Another survey's rows, for their forces.</param>
    public SurveyForces(List<SurveyRow> rows, List<SurveyRow> borrowed, SignOfN sign)
    {
        this.sign = sign;
        List<Forces> service = [];
        List<Forces> unknown = [];
        var hasMoment = false;
        var hasEstimate = false;
        foreach (var row in rows.Concat(borrowed).Where(row => row.HasForces))
        {
            var load = Signed(row);
            var rank = load.IsZero ? Rank.Unused : RankOf(load);
            if (rank < best)
            {
                best = rank;
                IsSignKnown = true;
            }

            if (rank == best && load.N != 0 && !sign.IsStated(row))
            {
                IsSignKnown = false;
            }

            if (load.Kind == CombinationKind.Service)
            {
                service.Add(load);
            }
            else if (load.Kind == CombinationKind.Unknown)
            {
                unknown.Add(load);
            }

            hasMoment |= rank == Rank.Given && row.Has(Fields.Mx);
            hasEstimate |= rank == Rank.Building;
        }

        if (service.Exists(load => load.Source != ForceSource.Building))
        {
            service.RemoveAll(load => load.Source == ForceSource.Building);
        }

        Service = service;
        if (best == Rank.Given && (unknown.Count > 0 || (hasEstimate && !hasMoment)))
        {
            var all = rows.Concat(borrowed).Where(row => row.HasForces).Select(Signed).ToList();
            var given = all.FindAll(load => RankOf(load) == Rank.Given);
            var bending = all.Where(load => !hasMoment && RankOf(load) == Rank.Building && load.Mx != 0);
            SetAside =
            [
                .. Exceeding(unknown, given),
                .. bending.Select(load => load with { N = 0, My = 0, Qy = 0, T = 0 }),
            ];
        }
    }

    /// <summary>The strongest evidence first.</summary>
    private enum Rank
    {
        Given,
        Building,
        Unconfirming,
        Unused,
    }

    /// <inheritdoc cref="Spot.IsSignKnown"/>
    public bool IsSignKnown { get; } = true;

    /// <inheritdoc cref="Spot.ServiceLoads"/>
    public IReadOnlyList<Forces> Service { get; }

    /// <inheritdoc cref="Spot.SetAside"/>
    public IReadOnlyList<Forces> SetAside { get; } = [];

    /// <summary>The forces of those rows that the member is checked under, an envelope's in every pairing.</summary>
    public List<Forces> Of(IEnumerable<SurveyRow> rows)
    {
        var loads = new List<Forces>();
        foreach (var row in best == Rank.Unused ? [] : rows)
        {
            if (row.HasForces && Signed(row) is var load && RankOf(load) == best)
            {
                loads.Add(load.State == LimitState.Service ? load with { State = LimitState.Ultimate } : load);
            }
        }

        Envelopes.Pair(loads);
        loads.RemoveAll(load => load.IsZero);
        return loads;
    }

    private static IEnumerable<Forces> Exceeding(List<Forces> loads, List<Forces> given)
    {
        var axial = given.Max(load => Math.Abs(load.N));
        var strong = given.Max(load => Math.Abs(load.Mx));
        var weak = given.Max(load => Math.Abs(load.My));
        var shear = given.Max(load => Math.Abs(load.Q));
        return loads.Where(load =>
            Math.Abs(load.N) > axial
            || Math.Abs(load.Mx) > strong
            || Math.Abs(load.My) > weak
            || Math.Abs(load.Q) > shear
        );
    }

    private static Rank RankOf(Forces load) =>
        load switch
        {
            { Kind: CombinationKind.Mode } => Rank.Unused,
            { CanConfirm: false } => Rank.Unconfirming,
            { Source: ForceSource.Building } => Rank.Building,
            _ => Rank.Given,
        };

    private Forces Signed(SurveyRow row)
    {
        var load = ForceReader.Read(row);
        return load.N != 0 && sign.IsCompressionNegative(row) ? load with { N = -load.N } : load;
    }
}
