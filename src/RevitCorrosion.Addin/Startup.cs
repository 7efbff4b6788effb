using System.Runtime.CompilerServices;
using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin;

/// <summary>
/// What the manifest names. Up to 2025 Revit loads all add-ins together, and another's older copy of a library can keep ours
/// from loading. This class needs none of them, so it can say which copy that was.
/// </summary>
public sealed class Startup : IExternalApplication
{
    private static readonly string[] Libraries =
    [
        "Nice3point.Revit.Toolkit",
        "MathNet.Numerics",
        "ExcelDataReader",
        "DocumentFormat.OpenXml",
    ];

    private readonly Func<IExternalApplication> load;
    private IExternalApplication? addin;

    public Startup()
        : this(Load) { }

    internal Startup(Func<IExternalApplication> load) => this.load = load;

    public Result OnStartup(UIControlledApplication application)
    {
        try
        {
            addin = load();
            return addin.OnStartup(application);
        }
        catch (Exception error)
            when (error.GetBaseException()
                    is FileLoadException
                        or FileNotFoundException
                        or TypeLoadException
                        or MissingMemberException
            )
        {
            TellOfClash(
                error.GetBaseException(),
                application.ControlledApplication.Language == Autodesk.Revit.ApplicationServices.LanguageType.Russian
            );
            return Result.Failed;
        }
    }

    public Result OnShutdown(UIControlledApplication application) => addin?.OnShutdown(application) ?? Result.Succeeded;

    /// <summary>Toolkit is loaded when this method is compiled, which must happen inside the caller's try.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Performance",
        "CA1859",
        Justification = "The signature must not need Toolkit."
    )]
    private static IExternalApplication Load() => new RevitCorrosionApplication();

    /// <summary>Plain strings, since the core may be what failed to load.</summary>
    private static void TellOfClash(Exception error, bool inRussian)
    {
        var loaded = AppDomain
            .CurrentDomain.GetAssemblies()
            .Where(assembly => !assembly.IsDynamic && Libraries.Contains(assembly.GetName().Name))
            .Select(assembly => $"{assembly.GetName().Name} {assembly.GetName().Version}: {assembly.Location}");
        var advice = inRussian
            ? "Если ниже указана библиотека из папки другой надстройки, обновите или отключите ту надстройку."
            : "If a library below comes from another add-in's folder, update or disable that add-in.";
        using var dialog = new TaskDialog("RevitCorrosion")
        {
            MainInstruction = inRussian
                ? "RevitCorrosion не смог загрузить библиотеку"
                : "RevitCorrosion could not load a library",
            MainContent = string.Join("\n\n", loaded.Prepend(advice).Prepend(error.Message)),
        };
        dialog.Show();
    }
}
