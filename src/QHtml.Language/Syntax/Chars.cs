using System.Runtime.CompilerServices;
using QHtml.Language.Diagnostics;

namespace QHtml.Language.Syntax;

/// <summary>ASCII character tests that no culture changes.</summary>
internal static class Chars
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(char c) => c <= ' ' && c is ' ' or '\t' or '\n' or '\r';

    public static bool IsLetter(char c) => (uint)((c | 0x20) - 'a') <= 'z' - 'a';

    public static bool IsDigit(char c) => (uint)(c - '0') <= 9;

    public static char ToUpper(char c) => (uint)(c - 'a') <= 'z' - 'a' ? (char)(c - 0x20) : c;

    /// <summary>A stretch of text with LF for each line end, so that how a file was saved changes no value.</summary>
    public static string Slice(string text, int start, int end)
    {
        var slice = text.Substring(start, end - start);
        return slice.IndexOf('\r') is -1 ? slice : slice.Replace("\r\n", "\n").Replace('\r', '\n');
    }

    /// <summary>A hex digit's value, or -1.</summary>
    public static int HexValue(char c) => IsDigit(c) ? c - '0' : ToUpper(c) is >= 'A' and <= 'F' and var upper ? upper - 'A' + 10 : -1;

    /// <summary>Whether <paramref name="word"/> stands at <paramref name="start"/>, in any case.</summary>
    public static bool IsAt(string text, int start, string word)
    {
        if (start < 0 || word.Length > text.Length - start)
        {
            return false;
        }

        for (var i = 0; i < word.Length; i++)
        {
            if (ToUpper(text[start + i]) != ToUpper(word[i]))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is(string text, SourceSpan span, string word) => span.Length == word.Length && IsAt(text, span.Start, word);

    public static bool Is(string text, string word) => text.Length == word.Length && IsAt(text, 0, word);

    public static int SkipSpace(string text, int at, int end)
    {
        while (at < end && IsSpace(text[at]))
        {
            at++;
        }

        return at;
    }

    public static SourceSpan Trim(string text, SourceSpan span)
    {
        var start = SkipSpace(text, span.Start, span.End);
        var end = span.End;
        while (end > start && IsSpace(text[end - 1]))
        {
            end--;
        }

        return SourceSpan.Between(start, end);
    }
}
