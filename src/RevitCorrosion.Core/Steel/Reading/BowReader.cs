using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads a bow. A strut is checked with the moment N·f0; elsewhere a bow past its tolerance is a defect.</summary>
internal static class BowReader
{
    private const string Bent = "member-bent";

    /// <summary>The tolerance of erection, as a share of the length.</summary>
    private const double Tolerance = 1 / 750.0;

    /// <summary>Tension pulls a smaller bow straight.</summary>
    private const double ToleranceOfTie = 1 / 100.0;

    private static readonly Question Plane = new(
        Fields.BowPlane,
        new("In which plane is the member bowed?", "В какой плоскости искривлён элемент?")
    );

    /// <summary>A strut's deflection is a bow by another name.</summary>
    public static double Measured(Spot spot) =>
        Math.Max(spot.Row.Number(Fields.Bow) ?? 0, SagReader.IsSag(spot) ? 0 : spot.Row.Number(Fields.Deflection) ?? 0);

    public static SteelCase Applied(Spot spot, SteelCase member)
    {
        var bow = Measured(spot);
        if (bow == 0)
        {
            return member;
        }

        var isStrut =
            spot.Loads.Count == 0
                ? !SagReader.IsOfBeam(spot) && !member.Duty.IsTie
                : spot.Loads.Any(load => load.N > 0);
        var isTie = !isStrut && (member.Duty.IsTie || (spot.Loads.Count > 0 && spot.Loads.All(load => load.N < 0)));
        var isCounted = isStrut && !SagReader.IsOfBeam(spot);
        Judge(spot, bow, isCounted, isTie);
        if (!isStrut)
        {
            return member;
        }

        var x = Unloaded(spot, bow, member.Section.Ix, member.Restraint?.EffectiveX);
        var y = Unloaded(spot, bow, member.Section.Iy, member.Restraint?.EffectiveY);
        var chosen = spot.Row.Words(Fields.BowPlane) switch
        {
            "strong" => member with { Bow = new(x, 0) },
            "weak" => member with { Bow = new(0, y) },
            "both" => member with { Bow = new(x, y) },
            _ => Alternatives.Choose(spot, Plane, [member with { Bow = new(x, 0) }, member with { Bow = new(0, y) }]),
        };
        spot.Found.Assumptions.Add(Counted(chosen.Bow));
        return chosen;
    }

    /// <summary>GOST 31937, table Г.1 leaves a bow to a calculation that counts it. Where none does, it stays a defect.</summary>
    public static void Judge(Spot spot, double bow, bool isCounted, bool isTie)
    {
        var found = spot.Found;
        var length = 1000 * spot.Row.Number(Fields.Length);
        var isWithin = bow <= Tolerance * length;
        found.IsDamaged |= !isWithin;
        found.Defects.RemoveAll(defect => defect.Key == Bent);
        if (!isCounted && !isWithin && !(isTie && bow <= ToleranceOfTie * length))
        {
            found.Defects.Add(new(Bent) { Size = bow });
        }
    }

    /// <summary>f0 = f·(1 − N/Ncr): compression had magnified the bow that was measured. At most half is put down to that.</summary>
    private static double Unloaded(Spot spot, double bow, double inertia, double? length)
    {
        if (spot.Row.Number(Fields.BowForce) is not { } force || length is not { } effective)
        {
            return bow;
        }

        var share = 1000 * force * effective * effective / (Math.PI * Math.PI * Sp16.E * inertia);
        return bow * Math.Max(0.5, 1 - share);
    }

    private static Text Counted(Bow bow) =>
        Text.Of(
            $"The bow adds the moment N·f0, to the worse side: f0 is {bow.X:0.#} mm in the plane of Mx and {bow.Y:0.#} mm in that of My.",
            $"Искривление добавляет момент N·f0 в худшую сторону: f0 = {bow.X:0.#} мм в плоскости Mx и {bow.Y:0.#} мм в плоскости My."
        );
}
