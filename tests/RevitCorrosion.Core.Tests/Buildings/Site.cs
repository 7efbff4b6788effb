using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Buildings;

/// <summary>Draws a building in metres, turned and moved if need be, and assesses it. Its floors are at 4 m and 8 m.</summary>
internal sealed class Site(double turn = 0, double shift = 0)
{
    /// <summary>Welded, with an area of 6,400 mm², and so a design weight of 77·0.0064·1.05 kN/m.</summary>
    public const string Steel = "section=I 420x200x6x10 | material=С255";

    public const string SteelColumn = "section=I 300x300x10x16 | material=С255";
    public const double BeamWeight = 77 * 0.0064 * 1.05;

    private readonly List<MemberSurvey> members = [];
    private readonly List<Slab> slabs = [];
    private readonly List<Wall> walls = [];
    private BuildingResult? analysis;
    private Assessment? assessment;

    public List<LevelLoads> Loads { get; } = [new("First") { DeadKpa = 2, ImposedKpa = 3 }];

    public BuildingResult Analysis => analysis!;

    public IReadOnlyList<MemberResult> Results => assessment!.Members;

    public MemberResult this[string mark] => Results.Single(result => result.Mark == mark);

    public Site Column(string mark, double x, double y, double from = 0, double to = 4, string cells = SteelColumn) =>
        Add(mark, "column", new(x, y, from), new(x, y, to), Vector.UnitX, cells);

    /// <summary>With its top at the floor, and cut back at both ends.</summary>
    public Site Beam(
        string mark,
        double x1,
        double y1,
        double x2,
        double y2,
        string cells = Steel,
        double floor = 4,
        double cut = 0.16
    )
    {
        var along = new Vector(x2 - x1, y2 - y1).Unit * cut;
        return Add(
            mark,
            "beam",
            new Vector(x1, y1, floor - 0.21) + along,
            new Vector(x2, y2, floor - 0.21) - along,
            Vector.UnitZ,
            cells
        );
    }

    public Site Add(string mark, string kind, Vector from, Vector to, Vector top, string cells)
    {
        var member = new Member
        {
            Data = Typed.Row(
                FormattableString.Invariant($"mark={mark} | kind={kind} | length_m={(to - from).Length:0.###}")
            ),
            Placement = new(Placed(from), Placed(to), top.Turned(Vector.UnitZ, turn).ToPoint()),
        };
        members.Add(new(member, [Typed.Row(cells).Over(Typed.Row("corrosion_depth_mm=0 | gamma_c=1"))]));
        return this;
    }

    /// <summary>Lies on the beams, and is 100 mm thick.</summary>
    public Site Slab(double width, double depth, double kpa = 0, double floor = 4, double[]? hole = null)
    {
        List<IReadOnlyList<Point2>> rings =
        [
            Ring(0, 0, width, depth),
            .. hole is null ? [] : new[] { Ring(hole[0], hole[1], hole[2], hole[3]) },
        ];
        slabs.Add(new("Slab", new(rings), Placed(new(0, 0, floor + 0.1)), 100, kpa));
        return this;
    }

    public Site Wall(
        double x1,
        double y1,
        double x2,
        double y2,
        double from,
        double height,
        double weight,
        bool isBearing
    )
    {
        walls.Add(
            new("Wall", Placed(new(x1, y1, from)), Placed(new(x2, y2, from)), 1000 * height, 250, weight)
            {
                IsBearing = isBearing,
            }
        );
        return this;
    }

    /// <summary>Four columns, girders G along x, and joists J along y every 2 m.</summary>
    public Site Bay(string joist = Steel) =>
        Column("C1", 0, 0)
            .Column("C2", 6, 0)
            .Column("C3", 0, 6)
            .Column("C4", 6, 6)
            .Beam("G1", 0, 0, 6, 0)
            .Beam("G2", 0, 6, 6, 6)
            .Beam("J0", 0, 0, 0, 6)
            .Beam("J1", 2, 0, 2, 6, joist, cut: 0.11)
            .Beam("J2", 4, 0, 4, 6, cut: 0.11)
            .Beam("J3", 6, 0, 6, 6);

    public Site Run(string defaults = "sway=none | ends=pinned")
    {
        var options = new AssessmentOptions { Defaults = Typed.Row(defaults), Forecast = false };
        analysis = BuildingAnalysis.Run(
            members,
            new(slabs, walls, [new("First", 4000 + shift), new("Second", 8000 + shift)]),
            Loads,
            options
        );
        assessment = Assessor.AssessAll(analysis.Members, options);
        var balance = analysis.Balance;
        Assert.Equal(balance.AppliedKn, balance.ReactionsKn + balance.UnplacedKn, 0.01);
        return this;
    }

    private Point3 Placed(Vector metres) =>
        ((metres * 1000).Turned(Vector.UnitZ, turn) + new Vector(300 * shift, -200 * shift, shift)).ToPoint();

    private Point2[] Ring(double left, double near, double right, double far) =>
        [
            .. new Vector[] { new(left, near), new(right, near), new(right, far), new(left, far) }.Select(corner =>
                Vector.From(Placed(corner)).Plan
            ),
        ];
}
