namespace RevitCorrosion.Testing;

/// <summary>Where the tests find the checkout and the reference data that may not be redistributed.</summary>
internal static class Folders
{
    public static string Repository { get; } = FindRepository();

    public static string Reference { get; } =
        Environment.GetEnvironmentVariable("REVITCORROSION_REFERENCE")
        ?? Path.GetFullPath(Path.Combine(Repository, "..", "shared"));

    public static string? SkipWithoutReference =>
        Directory.Exists(Reference) ? null : "The reference data folder is absent.";

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "RevitCorrosion.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}

/// <summary>A test that needs <see cref="Folders.Reference"/> and is skipped without it.</summary>
internal sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() => Skip = Folders.SkipWithoutReference;
}

/// <inheritdoc cref="ReferenceFactAttribute"/>
internal sealed class ReferenceTheoryAttribute : TheoryAttribute
{
    public ReferenceTheoryAttribute() => Skip = Folders.SkipWithoutReference;
}
