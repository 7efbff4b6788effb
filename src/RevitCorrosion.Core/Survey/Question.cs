namespace RevitCorrosion.Core.Survey;

/// <summary>Something that was not given and has a plausible range.</summary>
/// <param name="Field">The field that settles it.</param>
/// <param name="Text">The question in plain words.</param>
public sealed record Question(Field Field, Text Text);
