using System.IO.Compression;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Ifc.Step;

/// <summary>Loads the bytes of a plain or zipped file, whatever its extension.</summary>
internal static class StepSource
{
    public static byte[] Load(string path)
    {
        var name = Path.GetFileName(path);
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            CheckSize(file.Length, name);
            var isZip = file.ReadByte() == 'P' && file.ReadByte() == 'K';
            file.Position = 0;
            return isZip ? Unzip(file, name) : ReadExactly(file, file.Length);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Refusal("file-missing", new("There is no such file.", "Такого файла нет."), path, error);
        }
        catch (Exception error)
            when (error
                    is IOException
                        or UnauthorizedAccessException
                        or InvalidDataException
                        or NotSupportedException
                        or ArgumentException
            )
        {
            throw Refusal(
                "file-unreadable",
                Text.Of($"The file cannot be read: {error.Message}", $"Файл не удаётся прочитать: {error.Message}"),
                name,
                error
            );
        }
    }

    private static byte[] Unzip(Stream file, string name)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read);
        var models = archive
            .Entries.Where(entry =>
                entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase)
                && !entry.Name.StartsWith("._", StringComparison.Ordinal)
            )
            .ToList();
        if (models is not [var model])
        {
            throw Refusal(
                "ifc-format",
                Text.Of(
                    $"The archive must hold one .ifc file, but holds {models.Count}.",
                    $"В архиве должен быть один файл .ifc, а их {models.Count}."
                ),
                name
            );
        }

        // No more than the declared length is ever unpacked.
        CheckSize(model.Length, name);
        using var content = model.Open();
        return ReadExactly(content, model.Length);
    }

    private static byte[] ReadExactly(Stream stream, long length)
    {
        var bytes = new byte[length];
        for (var done = 0; done < bytes.Length; )
        {
            done += stream.Read(bytes, done, bytes.Length - done) is > 0 and var read
                ? read
                : throw new EndOfStreamException();
        }

        return bytes;
    }

    private static void CheckSize(long length, string name)
    {
        if (length is < 0 or > Limits.FileBytes)
        {
            throw Refusal(
                "file-too-large",
                Text.Of(
                    $"The model takes {length >> 20} MB and the limit is {Limits.FileBytes >> 20} MB. Export the structure alone, or in parts.",
                    $"Модель занимает {length >> 20} МБ при пределе {Limits.FileBytes >> 20} МБ. Экспортируйте только конструкции или разделите модель."
                ),
                name
            );
        }
    }

    private static InputException Refusal(string code, Text message, string name, Exception? cause = null) =>
        new(new(Severity.Error, code, message, new(name, null, null)), cause);
}
