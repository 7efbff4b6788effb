using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Pane;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Scratch;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.SelfTest;

/// <summary>What the user sees: filters, schedules, the picture and the pane.</summary>
internal static class ViewSteps
{
    public static IEnumerable<(string Name, Action<Bench> Run)> All =>
        [
            ("Prepare makes the schedules, the view and the legend, and only once", Prepare),
            ("The filters give each member of the sample building its category's colour", Sample),
            ("The filters follow another scale, and come off again", OtherScale),
            ("The results schedule lists a member with its category", Schedule),
            ("An exported picture shows the colours", Picture),
            ("The pane is registered, and its view can be laid out", PaneLoads),
            ("The pane selects a member, and an edit there recolours it", PaneEdits),
            ("A view can isolate members and show them all again", Isolation),
        ];

    private static void Prepare(Bench bench)
    {
        int Views() =>
            new FilteredElementCollector(bench.Document)
                .OfClass(typeof(View))
                .Count(view => view.Name.StartsWith("RC ", StringComparison.Ordinal));
        bench.Project.Run(new PrepareCommand());
        var made = Views();
        Expect.That(made >= 5, $"three schedules, a 3D view and a legend: {bench.Project.Said}");
        bench.Project.Run(new PrepareCommand());
        Expect.Equal(made, Views(), "the number of views after a second Prepare");
    }

    private static void Sample(Bench bench)
    {
        SampleBuilding.Build(bench.Project);
        bench.Assess();
        var members = ModelReader.Candidates(bench.Document).ToList();
        members.ForEach(member =>
            Expect.Equal(
                ResultValues.Shown(member)?.Colour(),
                bench.ColourOf(member),
                $"the colour of {MemberParameters.Category.Read(member)}"
            )
        );
        Expect.Equal(
            Categories.All.Count,
            members.Select(bench.ColourOf).OfType<Rgb>().Distinct().Count(),
            "the number of colours"
        );
    }

    private static void OtherScale(Bench bench)
    {
        var column = bench.Assessed(Bench.Rusted);
        var session = new Session(bench.Project.Ui, bench.Project.Language, new());
        session.Change(ColourCommand.Title, () => ConditionView.Colour(session, ColourScale.ByLoss));
        Expect.Equal(
            ColourScale.ByLoss.Bands.First(band => band.Token == "l4").Colour,
            bench.ColourOf(column),
            "the colour of a loss over 25 %"
        );
        bench.Project.Run(new ClearColoursCommand(), "", "All");
        Expect.Equal(0, bench.View.GetFilters().Count, "the number of filters after Clear colours");
    }

    private static void Schedule(Bench bench)
    {
        var column = bench.Assessed(Bench.Rusted);
        bench.Project.Run(new PrepareCommand());
        var schedule = Fixtures.Find<ViewSchedule>(bench.Document, "results")
            ?? throw new StepException($"The schedule was not made: {bench.Project.Said}");
        var body = schedule.GetTableData().GetSectionData(SectionType.Body);
        var cells =
            from row in Enumerable.Range(0, body.NumberOfRows)
            from place in Enumerable.Range(0, body.NumberOfColumns)
            select schedule.GetCellText(SectionType.Body, row, place);
        Expect.That(cells.Contains(MemberParameters.Category.Read(column)), "the member's category in a cell");
    }

    private static void Picture(Bench bench)
    {
        bench.Assessed(Bench.Rusted);
        var folder = Directory.CreateDirectory(Desktop.Current.PathOf(Guid.NewGuid().ToString("N"))).FullName;
        try
        {
            using var options = new ImageExportOptions
            {
                FilePath = Path.Combine(folder, "view"),
                ExportRange = ExportRange.SetOfViews,
                HLRandWFViewsFileType = ImageFileType.BMP,
                ShadowViewsFileType = ImageFileType.BMP,
                PixelSize = 800,
            };
            options.SetViewsAndSheets([bench.View.Id]);
            bench.Document.ExportImage(options);
            Expect.That(
                Holds(File.ReadAllBytes(Directory.GetFiles(folder).Single()), Category.Emergency.Colour()),
                "a red column in the picture"
            );
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>A bitmap holds each pixel as blue, green and red. The display style may shade a colour a little.</summary>
    private static bool Holds(byte[] bitmap, Rgb colour)
    {
        const int Tolerance = 30;
        const int Header = 54;
        bool IsNear(int at, byte channel) => Math.Abs(bitmap[at] - channel) <= Tolerance;
        return Enumerable
            .Range(Header, bitmap.Length - Header - 2)
            .Any(at => IsNear(at, colour.Blue) && IsNear(at + 1, colour.Green) && IsNear(at + 2, colour.Red));
    }

    private static void PaneLoads(Bench bench)
    {
        Expect.Equal(
            null,
            ConditionPane.Current is { } pane ? pane.Failure : "it is not registered; see errors.log",
            "the pane's failure"
        );
        bench.Project.Ui.Application.GetDockablePane(ConditionPane.Id).IsShown();
#if WPF
        var view = new PaneView(PaneOn(bench, bench.Assessed(Bench.Rusted)).Model);
        view.Measure(new(400, 900));
        view.Arrange(new(0, 0, 400, 900));
        view.UpdateLayout();
#endif
    }

    private static void PaneEdits(Bench bench)
    {
        var column = bench.Assessed(Bench.Sound);
        var pane = PaneOn(bench, column);
        Expect.That(
            Scope.SelectedKeys(bench.Project.Ui).SetEquals([column.UniqueId]),
            "the member to be selected in Revit"
        );
        pane.Model.Form.Editors.First(editor => editor.Key == Fields.SectionLoss.Key).Typed = FieldText.Format(
            Bench.Rusted
        );
        pane.Model.Form.Apply.Execute();
        pane.Run(bench.Project.Ui, isShown: true, new());
        Expect.Equal("", pane.Model.Message, "the pane's message");
        Expect.Equal(Category.Emergency.Colour(), bench.ColourOf(column), "the member's colour");
    }

    /// <summary>A pane of the step's own, with the member picked in its list.</summary>
    private static PaneSession PaneOn(Bench bench, Element member)
    {
        var pane = new PaneSession(bench.Project.Language, wake: () => { });
        pane.Model.Refresh.Execute();
        pane.Run(bench.Project.Ui, isShown: true, new());
        pane.Model.List.Pick(pane.Model.List.Rows.Where(row => row.Member.Key == member.UniqueId));
        pane.Run(bench.Project.Ui, isShown: true, new());
        return pane;
    }

    private static void Isolation(Bench bench)
    {
        var column = bench.Assessed(Bench.Sound);
        bench.Project.Edit(() => bench.View.IsolateElementsTemporary([column.Id]));
        Expect.That(bench.View.IsTemporaryHideIsolateActive(), "the view to be isolated");
        bench.Project.Edit(() => bench.View.DisableTemporaryViewMode(TemporaryViewMode.TemporaryHideIsolate));
        Expect.That(!bench.View.IsTemporaryHideIsolateActive(), "the isolation to have ended");
    }
}
