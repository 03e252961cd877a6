using System.Runtime.CompilerServices;
using QHtml.Fragments;
using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Painting.Pdf;

/// <summary>Draws a view's text on a PDF canvas, so that it copies as it was typed and only the glyphs in use are embedded.</summary>
internal sealed class PdfText
{
    // Views on one canvas share their letters and colour glyphs.
    private static readonly ConditionalWeakTable<SKCanvas, Shared> s_shared = [];

    // For blank letters. Skia skips whatever has a transparent paint.
    private static readonly SKPaint s_opaque = new();

    private readonly FragmentList _list;
    private readonly Shared _shared;
    private readonly List<PlacedLetter>?[] _spellings;

    public PdfText(FragmentList list, SKCanvas canvas)
    {
        _list = list;
        _shared = s_shared.GetValue(canvas, static _ => new Shared());
        _spellings = new List<PlacedLetter>?[list.Runs.Count];
        foreach (ref readonly var fragment in list.Items.Slice(1))
        {
            if (fragment.Kind == FragmentKind.Text)
            {
                var face = list.Runs[fragment.Detail].Face;
                _spellings[fragment.Detail] = face.Font.Size > 0 ? Speller.Spell(list, fragment, _shared.FontsOf(face)) : [];
            }
        }

        foreach (var fonts in _shared.Fonts.Values)
        {
            fonts.Write();
        }
    }

    public void Draw(SKCanvas canvas, in Fragment text, SKPaint paint)
    {
        ref var run = ref _list.Runs[text.Detail];
        var letters = _spellings[text.Detail];
        if (letters is not null && letters.TrueForAll(static placed => placed.Letter.Font.Typeface is not null))
        {
            // Skia would skip a blob of blank letters, whose own bounds are empty.
            var reach = Ink.Reach(text);
            reach.Offset(-text.Rect.Left, -run.Baseline);
            using var blob = BlobOf(letters, run.Face.Font.Size, reach);
            if (blob is not null)
            {
                canvas.DrawText(blob, text.Rect.Left, run.Baseline, text.IsUnseenText ? s_opaque : paint);
            }
        }
        else if (!run.Face.Face.IsColor)
        {
            DrawInOwnFont(canvas, text, paint);
        }

        if (run.Face.Face.IsColor && !text.IsUnseenText)
        {
            _shared.ColorGlyphs.Draw(canvas, _list, text, paint);
        }
    }

    private static SKTextBlob? BlobOf(List<PlacedLetter> letters, float size, SKRect bounds)
    {
        using var builder = new SKTextBlobBuilder();
        for (var start = 0; start < letters.Count;)
        {
            var letterFont = letters[start].Letter.Font;
            var end = letters.FindIndex(start, placed => placed.Letter.Font != letterFont);
            var count = (end < 0 ? letters.Count : end) - start;
            using var font = new SKFont(letterFont.Typeface, size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };
            var buffer = builder.AllocateRawPositionedRun(font, count, bounds);
            for (var i = 0; i < count; i++, start++)
            {
                buffer.Glyphs[i] = letters[start].Letter.Glyph;
                buffer.Positions[i] = new SKPoint(letters[start].X, 0);
            }
        }

        return builder.Build();
    }

    // It looks right, but Skia embeds the whole font and guesses the text.
    private void DrawInOwnFont(SKCanvas canvas, in Fragment text, SKPaint paint)
    {
        ref var run = ref _list.Runs[text.Detail];
        using var builder = new SKTextBlobBuilder();
        var buffer = builder.AllocateRawPositionedRun(run.Face.Font, run.GlyphCount);
        var count = 0;
        foreach (var glyph in _list.Place(text))
        {
            buffer.Glyphs[count] = glyph.Id;
            buffer.Positions[count++] = glyph.Origin;
        }

        using var blob = builder.Build();
        canvas.DrawText(blob, 0, 0, paint);
    }

    private sealed class Shared
    {
        public GlyphOutlines ColorGlyphs { get; } = new();

        public Dictionary<GlyphShapes, LetterFonts> Fonts { get; } = [];

        public LetterFonts FontsOf(SizedFace face)
        {
            var shapes = GlyphShapes.Of(face);
            return Fonts.TryGetValue(shapes, out var fonts) ? fonts : Fonts[shapes] = new LetterFonts(shapes);
        }
    }
}
