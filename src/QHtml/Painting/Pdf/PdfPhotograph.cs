using System.Runtime.CompilerServices;
using QHtml.Images;
using SkiaSharp;

namespace QHtml.Painting.Pdf;

/// <summary>A JPEG that Skia still has as a file, and so puts into a PDF as it is.</summary>
internal sealed class PdfPhotograph : Picture
{
    private const int Quality = 92;

    private static readonly ConditionalWeakTable<Picture, Picture> s_known = [];

    private readonly BitmapPicture _stored;
    private readonly SKEncodedOrigin _origin;

    private PdfPhotograph(SKSizeI size, SKImage stored, SKEncodedOrigin origin)
        : base(size)
    {
        _stored = new BitmapPicture(stored, isOwned: false);
        _origin = origin;
    }

    public override long Bytes => 0;

    /// <summary>What to draw on a PDF canvas in a picture's place.</summary>
    public static Picture For(Picture picture) =>
        picture is BitmapPicture { Encoded.MediaType: JpegFile.MediaType } ? s_known.GetValue(picture, Open) : picture;

    public override void Draw(SKCanvas canvas, SKRect destination, in PictureLook look)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Concat(JpegFile.Onto(destination, _origin));
        _stored.Draw(canvas, SKRect.Create(1, 1), look);
    }

    public override void Tile(SKCanvas canvas, SKRect area, in PictureLook look)
    {
        var toSquare = SKMatrix.CreateScale(1f / _stored.Size.Width, 1f / _stored.Size.Height);
        var toUpright = JpegFile.Onto(SKRect.Create(area.Location, Size), _origin).PreConcat(toSquare);
        using var shader = _stored.Image.ToShader(SKShaderTileMode.Repeat, SKShaderTileMode.Repeat, BitmapPicture.Smooth, toUpright);
        using var paint = new SKPaint { Shader = shader };
        canvas.DrawRect(area, paint);
    }

    private static Picture Open(Picture picture)
    {
        var file = picture.Encoded!;
        using var data = SKData.CreateCopy(JpegFile.WithoutOrientation(file.Bytes.Span));
        var stored = SKImage.FromEncodedData(data);
        if (stored is not null && stored.ColorSpace is null or { IsSrgb: true })
        {
            return new PdfPhotograph(picture.Size, stored, file.Origin);
        }

        // Skia would leave out the colour profile, so the pixels that it has been applied to are compressed anew.
        stored?.Dispose();
        using var converted = ((BitmapPicture)picture).Image.Encode(SKEncodedImageFormat.Jpeg, Quality);
        var image = converted is null ? null : SKImage.FromEncodedData(converted);
        return image is null ? picture : new PdfPhotograph(picture.Size, image, SKEncodedOrigin.TopLeft);
    }
}
