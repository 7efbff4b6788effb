using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Ifc.Step;

/// <summary>The string escapes of ISO 10303-21.</summary>
internal static class StepString
{
    /// <summary>Decodes what stands between the apostrophes.</summary>
    public static string Decode(ReadOnlySpan<byte> content)
    {
        var text = Characters(content);
        if (content.IndexOfAny((byte)'\'', (byte)'\r', (byte)'\n') >= 0)
        {
            text = text.Replace("''", "'").Replace("\r", "").Replace("\n", "");
        }

        return text.IndexOf('\\') < 0 ? text : Unescape(text);
    }

    /// <summary>A string literal in plain ASCII, with its apostrophes.</summary>
    public static string Encode(string text)
    {
        var literal = new StringBuilder("'");
        var wide = false;
        foreach (var letter in text)
        {
            if (wide != letter is < ' ' or > '~')
            {
                wide = !wide;
                literal.Append(wide ? @"\X2\" : @"\X0\");
            }

            _ = wide
                ? literal.Append(((int)letter).ToString("X4", CultureInfo.InvariantCulture))
                : literal.Append(letter, letter is '\'' or '\\' ? 2 : 1);
        }

        return literal.Append(wide ? @"\X0\'" : "'").ToString();
    }

    private static string Unescape(string text)
    {
        var plain = new StringBuilder(text.Length);
        var cyrillicPage = false;
        for (var at = 0; at < text.Length; )
        {
            var rest = text.AsSpan(at);
            switch (rest)
            {
                case ['\\', '\\', ..]:
                    plain.Append('\\');
                    at += 2;
                    break;
                case ['\\', 'X', '2' or '4', '\\', ..]:
                    var digits = rest[2] == '2' ? 4 : 8;
                    for (at += 4; Hex(text, at, digits) is { } code; at += digits)
                    {
                        plain.Append(
                            code is > 0xFFFF and <= 0x10FFFF ? char.ConvertFromUtf32(code) : ((char)code).ToString()
                        );
                    }

                    break;
                case ['\\', 'X', '0', '\\', ..]:
                    at += 4;
                    break;
                case ['\\', 'X', '\\', ..] when Hex(text, at + 3, 2) is { } latin:
                    plain.Append((char)latin);
                    at += 5;
                    break;
                case ['\\', 'S', '\\', var low, ..]:
                    plain.Append((char)(low + 0x80 + (cyrillicPage ? 0x360 : 0)));
                    at += 4;
                    break;
                case ['\\', 'P', var page, '\\', ..]:
                    cyrillicPage = page == 'E';
                    at += 4;
                    break;
                default:
                    plain.Append(text[at++]);
                    break;
            }
        }

        return plain.ToString();
    }

    private static int? Hex(string text, int at, int digits) =>
        at + digits <= text.Length
        && int.TryParse(
            text.Substring(at, digits),
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out var code
        )
            ? code
            : null;

    // Raw bytes above 127 are UTF-8 by the standard's third edition; older exporters wrote their own code page.
    private static string Characters(ReadOnlySpan<byte> content)
    {
        var bytes = content.ToArray();
        var text = Encoding.UTF8.GetString(bytes);
        if (text.IndexOf('\uFFFD') < 0)
        {
            return text;
        }

        var latin = new string([.. bytes.Select(code => (char)code)]);
        var isWindows1251 = Regex.IsMatch(latin, @"[\xC0-\xFF]{3}") || !Regex.IsMatch(latin, "[a-wyz]");
        return isWindows1251
            ? new string([
                .. latin.Select(code =>
                    code switch
                    {
                        >= '\xC0' => (char)(code + 0x350),
                        '\xA8' => 'Ё',
                        '\xB8' => 'ё',
                        _ => code,
                    }
                ),
            ])
            : latin;
    }
}
