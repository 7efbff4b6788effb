namespace RevitCorrosion.Ifc.Step;

/// <summary>A record that cannot be used. It costs the element that needed it, not the file.</summary>
internal sealed class RecordException(Text reason, bool isDamage = true) : Exception(reason.ToString())
{
    public Text Reason { get; } = reason;

    /// <summary>False when the record is valid IFC that the reader cannot measure.</summary>
    public bool IsDamage { get; } = isDamage;

    public static RecordException Unsupported(Entity entity) =>
        new(
            Text.Of($"{entity} is not supported in this place.", $"{entity} в этом месте не поддерживается."),
            isDamage: false
        );

    public static RecordException Degenerate(Entity entity) =>
        new(
            Text.Of($"{entity} has impossible sizes or directions.", $"{entity}: невозможные размеры или направления.")
        );
}
