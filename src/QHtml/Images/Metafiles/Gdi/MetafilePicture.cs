using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>A metafile, recorded once as vectors at its own size.</summary>
internal sealed class MetafilePicture(SKPicture drawing, SKSizeI size, long bytes) : VectorPicture(size)
{
    private readonly NativeWeight _weight = new(bytes);

    public override long Bytes => _weight.Bytes;

    protected override void DrawShapes(SKCanvas canvas, SKSize size, in PictureLook look)
    {
        canvas.Scale(size.Width / Size.Width, size.Height / Size.Height);
        canvas.DrawPicture(drawing);
    }
}
