using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads a steel member's service factor and limit slenderness: SP 16.13330.2017, tables 1 and 32.</summary>
internal static class DutyReader
{
    /// <summary>Table 1, item 1: beams and struts of floors under halls, shops and archives.</summary>
    private const double FloorGammaC = 0.9;

    /// <summary>Item 2: columns of public, residential and multi-storey buildings.</summary>
    private const double ColumnGammaC = 0.95;

    /// <summary>Item 5: ties and hangers.</summary>
    private const double TieGammaC = 0.9;

    /// <summary>A check under this share of the lowest γc passes at any: that leaves room for the lowest limit slenderness too.</summary>
    private const double Comfortable = 0.75;

    private static readonly Question ServiceFactor = new(
        Fields.GammaC,
        new(
            "What is γc of the steel beams and columns? SP 16 table 1 gives 0.9 to floor beams under halls, shops and archives, 0.95 to columns of public, residential and multi-storey buildings, and 1 to most others.",
            "Каков γc стальных балок и колонн? По таблице 1 СП 16 он равен 0,9 для балок перекрытий под залами, магазинами и архивами, 0,95 для колонн общественных, жилых и многоэтажных зданий и 1 для большинства остальных."
        )
    );

    private static readonly Question Taut = new(
        Fields.Pretensioned,
        new(
            "Is the rod or flat kept taut by a nut or a turnbuckle? If not, it is too slender for a tie.",
            "Натянут ли тяж гайкой или муфтой? Если нет, его гибкость выше предельной."
        )
    );

    public static Duty Read(Spot spot, SteelShape shape, Findings found)
    {
        var rows = shape.Rows;
        var kindOrigin = spot.StatedKind is null ? Origin.Assumed : spot.OriginOf(Fields.Kind);
        var isTie = spot.Role == Role.Tie || (shape.IsSolid && spot.Role is null or Role.Brace);
        return new(new(spot.Kind, kindOrigin), GammaC(spot, rows, found), Slenderness(spot, rows), IsBar(spot))
        {
            Role = spot.Role,
            IsStrut = !isTie && (spot.Role is null or Role.Column || spot.Row.Has(Fields.SlendernessItem)),
            IsTie = isTie,
            IsPretensioned = IsPretensioned(spot, shape),
            SlenderGammaC = SlenderGammaC(spot, rows),
        };
    }

    /// <summary>
    /// Nearly every member has an unknown duty, and few are loaded enough for it to matter. So the usual run raises the
    /// questions only after its checks, and spares the others a second run.
    /// </summary>
    public static void AskIfTight(Spot spot, SteelCase member)
    {
        var slenderness = spot.Found.Checks.Find(check => check.Id == SteelCheck.Slenderness.Id)?.Utilisation;
        var mayBeTaut = member.Section.Shape.IsSolid && !spot.Row.Has(Fields.Pretensioned) && !IsCompressed(spot);
        if (mayBeTaut && slenderness > 1)
        {
            spot.Suppose(Taut);
        }

        if (spot.Role is not null || spot.Loads.Count == 0)
        {
            return;
        }

        var rows = member.Section.Rows;
        var margin = Comfortable * LowestOfStrut(rows);
        var isTight = spot.Found.Checks.Exists(check => check.Role != CheckRole.Special && check.Utilisation > margin);
        if (!isTight && spot.Ends == default)
        {
            return;
        }

        if (!spot.Row.Has(Fields.GammaC))
        {
            spot.SupposeWorst(QuestionOfGammaC(spot, rows));
        }
        else if (rows.SlenderWebGammaC < 1 && spot.OriginOf(Fields.GammaC) == Origin.Default && IsCompressed(spot))
        {
            spot.SupposeWorst(Questions.Role);
        }

        if (IsLimitUnknown(spot, rows) && slenderness > Comfortable)
        {
            spot.Suppose(Questions.Role);
        }
    }

    private static double LowestOfStrut(NormRows rows) => Math.Min(rows.StrutGammaC, rows.SlenderWebGammaC);

    /// <summary>Without forces nothing is asked, so a rod is given the benefit of the doubt.</summary>
    private static bool IsPretensioned(Spot spot, SteelShape shape) =>
        spot.Row.Words(Fields.Pretensioned) is { } stated
            ? stated == "yes" && (shape.IsSolid || spot.OriginOf(Fields.Pretensioned) != Origin.Default)
            : shape.IsSolid && (spot.Loads.Count == 0 || spot.Ends.Of(Taut) == End.Mild);

    /// <summary>The member's own γc replaces it.</summary>
    private static double SlenderGammaC(Spot spot, NormRows rows)
    {
        if (rows.SlenderWebGammaC == 1 || spot.OriginOf(Fields.GammaC) is not (Origin.Assumed or Origin.Default))
        {
            return double.PositiveInfinity;
        }

        var mayBeWeb = spot.Role is null && spot.Ends.Of(Questions.Role) == End.Harsh;
        return spot.Role == Role.Web || mayBeWeb ? rows.SlenderWebGammaC : double.PositiveInfinity;
    }

    public static bool IsBar(Spot spot) =>
        spot.Role is { } role
            ? role is not (Role.Beam or Role.Purlin or Role.CraneGirder)
            : spot.Kind == MemberKind.Column || spot.Loads.All(load => load.Mx == 0 && load.My == 0 && load.Q == 0);

    private static Sourced<ServiceFactors> GammaC(Spot spot, NormRows rows, Findings found)
    {
        var origin = spot.OriginOf(Fields.GammaC);
        var given = spot.Row.Number(Fields.GammaC);
        if (given is not null && (origin != Origin.Default || spot.Role is null))
        {
            if (origin == Origin.Default && given > rows.StrutGammaC && rows.StrutGammaC < 1 && IsCompressed(spot))
            {
                found.Notes.Add(DefaultIsAboveStruts(rows.StrutGammaC));
            }

            return new(ServiceFactors.All(given.Value), origin);
        }

        if (spot.Role is { } role)
        {
            // The survey's default stands where the role has no row of its own.
            var byRole = OfRole(role, rows);
            var hasOwnRow = byRole != ServiceFactors.All(1);
            var factors = given is { } most && !hasOwnRow ? ServiceFactors.All(most) : byRole.AtMost(given ?? 1);
            if (spot.Loads.Count > 0 && (given is null || hasOwnRow))
            {
                found.Assumptions.Add(ByRole(spot.Loads.Min(factors.Under)));
            }

            return new(factors, spot.OriginOf(Fields.Role));
        }

        if (spot.Loads.Count == 0)
        {
            return new(ServiceFactors.All(1), Origin.Assumed);
        }

        if (spot.Ends.Of(QuestionOfGammaC(spot, rows)) == End.Harsh)
        {
            var ofKind = spot.Kind == MemberKind.Beam ? FloorGammaC : ColumnGammaC;
            return new(new(Math.Min(ofKind, rows.StrutGammaC), TieGammaC, ofKind), Origin.Assumed);
        }

        found.Assumptions.Add(new("γc = 1.", "γc = 1."));
        return new(ServiceFactors.All(1), Origin.Assumed);
    }

    /// <summary>A chord is not fixed by one leg, so item 8 spares it.</summary>
    private static ServiceFactors OfRole(Role role, NormRows rows) =>
        role switch
        {
            Role.Chord or Role.Beam or Role.Purlin or Role.CraneGirder => ServiceFactors.All(1),
            Role.Tie => new(rows.StrutGammaC, TieGammaC, 1),
            _ => new(rows.StrutGammaC, 1, 1),
        };

    /// <summary>The role tells a tie and a strut fixed by one leg; the rows for beams and columns depend on the building.</summary>
    private static Question QuestionOfGammaC(Spot spot, NormRows rows)
    {
        var mayBeTie = IsBar(spot) && spot.Loads.Any(load => load.N < 0) && !IsCompressed(spot);
        return mayBeTie || (LowestOfStrut(rows) < 1 && IsCompressed(spot)) ? Questions.Role : ServiceFactor;
    }

    private static Sourced<StrutLimit> Slenderness(Spot spot, NormRows rows)
    {
        if (spot.Row.Words(Fields.SlendernessItem) is { } item)
        {
            var typed = item switch
            {
                "main" => StrutLimit.Main,
                "secondary" => StrutLimit.Secondary,
                _ => StrutLimit.Bracing,
            };
            return new(typed, spot.OriginOf(Fields.SlendernessItem));
        }

        if (spot.Role is { } role)
        {
            var byRole = role switch
            {
                Role.Column or Role.Chord or Role.SupportWeb => StrutLimit.Main,
                Role.Brace or Role.Tie => StrutLimit.Bracing,
                _ => StrutLimit.Secondary,
            };
            return new(byRole, spot.OriginOf(Fields.Role));
        }

        var end = IsLimitUnknown(spot, rows) ? spot.Ends.Of(Questions.Role) : End.Usual;
        var supposed = end switch
        {
            End.Mild => StrutLimit.Bracing,
            End.Usual when spot.Kind == MemberKind.Beam => StrutLimit.Secondary,
            _ => StrutLimit.Main,
        };
        return new(supposed, Origin.Assumed);
    }

    /// <summary>An upright I-section is a column, and a bent level member a beam; any other strut may be a chord or a brace.</summary>
    private static bool IsLimitUnknown(Spot spot, NormRows rows)
    {
        var isPlain = spot.Kind == MemberKind.Column ? rows.Web == WebType.I : !IsBar(spot);
        return !isPlain && IsCompressed(spot) && !spot.Row.Has(Fields.SlendernessItem);
    }

    private static bool IsCompressed(Spot spot) => spot.Loads.Any(load => load.N > 0);

    private static Text ByRole(double factor) =>
        Text.Of(
            $"γc = {factor} for its role (SP 16, table 1).",
            $"γc = {factor} по назначению элемента (СП 16, табл. 1)."
        );

    private static Text DefaultIsAboveStruts(double factor) =>
        Text.Of(
            $"The survey's γc is used, though a strut of this shape that is fixed by one leg has {factor} (SP 16, table 1). Enter role to apply it.",
            $"Принят γc из настроек обследования, хотя для такого сжатого элемента, прикреплённого одной полкой, он равен {factor} (СП 16, табл. 1). Чтобы учесть это, заполните role."
        );
}
