using Autodesk.Revit.DB.ExtensibleStorage;
using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Reading;
using static RevitCorrosion.Addin.Tests.Scene.Building;

namespace RevitCorrosion.Addin.Tests;

/// <summary>What real projects hold and tidy test models do not: stock materials, phases, options, joins, pasted rebar.</summary>
public class OrdinaryModelTests : InRevit
{
    [Theory]
    [InlineData(
        true,
        "Metal - Steel - 345 MPa",
        345,
        "С235",
        "corrosion_depth_mm=0 | mx_knm=360 | q_kn=50 | unbraced_m=0"
    )]
    [InlineData(
        false,
        "Concrete, Cast-in-Place gray",
        35,
        "B15",
        "corrosion_depth_mm=0 | n_kn=2000 | bars=4d20 | a_mm=50 | rebar=A400 | sway=none | tall_lifts=no"
    )]
    public void A_stock_material_is_no_stronger_than_the_surveys_default(
        bool isSteel,
        string stock,
        double mpa,
        string grade,
        string cells
    )
    {
        var asset = new StructuralAsset(stock, isSteel ? StructuralAssetClass.Metal : StructuralAssetClass.Concrete)
        {
            MinimumYieldStress = mpa * 304800,
            ConcreteCompression = mpa * 304800,
        };
        Model.Material(stock).StructuralAssetId = Document.Seed(new PropertySetElement(asset)).Id;
        FamilyInstance Member(string mark, string material) =>
            isSteel ? Model.Beam(mark, Model.Steel, material) : Model.Column(mark, Model.Concrete, material);
        var (templated, named) = (Member("A", stock), Member("B", grade));
        Revit.Run<PrepareCommand>();
        Revit.Type(templated, cells);
        Revit.Type(named, cells);
        Revit.Set(isSteel ? "RC Default steel grade" : "RC Default concrete class", grade);

        Revit.Assess();

        Assert.True(named.Number(Fields.Utilisation) > 1);
        Assert.Equal(named.Number(Fields.Utilisation), templated.Number(Fields.Utilisation));
    }

    [Theory]
    [InlineData("unbraced_m=0.006")]
    [InlineData("length_m=0.012")]
    [InlineData("stiffener_spacing_m=0.012")]
    public void A_length_typed_as_metres_in_a_millimetre_project_is_refused(string cell)
    {
        var beam = Model.Beam("B1");
        Revit.Run<PrepareCommand>();
        Revit.Type(beam, $"corrosion_depth_mm=0 | mx_knm=50 | q_kn=30 | {cell}");

        Revit.Assess();

        Assert.Equal(Seen.BlueGrey, beam.Colour());
        Assert.Contains("the project's unit: Millimeters", beam.Words(Fields.Reason));
    }

    [Fact]
    public void Pasted_rebar_counts_once_and_that_of_other_options_and_phases_not_at_all()
    {
        var (existing, later) = (Model.Phase("Existing"), Model.Phase("New"));
        var beam = Model.Beam("B1", Model.Concrete, "B25");
        beam.CreatedPhaseId = existing.Id;
        Rebar Row(double z) =>
            Model.Bars(beam, "A400", 20, [At(0, -90, z), At(6000, -90, z)], [At(0, 90, z), At(6000, 90, z)]);
        void Ties() =>
            Model.Bars(
                beam,
                "A240",
                8,
                Enumerable
                    .Range(0, 30)
                    .Select(i => 100 + (200.0 * i))
                    .Select(x =>
                        new[]
                        {
                            At(x, -120, 3430),
                            At(x, 120, 3430),
                            At(x, 120, 3970),
                            At(x, -120, 3970),
                            At(x, -120, 3430),
                        }
                    )
            );
        Row(3450);
        Row(3450);
        Ties();
        Ties();
        Row(3520).DesignOption = Document.Seed(new DesignOption());
        Row(3590).CreatedPhaseId = later.Id;

        var rebar = new ModelReader(Document).Read(beam).Member.Reinforcement!;

        Assert.Equal((2, 2, 200), (rebar.Bars.Count, rebar.Stirrups!.Legs, rebar.Stirrups.Spacing));
    }

    [Fact]
    public void An_erased_record_holds_its_member_back_until_it_is_imported_again_and_duplicates_no_view()
    {
        const string Survey = "mark,survey_date,corrosion_depth_mm\nK1,2026-01-01,0\nK1,2026-01-01,4";
        var column = Model.Column("K1");
        Revit.Run<PrepareCommand>();
        Revit.Import(Survey);
        Revit.Assess();
        var count = Document.Elements.Count();
        var schema = Schema.Known.Values.Single();
        Document.Elements.ToList().ForEach(element => element.State.Remove(schema));

        Revit.Run<PrepareCommand>();
        Revit.Assess();

        Assert.Equal((Seen.BlueGrey, count), (column.Colour(), Document.Elements.Count()));
        Assert.Contains("erased from the model (more spots: 1)", column.Words(Fields.Reason));
        Revit.Import(Survey);
        Revit.Assess();
        Assert.Equal(Seen.Red, column.Colour());
    }

    [Fact]
    public void The_survey_sees_one_phase_and_lists_the_surveyed_members_that_it_leaves_out()
    {
        Model.Phase("Empty");
        var (existing, works) = (Model.Phase("Existing"), Model.Phase("Works"));
        var (doomed, planned) = (Model.Column("K1"), Model.Column("K2"));
        (doomed.CreatedPhaseId, doomed.DemolishedPhaseId, planned.CreatedPhaseId) = (existing.Id, works.Id, works.Id);
        Revit.Import("mark,section_loss_pct\nK1,40");

        Revit.Assess();
        Assert.Equal(Seen.Red, doomed.Colour());
        Assert.Matches("(?s)Members assessed: 1.*do not stand in the phase “Existing” are left out: 1", Revit.Said);

        Revit.Set("RC Survey phase", "works");
        var report = Path.Combine(Revit.Folder, "report.html");
        Revit.Run<ReportCommand>(report);
        Assert.Matches("Surveyed members that are left out[^<]*K1", File.ReadAllText(report));

        Revit.Set("RC Survey phase", "Phase 9");
        Assert.Equal(Result.Cancelled, Revit.Assess());
        Assert.Contains("Empty; Existing; Works", Revit.Said);
    }

    [Fact]
    public void An_edit_puts_a_result_out_of_date_even_while_the_phase_is_mistyped()
    {
        Revit.StartAddin();
        var column = Assessed("section_loss_pct=0");
        Revit.Set("RC Survey phase", "Phase 9");

        Revit.Type(column, "section_loss_pct=40");

        Assert.Equal(Seen.Pink, column.Colour());
    }

    [Fact]
    public void A_beam_that_a_slab_has_taken_half_of_is_still_a_rectangle()
    {
        var type = Model.Type("300x400", null, StructuralMaterialType.Concrete);
        (type.State["@b"], type.State["@h"]) = (Feet(300), Feet(400));
        var beam = Model.Beam("B1", type, "B25");
        beam.State[BuiltInParameter.HOST_VOLUME_COMPUTED] = Feet(300) * Feet(200) * Feet(5600);
        beam.OriginalVolume = Feet(300) * Feet(400) * Feet(6000);

        var member = new ModelReader(Document).Read(beam).Member;

        Assert.Equal((400, null), (member.Profile?.Height, member.Unreadable));
    }

    [Fact]
    public void Each_end_of_a_beam_follows_its_own_justification()
    {
        var beam = Model.Beam("B1", Model.Concrete, "B25");
        beam.State[BuiltInParameter.YZ_JUSTIFICATION] = (int)YZJustificationOption.Independent;
        beam.State[BuiltInParameter.START_Z_JUSTIFICATION] = (int)ZJustification.Bottom;
        beam.State[BuiltInParameter.END_Z_JUSTIFICATION] = (int)ZJustification.Top;
        beam.State[BuiltInParameter.END_Z_OFFSET_VALUE] = Feet(-50);

        var axis = new ModelReader(Document).Read(beam).Member.Placement!;

        Assert.Equal((4300, 3650), (axis.Start.Z, axis.End.Z));
    }

    [Theory]
    [InlineData("nothing", 5.85)] // to the axis of the beam at its head
    [InlineData("beam", 3)]
    [InlineData("slab", 3)]
    public void Pieces_of_a_column_are_one_column_unless_something_holds_the_cut(string atCut, double length)
    {
        Revit.StartAddin();
        var lower = Model.Column("K1", height: 3000);
        Model.Linear("K2", null, "С245", isColumn: true, At(0, 0, 3000), At(0, 0, 6000), XYZ.BasisY);
        var height = atCut == "beam" ? 3000 : 6000;
        Model.Beam("B1", start: At(0, 0, height), end: At(6000, 0, height));
        if (atCut == "slab")
        {
            var slab = Model.Add(new Element { Category = new(BuiltInCategory.OST_Floors) }, "Slab");
            slab.State[nameof(BoundingBoxXYZ)] = new BoundingBoxXYZ
            {
                Min = At(-500, -500, 2800),
                Max = At(6000, 6000, 3000),
            };
        }

        Revit.Import("mark,section_loss_pct\nK1,0");
        Revit.Assess();
        Revit.Type(lower, "note=painted");

        using var work = new Host.Work(Language.English);
        var reader = new ProjectReader(Document, new());
        Assert.Equal(length, reader.All(work).Members[0].Member.Data.Number(Fields.Length));
        Assert.Equal(
            length,
            Assert.Single(reader.Some([lower.UniqueId], work).Members).Member.Data.Number(Fields.Length)
        );
        Assert.Equal(Seen.Green, lower.Colour());
    }

    [Fact]
    public void Explain_reads_the_selected_member_alone_and_an_edit_of_Project_Information_reads_none()
    {
        Revit.StartAddin();
        var beams = Enumerable.Range(0, 20).Select(i => Model.Beam($"B{i}", Model.Concrete, "B25")).ToList();
        beams.ForEach(beam =>
            Model.Bars(beam, "A400", 20, [At(0, -90, 3450), At(6000, -90, 3450)], [At(0, 90, 3450), At(6000, 90, 3450)])
        );
        Revit.Import("mark,corrosion_depth_mm\n" + string.Join("\n", Enumerable.Range(0, 20).Select(i => $"B{i},0")));
        Revit.Assess();
        Document.CentreLineReads = 0;

        Revit.Select(beams[7]);
        Revit.Run<ExplainCommand>();
        Assert.Equal(2, Document.CentreLineReads);

        Revit.Edit(() => Document.ProjectInformation.Name = "Depot");
        Assert.NotEqual(Seen.Pink, beams[0].Colour());
        Revit.Set("RC Environment (default)", "strong");
        Assert.Equal((Seen.Pink, 2), (beams[0].Colour(), Document.CentreLineReads));
    }

    [Theory]
    [InlineData("corrosion_depth_mm=4", "corrosion_depth_mm=0")]
    [InlineData("corrosion_depth_mm=0 | unbraced_m=3", "unbraced_m=0")]
    public void A_number_that_falls_to_zero_in_Properties_waits_to_be_confirmed(string before, string after)
    {
        var column = Assessed(before);
        Revit.Type(column, after);
        Revit.Assess();
        Revit.Assess();
        Assert.Equal(Seen.BlueGrey, column.Colour());

        Revit.Select(column);
        Revit.Run<MemberDataCommand>("Confirm");
        Revit.Assess();
        Assert.Equal(Seen.Green, column.Colour());
    }

    [Fact]
    public void Where_Revit_refuses_storage_in_a_group_a_stand_in_holds_the_record()
    {
        Element[] columns = [Model.Column("K1"), Model.Column("K2")];
        Model.Group(columns);
        Document.RefusesStorageInGroups = true;

        Revit.Import("mark,section_loss_pct\nK1,0\nK2,30");
        Revit.Assess();
        Assert.Equal([Seen.Green, Seen.Red], columns.Select(column => column.Colour()));

        Revit.Import("mark,section_loss_pct,survey_date\nK1,30,2030-01-01");
        Revit.Assess();
        Assert.Equal((Seen.Red, 2), (columns[0].Colour(), Document.Elements.OfType<DataStorage>().Count()));
        Assert.Empty(Document.ErrorsShown);
    }

    [Fact]
    public void A_shared_model_borrows_the_surveyed_member_alone_and_says_so_first()
    {
        Revit.StartAddin();
        var columns = Enumerable.Range(0, 100).Select(i => Model.Column($"K{i}", x: 6000 * i)).ToList();
        Document.IsWorkshared = true;
        Revit.Run<PrepareCommand>();
        Revit.Borrows = false;
        Revit.Import("mark,section_loss_pct\nK7,40");
        Assert.Contains("Members to borrow from the central model: 1", Revit.Said);
        Assert.DoesNotContain(columns, column => column.Owner is not null);

        Revit.Borrows = true;
        Revit.Import("mark,section_loss_pct\nK7,40");
        Revit.Assess();
        Revit.Set("RC Environment (default)", "strong");
        Revit.Assess();

        Assert.Equal(columns[7], Assert.Single(columns, column => column.Owner is not null));
        Assert.Equal((Seen.Red, Seen.Grey), (columns[7].Colour(), columns[8].Colour()));
    }

    [Fact]
    public void A_locked_central_model_is_not_waited_for_and_the_progress_window_yields_to_dialogs()
    {
        Revit.Type(Assessed("section_loss_pct=0"), "section_loss_pct=9");
        (Document.IsWorkshared, Document.IsCentralLocked) = (true, true);
        Host.Work? work = null;
        Revit.Watch = started => work = started;
        var (answer, wasCovered) = (TaskDialog.Answer, false);
        TaskDialog.Answer = dialog =>
        {
            wasCovered |= work is { IsFinished: false, IsHidden: false };
            return answer(dialog);
        };

        Assert.Equal(Result.Cancelled, Revit.Assess());

        Assert.Matches("(?s)Members to borrow.*locked by another client", Revit.Said);
        Assert.False(wasCovered);
    }

    [Fact]
    public void A_links_copies_do_not_count_again_and_a_link_can_be_left_out()
    {
        Model.Column("K1");
        var architects = new Building(Revit.App.Application);
        architects.Column("K1");
        architects.Column("K2", x: 6000);
        Model.Link(architects);

        Revit.Assess();
        Assert.Matches("(?s)Members assessed: 2.*not counted again: 1", Revit.Said);

        Revit.Set("RC Links left out", "Site.rvt | annex.rvt");
        Revit.Assess();
        Assert.Matches("(?s)Members assessed: 1.*left out by the settings", Revit.Said);
    }

    [Fact]
    public void A_link_that_was_hidden_for_its_colours_is_shown_once_they_agree()
    {
        var annex = new Building(Revit.App.Application);
        annex.Column("L1");
        Revit.Open(annex);
        Revit.Import("mark,survey_date,section_loss_pct\nL1,2020-01-01,0");
        Revit.Assess();
        Revit.Open(Model);
        var link = Model.Link(annex);
        Revit.Import("mark,survey_date,section_loss_pct\nL1,2026-01-01,30");
        Revit.Assess();
        var view = Revit.App.ActiveUIDocument.ActiveView;
        Assert.True(link.IsHidden(view));

        Revit.Select(link);
        Revit.Run<MemberDataCommand>("Withdraw");
        Revit.Assess();

        Assert.False(link.IsHidden(view));
    }

    [Fact]
    public void A_result_dialog_selects_the_members_that_it_names()
    {
        Element[] columns = [Model.Column("K1"), Model.Column("K2"), Model.Column("K3", material: "cheese")];
        Revit.Import("mark,section_loss_pct,material\nK1,0,\nK2,40,\nK3,0,timber");
        var selection = Revit.App.ActiveUIDocument.Selection;

        Revit.Run<AssessCommand>("The whole", "Select these members (1): categories III and IV");
        Assert.Equal([columns[1].Id], selection.GetElementIds());

        Revit.Run<AssessCommand>("The whole", "Select these members (1): Not assessed");
        Assert.Equal([columns[2].Id], selection.GetElementIds());
    }

    [Fact]
    public void A_column_that_was_ignored_at_one_import_is_ignored_at_the_next()
    {
        var column = Model.Column("K1");
        var path = Path.Combine(Revit.Folder, "site.csv");
        File.WriteAllText(path, "mark,section_loss_pct,Abc\nK1,0,7");
        Revit.Run<ImportCommand>(path, "Ignore", "Import");

        Revit.Import("mark,survey_date,section_loss_pct,Abc\nK1,2030-01-01,2,8");
        Revit.Assess();

        Assert.Equal(Seen.Yellow, column.Colour());
    }

    [Fact]
    public void A_library_that_cannot_be_loaded_is_named_with_the_copies_that_are()
    {
        _ = MathNet.Numerics.Control.MaxDegreeOfParallelism;
        var startup = new Startup(() =>
            throw new FileLoadException("Nice3point.Revit.Toolkit: another version is loaded.")
        );

        Assert.Equal(Result.Failed, startup.OnStartup(new()));

        Assert.Matches("(?s)another version is loaded.*MathNet.Numerics.dll", Revit.Said);
    }
}
