using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>A damaged member's capacity as a share of the intact one's.</summary>
internal static class ResidualCapacity
{
    /// <summary>Any size serves, since only ratios are taken.</summary>
    private const double Force = 1e6;

    private const double Moment = 1e8;

    /// <summary>Under a load, given the utilisation that it causes in the damaged member.</summary>
    public static double Under(ConcreteCase member, DeformationModel model, Forces load, double utilisation)
    {
        if (!model.Section.IsDamaged)
        {
            return 1;
        }

        var normal = load is { N: 0, Mx: 0, My: 0 } ? 0 : model.Sound.Carry(load.N, load.Mx, load.My).Utilisation;
        var shear =
            load.Q == 0 ? 0 : Check.Ratio(Math.Abs(load.Q), ShearCheck.Capacity(model.Sound, member.Shear, load));
        var sound = Math.Max(normal, shear);
        return utilisation >= Check.Exhausted && sound < Check.Exhausted ? 0 : Share(sound, utilisation);
    }

    /// <summary>The least share over what a member of its kind carries.</summary>
    public static double WithoutForces(ConcreteCase member, DeformationModel model)
    {
        var section = model.Section;
        if (!section.IsDamaged)
        {
            return 1;
        }

        var inBending = InBending(member, model);
        if (!member.IsBeam)
        {
            return Math.Min(inBending, Math.Min(InCompression(model), InEccentricCompression(model)));
        }

        // A guess at the stirrups must not by itself make an emergency, so here they lose no more than the bars.
        if (member.StirrupLossOrigin != Origin.Measured)
        {
            section = section with { StirrupLoss = Math.Min(section.StirrupLoss, section.WorstLoss) };
        }

        return Math.Min(inBending, InShear(member, new(section, model.Strengths, model.Bracing)));
    }

    /// <summary>Of the member, or of its section if that is less: buckling in one plane can hide a loss in the other.</summary>
    public static double InCompression(DeformationModel model)
    {
        if (!model.Section.IsDamaged)
        {
            return 1;
        }

        var ofMember = Share(model, Force, 0, 0);
        if (model.Bracing.Length == 0)
        {
            return ofMember;
        }

        return Math.Min(ofMember, Share(new(model.Section, model.Strengths, Bracing.Short), Force, 0, 0));
    }

    /// <summary>In each direction that has bars to stretch; a column bends about both axes.</summary>
    public static double InBending(ConcreteCase member, DeformationModel model)
    {
        var section = model.Section;
        var side = section.CompressedSide(0);
        var least = Share(model, 0, side * Moment, 0);
        if (section.HasBarsOn(side) && !section.IsSymmetric(aboutX: true))
        {
            least = Math.Min(least, Share(model, 0, -side * Moment, 0));
        }

        if (member.IsBeam)
        {
            return least;
        }

        least = Math.Min(least, Share(model, 0, 0, Moment));
        return section.IsSymmetric(aboutX: false) ? least : Math.Min(least, Share(model, 0, 0, -Moment));
    }

    /// <summary>Unknown stirrups may carry nearly all the shear, so their measured loss counts in full.</summary>
    public static double InShear(ConcreteCase member, DeformationModel model)
    {
        var damaged = ShearCheck.Capacity(model, member.Shear, default);
        var sound = ShearCheck.Capacity(model.Sound, member.Shear, default);
        var ofUnknownStirrups = model.Section.Stirrups is null ? BarCorrosion.AtPit(model.Section.StirrupLoss) : 1;
        return Math.Min(Share(damaged, sound), ofUnknownStirrups);
    }

    /// <summary>At h/3, near which a column's moment peaks. Buckling sideways must not stand in for this.</summary>
    private static double InEccentricCompression(DeformationModel model)
    {
        var section = model.Section;
        var moment = Force * section.Shape.Height / 3;
        var inPlane = new DeformationModel(section, model.Strengths, model.Bracing with { EffectiveY = 0 });
        var share = Share(inPlane, Force, moment, 0);
        return section.IsSymmetric(aboutX: true) ? share : Math.Min(share, Share(inPlane, Force, -moment, 0));
    }

    private static double Share(DeformationModel model, double n, double mx, double my) =>
        Share(model.Carry(n, mx, my).Ultimate.Factor, model.Sound.Carry(n, mx, my).Ultimate.Factor);

    private static double Share(double part, double whole) => part >= whole ? 1 : part / whole;
}
