using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>A limit slenderness of a plate, with the clause that sets it.</summary>
internal readonly record struct PlateLimit(double Value, string Clause, Provenance Provenance = Provenance.Verified);

/// <summary>One row of SP 16.13330.2017 tables 9 and 22: the limits of a web, and what is left of it past them.</summary>
internal abstract class WebRule
{
    private static readonly WebRule I = new IWeb();
    private static readonly WebRule Box = new BoxWall();
    private static readonly WebRule RolledChannel = new ChannelWeb(isRolled: true);
    private static readonly WebRule FormedChannel = new ChannelWeb(isRolled: false);
    private static readonly WebRule Tee = new TeeStem();
    private static readonly WebRule Tube = new TubeWall();

    /// <summary>Whether 7.3.6 reduces this plate. Any other is cut back to its limit all the same, so that a capacity can be stated.</summary>
    public virtual bool IsReducedByNorm => true;

    /// <summary>Null for a section without a web.</summary>
    public static WebRule? Of(SteelBar bar) =>
        bar.Rows.Web switch
        {
            WebType.I => I,
            WebType.BoxWall => Box,
            WebType.RolledChannel => RolledChannel,
            WebType.FormedChannel => FormedChannel,
            WebType.TeeStem => Tee,
            WebType.TubeWall => Tube,
            _ => null,
        };

    /// <summary>Whether the forces compress or shear it at all.</summary>
    public virtual bool CanBuckle(SteelBar bar, Forces load) =>
        load.N > 0 || load.Mx != 0 || load.My != 0 || load.Q != 0;

    public virtual PlateLimit Limit(SteelBar bar, Forces load, Plate web, Trace? trace)
    {
        if (load.N <= 0)
        {
            return InBending(bar, load, trace);
        }

        var isAxial = load.Mx == 0 && load.My == 0;
        var limit = new PlateLimit(InCompression(bar, load, web, trace), isAxial ? "7.3.2" : "9.4.2");
        return PlateChecks.Relieved(bar, load, limit, Axial(bar, null), PlateLimits.BeamWeb, trace);
    }

    /// <summary>The limit that depends on the load's eccentricity and not on its size: type 1 of table 22.</summary>
    public virtual double ByEccentricity(SteelBar bar, Forces load, Trace? trace)
    {
        var axial = Axial(bar, trace);
        var mx = bar.Eccentricity(load, Axis.X);
        if (mx == 0)
        {
            return axial;
        }

        var eccentric = Eccentric(bar, trace);
        var asBeam = new Knot(AnnexD.LargestEccentricity, "λ̄uw,b", PlateLimits.BeamWeb);
        return mx <= 1
            ? Knot.Between("λ̄uw1", "mx", mx, new(0, "λ̄uw0", axial), new(1, "λ̄uw,e", eccentric), trace)
            : Knot.Between("λ̄uw1", "mx", mx, new(10, "λ̄uw,e", eccentric), asBeam, trace);
    }

    /// <summary>
    /// 7.3.5: twice the limit, where the stability checks take Ad. The norm sets an eccentric member no bound; here its
    /// web goes no further than a beam's. 0 where the clause does not apply.
    /// </summary>
    public virtual double WithReducedArea(SteelBar bar, Forces load)
    {
        if (load.N <= 0 || !IsReducedByNorm)
        {
            return 0;
        }

        var twice = 2 * ByEccentricity(bar, load, null);
        var asBeam = bar.Member.StiffenerSpacing is null ? PlateLimits.BeamWeb : PlateLimits.StiffenedBeamWeb;
        return Curves.Between(bar.Eccentricity(load, Axis.X), 0, twice, 1, Math.Min(twice, asBeam));
    }

    /// <summary>The area that a web past its limit no longer carries with.</summary>
    /// <param name="member">The member's own λ̄.</param>
    public virtual double LostArea(SteelBar bar, Plate web, double limit, double member) =>
        ReducedSection.LostArea(bar, web, limit);

    /// <summary>Table 9.</summary>
    protected abstract double Axial(SteelBar bar, Trace? trace);

    /// <summary>For mx from 1 to 10. Formulas (125) and (126).</summary>
    protected virtual double Eccentric(SteelBar bar, Trace? trace)
    {
        trace?.ShowEccentricWeb(bar.X.Slenderness);
        return PlateLimits.EccentricWeb(bar.X.Slenderness);
    }

    protected virtual PlateLimit InBending(SteelBar bar, Forces load, Trace? trace) =>
        new(PlateLimits.BeamWeb, "8.5.9");

    /// <summary>Table 22 and 9.4.3.</summary>
    protected virtual double InCompression(SteelBar bar, Forces load, Plate web, Trace? trace)
    {
        var byEccentricity = ByEccentricity(bar, load, trace);
        if (load.Mx == 0 || bar.Restraint is null)
        {
            return byEccentricity;
        }

        var limit = ByStresses(bar, load, web, byEccentricity, trace);
        var phiE = InPlaneFactor.PhiE(bar, load, Axis.X, null);
        if (!BucklesOutOfPlane(bar, load, phiE))
        {
            // Formula (131): a member with a reserve in its plane may use the higher limit.
            var utilisation = load.N / (phiE * bar.Section.Area * bar.Strength(load));
            var withReserve = new Knot(0.8, "max(λ̄uw1, λ̄uw2)", Math.Max(limit, byEccentricity));
            limit = Knot.Between("λ̄uw", "ue", utilisation, withReserve, new(1, "λ̄uw1", byEccentricity), trace);
        }

        // However light the load, a web past the beam's limit needs stiffeners.
        return bar.Member.StiffenerSpacing is null ? Math.Min(limit, PlateLimits.BeamWeb) : limit;
    }

    /// <summary>Whether type 2 of table 22 applies, and not type 1.</summary>
    protected virtual bool BucklesOutOfPlane(SteelBar bar, Forces load, double phiE) => false;

    /// <summary>Its share of the limit by formula (127).</summary>
    protected virtual double StressedShare => 1;

    /// <summary>Type 2 of table 22.</summary>
    private double ByStresses(SteelBar bar, Forces load, Plate web, double byEccentricity, Trace? trace)
    {
        var section = bar.Section;
        var bending = Math.Abs(load.Mx) * web.Width / 2 / section.Ix;
        var sigma1 =
            (load.N / section.Area) + bending + (Math.Abs(load.Mx) * section.DeeperCompression(load.Mx) / section.Ix);
        var alpha = 2 * bending / sigma1;
        var tau = Math.Abs(load.Q) / (section.ShearThickness * section.WebHeight);
        var stressed = StressedShare * PlateLimits.StressedWeb(Math.Max(1, alpha), sigma1, tau, bar.Strength(load));
        trace?.ShowStressedWeb(alpha, sigma1, tau, bar.Strength(load), StressedShare);
        var nearlyAxial = new Knot(0.5, "min(λ̄uw0, λ̄uw1)", Math.Min(Axial(bar, null), byEccentricity));
        return Knot.Between("λ̄uw2", "α", alpha, nearlyAxial, new(1, "λ̄uw,σ", stressed), trace);
    }

    private sealed class IWeb : WebRule
    {
        public override double LostArea(SteelBar bar, Plate web, double limit, double member) =>
            ReducedSection.LostArea(
                bar,
                web,
                Math.Min(limit, PlateLimits.EffectiveWeb(bar.Slenderness(web), limit, member))
            );

        protected override double Axial(SteelBar bar, Trace? trace)
        {
            trace?.ShowAxialWeb(bar.Weaker.Slenderness);
            return PlateLimits.AxialWeb(bar.Weaker.Slenderness);
        }

        protected override double InCompression(SteelBar bar, Forces load, Plate web, Trace? trace)
        {
            if (load.Mx != 0 || load.My == 0)
            {
                return base.InCompression(bar, load, web, trace);
            }

            var axial = new Knot(0, "λ̄uw0", Axial(bar, trace));
            var weakAxis = new Knot(1, "λ̄uw,y", PlateLimits.WeakAxisWeb(bar.Section.Area, bar.Strength(load), load.N));
            trace?.ShowWeakAxisWeb(bar.Section.Area, bar.Strength(load), load.N);
            return Knot.Between("λ̄uw", "my", bar.Eccentricity(load, Axis.Y), axial, weakAxis, trace);
        }

        protected override bool BucklesOutOfPlane(SteelBar bar, Forces load, double phiE) =>
            OutOfPlaneFactor.C(bar, load, null) * bar.Y.Phi <= phiE;
    }

    private sealed class BoxWall : WebRule
    {
        /// <summary>Formula (33) reduces no wall that a moment compresses throughout.</summary>
        public override double WithReducedArea(SteelBar bar, Forces load) =>
            load.N > 0
                ? base.WithReducedArea(bar, load) * Curves.Between(bar.Eccentricity(load, Axis.Y), 0, 1, 1, 0.5)
                : 0;

        /// <summary>Bent about y, a box's upright wall is its compressed flange.</summary>
        public override double ByEccentricity(SteelBar bar, Forces load, Trace? trace)
        {
            var asWeb = base.ByEccentricity(bar, load, trace);
            if (load.My == 0)
            {
                return asWeb;
            }

            var mx = bar.Eccentricity(load, Axis.X);
            var my = bar.Eccentricity(load, Axis.Y);
            var asFlange = FlangeRule.OfBoxPlate(bar, load, Axis.Y, PlateLimits.BeamBoxFlange, trace);
            var gainAsWeb = Math.Max(0, asWeb - Axial(bar, null));
            var limit = Math.Min(asWeb, asFlange + (gainAsWeb * mx / (mx + my)));
            trace?.Add(
                "λ̄uw",
                "min(λ̄uw1, λ̄uf + max(λ̄uw1 − λ̄uw0, 0)·mx/(mx + my))",
                $"min({asWeb}, {asFlange} + {gainAsWeb}·{mx}/({mx} + {my}))",
                limit,
                provenance: Provenance.Reconstructed
            );
            return limit;
        }

        public override double LostArea(SteelBar bar, Plate web, double limit, double member) =>
            ReducedSection.LostArea(bar, web, PlateLimits.EffectiveBoxPlate(bar.Slenderness(web), limit, member));

        protected override double Axial(SteelBar bar, Trace? trace)
        {
            trace?.ShowAxialBoxPlate("λ̄uw0", bar.Weaker.Slenderness);
            return PlateLimits.AxialBoxPlate(bar.Weaker.Slenderness);
        }

        protected override PlateLimit InBending(SteelBar bar, Forces load, Trace? trace) =>
            load.My == 0
                ? base.InBending(bar, load, trace)
                : new(
                    Math.Min(PlateLimits.BeamWeb, FlangeRule.InBending(bar, load, PlateLimits.BeamBoxFlange, trace)),
                    "8.5.18"
                );

        protected override double InCompression(SteelBar bar, Forces load, Plate web, Trace? trace) =>
            load.My == 0 ? base.InCompression(bar, load, web, trace) : ByEccentricity(bar, load, trace);
    }

    private sealed class ChannelWeb(bool isRolled) : WebRule
    {
        /// <summary>Formula (128).</summary>
        protected override double StressedShare => 0.75;

        protected override double Axial(SteelBar bar, Trace? trace)
        {
            var slenderness = bar.Weaker.Slenderness;
            if (isRolled)
            {
                trace?.ShowAxialBoxPlate("λ̄uw0", slenderness);
                return PlateLimits.AxialBoxPlate(slenderness);
            }

            trace?.ShowAxialFormedChannelWeb(slenderness);
            return PlateLimits.AxialFormedChannelWeb(slenderness);
        }

        protected override double Eccentric(SteelBar bar, Trace? trace) => Axial(bar, null);

        protected override bool BucklesOutOfPlane(SteelBar bar, Forces load, double phiE) => true;
    }

    private sealed class TeeStem : WebRule
    {
        /// <summary>The norm gives a bent tee's stem no limit, so it takes that of the slenderest strut.</summary>
        private const double SlenderestStrut = 4;

        public override bool IsReducedByNorm => false;

        public override bool CanBuckle(SteelBar bar, Forces load) =>
            load.N > 0 || (load.Mx != 0 && bar.Section.CompressedFlange(load.Mx) == 0);

        public override double ByEccentricity(SteelBar bar, Forces load, Trace? trace) => Axial(bar, trace);

        protected override double Axial(SteelBar bar, Trace? trace) => Formula29(bar, bar.Weaker.Slenderness, trace);

        protected override PlateLimit InBending(SteelBar bar, Forces load, Trace? trace) =>
            new(Formula29(bar, SlenderestStrut, trace), "7.3.2", Provenance.Reconstructed);

        protected override double InCompression(SteelBar bar, Forces load, Plate web, Trace? trace) =>
            Axial(bar, trace);

        private static double Formula29(SteelBar bar, double slenderness, Trace? trace)
        {
            var flangeOverStem = bar.Section.Width / bar.Section.Plates.Webs[0].Width;
            trace?.ShowTeeStem(slenderness, flangeOverStem);
            return PlateLimits.TeeStem(slenderness, flangeOverStem);
        }
    }

    private sealed class TubeWall : WebRule
    {
        public override bool IsReducedByNorm => false;

        public override PlateLimit Limit(SteelBar bar, Forces load, Plate web, Trace? trace) =>
            new(PlateLimits.TubeWall, "11.2.2", Provenance.Unverified);

        public override double ByEccentricity(SteelBar bar, Forces load, Trace? trace) => PlateLimits.TubeWall;

        public override double LostArea(SteelBar bar, Plate web, double limit, double member) =>
            bar.Section.Area * (1 - (limit / bar.Slenderness(web)));

        protected override double Axial(SteelBar bar, Trace? trace) => PlateLimits.TubeWall;
    }
}
