using System.Diagnostics.CodeAnalysis;
using SkiaSharp;

namespace QHtml.Text;

/// <summary>
/// Draws glyphs with the ink of their outlines. Skia bends a glyph's coverage by the lightness of its colour, which takes a
/// quarter from small black text and adds two fifths to white. It does not where the paint has a mask filter, so this gives it
/// a blur too small to do anything. Each thread has one.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as its thread, and finalizers free what it holds.")]
internal sealed class TextInk
{
    private const float NoBlur = 0.01f;

    // Skia sorts colours into eight bands of lightness, and its curve for this one is straight.
    private const int StraightBand = 3;

    // The save count of a fresh canvas, once a painter has saved its state.
    private const int PaintersLevel = 2;

    [ThreadStatic]
    private static TextInk? t_current;

    private readonly SKPaint _filtered = new() { MaskFilter = SKMaskFilter.CreateBlur(SKBlurStyle.Normal, NoBlur, respectCTM: false) };
    private readonly SKPaint _plain = new();
    private readonly WeakReference<SKCanvas?> _lastWithPixels = new(null);
    private SKPath? _probe;

    public static TextInk Current => t_current ??= new TextInk();

    /// <summary>
    /// Whether the canvas draws into pixels. A PDF would lose text that has a mask filter, and a recording may be played into one.
    /// Call it after saving the canvas's state.
    /// </summary>
    public bool HasPixels(SKCanvas canvas)
    {
        if ((_lastWithPixels.TryGetTarget(out var last) && last == canvas) || QHtmlCanvas.IsForPixels(canvas))
        {
            return true;
        }

        var hasSurface = canvas.Surface is not null;
        if (!hasSurface && (canvas.IsClipEmpty || !ClipsExactly(canvas)))
        {
            return false;
        }

        // A PDF draws a filtered layer into pixels too, so a deeper level says nothing lasting of its canvas.
        if (hasSurface || canvas.SaveCount <= PaintersLevel)
        {
            _lastWithPixels.SetTarget(canvas);
        }

        return true;
    }

    /// <param name="canvas">Where to draw.</param>
    /// <param name="blob">The glyphs, at their places.</param>
    /// <param name="color">ARGB.</param>
    /// <param name="hasPixels">What <see cref="HasPixels"/> said of the canvas.</param>
    public void Draw(SKCanvas canvas, SKTextBlob blob, uint color, bool hasPixels) =>
        canvas.DrawText(blob, 0, 0, PaintOf(color, hasPixels));

    // Skia rounds each channel to its band, weighs them, and then rounds their sum.
    private static int BandOf(SKColor color)
    {
        static int Rounded(byte channel) => (((channel >> 5) * 255) + 3) / 7;
        return ((Rounded(color.Red) * 54) + (Rounded(color.Green) * 183) + (Rounded(color.Blue) * 19)) >> 13;
    }

    private SKPaint PaintOf(uint color, bool hasPixels)
    {
        var paint = hasPixels && BandOf(color) != StraightBand ? _filtered : _plain;
        paint.Color = color;
        return paint;
    }

    // Only a canvas of pixels works out that a pixel less a triangle around it is nothing. The others keep a box, or the shapes.
    private bool ClipsExactly(SKCanvas canvas)
    {
        _probe ??= SKPath.ParseSvgPathData("M-2 -2H8L-2 8Z");
        var corner = canvas.DeviceClipBounds.Location;
        var saved = canvas.Save();
        canvas.ResetMatrix();
        canvas.Translate(corner.X, corner.Y);
        canvas.ClipRect(SKRect.Create(1, 1));
        canvas.ClipPath(_probe, SKClipOperation.Difference);
        var isExact = canvas.IsClipEmpty;
        canvas.RestoreToCount(saved);
        return isExact;
    }
}
