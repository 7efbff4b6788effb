using Autodesk.Revit.DB.ExtensibleStorage;
using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Host;

namespace RevitCorrosion.Addin.Tests.Scene;

/// <summary>A Revit with one open project, and a user who presses its buttons and answers its dialogs.</summary>
internal sealed class RevitSession : IDisposable
{
    private readonly Queue<string> answers = new();

    public RevitSession()
    {
        RevitThread.Claim();
        Schema.Known.Clear();
        UpdaterRegistry.Registered.Clear();
        ExternalEvent.Raised.Clear();
        UIThemeManager.CurrentTheme = UITheme.Light;
        Pane.ConditionPane.Current = null;
        Results.AssessmentRun.Stored = null;
        Model = new(App.Application);
        Open(Model);
        Desktop.Current = new()
        {
            Folder = Folder,
            Today = () => Today,
            Open = Opened.Add,
            Watch = work => Watch?.Invoke(work),
        };
        FileDialog.Answer = _ => answers.TryDequeue(out var path) ? path : null;
        TaskDialog.Answer = dialog =>
        {
            Dialogs.Add(dialog);
            if (dialog.Links is ["Borrow them" or "Заимствовать"])
            {
                return Borrows ? TaskDialogResult.CommandLink1 : TaskDialogResult.Cancel;
            }

            return dialog.Links.Count == 0 || !answers.TryDequeue(out var answer) ? TaskDialogResult.Cancel
                : dialog.Links.FindIndex(link => link.StartsWith(answer, StringComparison.Ordinal))
                    is >= 0
                        and var index
                    ? TaskDialogResult.CommandLink1 + index
                : throw new InvalidOperationException($"No “{answer}” among: {string.Join(" | ", dialog.Links)}");
        };
    }

    public UIApplication App { get; } = new();

    public Building Model { get; }

    public Document Document => App.ActiveUIDocument.Document;

    public string Folder { get; } = Directory.CreateTempSubdirectory("revit-corrosion-").FullName;

    public string Log => Path.Combine(Folder, "errors.log");

    public DateTime Today { get; set; } = new(2026, 7, 1);

    public Action<Work>? Watch { get; set; }

    public bool ExpectsErrors { get; set; }

    /// <summary>The answer when a command asks to borrow members.</summary>
    public bool Borrows { get; set; } = true;

    /// <summary>Those of the last command.</summary>
    public List<TaskDialog> Dialogs { get; } = [];

    public List<string> Opened { get; } = [];

    /// <summary>All that the last command's dialogs said.</summary>
    public string Said =>
        string.Join(
            "\n",
            Dialogs.SelectMany(dialog => new[] { dialog.MainInstruction, dialog.MainContent, dialog.ExpandedContent })
        );

    public void Open(Building building) => App.ActiveUIDocument = new(building.Document) { ActiveView = building.Plan };

    /// <summary>Loads the add-in as Revit does at start; the commands also work without, as for a model edited on another machine.</summary>
    public UIControlledApplication StartAddin()
    {
        var revit = App.Application.Addins = new UIControlledApplication();
        revit.ControlledApplication.Language = App.Application.Language;
        new Startup().OnStartup(revit);
        return revit;
    }

    /// <param name="replies">In turn, a path for each file dialog and the start of a link for each question. When they run out, the user cancels.</param>
    public Result Run<T>(params string[] replies)
        where T : IExternalCommand, new()
    {
        Dialogs.Clear();
        answers.Clear();
        Array.ForEach(replies, answers.Enqueue);
        var message = "";
        var result = new T().Execute(new() { Application = App }, ref message, new());
        return ExpectsErrors || !File.Exists(Log) ? result : throw new InvalidOperationException(File.ReadAllText(Log));
    }

    public Result Assess() =>
        Run<AssessCommand>(
            App.Application.Language == Autodesk.Revit.ApplicationServices.LanguageType.Russian ? "Вся" : "The whole"
        );

    public Result Import(string csv, string answer = "Import", string name = "survey.csv")
    {
        File.WriteAllText(Path.Combine(Folder, name), csv);
        return Run<ImportCommand>(Path.Combine(Folder, name), answer);
    }

    public void Select(params Element[] elements) =>
        App.ActiveUIDocument.Selection.SetElementIds([.. elements.Select(element => element.Id)]);

    /// <summary>Lets Revit run what the pane has asked for.</summary>
    public void Idle()
    {
        ExternalEvent.Idle(App);
        if (!ExpectsErrors && File.Exists(Log))
        {
            throw new InvalidOperationException(File.ReadAllText(Log));
        }
    }

    /// <summary>An edit by the user.</summary>
    public void Edit(Action change)
    {
        using var transaction = new Transaction(Document, "Edit");
        transaction.Start();
        change();
        _ =
            transaction.Commit() == TransactionStatus.Committed
                ? 0
                : throw new InvalidOperationException(string.Join(" ", transaction.Errors));
    }

    /// <summary>Types into the Properties palette: <c>"corrosion_depth_mm=2 | n_kn=500"</c>. The factors are Revit's documented internal units.</summary>
    public void Type(Element element, string cells) =>
        Edit(() =>
        {
            foreach (var cell in cells.Split('|').Select(cell => cell.Split('=', 2, StringSplitOptions.TrimEntries)))
            {
                var field = Fields.ByKey(cell[0])!;
                var parameter = element.get_Parameter(field.ParameterGuid);
                double Number() => double.Parse(cell[1], System.Globalization.CultureInfo.InvariantCulture);
                _ = parameter.StorageType switch
                {
                    StorageType.String => parameter.Set(cell[1]),
                    StorageType.Integer => parameter.Set((int)Number()),
                    _ => parameter.Set(
                        Number()
                            * field.Unit switch
                            {
                                Unit.Millimetre => 1 / 304.8,
                                Unit.Metre => 1 / 0.3048,
                                Unit.Kilonewton => 1000 / 0.3048,
                                Unit.KilonewtonMetre => 1000 / 0.3048 / 0.3048,
                                Unit.KilonewtonPerMetre => 1000,
                                _ => 1,
                            }
                    ),
                };
            }
        });

    public void Set(string setting, string value) =>
        Edit(() =>
            Document
                .ProjectInformation.get_Parameter(
                    Document.SharedParameters.Values.Single(each => each.Options.Name == setting).GuidValue
                )
                .Set(value)
        );

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
