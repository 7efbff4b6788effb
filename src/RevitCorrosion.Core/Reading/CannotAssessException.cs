using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>Stops the reading of a spot with a reason that the user can act on.</summary>
/// <param name="reason">What is missing, unsupported or wrong, and what to enter.</param>
/// <param name="badField">The field whose value is wrong; null when something is only missing or unsupported.</param>
internal sealed class CannotAssessException(Text reason, Field? badField = null) : Exception
{
    public Text Reason => reason;

    public Field? BadField => badField;

    public override string Message => reason.ToString();
}
