using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>What can be said of a member whose forces are unknown: the share of its capacity that is left, and the limits that it is past.</summary>
internal static class WithoutForces
{
    public static void Check(SteelBar bar, Findings found, bool explain)
    {
        if (bar.IsIntact)
        {
            found.ResidualCapacity = 1;
        }
        else
        {
            var standIns = bar.Member.StandIns;
            var bars = standIns.Count == 0 ? [bar] : standIns.Select(bar.Held);
            found.ResidualCapacity = bars.Min(each => LeastRatio(each, found, explain));
        }

        var duty = bar.Member.Duty;
        var isKnownBar =
            duty.IsBar
            && (duty.Role is not null || duty.Kind is { Value: MemberKind.Column, Origin: not Origin.Assumed });
        if (isKnownBar)
        {
            AddExceededSlenderness(bar, found, explain);
        }
    }

    /// <summary>The least ratio of capacities under each force that a member of this kind carries.</summary>
    private static double LeastRatio(SteelBar bar, Findings found, bool explain)
    {
        var sound = bar.AsBuilt();
        var least = 1.0;
        foreach (var load in TrialForces(sound))
        {
            least = Math.Min(least, SteelCheck.Governing(sound, load) / SteelCheck.Governing(bar, load));
            foreach (var check in SteelCheck.All)
            {
                var before = check.Utilisation(sound, load);
                var now = check.Utilisation(bar, load);
                var isPlateLimit = check == SteelCheck.Web || check == SteelCheck.Flange;
                if (check.Role == CheckRole.Capacity && before / now is { } ratio)
                {
                    least = Math.Min(least, ratio);
                }
                else if (isPlateLimit && before <= 1 && now > 1)
                {
                    found.Add(check.Result(bar, load, now.Value, explain));
                }
            }
        }

        return least;
    }

    private static Forces[] TrialForces(SteelBar sound)
    {
        var section = sound.Section;
        var squash = section.Area * sound.Steel.Ry;
        var duty = sound.Member.Duty;
        if (duty.IsTie)
        {
            return [new(-squash / 2, 0, 0, 0)];
        }

        if (duty.Role is null ? sound.Kind == MemberKind.Column : duty.IsBar)
        {
            return [new(sound.Weaker.Phi * squash / 2, 0, 0, 0)];
        }

        var moment = section.Ix / Math.Min(section.Top, section.Bottom) * sound.Steel.Ry;
        return [new(0, moment, 0, 0), new(0, -moment, 0, 0), new(0, 0, 0, squash / 10)];
    }

    /// <summary>Without forces the column may be a mere brace, so it fails only past the highest limit that it could have.</summary>
    private static void AddExceededSlenderness(SteelBar bar, Findings found, bool explain)
    {
        var duty = bar.Member.Duty;
        var slight = new Forces(duty.IsStrut ? 1 : -1, 0, 0, 0);
        if (SteelCheck.Slenderness.Utilisation(bar, slight) is not (> 1 and var utilisation))
        {
            return;
        }

        var isLimitKnown = duty.Slenderness.Origin != Origin.Assumed;
        if (isLimitKnown || Math.Max(bar.X.Lambda, bar.Y.Lambda) > StrutLimit.Bracing.Start)
        {
            found.Add(SteelCheck.Slenderness.Result(bar, slight, utilisation, explain));
        }
        else
        {
            found.Notes.Add(IfMainColumn(utilisation));
        }
    }

    private static Text IfMainColumn(double utilisation) =>
        Text.Of(
            $"If it is a main column, its slenderness is {utilisation:0.00} of the limit: enter its forces and length factors.",
            $"Если это основная колонна, её гибкость составляет {utilisation:0.00} от предельной: задайте усилия и коэффициенты расчётной длины."
        );
}
