using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Sizes and places a picture in a room, as backgrounds and object-fit both do.</summary>
internal static class PictureFit
{
    public static SKRect Object(PaintStyle paint, SKSize own, SKRect room)
    {
        var fitsAsItIs = own.Width <= room.Width && own.Height <= room.Height;
        var size = paint.ObjectFit switch
        {
            ObjectFit.Fill => room.Size,
            ObjectFit.Cover => Scaled(own, room.Size, covers: true),
            ObjectFit.None => own,
            ObjectFit.ScaleDown when fitsAsItIs => own,
            _ => Scaled(own, room.Size, covers: false),
        };
        return Place(size, room, paint.ObjectPosition);
    }

    /// <summary>The smallest size of the same proportions that covers the room, or the largest that fits in it.</summary>
    public static SKSize Scaled(SKSize own, SKSize room, bool covers)
    {
        if (own.Width <= 0 || own.Height <= 0)
        {
            return room;
        }

        var across = (double)room.Width / own.Width;
        var down = (double)room.Height / own.Height;
        var scale = covers ? Math.Max(across, down) : Math.Min(across, down);
        return new SKSize((float)Math.Min(own.Width * scale, Lengths.Most), (float)Math.Min(own.Height * scale, Lengths.Most));
    }

    /// <summary>A percentage is of the room that the picture leaves. The edges land on whole pixels.</summary>
    public static SKRect Place(SKSize size, SKRect room, in LengthPair position)
    {
        double left = room.Left + position.X.Resolve(room.Width - size.Width);
        double top = room.Top + position.Y.Resolve(room.Height - size.Height);
        return BoxShape.Snap(left, top, left + size.Width, top + size.Height);
    }
}
