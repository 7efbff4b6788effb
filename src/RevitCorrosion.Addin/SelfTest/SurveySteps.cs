using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.SelfTest;

/// <summary>What happens to a survey when the model is edited, and the files that come of it.</summary>
internal static class SurveySteps
{
    public static IEnumerable<(string Name, Action<Bench> Run)> All =>
        [
            ("A typed reading puts its result out of date at once", TypedReading),
            ("A changed setting puts results out of date at once", ChangedSetting),
            ("A copy carries its original's record, and does not pass on it", Copy),
            ("Instances of a group keep their own surveys and colours", bench => RepeatedGroup(bench)),
            ("A member of a repeated group holds its own record", StorageInGroup),
            ("A demolished member is left out and listed", Demolished),
            ("A search by bounding box finds a column's neighbours alone", Neighbours),
            ("Export, Report and Explain write their files", Files),
        ];

    private static void TypedReading(Bench bench)
    {
        var (typed, other) = (bench.Assessed(Bench.Sound), bench.Assessed(Bench.Sound));
        bench.Project.Edit(() => typed.get_Parameter(Fields.SectionLoss.ParameterGuid).Set(Bench.Rusted));
        Bench.IsOutOfDate(typed);
        Bench.Shows(Category.Normative, other);
        bench.Assess();
        Bench.Shows(Category.Emergency, typed);
    }

    private static void ChangedSetting(Bench bench)
    {
        var column = bench.Assessed(Bench.Sound);
        bench.Project.Edit(() =>
            SurveySettings
                .SettingFor(Fields.Environment)!
                .Write(bench.Document.ProjectInformation, "strong", Language.English)
        );
        Bench.IsOutOfDate(column);
    }

    private static void Copy(Bench bench)
    {
        var column = bench.Assessed(Bench.Sound);
        Element? copy = null;
        bench.Project.Edit(() =>
            copy = bench.Document.GetElement(
                ElementTransformUtils.CopyElement(bench.Document, column.Id, new(0, 10, 0)).First()
            )
        );
        Expect.Equal(column.UniqueId, StoredData.Of(copy!)?.Owner, "the owner of the copy's record");
        Bench.IsOutOfDate(copy!);
        bench.Assess();
        Bench.Shows(Category.NotAssessed, copy!);
    }

    private static Element RepeatedGroup(Bench bench)
    {
        var (document, first) = (bench.Document, bench.Column());
        Element? second = null;
        bench.Project.Edit(() =>
        {
            var repeated = document.Create.PlaceGroup(new(0, 20, 0), document.Create.NewGroup([first.Id]).GroupType);
            document.Regenerate();
            second = repeated.GetMemberIds().Select(document.GetElement).First(ModelReader.IsCandidate);
        });
        bench.Survey(first, Bench.Sound);
        bench.Survey(second!, Bench.Rusted);
        bench.Assess();
        Expect.Equal(Category.Normative.Colour(), bench.ColourOf(first), "the first instance's colour");
        Expect.Equal(Category.Emergency.Colour(), bench.ColourOf(second!), "the second instance's colour");
        Expect.That(first.GroupId != ElementId.InvalidElementId, "the members to be still grouped");
        return first;
    }

    /// <summary>Either answer is fine for the add-in. The developers want to know which it is.</summary>
    private static void StorageInGroup(Bench bench)
    {
        if (StoredData.Of(RepeatedGroup(bench)) is null)
        {
            throw new StepException("It does not in this Revit, and a stand-in holds the record.", StepStatus.Skip);
        }
    }

    private static void Demolished(Bench bench)
    {
        var (gone, standing) = (bench.Assessed(Bench.Rusted), bench.Assessed(Bench.Sound));
        bench.Project.Edit(() => gone.get_Parameter(BuiltInParameter.PHASE_DEMOLISHED).Set(gone.CreatedPhaseId));
        bench.Assess();
        Expect.That(
            ResultValues.Shown(gone) is null && bench.Project.Said.Contains("Surveyed members that are left out"),
            "the member to be listed, without a result"
        );
        Bench.Shows(Category.Normative, standing);
    }

    private static void Neighbours(Bench bench)
    {
        var near = bench.Column();
        bench.Column();
        var found = ModelReader
            .Filtered(new(bench.Document))
            .WherePasses(new BoundingBoxIntersectsFilter(new(new(-3, -3, -3000), new(3, 3, 3000))));
        Expect.That(found.ToElementIds().SequenceEqual([near.Id]), "the near column alone");
    }

    private static void Files(Bench bench)
    {
        var column = bench.Assessed(Bench.Rusted);
        var folder = Directory.CreateDirectory(Desktop.Current.PathOf(Guid.NewGuid().ToString("N"))).FullName;
        try
        {
            var sheet = Path.Combine(folder, "site.xlsx");
            bench.Project.Run(new ExportCommand(), sheet);
            bench.Project.Run(new ImportCommand(), sheet);
            Expect.That(
                bench.Project.Said.Contains("changes nothing"),
                $"an untouched sheet to change nothing: {bench.Project.Said}"
            );
            bench.Project.Run(new ReportCommand(), Path.Combine(folder, "report.html"));
            Expect.That(Directory.GetFiles(folder, "report.*").Length >= 4, "the report in four formats");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        Scope.Select(bench.Project.Ui, [column.UniqueId]);
        bench.Project.Run(new ExplainCommand());
        Expect.That(
            File.ReadAllText(Desktop.Current.PathOf("calculation.html")).Contains("K1"),
            "the selected member's calculation"
        );
    }
}
