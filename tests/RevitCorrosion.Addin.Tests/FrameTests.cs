using RevitCorrosion.Addin.Reading;
using static RevitCorrosion.Addin.Tests.Scene.Building;

namespace RevitCorrosion.Addin.Tests;

public class FrameTests : InRevit
{
    [Fact]
    public void The_frames_assumptions_reach_its_own_page_and_the_survey_report()
    {
        var (left, _, _) = Portal();
        Revit.Type(left, "n_kn=777");

        Revit.Run<FrameCommand>(Hinged, "Add", "Open");
        Revit.Run<ReportCommand>(Path.Combine(Revit.Folder, "report.html"));

        Assert.Equal(2, Revit.Opened.Count);
        Assert.All(Revit.Opened.Select(File.ReadAllText), page =>
        {
            Assert.Contains("The analysis is of the first order", page);
            Assert.DoesNotContain("are replaced by the frame", page);
        });
    }

    [Theory]
    [InlineData("load")]
    [InlineData("damage")]
    [InlineData("demolition")]
    public void No_member_passes_on_the_forces_of_a_frame_that_has_changed(string change)
    {
        var (left, beam, right) = Portal();
        Revit.Run<FrameCommand>(Hinged);
        Revit.Assess();
        Assert.Equal((Seen.Green, Seen.Green), (left.Colour(), beam.Colour()));

        if (change == "demolition")
        {
            right.DemolishedPhaseId = Model.Add(new Element(), "Phase 2").Id;
        }
        else
        {
            Revit.Type(change == "load" ? beam : right, change == "load" ? "load_kn_m=200" : "corrosion_depth_mm=2");
        }

        Revit.Assess();

        Assert.Equal((Seen.BlueGrey, Seen.BlueGrey), (left.Colour(), beam.Colour()));
        Assert.Contains("Run Frame forces again", left.Words(Fields.Reason));
    }

    [Fact]
    public void A_new_load_puts_the_whole_frame_out_of_date_until_it_is_analysed_again()
    {
        // qL²/8 = 900 kN·m is nearly three times the 330 kN·m at which the beam yields; 600 kN is a fifth of a column's squash load.
        Revit.StartAddin();
        var (left, beam, _) = Portal();
        Revit.Run<FrameCommand>(Hinged);

        Revit.Type(beam, "load_kn_m=200");
        Assert.Equal(Seen.Pink, left.Colour());

        Revit.Run<FrameCommand>(Hinged);
        Revit.Assess();
        Assert.Equal((Seen.Green, Seen.Red), (left.Colour(), beam.Colour()));
    }

    [Fact]
    public void Notes_copies_and_a_second_frame_through_a_column_leave_a_frames_forces_standing()
    {
        var (left, beam, right) = Portal();
        Revit.Type(left, "n_kn=100");
        Revit.Run<FrameCommand>(Hinged, "Leave");
        Element[] next = [Column("K3", 12000), Model.Beam("B2", start: At(6000, 0, 4000), end: At(12000, 0, 4000))];
        Revit.Import("mark,corrosion_depth_mm,unbraced_m,load_kn_m\nK3,0,,\nB2,0,0,20");
        Revit.Select([right, .. next]);
        Revit.Run<FrameCommand>(Hinged);

        Revit.Type(beam, "note=painted");
        Revit.Type(left, "n_kn=120");
        Revit.Edit(() => right.Copy());
        Revit.Assess();

        Assert.All([left, beam, right, .. next], member => Assert.Equal(Seen.Green, member.Colour()));
    }

    [Fact]
    public void The_bar_loss_that_the_analysis_predicts_counts_in_the_category_as_on_the_command_line()
    {
        // 60 mm of damage passed the 30 mm cover after a quarter of the 126 years. θ = 1.62·94.5^0.68/√30 = 6.5 mm of
        // a 20 mm bar: far over the 15 % of its area that is an emergency.
        var (left, right) = (Column("K1", 0), Column("K2", 6000));
        var beam = Model.Beam("B1", Model.Concrete, "B25");
        Revit.Import(
            "mark,year_built,corrosion_depth_mm,faces,load_kn_m,rebar,bars_bottom,a_mm,stirrups\nK1,1900,0,,,,,,\nK2,1900,0,,,,,,\nB1,1900,60,bottom,2,A400,4d20,40,2d8/150"
        );
        Revit.Select(left, beam, right);

        Revit.Run<FrameCommand>(Hinged, "Open");
        Revit.Assess();

        Assert.Equal(Seen.Red, beam.Colour());
        Assert.Contains("is predicted after 94.5 years", File.ReadAllText(Assert.Single(Revit.Opened)));

        Revit.Run<MemberDataCommand>("Withdraw the forces");
        Revit.Assess();
        Assert.Equal(Seen.Yellow, beam.Colour());
    }

    [Theory]
    [InlineData(20, "I normative: 3")]
    [InlineData(200, "not assessed: 3")]
    public void A_frame_that_was_analysed_in_a_link_counts_in_the_host_until_it_changes(int load, string said)
    {
        var (_, beam, _) = Portal();
        Revit.Run<FrameCommand>(Hinged);
        Revit.Type(beam, $"load_kn_m={load}");
        var host = new Building(Revit.App.Application);
        host.Link(Model, x: 24000);
        Revit.Open(host);

        Revit.Assess();

        Assert.Contains(said, Revit.Said);
    }

    private const string Hinged = "Hinged beams";

    [Fact]
    public void A_hinged_beam_gets_the_simple_spans_forces_and_its_category()
    {
        // q = 20 kN/m on 6 m: M = qL²/8 = 90 kN·m, and each column carries qL/2 = 60 kN.
        var (left, beam, _) = Portal();

        Revit.Run<FrameCommand>(Hinged, "Open");

        Near.Percent(90, Forces(beam, Fields.Mx).Max(), 0.1);
        Near.Percent(60, Forces(left, Fields.N).Max(), 0.1);
        Assert.Equal(Seen.Green, beam.Colour());
        Assert.NotNull(beam.Number(Fields.Utilisation));
        Assert.Contains("B1", File.ReadAllText(Assert.Single(Revit.Opened)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_rigid_portal_has_the_textbook_corner_moment_whichever_way_its_beam_was_drawn(bool backwards)
    {
        // Fixed bases and equal sections: M = qL² / (6·(k + 2)) with k = h / L, and h = 3.85 m to the beam's axis.
        var (left, beam, _) = Portal(backwards);

        Revit.Run<FrameCommand>("Rigid joints, fixed");

        var corner = 20 * 36 / (6 * ((3.85 / 6) + 2));
        Near.Percent(-corner, Forces(beam, Fields.Mx).Min(), 1);
        Near.Percent(90 - corner, Forces(beam, Fields.Mx).Max(), 1);

        // The column's top faces +X, into the frame, and the corner stretches its outer face: the bottom.
        Near.Percent(corner, Forces(left, Fields.Mx).Max(), 1);
    }

    [Fact]
    public void A_beam_that_runs_over_a_column_is_continuous_there()
    {
        // Two equal spans: the middle support takes 1.25·qL = 75 kN, a little less since it shortens.
        var (left, beam, right) = Portal();
        var middle = Column("K3", 3000);
        Revit.Select(left, beam, right, middle);

        Revit.Run<FrameCommand>(Hinged);

        Near.Percent(75, Forces(middle, Fields.N).Max(), 1.5);
    }

    [Theory]
    [InlineData(null, 777, 1)]
    [InlineData("Leave", 777, 1)]
    [InlineData("Add", 777, 6)]
    [InlineData("Replace", 60, 5)]
    public void Typed_forces_are_not_overwritten_unasked(string? answer, double greatest, int combinations)
    {
        var (left, _, _) = Portal();
        Revit.Type(left, "n_kn=777");

        Revit.Run<FrameCommand>(answer is null ? [Hinged] : [Hinged, answer]);

        Near.Percent(greatest, Forces(left, Fields.N).Max(), 0.1);
        Assert.Equal(combinations, Forces(left, Fields.N).Count);
    }

    [Fact]
    public void A_second_run_replaces_its_own_forces_without_asking()
    {
        var (_, beam, _) = Portal();
        Revit.Run<FrameCommand>(Hinged);
        Revit.Type(beam, "load_kn_m=10");

        Revit.Run<FrameCommand>(Hinged);

        Near.Percent(45, Forces(beam, Fields.Mx).Max(), 0.1);
    }

    [Fact]
    public void What_is_not_a_loaded_plane_frame_is_refused_with_the_reason()
    {
        var (left, beam, right) = Portal();
        string Refusal(params Element[] members)
        {
            Revit.Select(members);
            var before = Document.Snapshot();
            Revit.Run<FrameCommand>(Hinged);
            Assert.Equal(before, Document.Snapshot());
            return Revit.Said;
        }

        Assert.Matches("K9.* lies 3000 mm outside the plane", Refusal(left, beam, right, Model.Column("K9", y: 3000)));
        Assert.Contains("beams as well as its columns", Refusal(left, right));
        Assert.Contains("mechanism", Refusal(left, beam));
        Revit.Type(beam, "load_kn_m=0");
        Assert.Contains("No selected member has a load", Refusal(left, beam, right));
    }

    private FamilyInstance Column(string mark, double x)
    {
        var column = Model.Column(mark, x: x);
        column.Transform = new() { BasisX = XYZ.BasisY * -1, BasisY = XYZ.BasisX };
        return column;
    }

    private (Element Left, Element Beam, Element Right) Portal(bool backwards = false)
    {
        var (left, right) = (Column("K1", 0), Column("K2", 6000));
        var beam = Model.Beam("B1", start: At(backwards ? 6000 : 0, 0, 4000), end: At(backwards ? 0 : 6000, 0, 4000));
        Revit.Import(
            "mark,year_built,corrosion_depth_mm,unbraced_m,load_kn_m\nK1,1990,0,,\nK2,1990,0,,\nB1,1990,0,0,20"
        );
        Revit.Select(left, beam, right);
        return (left, beam, right);
    }

    private List<double> Forces(Element member, Field field) =>
        [.. new ModelReader(Document).Read(member).ToSurvey().Rows.Select(row => row.Number(field)).OfType<double>()];
}
