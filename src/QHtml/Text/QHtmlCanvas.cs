using System.Runtime.CompilerServices;
using SkiaSharp;

namespace QHtml;

/// <summary>Tells views what a canvas cannot tell them itself.</summary>
public static class QHtmlCanvas
{
    private static readonly ConditionalWeakTable<SKCanvas, object> s_forPixels = [];

    /// <summary>
    /// Says that an <see cref="SKPictureRecorder"/>'s canvas records a picture that will only be played onto a screen or a bitmap.
    /// Its text is then as strong as in a direct draw. Do not play such a picture into a PDF, which would lose the text.
    /// </summary>
    public static void MarkForPixels(SKCanvas canvas)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        s_forPixels.AddOrUpdate(canvas, s_forPixels);
    }

    internal static bool IsForPixels(SKCanvas canvas) => s_forPixels.TryGetValue(canvas, out _);
}
