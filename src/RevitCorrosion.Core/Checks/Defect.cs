namespace RevitCorrosion.Core.Checks;

/// <summary>A length of a member, in mm from its start.</summary>
internal readonly record struct Place(double From, double To)
{
    public double Length => To - From;

    public bool Overlaps(Place other) => From <= other.To && other.From <= To;
}

/// <summary>A defect that was seen.</summary>
/// <param name="Key">Its key among the choices of the defects field.</param>
internal sealed record Defect(string Key)
{
    /// <summary>Its width, depth or sag, mm, where that was measured.</summary>
    public double? Size { get; init; }

    /// <summary>Null where it may be anywhere.</summary>
    public Place? Place { get; init; }
}
