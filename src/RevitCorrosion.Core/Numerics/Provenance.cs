namespace RevitCorrosion.Core.Checks;

/// <summary>How well a formula is established. Reports mark all but the first.</summary>
public enum Provenance
{
    /// <summary>Seen in the norm's or the article's text, or in two independent sources.</summary>
    Verified,

    /// <summary>Known from one secondary source.</summary>
    Unverified,

    /// <summary>Fitted or derived where the source is lost or silent.</summary>
    Reconstructed,
}
