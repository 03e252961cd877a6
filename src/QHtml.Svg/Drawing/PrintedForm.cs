using ShimSkiaSharp;
using Svg.Skia;

namespace QHtml.Svg.Drawing;

/// <summary>Rewrites the commands that Skia's PDF gets wrong: it leaves masks out, and makes coarse bitmaps of patterns.</summary>
internal sealed class PrintedForm(SkiaModel skia)
{
    private const int TileLimit = 2000;

    private static readonly CanvasCommand Save = new SaveCanvasCommand(0), Restore = new RestoreCanvasCommand(0);

    private readonly Dictionary<SKPicture, SKPicture> _rewritten = new(ReferenceEqualityComparer.Instance);
    private int _tiles;

    public static bool IsNeededFor(CanvasCommand command) =>
        IsMask(command) || command is DrawPathCanvasCommand { Paint.Shader: PictureShader };

    public SKPicture Of(SKPicture picture)
    {
        if (_rewritten.TryGetValue(picture, out var known))
        {
            return known;
        }

        var commands = new List<CanvasCommand>();
        var open = new Stack<int>();
        foreach (var command in picture.Commands ?? [])
        {
            if (IsMask(command))
            {
                RenderLayer(commands, open.FirstOrDefault(index => commands[index] is SaveLayerCanvasCommand, -1));
            }

            if (command is SaveCanvasCommand or SaveLayerCanvasCommand)
            {
                open.Push(commands.Count);
            }
            else if (command is RestoreCanvasCommand)
            {
                open.TryPop(out _);
            }

            commands.AddRange(command switch
            {
                DrawPictureCanvasCommand { Picture: { } inner } => [new DrawPictureCanvasCommand(Of(inner))],
                DrawPathCanvasCommand { Path: { } path, Paint: { Shader: PictureShader pattern } paint } =>
                    Tiles(path, paint, pattern) ?? [new SaveLayerCanvasCommand(0, Rendering(new())), command, Restore],
                _ => [command],
            });
        }

        return _rewritten[picture] = new(picture.CullRect, commands);
    }

    private static bool IsMask(CanvasCommand command) => command is SaveLayerCanvasCommand { Paint.BlendMode: SKBlendMode.DstIn };

    private static void RenderLayer(List<CanvasCommand> commands, int index)
    {
        if (index >= 0 && commands[index] is SaveLayerCanvasCommand layer)
        {
            commands[index] = layer with { Paint = Rendering(layer.Paint?.Clone() ?? new()) };
        }
    }

    /// <summary>A layer with a colour filter is drawn into pixels, even if the filter changes nothing.</summary>
    private static SKPaint Rendering(SKPaint paint)
    {
        paint.ColorFilter ??= new ColorMatrixColorFilter([1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0]);
        return paint;
    }

    /// <summary>A fill as the tiles that show through its shape. Null for a stroke, or where there would be too many.</summary>
    private List<CanvasCommand>? Tiles(SKPath path, SKPaint paint, PictureShader pattern)
    {
        if (paint.Style != SKPaintStyle.Fill || pattern.Src is null || !skia.ToSKMatrix(pattern.LocalMatrix).TryInvert(out var toPattern))
        {
            return null;
        }

        var tile = pattern.Tile;
        var area = toPattern.MapRect(skia.ToSKRect(path.Bounds));
        var left = MathF.Floor(area.Left / tile.Width);
        var top = MathF.Floor(area.Top / tile.Height);
        var columns = MathF.Ceiling(area.Right / tile.Width) - left;
        var rows = MathF.Ceiling(area.Bottom / tile.Height) - top;
        if (!(columns >= 1 && rows >= 1 && _tiles + (columns * rows) <= TileLimit))
        {
            return null;
        }

        _tiles += (int)(columns * rows);
        var clip = new ClipPathCanvasCommand(new() { Clips = [new() { Path = path }] }, SKClipOperation.Intersect, Antialias: true);
        var start = paint.Color is { Alpha: < byte.MaxValue } ? new SaveLayerCanvasCommand(0, new() { Color = paint.Color }) : Save;
        List<CanvasCommand> commands = [start, clip, Move(pattern.LocalMatrix)];
        var within = new ClipRectCanvasCommand(tile, SKClipOperation.Intersect, Antialias: false);
        var drawing = new DrawPictureCanvasCommand(Of(pattern.Src));
        for (var i = 0; i < columns * rows; i++)
        {
            var x = ((left + (i % (int)columns)) * tile.Width) - tile.Left;
            var y = ((top + (i / (int)columns)) * tile.Height) - tile.Top;
            commands.AddRange([Save, Move(SKMatrix.CreateTranslation(x, y)), within, drawing, Restore]);
        }

        commands.Add(Restore);
        return commands;
    }

    private static SetMatrixCanvasCommand Move(SKMatrix matrix) => new(matrix, matrix);
}
