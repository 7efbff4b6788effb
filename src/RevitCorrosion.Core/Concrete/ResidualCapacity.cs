using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete;

/// <summary>A damaged member's capacity as a share of the intact one's.</summary>
internal static class ResidualCapacity
{
    /// <summary>Any size serves, since only ratios are taken.</summary>
    private const double Force = 1e6;

    /// <summary>Under a load, given the utilisation that it causes in the damaged member.</summary>
    public static double Under(Spot spot, DeformationModel model, Forces load, double utilisation)
    {
        if (!model.Section.IsDamaged)
        {
            return 1;
        }

        var normal = load is { N: 0, Mx: 0, My: 0 } ? 0 : model.Sound.Carry(load.N, load.Mx, load.My).Utilisation;
        var sound = Math.Max(
            normal,
            load.Q == 0 ? 0 : Check.Ratio(Math.Abs(load.Q), ShearCheck.Capacity(spot, model.Sound, load))
        );
        return utilisation >= Check.Exhausted && sound < Check.Exhausted ? 0 : Share(sound, utilisation);
    }

    /// <summary>The least share over what a member of its kind carries.</summary>
    public static double WithoutForces(Spot spot, DeformationModel model)
    {
        if (!model.Section.IsDamaged)
        {
            return 1;
        }

        var least = InBending(model, spot.Kind);
        if (spot.Kind == MemberKind.Beam)
        {
            // A guess at the stirrups must not by itself make an emergency, so here they lose no more than the bars.
            var counted = SectionReader.HasStirrupReading(spot.Row)
                ? model.Section
                : model.Section with
                {
                    StirrupLoss = Math.Min(model.Section.StirrupLoss, model.Section.WorstLoss),
                };
            return Math.Min(least, InShear(spot, new(counted, model.Strengths, model.Bracing)));
        }

        // Axial force, and the eccentricity near which a column's moment peaks. Buckling sideways must not stand in for the latter.
        var (section, moment) = (model.Section, Force * model.Section.Shape.Height / 3);
        var inPlane = new DeformationModel(section, model.Strengths, model.Bracing with { EffectiveY = 0 });
        least = Math.Min(least, Math.Min(InCompression(model), Share(inPlane, Force, moment, 0)));
        return section.IsSymmetric(aboutX: true) ? least : Math.Min(least, Share(inPlane, Force, -moment, 0));
    }

    /// <summary>Of the member, or of its section if that is less: buckling in one plane can hide what the section has lost in the other.</summary>
    public static double InCompression(DeformationModel model) =>
        !model.Section.IsDamaged
            ? 1
            : Math.Min(
                Share(model, Force, 0, 0),
                model.Bracing.Length == 0 ? 1 : Share(new(model.Section, model.Strengths, new(0, 0, 0)), Force, 0, 0)
            );

    /// <summary>A beam with forces is not passed on the strength of one check while the other, which has no forces, has lost much.</summary>
    public static void GuardUnchecked(Spot spot, DeformationModel model, bool hasMoment, bool hasShear)
    {
        if (!hasShear)
        {
            spot.Found.Notes.Add(
                new("Shear was not checked: enter q_kn.", "Поперечная сила не проверена: заполните q_kn.")
            );
            spot.Found.Unchecked.Add(
                new(ForceKind.Shear, InShear(spot, model), !SectionReader.HasStirrupReading(spot.Row))
            );
        }

        if (!hasMoment)
        {
            spot.Found.Notes.Add(new("Bending was not checked: enter mx_knm.", "Изгиб не проверен: заполните mx_knm."));
            spot.Found.Unchecked.Add(new(ForceKind.Bending, InBending(model, spot.Kind)));
        }
    }

    /// <summary>In each direction that has bars to stretch; a column bends about both axes.</summary>
    private static double InBending(DeformationModel model, MemberKind kind)
    {
        const double Moment = 1e8;
        var section = model.Section;
        var side = NormalSectionCheck.Side(section, 0);
        var least = Share(model, 0, side * Moment, 0);
        if (section.BarsOn(side).Offset is not null && !section.IsSymmetric(aboutX: true))
        {
            least = Math.Min(least, Share(model, 0, -side * Moment, 0));
        }

        if (kind == MemberKind.Column)
        {
            least = Math.Min(least, Share(model, 0, 0, Moment));
            least = section.IsSymmetric(aboutX: false) ? least : Math.Min(least, Share(model, 0, 0, -Moment));
        }

        return least;
    }

    /// <summary>Unknown stirrups may carry nearly all the shear, so their measured loss counts in full.</summary>
    private static double InShear(Spot spot, DeformationModel model) =>
        Math.Min(
            Share(ShearCheck.Capacity(spot, model, default), ShearCheck.Capacity(spot, model.Sound, default)),
            model.Section.Stirrups is null ? BarCorrosion.AtPit(model.Section.StirrupLoss) : 1
        );

    private static double Share(DeformationModel model, double n, double mx, double my) =>
        Share(model.Carry(n, mx, my).Ultimate.Factor, model.Sound.Carry(n, mx, my).Ultimate.Factor);

    private static double Share(double part, double whole) => part >= whole ? 1 : part / whole;
}
