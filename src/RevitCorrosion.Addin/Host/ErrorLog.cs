namespace RevitCorrosion.Addin.Host;

internal static class ErrorLog
{
    /// <summary>Appends an unexpected error and returns the log's path, or null if the log cannot be written either.</summary>
    public static string? Write(string context, Exception error)
    {
        try
        {
            var path = Desktop.Current.PathOf("errors.log");
            var version = typeof(ErrorLog).Assembly.GetName().Version;
            File.AppendAllText(
                path,
                FormattableString.Invariant($"{DateTime.Now:s} RevitCorrosion {version}, {context}\r\n{error}\r\n\r\n")
            );
            return path;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
