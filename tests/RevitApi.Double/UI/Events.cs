using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;

namespace Autodesk.Revit.UI.Events;

public class ViewActivatedEventArgs : RevitAPIPostDocEventArgs
{
    internal ViewActivatedEventArgs() { }
}

public class SelectionChangedEventArgs : RevitAPIEventArgs
{
    internal SelectionChangedEventArgs() { }

    internal List<Reference> Picked { get; init; }

    public Document GetDocument() => Subject;

    public ISet<ElementId> GetSelectedElements() => new HashSet<ElementId>(Picked.Select(each => each.ElementId));

    public IList<Reference> GetReferences() => Picked;
}

#if REVIT2024_OR_GREATER
public class ThemeChangedEventArgs : RevitAPIEventArgs
{
    internal ThemeChangedEventArgs() { }
}
#endif
