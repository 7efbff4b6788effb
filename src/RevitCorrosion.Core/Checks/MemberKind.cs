namespace RevitCorrosion.Core.Survey;

public enum MemberKind
{
    Column,
    Beam,
}
