namespace RevitCorrosion.Core.Condition;

/// <summary>How a member stood at one survey.</summary>
public sealed record HistoryEntry(
    DateTime? Date,
    double? CorrosionDepth,
    double? SectionLossPct,
    double? ResidualCapacity,
    Category Category
);
