using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel;

/// <summary>SP 16.13330.2017: the checks of a steel member, and references to the norm for their steps.</summary>
internal static class Sp16
{
    /// <summary>The modulus of elasticity, MPa.</summary>
    public const double E = 206_000;

    /// <summary>The shear modulus, MPa.</summary>
    public const double G = 79_000;

    /// <summary>Checks a member none of whose plates is rusted through.</summary>
    /// <param name="explain">Whether steps and plots are wanted.</param>
    public static Findings Check(SteelCase member, bool explain)
    {
        var found = new Findings();
        var bar = new SteelBar(member);
        if (member.Forces.Count > 0)
        {
            UnderForces.Check(bar, found, explain);
            SteelShears.Screen(bar, found);
        }
        else
        {
            WithoutForces.Check(bar, found, explain);
        }

        if (bar.GammaD < 1)
        {
            found.Notes.Add(HeavilyCorroded(bar.GammaD));
        }

        if (member.Cold is { } cold)
        {
            ColdChecks.Run(bar, cold, found, explain);
        }

        return found;
    }

    public static Text Clause(string clause) => Text.Of($"SP 16, {clause}", $"СП 16, п. {clause}");

    public static Text Table(string table) => Text.Of($"SP 16, table {table}", $"СП 16, табл. {table}");

    public static Text Formula(string number) => Text.Of($"SP 16, formula ({number})", $"СП 16, формула ({number})");

    private static Text HeavilyCorroded(double gammaD) =>
        Text.Of(
            $"γd = {gammaD}: over 25 % of the section is lost or 5 mm or less is left (SP 13-102, 8.4.4).",
            $"γd = {gammaD}: потеряно более 25 % сечения или осталось не более 5 мм (СП 13-102, п. 8.4.4)."
        );
}
