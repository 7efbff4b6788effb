namespace RevitCorrosion.Cli.Tests.Contract;

/// <summary>Holds text against a file in the repository. REVITCORROSION_RECORD=1 rewrites the file.</summary>
internal static class Recorded
{
    public static string PathOf(string name) =>
        Path.Combine(Folders.Repository, "tests", "RevitCorrosion.Cli.Tests", "Contract", name);

    public static void Equal(string path, string actual)
    {
        if (Environment.GetEnvironmentVariable("REVITCORROSION_RECORD") == "1")
        {
            File.WriteAllText(path, actual);
        }

        Assert.Equal(File.ReadAllText(path), actual, ignoreLineEndingDifferences: true);
    }

    /// <summary>A promise may gain lines, which are then recorded, but even recording cannot take one away.</summary>
    public static void Promise(string name, IEnumerable<string> lines)
    {
        var (path, now) = (PathOf(name), lines.Distinct().Order(StringComparer.Ordinal).ToList());
        var broken = File.Exists(path) ? File.ReadLines(path).Except(now).ToList() : [];

        Assert.True(
            broken.Count == 0,
            $"Programs written against a release rely on these lines of {name}:\n{string.Join('\n', broken)}"
        );
        Equal(path, string.Join('\n', now) + "\n");
    }
}
