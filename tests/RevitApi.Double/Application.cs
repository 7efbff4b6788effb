using Autodesk.Revit.DB;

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

    public string SharedParametersFilename { get; set; } = "";

    public DefinitionFile OpenSharedParameterFile() =>
        System.IO.File.Exists(SharedParametersFilename) ? new(SharedParametersFilename) : null;
}

public class ControlledApplication
{
    internal ControlledApplication() { }

    public LanguageType Language { get; internal set; }

    public AddInId ActiveAddInId { get; } = new(Guid.NewGuid());
}
