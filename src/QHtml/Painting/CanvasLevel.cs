using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Restores a canvas to the level that it has now. Unlike <see cref="SKAutoCanvasRestore"/>, it allocates nothing.</summary>
internal readonly ref struct CanvasLevel(SKCanvas canvas)
{
    private readonly int _level = canvas.SaveCount;

    public void Dispose() => canvas.RestoreToCount(_level);
}
