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
