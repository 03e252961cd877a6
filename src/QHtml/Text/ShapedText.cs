using QHtml.Text.Fonts;

namespace QHtml.Text;

/// <summary>A piece of text and its glyphs. It keeps its buffers, so new text of a like length allocates nothing.</summary>
internal sealed class ShapedText
{
    private char[]? _text;
    private Glyph[]? _glyphs;
    private FontRun[]? _earlierRuns;
    private SizedFace? _lastFace;
    private int _length;
    private int _glyphCount;
    private double _width;

    public ReadOnlySpan<char> Text => new(_text, 0, _length);

    /// <summary>The font that made the glyphs, or null where the text has been set since.</summary>
    public TextFont? ShapedWith { get; private set; }

    /// <summary>In logical order, with clusters ascending: right-to-left text is drawn from the last to the first.</summary>
    public ReadOnlySpan<Glyph> Glyphs => new(_glyphs, 0, _glyphCount);

    public int RunCount { get; private set; }

    public float Width => (float)_width;

    /// <summary>The largest ascent of the main font and the fallback fonts in use.</summary>
    public int Ascent { get; private set; }

    /// <summary>The largest descent of the main font and the fallback fonts in use.</summary>
    public int Descent { get; private set; }

    /// <summary>Whether the text holds right-to-left letters, Arabic digits or bidi controls. Known after shaping.</summary>
    public bool NeedsBidi { get; internal set; }

    /// <summary>Whether it is left-to-right Latin text that the main face has whole. Known after shaping.</summary>
    public bool IsPlain { get; internal set; }

    /// <summary>The first code point that no font has, or -1.</summary>
    public int MissingCodePoint { get; internal set; } = -1;

    public void SetText(ReadOnlySpan<char> text)
    {
        if (_text is null || _text.Length < text.Length)
        {
            _text = new char[Capacity(text.Length, _text?.Length ?? 0)];
        }

        text.CopyTo(_text);
        _length = text.Length;
        ShapedWith = null;
    }

    public FontRun RunAt(int index) => index == RunCount - 1 ? new FontRun(_lastFace!, _glyphCount) : _earlierRuns![index];

    /// <summary>The index of the run that a glyph is in.</summary>
    public int RunOf(int glyph)
    {
        var low = 0;
        var high = Math.Max(0, RunCount - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (RunAt(middle).GlyphEnd > glyph)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }

    internal void BeginShaping(SizedFace main)
    {
        _glyphCount = 0;
        _width = 0;
        RunCount = 0;
        Ascent = main.Ascent;
        Descent = main.Descent;
        NeedsBidi = false;
        IsPlain = false;
        MissingCodePoint = -1;
    }

    /// <summary>Adds glyphs of one face, for the caller to fill in.</summary>
    internal Span<Glyph> AddGlyphs(SizedFace face, int count)
    {
        if (count == 0)
        {
            return default;
        }

        if (RunCount == 0 || _lastFace != face)
        {
            StartRun(face);
        }

        var start = _glyphCount;
        if (_glyphs is null || _glyphs.Length < start + count)
        {
            GrowGlyphs(start + count);
        }

        _glyphCount = start + count;
        return new Span<Glyph>(_glyphs, start, count);
    }

    internal void AddWidth(double width) => _width += width;

    internal void EndShaping(TextFont font) => ShapedWith = font;

    // A little slack lets a number gain digits without a new array.
    private static int Capacity(int needed, int old) => Math.Max((needed + 7) & ~7, old * 2);

    private void StartRun(SizedFace face)
    {
        if (RunCount > 0)
        {
            KeepLastRun();
        }

        RunCount++;
        _lastFace = face;
        Ascent = Math.Max(Ascent, face.Ascent);
        Descent = Math.Max(Descent, face.Descent);
    }

    private void KeepLastRun()
    {
        if (_earlierRuns is null || _earlierRuns.Length < RunCount)
        {
            var larger = new FontRun[RunCount * 2];
            _earlierRuns?.CopyTo(larger, 0);
            _earlierRuns = larger;
        }

        _earlierRuns[RunCount - 1] = new FontRun(_lastFace!, _glyphCount);
    }

    private void GrowGlyphs(int needed)
    {
        var larger = new Glyph[Capacity(Math.Max(needed, _length), _glyphs?.Length ?? 0)];
        _glyphs?.CopyTo(larger, 0);
        _glyphs = larger;
    }
}
