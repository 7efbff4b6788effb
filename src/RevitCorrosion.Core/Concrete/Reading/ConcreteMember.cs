using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Impact;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads a spot of a reinforced-concrete column or beam into a case, and hands that to the checks.</summary>
internal static class ConcreteMember
{
    /// <summary>Of the intact section, or null if it is unknown.</summary>
    public static double? Area(Spot spot) => ShapeReader.Find(spot)?.Area;

    public static void Check(Spot spot)
    {
        var member = Read(spot);
        spot.Found.Include(ConcreteChecks.Check(member, Wanted(spot)));

        // Its deflection turns on cracking, which a design moment tells too little of.
        if (spot.ServiceLoads.Count > 0 || EstimatedForces.AreUsed(spot))
        {
            LastingMoment.Check(spot, DeflectionCheck.Id, (span, moment, trace) =>
                DeflectionCheck.OfSimpleSpan(LongTerm(spot, member), span, moment, trace)
            );
        }

        // Read last, so that an impact that cannot be checked does not hide a failure under the static forces.
        if (ImpactReader.Read(spot, member) is { } impact)
        {
            spot.Found.Include(ImpactCheck.Check(impact, spot.Explain));
        }
    }

    public static ConcreteCase Read(Spot spot)
    {
        var row = spot.Row;
        var section = SectionReader.Read(spot);
        spot.Found.Drawing = spot.Explain ? ConcreteFigures.Drawing(section) : null;
        var member = new ConcreteCase(
            spot.Kind == MemberKind.Beam,
            section,
            MaterialReader.Read(spot),
            BracingReader.Read(spot),
            SignReader.WithDeflection(spot)
        )
        {
            Shear = ShearLoading(spot),
            Situation = ForceReader.StateOf(row),
            StirrupLossOrigin = DamageReader.HasStirrupReading(row) ? Origin.Measured : Origin.Assumed,
        };
        if (NeedsUnknownStirrups(member) && !spot.SupposeWorst(ConcreteQuestions.Stirrups))
        {
            member = member with { Shear = member.Shear with { HasAmpleStirrups = true } };
        }

        if (member.IsBeam || member.HasShear)
        {
            AssumeForShear(spot, member);
        }

        if (section.Stirrups is null && member.IsStrut)
        {
            spot.Found.Assumptions.Add(TiesHold());
        }

        BracingReader.StateAssumptions(spot, member);
        return member;
    }

    private static CrackedStiffness LongTerm(Spot spot, ConcreteCase member)
    {
        var concrete = member.Materials.Concrete;
        var eb = spot.Row.Number(Fields.Eb) ?? concrete.Eb;
        return new(
            member.Section,
            aboutX: true,
            eb,
            spot.Row.Number(Fields.Rbt) ?? concrete.Rbtn,
            concrete.CreepNormal
        );
    }

    /// <summary>Runs at a harsh end, or with the damage grown, are made for their category and never reported.</summary>
    private static Detail Wanted(Spot spot)
    {
        if (spot.Explain)
        {
            return Detail.Steps;
        }

        var isReported = spot.Ends is { All: not End.Harsh, Exception: null } && spot.Growth == 1;
        return isReported ? Detail.Values : Detail.Utilisations;
    }

    private static ShearLoading ShearLoading(Spot spot)
    {
        var isBeam = spot.Kind == MemberKind.Beam;
        var lineLoad = isBeam ? spot.Row.Number(Fields.TopLoad) ?? 0 : 0;
        return new(isBeam, 1000 * spot.Row.Number(Fields.ShearSpan), lineLoad);
    }

    /// <summary>Unknown stirrups are anything from none to enough, which matters only where the concrete alone fails.</summary>
    private static bool NeedsUnknownStirrups(ConcreteCase member)
    {
        var section = member.Section;
        return section.Stirrups is null && BarCorrosion.AtPit(section.StirrupLoss) > 0 && member.Loads.Any(IsTooMuch);

        bool IsTooMuch(Forces load)
        {
            var shear = Math.Abs(load.Q);
            var strengths = member.Materials.In(load.IsSpecial);
            return shear > 0
                && shear > new InclinedSection(section, strengths, member.Shear, load.N, load.Mx).Capacity(shear);
        }
    }

    private static void AssumeForShear(Spot spot, ConcreteCase member)
    {
        var section = member.Section;
        var assumptions = spot.Found.Assumptions;
        if (section.Stirrups is null)
        {
            assumptions.Add(member.Shear.HasAmpleStirrups ? StirrupsAmple() : StirrupsUnknown());
        }
        else if (section.Stirrups.Legs > 0 && !spot.Row.Has(Fields.Rsw) && BarClassReader.StirrupName(spot) is null)
        {
            assumptions.Add(new("The stirrups are taken as A240.", "Хомуты приняты класса A240."));
        }

        if (member.Loads.Count > 0 && member.Shear.LineLoad > 0)
        {
            assumptions.Add(LoadedOnTop(member.Shear.LineLoad));
        }

        if (section.StirrupLoss > 0 && member.StirrupLossOrigin != Origin.Measured)
        {
            assumptions.Add(StirrupsRusted(100 * section.StirrupLoss));
        }
    }

    private static Text StirrupsUnknown() =>
        new(
            "The stirrups are unknown, so shear is left to the concrete.",
            "Хомуты неизвестны, поэтому поперечная сила передана на бетон."
        );

    private static Text StirrupsAmple() =>
        new(
            "The stirrups are unknown, and are taken to be enough for Q.",
            "Хомуты неизвестны и приняты достаточными для восприятия Q."
        );

    private static Text TiesHold() =>
        new(
            "The ties are unknown, and are taken to hold the compressed bars as SP 63, 10.3.14, requires.",
            "Хомуты неизвестны; принято, что они закрепляют сжатые стержни согласно п. 10.3.14 СП 63."
        );

    private static Text LoadedOnTop(double load) =>
        Text.Of(
            $"The line load of {load} kN/m is taken to act on the top face in every combination, so Q falls along the inclined section.",
            $"Погонная нагрузка {load} кН/м принята приложенной к верхней грани во всех сочетаниях, поэтому Q убывает по длине наклонного сечения."
        );

    private static Text StirrupsRusted(double loss) =>
        Text.Of(
            $"The stirrups were not measured. Rusted as deep as the worst bar, they have lost {loss:0} %.",
            $"Хомуты не измерялись. При той же глубине коррозии, что у наиболее повреждённого стержня, их потеря сечения равна {loss:0} %."
        );
}
