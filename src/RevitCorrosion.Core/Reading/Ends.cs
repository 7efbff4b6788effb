using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>A point in the plausible range of something that was not given.</summary>
internal enum End
{
    /// <summary>What the report calculates with. For most unknowns it is also the mild end.</summary>
    Usual,
    Mild,
    Harsh,
}

/// <summary>The end that each unknown takes in one run of a spot's checks: all the same, but for one exception.</summary>
internal readonly record struct Ends(End All, Question? Exception = null, End OfException = End.Usual)
{
    public End Of(Question question) => question.Field == Exception?.Field ? OfException : All;
}
