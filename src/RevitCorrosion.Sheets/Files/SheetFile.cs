namespace RevitCorrosion.Sheets.Files;

/// <summary>A file being read: its bytes, its format, and the limits past which it is refused.</summary>
internal sealed class SheetFile(string path, SheetOptions options)
{
    public const int MaxMegabytes = 200;
    public const int MaxUnzippedMegabytes = 1000;
    public const int MaxRows = 2_000_000;
    public const int MaxColumns = 1000;
    public const int MaxCells = 30_000_000;
    public const int MaxCellLength = 32_767;
    public const int MaxNesting = 32;

    private const int RowsPerReport = 5000;
    private long cellsKept;

    public string Name { get; } = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    public SheetOptions Options => options;

    public IReadOnlyList<RawSheet> Sheets() =>
        Load() switch
        {
            [(byte)'P', (byte)'K', 3 or 5, ..] bytes => Workbook(() => XlsxFile.Read(bytes, this)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] bytes => Workbook(() => XlsFile.Read(bytes, this)),
            var bytes => [TextFile.Read(bytes, this)],
        };

    /// <summary>
    /// The ways in which the file may be a program's export: a workbook's sheets, or a text under each delimiter. An .xlsx
    /// sheet is read only as far as it is walked, and without its merged cells.
    /// </summary>
    public IEnumerable<IReadOnlyList<RawSheet>> Exports() =>
        Load() switch
        {
            [(byte)'P', (byte)'K', 3 or 5, ..] bytes => [Workbook(() => XlsxFile.Stream(bytes, this))],
            [0xD0, 0xCF, 0x11, 0xE0, ..] bytes => [Workbook(() => XlsFile.Read(bytes, this))],
            var bytes => TextFile.Readings(bytes, this).Select(sheet => (IReadOnlyList<RawSheet>)[sheet]),
        };

    public InputException Refuse(
        string code,
        Text message,
        string? sheet = null,
        int? row = null,
        Exception? cause = null
    ) => new(new(Severity.Error, code, message, new(Name, sheet, row)), cause);

    public InputException TooLarge(int limit, Text things, string? sheet = null, int? row = null) =>
        Refuse(
            "too-large",
            Text.Of(
                $"The file is past the limit of {limit:N0} {things}. Remove what is not part of the survey, or split it.",
                $"Превышен предел: {limit:N0} {things}. Удалите то, что не относится к обследованию, или разделите файл."
            ),
            sheet,
            row
        );

    public InputException Unsupported() =>
        Refuse(
            "unsupported-format",
            new(
                "The file is neither an Excel workbook nor a text table. Save it as .xlsx or .csv.",
                "Файл не является ни книгой Excel, ни текстовой таблицей. Сохраните его как .xlsx или .csv."
            )
        );

    /// <summary>Readers call this for each row: it holds the limits, shows progress and lets the user cancel.</summary>
    public void Reached(string? sheet, int row, int columns)
    {
        if (row > MaxRows || columns > MaxColumns)
        {
            throw row > MaxRows
                ? TooLarge(MaxRows, new("rows", "строк"), sheet)
                : TooLarge(MaxColumns, new("columns", "столбцов"), sheet, row);
        }

        if (row % RowsPerReport == 0)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report(row);
        }
    }

    /// <summary>Counts the cells of a workbook, which is held in memory whole.</summary>
    public void Keep(long cells)
    {
        if ((cellsKept += cells) > MaxCells)
        {
            throw TooLarge(MaxCells, new("cells", "ячеек"));
        }
    }

    /// <summary>Runs a step of reading a workbook.</summary>
    public T Workbook<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception cause) when (cause is not (InputException or OperationCanceledException))
        {
            // The zip, XML and BIFF readers fail on damaged bytes with exceptions of every kind.
            throw Refuse(
                "damaged-file",
                new(
                    "The workbook is damaged or cut short. Open it in Excel and save it again, or take another copy.",
                    "Книга повреждена или обрезана. Откройте её в Excel и сохраните заново или возьмите другую копию."
                ),
                cause: cause
            );
        }
    }

    private byte[] Load()
    {
        if (!File.Exists(path))
        {
            throw new InputException(
                new(
                    Severity.Error,
                    "file-not-found",
                    new("There is no such file.", "Файл не найден."),
                    new(path, null, null)
                )
            );
        }

        try
        {
            // Excel holds its file open for writing, which a reader must allow.
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            if (!stream.CanSeek)
            {
                throw Unsupported();
            }

            if (stream.Length > MaxMegabytes * (1L << 20))
            {
                throw TooLarge(MaxMegabytes, new("MB", "МБ"));
            }

            using var reader = new BinaryReader(stream);
            return reader.ReadBytes((int)stream.Length);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw Refuse(
                "cannot-read",
                Text.Of($"The file cannot be read: {cause.Message}", $"Не удаётся прочитать файл: {cause.Message}"),
                cause: cause
            );
        }
    }
}
