using QHtml.Language.Templates;
using QHtml.Styles;
using QHtml.Text;
using QHtml.Text.Fonts;

namespace QHtml.Templates;

/// <summary>A style of text with its font found.</summary>
internal sealed class RunStyle
{
    public readonly TextStyle Text;
    public readonly TextFont Font;

    /// <summary>The main face's glyph for a space, or -1 where another face supplies it.</summary>
    public readonly int SpaceGlyph;

    /// <summary>How far the font reaches from the baseline, which is as far as a background does.</summary>
    public readonly int FontAscent, FontDescent;

    public readonly bool HasSpacing;

    /// <summary>Whether nothing is painted for its text but the glyphs.</summary>
    public readonly bool IsUndecorated;

    // QHTML rounds a font's measures up. Text that CSS sizes is measured as in a browser, so that designs carry over.
    private readonly bool _hasCssMetrics;
    private readonly (float Ascent, float Descent) _extent;

    public RunStyle(TextStyle text, TextFont font)
    {
        Text = text;
        Font = font;
        SpaceGlyph = font.Space is { Glyphs: [{ Id: > 0 } space] } && font.Space.RunAt(0).Face == font.Main ? space.Id : -1;
        HasSpacing = text.LetterSpacing != 0 || text.WordSpacing != 0;
        IsUndecorated = text is { Underline: null, Overline: null, LineThrough: null, Shadows: [], StrokeWidth: 0, IsHidden: false }
            && text.Highlight.IsTransparent;
        _hasCssMetrics = double.IsNaN(text.UnroundedSize) || text.LineHeight is not null;
        FontAscent = _hasCssMetrics ? font.Css.Ascent : font.Ascent;
        FontDescent = _hasCssMetrics ? font.Css.Descent : font.Descent;
        _extent = ExtentOf(font.Main);
    }

    public float SpaceWidth => Font.SpaceWidth + Text.LetterSpacing + Text.WordSpacing;

    /// <summary>How much of its line a tab or a line end takes. SUB and SUP do not move those.</summary>
    public (float Ascent, float Descent) BlankExtent => _hasCssMetrics ? _extent : (Font.Ascent, Font.Descent);

    /// <summary>How much of its line text takes, above and below the baseline. Without a line-height, a fallback may take more.</summary>
    public (float Ascent, float Descent) ExtentWith(SizedFace face)
    {
        if (face == Font.Main || Text.LineHeight is not null)
        {
            return _extent;
        }

        var (ascent, descent) = ExtentOf(face);
        return (Math.Max(ascent, _extent.Ascent), Math.Max(descent, _extent.Descent));
    }

    /// <summary>Whether text in the two styles is shaped as one.</summary>
    public bool JoinsWith(RunStyle other) =>
        Font == other.Font && Text.Rise == other.Text.Rise
        && Text.LetterSpacing == other.Text.LetterSpacing && Text.WordSpacing == other.Text.WordSpacing;

    /// <summary>Adds letter-spacing after each cluster that takes room, and word-spacing to each space.</summary>
    public void AddSpacing(Span<Glyph> glyphs, ReadOnlySpan<char> text)
    {
        float advance = 0;
        for (var i = 0; i < glyphs.Length; i++)
        {
            advance += glyphs[i].Advance;
            if (i + 1 < glyphs.Length && glyphs[i + 1].Cluster == glyphs[i].Cluster)
            {
                continue;
            }

            var first = text[glyphs[i].Cluster];
            glyphs[i].Advance += advance == 0 || IsCursive(first) ? 0 : Text.LetterSpacing;
            glyphs[i].Advance += first is ' ' or '\u00A0' ? Text.WordSpacing : 0;
            advance = 0;
        }
    }

    /// <summary>How far vertical-align raises a box or a span above the baseline of this text around it.</summary>
    /// <param name="box">Its style.</param>
    /// <param name="own">Its own text's, whose line height a percentage is of.</param>
    /// <param name="ascent">How far it reaches above its own baseline.</param>
    /// <param name="descent">And below it.</param>
    public float RiseOf(BoxStyle box, TextStyle own, float ascent, float descent) => box.VerticalAlign switch
    {
        VerticalAlign.Sub => -((Text.FontSize / 5) + 1),
        VerticalAlign.Super => (Text.FontSize / 3) + 1,
        VerticalAlign.Middle => (Font.Css.XHeight - ascent + descent) / 2,
        VerticalAlign.TextTop => FontAscent - ascent,
        VerticalAlign.TextBottom => descent - FontDescent,
        VerticalAlign.Length => box.VerticalShift.Resolve(own.LineHeight ?? NormalLineHeightAt(own.FontSize)),
        _ => 0,
    };

    // Room between joined letters would tear their strokes: Arabic, Syriac, N'Ko, Mandaic and Mongolian.
    private static bool IsCursive(char c) =>
        char.IsLetter(c) && c is (>= '\u0600' and <= '\u08FF') or (>= '\u1800' and <= '\u18AF');

    private float NormalLineHeightAt(float size) => Text.FontSize > 0 ? Font.Css.NormalLineHeight * size / Text.FontSize : 0;

    private (float Ascent, float Descent) ExtentOf(SizedFace face)
    {
        if (!_hasCssMetrics)
        {
            // Raised or lowered text still reaches to its line's baseline.
            return (Math.Max(0, face.Ascent + Text.Rise), Math.Max(0, face.Descent - Text.Rise));
        }

        var metrics = face.Css;
        var height = Text.LineHeight ?? metrics.NormalLineHeight;
        var ascent = metrics.Ascent + MathF.Floor((height - metrics.Ascent - metrics.Descent) / 2);
        return (ascent + Text.Rise, height - ascent - Text.Rise);
    }
}
