using System.Diagnostics.CodeAnalysis;
using HarfBuzzSharp;
using QHtml.Text.Fonts;
using Buffer = HarfBuzzSharp.Buffer;

namespace QHtml.Text.Shaping;

/// <summary>Shapes text of one face, script and direction with HarfBuzz. Each thread has one, and reuses its buffer.</summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as its thread.")]
[SuppressMessage("Usage", "CA1816", Justification = "HarfBuzzSharp's finalizers free nothing, so this class takes over.")]
internal sealed class RunShaper
{
    /// <summary>The tag <c>Latn</c>. Naming <c>Script.Latin</c> would initialize every other script too.</summary>
    public const uint LatinScript = 0x4C61746E;

    // Longer text is shaped in pieces, which bounds the buffer and whatever in a font is worse than linear.
    private const int LongestPiece = 8192;

    [ThreadStatic]
    private static RunShaper? t_current;

    private readonly Buffer _buffer = new();

    private RunShaper() => GC.SuppressFinalize(_buffer);

    ~RunShaper() => _buffer?.Dispose();

    public static RunShaper Current => t_current ??= new RunShaper();

    /// <summary>Adds the run's glyphs to <paramref name="output"/>, and returns false if the face lacked any.</summary>
    /// <param name="output">Where the glyphs go.</param>
    /// <param name="text">The run with the text around it.</param>
    /// <param name="origin">The index in <paramref name="text"/> of cluster zero.</param>
    /// <param name="run">What to shape, and how.</param>
    public bool Shape(ShapedText output, ReadOnlySpan<char> text, int origin, in ScriptRun run)
    {
        var isComplete = true;
        for (var start = run.Start; start < run.End;)
        {
            var end = run.End - start <= LongestPiece ? run.End : start + PieceLength(text.Slice(start, LongestPiece));
            _buffer.ClearContents();
            _buffer.AddUtf16(text, start, end - start);
            _buffer.Direction = run.RightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
            _buffer.Script = run.Script;
            if (run.Language is not null)
            {
                _buffer.Language = run.Language.ForShaping;
            }

            run.Face.Shape(_buffer);
            isComplete &= CopyGlyphs(output, origin, run);
            start = end;
        }

        return isComplete;
    }

    /// <summary>Shows the table what was last shaped, which was <paramref name="text"/>.</summary>
    public void Teach(NumberTable table, ReadOnlySpan<char> text) => table.Learn(text, _buffer.GetGlyphInfoSpan(), _buffer.GetGlyphPositionSpan());

    /// <summary>Cuts after a space if there is one, else between graphemes, and never within a surrogate pair.</summary>
    private static int PieceLength(ReadOnlySpan<char> text)
    {
        var length = text.LastIndexOf(' ') + 1;
        if (length > text.Length / 2)
        {
            return length;
        }

        // The last grapheme may go on past the end, and its last character may be half a pair.
        length = 0;
        while (true)
        {
            var next = length + System.Globalization.StringInfo.GetNextTextElementLength(text[length..]);
            if (next >= text.Length - 1)
            {
                return length > 0 ? length : text.Length - (char.IsHighSurrogate(text[^1]) ? 1 : 0);
            }

            length = next;
        }
    }

    private bool CopyGlyphs(ShapedText output, int origin, in ScriptRun run)
    {
        var infos = _buffer.GetGlyphInfoSpan();
        var positions = _buffer.GetGlyphPositionSpan();
        var glyphs = output.AddGlyphs(run.Face, infos.Length);
        var scale = run.Face.Scale;
        var units = 0L;
        var isComplete = true;
        for (var i = 0; i < glyphs.Length; i++)
        {
            var visual = run.RightToLeft ? glyphs.Length - 1 - i : i;
            var (info, position) = (infos[visual], positions[visual]);
            glyphs[i] = new Glyph
            {
                Id = (ushort)info.Codepoint,
                Cluster = (int)info.Cluster - origin,
                IsUnsafeToBreak = (info.GlyphFlags & GlyphFlags.UnsafeToBreak) != 0,
                Advance = (float)(position.XAdvance * scale),
                OffsetX = (float)(position.XOffset * scale),
                OffsetY = (float)(-position.YOffset * scale),
            };
            units += position.XAdvance;
            isComplete &= info.Codepoint != 0;
        }

        output.AddWidth(units * scale);
        return isComplete;
    }
}
