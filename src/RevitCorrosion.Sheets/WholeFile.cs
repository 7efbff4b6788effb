namespace RevitCorrosion.Sheets;

/// <summary>Writes a file, or several that belong together, whole or not at all.</summary>
public static class WholeFile
{
    /// <summary>Writes beside the file and then takes its place, so that a failure leaves the old one as it was. Makes the folder if need be.</summary>
    /// <exception cref="InputException">The file is open in another program, or cannot be written.</exception>
    public static void Write(string path, Action<Stream> write) => WriteTogether([(path, write)]);

    /// <summary>Drafts every file before any is replaced, and puts the old ones back if a replacement fails.</summary>
    /// <param name="files">Each file with what writes it. One without a writer is out of date, and is removed.</param>
    /// <param name="inParallel">Whether the writers may run at the same time.</param>
    /// <exception cref="InputException">A file is open in another program, or cannot be written.</exception>
    public static void WriteTogether(IReadOnlyList<(string Path, Action<Stream>? Write)> files, bool inParallel = false)
    {
        List<Replacement> replacements = [.. files.Select(file => new Replacement(file.Path, file.Write))];
        try
        {
            replacements.ForEach(each => RefuseIfOpen(each.Path));
            if (inParallel)
            {
                Parallel.ForEach(replacements, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, Draft);
            }
            else
            {
                replacements.ForEach(Draft);
            }

            Commit(replacements);
        }
        finally
        {
            replacements.ForEach(each => Discard(each.Draft));
        }
    }

    /// <exception cref="InputException">The file is open in another program, or may not be replaced.</exception>
    public static void RefuseIfOpen(string path)
    {
        if (!File.Exists(path))
        {
            return;
        }

        try
        {
            File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
        }
        catch (Exception cause) when (IsOfFiles(cause))
        {
            throw IsLock(cause) ? Refusal(path, "file-locked", Locked, cause) : CannotWrite(path, cause);
        }
    }

    private static void Draft(Replacement file)
    {
        if (file.Write is null)
        {
            return;
        }

        try
        {
            Directory.CreateDirectory(file.Folder);
            using var stream = new FileStream(
                file.Draft,
                FileMode.CreateNew,
                FileAccess.ReadWrite,
                FileShare.None,
                1 << 16
            );
            file.Write(stream);
        }
        catch (Exception cause) when (IsOfFiles(cause))
        {
            throw CannotWrite(file.Path, cause);
        }
    }

    private static void Commit(List<Replacement> replacements)
    {
        var done = 0;
        try
        {
            for (; done < replacements.Count; done++)
            {
                replacements[done].Swap();
            }
        }
        catch (Exception cause) when (IsOfFiles(cause))
        {
            replacements.GetRange(0, done).ForEach(each => each.Undo());
            throw CannotWrite(replacements[done].Path, cause);
        }

        replacements.ForEach(each => Discard(each.Backup));
    }

    private static void Discard(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    private static bool IsOfFiles(Exception cause) => cause is IOException or UnauthorizedAccessException;

    /// <summary>Windows' sharing and lock violations, and EWOULDBLOCK on Linux and macOS. A read-only disk is neither.</summary>
    private static bool IsLock(Exception cause) =>
        cause is IOException && (cause.HResult & 0xFFFF) is 32 or 33 or 11 or 35;

    private static Text Locked =>
        new(
            "The file is open in another program, such as Excel or Word, and cannot be replaced. Close it and try again.",
            "Файл открыт в другой программе, например в Excel или Word, и не может быть заменён. Закройте его и повторите."
        );

    private static InputException CannotWrite(string path, Exception cause)
    {
        var message =
            cause is UnauthorizedAccessException
                ? new Text(
                    "The file cannot be written: it or its folder is read-only, or not yours to change. Nothing was replaced.",
                    "Не удаётся записать файл: он или его папка доступны только для чтения либо нет прав на запись. Ничего не заменено."
                )
                : Text.Of(
                    $"The file cannot be written, and nothing was replaced: {cause.Message}",
                    $"Не удаётся записать файл, ничего не заменено: {cause.Message}"
                );
        return Refusal(path, "cannot-write", message, cause);
    }

    private static InputException Refusal(string path, string code, Text message, Exception cause) =>
        new(new(Severity.Error, code, message, new(path, null, null)), cause);

    private sealed record Replacement(string Path, Action<Stream>? Write)
    {
        private readonly string name = $".{Guid.NewGuid():N}";

        public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path)) ?? Path;

        public string Draft => System.IO.Path.Combine(Folder, name + ".tmp");

        public string Backup => System.IO.Path.Combine(Folder, name + ".old");

        public void Swap()
        {
            var exists = File.Exists(Path);
            if (Write is not null && exists)
            {
                File.Replace(Draft, Path, Backup, ignoreMetadataErrors: true);
            }
            else if (Write is not null)
            {
                File.Move(Draft, Path);
            }
            else if (exists)
            {
                File.Move(Path, Backup);
            }
        }

        public void Undo()
        {
            Discard(Path);
            if (File.Exists(Backup))
            {
                File.Move(Backup, Path);
            }
        }
    }
}
