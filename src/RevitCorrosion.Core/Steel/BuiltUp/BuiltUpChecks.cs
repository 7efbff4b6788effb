using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel.BuiltUp;

/// <summary>Checks a laced or battened bar: the whole of it, each branch, and the lacing. SP 16.13330.2017, 7.2 and 9.3.</summary>
internal static class BuiltUpChecks
{
    private static readonly Part FirstBranch = new("branch", new("First branch", "Первая ветвь"));
    private static readonly Part SecondBranch = new("second-branch", new("Second branch", "Вторая ветвь"));
    private static readonly Part Diagonals = new("lacing", new("Lacing", "Решётка"));
    private static readonly Part Battens = new("batten", new("Battens", "Планки"));

    /// <summary>Of a bar under forces.</summary>
    public static Findings Check(BuiltUpCase member, bool explain)
    {
        var found = Run(member, explain);
        var asBuilt = member.AsBuilt();
        found.ResidualCapacity =
            asBuilt == member ? 1 : Math.Min(1, Governing(Run(asBuilt, explain: false)) / Governing(found));
        return found;
    }

    /// <summary>A branch as a strut of its own, under its share of the forces. 9.3.3 and 9.3.4.</summary>
    public static SteelCase Branch(BuiltUpCase member, bool isTop)
    {
        var branch = isTop ? member.Top : member.Bottom;
        var share = isTop ? member.TopShare : 1 - member.TopShare;
        var stiffness = branch.Section.Sound.Ix / (member.Top.Section.Sound.Ix + member.Bottom.Section.Sound.Ix);
        var couple = (isTop ? 1 : -1) / member.Spacing;
        var lever = member.Lacing.IsBattens ? member.Lacing.Pitch / 4 : 0;
        Forces Own(Forces load, int end) =>
            load with
            {
                N = (share * load.N) + (couple * load.Mx),
                Mx = stiffness * load.My,
                My = end * lever * Math.Abs(load.Q),
                Q = stiffness * load.Qy,
                Qy = 0,
            };

        // Between battens the shear bends a branch one way at one end and the other way at the other.
        var loads = member.Forces.SelectMany(load => new[] { Own(load, 1), Own(load, -1) }).Distinct();
        var outOfPlane = member.Restraint.EffectiveY;
        var held = new Bracing(outOfPlane == 0 ? 0 : member.Lacing.BranchLength, SpanBracing.Braced);
        var isAxial = member.Forces.All(load => load.Mx == 0);
        return branch with
        {
            Forces = [.. loads.Where(load => !load.IsZero)],
            Restraint = new(member.Restraint.Length, outOfPlane, member.Lacing.BranchLength, held, held),
            CurveX = isAxial && branch.Section.Rows.CurveX == Curve.C ? Curve.B : null,
            IsBranch = true,
        };
    }

    /// <summary>One diagonal or batten under these forces of its own.</summary>
    public static SteelCase Piece(BuiltUpCase member, IReadOnlyList<Forces> loads)
    {
        var length = member.Lacing.IsBattens ? member.Spacing : member.Diagonal;
        var held = new Bracing(member.Lacing.IsBattens ? 0 : length, SpanBracing.Braced);
        return member.Lacing.Piece with { Forces = loads, Restraint = new(length, length, length, held, held) };
    }

    private static double Governing(Findings found) =>
        found.Checks.Where(check => check.Role == CheckRole.Capacity).Max(check => check.Utilisation) ?? 1;

    private static Findings Run(BuiltUpCase member, bool explain)
    {
        var found = new Findings();
        var whole = new WholeBar(member);
        void Add(string id, Text title, CheckRole role, Func<Forces, Trace?, double?> function)
        {
            var worst = member.Forces.OrderByDescending(load => function(load, null)).First();
            var trace = explain ? new Trace() : null;
            if (function(worst, trace) is { } utilisation)
            {
                found.Add(new(id, title, role, utilisation) { Combination = worst.Name, Steps = trace?.Steps ?? [] });
            }
        }

        Add(
            "steel.whole-bar",
            new("Stability of the whole bar", "Устойчивость стержня в целом"),
            CheckRole.Capacity,
            whole.Stability
        );
        Add(SteelCheck.Slenderness.Id, SteelCheck.Slenderness.Title, CheckRole.Limit, whole.LimitSlenderness);
        Add(
            "steel.branch-panel",
            new("Slenderness of a branch between its nodes", "Гибкость ветви между узлами"),
            CheckRole.Limit,
            whole.BranchSlenderness
        );
        Include(found, FirstBranch, Branch(member, isTop: true), explain, []);
        Include(found, SecondBranch, Branch(member, isTop: false), explain, []);

        var sheared = member.Forces.OrderByDescending(load => whole.Shear(load, null)).First();
        var steps = new Trace();
        var onPiece = OnPiece(member, whole.Shear(sheared, explain ? steps : null), explain ? steps : null);
        var piece = Piece(member, onPiece.IsZero ? [] : [onPiece with { Name = sheared.Name }]);
        Include(found, member.Lacing.IsBattens ? Battens : Diagonals, piece, explain, steps.Steps);
        return found;
    }

    /// <summary>Formulas (19) and (20), or (21). Each of the two planes takes half the shear.</summary>
    private static Forces OnPiece(BuiltUpCase member, double shear, Trace? trace)
    {
        var pitch = member.Lacing.Pitch;
        if (member.Lacing.IsBattens)
        {
            var force = BuiltUpFormulas.Fs19(shear / 2, pitch, member.Spacing);
            var moment = BuiltUpFormulas.Ms20(shear / 2, pitch);
            trace?.Add(
                "Fs",
                "(Q/2)·lb/b",
                $"({shear / 1e3}/2)·{pitch}/{member.Spacing}",
                force / 1e3,
                Unit.Kilonewton,
                Sp16.Formula("19")
            );
            trace?.Add(
                "Ms",
                "(Q/2)·lb/2",
                $"({shear / 1e3}/2)·{pitch / 1e3}/2",
                moment / 1e6,
                Unit.KilonewtonMetre,
                Sp16.Formula("20")
            );
            return new(0, moment, 0, force);
        }

        var count = member.Lacing.Diagonals;
        var axial = shear / count * member.Diagonal / member.Spacing;
        trace?.Add(
            "Nd",
            "(Q/n)·d/b",
            $"({shear / 1e3}/{count})·{member.Diagonal}/{member.Spacing}",
            axial / 1e3,
            Unit.Kilonewton,
            Sp16.Formula("21")
        );
        return new(axial, 0, 0, 0);
    }

    /// <param name="first">How the part's forces were found.</param>
    private static void Include(Findings found, Part part, SteelCase member, bool explain, IReadOnlyList<Step> first)
    {
        if (member.Forces.Count == 0)
        {
            return;
        }

        var own = Sp16.Check(member, explain);
        foreach (var check in own.Checks)
        {
            found.Add(
                check with
                {
                    Id = check.Id.Replace("steel.", $"steel.{part.Id}."),
                    Title = Text.Of($"{part.Name}. {check.Title}"),
                    Steps = [.. first, .. check.Steps],
                }
            );
        }

        found.Gaps.AddRange(own.Gaps.Except(found.Gaps));
        found.Signs.AddRange(own.Signs);
        found.Notes.AddRange(own.Notes.Select(note => Text.Of($"{part.Name}. {note}")));
    }

    private sealed record Part(string Id, Text Name);
}
