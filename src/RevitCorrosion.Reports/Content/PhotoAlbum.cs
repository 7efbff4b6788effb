namespace RevitCorrosion.Reports.Content;

/// <summary>The photos that a report embeds. They come only from the survey's folder, and only if their content is an image.</summary>
internal sealed class PhotoAlbum
{
    // A large model's page needs its 30 MB for the members.
    private const int LargeModel = 2000;
    private const long LargeModelBytes = 5L << 20;
    private const long UsualBytes = 100L << 20;

    private readonly Dictionary<string, (Photo? Photo, Text? Refusal)> found = [];
    private readonly string? folder;
    private long bytesLeft;

    /// <param name="folder">The survey's folder.</param>
    /// <param name="members">Worst first, which is the order in which the space is given out.</param>
    public PhotoAlbum(string? folder, IReadOnlyList<ReportedMember> members)
    {
        this.folder = folder is null
            ? null
            : Path.GetFullPath(folder.Length == 0 ? "." : folder).TrimEnd(Path.DirectorySeparatorChar)
                + Path.DirectorySeparatorChar;
        bytesLeft = members.Count > LargeModel ? LargeModelBytes : UsualBytes;
        foreach (var name in members.SelectMany(member => NamesOf(member.Result)).Distinct())
        {
            found[name] = Load(name);
        }
    }

    public (Photo? Photo, Text? Refusal) this[string name] => found[name];

    public static IEnumerable<string> NamesOf(MemberResult result) =>
        result
            .Inspections.Append(result.Row)
            .SelectMany(row => row.Words(Fields.Photo)?.Split(';', '\n') ?? [])
            .Select(name => name.Trim())
            .Where(name => name.Length > 0)
            .Distinct();

    private (Photo?, Text?) Load(string name)
    {
        if (folder is null)
        {
            return (null, new("the survey's folder is not known", "папка обследования не указана"));
        }

        try
        {
            // The path is judged before it is touched, so that a network address in a cell is never contacted.
            var relative = name.Replace('\\', '/');
            var isPlain =
                !relative.StartsWith("//", StringComparison.Ordinal)
                || relative.StartsWith(folder.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase);
            var file = isPlain ? new FileInfo(Path.GetFullPath(Path.Combine(folder, relative))) : null;
            var comparison =
                Path.DirectorySeparatorChar == '\\' ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            if (file?.FullName.StartsWith(folder, comparison) != true || LeadsThroughLink(file, folder))
            {
                return (null, new("it lies outside the survey's folder", "файл находится вне папки обследования"));
            }

            if (!file.Exists)
            {
                return (null, new("the file is missing", "файл не найден"));
            }

            if (file.Length > bytesLeft)
            {
                return (null, new("it was left out for size", "файл не включён из-за объёма"));
            }

            var photo = file.Length == 0 ? null : Photo.From(File.ReadAllBytes(file.FullName));
            bytesLeft -= photo?.Bytes.Length ?? 0;
            return (
                photo,
                photo is null
                    ? new(
                        "it is not a JPEG, PNG, GIF or BMP image",
                        "файл не является изображением JPEG, PNG, GIF или BMP"
                    )
                    : null
            );
        }
        catch (Exception cause)
            when (cause is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return (null, new("the file cannot be read", "файл не удаётся прочитать"));
        }
    }

    private static bool LeadsThroughLink(FileInfo file, string folder)
    {
        for (
            FileSystemInfo? step = file;
            step is not null && step.FullName.Length >= folder.Length;
            step = Directory.GetParent(step.FullName)
        )
        {
#if NET
            if (step.LinkTarget is not null)
#else
            if (step.Exists && step.Attributes.HasFlag(FileAttributes.ReparsePoint))
#endif
            {
                return true;
            }
        }

        return false;
    }
}
