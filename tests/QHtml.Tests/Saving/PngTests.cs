using System.IO.Compression;
using CsCheck;
using QHtml.Saving.Png;
using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Saving;

public class PngTests
{
    private const int ColorTypeOffset = 25;

    [Theory]
    [InlineData("one pixel", "32-bit RGB+alpha")]
    [InlineData("black text", "8-bit palette,")]
    [InlineData("text on nothing", "8-bit palette+trns")]
    [InlineData("coloured text", "24-bit RGB")]
    [InlineData("coloured text on nothing", "32-bit RGB+alpha")]
    [InlineData("thin fade", "24-bit RGB")]
    [InlineData("slanted fade", "24-bit RGB")]
    [InlineData("shadow", "8-bit palette+trns")]
    [InlineData("grey clouds", "8-bit palette,")]
    [InlineData("clouds", "24-bit RGB")]
    [InlineData("translucent clouds", "32-bit RGB+alpha")]
    public void A_picture_is_kept_whole_in_few_channels_and_is_no_larger_than_Skias(string name, string kind)
    {
        using var folder = new TempFolder();
        using var picture = Picture(name);

        var file = Check(picture);

        Assert.Contains(kind, Judges.Run("pngcheck", folder.Write("a.png", file)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_photograph_is_no_larger_than_Skias(int scale)
    {
        var path = Repository.Outside("images/hopper.jpg");
        using var photograph = SKImage.FromEncodedData(path);
        using var picture = Draw(photograph.Width * scale, photograph.Height * scale, canvas =>
            canvas.DrawImage(photograph, canvas.DeviceClipBounds, new SKSamplingOptions(SKCubicResampler.Mitchell)));

        Assert.Equal(2, Check(picture)[ColorTypeOffset]);
    }

    [Fact]
    public void Any_pixels_come_back() =>
        Gen.Select(Gen.Int[1, 90], Gen.Int[1, 12], Gen.OneOfConst(1, 2, 255, 256, 257, 5000), Gen.Bool, Gen.Int).Check(300, sample =>
        {
            var (width, height, colorCount, isOpaque, seed) = sample;
            var random = new Random(seed);
            var colors = Enumerable.Range(0, colorCount).Select(_ => (uint)random.NextInt64() | (isOpaque ? 0xFF000000 : 0)).ToArray();
            using var picture = new SKBitmap(width, height);
            picture.Pixels = [.. Enumerable.Range(0, width * height).Select(_ => new SKColor(colors[random.Next(colorCount)]))];
            Check(picture);
        });

    // Long runs of one row are deflated by our own code. pngcheck inflates it with its own zlib, and checks the sum.
    [Theory]
    [InlineData(1200, 630, 0xFF, 290)]
    [InlineData(1200, 2000, 0x80, 2000)]
    [InlineData(300, 3000, 0x80, 171)]
    [InlineData(342, 3000, 0xFF, 64)]
    [InlineData(1200, 630, 0xFF, 20)]
    [InlineData(40_000, 20, 0xFF, 7)]
    [InlineData(3, 200_000, 0xFF, 70_001)]
    public void Long_runs_of_one_row_come_back(int width, int height, byte alpha, int rowsInRun)
    {
        using var folder = new TempFolder();
        using var picture = new SKBitmap(width, height);

        // Two rows take turns, so that a run's first row can refer back to before the last run.
        SKColor ColorAt(int x, int run) => new((byte)x, (byte)(x / 256), (byte)(run % 2 * x * 7), alpha);
        picture.Pixels = [.. Enumerable.Range(0, width * height).Select(i => ColorAt(i % width, i / width / rowsInRun))];

        Assert.StartsWith("OK", Judges.Run("pngcheck", folder.Write("a.png", Check(picture))));
    }

    [Fact]
    public void Repeated_rows_of_every_length_inflate()
    {
        for (var length = RepeatedRows.ShortestRow; length <= RepeatedRows.ShortestRow + 258; length++)
        {
            byte[] row = [RowFilter.Up, .. new byte[length]];
            var count = 64 + (length % 8);
            using var compressed = new MemoryStream();
            using (var compressor = new RowCompressor(compressed))
            {
                compressor.Write(row);
                compressor.WriteRepeats(row, count);
            }

            using var inflater = new ZLibStream(new MemoryStream(compressed.ToArray()), CompressionMode.Decompress);
            using var inflated = new MemoryStream();
            inflater.CopyTo(inflated);
            Assert.Equal(Enumerable.Repeat(row, 1 + count).SelectMany(bytes => bytes).ToArray(), inflated.ToArray());
        }
    }

    private static byte[] Check(SKBitmap picture)
    {
        using var pixels = picture.PeekPixels();
        using var stream = new MemoryStream();
        PngWriter.Write(pixels, stream);
        using var decoded = SKBitmap.Decode(stream.ToArray(), picture.Info);
        using var skias = pixels.Encode(SKPngEncoderOptions.Default);

        AssertSame(picture, decoded);
        Assert.InRange(stream.Length, 0, skias.Size * 11 / 10);
        return stream.ToArray();
    }

    private static SKBitmap Picture(string name)
    {
        const string Words = "Number of processor cores to reserve for this job, of the 64 that it has. ";
        var coloured = $"<font color=red>{Words}</font><font color=#1040c0>{Words}</font><font color=green>{Words}</font>";
        return name switch
        {
            "one pixel" => Filled(1, 1, SKShader.CreateColor(0x80FF0000)),
            "black text" => Text(Words, SKColors.White),
            "text on nothing" => Text(Words, SKColors.Transparent),
            "coloured text" => Text(coloured, SKColors.White),
            "coloured text on nothing" => Text(coloured, SKColors.Transparent),
            "thin fade" => Filled(256, 2, Fade(new SKPoint(256, 0))),
            "slanted fade" => Filled(600, 315, Fade(new SKPoint(600, 315))),
            "shadow" => Filled(400, 400, SKShader.CreateRadialGradient(new(200, 200), 200, [SKColors.Black, 0], SKShaderTileMode.Clamp)),
            "grey clouds" => Filled(300, 200, Clouds([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1])),
            "clouds" => Filled(300, 200, Clouds([1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1])),
            _ => Filled(300, 200, Clouds([1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0])),
        };
    }

    private static SKShader Fade(SKPoint end) =>
        SKShader.CreateLinearGradient(default, end, [0xFF0F172A, 0xFFFFAED8], SKShaderTileMode.Clamp);

    private static SKShader Clouds(float[] channels) =>
        SKShader.CreatePerlinNoiseFractalNoise(0.02f, 0.02f, 4, 1).WithColorFilter(SKColorFilter.CreateColorMatrix(channels));

    private static SKBitmap Filled(int width, int height, SKShader shader) => Draw(width, height, canvas =>
    {
        using var paint = new SKPaint { Shader = shader, BlendMode = SKBlendMode.Src };
        canvas.DrawPaint(paint);
    });

    private static SKBitmap Text(string markup, SKColor background) => Draw(500, 200, canvas =>
    {
        using var view = Parse("<body bgcolor=transparent>" + string.Concat(Enumerable.Repeat(markup, 12)), new QHtmlOptions());
        view.MaxWidth = 500;
        canvas.Clear(background);
        view.Draw(canvas);
    });
}
