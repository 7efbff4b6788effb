using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>Which row of each table of SP 16.13330.2017 a shape takes. The checks know these rows, and no shape.</summary>
/// <param name="CurveX">Table 7, for buckling about x.</param>
/// <param name="CurveY">The same about y.</param>
/// <param name="Column">9.2.4 to 9.2.10.</param>
/// <param name="Beam">Annex Ж.</param>
/// <param name="Web">Tables 9 and 22.</param>
/// <param name="Flange">Tables 10 and 23.</param>
internal sealed record NormRows(
    Curve CurveX,
    Curve CurveY,
    ColumnType Column,
    BeamType Beam,
    WebType Web,
    FlangeType Flange
)
{
    /// <summary>The copy of table 7 that was read has no pictures, so most shapes' curves rest on one program.</summary>
    public Provenance CurveProvenance { get; init; } = Provenance.Unverified;

    /// <summary>Reconstructed where table Д.6 has no row for the shape, and an I-section's stands in.</summary>
    public Provenance CMaxProvenance { get; init; } = Provenance.Verified;

    /// <summary>Table 1, items 7 and 8: γc of a strut that is fixed off its axis. 1 for a shape that has no such row.</summary>
    public double StrutGammaC { get; init; } = 1;

    /// <summary>Table 1, item 4: γc in the stability of a truss's web member whose λ is over 60.</summary>
    public double SlenderWebGammaC { get; init; } = 1;

    /// <summary>Table 24: μx of a truss's web member. 1 unless the shape tells that x is the axis of bending in the truss's plane.</summary>
    public double TrussWebMuX { get; init; } = 1;

    /// <summary>7.1.5: whether it is checked for bending about x and twisting together.</summary>
    public bool TwistsAsStrut { get; init; }
}

/// <summary>A shape's row of table Д.2, with the Af/Aw by which it is entered.</summary>
internal readonly record struct EtaRow(EtaType Type, double FlangeToWeb, Provenance Provenance);

internal enum Axis
{
    X,
    Y,
}

/// <summary>The buckling curves of table 7.</summary>
internal enum Curve
{
    A,
    B,
    C,
}

/// <summary>The section types of table Д.2.</summary>
internal enum EtaType
{
    Plate = 1,
    Tube = 4,
    StrongAxis = 5,
    WeakAxis = 8,
    FreeEdgeCompressed = 9,
    FlangeCompressed = 11,
}

/// <summary>How a compressed member is checked out of the plane of its moment.</summary>
internal enum ColumnType
{
    /// <summary>Formulas (111) and (116).</summary>
    Open,

    /// <summary>Formulas (120) and (121).</summary>
    Box,

    /// <summary>It buckles about its least axis, whichever way that lies, and takes the resultant moment in formula (109).</summary>
    LeastAxis,
}

/// <summary>How φb is found.</summary>
internal enum BeamType
{
    /// <summary>It cannot buckle sideways.</summary>
    Stable,

    /// <summary>Table 11, then Ж.2 and Ж.3.</summary>
    I,

    /// <summary>Ж.7.</summary>
    Channel,

    /// <summary>Ж.4 to Ж.6.</summary>
    Tee,

    /// <summary>The norm has no rule: by the elastic critical moment.</summary>
    Closed,

    /// <summary>The same, with a channel's 0.7 for a load off the shear centre.</summary>
    Angle,
}

internal enum WebType
{
    None,
    I,
    BoxWall,
    RolledChannel,
    FormedChannel,
    TeeStem,
    TubeWall,
}

internal enum FlangeType
{
    None,
    Outstand,
    ChannelOutstand,
    EqualLeg,
    UnequalLeg,
    BoxPlate,
}
