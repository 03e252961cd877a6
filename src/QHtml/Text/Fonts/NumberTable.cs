using System.Runtime.CompilerServices;
using HarfBuzzSharp;

namespace QHtml.Text.Fonts;

/// <summary>
/// What HarfBuzz has made of number-like text in one face, so that more of it can be shaped without HarfBuzz.
/// The model is one glyph for each symbol, and an advance that depends only on the next symbol. It is used for a text only when
/// every three neighbouring symbols of it, counting its two ends, have been seen to obey the model. A face that once
/// breaks the model is never predicted again.
/// </summary>
internal sealed class NumberTable
{
    public const int LongestText = 31;

    // A symbol is a character's place in this string. The first stands for either end of the text.
    private const string Alphabet = "\00123456789.,:-+%/ ()$#\u00A0\u00B0\u00A3\u00A5\u202F\u2009\u2212\u20AC\u2019";
    private const int Symbols = 32;
    private const int Edge = 0;

    private static readonly byte[] s_asciiSymbols = IndexAscii();

    private readonly ushort[] _glyphs = new ushort[Symbols];

    // Both are indexed by a pair of symbols. Zero means "not seen", and a value once set never changes.
    private readonly int[] _advances = new int[Symbols * Symbols];
    private readonly uint[] _verifiedFollowers = new uint[Symbols * Symbols];
    private volatile bool _isBroken;

    public bool IsBroken => _isBroken;

    /// <summary>A quick look at the text's two ends.</summary>
    public static bool MayAccept(ReadOnlySpan<char> text) =>
        text.Length <= LongestText && SymbolOf(text[0]) != Edge && SymbolOf(text[^1]) != Edge;

    public static bool Accepts(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (SymbolOf(c) == Edge)
            {
                return false;
            }
        }

        return text.Length <= LongestText;
    }

    /// <summary>Fills in a glyph for each character and gives the width in font units. False where HarfBuzz must be asked.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryPredict(ReadOnlySpan<char> text, double scale, Span<Glyph> glyphs, out int units)
    {
        units = 0;
        var total = 0;
        var previous = Edge;
        var current = SymbolOf(text[0]);
        for (var i = 0; i < text.Length; i++)
        {
            // A character outside the alphabet reads as an edge, and nothing is ever verified around an edge.
            var next = i + 1 < text.Length ? SymbolOf(text[i + 1]) : Edge;
            if ((Volatile.Read(ref _verifiedFollowers[(previous * Symbols) + current]) & (1u << next)) == 0)
            {
                return false;
            }

            var advance = _advances[(current * Symbols) + next];
            ref var glyph = ref glyphs[i];
            glyph.Advance = (float)(advance * scale);
            glyph.OffsetX = 0;
            glyph.OffsetY = 0;
            glyph.Cluster = i;
            glyph.Id = _glyphs[current];
            glyph.IsUnsafeToBreak = i > 0;
            total += advance;
            previous = current;
            current = next;
        }

        units = total;
        return !_isBroken;
    }

    /// <summary>Takes in HarfBuzz's result for a text that <see cref="Accepts"/>.</summary>
    public void Learn(ReadOnlySpan<char> text, ReadOnlySpan<GlyphInfo> infos, ReadOnlySpan<GlyphPosition> positions)
    {
        lock (_advances)
        {
            if (_isBroken || !Record(text, infos, positions))
            {
                _isBroken = true;
                return;
            }

            for (var i = 0; i < text.Length; i++)
            {
                ref var followers = ref _verifiedFollowers[(SymbolAt(text, i - 1) * Symbols) + SymbolAt(text, i)];
                Volatile.Write(ref followers, followers | (1u << SymbolAt(text, i + 1)));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SymbolOf(char c) => c < 128 ? s_asciiSymbols[c] : Math.Max(Edge, Alphabet.IndexOf(c));

    private static int SymbolAt(ReadOnlySpan<char> text, int index) => (uint)index < text.Length ? SymbolOf(text[index]) : Edge;

    private static byte[] IndexAscii()
    {
        var symbols = new byte[128];
        for (var symbol = 0; Alphabet[symbol] < symbols.Length; symbol++)
        {
            symbols[Alphabet[symbol]] = (byte)symbol;
        }

        return symbols;
    }

    private bool Record(ReadOnlySpan<char> text, ReadOnlySpan<GlyphInfo> infos, ReadOnlySpan<GlyphPosition> positions)
    {
        if (infos.Length != text.Length)
        {
            return false;
        }

        for (var i = 0; i < text.Length; i++)
        {
            var (info, position) = (infos[i], positions[i]);
            ref var glyph = ref _glyphs[SymbolAt(text, i)];
            ref var advance = ref _advances[(SymbolAt(text, i) * Symbols) + SymbolAt(text, i + 1)];
            var isSimple = info.Cluster == i && position.XOffset == 0 && position.YOffset == 0 && position.XAdvance != 0;
            if (!isSimple || (glyph != 0 && glyph != info.Codepoint) || (advance != 0 && advance != position.XAdvance))
            {
                return false;
            }

            glyph = (ushort)info.Codepoint;
            advance = position.XAdvance;
        }

        return true;
    }
}
