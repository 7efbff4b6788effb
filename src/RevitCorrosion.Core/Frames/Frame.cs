using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Frames;

public enum Support
{
    None,
    Fixed,
    Pinned,

    /// <summary>Holds the node up and down only.</summary>
    Roller,
}

/// <summary>The air's relative humidity in the warmest month, which sets creep. SP 63.13330.2018, table 6.12.</summary>
public enum Humidity
{
    /// <summary>40 to 75 %.</summary>
    Normal,
    Humid,
    Dry,
}

/// <summary>A face of a member's section.</summary>
public enum SectionFace
{
    Top,
    Bottom,
    Left,
    Right,
}

/// <summary>A joint, in metres, with X to the right and Y upwards.</summary>
public sealed record FrameNode(string Name, double X, double Y)
{
    public Support Support { get; init; }

    /// <summary>Positive to the right.</summary>
    public double ForceXKn { get; init; }

    /// <summary>Positive upwards, so a weight is negative.</summary>
    public double ForceYKn { get; init; }

    /// <summary>Positive anticlockwise.</summary>
    public double MomentKnm { get; init; }
}

/// <summary>A column or beam between two nodes. Its rows give the section, the damage and <c>load_kn_m</c>; forces in them are ignored.</summary>
public sealed record FrameMember(string From, string To, MemberSurvey Survey)
{
    public FrameMember(string from, string to, SurveyRow row)
        : this(from, to, new MemberSurvey(new(), [row])) { }

    public bool HingeAtFrom { get; init; }

    public bool HingeAtTo { get; init; }

    /// <summary>The face on the left hand when walking from <see cref="From"/> to <see cref="To"/>. Left or right means that the frame bends the member about its y axis.</summary>
    public SectionFace LeftHandFace { get; init; }

    /// <summary>A horizontal load along the member, such as wind; positive to the right.</summary>
    public double HorizontalLoadKnM { get; init; }
}

/// <summary>A plane frame under one set of lasting loads.</summary>
public sealed record Frame(IReadOnlyList<FrameNode> Nodes, IReadOnlyList<FrameMember> Members)
{
    public const int MostMembers = 10_000,
        MostSegments = 100;

    /// <summary>How long it has stood under load.</summary>
    public double Years { get; init; }

    /// <summary>Into how many equal parts each member is cut.</summary>
    public int Segments { get; init; } = 4;

    public Humidity Humidity { get; init; }

    /// <summary>False makes the members rigid along their axes, as hand formulas do.</summary>
    public bool AxialStrain { get; init; } = true;
}
