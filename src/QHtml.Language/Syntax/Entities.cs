using System.Net;
using System.Text;
using QHtml.Language.Diagnostics;

namespace QHtml.Language.Syntax;

/// <summary>Reads named and numbered entities.</summary>
internal static class Entities
{
    private const int LongestName = 32;
    private const int LastCodePoint = 0x10FFFF;

    // What HTML reads the numbers 128 to 159 as.
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private static readonly Lazy<Dictionary<string, string>> Html5 = new(ReadTable);

    /// <summary>Reads what the ampersand at <paramref name="start"/> begins.</summary>
    /// <returns>Its length, which is 0 where it is no entity, and its text, which is null where the name is unknown.</returns>
    public static (int Length, string? Text) Read(string text, int start, int end)
    {
        var at = start + 1;
        if (at < end && text[at] == '#')
        {
            return ReadNumber(text, start, end);
        }

        while (at < end && at - start <= LongestName && (Chars.IsLetter(text[at]) || (at > start + 1 && Chars.IsDigit(text[at]))))
        {
            at++;
        }

        return at == start + 1 || at == end || text[at] != ';' ? (0, null) : (at + 1 - start, Find(text.Substring(start, at + 1 - start)));
    }

    /// <summary>The text of an entity that is given with its ampersand and semicolon, or null.</summary>
    public static string? Find(string entity)
    {
        if (entity == "&tab;")
        {
            return "\t";
        }

        // The framework knows HTML 4's names, which spares most programs the reading of the table.
        var decoded = WebUtility.HtmlDecode(entity);
        return decoded != entity ? decoded : Html5.Value.TryGetValue(entity, out var text) ? text : null;
    }

    /// <summary>The span's text with its entities replaced. Unknown ones stay as typed.</summary>
    public static string Decode(string text, SourceSpan span, Action<SourceSpan>? onUnknown = null)
    {
        StringBuilder? decoded = null;
        var done = span.Start;
        for (var at = span.Start; at < span.End; at++)
        {
            if (text[at] == '&' && Read(text, at, span.End) is { Length: > 0 } entity)
            {
                if (entity.Text is null)
                {
                    onUnknown?.Invoke(new SourceSpan(at, entity.Length));
                    continue;
                }

                (decoded ??= new StringBuilder()).Append(Chars.Slice(text, done, at)).Append(entity.Text);
                done = at + entity.Length;
            }
        }

        return decoded?.Append(Chars.Slice(text, done, span.End)).ToString() ?? Chars.Slice(text, span.Start, span.End);
    }

    private static Dictionary<string, string> ReadTable() => EntityTable.Entries.Split([' '], StringSplitOptions.RemoveEmptyEntries)
        .Select(entry => entry.Split(['='], 2))
        .ToDictionary(parts => $"&{parts[0]};", parts => parts[1]);

    private static (int Length, string? Text) ReadNumber(string text, int start, int end)
    {
        var radix = start + 2 < end && text[start + 2] is 'x' or 'X' ? 16 : 10;
        var first = start + (radix == 16 ? 3 : 2);
        var (at, number) = (first, 0);
        while (at < end && Chars.HexValue(text[at]) is >= 0 and var digit && digit < radix)
        {
            number = Math.Min((number * radix) + digit, LastCodePoint + 1);
            at++;
        }

        if (at == first)
        {
            return (0, null);
        }

        return (at - start + (at < end && text[at] == ';' ? 1 : 0), number switch
        {
            0 or (>= 0xD800 and <= 0xDFFF) or > LastCodePoint => "\uFFFD",
            >= 128 and <= 159 => Windows1252.Substring(number - 128, 1),
            _ => char.ConvertFromUtf32(number),
        });
    }
}
