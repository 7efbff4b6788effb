using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Local stability of webs and flanges. SP 16.13330.2017, 7.3, 8.5 and 9.4. Each gives null where no plate is compressed.</summary>
internal static class PlateChecks
{
    public static double? Web(SteelBar bar, Forces load, Trace? trace)
    {
        if (WebRule.Of(bar) is not { } rule || !rule.CanBuckle(bar, load))
        {
            return null;
        }

        var web = Slenderest(bar, bar.Section.Plates.Webs, compressedBy: null);
        var slenderness = bar.Slenderness(web);
        var formula = bar.Rows.Web == WebType.TubeWall ? "r/t·√(Ry/E)" : "hef/tw·√(Ry/E)";
        trace?.Add("λ̄w", formula, $"{web.Width}/{web.Thickness}·{bar.Root}", slenderness);
        if (bar.Member.StiffenerSpacing is not null && WebPanel.IsBeamWeb(bar, load))
        {
            return Stiffened(bar, load, slenderness, trace);
        }

        var limit = rule.Limit(bar, load, web, trace);
        return Utilisation("λ̄w", slenderness, "λ̄uw", limit, rule.WithReducedArea(bar, load), trace);
    }

    public static double? Flange(SteelBar bar, Forces load, Trace? trace)
    {
        var section = bar.Section;
        var flange = Slenderest(bar, section.Plates.Flanges, compressedBy: load.N > 0 ? null : load);
        var isAllStretched = load.N <= 0 && bar.BendingStresses(load).Compression + (load.N / section.Area) <= 0;
        if (flange.Thickness == 0 || isAllStretched)
        {
            return null;
        }

        var slenderness = bar.Slenderness(flange);
        trace?.Add("λ̄f", "bef/tf·√(Ry/E)", $"{flange.Width}/{flange.Thickness}·{bar.Root}", slenderness);
        return Utilisation(
            "λ̄f",
            slenderness,
            "λ̄uf",
            FlangeLimit(bar, load, trace),
            FlangeRule.WithReducedArea(bar, load),
            trace
        );
    }

    /// <summary>
    /// A column's limits assume that it is loaded up to buckling. A beam's slight axial force is far from that, so its
    /// limits grow as in 7.3.11, by the root of the reserve at the most compressed fibre, up to those of a beam.
    /// </summary>
    public static PlateLimit Relieved(
        SteelBar bar,
        Forces load,
        PlateLimit limit,
        double basis,
        double asBeam,
        Trace? trace
    )
    {
        if (bar.Kind != MemberKind.Beam)
        {
            return limit;
        }

        var stress = (load.N / bar.Section.Area) + bar.BendingStresses(load).Compression;
        var relieved = Math.Min(asBeam, basis * Math.Sqrt(bar.Weaker.Phi * bar.Strength(load) / stress));
        if (relieved <= limit.Value)
        {
            return limit;
        }

        trace?.Add(
            "λ̄u",
            "min(λ̄u·√(φ·R/σc), λ̄u,b)",
            $"min({basis}·√({bar.Weaker.Phi}·{bar.Strength(load)}/{stress}), {asBeam})",
            relieved,
            provenance: Provenance.Reconstructed
        );
        return new(relieved, "7.3.11", Provenance.Reconstructed);
    }

    private static PlateLimit FlangeLimit(SteelBar bar, Forces load, Trace? trace)
    {
        var fullyStressed = FlangeRule.FullyStressed(bar);
        if (load.N <= 0)
        {
            return new(FlangeRule.InBending(bar, load, fullyStressed, trace), "8.5.18");
        }

        var asBeam = FlangeRule.InBending(bar, load, fullyStressed, null);
        var limit = FlangeRule.InCompression(bar, load, asBeam, trace);
        var isAxial = load.Mx == 0 && load.My == 0;
        return Relieved(bar, load, new(limit, isAxial ? "7.3.8" : "9.4.7"), limit, asBeam, trace);
    }

    /// <summary>A stiffened web has no limit of proportion: past 8.5.1 its panels decide.</summary>
    private static double Stiffened(SteelBar bar, Forces load, double slenderness, Trace? trace)
    {
        if (slenderness <= PlateLimits.StiffenedBeamWeb)
        {
            return Utilisation("λ̄w", slenderness, "λ̄uw", new(PlateLimits.StiffenedBeamWeb, "8.5.1"), 0, trace);
        }

        var byPanel = WebPanel.Utilisation(bar, load, null) ?? 0;
        trace?.Given("u", byPanel, clause: Sp16.Formula("80"));
        return byPanel;
    }

    /// <param name="withReducedArea">What 7.3.5 allows instead of the limit, since the stability checks take Ad.</param>
    private static double Utilisation(
        string symbol,
        double slenderness,
        string limitSymbol,
        PlateLimit limit,
        double withReducedArea,
        Trace? trace
    )
    {
        trace?.Given(limitSymbol, limit.Value, clause: Sp16.Clause(limit.Clause), provenance: limit.Provenance);
        var allowed = limit.Value;
        if (withReducedArea > allowed)
        {
            allowed = withReducedArea;
            limitSymbol += ",d";
            trace?.Given(
                limitSymbol,
                allowed,
                clause: new("SP 16, 7.3.5, with the reduced area Ad", "СП 16, п. 7.3.5, при расчёте по площади Ad")
            );
        }

        var utilisation = Check.Ratio(slenderness, allowed);
        trace?.Add("u", $"{symbol}/{limitSymbol}", $"{slenderness}/{allowed}", utilisation);
        return utilisation;
    }

    /// <summary>The slenderest of the plates, or of those that a moment compresses; an empty plate if there is none.</summary>
    private static Plate Slenderest(SteelBar bar, Plate[] plates, Forces? compressedBy)
    {
        var worst = default(Plate);
        foreach (var plate in plates)
        {
            var counts = compressedBy is not { } load || FlangeRule.IsCompressed(bar, plate, load);
            if (counts && (worst.Thickness == 0 || bar.Slenderness(plate) > bar.Slenderness(worst)))
            {
                worst = plate;
            }
        }

        return worst;
    }
}
