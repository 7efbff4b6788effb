namespace RevitCorrosion.Reports.Content;

/// <summary>An image, known by its first bytes.</summary>
/// <param name="Bytes">The file.</param>
/// <param name="Format">The subtype of its media type.</param>
/// <param name="Width">In pixels, as stored.</param>
/// <param name="Height">In pixels, as stored.</param>
internal sealed record Photo(byte[] Bytes, string Format, int Width, int Height)
{
    private const int OrientationTag = 0x0112;

    /// <summary>Where the low byte of the Exif orientation is: phones store an upright picture on its side and say so there.</summary>
    private int? OrientationAt { get; init; }

    /// <summary>The clockwise turn, in degrees, that sets the picture upright.</summary>
    public int Turn =>
        OrientationAt is { } at
            ? Bytes[at] switch
            {
                3 => 180,
                6 => 90,
                8 => 270,
                _ => 0,
            }
            : 0;

    public static Photo? From(byte[] bytes) =>
        (
            bytes.Length < 26
                ? null
                : bytes switch
                {
                    [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A, ..] => new(
                        bytes,
                        "png",
                        Read(bytes, 16, 4, true),
                        Read(bytes, 20, 4, true)
                    ),
                    [(byte)'G', (byte)'I', (byte)'F', (byte)'8', _, (byte)'a', ..] => new(
                        bytes,
                        "gif",
                        Read(bytes, 6, 2, false),
                        Read(bytes, 8, 2, false)
                    ),
                    [(byte)'B', (byte)'M', _, _, _, _, 0, 0, 0, 0, ..] => new(
                        bytes,
                        "bmp",
                        Read(bytes, 18, 4, false),
                        Read(bytes, 22, 4, false) is var rows && rows < 0 ? -rows : rows
                    ),
                    [0xFF, 0xD8, 0xFF, ..] => Jpeg(bytes),
                    _ => null,
                }
        )
            is { Width: > 0, Height: > 0 } photo
            ? photo
            : null;

    /// <summary>Some word processors obey the orientation and some do not, so a document clears it and turns the picture itself.</summary>
    public byte[] WithoutTurn()
    {
        if (Turn == 0)
        {
            return Bytes;
        }

        byte[] copy = [.. Bytes];
        copy[OrientationAt!.Value] = 1;
        return copy;
    }

    private static Photo? Jpeg(byte[] bytes)
    {
        int? orientation = null;
        for (
            var at = 2;
            at + 9 < bytes.Length && bytes[at] == 0xFF;
            at += bytes[at + 1] == 0xFF ? 1 : 2 + Read(bytes, at + 2, 2, true)
        )
        {
            if (bytes[at + 1] is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                return new(bytes, "jpeg", Read(bytes, at + 7, 2, true), Read(bytes, at + 5, 2, true))
                {
                    OrientationAt = orientation,
                };
            }

            orientation ??= bytes[at + 1] == 0xE1 && bytes[at + 4] == 'E' ? FindOrientation(bytes, at + 10) : null;
        }

        return null;
    }

    private static int? FindOrientation(byte[] bytes, int tiff)
    {
        var bigEndian = bytes[Math.Min(tiff, bytes.Length - 1)] == 'M';
        var directory = tiff + (Read(bytes, tiff + 4, 4, bigEndian) & 0xFFFF);
        return Enumerable
            .Range(0, Read(bytes, directory, 2, bigEndian))
            .Select(index => directory + 2 + (12 * index))
            .Where(entry => entry + 12 <= bytes.Length && Read(bytes, entry, 2, bigEndian) == OrientationTag)
            .Select(entry => (int?)(entry + (bigEndian ? 9 : 8)))
            .FirstOrDefault();
    }

    /// <summary>0 past the end of the file.</summary>
    private static int Read(byte[] bytes, int at, int length, bool bigEndian) =>
        at + length > bytes.Length
            ? 0
            : Enumerable
                .Range(0, length)
                .Aggregate(0, (value, i) => (value << 8) | bytes[at + (bigEndian ? i : length - 1 - i)]);
}
