namespace Autodesk.Revit.DB;

public enum StorageType
{
    None = 0,
    Integer = 1,
    Double = 2,
    String = 3,
    ElementId = 4,
}

public class Parameter : APIObject
{
    private readonly Element element;
    private readonly object key;
    private readonly SharedParameterElement shared;

    internal Parameter(Element element, object key, SharedParameterElement shared) =>
        (this.element, this.key, this.shared) = (element, key, shared);

    public Definition Definition => shared?.GetDefinition();

    public bool HasValue => Value is not null;

    public StorageType StorageType =>
        shared?.Storage
        ?? Value switch
        {
            double => StorageType.Double,
            int => StorageType.Integer,
            string => StorageType.String,
            _ => StorageType.ElementId,
        };

    private object Value => element.Get<object>(key);

    public double AsDouble() => Value as double? ?? 0;

    public int AsInteger() => Value as int? ?? 0;

    public string AsString() => Value as string;

    public ElementId AsElementId() => Value as ElementId ?? ElementId.InvalidElementId;

    public bool Set(double value) =>
        double.IsNaN(value) || double.IsInfinity(value)
            ? throw new RevitArgumentException("The value is not finite.")
            : Store(StorageType.Double, value);

    public bool Set(int value) => Store(StorageType.Integer, value);

    public bool Set(string value) => Store(StorageType.String, value);

    public bool Set(ElementId value) => Store(StorageType.ElementId, value);

    public bool ClearValue() =>
        shared?.Options.HideWhenNoValue == true
            ? Store(
                StorageType,
                StorageType == StorageType.Double && element.Document.Has(Defect.ClearValueLeavesZero) ? 0.0 : null
            )
            : throw new RevitInvalidOperationException(
                "Cannot call ClearValue on a parameter that does not have HideWhenNoValue set."
            );

    private bool Store(StorageType type, object value)
    {
        if (IsReadOnly)
        {
            throw new RevitInvalidOperationException("The parameter is read-only.");
        }

        if (type != StorageType)
        {
            return false;
        }

        element.Change(key, value);
        if (element.GroupId != ElementId.InvalidElementId && shared?.GetDefinition().VariesAcrossGroups == false)
        {
            element.Document.Open.Errors.Add("Changes to groups are allowed only in group edit mode. Ungroup?");
        }

        return true;
    }
}
