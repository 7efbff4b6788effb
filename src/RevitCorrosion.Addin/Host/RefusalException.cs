namespace RevitCorrosion.Addin.Host;

/// <summary>Stops a command for a reason that the user can act on.</summary>
internal sealed class RefusalException(Text reason) : Exception(reason.ToString())
{
    public RefusalException(string english, string russian)
        : this(new Text(english, russian)) { }

    public Text Reason => reason;
}
