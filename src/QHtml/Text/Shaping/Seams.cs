namespace QHtml.Text.Shaping;

/// <summary>
/// Knows where two texts of one font, each shaped alone, have the glyphs that they would have together. That spares the usual
/// "{Value} bar" a new shaping for each value. Thread-safe: an entry is one word, and a lost one is only worked out again.
/// </summary>
internal sealed class Seams
{
    /// <summary>How many characters on each side of a seam are looked at.</summary>
    public const int Reach = 2;

    private const int IndexBits = 10;

    // Two seams that took turns in one entry would be shaped again each time.
    private const int Neighbours = 16;

    // No plain character has its highest bit set.
    private const ulong Unsafe = 1UL << 63;

    private readonly ulong[] _verdicts = new ulong[(1 << IndexBits) + Neighbours];

    /// <summary>Both texts must be plain. Only a seam at a space or at a digit can be safe, since words have longer ligatures.</summary>
    public bool IsSafe(TextFont font, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if (!Parts(before[^1]) && !Parts(after[0]))
        {
            return false;
        }

        before = before[Math.Max(0, before.Length - Reach)..];
        after = after[..Math.Min(after.Length, Reach)];
        var key = (Pack(before) << 32) | Pack(after);
        var neighbours = _verdicts.AsSpan((int)((key * 0x9E3779B97F4A7C15) >> (64 - IndexBits)), Neighbours);
        var place = 0;
        for (var i = 0; i < neighbours.Length; i++)
        {
            var verdict = Volatile.Read(ref neighbours[i]);
            if ((verdict & ~Unsafe) == key)
            {
                return verdict == key;
            }

            if (verdict == 0)
            {
                place = i;
                break;
            }
        }

        var isSafe = ShapesAlike(font, before, after);
        Volatile.Write(ref neighbours[place], isSafe ? key : key | Unsafe);
        return isSafe;
    }

    private static bool Parts(char c) => c is ' ' or '\u00A0' || char.IsAsciiDigit(c);

    private static ulong Pack(ReadOnlySpan<char> text) => text.Length == 1 ? text[0] : ((ulong)text[0] << 16) | text[1];

    private static bool ShapesAlike(TextFont font, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var first = Shape(font, before);
        var second = Shape(font, after);
        var joined = Shape(font, [.. before, .. after]);
        return joined.Length == first.Length + second.Length
            && AreAlike(joined[..first.Length], first) && AreAlike(joined[first.Length..], second);
    }

    private static ReadOnlySpan<Glyph> Shape(TextFont font, ReadOnlySpan<char> text)
    {
        var shaped = new ShapedText();
        shaped.SetText(text);
        font.Shape(shaped);
        return shaped.Glyphs;
    }

    private static bool AreAlike(ReadOnlySpan<Glyph> a, ReadOnlySpan<Glyph> b)
    {
        for (var i = 0; i < a.Length; i++)
        {
            if (a[i].Id != b[i].Id || a[i].Advance != b[i].Advance || a[i].OffsetX != b[i].OffsetX || a[i].OffsetY != b[i].OffsetY)
            {
                return false;
            }
        }

        return true;
    }
}
