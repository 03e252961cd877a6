using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes the lines under, over and through text. An underline leaves a gap around each glyph that crosses it.</summary>
internal static class TextLines
{
    // Around the ink, the gap is as wide as the line is thick, but no wider than Chromium's.
    private const float WidestClearance = 13;

    // A longer wave is drawn straight.
    private const int MostWaves = 10_000;

    public static void WriteUnderAndOver(FragmentWriter writer, in PlacedPiece placed)
    {
        var output = new Output(writer, null);
        Under(output, placed);
        Over(output, placed);
    }

    public static void WriteThrough(FragmentWriter writer, in PlacedPiece placed) => Through(new Output(writer, null), placed);

    /// <summary>Adds all three lines to a shadow's shape.</summary>
    public static void AddTo(SKPath path, in PlacedPiece placed)
    {
        var output = new Output(null, path);
        Under(output, placed);
        Over(output, placed);
        Through(output, placed);
    }

    private static SKRect BarOf(in PlacedPiece placed, Decoration line, float offset)
    {
        var thickness = line.Thickness is { } given ? Math.Max(1, MathF.Floor(given)) : placed.Item.Style!.Font.LineThickness;
        return SKRect.Create(placed.Rect.Left, placed.Baseline + offset, placed.Rect.Width, thickness);
    }

    private static void Over(in Output output, in PlacedPiece placed)
    {
        if (placed.Text.Overline is { } line)
        {
            output.Add(BarOf(placed, line, -placed.Item.Style!.FontAscent), line.Style, line.Color.Or(placed.Item.Ink));
        }
    }

    private static void Through(in Output output, in PlacedPiece placed)
    {
        if (placed.Text.LineThrough is { } line)
        {
            var font = placed.Item.Style!.Font;
            var bar = BarOf(placed, line, font.StrikeOffset);
            bar.Offset(0, -MathF.Floor((bar.Height - font.LineThickness) / 2));
            output.Add(bar, line.Style, line.Color.Or(placed.Item.Ink));
        }
    }

    private static void Under(in Output output, in PlacedPiece placed)
    {
        if (placed.Text.Underline is not { } line)
        {
            return;
        }

        var bar = BarOf(placed, line, placed.Item.Style!.Font.UnderlineOffset);
        var color = line.Color.Or(placed.Item.Ink);
        var clearance = Math.Min(bar.Height, WidestClearance);
        var gaps = default(List<(float Left, float Right)>);
        foreach (var glyph in placed.Glyphs)
        {
            if (SkipsInk(placed.CharacterOf(glyph))
                && placed.Item.Face!.CrossingOf(glyph.Id, bar.Top - glyph.Origin.Y, bar.Height) is { } ink)
            {
                // A glyph that is a line itself, as a low line is, goes on with it.
                var isLine = glyph.Advance > 0 && ink.Right - ink.Left >= glyph.Advance - 0.5f;
                (gaps ??= []).AddRange(isLine ? [] : [(glyph.Origin.X + ink.Left - clearance, glyph.Origin.X + ink.Right + clearance)]);
            }
        }

        gaps?.Sort();
        var right = bar.Right;
        foreach (var gap in gaps ?? Enumerable.Empty<(float Left, float Right)>())
        {
            output.Add(bar with { Right = Math.Min(gap.Left, right) }, line.Style, color);
            bar = new SKRect(Math.Max(bar.Left, gap.Right), bar.Top, right, bar.Bottom);
        }

        output.Add(bar, line.Style, color);
    }

    // Ideographs and Hangul all dip a little below the baseline, which would leave no line at all.
    private static bool SkipsInk(char c) =>
        c is not ('/' or '\\' or '_' or (>= '\u2E80' and <= '\uD7FF') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFFEF'));

    private static void AddShape(SKPath path, SKRect bar, DecorationStyle style)
    {
        if (style is DecorationStyle.Dashed or DecorationStyle.Dotted)
        {
            Dashes.AddBar(path, bar, isUpright: false, isDotted: style == DecorationStyle.Dotted);
        }
        else if (style == DecorationStyle.Wavy && bar.Width < MostWaves)
        {
            AddWave(path, bar);
        }
        else
        {
            path.AddRect(bar);
        }
    }

    private static void AddWave(SKPath path, SKRect bar)
    {
        var halfWave = 2 + (2 * bar.Height);
        var middle = bar.Bottom;
        var wave = new SKPath();
        wave.MoveTo(bar.Left, middle);
        var count = Math.Max(1, MathF.Round(bar.Width / halfWave));
        for (var i = 0; i < count; i++)
        {
            var swing = (i % 2 == 0 ? 1 : -1) * halfWave / 2;
            wave.QuadTo(bar.Left + ((i + 0.5f) * bar.Width / count), middle + swing, bar.Left + ((i + 1) * bar.Width / count), middle);
        }

        using var stroke = GlyphPaths.Stroked(wave, bar.Height, SKPaintStyle.Stroke);
        path.AddPath(stroke);
    }

    /// <summary>Where lines go: into fragments, or into the shape of a shadow.</summary>
    private readonly record struct Output(FragmentWriter? Writer, SKPath? Shadow)
    {
        public void Add(SKRect bar, DecorationStyle style, uint color)
        {
            if (bar.Width <= 0)
            {
                return;
            }

            if (style == DecorationStyle.Double)
            {
                Add(bar, DecorationStyle.Solid, color);
                Add(SKRect.Create(bar.Left, bar.Bottom + 1, bar.Width, bar.Height), DecorationStyle.Solid, color);
            }
            else if (Writer is not null && style == DecorationStyle.Solid)
            {
                Writer.Line(Bar.Horizontal, bar, color);
            }
            else
            {
                var path = Shadow ?? new SKPath();
                AddShape(path, bar, style);
                Writer?.Path(path, color);
            }
        }
    }
}
