using System.Text;

namespace QHtml.Language.Pictures;

/// <summary>A <c>data:</c> address, which holds its file. The media type is passed over, since a format is told by the content.</summary>
internal static class DataAddress
{
    private const string Scheme = "data:";
    private const int ShownLength = 40;

    public static bool Is(string address)
    {
        var start = 0;
        while (start < address.Length && address[start] <= ' ')
        {
            start++;
        }

        return string.Compare(address, start, Scheme, 0, Scheme.Length, StringComparison.OrdinalIgnoreCase) == 0;
    }

    /// <summary>A name for a message: as it is, unless it is a data address, of which no content is shown.</summary>
    public static string Shorten(string address)
    {
        if (!Is(address))
        {
            return address;
        }

        var header = address.SkipWhile(c => c <= ' ').TakeWhile(c => c != ',' && c >= ' ').Take(ShownLength);
        return string.Concat(header) + ",…";
    }

    /// <summary>The bytes, or null and what is wrong, worded to follow the address.</summary>
    public static byte[]? Decode(string address, out string? fault)
    {
        fault = null;
        var comma = address.IndexOf(',');
        if (comma < 0)
        {
            fault = "has no comma before its content";
            return null;
        }

        // A browser ends the content at a #. Unescaped SVG has one in each colour, so here it stays.
        var bytes = Unescape(address.Substring(comma + 1).TrimEnd());
        var header = address.Substring(0, comma).Replace(" ", "");
        if (!header.EndsWith(";base64", StringComparison.OrdinalIgnoreCase))
        {
            return bytes;
        }

        var decoded = FromBase64(bytes);
        fault = decoded is null ? "is not valid Base64" : null;
        return decoded;
    }

    private static byte[] Unescape(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var length = 0;
        for (var i = 0; i < bytes.Length; i++)
        {
            var isEscape = bytes[i] == '%' && i + 2 < bytes.Length
                && Uri.IsHexDigit((char)bytes[i + 1]) && Uri.IsHexDigit((char)bytes[i + 2]);
            bytes[length++] = isEscape ? (byte)((Uri.FromHex((char)bytes[i + 1]) << 4) | Uri.FromHex((char)bytes[i + 2])) : bytes[i];
            i += isEscape ? 2 : 0;
        }

        Array.Resize(ref bytes, length);
        return bytes;
    }

    /// <summary>As in a browser, white space is skipped and the padding may be missing.</summary>
    private static byte[]? FromBase64(byte[] text)
    {
        var digits = new char[text.Length + 3];
        var length = 0;
        foreach (var digit in text)
        {
            if (digit > ' ')
            {
                digits[length++] = (char)digit;
            }
        }

        while (length % 4 != 0)
        {
            digits[length++] = '=';
        }

        try
        {
            return Convert.FromBase64CharArray(digits, 0, length);
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
