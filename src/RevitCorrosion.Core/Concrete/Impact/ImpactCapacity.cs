using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>The peak force that exhausts the section at one height, with the terms of M + m·F + N·η·(f·F + arm) = resistance.</summary>
internal sealed record ImpactLimit(
    double Peak,
    double Height,
    bool IsDamaged,
    bool CompressesDamage,
    double Resistance,
    double StaticMoment,
    double Moment,
    double Eta,
    double Deflection
)
{
    /// <summary>Null for the deformation model.</summary>
    public ArticleTerms? Terms { get; init; }
}

/// <summary>The peak force that a column withstands in one scenario, by the article and by the deformation model with the same dynamic strengths.</summary>
internal sealed class ImpactCapacity
{
    private readonly ImpactScenario scenario;
    private readonly ReinforcedSection section;
    private readonly Strengths strengths;
    private readonly MemberKind kind;
    private readonly ImpactSection soundArticle;
    private readonly DeformationModel sound,
        damaged;
    private readonly int struckSide;
    private readonly bool isStruckOnDamage;

    public ImpactCapacity(
        ImpactScenario scenario,
        ReinforcedSection upright,
        MemberMaterials materials,
        bool isSpecial,
        MemberKind kind
    )
    {
        (this.scenario, this.kind, section, strengths) = (
            scenario,
            kind,
            scenario.IsSideways ? upright.Transposed() : upright,
            materials.In(isSpecial)
        );
        (Article, soundArticle) = (
            new(section, strengths, materials.Concrete.Rbn, materials.Row),
            new(section.Sound(), strengths, materials.Concrete.Rbn, materials.Row)
        );
        struckSide = scenario.Face is Faces.Top or Faces.Right ? 1 : -1;

        // Degraded material does not strengthen under a blow that lands on it.
        isStruckOnDamage = scenario.IsInSpot(scenario.Column.Height) && Article.IsDamagedOn(struckSide);
        var bracing = Bracing.Of(materials.Row, kind);

        // A length factor over 1 tells of a sway that the supports alone do not.
        var typed = bracing.Effective(aboutX: !scenario.IsSideways);
        EffectiveLength = Math.Max(scenario.Column.EffectiveLength, typed > bracing.Length ? typed : 0);
        bracing = bracing with
        {
            EffectiveX = EffectiveLength,
            EffectiveY = bracing.Effective(aboutX: scenario.IsSideways),
            LongTermFactor = 1,
        };
        (sound, damaged) = (
            new(section.Sound(), Dynamic(false), bracing),
            new(section, Dynamic(isStruckOnDamage), bracing)
        );
    }

    public ImpactScenario Scenario => scenario;

    public ImpactSection Article { get; }

    /// <summary>l0 in the plane of the impact.</summary>
    public double EffectiveLength { get; }

    /// <summary>Point A of the article's strength region.</summary>
    public double AxialLimit => Math.Min(Article.AxialLimit(EffectiveLength), soundArticle.AxialLimit(EffectiveLength));

    /// <summary>Null unless the section is a rectangle.</summary>
    public ImpactLimit? ByArticle(Forces load)
    {
        if (section.Shape.IsRound || section.Shape.IsTee)
        {
            return null;
        }

        var stiffness = sound.Slenderness.Rigidity(eccentricity: 0);
        var spotStiffness = section.IsDamaged
            ? Math.Min(stiffness, Article.ReducedModulus * Article.Inertia)
            : stiffness;
        var (eta, deflection) = SecondOrder(load.N, stiffness, spotStiffness);
        var (moment, isCrushed) = (StaticMoment(load), load.N >= AxialLimit);
        return Least(
            (z, isDamaged, side, m) =>
            {
                var isWeakened = isDamaged && isStruckOnDamage;
                var terms = (isDamaged ? Article : soundArticle).Terms(
                    side,
                    isWeakened && side == struckSide,
                    isWeakened ? 1 : scenario.K1,
                    isWeakened ? 1 : scenario.K2
                );

                // The article counts no deflection at a fixed end that cannot sway.
                var (ownEta, own) =
                    scenario.Column.Ends != EndConditions.Cantilever && (z == 0 || z == scenario.Column.Length)
                        ? (1, 0)
                        : (eta ?? 1, deflection);
                var force =
                    eta is null || isCrushed
                        ? 0
                        : ImpactFormulas.Force(
                            terms.Resistance,
                            moment,
                            m,
                            load.N,
                            ownEta,
                            load.N > 0 ? own : 0,
                            terms.Arm
                        );
                return new(
                    force / scenario.LoadFactor,
                    z,
                    isDamaged,
                    isDamaged && Article.IsDamagedOn(side),
                    terms.Resistance,
                    moment,
                    m,
                    ownEta,
                    own
                )
                {
                    Terms = terms,
                };
            }
        );
    }

    /// <summary>About the intact centroid, with the stiffness of a section near its ultimate moment, and the full deflection counted at every height.</summary>
    public ImpactLimit ByModel(Forces load)
    {
        var (n, across) = (Math.Max(load.N, 0), scenario.IsSideways ? load.Mx : load.My);
        var path = damaged.Slenderness.Path(n, 0, n > 0 ? across : 0);
        across = n > 0 && path.Critical > 1 ? path.At(1).AboutY : across;
        var ultimate = new Dictionary<(bool, int), double>();
        var eccentricity = n > 0 ? Math.Max(Ultimate(false, 1), Ultimate(false, -1)) / n : 0;
        var (eta, deflection) = SecondOrder(
            n,
            sound.Slenderness.Rigidity(eccentricity),
            damaged.Slenderness.Rigidity(eccentricity)
        );
        var moment = (eta ?? 1) * StaticMoment(load);
        return Least(
            (z, isDamaged, side, m) =>
            {
                var force =
                    eta is null || path.Critical <= 1
                        ? 0
                        : ImpactFormulas.Force(
                            Ultimate(isDamaged, side),
                            moment,
                            m,
                            n,
                            eta.Value,
                            n > 0 ? deflection : 0,
                            arm: 0
                        );
                return new(
                    force / scenario.LoadFactor,
                    z,
                    isDamaged,
                    isDamaged && Article.IsDamagedOn(side),
                    Ultimate(isDamaged, side),
                    moment,
                    m,
                    eta ?? 1,
                    deflection
                );
            }
        );

        double Ultimate(bool isDamaged, int side) =>
            ultimate.TryGetValue((isDamaged, side), out var known)
                ? known
                : ultimate[(isDamaged, side)] = (isDamaged ? damaged : sound).UltimateMoment(
                    new Triple(load.N, 0, across),
                    side,
                    0
                );
    }

    /// <summary>The peak force at which an inclined section fails, between the impact and either support.</summary>
    public double ByShear(Forces load)
    {
        var column = scenario.Column;
        return Math.Min(
            Part(true, column.Height, scenario.SpotFrom < column.Height),
            Part(false, column.Length - column.Height, scenario.SpotTo > column.Height)
        );

        double Part(bool below, double span, bool isDamaged)
        {
            if (column.Shear(below) < 1e-9)
            {
                return double.PositiveInfinity;
            }

            var model = isDamaged ? damaged : sound;
            var capacity = new InclinedSection(
                model.Section,
                model.Strengths,
                new(load.N, 0, 0, 0),
                kind,
                SurveyRow.Empty.With(Fields.ShearSpan, span / 1000)
            ).Capacity(0);
            return Math.Max(0, capacity - (scenario.IsSideways ? 0 : Math.Abs(load.Q)))
                / column.Shear(below)
                / scenario.LoadFactor;
        }
    }

    private Strengths Dynamic(bool isWeakened) =>
        isWeakened
            ? strengths
            : strengths with
            {
                Rb = scenario.K1 * strengths.Rb,
                Rbt = scenario.K1 * strengths.Rbt,
                Rs = scenario.K2 * strengths.Rs,
                Rsc = scenario.K2 * strengths.Rsc,
                Rsw = scenario.K2 * strengths.Rsw,
            };

    /// <summary>Formula (10). Where along the column the frame's moment acts is unknown, so it adds to the impact's everywhere.</summary>
    private double StaticMoment(Forces load) =>
        Math.Abs(scenario.IsSideways ? load.My : load.Mx)
        + (Math.Max(load.N, 0) * sound.Slenderness.Accidental(aboutX: true));

    /// <summary>η from the lesser stiffness, null past the critical force; and the deflection under a unit force.</summary>
    private (double? Eta, double Deflection) SecondOrder(double n, double stiffness, double spotStiffness)
    {
        var least = Math.Max(spotStiffness, 1e-6 * stiffness);
        var buckling = Math.Max(n, 0) / Sp63.CriticalForce(least, EffectiveLength);
        return (
            buckling < 1 ? LoadPath.Eta(buckling) : null,
            scenario.Column.Deflection(stiffness, least, scenario.SpotFrom, scenario.SpotTo)
        );
    }

    /// <summary>The moment peaks at the ends and under the force, and within the spot also at its edges. No place is stronger than the sound section.</summary>
    private ImpactLimit Least(Func<double, bool, int, double, ImpactLimit> limitAt)
    {
        var column = scenario.Column;
        double[] peaks = [0, column.Height, column.Length];
        var places = peaks
            .Concat([scenario.SpotFrom, scenario.SpotTo])
            .Where(z => section.IsDamaged && scenario.IsInSpot(z))
            .Select(z => (Z: z, IsDamaged: true))
            .Concat(peaks.Select(z => (Z: z, IsDamaged: false)));

        // A spot where the impact bends nothing must still carry N and the frame's moment.
        return places
            .Select(place => (place.Z, place.IsDamaged, Moment: column.Moment(place.Z)))
            .Select(place =>
                limitAt(
                    place.Z,
                    place.IsDamaged,
                    place.Moment < 0 ? -struckSide : struckSide,
                    Math.Max(Math.Abs(place.Moment), 1e-6)
                )
            )
            .OrderBy(limit => limit.Peak)
            .ThenByDescending(limit => limit.Moment)
            .First();
    }
}
