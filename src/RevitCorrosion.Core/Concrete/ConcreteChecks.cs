using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>How much of a calculation is wanted.</summary>
internal enum Detail
{
    /// <summary>Only what bears on the category.</summary>
    Utilisations,

    /// <summary>Also the checks' named values, and the closed form for comparison.</summary>
    Values,

    /// <summary>Also the steps and plots.</summary>
    Steps,
}

/// <summary>Runs the static checks of a reinforced-concrete column or beam.</summary>
internal sealed class ConcreteChecks
{
    private readonly ConcreteCase member;
    private readonly Detail detail;
    private readonly Findings found = new();
    private DeformationModel? basic;
    private DeformationModel? special;

    private ConcreteChecks(ConcreteCase member, Detail detail)
    {
        this.member = member;
        this.detail = detail;
    }

    public static Findings Check(ConcreteCase member, Detail detail) => new ConcreteChecks(member, detail).Run();

    private Findings Run()
    {
        // The loads that govern the normal section, and the damaged place as a whole.
        var normal = new Outcome(member.Unloaded, null, null);
        var governing = normal;
        foreach (var load in member.Loads)
        {
            var outcome = Under(load);
            normal = outcome.InNormalSection > normal.InNormalSection ? outcome : normal;
            governing = outcome.Utilisation > governing.Utilisation && !load.IsAwayFromDamage ? outcome : governing;
        }

        var model = Model(normal.Load);
        var materials = member.Materials;
        if (detail == Detail.Utilisations)
        {
            found.Checks.Insert(0, NormalSectionCheck.Bare(normal.Load, normal.Normal));
        }
        else
        {
            found.Checks.Insert(0, NormalSectionCheck.State(model, materials, normal.Load, normal.Normal, NewTrace()));
            found.Checks.Insert(1, LimitForcesCheck.State(model, normal.Load, materials.Concrete.Number, NewTrace()));
        }

        var damaged = Damaged(normal.Load);
        if (member.IsBeam && !member.HasShear)
        {
            ShearCheck.Add(found, damaged, member.Shear, member.Unloaded, NewTrace());
        }

        SlendernessCheck.Add(found, member, damaged, NewTrace());
        ConcreteShears.Screen(member, found, Model);
        found.ResidualCapacity =
            governing.Utilisation < 0
                ? ResidualCapacity.WithoutForces(member, damaged)
                : ResidualCapacity.Under(member, Model(governing.Load), governing.Load, governing.Utilisation);
        if (member.Loads.Count > 0)
        {
            NoteMissingForces(damaged, hasNormalForces: normal.Normal is not null);
        }

        if (detail == Detail.Steps)
        {
            found.Plots.AddRange(ConcreteFigures.Plots(member, model, normal.Load, normal.Normal));
        }

        return found;
    }

    private Outcome Under(Forces load)
    {
        var model = Model(load);
        NormalResult? normal = load is { N: 0, Mx: 0, My: 0 } ? null : model.Carry(load.N, load.Mx, load.My);
        var inShear = load.Q == 0 ? null : ShearCheck.Add(found, model, member.Shear, load, NewTrace());
        return new(load, normal, inShear);
    }

    private void NoteMissingForces(DeformationModel model, bool hasNormalForces)
    {
        if (member.IsBeam)
        {
            NoteMissingInBeam(model);
        }
        else if (member.HasShear && !hasNormalForces)
        {
            found.Gaps.Add(OnlyShear());
        }
        else if (member.HasMoment && member.Loads.All(load => load.N == 0))
        {
            found.Notes.Add(NoAxialForce());

            // A typed 0 is the engineer's word that there is none.
            if (member.Loads.All(load => load.IsNBlank))
            {
                found.Unchecked.Add(new(ForceKind.Axial, ResidualCapacity.InCompression(model)));
            }
        }
    }

    private void NoteMissingInBeam(DeformationModel model)
    {
        if (!member.HasShear)
        {
            var isGuess = member.StirrupLossOrigin != Origin.Measured;
            found.Notes.Add(new("Shear was not checked: enter q_kn.", "Поперечная сила не проверена: заполните q_kn."));
            found.Unchecked.Add(new(ForceKind.Shear, ResidualCapacity.InShear(member, model), isGuess));
        }

        if (!member.HasMoment)
        {
            found.Notes.Add(new("Bending was not checked: enter mx_knm.", "Изгиб не проверен: заполните mx_knm."));
            found.Unchecked.Add(new(ForceKind.Bending, ResidualCapacity.InBending(member, model)));
        }
    }

    /// <summary>A bar that has lost its hold at one place is not counted on anywhere.</summary>
    private DeformationModel Model(Forces load) =>
        load.IsAwayFromDamage && !member.Section.Bars.Any(bar => bar.IsLoose) ? Damaged(load).Sound : Damaged(load);

    private DeformationModel Damaged(Forces load)
    {
        if (load.IsSpecial)
        {
            return special ??= new(member.Section, member.Materials.Special, member.Bracing);
        }

        return basic ??= new(member.Section, member.Materials.Basic, member.Bracing);
    }

    private Trace? NewTrace() => detail == Detail.Steps ? new() : null;

    private static Text OnlyShear() =>
        new(
            "The column has only a shear force. Enter n_kn and its moments.",
            "Для колонны задана только поперечная сила. Заполните n_kn и моменты."
        );

    private static Text NoAxialForce() =>
        new(
            "The column has no axial force: enter n_kn if it carries one.",
            "Для колонны не задана продольная сила: заполните n_kn, если она есть."
        );

    /// <summary>What one load does. A check that it does not call for counts as −1.</summary>
    private readonly record struct Outcome(Forces Load, NormalResult? Normal, double? InShear)
    {
        public double InNormalSection => Normal?.Utilisation ?? -1;

        public double Utilisation => Math.Max(InNormalSection, InShear ?? -1);
    }
}
