using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.BuiltUp;
using RevitCorrosion.Core.Steel.Formulas;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads a member of two branches and runs the checks that its data allow.</summary>
internal static class BuiltUpReader
{
    private static readonly Field[] Needed = [Fields.BranchSpacing, Fields.Lacing, Fields.LacingPitch, Fields.Length];

    private static readonly Question Shear = new(
        Fields.Q,
        new(
            "What is the shear force in the built-up column? Its lacing carries it.",
            "Какова поперечная сила в сквозной колонне? Её воспринимает решётка."
        )
    );

    /// <returns>The first branch's case, which holds the member's duty.</returns>
    public static SteelCase Check(Spot spot, Branches branches)
    {
        var found = spot.Found;
        var top = SteelReader.Read(spot, branches.Top, found, branches.Whole);
        var bottom = SteelReader.Read(spot, branches.Bottom, new Findings(), branches.Whole);
        var piece = LacingReader.Section(spot, branches);
        var missing = Array.FindAll(Needed, field => !spot.Row.Has(field));
        if (piece is { Plates.IsRustedThrough: true })
        {
            NoteLacingGone(spot);
        }
        else if (missing.Length == 0)
        {
            var lacing = LacingReader.Read(spot, piece!, top, 1000 * spot.Row.Number(Fields.LacingPitch)!.Value);
            CheckJoined(
                spot,
                new(AsStrut(top), AsStrut(bottom), branches.Spacing!.Value, lacing, top.Restraint!, spot.Loads)
            );
        }
        else if (spot.Loads.Count == 0 || (spot.Kind == MemberKind.Beam && piece is null && branches.Spacing is null))
        {
            CheckTwins(spot, top, bottom);
        }
        else
        {
            found.Gaps.Add(NotDescribed(missing));
        }

        return top;
    }

    private static SteelCase AsStrut(SteelCase branch) =>
        branch with
        {
            Duty = branch.Duty with { Kind = branch.Duty.Kind with { Value = MemberKind.Column }, IsBar = true },
            Bearing = null,
        };

    private static void NoteLacingGone(Spot spot)
    {
        if (!LacingReader.IsMeasured(spot.Row))
        {
            spot.Found.Gaps.Add(LacingMayBeGone());
            return;
        }

        spot.Found.ResidualCapacity = 0;
        spot.Found.Signs.Add(
            new(SignKind.RustedThrough, new("The lacing is rusted through.", "Сквозная коррозия решётки."))
        );
    }

    private static void CheckJoined(Spot spot, BuiltUpCase member)
    {
        var found = spot.Found;
        var bow = BowReader.Measured(spot);
        if (bow > 0)
        {
            BowReader.Judge(spot, bow, isCounted: spot.Loads.Any(load => load.N > 0), isTie: false);
        }

        member = member with
        {
            Forces = [.. spot.Loads.SelectMany(load => Bowed(spot, WithShear(spot, load, member), bow)).Distinct()],
        };
        member = member with
        {
            Top = member.Top with { Cut = CutReader.Applied(spot, BuiltUpChecks.Branch(member, isTop: true)).Cut },
            Bottom = member.Bottom with
            {
                Cut = CutReader.Applied(spot, BuiltUpChecks.Branch(member, isTop: false)).Cut,
            },
        };
        if (spot.Loads.Count == 0)
        {
            SteelCase[] branches =
            [
                BuiltUpChecks.Branch(member, isTop: true),
                BuiltUpChecks.Branch(member, isTop: false),
            ];
            IncludeEach(
                spot,
                LacingReader.IsMeasured(spot.Row) ? [.. branches, BuiltUpChecks.Piece(member, [])] : branches
            );
            return;
        }

        found.Assumptions.Add(Axes());
        found.Include(BuiltUpChecks.Check(member, spot.Explain));
        var panels = member.Restraint.Length / member.Lacing.Pitch;
        if (
            member.Lacing.IsBattens
            && panels < BuiltUpFormulas.LeastPanels - 0.01
            && spot.Loads.Any(load => load.N > 0)
        )
        {
            found.Gaps.Add(FewPanels());
        }
    }

    /// <summary>A moment that changes sign along the column brings a shear of 2M/L.</summary>
    private static Forces WithShear(Spot spot, Forces load, BuiltUpCase member) =>
        load.Mx != 0
        && spot.Kind == MemberKind.Column
        && !spot.Row.Has(Fields.Q)
        && spot.Loads.All(each => each.Q == 0)
        && spot.SupposeWorst(Shear)
            ? load with
            {
                Q = 2 * load.Mx / member.Restraint.Length,
            }
            : load;

    /// <summary>To either side, and in either plane unless one is named. The bow's slope adds a shear of π·N·f/L.</summary>
    private static IEnumerable<Forces> Bowed(Spot spot, Forces load, double bow)
    {
        if (bow == 0 || load.N <= 0)
        {
            return [load];
        }

        Bow[] planes = spot.Row.Words(Fields.BowPlane) switch
        {
            "strong" => [new(bow, 0)],
            "weak" => [new(0, bow)],
            "both" => [new(bow, bow), new(bow, -bow)],
            _ => [new(bow, 0), new(0, bow)],
        };
        var slope = Math.PI / (1000 * spot.Row.Number(Fields.Length) ?? double.PositiveInfinity);
        Forces Added(Bow plane, int side) =>
            load with
            {
                Mx = load.Mx + (side * load.N * plane.X),
                My = load.My + (side * load.N * plane.Y),
                Q = Math.Abs(load.Q) + (load.N * plane.X * slope),
            };
        return planes.SelectMany(plane => new[] { Added(plane, 1), Added(plane, -1) });
    }

    /// <summary>Beams side by side share the forces by their stiffness as built. Without forces only each branch's loss is weighed.</summary>
    private static void CheckTwins(Spot spot, SteelCase top, SteelCase bottom)
    {
        SteelCase Own(SteelCase branch)
        {
            var share = branch.Section.Sound.Ix / (top.Section.Sound.Ix + bottom.Section.Sound.Ix);
            var shared = branch with
            {
                Forces = [.. branch.Forces.Select(load => load.Times(share))],

                // Its slenderness depends on the lacing, which is not known.
                Duty =
                    spot.Loads.Count == 0 ? branch.Duty with { IsStrut = false, IsPretensioned = true } : branch.Duty,
            };
            return CutReader.Applied(spot, BowReader.Applied(spot, shared));
        }

        spot.Found.Assumptions.AddRange(spot.Loads.Count > 0 ? [Twins()] : []);
        IncludeEach(spot, top.Section == bottom.Section ? [Own(top)] : [Own(top), Own(bottom)]);
    }

    private static void IncludeEach(Spot spot, SteelCase[] parts)
    {
        var least = 1.0;
        foreach (var part in parts)
        {
            var own = Sp16.Check(part, spot.Explain);
            own.Notes.RemoveAll(spot.Found.Notes.Contains);

            // They are the part's own, and a forecast needs the whole member's.
            own.GoverningLoads.Clear();
            spot.Found.Include(own);
            least = Math.Min(least, own.ResidualCapacity ?? 1);
        }

        spot.Found.ResidualCapacity = least;
    }

    private static Text NotDescribed(Field[] missing) =>
        Text.Of(
            $"A bar of two branches is checked with its lacing: enter {string.Join(", ", missing.Select(field => field.Key))}.",
            $"Стержень из двух ветвей проверяется вместе с решёткой: заполните {string.Join(", ", missing.Select(field => field.Key))}."
        );

    private static Text LacingMayBeGone() =>
        new(
            "Rust as deep as that of the branches would have eaten through the lacing: enter lacing_depth_mm.",
            "Коррозия той же глубины, что у ветвей, разрушила бы решётку насквозь: задайте lacing_depth_mm."
        );

    private static Text Axes() =>
        new(
            "Mx, Q and μx are in the plane of the lacing, and a positive Mx compresses the first branch.",
            "Mx, Q и μx отнесены к плоскости решётки; положительный Mx сжимает первую ветвь."
        );

    private static Text FewPanels() =>
        new(
            "A battened bar of fewer than six panels has to be analysed as a frame (SP 16, 7.2.2), which is not done here.",
            "Стержень на планках с числом панелей менее шести рассчитывают как раму (СП 16, п. 7.2.2); здесь это не выполняется."
        );

    private static Text Twins() =>
        new(
            "The two beams stand side by side, and each carries its share of the forces alone.",
            "Две балки стоят рядом, и каждая воспринимает свою долю усилий самостоятельно."
        );
}
