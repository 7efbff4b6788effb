using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Says which force a loaded member was not checked for, and what share of that capacity is left.</summary>
internal static class MissingForces
{
    /// <summary>A force or a moment that exhausts no section; only ratios are taken under it.</summary>
    private const double Trial = 100;

    public static void Note(SteelBar bar, SteelBar sound, Findings found)
    {
        var loads = bar.Member.Forces;
        double Share(Forces load) => SteelCheck.Governing(sound, load) / SteelCheck.Governing(bar, load);

        if (bar.Kind == MemberKind.Column)
        {
            if (loads.All(load => load.N == 0))
            {
                found.Notes.Add(NoAxialForce());
            }

            if (loads.All(load => load.IsNBlank && load.N == 0))
            {
                found.Unchecked.Add(new(ForceKind.Axial, Share(new(Trial, 0, 0, 0))));
            }

            return;
        }

        if (bar.Member.Duty is { IsBar: true, Role: not null } && loads.All(load => load is { Mx: 0, Q: 0 }))
        {
            // A truss member or a brace that a model calls a beam needs no moment.
            return;
        }

        // With a span, statics gives the missing force a range, and the member is checked under it.
        var hasSpan = bar.Restraint is not null;
        var hasShear = loads.Any(load => load.Q != 0);
        if (!hasShear && loads.Any(load => load.Mx != 0))
        {
            found.Notes.Add(new("Shear was not checked: enter q_kn.", "Поперечная сила не проверена: заполните q_kn."));
            if (!hasSpan)
            {
                found.Unchecked.Add(new(ForceKind.Shear, Share(new(0, 0, 0, Trial)), SeldomGoverns: true));
            }
        }
        else if (loads.All(load => load.Mx == 0 && load.My == 0))
        {
            found.Notes.Add(new("Bending was not checked: enter mx_knm.", "Изгиб не проверен: заполните mx_knm."));
            var isSaidToBend = bar.Member.Duty.Role is Role.Beam or Role.Purlin;
            if (hasShear ? !hasSpan : isSaidToBend)
            {
                found.Unchecked.Add(new(ForceKind.Bending, Share(new(0, Trial, 0, 0))));
            }
        }
    }

    private static Text NoAxialForce() =>
        new(
            "The column has no axial force: enter n_kn if it carries one.",
            "Для колонны не задана продольная сила: заполните n_kn, если она есть."
        );
}
