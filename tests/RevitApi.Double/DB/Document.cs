using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.Exceptions;

namespace Autodesk.Revit.DB;

public class Document
{
    private readonly Dictionary<ElementId, Element> elements = [];
    private readonly Dictionary<string, ElementId> idsByUniqueId = [];
    private readonly string episode = Guid.NewGuid().ToString();

    // Real models have ids beyond 32 bits from 2024 on.
    private long lastId = int.MaxValue;

    internal Document(Application application)
    {
        Application = application;
        ParameterBindings = new(this);
        ProjectInformation = Seed(new ProjectInfo { Category = new(BuiltInCategory.OST_ProjectInformation) });
    }

    public Application Application { get; }

    public string Title { get; internal set; } = "Project";

    public string PathName { get; internal set; } = "";

    public bool IsFamilyDocument { get; internal set; }

    public bool IsReadOnly { get; internal set; }

    /// <summary>Such a document can be changed, but not saved under its name.</summary>
    public bool IsReadOnlyFile { get; internal set; }

    public bool IsWorkshared { get; internal set; }

    public bool IsDetached { get; internal set; }

    public bool IsLinked { get; internal set; }

    public bool IsValidObject { get; internal set; } = true;

    public bool IsModifiable => Open is not null;

    public ProjectInfo ProjectInformation { get; }

    public PhaseArray Phases { get; } = new();

    public BindingMap ParameterBindings
    {
        get =>
            IsFamilyDocument ? throw new RevitInvalidOperationException("A family document has no bindings.") : field;
    }

    internal IEnumerable<Element> Elements => elements.Values;

    internal Dictionary<Guid, SharedParameterElement> SharedParameters { get; } = [];

    internal Transaction Open { get; set; }

    /// <summary>The committed transactions that changed something, oldest first.</summary>
    internal List<Transaction> UndoList { get; } = [];

    /// <summary>How many changes were attempted, whether or not they were kept.</summary>
    internal int Writes { get; set; }

    /// <summary>The write, counted as in <see cref="Writes"/>, at which Revit fails.</summary>
    internal int? FailAtWrite { get; set; }

    /// <summary>An error that Revit posts when a transaction is committed.</summary>
    internal string CommitError { get; set; }

    /// <summary>Errors that no preprocessor dealt with, so that the user saw Revit's dialog.</summary>
    internal List<string> ErrorsShown { get; } = [];

    internal bool IsCentralReachable { get; set; } = true;

    /// <summary>The central model is on Revit Server or in the cloud, whose failures are of another type.</summary>
    internal bool IsCentralOnServer { get; set; }

    internal int Checkouts { get; set; }

    /// <summary>A colleague is synchronising.</summary>
    internal bool IsCentralLocked { get; set; }

    /// <summary>No source says whether Revit does.</summary>
    internal bool RefusesStorageInGroups { get; set; }

    internal ForgeTypeId LengthUnit { get; set; } = UnitTypeId.Millimeters;

    /// <summary>How many bars' centre lines have been asked for.</summary>
    internal int CentreLineReads { get; set; }

    public Creation.Document Create => new(this);

    public void ExportImage(ImageExportOptions options) => options.Export(this);

    public void SaveAs(string filepath)
    {
        using var file = new System.IO.FileStream(filepath, System.IO.FileMode.CreateNew);
        PathName = filepath;
        Title = System.IO.Path.GetFileNameWithoutExtension(filepath);
        Application.Saved[filepath] = this;
    }

    public bool Close(bool saveModified)
    {
        if (Application.Ui.ActiveUIDocument?.Document == this)
        {
            throw new RevitInvalidOperationException("The active document may not be closed from the API.");
        }

        Application.Addins?.ControlledApplication.Raise(new Events.DocumentClosingEventArgs { Subject = this });
        return true;
    }

    internal bool Has(Defect defect) => Application.Defect == defect;

    public Units GetUnits() => new(this);

    /// <summary>The double's projects name no default types, as a purged one may not.</summary>
    public ElementId GetDefaultElementTypeId(ElementTypeGroup defaultTypeId) => ElementId.InvalidElementId;

    public Element GetElement(string uniqueId) =>
        idsByUniqueId.TryGetValue(uniqueId, out var id) ? GetElement(id) : null;

    public Element GetElement(ElementId id)
    {
        RevitThread.Check();
        return elements.TryGetValue(id ?? throw new RevitArgumentException("The id is null."), out var element)
            ? element
            : null;
    }

    /// <summary>Elements get a newly bound parameter only here, or at the commit.</summary>
    public void Regenerate()
    {
        _ = Open ?? throw new ModificationOutsideTransactionException();
        foreach (var parameter in SharedParameters.Values)
        {
            parameter.Effective = parameter.Binding;
        }
    }

    /// <summary>Puts an element into the model as if the file had been opened with it.</summary>
    internal T Seed<T>(T element)
        where T : Element
    {
        (element.Document, element.Id, element.UniqueId) = (
            this,
            new(++lastId),
            FormattableString.Invariant($"{episode}-{lastId:x8}")
        );
        elements.Add(element.Id, element);
        idsByUniqueId.Add(element.UniqueId, element.Id);
        return element;
    }

    internal T Add<T>(T element)
        where T : Element
    {
        Record(null, () => elements.Remove(element.Id));
        Open.Added.Add(Seed(element).Id);
        element.Owner = Element.Me;
        return element;
    }

    /// <summary>Every change passes through here just before it is made.</summary>
    internal void Record(Element changed, Action undo)
    {
        RevitThread.Check();
        var transaction = Open ?? throw new ModificationOutsideTransactionException();
        if (++Writes == FailAtWrite)
        {
            throw new InternalException("An internal error has occurred.");
        }

        transaction.Journal.Add(undo);
        if (changed is not null)
        {
            transaction.Modified.Add(changed.Id);
            transaction.Touched.Add(changed.Id);
        }
    }

    internal void Undo()
    {
        var last = UndoList[UndoList.Count - 1];
        last.Revert();
        UndoList.Remove(last);
        Announce(
            new()
            {
                Subject = this,
                Deleted = [.. last.Added],
                Modified = [.. last.Touched.Except(last.Added)],
            }
        );
    }

    internal void Announce(Events.DocumentChangedEventArgs change) =>
        Application.Addins?.ControlledApplication.Raise(change);

    /// <summary>All that can change, for telling whether anything did.</summary>
    internal string Snapshot() =>
        string.Join(
            "\n",
            elements
                .Values.Select(element => $"{element.Id} {element.GetType().Name} {element.Describe()}")
                .OrderBy(line => line, StringComparer.Ordinal)
        );
}
