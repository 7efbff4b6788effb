namespace RevitCorrosion.Core.Checks;

/// <summary>A member's duty, which sets its service factor, its effective lengths and its limit slenderness.</summary>
internal enum Role
{
    Column,
    Beam,
    Purlin,
    Chord,
    Web,

    /// <summary>A truss's diagonal or post that carries the reaction.</summary>
    SupportWeb,
    Brace,
    Tie,
    CraneGirder,
}
