using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete.Steps;

/// <summary>Prints the calculation of an inclined section.</summary>
internal static class ShearSteps
{
    private static readonly Text Clause = Sp63.Clause("8.1.33");

    public static void Add(Trace trace, InclinedSection section, double shear)
    {
        var strengths = section.Strengths;
        trace.Given("Rbt", strengths.Rbt, Unit.Megapascal);
        trace.Given("b", section.Width, Unit.Millimetre);
        trace.Given("h0", section.H0, Unit.Millimetre);
        trace.Given(
            "φn",
            section.PhiN,
            clause: Sp63.Clause("8.1.34"),
            provenance: section.PhiN == Sp63.HighestPhiN ? Provenance.Unverified : Provenance.Verified
        );
        trace.Add(
            "Qstrut",
            "φn·0.3·Rb·b·h0",
            $"{section.StrutFactor}·{0.3}·{strengths.Rb}·{section.Width}·{section.H0}/10³",
            section.Strut / 1e3,
            Unit.Kilonewton,
            Sp63.Clause("8.1.32")
        );
        if (!double.IsInfinity(section.Spacing))
        {
            AddStirrups(trace, section);
        }

        if (!section.HasAmpleStirrups)
        {
            AddCrack(trace, section, section.Governing(shear), shear);
        }

        trace.Given("Qult", section.Capacity(shear) / 1e3, Unit.Kilonewton, Sp63.Clause("8.1.32, 8.1.33"));
    }

    private static void AddStirrups(Trace trace, InclinedSection section)
    {
        var strengths = section.Strengths;
        trace.Add(
            "qsw",
            "Rsw·Asw·ωsw/sw",
            $"{strengths.Rsw}·{section.StirrupArea}/{section.Spacing}",
            section.Qsw,
            Unit.KilonewtonPerMetre,
            Clause
        );
        trace.Add(
            "qsw,min",
            "0.25·Rbt·b",
            $"{0.25}·{strengths.Rbt}·{section.Width}",
            Sp63.LeastQsw(section.Tension),
            Unit.KilonewtonPerMetre,
            Clause
        );
        trace.Add(
            "Q(sw,max)",
            "Rbt·b·h0²/sw",
            $"{strengths.Rbt}·{section.Width}·{section.H0}²/{section.Spacing}/10³",
            Sp63.ShearAtSpacing(section.Tension, section.H0, section.Spacing) / 1e3,
            Unit.Kilonewton,
            Clause
        );
    }

    private static void AddCrack(Trace trace, InclinedSection section, Crack crack, double shear)
    {
        var h0 = section.H0;
        var c = crack.Projection;
        var isReduced = crack.Tension < section.Tension;
        var c0 = section.StirrupLength(c);
        trace.Given("C", c, Unit.Millimetre, Clause);
        trace.Given("C0", c0, Unit.Millimetre, Clause);
        trace.Add(
            "Qb",
            isReduced ? "φn·4qsw·h0·min(max(1.5·h0/C; 0.5); 2.5)" : "φn·Rbt·b·h0·min(max(1.5·h0/C; 0.5); 2.5)",
            $"{section.PhiN}·{crack.Tension}·{h0}·min(max({1.5}·{h0}/{c}; {0.5}); {2.5})/10³",
            Sp63.Qb857(section.PhiN * crack.Tension, h0, c) / 1e3,
            Unit.Kilonewton,
            Clause,
            isReduced ? Provenance.Unverified : Provenance.Verified
        );
        trace.Add(
            "Qsw",
            "0.75·qsw·C0",
            $"{0.75}·{crack.Qsw}·{c0}/10³",
            Sp63.Qsw858(crack.Qsw, c0) / 1e3,
            Unit.Kilonewton,
            Clause
        );
        if (section.LineLoad > 0 && shear > 0)
        {
            trace.Add(
                "Q(C)",
                "Q − q·C",
                $"{shear / 1e3} − {section.LineLoad}·{c}/10³",
                (shear - (section.LineLoad * c)) / 1e3,
                Unit.Kilonewton,
                Clause
            );
        }
    }
}
