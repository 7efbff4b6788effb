using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Ribbon;

/// <summary>Revit greys a button out while no project is open, unless it names such a class.</summary>
public sealed class AlwaysAvailable : IExternalCommandAvailability
{
    public bool IsCommandAvailable(UIApplication applicationData, CategorySet selectedCategories) => true;
}
