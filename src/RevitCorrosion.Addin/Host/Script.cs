namespace RevitCorrosion.Addin.Host;

/// <summary>Stands in for the user while the self-test or the sample runs the real commands.</summary>
internal sealed class Script
{
    /// <summary>What each file dialog returns.</summary>
    public string File { get; set; } = "";

    /// <summary>The English beginnings of the answers to prefer. Where none is offered, the first answer is taken.</summary>
    public List<string> Answers { get; } = [];

    /// <summary>All that the dialogs would have said, in English.</summary>
    public List<string> Said { get; } = [];

    public int Choose(List<Text> offered) =>
        Math.Max(
            0,
            offered.FindIndex(label =>
                Answers.Exists(answer => label.ToString().StartsWith(answer, StringComparison.Ordinal))
            )
        );
}
