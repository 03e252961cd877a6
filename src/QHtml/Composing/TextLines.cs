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

    private static void Over(in Output output, in PlacedPiece placed)
    {
        if (placed.Text.Overline is { } line)
        {
            output.Add(TextLine.Over(placed, line));
        }
    }

    private static void Through(in Output output, in PlacedPiece placed)
    {
        if (placed.Text.LineThrough is { } line)
        {
            output.Add(TextLine.Through(placed, line));
        }
    }

    private static void Under(in Output output, in PlacedPiece placed)
    {
        if (placed.Text.Underline is not { } underline)
        {
            return;
        }

        var line = TextLine.Under(placed, underline);
        var bar = line.Bar;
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
            output.Add(line with { Bar = bar with { Right = Math.Min(gap.Left, right) } });
            bar = new SKRect(Math.Max(bar.Left, gap.Right), bar.Top, right, bar.Bottom);
        }

        output.Add(line with { Bar = bar });
    }

    // Ideographs and Hangul all dip a little below the baseline, which would leave no line at all.
    private static bool SkipsInk(char c) =>
        c is not ('/' or '\\' or '_' or (>= '\u2E80' and <= '\uD7FF') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFFEF'));

    private static void AddShape(SKPath path, in TextLine line)
    {
        if (line.Style is DecorationStyle.Dashed or DecorationStyle.Dotted)
        {
            Dashes.AddBar(path, line.Bar, isUpright: false, isDotted: line.Style == DecorationStyle.Dotted);
        }
        else if (line.Style == DecorationStyle.Wavy && line.Bar.Width < MostWaves)
        {
            AddWave(path, line);
        }
        else
        {
            path.AddRect(line.Bar);
        }
    }

    // The waves have Chromium's size, but are stretched to a whole number, so that those of the next piece join them.
    private static void AddWave(SKPath path, in TextLine line)
    {
        var bar = line.Bar;
        var count = Math.Max(1, MathF.Round(bar.Width / (1 + (2 * MathF.Floor((2 * line.Thickness) + 1)))));
        var length = bar.Width / count;
        var swing = MathF.Floor((3 * line.Thickness) + 1) + 0.5f;
        var y = bar.Top + 0.5f + (line.Outward * (line.Thickness + 1));
        var wave = new SKPath();
        wave.MoveTo(bar.Left, y);
        for (var i = 0; i < count; i++)
        {
            var middle = bar.Left + ((i + 0.5f) * length);
            wave.CubicTo(middle, y + swing, middle, y - swing, middle + (length / 2), y);
        }

        using var stroke = GlyphPaths.Stroked(wave, line.Thickness, SKPaintStyle.Stroke);
        path.AddPath(stroke);
    }

    /// <summary>Where lines go: into fragments, or into the shape of a shadow.</summary>
    private readonly record struct Output(FragmentWriter? Writer, SKPath? Shadow)
    {
        public void Add(in TextLine line)
        {
            if (line.Bar.Width <= 0)
            {
                return;
            }

            if (line.Style == DecorationStyle.Double)
            {
                var second = line.Bar;
                second.Offset(0, (line.Outward < 0 ? -1 : 1) * (line.Bar.Height + 1));
                Add(line with { Style = DecorationStyle.Solid });
                Add(line with { Style = DecorationStyle.Solid, Bar = second });
            }
            else if (Writer is not null && line.Style == DecorationStyle.Solid)
            {
                Writer.Line(Bar.Horizontal, line.Bar, line.Color);
            }
            else
            {
                var path = Shadow ?? new SKPath();
                AddShape(path, line);
                Writer?.Path(path, line.Color);
            }
        }
    }
}
