using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>A section at which a struck column is checked.</summary>
/// <param name="Side">The side that the impact compresses there: 1 for the top.</param>
/// <param name="Moment">The size of the moment under a unit force.</param>
internal readonly record struct StruckSection(double Height, bool IsDamaged, int Side, double Moment);

/// <summary>η, and the deflection under a unit force.</summary>
internal readonly record struct SecondOrder(double Eta, double Deflection, bool Buckles = false);

/// <summary>The peak force that exhausts one section, with the terms of M + m·F + N·η·(f·F + arm) = resistance.</summary>
internal sealed record ImpactLimit(
    double Peak,
    StruckSection At,
    double Resistance,
    double StaticMoment,
    SecondOrder Order
)
{
    /// <summary>Null for the deformation model.</summary>
    public ArticleTerms? Terms { get; init; }
}

/// <summary>
/// The peak force that a column withstands in one scenario, by the article and by the deformation model with the same
/// dynamic strengths.
/// </summary>
internal sealed class ImpactCapacity
{
    private readonly ReinforcedSection section;
    private readonly bool isBeam;
    private readonly ImpactSection soundArticle;
    private readonly DeformationModel sound;
    private readonly DeformationModel damaged;
    private readonly int struckSide;

    /// <summary>The severity of the damage under the blow; 0 where it lands on sound material.</summary>
    private readonly double struckSeverity;

    public ImpactCapacity(ImpactCase impact, ImpactScenario scenario, bool isSpecial)
    {
        var member = impact.Member;
        var strengths = member.Materials.In(isSpecial);
        var rbSer = member.Materials.Concrete.Rbn;
        Scenario = scenario;
        isBeam = member.IsBeam;
        section = scenario.IsSideways ? member.Section.Transposed() : member.Section;
        Article = new(section, strengths, rbSer, impact.Factors);
        soundArticle = new(section.Sound(), strengths, rbSer, impact.Factors);
        struckSide = scenario.Face is Faces.Top or Faces.Right ? 1 : -1;

        // A length factor over 1 tells of a sway that the supports alone do not.
        var typed = member.Bracing.Effective(aboutX: !scenario.IsSideways);
        EffectiveLength = Math.Max(scenario.Column.EffectiveLength, typed > member.Bracing.Length ? typed : 0);
        var bracing = member.Bracing with
        {
            EffectiveX = EffectiveLength,
            EffectiveY = member.Bracing.Effective(aboutX: scenario.IsSideways),
            LongTermFactor = 1,
        };

        // Degraded material does not strengthen under a blow that lands on it.
        struckSeverity = scenario.IsInSpot(scenario.Column.Height) ? Article.SeverityOn(struckSide) : 0;
        sound = new(section.Sound(), Strengthened(strengths, scenario.K1, scenario.K2), bracing);
        damaged = new(section, Strengthened(strengths, InSpot(scenario.K1), InSpot(scenario.K2)), bracing);
    }

    public ImpactScenario Scenario { get; }

    public ImpactSection Article { get; }

    /// <summary>l0 in the plane of the impact.</summary>
    public double EffectiveLength { get; }

    /// <summary>Point A of the article's strength region.</summary>
    public double AxialLimit => Math.Min(Article.AxialLimit(EffectiveLength), soundArticle.AxialLimit(EffectiveLength));

    /// <summary>What is left of a dynamic strengthening in the spot.</summary>
    public double InSpot(double strengthening) => Curves.Between(struckSeverity, 0, strengthening, 1, 1);

    /// <summary>Null unless the section is a rectangle.</summary>
    public ImpactLimit? ByArticle(Forces load)
    {
        if (!section.Shape.IsRectangle)
        {
            return null;
        }

        var stiffness = sound.Slenderness.Rigidity(eccentricity: 0);
        var reduced = Math.Min(stiffness, Article.ReducedModulus * Article.Inertia);
        var inSpot = Curves.Between(Article.Severity, 0, stiffness, 1, reduced);
        var inSpan = Deflect(load.N, stiffness, inSpot);
        var moment = StaticMoment(load);
        var failsAlready = inSpan.Buckles || load.N >= AxialLimit;
        return Least(at =>
        {
            // The article counts no deflection at a fixed end that cannot sway.
            var order = Scenario.Column.IsHeldAt(at.Height) ? new(1, 0) : inSpan;
            var terms = Terms(at);
            var peak = failsAlready ? 0 : Peak(terms.Resistance, moment, at, load.N, order, terms.Arm);
            return new(peak, at, terms.Resistance, moment, order) { Terms = terms };
        });
    }

    /// <summary>
    /// About the intact centroid, with the stiffness of a section near its ultimate moment, and the full deflection
    /// counted at every height.
    /// </summary>
    public ImpactLimit ByModel(Forces load)
    {
        var n = Math.Max(load.N, 0);
        var across = Scenario.IsSideways ? load.Mx : load.My;
        var path = damaged.Slenderness.Path(n, 0, n > 0 ? across : 0);
        if (n > 0 && path.Critical > 1)
        {
            across = path.At(1).AboutY;
        }

        var known = new Dictionary<(bool IsDamaged, int Side), double>();
        var eccentricity = n > 0 ? Math.Max(Ultimate(false, 1), Ultimate(false, -1)) / n : 0;
        var order = Deflect(n, sound.Slenderness.Rigidity(eccentricity), damaged.Slenderness.Rigidity(eccentricity));
        var moment = order.Eta * StaticMoment(load);
        var failsAlready = order.Buckles || path.Critical <= 1;
        return Least(at =>
        {
            var resistance = Ultimate(at.IsDamaged, at.Side);
            var peak = failsAlready ? 0 : Peak(resistance, moment, at, n, order, arm: 0);
            return new(peak, at, resistance, moment, order);
        });

        double Ultimate(bool isDamaged, int side)
        {
            if (!known.TryGetValue((isDamaged, side), out var ultimate))
            {
                ultimate = (isDamaged ? damaged : sound).UltimateMoment(new Triple(load.N, 0, across), side, 0);
                known[(isDamaged, side)] = ultimate;
            }

            return ultimate;
        }
    }

    /// <summary>The peak force at which an inclined section fails, between the impact and either support.</summary>
    public double ByShear(Forces load)
    {
        var column = Scenario.Column;
        var below = Part(column.ShearBelow, column.Height, Scenario.Damaged.From < column.Height);
        var above = Part(column.ShearAbove, column.Length - column.Height, Scenario.Damaged.To > column.Height);
        return Math.Min(below, above);

        double Part(double unitShear, double span, bool isDamaged)
        {
            if (unitShear < 1e-9)
            {
                return double.PositiveInfinity;
            }

            var model = isDamaged ? damaged : sound;
            var capacity = new InclinedSection(
                model.Section,
                model.Strengths,
                new(isBeam, span),
                load.N,
                mx: 0
            ).Capacity(0);
            var taken = Scenario.IsSideways ? 0 : Math.Abs(load.Q);
            return Math.Max(0, capacity - taken) / unitShear / Scenario.LoadFactor;
        }
    }

    private ArticleTerms Terms(StruckSection at)
    {
        var struck = at.Side == struckSide ? struckSeverity : 0;
        return at.IsDamaged
            ? Article.Terms(at.Side, struck, InSpot(Scenario.K1), InSpot(Scenario.K2))
            : soundArticle.Terms(at.Side, struck: 0, Scenario.K1, Scenario.K2);
    }

    private double Peak(double resistance, double moment, StruckSection at, double n, SecondOrder order, double arm)
    {
        var deflection = n > 0 ? order.Deflection : 0;
        return ImpactFormulas.Force(resistance, moment, at.Moment, n, order.Eta, deflection, arm) / Scenario.LoadFactor;
    }

    private static Strengths Strengthened(Strengths strengths, double k1, double k2) =>
        strengths with
        {
            Rb = k1 * strengths.Rb,
            Rbt = k1 * strengths.Rbt,
            Rs = k2 * strengths.Rs,
            Rsc = k2 * strengths.Rsc,
            Rsw = k2 * strengths.Rsw,
        };

    /// <summary>Formula (10). Where along the column the frame's moment acts is unknown, so it adds to the impact's everywhere.</summary>
    private double StaticMoment(Forces load)
    {
        var accidental = Math.Max(load.N, 0) * sound.Slenderness.Accidental(aboutX: true);
        return Math.Abs(Scenario.IsSideways ? load.My : load.Mx) + accidental;
    }

    /// <summary>η follows the lesser stiffness.</summary>
    private SecondOrder Deflect(double n, double stiffness, double spotStiffness)
    {
        var least = Math.Max(spotStiffness, 1e-6 * stiffness);
        var buckling = Math.Max(n, 0) / Sp63.Ncr815(least, EffectiveLength);
        var deflection = Scenario.Column.Deflection(stiffness, least, Scenario.Damaged.From, Scenario.Damaged.To);
        return buckling < 1 ? new(Sp63.Eta814(buckling), deflection) : new(1, deflection, Buckles: true);
    }

    /// <summary>
    /// The moment peaks at the ends and under the force, and within the spot also at its edges. No place is stronger
    /// than the sound section.
    /// </summary>
    private ImpactLimit Least(Func<StruckSection, ImpactLimit> limitAt)
    {
        double[] peaks = [0, Scenario.Column.Height, Scenario.Column.Length];
        var inSpot = peaks
            .Concat([Scenario.Damaged.From, Scenario.Damaged.To])
            .Where(z => section.IsDamaged && Scenario.IsInSpot(z));
        var sections = inSpot.Select(z => At(z, isDamaged: true)).Concat(peaks.Select(z => At(z, isDamaged: false)));
        return sections.Select(limitAt).OrderBy(limit => limit.Peak).ThenByDescending(limit => limit.At.Moment).First();
    }

    /// <summary>A spot where the impact bends nothing must still carry N and the frame's moment, so its moment is not quite zero.</summary>
    private StruckSection At(double z, bool isDamaged)
    {
        var moment = Scenario.Column.Moment(z);
        return new(z, isDamaged, moment < 0 ? -struckSide : struckSide, Math.Max(Math.Abs(moment), 1e-6));
    }
}
