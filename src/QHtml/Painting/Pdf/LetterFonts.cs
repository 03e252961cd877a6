using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Painting.Pdf;

/// <summary>One character with one look. Lengths are in the units of <see cref="GlyphShapes"/>.</summary>
/// <param name="Character">What a reader copies.</param>
/// <param name="Advance">Its width.</param>
/// <param name="Ink">Its glyphs, each as three 16-bit numbers: the id, x and y. A string makes them a key.</param>
internal readonly record struct LetterShape(int Character, int Advance, string Ink);

/// <summary>A font that is written once all its letters are known.</summary>
internal sealed class LetterFont
{
    public List<FontEntry> Entries { get; } = [];

    /// <summary>Null until it is written, and after that where the platform refuses it.</summary>
    public SKTypeface? Typeface { get; set; }
}

/// <summary>Where a <see cref="LetterShape"/> is found.</summary>
internal readonly record struct Letter(LetterFont Font, ushort Glyph);

/// <summary>
/// The fonts that stand for one face in a PDF. They hold only the letters in use. Skia learns a glyph's text from the font's
/// character map, which gives a character one glyph, so each further look of a character goes into a further font.
/// </summary>
internal sealed class LetterFonts(GlyphShapes shapes)
{
    private readonly Dictionary<LetterShape, Letter?> _letters = [];
    private readonly Dictionary<int, int> _nextFontOf = [];
    private readonly List<LetterFont> _unwritten = [];

    /// <summary>Returns null for ink that no glyph can hold.</summary>
    public Letter? LetterOf(in LetterShape shape)
    {
        if (!_letters.TryGetValue(shape, out var letter))
        {
            letter = Trace(shape.Ink) is { } glyph ? Add(new FontEntry(shape.Character, shape.Advance, glyph)) : null;
            _letters.Add(shape, letter);
        }

        return letter;
    }

    /// <summary>Makes the typefaces of the letters so far. Later letters go into new fonts.</summary>
    public void Write()
    {
        foreach (var font in _unwritten)
        {
            using var data = SKData.CreateCopy(TrueTypeWriter.Write(shapes.Face, font.Entries));
            font.Typeface = SKTypeface.FromData(data);
            font.Entries.Clear();
        }

        _unwritten.Clear();
        _nextFontOf.Clear();
    }

    private TrueTypeGlyph? Trace(string ink)
    {
        using var whole = new SKPath();
        for (var i = 0; i < ink.Length; i += 3)
        {
            using var outline = shapes.OutlineOf(ink[i]);
            whole.AddPath(outline, (short)ink[i + 1], (short)ink[i + 2]);
        }

        return TrueTypeGlyph.Of(whole);
    }

    private Letter Add(FontEntry entry)
    {
        var index = _nextFontOf.GetValueOrDefault(entry.Character);
        while (index < _unwritten.Count && _unwritten[index].Entries.Count == TrueTypeWriter.MostEntries)
        {
            index++;
        }

        if (index == _unwritten.Count)
        {
            _unwritten.Add(new LetterFont());
        }

        _nextFontOf[entry.Character] = index + 1;
        var font = _unwritten[index];
        font.Entries.Add(entry);
        return new Letter(font, (ushort)font.Entries.Count);
    }
}
