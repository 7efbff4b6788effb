namespace RevitCorrosion.Sheets;

/// <summary>Writes a file whole or not at all.</summary>
public static class WholeFile
{
    /// <summary>Writes beside the file and then takes its place, so that a failure leaves the old one as it was. Makes the folder if need be.</summary>
    /// <exception cref="InputException">The file is open in another program, or cannot be written.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        string? draft = null;
        try
        {
            var target = Path.GetFullPath(path);
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target).FullName;
            RefuseIfOpen(path);
            draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
            using (
                var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16)
            )
            {
                write(stream);
            }

            if (File.Exists(target))
            {
                File.Replace(draft, target, null, ignoreMetadataErrors: true);
            }
            else
            {
                File.Move(draft, target);
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, cause);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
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
        catch (IOException cause)
        {
            throw Refusal(
                path,
                "file-locked",
                new(
                    "The file is open in another program, such as Excel or Word, and cannot be replaced. Close it and try again.",
                    "Файл открыт в другой программе, например в Excel или Word, и не может быть заменён. Закройте его и повторите."
                ),
                cause
            );
        }
        catch (UnauthorizedAccessException cause)
        {
            throw CannotWrite(path, cause);
        }
    }

    private static InputException CannotWrite(string path, Exception cause) =>
        Refusal(
            path,
            "cannot-write",
            Text.Of($"The file cannot be written: {cause.Message}", $"Не удаётся записать файл: {cause.Message}"),
            cause
        );

    private static InputException Refusal(string path, string code, Text message, Exception cause) =>
        new(new(Severity.Error, code, message, new(path, null, null)), cause);
}
