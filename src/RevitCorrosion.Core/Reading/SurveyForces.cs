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
        }

        if (service.Exists(load => load.Source != ForceSource.Building))
        {
            service.RemoveAll(load => load.Source == ForceSource.Building);
        }

        Service = service;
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
