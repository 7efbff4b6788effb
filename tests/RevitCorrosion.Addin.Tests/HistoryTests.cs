using static RevitCorrosion.Addin.Tests.Scene.Building;

namespace RevitCorrosion.Addin.Tests;

public class HistoryTests : InRevit
{
    [Fact]
    public void A_new_survey_keeps_the_last_and_inherits_neither_its_readings_nor_its_override()
    {
        var column = Assessed(
            "corrosion_depth_mm=0.1 | survey_date=2020-03-01 | category_override=I | override_reason=repainted"
        );

        Revit.Import("mark,survey_date,section_loss_pct\nK1,2026-03-01,30");
        Revit.Assess();

        Assert.Equal((Seen.Red, "earlier surveys: 1"), (column.Colour(), column.StoredRows()));
        Assert.True(column.Number(Fields.CorrosionDepth) < 0);
        Assert.Matches("2020-03-01.*Corrosion depth 0.1 mm", DataOf(column));
    }

    // A loss of 30 % is above the 25 % that makes steel an emergency, and none at all is normative.
    [Theory]
    [InlineData("I", "section_loss_pct=30 | survey_date=2026-03-01", Seen.Red)]
    [InlineData("I", "section_loss_pct=30 | survey_date=2026-03-01 | override_reason=propped", Seen.Green)]
    [InlineData("I", "survey_date=2020-03-02", Seen.Green)]
    [InlineData("III", "section_loss_pct=0 | survey_date=2026-03-01", Seen.Orange)]
    public void A_decision_to_pass_a_member_does_not_carry_over_to_a_survey_typed_later(
        string decided,
        string cells,
        string colour
    )
    {
        var column = Assessed(
            $"section_loss_pct=2 | survey_date=2020-03-01 | category_override={decided} | override_reason=repainted"
        );

        Revit.Type(column, cells);
        Revit.Assess();
        Revit.Assess();

        Assert.Equal(colour, column.Colour());
        Assert.Matches("2020-03-01.*repainted", DataOf(column));
    }

    [Fact]
    public void An_older_survey_joins_the_history_and_the_latest_still_governs()
    {
        var column = Assessed("section_loss_pct=30 | survey_date=2026-03-01");

        Revit.Import("mark,survey_date,section_loss_pct\nK1,2010-03-01,0");
        Revit.Assess();

        Assert.Equal(
            (Seen.Red, 30, "earlier surveys: 1"),
            (column.Colour(), column.Number(Fields.SectionLoss), column.StoredRows())
        );
    }

    [Theory]
    [InlineData("section_loss_pct=12 | survey_date=2026-03-01", "earlier surveys: 1", Seen.Orange)]
    [InlineData("section_loss_pct=12", null, Seen.Orange)]
    [InlineData("survey_date=2019-03-01", null, Seen.Yellow)]
    [InlineData("section_loss_pct=0 | survey_date=2010-03-01", "more spots: 1", Seen.Yellow)]
    public void Typing_over_a_survey_never_loses_it(string cells, string? stored, string colour)
    {
        var column = Assessed("section_loss_pct=2 | survey_date=2020-03-01");

        Revit.Type(column, cells);
        Revit.Assess();

        Assert.Equal((stored, colour), (column.StoredRows(), column.Colour()));
        Assert.Matches("2020-03-01; Section loss 2 %", DataOf(column));
    }

    [Theory]
    [InlineData("2026-03-02", "more spots: 1")]
    [InlineData("2026-02-28", "more spots: 1")]
    [InlineData("2027-03-01", "more spots: 1; earlier surveys: 1")]
    public void Changing_only_the_date_does_not_drop_a_worse_spot(string date, string stored)
    {
        var column = Model.Column("K1");
        Revit.Import("mark,survey_date,section_loss_pct\nK1,2026-03-01,0\nK1,2026-03-01,30");

        Revit.Type(column, "survey_date=" + date);
        Revit.Assess();

        Assert.Equal((Seen.Red, stored), (column.Colour(), column.StoredRows()));
    }

    [Fact]
    public void A_member_that_has_got_better_is_pointed_out()
    {
        Revit.Type(
            Assessed("section_loss_pct=30 | survey_date=2020-03-01"),
            "section_loss_pct=2 | survey_date=2026-03-01"
        );

        Revit.Assess();

        Assert.Contains("IV emergency → II serviceable", Revit.Said);
    }

    [Fact]
    public void Withdrawing_the_latest_survey_brings_back_the_one_before()
    {
        var column = Model.Column("K1");
        Revit.Import("mark,survey_date,section_loss_pct\nK1,2010-03-01,12\nK1,2026-03-01,0");
        Revit.Select(column);

        Revit.Run<MemberDataCommand>("Withdraw the latest");
        Revit.Assess();

        Assert.Equal((Seen.Orange, 12), (column.Colour(), column.Number(Fields.SectionLoss)));
        Assert.Contains("Replaced or withdrawn: 1", DataOf(column));
    }

    [Fact]
    public void Forces_and_other_inputs_can_be_emptied()
    {
        var column = Assessed("section_loss_pct=0 | n_kn=9000 | gamma_c=0.9 | section=20К1");
        Revit.Select(column);

        Revit.Run<MemberDataCommand>("Withdraw the forces");
        Revit.Run<MemberDataCommand>("Empty the other");
        Revit.Assess();

        Assert.Equal(
            (Seen.Green, 0, null, ""),
            (column.Colour(), column.Number(Fields.N), column.Number(Fields.GammaC), column.Words(Fields.Section))
        );
    }

    [Theory]
    [InlineData("section_loss_pct=0")]
    [InlineData("section_loss_pct=0 | category_override=I | override_reason=tested")]
    [InlineData("category_override=I | override_reason=new member")]
    public void A_copy_does_not_pass_for_a_surveyed_member_until_it_is_confirmed(string cells)
    {
        var original = Assessed(cells);
        var copy = CopyOf(original);

        Revit.Assess();
        Revit.Assess();
        Assert.Equal((Seen.Green, Seen.BlueGrey), (original.Colour(), copy.Colour()));
        Assert.Contains("came with a copy", Revit.Said);

        Revit.Select(copy);
        Revit.Run<MemberDataCommand>("Confirm");
        Revit.Assess();
        Assert.Equal(Seen.Green, copy.Colour());
    }

    [Fact]
    public void A_copys_own_survey_replaces_the_history_that_it_inherited()
    {
        var original = Assessed("section_loss_pct=30 | survey_date=2020-01-01");
        var (imported, typed) = (CopyOf(original), CopyOf(original));

        Revit.Import($"guid,survey_date,section_loss_pct\n{imported.UniqueId},2019-01-01,0");
        Revit.Type(typed, "section_loss_pct=0 | survey_date=2026-01-01");
        Revit.Assess();

        Assert.All(new[] { imported, typed }, copy =>
            Assert.Equal((Seen.Green, null), (copy.Colour(), copy.StoredRows()))
        );
    }

    [Fact]
    public void Readings_that_are_copied_before_any_assessment_are_caught_as_they_are_pasted()
    {
        Revit.StartAddin();
        var original = Model.Column("K1");
        Revit.Run<PrepareCommand>();
        Revit.Type(original, "section_loss_pct=0");
        var copy = CopyOf(original);

        Revit.Assess();

        Assert.Equal((Seen.Green, Seen.BlueGrey), (original.Colour(), copy.Colour()));
    }

    [Fact]
    public void Neither_half_of_a_split_beam_passes()
    {
        var first = Model.Beam("B1");
        Revit.Import("mark,section_loss_pct\nB1,0");
        var second = CopyOf(first);
        Revit.Edit(() =>
        {
            first.Change(
                nameof(Element.Location),
                new LocationCurve { Curve = Line.CreateBound(At(0, 0, 4000), At(3000, 0, 4000)) }
            );
            second.Change(
                nameof(Element.Location),
                new LocationCurve { Curve = Line.CreateBound(At(3000, 0, 4000), At(6000, 0, 4000)) }
            );
        });

        Revit.Import($"guid,section_loss_pct\n{first.UniqueId},0");
        Revit.Assess();

        Assert.Equal((Seen.BlueGrey, Seen.BlueGrey), (first.Colour(), second.Colour()));
        Assert.Contains("was 6 m long when surveyed and is 3 m now", first.Words(Fields.Reason));
    }

    private Element CopyOf(Element original)
    {
        Element? copy = null;
        Revit.Edit(() => copy = original.Copy());
        return copy!;
    }

    private string DataOf(Element member)
    {
        Revit.Select(member);
        Revit.Run<MemberDataCommand>();
        return Revit.Said;
    }
}
