using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Chooses among the cases that a reading can stand for where its place is not given.</summary>
internal static class Alternatives
{
    /// <summary>The worst, or at the mild end the best.</summary>
    public static SteelCase Choose(Spot spot, Question question, IEnumerable<SteelCase> cases)
    {
        var ranked = WorstFirst(cases);
        return ranked.Count > 1 && spot.Suppose(question) == End.Mild ? ranked[ranked.Count - 1] : ranked[0];
    }

    public static List<SteelCase> WorstFirst(IEnumerable<SteelCase> cases) =>
        [.. cases.OrderByDescending(Strain).ThenBy(member => new SteelBar(member).Net.Section.Ix)];

    private static double Strain(SteelCase member)
    {
        if (member.Forces.Count == 0)
        {
            return -(Sp16.Check(member, explain: false).ResidualCapacity ?? 1);
        }

        var bar = new SteelBar(member);
        return member.Forces.Max(load => SteelCheck.Governing(bar, load));
    }
}
