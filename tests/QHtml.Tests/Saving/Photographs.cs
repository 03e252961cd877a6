using SkiaSharp;

namespace QHtml.Tests.Saving;

/// <summary>Makes JPEGs that compress as photographs do.</summary>
internal static class Photographs
{
    /// <summary>Clouds with a red top left corner, which shows how the picture is turned.</summary>
    public static byte[] Jpeg(int width, int height, int orientation = 1, SKColorSpace profile = null)
    {
        using var surface = SKSurface.Create(new SKImageInfo(width, height) { ColorSpace = profile });
        using var clouds = new SKPaint { Shader = SKShader.CreatePerlinNoiseFractalNoise(0.03f, 0.03f, 3, 1) };
        using var corner = new SKPaint { Color = 0xFFE02010 };
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.DrawPaint(clouds);
        surface.Canvas.DrawRect(0, 0, width / 2, height / 3, corner);
        using var image = surface.Snapshot();
        using var data = image.Encode(SKEncodedImageFormat.Jpeg, 95);
        var file = data.ToArray();

        // After the JFIF segment comes EXIF's, with the one tag 0x0112.
        const int JfifEnd = 20;
        byte[] tag = [1, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0];
        byte[] exif = [0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*\0\0\0\b"u8, 0, 1, .. tag, 0, 0, 0, 0];
        return orientation == 1 ? file : [.. file[..JfifEnd], .. exif, .. file[JfifEnd..]];
    }
}
