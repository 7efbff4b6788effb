namespace Autodesk.Revit.Attributes;

public enum TransactionMode
{
    Manual = 1,
    ReadOnly = 2,
}

public class TransactionAttribute(TransactionMode mode) : Attribute
{
    public TransactionMode Mode => mode;
}
