using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Overall stability and limit slenderness. SP 16.13330.2017, 7.1.3, 9.2 and 10.4. Each check gives null where it does not apply.</summary>
internal static class StabilityChecks
{
    public const int BraceSlenderness = 200;

    private const double TieSlenderness = 400;

    /// <summary>From this share of its axial capacity on, a beam counts as a strut and has a limit slenderness.</summary>
    private const double StrutShare = 0.1;

    private static readonly Text Formula7 = Sp16.Formula("7"),
        Formula109 = Sp16.Formula("109"),
        Formula111 = Sp16.Formula("111"),
        Formula116 = Sp16.Formula("116");

    public static double? Axial(SteelBar bar, Forces load, Trace? trace)
    {
        if (!IsCompressed(bar, load))
        {
            return null;
        }

        DescribeAxis(bar, aboutX: true, trace);
        DescribeAxis(bar, aboutX: false, trace);
        return bar.Utilisation(
            trace,
            "φmin",
            Math.Min(bar.PhiX, bar.PhiY),
            load.N,
            ReducedSection.Area(bar, load, trace),
            Formula7
        );
    }

    public static double? InPlane(SteelBar bar, Forces load, Trace? trace) =>
        IsCompressed(bar, load) && (load.Mx != 0 || load.My != 0)
            ? bar.Utilisation(
                trace,
                "φe",
                PhiE(bar, load, aboutX: load.Mx != 0, trace),
                load.N,
                ReducedSection.Area(bar, load, trace),
                Formula109
            )
            : null;

    public static double? OutOfPlane(SteelBar bar, Forces load, Trace? trace)
    {
        if (!IsCompressed(bar, load) || bar.Section.Shape is Shape.Tube or Shape.Angle || bar.IsHeldByDeck)
        {
            return null;
        }

        if (bar.Section.Shape == Shape.Box)
        {
            return load.Mx == 0 == (load.My == 0) ? null : Box(bar, load, bendsAboutX: load.Mx != 0, trace);
        }

        if (load.Mx == 0)
        {
            return null;
        }

        DescribeAxis(bar, aboutX: false, trace);
        return bar.Utilisation(
            trace,
            "c·φy",
            C(bar, load, trace) * bar.PhiY,
            load.N,
            ReducedSection.Area(bar, load, trace),
            Formula111
        );
    }

    public static double? Biaxial(SteelBar bar, Forces load, Trace? trace)
    {
        if (!IsCompressed(bar, load) || load.Mx == 0 || load.My == 0 || bar.Section.Shape is Shape.Tube or Shape.Angle)
        {
            return null;
        }

        if (bar.Section.Shape == Shape.Box)
        {
            return Box(bar, load, bendsAboutX: Box(bar, load, true, null) >= Box(bar, load, false, null), trace);
        }

        var (phiEy, c) = (PhiE(bar, load, aboutX: false, trace), C(bar, load, trace));
        var phiExy = Buckling.PhiExy(phiEy, c);
        trace?.Add(
            "φexy",
            "φey·(0.6·∛c + 0.4·∜c)",
            $"{phiEy}·({0.6}·∛{c} + {0.4}·∜{c})",
            phiExy,
            clause: Sp16.Formula("117")
        );
        var area = ReducedSection.Area(bar, load, trace);
        return TowardsBeam(
            bar,
            load,
            bar.Utilisation(trace, "φexy", phiExy, load.N, area, Formula116),
            phiEy * area,
            trace
        );
    }

    public static double? Slenderness(SteelBar bar, Forces load, Trace? trace)
    {
        var sound = bar.Section.Sound;
        var isBeam = bar.Kind == MemberKind.Beam;
        if (load.N == 0 || bar.Restraint is null || (isBeam && !(Axial(bar, load, null) >= StrutShare)))
        {
            return null;
        }

        // Thinning a web can raise the radius of gyration, which is no reason to pass a member that was too slender as built.
        var asBuilt = bar.Slenderness(sound);
        var lambda = Math.Max(Math.Max(bar.LambdaX, bar.LambdaY), Math.Max(asBuilt.X, asBuilt.Y));
        var limit = TieSlenderness;
        trace?.Given("λ", lambda);
        if (load.N < 0)
        {
            trace?.Given("λu", limit, clause: Sp16.Table("33"));
        }
        else
        {
            var alpha = Math.Max(Axial(bar, load, null) ?? 0, InPlane(bar, load, null) ?? 0).Within(0.5, 1);
            var (start, slope) = (bar.Row.Words(Fields.SlendernessItem) ?? (isBeam ? "secondary" : "main")) switch
            {
                "main" => (180, 60),
                "secondary" => (210, 60),
                _ => (BraceSlenderness, 0),
            };
            limit = start - (slope * alpha);
            trace?.Add(
                "λu",
                "λ0 − k·α",
                $"{start} − {slope}·{alpha}",
                limit,
                clause: Sp16.Table("32"),
                provenance: Provenance.Unverified
            );
        }

        trace?.Add("u", "λ/λu", $"{lambda}/{limit}", lambda / limit, clause: Sp16.Clause("10.4.1"));
        return Check.Ratio(lambda, limit);
    }

    /// <summary>φe about one axis. A tube takes the resultant moment; so does an angle, for which the norm has no rule.</summary>
    public static double PhiE(SteelBar bar, Forces load, bool aboutX, Trace? trace)
    {
        var section = bar.Section;
        var (slenderness, phi) = aboutX ? (bar.SlendernessX, bar.PhiX) : (bar.SlendernessY, bar.PhiY);
        var resultant = section.Shape is Shape.Tube or Shape.Angle;
        var m =
            resultant ? bar.BendingStresses(load).Compression * section.Area / load.N
            : aboutX ? bar.EccentricityX(load)
            : bar.EccentricityY(load);
        var (type, ratio, provenance) = (section.Shape, aboutX) switch
        {
            (Shape.Tube, _) => (EtaType.Tube, 0, Provenance.Unverified),
            (Shape.Angle, _) => (EtaType.FlangeCompressed, 0.5, Provenance.Reconstructed),
            (Shape.Tee, true) => (
                load.Mx > 0 != section.Profile.FlangeAtBottom ? EtaType.FlangeCompressed : EtaType.FreeEdgeCompressed,
                section.FlangeToWeb,
                Provenance.Unverified
            ),
            (Shape.Tee, false) => (EtaType.Plate, 0, Provenance.Unverified),
            (Shape.Channel, true) => (EtaType.StrongAxis, section.FlangeToWeb, Provenance.Reconstructed),
            (Shape.Channel, false) => (
                load.My > 0 ? EtaType.FreeEdgeCompressed : EtaType.FlangeCompressed,
                0.5 / section.FlangeToWeb,
                Provenance.Unverified
            ),
            (Shape.Box, false) => (EtaType.StrongAxis, 0.25 / section.FlangeToWeb, Provenance.Verified),
            (_, false) => (EtaType.WeakAxis, 0.5 / section.FlangeToWeb, Provenance.Verified),
            _ => (EtaType.StrongAxis, section.FlangeToWeb, Provenance.Verified),
        };
        var eta = Buckling.Eta(type, ratio, m, slenderness);
        var phiE = m == 0 ? phi : Buckling.PhiE(slenderness, m, eta, phi);
        if (trace is not null)
        {
            DescribeAxis(bar, aboutX, trace);
            var moment = resultant
                ? Math.Sqrt((load.Mx * load.Mx) + (load.My * load.My))
                : Math.Abs(aboutX ? load.Mx : load.My);
            trace.Add(
                "m",
                "(M/N)·A/Wc",
                $"({moment / 1e6}·100/{load.N / 1e3})·{section.Area / 100}/{(m == 0 ? 1 : moment / load.N * section.Area / m / 1e3)}",
                m,
                clause: Sp16.Clause("9.2.2")
            );
            trace.Given("η", eta, clause: Sp16.Table("Д.2"), provenance: provenance);
            trace.Add("mef", "η·m", $"{eta}·{m}", eta * m, clause: Sp16.Formula("110"));
            trace.Given(
                "φe",
                phiE,
                clause: Sp16.Table("Д.3"),
                provenance: Buckling.PhiEProvenance(slenderness, eta * m)
            );
        }

        return phiE;
    }

    public static double C(SteelBar bar, Forces load, Trace? trace)
    {
        var section = bar.Section;
        var mx = bar.EccentricityX(load);
        var (compressed, stretched) =
            load.Mx > 0 ? (section.TopFlange, section.BottomFlange) : (section.BottomFlange, section.TopFlange);
        var phiB = mx > 5 ? LateralBuckling.PhiB(bar, load.Mx, trace) : 1;
        var c = Buckling.C(mx, bar.SlendernessY, bar.CurveY, phiB, compressed < stretched ? compressed / stretched : 1);
        trace?.Add(
            "mx",
            "(Mx/N)·A/Wc",
            $"({Math.Abs(load.Mx) / 1e6}·100/{load.N / 1e3})·{section.Area / 100}/{section.CompressedWx(load.Mx) / 1e3}",
            mx,
            clause: Sp16.Clause("9.2.6")
        );
        trace?.Given(
            "c",
            c,
            clause: Sp16.Formula(
                mx <= 5 ? "112"
                : mx >= 10 ? "113"
                : "114"
            )
        );
        if (c < 0.3 && bar.Row.Words(Fields.SteelEdition) == "amendment-6")
        {
            c = 0.3;
            trace?.Given("c", c, clause: new("SP 16, 9.2.5, amendment 6", "СП 16, п. 9.2.5, изм. 6"));
        }

        if (bar.SlendernessY > Buckling.ElasticSlenderness && CMax(bar, load) is var cMax && cMax < c)
        {
            c = cMax;
            trace?.Given(
                "c = cmax",
                c,
                clause: Sp16.Formula("Д.1"),
                provenance: section.Shape == Shape.Channel ? Provenance.Reconstructed : Provenance.Verified
            );
        }

        return c;
    }

    /// <summary>
    /// Formula (116) grows without bound as N vanishes. Past m = 20, where 9.2.2 treats the member as a beam, it fades into
    /// the plain sum of the two planes' ratios.
    /// </summary>
    private static double TowardsBeam(SteelBar bar, Forces load, double byFormula, double weakAxisArea, Trace? trace)
    {
        var m = Math.Max(bar.EccentricityX(load), bar.EccentricityY(load));
        if (m <= Buckling.LargestEccentricity)
        {
            return byFormula;
        }

        var sum =
            (
                (load.N / weakAxisArea)
                + (Math.Abs(load.Mx) / (LateralBuckling.PhiB(bar, load.Mx, null) * bar.Section.CompressedWx(load.Mx)))
            ) / bar.Strength;
        if (sum >= byFormula)
        {
            return byFormula;
        }

        var utilisation = sum + ((byFormula - sum) * Buckling.LargestEccentricity / m);
        trace?.Given(
            "ub",
            sum,
            clause: new("N/(φey·Ad·R) + Mx/(φb·Wcx·R)", "N/(φey·Ad·R) + Mx/(φb·Wcx·R)"),
            provenance: Provenance.Reconstructed
        );
        trace?.Add(
            "u",
            "ub + (u − ub)·20/m",
            $"{sum} + ({byFormula} − {sum})·{Buckling.LargestEccentricity}/{m}",
            utilisation,
            provenance: Provenance.Reconstructed
        );
        return utilisation;
    }

    private static bool IsCompressed(SteelBar bar, Forces load) => load.N > 0 && bar.Restraint is not null;

    /// <summary>Table Д.6. The flanges are equally wide, so their inertias go as their thicknesses.</summary>
    private static double CMax(SteelBar bar, Forces load)
    {
        var section = bar.Section;
        var height = (section.Height + section.WebHeight) / 2;
        var topIsLarger = section.TopFlange >= section.BottomFlange;
        var n = Math.Max(section.TopFlange, section.BottomFlange) / (section.TopFlange + section.BottomFlange);
        var toLarger = topIsLarger
            ? section.Top - (section.TopFlange / 2)
            : section.Bottom - (section.BottomFlange / 2);
        var alpha = ((n * toLarger) - ((1 - n) * (height - toLarger))) / height;
        var rho = ((section.Ix + section.Iy) / (section.Area * height * height)) + (alpha * alpha);
        var mu =
            (8 * n * (1 - n))
            + (0.156 * section.Torsion * bar.LambdaY * bar.LambdaY / (section.Area * height * height));
        var cMax = Buckling.CMax(
            rho,
            mu,
            alpha,
            LateralBuckling.Asymmetry(n, section.Width / height),
            (topIsLarger ? 1 : -1) * load.Mx / load.N / height
        );
        return cMax > 0 ? cMax : 1;
    }

    /// <summary>Formulas (120)-(122), with the plastic factors cx and cy taken as 1.</summary>
    private static double Box(SteelBar bar, Forces load, bool bendsAboutX, Trace? trace)
    {
        var section = bar.Section;
        var phiE = PhiE(bar, load, aboutX: !bendsAboutX, trace);
        var area = ReducedSection.Area(bar, load, trace);
        var (moment, modulus, slenderness) = bendsAboutX
            ? (load.Mx, section.CompressedWx(load.Mx), bar.SlendernessX)
            : (load.My, section.CompressedWy(load.My), bar.SlendernessY);
        var delta =
            slenderness <= 1
                ? 1
                : Math.Max(0.1, 1 - (0.1 * load.N * slenderness * slenderness / (section.Area * bar.Steel.Ry)));
        var utilisation = Math.Min(
            Check.Exhausted,
            Check.Ratio(load.N, phiE * area * bar.Strength)
                + Check.Ratio(Math.Abs(moment), delta * modulus * bar.Strength)
        );
        trace?.Given("δ", delta, clause: Sp16.Formula("122"));
        trace?.Add(
            "u",
            "N/(φe·Ad·R) + M/(δ·W·R)",
            $"{load.N / 1e3}·10/({phiE}·{area / 100}·{bar.Strength}) + {Math.Abs(moment) / 1e6}·10³/({delta}·{modulus / 1e3}·{bar.Strength})",
            utilisation,
            clause: Sp16.Formula(bendsAboutX ? "120" : "121")
        );
        return utilisation;
    }

    private static void DescribeAxis(SteelBar bar, bool aboutX, Trace? trace)
    {
        if (trace is null || bar.Restraint is not { } restraint)
        {
            return;
        }

        var (axis, length, lambda, phi, curve) = aboutX
            ? ("x", restraint.EffectiveX, bar.LambdaX, bar.PhiX, bar.CurveX)
            : ("y", restraint.EffectiveY, bar.LambdaY, bar.PhiY, bar.CurveY);
        length = bar.Section.Shape is Shape.Angle or Shape.Tube
            ? Math.Max(restraint.EffectiveX, restraint.EffectiveY)
            : length;
        trace.Add(
            "λ̄" + axis,
            "lef/i·√(Ry/E)",
            $"{length}/{(lambda > 0 ? length / lambda : 1)}·√({bar.Steel.Ry}/{Buckling.E})",
            lambda * bar.Root
        );
        var name = curve.ToString().ToLowerInvariant();
        trace.Given(
            "φ" + axis,
            phi,
            clause: Text.Of($"SP 16, formula (8), curve {name}", $"СП 16, формула (8), тип {name}"),
            provenance: bar.Section.Shape == Shape.I ? Provenance.Verified : Provenance.Unverified
        );
    }
}
