using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Addin.Loads;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Ifc;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Tests;

public class BuildingLoadsTests : InRevit
{
    /// <summary>The expected values are the core's on the IFC file, a path that shares no reading or unit conversion with the add-in.</summary>
    [Fact]
    public void The_sample_gets_from_readings_and_loads_what_its_IFC_file_gets()
    {
        var ifc = IfcModel.Read(Sample("building.ifc"));
        var fabric = ifc.ReadFabric();
        var options = new AssessmentOptions
        {
            Today = Revit.Today,
            Defaults = SurveyRow.Empty.With(Fields.Sway, "none"),
        };
        var surveys = SurveyMatcher.Match(ifc.Members, SurveyReader.Read(Sample("readings.csv")).Rows).Members;
        var expected = Assessor
            .AssessAll(
                BuildingAnalysis.Run(surveys, fabric, LoadsSheet.Read(Sample("loads.csv")), options).Members,
                options
            )
            .Members;
        fabric.Storeys.ToList().ForEach(storey => Model.Level(storey.Name, storey.Elevation));
        var elements = ifc.Members.Select(Model.Load).ToList();
        fabric
            .Slabs.ToList()
            .ForEach(slab => Model.Floor(slab, slab.Name == "Roof sheeting" ? "Steel" : "Concrete B25"));
        Model.Wall(fabric.Walls.Single(), "Brick");

        Revit.Run<ImportCommand>(Sample("loads.csv"), "Import the loads");
        Revit.Run<ImportCommand>(Sample("readings.csv"), "Import");
        Edit(Model.Document.ProjectInformation, SurveySettings.SettingFor(Fields.Sway)!, "none");
        Revit.Assess();

        Assert.Contains(expected, result =>
            result.Verdict.Reason.ToString().Contains("on forces estimated from the model")
        );
        Assert.All(expected.Zip(elements), each =>
        {
            Assert.Equal(
                (each.First.Title, each.First.Category.Colour().Hex),
                (each.First.Title, each.Second.Colour())
            );
            Assert.Equal(each.First.Utilisation ?? -1, each.Second.Number(Fields.Utilisation) ?? -1, 0.005);
        });
    }

    [Theory]
    [InlineData("load")]
    [InlineData("slab")]
    [InlineData("neighbour")]
    public void A_change_to_the_loads_or_the_model_makes_the_results_out_of_date(string changed)
    {
        Revit.StartAddin();
        var (beam, neighbour, floor) = Bay();
        Revit.Assess();
        Assert.Equal(Category.Normative, Results.ResultValues.Shown(beam));

        Action change = changed switch
        {
            "load" => () => LevelTable.Parameters.First().Write(Model.Level("First"), "2", Language.English),
            "slab" => () => floor.Change(BuiltInParameter.HOST_VOLUME_COMPUTED, 500.0),
            _ => () => SharedParameter.For(Fields.LineLoad).Write(neighbour, "5", Language.English),
        };
        Revit.Edit(change);

        Assert.Null(Results.ResultValues.Shown(beam));
    }

    [Fact]
    public void The_command_opens_a_schedule_with_a_column_for_each_load()
    {
        Model.Column("C1");

        Revit.Run<LoadsCommand>();

        var schedule = Assert.Single(Model.Document.Elements.OfType<ViewSchedule>());
        Assert.Equal(Core.Loads.LoadColumn.All.Count - 1, schedule.Definition.GetFieldCount());
    }

    [Fact]
    public void A_released_end_is_read_whichever_way_the_analytical_line_runs()
    {
        var beam = Model.Beam("B1");
        var line = new AnalyticalMember
        {
            Curve = Line.CreateBound(Building.At(6000, 0, 4000), Building.At(0, 0, 4000)),
            AtStart = ReleaseType.Pinned,
        };
        Model.Associations.State[beam.Id] = new[] { Model.Document.Seed(line).Id };

        var ends = Releases.Of(
            beam,
            Model.Associations,
            new(new(0, 0, 3850), new(6000, 0, 3850), new(0, 0, 1)),
            Transform.Identity
        );

        Assert.Equal("rigid-pinned", ends);
    }

    [Fact]
    public void Loads_for_a_level_that_the_project_lacks_are_refused()
    {
        Model.Column("C1");

        Revit.Run<ImportCommand>(Loads("Attic,1,2"), "Import the loads");

        Assert.Contains("Ground, First", Revit.Said);
        Assert.Empty(LevelTable.Read(Model.Document));
    }

    private static string Sample(string name) => Path.Combine(Folders.Repository, "samples", name);

    private string Loads(string row)
    {
        var path = Path.Combine(Revit.Folder, "loads.csv");
        File.WriteAllLines(path, ["level,dead_kpa,imposed_kpa", row]);
        return path;
    }

    private void Edit(Element element, SharedParameter parameter, string value) =>
        Revit.Edit(() => parameter.Write(element, value, Language.English));

    private (Element Beam, Element Neighbour, Element Floor) Bay()
    {
        Point2[] corners = [new(0, 0), new(6000, 0), new(6000, 3000), new(0, 3000)];
        Array.ForEach(corners, corner => Model.Column("C", x: corner.X, y: corner.Y));
        var beam = Model.Beam("B1");
        var neighbour = Model.Beam("B2", start: Building.At(0, 3000, 4000), end: Building.At(6000, 3000, 4000));
        var floor = Model.Floor(
            new("Floor", new([corners]), new(0, 0, 4100), 100, 0) { Level = "First" },
            "Concrete B25"
        );
        Revit.Run<ImportCommand>(Loads("First,1,2"), "Import the loads");
        Edit(Model.Document.ProjectInformation, SurveySettings.SettingFor(Fields.Sway)!, "none");
        Edit(beam, SharedParameter.For(Fields.CorrosionDepth), "0");
        return (beam, neighbour, floor);
    }
}
