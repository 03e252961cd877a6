using System.Text;
using QHtml.Fragments;
using QHtml.Text;
using QHtml.Text.Fonts;

namespace QHtml.Painting.Pdf;

/// <summary>A letter, and how far it stands from its run's left edge.</summary>
internal readonly record struct PlacedLetter(Letter Letter, float X);

/// <summary>
/// Turns a run's glyphs into one letter for each character that was typed. Where characters and glyphs do not pair off, as in a
/// ligature or an Indic syllable, the leftmost letter has all the ink and the others are blank. So every reader copies the
/// text as typed, with no need for the ActualText that many of them ignore.
/// </summary>
internal readonly ref struct Speller
{
    private const int SoftHyphen = 0xAD;

    // Readers take a gap of a tenth of the em for a space. Within half of that, advances are made alike, so that letters are shared.
    private const int AdvanceStep = GlyphShapes.Em / 16;
    private const int MostAdvance = 8 * GlyphShapes.Em;

    private readonly LetterFonts _fonts;
    private readonly SizedFace _face;
    private readonly bool _isRightToLeft;
    private readonly bool _isBlank;
    private readonly float _unitsPerPixel;
    private readonly List<PlacedLetter> _letters = [];

    private Speller(LetterFonts fonts, in TextRun run, bool isBlank)
    {
        _fonts = fonts;
        _isBlank = isBlank;
        _face = run.Face;
        _isRightToLeft = run.IsRightToLeft;
        _unitsPerPixel = GlyphShapes.Em / run.Face.Font.Size;
    }

    /// <summary>The letters from left to right, or null where some ink fits no letter.</summary>
    public static List<PlacedLetter>? Spell(FragmentList list, in Fragment text, LetterFonts fonts)
    {
        // Colour glyphs are drawn as pictures, and transparent text is only there to be copied.
        ref var run = ref list.Runs[text.Detail];
        var speller = new Speller(fonts, run, isBlank: run.Face.Face.IsColor || text.IsUnseenText);
        var glyphs = list.GlyphsOf(run);
        var chars = list.CharsOf(run);
        var whole = WidthOf(glyphs);
        var done = 0.0;
        var firstChar = 0;
        while (!glyphs.IsEmpty)
        {
            var cluster = glyphs[..ClusterLength(glyphs)];
            glyphs = glyphs[cluster.Length..];
            var nextChar = glyphs.IsEmpty ? chars.Length : glyphs[0].Cluster + run.ClusterOffset - run.CharStart;
            var endChar = Math.Clamp(nextChar, firstChar, chars.Length);
            var width = WidthOf(cluster);
            if (!speller.TryAdd(cluster, chars[firstChar..endChar], run.IsRightToLeft ? whole - done - width : done, width))
            {
                return null;
            }

            done += width;
            firstChar = endChar;
        }

        if (run.IsRightToLeft)
        {
            speller._letters.Reverse();
        }

        return speller._letters;
    }

    private static double WidthOf(ReadOnlySpan<Glyph> glyphs)
    {
        var width = 0.0;
        foreach (ref readonly var glyph in glyphs)
        {
            width += glyph.Advance;
        }

        return width;
    }

    // What has no width, such as a joiner, goes with the cluster before it. Readers drop letters that lie on one another.
    private static int ClusterLength(ReadOnlySpan<Glyph> glyphs)
    {
        var length = 1;
        while (length < glyphs.Length && (glyphs[length].Cluster == glyphs[length - 1].Cluster || StartsEmptyCluster(glyphs[length..])))
        {
            length++;
        }

        return length;
    }

    private static bool StartsEmptyCluster(ReadOnlySpan<Glyph> glyphs)
    {
        for (var i = 0; i < glyphs.Length && glyphs[i].Cluster == glyphs[0].Cluster; i++)
        {
            if (glyphs[i].Advance != 0)
            {
                return false;
            }
        }

        return true;
    }

    private static List<int> CharactersOf(ReadOnlySpan<char> text)
    {
        var characters = new List<int>(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            // A soft hyphen would hide its word from a search.
            if (rune.Value != SoftHyphen)
            {
                characters.Add(Rune.IsControl(rune) ? ' ' : rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar.Value : rune.Value);
            }
        }

        return characters;
    }

    private bool TryAdd(ReadOnlySpan<Glyph> cluster, ReadOnlySpan<char> text, double left, double width)
    {
        var characters = CharactersOf(text);
        if (characters.Count == 0)
        {
            // Only a soft hyphen is left, and it shows where the line breaks at it.
            characters.AddRange(width > 0 ? ['-'] : []);
        }

        var share = width / Math.Max(1, characters.Count);
        var advance = AdvanceOf(share, characters.Count == 1 && cluster.Length == 1 ? cluster[0].Id : null);
        var ink = InkOf(cluster, width);
        for (var i = 0; i < characters.Count; i++)
        {
            var slot = _isRightToLeft ? characters.Count - 1 - i : i;
            if (ink is null || _fonts.LetterOf(new LetterShape(characters[i], advance, slot == 0 ? ink : "")) is not { } letter)
            {
                return false;
            }

            _letters.Add(new PlacedLetter(letter, (float)(left + (slot * share))));
        }

        return true;
    }

    private int AdvanceOf(double width, ushort? loneGlyph)
    {
        var units = Math.Clamp(width * _unitsPerPixel, 0, MostAdvance);
        var own = loneGlyph is { } id ? (double)_face.Face.AdvanceOf(id) * GlyphShapes.Em / _face.Face.Metrics.UnitsPerEm : -MostAdvance;
        var isNearOwn = Math.Abs(units - own) <= AdvanceStep;
        return isNearOwn ? (int)Math.Max(0, Math.Round(own)) : (int)Math.Round(units / AdvanceStep) * AdvanceStep;
    }

    /// <summary>Returns null for glyphs that lie too far apart.</summary>
    private string? InkOf(ReadOnlySpan<Glyph> cluster, double width)
    {
        if (_isBlank)
        {
            return "";
        }

        var ink = new StringBuilder(3 * cluster.Length);
        var done = 0.0;
        foreach (ref readonly var glyph in cluster)
        {
            var x = Math.Round(((_isRightToLeft ? width - done - glyph.Advance : done) + glyph.OffsetX) * _unitsPerPixel);
            var y = Math.Round(glyph.OffsetY * _unitsPerPixel);
            if (Math.Abs(x) > short.MaxValue || Math.Abs(y) > short.MaxValue)
            {
                return null;
            }

            ink.Append((char)glyph.Id).Append((char)(short)x).Append((char)(short)y);
            done += glyph.Advance;
        }

        return ink.ToString();
    }
}
