using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Space;

/// <summary>What a truss's layout tells of its members: which are its web, and how long its chords' panels are.</summary>
public static class Trusses
{
    /// <summary>A web member that comes this near an end of its truss, as a share of the span, may carry the reaction.</summary>
    private const double EndZone = 0.05;

    /// <summary>Web members are cut short of the chord's axis, mm.</summary>
    private const double Reach = 400;

    /// <summary>The sine of the least angle at which a member crosses a chord.</summary>
    private const double Crossing = 0.3;

    /// <summary>In a truss whose chords have their role, gives the others theirs, and a chord of several panels its μx.</summary>
    /// <param name="members">Changed in place.</param>
    /// <param name="truss">The indices of one truss's members.</param>
    public static void Describe(Member[] members, IEnumerable<int> truss)
    {
        var placed = truss.Where(i => members[i].Placement is not null).ToList();
        var chords = placed.FindAll(i => members[i].Data.Words(Fields.Role) == "chord");
        if (chords.Count == 0)
        {
            return;
        }

        var longest = chords.Select(i => Run(members[i])).OrderByDescending(run => run.Length).First();
        var along = (longest with { Z = 0 }).Unit;
        IEnumerable<double> Stations(int i) => Ends(members[i]).Select(end => end.Dot(along));
        var start = placed.SelectMany(Stations).Min();
        var end = placed.SelectMany(Stations).Max();
        var zone = Math.Max(500, EndZone * (end - start));
        var webs = placed.FindAll(i =>
            !members[i].Data.Has(Fields.Role)
            && chords.TrueForAll(chord => Run(members[chord]).Unit.Cross(Run(members[i]).Unit).Length > Crossing)
        );
        foreach (var i in webs)
        {
            var isAtEnd = Stations(i).Min() < start + zone || Stations(i).Max() > end - zone;
            members[i] = members[i] with { Data = members[i].Data.With(Fields.Role, isAtEnd ? "support-web" : "web") };
        }

        foreach (var i in chords.Where(i => !members[i].Data.Has(Fields.MuX)))
        {
            if (PanelShare(members[i], webs.Select(web => members[web])) is < 1 and var share)
            {
                members[i] = members[i] with { Data = members[i].Data.With(Fields.MuX, share) };
            }
        }
    }

    /// <summary>The longest panel over the chord's length. Only web members in the plane of its height hold it about x.</summary>
    private static double PanelShare(Member chord, IEnumerable<Member> webs)
    {
        var from = Vector.From(chord.Placement!.Start);
        var to = Vector.From(chord.Placement.End);
        var sideways = Run(chord).Unit.Cross(Vector.From(chord.Placement.Top));
        var length = Run(chord).Length;
        var stations = webs.Where(web => Math.Abs(Run(web).Unit.Dot(sideways)) < 0.1)
            .SelectMany(Ends)
            .Where(end => end.DistanceTo(from, to) < Reach)
            .Select(end => end.FractionAlong(from, to))
            .ToList();

        // The ends that gather at one node stop short of it on either side.
        var nodes = stations
            .Select(station => stations.Where(other => Math.Abs(other - station) * length < 1.5 * Reach).Average())
            .Where(node => Math.Min(node, 1 - node) * length > Reach)
            .Concat([0, 1])
            .OrderBy(node => node)
            .ToList();
        var longest = nodes.Zip(nodes.Skip(1), (one, next) => next - one).Max();

        // Ends that are cut short would make a single panel look shorter than it is.
        return longest > 0.7 ? 1 : Math.Max(Fields.MuX.Min, Math.Ceiling(Math.Round(1000 * longest, 3)) / 1000);
    }

    private static Vector[] Ends(Member member) =>
        [Vector.From(member.Placement!.Start), Vector.From(member.Placement.End)];

    private static Vector Run(Member member) =>
        Vector.From(member.Placement!.End) - Vector.From(member.Placement.Start);
}
