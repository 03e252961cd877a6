using System.Text;
using QHtml.Images;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Svg.Tests;

/// <summary>Short ways to write, read and draw SVG.</summary>
internal static class Svgs
{
    public const string Green = """<rect width="10" height="10" fill="lime"/>""";

    public static string Of(string content, string attributes = """viewBox="0 0 10 10" """) =>
        $"""<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" {attributes}>{content}</svg>""";

    public static string Repeat(int times, Func<int, string> part) => string.Concat(Enumerable.Range(1, times).Select(part));

    public static string Address(string svg) => Address(Encoding.UTF8.GetBytes(svg), "image/svg+xml");

    public static string Address(byte[] file, string type = "image/png") => $"data:{type};base64,{Convert.ToBase64String(file)}";

    public static Picture Decode(string svg) => PictureDecoder.Decode(Encoding.UTF8.GetBytes(svg), new());

    public static ContentException Refusal(string svg) => Assert.Throws<ContentException>(() => Decode(svg));

    public static byte[] Png(SKColor color, int side = 4)
    {
        using var bitmap = new SKBitmap(side, side);
        bitmap.Erase(color);
        using var data = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return data.ToArray();
    }

    public static SKColor[] Draw(this Picture picture, int width = 10, int height = 10, uint color = 0xFF000000) =>
        Pixels(width, height, canvas => picture.Draw(canvas, SKRect.Create(width, height), new(color, IsPixelated: false)));

    public static SKColor[] Pixels(int width, int height, Action<SKCanvas> draw)
    {
        using var bitmap = new SKBitmap(width, height);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        draw(canvas);
        return bitmap.Pixels;
    }

    /// <summary>A # for each pixel that is covered, a dot for each that is not, and a ? between.</summary>
    public static string Coverage(this IEnumerable<SKColor> pixels) =>
        string.Concat(pixels.Select(pixel => pixel.Alpha switch { 0 => '.', 255 => '#', _ => '?' }));

    public static void AssertAll(SKColor expected, SKColor[] pixels) => Assert.Equal([expected], pixels.Distinct());
}
