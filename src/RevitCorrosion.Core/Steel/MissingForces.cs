using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Keeps a loaded steel member from passing on the checks that happened to be possible.</summary>
internal static class MissingForces
{
    /// <summary>A force or a moment that exhausts no section; only ratios are taken under it.</summary>
    private const double Trial = 100;

    public static void Guard(Spot spot, SteelBar bar, SteelBar sound)
    {
        double compression = 0,
            axial = 0,
            moment = 0,
            shear = 0;
        var isBent = false;
        foreach (var load in spot.Loads)
        {
            (compression, axial) = (Math.Max(compression, load.N), Math.Max(axial, Math.Abs(load.N)));
            (moment, shear, isBent) = (
                Math.Max(moment, Math.Abs(load.Mx)),
                Math.Max(shear, Math.Abs(load.Q)),
                isBent || load.Mx != 0 || load.My != 0
            );
        }

        if (bar.Restraint is null && (compression > 0 || (moment > 0 && spot.Row.Number(Fields.Unbraced) != 0)))
        {
            spot.Found.Gaps.Add(
                new(
                    "The length is unknown, so stability was not checked: enter length_m.",
                    "Длина неизвестна, поэтому устойчивость не проверена: задайте length_m."
                )
            );
        }

        if (spot.Kind == MemberKind.Column && axial == 0)
        {
            spot.Found.Notes.Add(
                new(
                    "The column has no axial force: enter n_kn if it carries one.",
                    "Для колонны не задана продольная сила: заполните n_kn, если она есть."
                )
            );
            if (spot.Loads.All(load => load.IsNBlank))
            {
                spot.Found.Unchecked.Add(new(ForceKind.Axial, Share(new(Trial, 0, 0, 0))));
            }
        }

        if (spot.Kind != MemberKind.Beam)
        {
            return;
        }

        // A uniformly loaded span has M = Q·L/4.
        var quarterSpan = spot.Row.Number(Fields.Length) * 1000 / 4;
        if (shear == 0 && moment > 0)
        {
            spot.Found.Notes.Add(
                new("Shear was not checked: enter q_kn.", "Поперечная сила не проверена: заполните q_kn.")
            );
            Doubt(new(0, 0, 0, moment / quarterSpan ?? 0), new(0, 0, 0, Trial), Fields.Q);
        }
        else if (!isBent)
        {
            spot.Found.Notes.Add(new("Bending was not checked: enter mx_knm.", "Изгиб не проверен: заполните mx_knm."));
            if (shear > 0)
            {
                Doubt(new(0, shear * quarterSpan ?? 0, 0, 0), new(0, Trial, 0, 0), Fields.Mx);
            }
        }

        double Share(Forces load) => SteelCheck.Governing(sound, load) / SteelCheck.Governing(bar, load);

        void Doubt(Forces likely, Forces trial, Field missing)
        {
            if (quarterSpan is not null && SteelCheck.Governing(bar, likely) <= 1)
            {
                return;
            }

            if (quarterSpan is null || SteelCheck.Governing(sound, likely) > 1)
            {
                // There is no guess at the force, or one that even the sound beam fails, so the loss alone must speak.
                // Shear seldom governs a steel beam, so with nothing to point to it more may be lost.
                var force = missing == Fields.Q ? ForceKind.Shear : ForceKind.Bending;
                spot.Found.Unchecked.Add(new(force, Share(trial), quarterSpan is null && force == ForceKind.Shear));
            }
            else
            {
                spot.Found.Signs.Add(
                    new(
                        SignKind.NotConfirmedWithoutForce,
                        Text.Of(
                            $"Capacity is not confirmed by calculation: under a uniform load the corroded section would fail by the force that is not given. Enter {missing.Key}.",
                            $"Несущая способность не подтверждена расчётом: при равномерной нагрузке повреждённое сечение не проходит по незаданному усилию. Заполните {missing.Key}."
                        )
                    )
                );
            }
        }
    }
}
