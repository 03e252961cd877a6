using SkiaSharp;

namespace QHtml.Images;

/// <summary>An icon or cursor, which draws the nearest of its sizes.</summary>
/// <param name="sizes">Where two are as near, the first is drawn.</param>
internal sealed class IconPicture(BitmapPicture[] sizes) : Picture(new(32, 32))
{
    public override long Bytes => sizes.Sum(size => size.Bytes);

    public override void Draw(SKCanvas canvas, SKRect destination, in PictureLook look) =>
        Nearest(DeviceSize(canvas, destination.Size)).Draw(canvas, destination, look);

    public override void Tile(SKCanvas canvas, SKRect area, in PictureLook look) =>
        Nearest(DeviceSize(canvas, Size)).Tile(canvas, area, Size, look);

    private BitmapPicture Nearest(SKSize drawn)
    {
        var nearest = sizes[0];
        foreach (var size in sizes)
        {
            if (Distance(size) < Distance(nearest))
            {
                nearest = size;
            }
        }

        return nearest;

        float Distance(Picture picture) => Math.Abs(picture.Size.Width - drawn.Width) + Math.Abs(picture.Size.Height - drawn.Height);
    }
}
