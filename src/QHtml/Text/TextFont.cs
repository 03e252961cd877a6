using QHtml.Text.Fonts;
using QHtml.Text.Shaping;
using SkiaSharp;

namespace QHtml.Text;

/// <summary>A resolved <see cref="FontRequest"/>: a main face and its fallbacks at one size. Thread-safe.</summary>
internal sealed class TextFont
{
    private readonly SizedFace _main;
    private readonly FontFeatures? _features;
    private SizedFace[]? _fallbacks;
    private Seams? _seams;
    private ShapedText? _space;
    private ShapedText? _ellipsis;

    public TextFont(FaceChain faces, float size, FontFeatures? features)
    {
        Faces = faces;
        Size = size;
        _features = features;
        _main = new SizedFace(faces.Main, size, faces.Style, features);

        var metrics = faces.Main.Metrics;
        LineThickness = Math.Max(1, _main.Round(metrics.LineThickness));
        var lowestUnderline = Math.Max(0, Descent - LineThickness);
        UnderlineOffset = Math.Min(Math.Max(1, _main.Round(metrics.UnderlineOffset)), lowestUnderline);
        StrikeOffset = Math.Min(-1, _main.Round(metrics.StrikeOffset));
    }

    public SKFont Font => _main.Font;

    /// <summary>The main face at this size.</summary>
    public SizedFace Main => _main;

    /// <summary>The em.</summary>
    public float Size { get; }

    /// <summary>The em, to the nearest pixel.</summary>
    public int PixelSize => (int)MathF.Round(Size, MidpointRounding.AwayFromZero);

    /// <summary>Rounded up, so that a line holds all of it.</summary>
    public int Ascent => _main.Ascent;

    /// <summary>Rounded up, so that a line holds all of it.</summary>
    public int Descent => _main.Descent;

    public CssMetrics Css => _main.Css;

    public float SpaceWidth => Space.Width;

    /// <summary>From the baseline down to the top of an underline.</summary>
    public int UnderlineOffset { get; }

    /// <summary>From the baseline down to the top of a strike-through line, so negative.</summary>
    public int StrikeOffset { get; }

    public int LineThickness { get; }

    /// <summary>The family, or list of them, that was asked for and not found; else null.</summary>
    public string? MissingFamily => Faces.MissingFamily;

    /// <summary>One space. It is shared: never change it.</summary>
    public ShapedText Space => Volatile.Read(ref _space) ?? Share(ref _space, " ");

    /// <summary>An ellipsis, or three dots where the main face has only those. It is shared: never change it.</summary>
    public ShapedText Ellipsis =>
        Volatile.Read(ref _ellipsis) ?? Share(ref _ellipsis, Faces.Main.Has('…') || !Faces.Main.Has('.') ? "…" : "...");

    internal FaceChain Faces { get; }

    /// <summary>Shapes the text left to right, in place.</summary>
    public void Shape(ShapedText text) => Shape(text, default, default, rightToLeft: false);

    /// <summary>Shapes the text in one direction, in place. Its letters join with those before and after it.</summary>
    public void Shape(ShapedText text, ReadOnlySpan<char> before, ReadOnlySpan<char> after, bool rightToLeft)
    {
        text.BeginShaping(_main);
        text.IsPlain = text.Text.IsEmpty || (!rightToLeft && PlainShaper.TryShape(text, _main, Faces.Language));
        if (!text.IsPlain)
        {
            text.BeginShaping(_main);
            Itemizer.Shape(text, this, before, after, rightToLeft);
        }

        text.EndShaping(this);
    }

    /// <summary>Whether two plain texts, each shaped alone, have the glyphs that they would have together.</summary>
    public bool IsSafeSeam(ReadOnlySpan<char> before, ReadOnlySpan<char> after) => (_seams ??= new Seams()).IsSafe(this, before, after);

    /// <summary>The main face or a fallback, at this font's size and style.</summary>
    internal SizedFace Sized(FontFace face)
    {
        if (face == _main.Face)
        {
            return _main;
        }

        while (true)
        {
            var known = Volatile.Read(ref _fallbacks);
            foreach (var fallback in known ?? [])
            {
                if (fallback.Face == face)
                {
                    return fallback;
                }
            }

            var added = new SizedFace(face, Size, Faces.Style, _features);
            Interlocked.CompareExchange(ref _fallbacks, [.. known ?? [], added], known);
        }
    }

    private ShapedText Share(ref ShapedText? field, string text)
    {
        var shaped = new ShapedText();
        shaped.SetText(text);
        Shape(shaped);
        return Interlocked.CompareExchange(ref field, shaped, null) ?? shaped;
    }
}
