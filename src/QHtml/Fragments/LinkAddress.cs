using System.Globalization;
using System.Text;

namespace QHtml.Fragments;

/// <summary>Decides which links go into a saved file, where another program will follow them.</summary>
internal static class LinkAddress
{
    private static readonly string[] s_starts = ["http://", "https://", "mailto:"];

    /// <summary>The address in ASCII, or null for any other scheme and for a relative address.</summary>
    public static string? Of(QHtmlLink? link)
    {
        var href = link?.Href.Trim() ?? "";
        if (!Array.Exists(s_starts, start => href.Length > start.Length && Ascii.EqualsIgnoreCase(href.AsSpan(0, start.Length), start)))
        {
            return null;
        }

        var address = new StringBuilder(href.Length);
        foreach (var unit in Encoding.UTF8.GetBytes(href))
        {
            if (unit is > (byte)' ' and < 0x7F and not ((byte)'"' or (byte)'<' or (byte)'>'))
            {
                address.Append((char)unit);
            }
            else
            {
                address.Append(CultureInfo.InvariantCulture, $"%{unit:X2}");
            }
        }

        return address.ToString();
    }
}
