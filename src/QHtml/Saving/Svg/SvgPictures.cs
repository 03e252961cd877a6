using QHtml.Images;
using QHtml.Saving.Png;
using SkiaSharp;

namespace QHtml.Saving.Svg;

/// <summary>Writes pictures. Each is defined once, and a JPEG or PNG keeps its own bytes.</summary>
internal sealed class SvgPictures(SvgDefinitions definitions)
{
    public static string AddressOf(SKImage image)
    {
        using var bitmap = new SKBitmap(new SKImageInfo(image.Width, image.Height) { ColorSpace = SKColorSpace.CreateSrgb() });
        using var pixels = bitmap.PeekPixels();
        if (!image.ReadPixels(pixels))
        {
            throw new InvalidOperationException($"The pixels of a picture of {image.Width} × {image.Height} could not be read.");
        }

        using var file = new MemoryStream();
        PngWriter.Write(pixels, file);
        return AddressOf("image/png", file.GetBuffer().AsSpan(0, (int)file.Length));
    }

    public void Draw(SvgText svg, Picture picture, SKRect place, PictureLook look)
    {
        var id = IdOf(picture, place.Size, look);
        var size = picture is BitmapPicture ? picture.Size : place.Size;
        var onto = SKMatrix.CreateScaleTranslation(place.Width / size.Width, place.Height / size.Height, place.Left, place.Top);
        svg.Raw("<use").Set("xlink:href", "#" + id).Set("transform", SvgText.Matrix(onto)).End();
    }

    /// <summary>The id of a pattern that repeats a picture, of which one tile is given.</summary>
    public string PatternOf(Picture picture, SKRect tile, PictureLook look) => definitions.IdOf((picture, tile, look), "pattern", svg =>
    {
        svg.Set("patternUnits", "userSpaceOnUse").Place(tile).Raw(">");
        Draw(svg, picture, SKRect.Create(tile.Size), look);
        svg.Raw("</pattern>\n");
    });

    private static string AddressOf(string mediaType, ReadOnlySpan<byte> file) => $"data:{mediaType};base64,{Convert.ToBase64String(file)}";

    private static void WriteBitmap(SvgText svg, BitmapPicture picture, bool isPixelated)
    {
        var file = picture.Encoded;
        var size = picture.Size;
        string address;
        if (file is { Origin: SKEncodedOrigin.TopLeft })
        {
            address = AddressOf(file.MediaType, file.Bytes.Span);
        }
        else if (file is { MediaType: JpegFile.MediaType })
        {
            address = AddressOf(file.MediaType, JpegFile.WithoutOrientation(file.Bytes.Span));
            var onto = JpegFile.Onto(SKRect.Create(size), file.Origin);
            size = onto.ScaleX == 0 ? new SKSizeI(size.Height, size.Width) : size;
            svg.Set("transform", SvgText.Matrix(onto.PreConcat(SKMatrix.CreateScale(1f / size.Width, 1f / size.Height))));
        }
        else
        {
            address = AddressOf(picture.Image);
        }

        // The attribute is SVG 1.1's way, and the style is the browsers'.
        svg.Raw(isPixelated ? " image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\"" : "");
        svg.Place(SKRect.Create(size)).Set("xlink:href", address).End();
    }

    // Any other picture may draw differently at each size, as an icon does.
    private string IdOf(Picture picture, SKSize size, PictureLook look) => picture is BitmapPicture bitmap
        ? definitions.IdOf((picture, look.IsPixelated), "image", svg => WriteBitmap(svg, bitmap, look.IsPixelated))
        : definitions.IdOf((picture, size, look), "g", svg =>
        {
            if (picture.ToSvgFile(size, look) is { } file)
            {
                // As an image it keeps its ids and styles to itself, and can run nothing.
                svg.Raw("><image").Place(SKRect.Create(size)).Set("preserveAspectRatio", "none");
                svg.Set("xlink:href", AddressOf("image/svg+xml", file)).End();
                svg.Raw("</g>\n");
                return;
            }

            var drawing = SkiaDrawing.ToSvg(size, definitions, canvas => picture.Draw(canvas, SKRect.Create(size), look));
            svg.Raw(">").Raw(drawing).Raw("</g>\n");
        });
}
