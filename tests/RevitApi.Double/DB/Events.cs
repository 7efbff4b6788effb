namespace Autodesk.Revit.DB.Events;

public class RevitAPIEventArgs : EventArgs
{
    internal RevitAPIEventArgs() { }

    internal Document Subject { get; init; }
}

public class RevitAPIPostDocEventArgs : RevitAPIEventArgs
{
    internal RevitAPIPostDocEventArgs() { }

    public Document Document => Subject;
}

public class RevitAPIPreDocEventArgs : RevitAPIEventArgs
{
    internal RevitAPIPreDocEventArgs() { }

    public Document Document => Subject;
}

public class DocumentClosingEventArgs : RevitAPIPreDocEventArgs
{
    internal DocumentClosingEventArgs() { }
}

public class DocumentChangedEventArgs : RevitAPIEventArgs
{
    internal DocumentChangedEventArgs() { }

    internal List<ElementId> Added { get; init; } = [];

    internal List<ElementId> Modified { get; init; } = [];

    internal List<ElementId> Deleted { get; init; } = [];

    public Document GetDocument() => Subject;

    public ICollection<ElementId> GetAddedElementIds() => Added;

    public ICollection<ElementId> GetModifiedElementIds() => Modified;

    public ICollection<ElementId> GetDeletedElementIds() => Deleted;
}
