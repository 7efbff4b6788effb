namespace RevitCorrosion.Core.Checks;

/// <summary>Where a value came from. A later one is the stronger evidence.</summary>
internal enum Origin
{
    /// <summary>Nobody gave it: the product's own assumption.</summary>
    Assumed,

    /// <summary>The survey's settings.</summary>
    Default,
    Modelled,

    /// <summary>Typed for this member.</summary>
    Typed,
    Measured,
}

internal readonly record struct Sourced<T>(T Value, Origin Origin);
