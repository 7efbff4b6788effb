namespace RevitCorrosion.Addin.Storage;

/// <summary>What Frame forces leaves with a member besides the forces, which are rows like any others.</summary>
/// <param name="Stamps">A digest of the inputs of each frame that the member was analysed in.</param>
/// <param name="Spots">Its surveyed spots again, with the bar loss that the analysis predicted where none was measured.</param>
/// <param name="Notes">What the analysis took for granted.</param>
internal sealed record FrameData(IReadOnlyList<string> Stamps, IReadOnlyList<Entry> Spots, IReadOnlyList<Text> Notes)
{
    /// <summary>Begins the name of each of the frame's combinations, so that the next run replaces them unasked.</summary>
    public const string Prefix = "RC frame ";

    public static FrameData None { get; } = new([], [], []);

    public static bool IsForceRow(Entry row) =>
        row[Fields.Combination.Key]?.StartsWith(Prefix, StringComparison.Ordinal) == true;
}
