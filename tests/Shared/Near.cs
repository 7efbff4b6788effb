namespace RevitCorrosion.Testing;

internal static class Near
{
    /// <summary>Asserts that a value lies within a percentage of the expected one.</summary>
    public static void Percent(double expected, double? actual, double percent) =>
        Assert.True(
            actual is { } value && Math.Abs(value - expected) <= Math.Abs(expected) * percent / 100,
            $"Expected {expected} within {percent} %, got {actual}."
        );
}
