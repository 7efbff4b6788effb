namespace RevitCorrosion.Core.Reading;

/// <summary>Damage that another row found on other faces of the same spot. Each face takes the deepest of all that name it.</summary>
/// <param name="Faces">Keys of the faces field; never empty, and never "all".</param>
/// <param name="Depth">The corrosion depth, mm.</param>
/// <param name="DeadDepth">The depth of destroyed concrete, mm.</param>
/// <param name="LossPct">The loss of a steel section, spread over these faces.</param>
internal sealed record FaceReading(IReadOnlyList<string> Faces, double Depth, double DeadDepth, double LossPct);
