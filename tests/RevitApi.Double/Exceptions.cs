namespace Autodesk.Revit.Exceptions;

public class ApplicationException : Exception
{
    internal ApplicationException(string message)
        : base(message) { }
}

public class ArgumentException : ApplicationException
{
    internal ArgumentException(string message)
        : base(message) { }
}

public class InvalidOperationException : ApplicationException
{
    internal InvalidOperationException(string message)
        : base(message) { }
}

public class ModificationOutsideTransactionException : InvalidOperationException
{
    internal ModificationOutsideTransactionException()
        : base("Attempt to modify the model outside of transaction.") { }
}

public class InternalException : ApplicationException
{
    internal InternalException(string message)
        : base(message) { }
}

public class CentralModelException : ApplicationException
{
    internal CentralModelException(string message)
        : base(message) { }
}

public class RevitServerException : ApplicationException
{
    internal RevitServerException(string message)
        : base(message) { }
}
