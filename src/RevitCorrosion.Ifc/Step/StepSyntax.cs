namespace RevitCorrosion.Ifc.Step;

/// <summary>Finds where the tokens of ISO 10303-21 end. Nothing here recurses, and nothing reads past a record's semicolon.</summary>
internal static class StepSyntax
{
    /// <summary>Skips white space and comments.</summary>
    public static int SkipBlank(byte[] bytes, int at)
    {
        while (at < bytes.Length)
        {
            if (bytes[at] <= ' ')
            {
                at++;
            }
            else if (bytes[at] == '/' && EndOfComment(bytes, at) is var end && end > at + 1)
            {
                at = end;
            }
            else
            {
                break;
            }
        }

        return at;
    }

    public static int EndOfName(byte[] bytes, int at)
    {
        while (
            at < bytes.Length
            && (char)bytes[at] is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '-' or (>= 'a' and <= 'z')
        )
        {
            at++;
        }

        return at;
    }

    /// <summary>The offset past the closing apostrophe.</summary>
    public static int EndOfString(byte[] bytes, int opening)
    {
        var at = opening + 1;
        while (bytes.AsSpan(at).IndexOf((byte)'\'') is >= 0 and var distance)
        {
            at += distance + 1;
            if (at == bytes.Length || bytes[at] != '\'')
            {
                return at;
            }

            at++;
        }

        return bytes.Length;
    }

    /// <summary>The offset past the semicolon, or -1 when the file ends first.</summary>
    public static int EndOfRecord(byte[] bytes, int at)
    {
        while (bytes.AsSpan(at).IndexOfAny((byte)';', (byte)'\'', (byte)'/') is >= 0 and var distance)
        {
            at += distance;
            if (bytes[at] == ';')
            {
                return at + 1;
            }

            at = bytes[at] == '/' ? EndOfComment(bytes, at) : EndOfString(bytes, at);
        }

        return -1;
    }

    /// <summary>The offset of the comma or bracket that ends the value, or of the semicolon if there is none.</summary>
    public static int EndOfValue(byte[] bytes, int at)
    {
        for (var depth = 0; ; at++)
        {
            // Digits and letters, which are most of a file, lie above all the punctuation but the semicolon.
            while (bytes[at] is > (byte)'/' and not (byte)';')
            {
                at++;
            }

            switch ((char)bytes[at])
            {
                case ',' or ')' when depth == 0:
                case ';':
                    return at;
                case '(':
                    depth++;
                    break;
                case ')':
                    depth--;
                    break;
                case '\'':
                    at = EndOfString(bytes, at) - 1;
                    break;
                case '/':
                    at = EndOfComment(bytes, at) - 1;
                    break;
            }
        }
    }

    private static int EndOfComment(byte[] bytes, int slash)
    {
        if (slash + 1 == bytes.Length || bytes[slash + 1] != '*')
        {
            return slash + 1;
        }

        var length = bytes.AsSpan(slash + 2).IndexOf("*/"u8);
        return length < 0 ? bytes.Length : slash + length + 4;
    }
}
