using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Tying;

namespace RevitCorrosion.Core.Tests.Survey;

/// <summary>Each element's N is its number, so that the rows show which elements a member got.</summary>
public class ForceMatcherTests
{
    private static readonly ExportedCase Design = new("1", CombinationKind.Design);

    /// <summary>Three columns at the corners of an L, and two beams.</summary>
    private static readonly Line[] Frame =
    [
        new(new(0, 0, 0), new(0, 0, 4000), Vector.UnitX),
        new(new(6000, 0, 0), new(6000, 0, 4000), Vector.UnitX),
        new(new(6000, 9000, 0), new(6000, 9000, 4000), Vector.UnitX),
        new(new(0, 0, 4000), new(6000, 0, 4000), Vector.UnitZ),
        new(new(6000, 0, 4000), new(6000, 9000, 4000), Vector.UnitZ),
    ];

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 6000)]
    [InlineData(90, 120_000)]
    [InlineData(180, -3000)]
    [InlineData(-37.3, 5e8)]
    public void The_shift_and_turn_are_found(double degrees, double shift)
    {
        var fit = new Fit(degrees * Math.PI / 180, new(shift, -shift / 2, 1500));

        var tied = Tie(Members(Frame), [.. Frame.Select((line, i) => Element(i + 1, fit.ToAnalysis(line)))]);

        Assert.Equal("1 | 2 | 3 | 4 | 5", Digest(tied));
        Assert.Empty(tied.Problems);
        Assert.All(tied.Rows.SelectMany(rows => rows), row => Assert.Equal(10, row.Number(Fields.Mx)));
    }

    /// <summary>The element's Mx compresses its top, and its My its right. The member's top is +X, and its right +Y.</summary>
    [Theory]
    [InlineData(1, 0, false, 10, 3, 2, 0)]
    [InlineData(0, 1, false, -3, 10, -1, 0)]
    [InlineData(-1, 0, false, -10, -3, -2, 0)]
    [InlineData(1, 0, true, 10, -3, -2, 4)]
    [InlineData(0, 1, true, 3, 10, -1, 4)]
    public void Forces_are_turned_into_the_sections_axes(
        int x,
        int y,
        bool isReversed,
        double mx,
        double my,
        double q,
        double station
    )
    {
        var column = Frame[0] with { Top = new(x, y, 0) };
        var element = Element(1, isReversed ? column with { Start = column.End, End = column.Start } : column);
        element.Rows.Clear();
        element.Rows.Add(Row(1, new(1, 10, 3, 2, 1, 0)));

        var row = Assert.Single(Tie(Members([Frame[0]]), [element]).Rows[0]);

        Assert.Equal(
            (mx, my, q, station),
            (row.Number(Fields.Mx), row.Number(Fields.My), row.Number(Fields.Q), row.Number(Fields.Station))
        );
    }

    [Fact]
    public void A_regular_building_is_not_guessed_at_and_one_listed_member_settles_it()
    {
        Line[] portal = [Frame[0], Frame[1], Frame[3]];
        var fit = new Fit(0, new(50_000, 0, 0));
        List<ExportedElement> elements = [.. portal.Select((line, i) => Element(i + 1, fit.ToAnalysis(line)))];
        var members = Members(portal);

        var open = Tie(members, elements);
        members[0] = members[0] with { Rows = [Typed.Row("elements=2")] };

        Assert.Equal(("? | ? | ?", "several-fits"), (Digest(open), open.Problems[0].Code));
        Assert.Equal("2 | 1 | 3", Digest(Tie(members, elements)));
    }

    [Fact]
    public void A_member_of_which_only_a_part_has_forces_is_held_back()
    {
        var half = Frame[4] with { End = Frame[4].Middle };
        List<ExportedElement> elements = [.. Frame.Take(4).Append(half).Select((line, i) => Element(i + 1, line))];

        var tied = Tie(Members(Frame), elements);

        Assert.Equal(("1 | 2 | 3 | 4 | 5 ?", "partial-forces"), (Digest(tied), tied.Problems[0].Code));
    }

    [Fact]
    public void An_element_goes_to_the_nearer_of_two_members_side_by_side()
    {
        var beside = Frame[3] with { Start = new(0, 300, 4000), End = new(6000, 300, 4000) };

        var tied = Tie(Members([.. Frame, beside]), [.. Frame.Select((line, i) => Element(i + 1, line))]);

        Assert.Equal(("1 | 2 | 3 | 4 | 5 | ", "members-without-forces"), (Digest(tied), tied.Problems[0].Code));
    }

    [Theory]
    [InlineData("mark=K1 | elements=1 3", true, "1 3")]
    [InlineData("mark=K1 | elements=2 - 4", true, "2 3 4")]
    [InlineData("mark=K1 | elements=4-5", true, "? 4")]
    [InlineData("mark=K1 | elements=1.2", true, "?")]
    [InlineData("mark=2", true, "")]
    [InlineData("mark=2", false, "2")]
    [InlineData("mark=2 | elements=3", false, "3")]
    [InlineData("mark=С1 | level=Story 2", true, "4")]
    [InlineData("mark=C1", true, "3 4")]
    [InlineData("mark=C1 | level=Level 2", true, "?")]
    public void Without_geometry_a_member_takes_the_elements_that_it_lists_or_that_bear_its_name(
        string cells,
        bool hasModel,
        string expected
    )
    {
        List<ExportedElement> elements = [.. Enumerable.Range(1, 4).Select(id => Element(id, null))];
        foreach (var (element, storey) in elements.Skip(2).Zip(["Story1", "Story2"]))
        {
            element.Label = "C1";
            element.Storey = storey;
        }

        Assert.Equal(expected, Digest(ForceMatcher.Tie([new(new(), [Typed.Row(cells)])], elements, hasModel)));
    }

    [Fact]
    public void Elements_outside_the_survey_are_one_counted_line()
    {
        var tied = ForceMatcher.Tie(
            [new(new(), [Typed.Row("mark=1")])],
            [.. Enumerable.Range(1, 900).Select(id => Element(id, null))],
            hasModel: false
        );

        var problem = Assert.Single(tied.Problems);
        Assert.Equal(Severity.Warning, problem.Severity);
        Assert.EndsWith("899, in 1798 rows.", problem.Message.ToString());
    }

    private static TiedForces Tie(List<MemberSurvey> members, List<ExportedElement> elements) =>
        ForceMatcher.Tie(members, elements, hasModel: true);

    private static Placement Place(Line line) => new(line.Start.ToPoint(), line.End.ToPoint(), line.Top.ToPoint());

    private static List<MemberSurvey> Members(Line[] lines) =>
        [.. lines.Select(line => new MemberSurvey(new() { Placement = Place(line) }, []))];

    private static ExportedRow Row(int section, SectionForces forces) =>
        new(Design, section, forces, new("f", null, null), 1);

    private static ExportedElement Element(int id, Line? axis)
    {
        var element = new ExportedElement($"{id}") { Axis = axis is { } line ? Place(line) : null, Sections = 2 };
        element.Rows.AddRange([Row(1, new(id, 10, 0, 0, 0, 0)), Row(2, new(id, 10, 0, 0, 0, 0))]);
        return element;
    }

    private static string Digest(TiedForces tied) =>
        string.Join(
            " | ",
            tied.Rows.Select(rows =>
                string.Join(
                    " ",
                    rows.Select(row => row.Has(Fields.UnreadForces) ? "?" : $"{row.Number(Fields.N)}").Distinct()
                )
            )
        );
}
