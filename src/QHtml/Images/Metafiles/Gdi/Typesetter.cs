using System.Text;
using QHtml.Text;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>Draws a metafile's text as outlines, which scale with the picture and need no font in SVG.</summary>
internal sealed class Typesetter(Device device, Painter painter, Shapes shapes)
{
    // Text is laid out at this em and then scaled, so that one font serves every size.
    private const int Em = 256;
    private const float DefaultPixelSize = 12;
    private const uint UpdatesPosition = 1, Right = 2, Centre = 6, Bottom = 8, Baseline = 24, RightToLeft = 256;

    // In points of an outline. Asking the system for a font takes as long as drawing many.
    private const int CharacterCost = 20, FontCost = 20_000;

    private readonly Dictionary<(SKFont, ushort), SKPath?> _outlines = [];
    private readonly Dictionary<FontRequest, TextFont> _fonts = [];

    private DeviceState State => device.State;

    public void Draw(TextRun run)
    {
        if (run is { Box: { } box } && run.Options.HasFlag(TextOptions.Opaque) && !shapes.IsInPath)
        {
            painter.FillRectangles([box], new(State.BackgroundColor), RasterOp.Copy);
        }

        if (run.Text.Length == 0)
        {
            return;
        }

        device.Recording.Spend((long)run.Text.Length * CharacterCost);
        var font = Resolve(State.Font, areIndexes: run.Options.HasFlag(TextOptions.GlyphIndexes));
        if (Clusters(run, font) is not { } clusters)
        {
            return;
        }

        var (frame, unit) = Frame(run, font);
        using var outlines = new SKPath();
        var advance = Lay(run, clusters, font, unit, outlines);
        var align = State.TextAlign;
        var left = (align & Centre) == Centre ? -advance.X / 2 : (align & Right) != 0 ? -advance.X : 0;
        var baseline = (align & Baseline) == Baseline ? 0 : (align & Bottom) != 0 ? -font.Descent : font.Ascent;
        if ((align & UpdatesPosition) != 0 && (align & Centre) != Centre && device.Matrix.TryInvert(out var toLogical))
        {
            shapes.MoveTo(toLogical.MapPoint(frame.MapPoint(left == 0 ? advance : new(left, 0))));
        }

        frame = frame.PreConcat(SKMatrix.CreateTranslation(left, baseline));
        outlines.Transform(frame);
        if (shapes.IsInPath)
        {
            shapes.AddToPath(outlines);
            return;
        }

        var clip = State.Clip;
        if (run is { Box: { } clipBox } && run.Options.HasFlag(TextOptions.Clipped))
        {
            device.CombineClip(device.Shape(clipBox), Device.And);
        }

        Rule(State.IsOpaque, -font.Ascent, font.Ascent + font.Descent, State.BackgroundColor);
        painter.Fill(outlines, new(State.TextColor), RasterOp.Copy);
        Rule(State.Font.IsUnderlined, font.UnderlineOffset, font.LineThickness, State.TextColor);
        Rule(State.Font.IsStruck, font.StrikeOffset, font.LineThickness, State.TextColor);
        State.Clip = clip;

        void Rule(bool isWanted, float top, float height, uint color)
        {
            if (isWanted)
            {
                using var rule = device.Shape([SKRect.Create(0, top, advance.X, height)], frame);
                painter.Fill(rule, new(color), RasterOp.Copy);
            }
        }
    }

    private static bool NameHas(LogFont font, params string[] words) => words.Any(word => font.Face.Contains(word, StringComparison.OrdinalIgnoreCase));

    private TextFont Resolve(LogFont font, bool areIndexes)
    {
        const int FixedPitch = 1, Roman = 1, Modern = 3;
        var kind = (font.PitchAndFamily & 3) == FixedPitch || font.PitchAndFamily >> 4 == Modern || NameHas(font, "Courier", "Consolas") ? "monospace"
            : font.PitchAndFamily >> 4 == Roman || NameHas(font, "Times", "Georgia", "Cambria") ? "serif"
            : "sans-serif";

        // Symbol is drawn to go with Times. A look-alike has the widths of the font it stands for, but not its glyph indexes.
        var standIn = SymbolFonts.TableOf(font) is null ? kind : "Times New Roman, serif";
        var request = new FontRequest(font.Face.TrimStart('@'), standIn, Em, Math.Clamp(font.Weight, 0, 1000), font.IsItalic, font.Charset)
        {
            TakesLookAlike = !areIndexes,
        };
        if (!_fonts.TryGetValue(request, out var resolved))
        {
            device.Recording.Spend(FontCost);
            _fonts[request] = resolved = FontLibrary.System.Resolve(request);
        }

        return resolved;
    }

    /// <summary>Null where only the missing font could tell what the text looks like.</summary>
    private List<PlacedText.Cluster>? Clusters(TextRun run, TextFont font)
    {
        var (text, wanted) = (run.Text.Replace('\0', ' '), State.Font);
        var isMissing = font.MissingFamily is not null || wanted.Face.Length == 0;
        var areIndexes = run.Options.HasFlag(TextOptions.GlyphIndexes);
        if (isMissing && !areIndexes && SymbolFonts.TableOf(wanted) is { } signs)
        {
            return [.. text.Select((code, index) => Sign(code, index, signs, font))];
        }

        if (isMissing && (areIndexes || NameHas(wanted, "dings", "dingbats", "Marlett")))
        {
            device.Recording.Omit($"text that needs the font '{wanted.Face}'");
            return null;
        }

        if (areIndexes)
        {
            return PlacedText.FromGlyphIndexes(run.Text, font);
        }

        var isRightToLeft = run.Options.HasFlag(TextOptions.RightToLeft) || (State.TextAlign & RightToLeft) != 0;
        return PlacedText.Shape(text, font, run.Options.HasFlag(TextOptions.AlreadyOrdered) ? null : isRightToLeft ? 1 : 0);
    }

    /// <summary>The sign that a missing symbol font has for a code, in any font that has its outline.</summary>
    private PlacedText.Cluster Sign(char code, int index, Rune[] signs, TextFont font)
    {
        if (SymbolFonts.SignOf(code, signs) is { } sign && PlacedText.FromSign(sign, index, font) is { } cluster)
        {
            return cluster;
        }

        device.Recording.Omit($"signs that need the font '{State.Font.Face}'");
        return new(index, index + 1, font.Font, [new() { Id = font.Font.GetGlyph(' '), Advance = Em / 2f }]);
    }

    /// <summary>Takes the layout's units, with the reference point at the origin, to the picture; and how many of them make a logical unit.</summary>
    private (SKMatrix Frame, SKPoint Unit) Frame(TextRun run, TextFont font)
    {
        var (matrix, wanted) = (device.Matrix, State.Font);
        var origin = matrix.MapPoint((State.TextAlign & UpdatesPosition) != 0 ? State.Position : run.Origin);
        var flips = run.IsTransformed ? SKMatrix.Identity : device.PageFlips;
        var turn = SKMatrix.CreateRotationDegrees(-wanted.Escapement / 10f * flips.ScaleX * flips.ScaleY);
        var axes = (matrix with { TransX = 0, TransY = 0 }).PreConcat(flips);

        // Outside the advanced mode an uneven scale moves the glyphs but does not stretch them.
        var along = 1f;
        if (!run.IsTransformed && axes is { SkewX: 0, SkewY: 0 })
        {
            along = axes.PreConcat(turn).MapVector(1, 0).Length / Math.Abs(axes.ScaleY);
            axes.ScaleX = MathF.CopySign(axes.ScaleY, axes.ScaleX);
        }

        var height = wanted.Height switch
        {
            < 0 => -(float)wanted.Height / Em,
            > 0 => (float)wanted.Height / Math.Max(1, font.Ascent + font.Descent),
            _ => DefaultPixelSize / Em / Device.ScaleOf(axes),
        };
        var average = font.Font.Metrics.AverageCharacterWidth is > 0 and var known ? known : Em / 2f;
        var width = wanted.Width == 0 ? height : Math.Abs((float)wanted.Width) * along / average;
        var frame = SKMatrix.CreateTranslation(origin.X, origin.Y).PreConcat(axes).PreConcat(turn).PreConcat(SKMatrix.CreateScale(width, height));
        return (frame, new(along / width, -1 / height));
    }

    /// <summary>Adds the outlines along the baseline, and returns where the next text would start.</summary>
    private SKPoint Lay(TextRun run, List<PlacedText.Cluster> clusters, TextFont font, SKPoint unit, SKPath outlines)
    {
        // A stand-in font that is wider than the file's own would run its letters together.
        var squeeze = font.MissingFamily is not null && run.Advances is { } given
            ? given.Sum(advance => Math.Abs(advance.X)) * unit.X / clusters.Sum(cluster => cluster.Width)
            : 1;
        squeeze = squeeze is > 0.6f and < 1 ? squeeze : 1;
        var pen = SKPoint.Empty;
        foreach (var cluster in clusters)
        {
            var x = pen.X;
            foreach (var glyph in cluster.Glyphs)
            {
                if (Outline(cluster.Font, glyph.Id) is { } outline)
                {
                    device.Recording.Spend(outline.PointCount);
                    outlines.AddPath(outline, SKMatrix.CreateScaleTranslation(squeeze, 1, x + (glyph.OffsetX * squeeze), pen.Y + glyph.OffsetY));
                }

                x += glyph.Advance * squeeze;
            }

            pen.X = run.Advances is null ? x : pen.X;
            for (var i = cluster.Start; i < cluster.End; i++)
            {
                var step = run.Advances?[i] ?? new(run.Text[i] == ' ' ? State.SpaceExtra : 0, 0);
                pen.Offset((step.X + State.CharacterExtra) * unit.X, step.Y * unit.Y);
            }
        }

        return pen;
    }

    private SKPath? Outline(SKFont font, ushort glyph)
    {
        if (!_outlines.TryGetValue((font, glyph), out var outline))
        {
            _outlines[(font, glyph)] = outline = font.GetGlyphPath(glyph) is { } path ? device.Recording.Own(path) : null;
        }

        return outline;
    }
}
