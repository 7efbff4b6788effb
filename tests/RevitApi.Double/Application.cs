using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;

namespace Autodesk.Revit.ApplicationServices;

public enum LanguageType
{
    English_USA = 0,
    Russian = 10,
}

public class Application
{
    internal Application() { }

    public LanguageType Language { get; internal set; }

    public string VersionNumber => "double";

    public string VersionBuild => "0.0.0.0";

    internal Defect Defect { get; set; }

    internal Dictionary<string, Document> Saved { get; } = [];

    /// <summary>What a project has without a template.</summary>
    public Document NewProjectDocument(UnitSystem unitSystem)
    {
        var document = new Document(this);
        document.Phases.Items.Add(document.Seed(new Phase()));
        document.Phases.Items[0].State[nameof(Element.Name)] = "Phase 1";
        document.Seed(new FillPatternElement(new() { IsSolidFill = true }));
        document.Seed(new ViewFamilyType { ViewFamily = ViewFamily.ThreeDimensional });
        document.Seed(new ViewFamilyType { ViewFamily = ViewFamily.Drafting });
        document.Seed(new FilledRegionType());
        document.Seed(new TextNoteType());
        document.Seed(new View());
        return document;
    }

    /// <summary>What add-ins were given at start-up, and listen to.</summary>
    internal UI.UIControlledApplication Addins { get; set; }

    internal UI.UIApplication Ui { get; init; }

    public string SharedParametersFilename { get; set; } = "";

    public DefinitionFile OpenSharedParameterFile() =>
        System.IO.File.Exists(SharedParametersFilename) ? new(SharedParametersFilename) : null;
}

public class ControlledApplication
{
    internal ControlledApplication() { }

    public LanguageType Language { get; internal set; }

    public AddInId ActiveAddInId { get; } = new(Guid.NewGuid());

    public event EventHandler<DocumentChangedEventArgs> DocumentChanged;

    public event EventHandler<DocumentClosingEventArgs> DocumentClosing;

    internal void Raise(DocumentChangedEventArgs args) => DocumentChanged?.Invoke(this, args);

    internal void Raise(DocumentClosingEventArgs args) => DocumentClosing?.Invoke(this, args);
}
