using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>Writes the background that BGCOLOR, GFC and BACKGROUND give.</summary>
internal static class FillWriter
{
    public static void Write(FragmentWriter writer, in Fill fill, SKRect rect, in Corners corners) =>
        Write(writer, fill, rect, rect, corners);

    /// <param name="writer">Takes the fragments.</param>
    /// <param name="fill">The background.</param>
    /// <param name="whole">What a gradient runs across, and where tiles start.</param>
    /// <param name="shown">The part that is painted.</param>
    /// <param name="corners">Those of that part.</param>
    public static void Write(FragmentWriter writer, in Fill fill, SKRect whole, SKRect shown, in Corners corners)
    {
        if (fill.Kind == FillKind.Flat)
        {
            writer.Background(shown, corners, fill.Color);
        }
        else if (fill.Kind != FillKind.None && !Colors.IsClear(fill.Color | fill.EndColor))
        {
            var end = fill.Kind == FillKind.Horizontal ? new SKPoint(whole.Right, whole.Top) : new SKPoint(whole.Left, whole.Bottom);
            writer.Background(shown, corners, new GradientBrush(whole.Location, end, [new(0, fill.Color), new(1, fill.EndColor)]));
        }

        if (fill.Tile is not null && shown.Width > 0 && shown.Height > 0)
        {
            var outer = writer.Scope;
            if (!corners.IsSquare || shown != whole)
            {
                writer.EnterClip(shown, corners);
            }

            ref var tile = ref writer.Add(FragmentKind.Tile, whole, Colors.Black);
            tile.Content = fill.Tile;
            tile.IsBackground = true;
            writer.Scope = outer;
        }
    }
}
