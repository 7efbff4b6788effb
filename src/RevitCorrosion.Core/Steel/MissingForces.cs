using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Keeps a loaded steel member from passing on the checks that happened to be possible.</summary>
internal static class MissingForces
{
    /// <summary>A force or a moment that exhausts no section; only ratios are taken under it.</summary>
    private const double Trial = 100;

    public static void Guard(SteelBar bar, SteelBar sound, Findings found)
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

        var moment = loads.Max(load => Math.Abs(load.Mx));
        var shear = loads.Max(load => Math.Abs(load.Q));

        // A uniformly loaded span has M = Q·L/4.
        var quarterSpan = bar.Restraint?.Length / 4;
        if (shear == 0 && moment > 0)
        {
            found.Notes.Add(new("Shear was not checked: enter q_kn.", "Поперечная сила не проверена: заполните q_kn."));
            Doubt(new(0, 0, 0, moment / quarterSpan ?? 0), new(0, 0, 0, Trial), ForceKind.Shear);
        }
        else if (loads.All(load => load.Mx == 0 && load.My == 0))
        {
            found.Notes.Add(new("Bending was not checked: enter mx_knm.", "Изгиб не проверен: заполните mx_knm."));
            if (shear > 0)
            {
                Doubt(new(0, shear * quarterSpan ?? 0, 0, 0), new(0, Trial, 0, 0), ForceKind.Bending);
            }
        }

        void Doubt(Forces likely, Forces trial, ForceKind force)
        {
            if (quarterSpan is not null && SteelCheck.Governing(bar, likely) <= 1)
            {
                return;
            }

            if (quarterSpan is null || SteelCheck.Governing(sound, likely) > 1)
            {
                // There is no guess at the force, or one that even the sound beam fails, so the loss alone must speak.
                found.Unchecked.Add(new(force, Share(trial), quarterSpan is null && force == ForceKind.Shear));
            }
            else
            {
                found.Signs.Add(
                    new(SignKind.NotConfirmedWithoutForce, WouldFail(force == ForceKind.Shear ? "q_kn" : "mx_knm"))
                );
            }
        }
    }

    private static Text NoAxialForce() =>
        new(
            "The column has no axial force: enter n_kn if it carries one.",
            "Для колонны не задана продольная сила: заполните n_kn, если она есть."
        );

    private static Text WouldFail(string field) =>
        Text.Of(
            $"Capacity is not confirmed by calculation: under a uniform load the corroded section would fail by the force that is not given. Enter {field}.",
            $"Несущая способность не подтверждена расчётом: при равномерной нагрузке повреждённое сечение не проходит по незаданному усилию. Заполните {field}."
        );
}
