using QHtml.Images;
using QHtml.Images.Metafiles.Emf;
using QHtml.Tests.Images.Samples;
using SkiaSharp;

namespace QHtml.Tests.Images;

public sealed class PictureLookTests
{
    private static readonly PictureLook Pixelated = PictureLook.Default with { IsPixelated = true };

    private static readonly Dictionary<string, byte[]> RedSquares = new()
    {
        ["bitmap"] = Dibs.Encoded(32, 32, SKColors.Red),
        ["icon"] = Icons.Ico(Dibs.Encoded(16, 16, SKColors.Red)),
        ["metafile of a bitmap"] = new Emf(32, 32)
            .Blit(EmfRecord.StretchBlt, Dibs.Make(2, 2, 24, (_, _) => 0xFF0000), 0xCC0020, size: 32).File(),
        ["metafile of bands"] = Bands(),
        ["metafile"] = new Emf(32, 32).Fill(Emf.Red).Add(EmfRecord.Rectangle, -9, -9, 50, 50).File(),
    };

    public static TheoryData<string> Kinds => [.. RedSquares.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_rotated_picture_has_smooth_edges(string kind) =>
        AssertSmoothSquare(canvas => RedSquares[kind].Decode().Draw(canvas, SKRect.Create(70, 70)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Rotated_tiles_have_smooth_edges_and_no_seams(string kind) =>
        AssertSmoothSquare(canvas => RedSquares[kind].Decode().Tile(canvas, SKRect.Create(70, 70)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Drawing_again_on_a_rotated_canvas_allocates_nothing(string kind)
    {
        var picture = RedSquares[kind].Decode();
        using var surface = SKSurface.Create(new SKImageInfo(50, 50));
        var canvas = surface.Canvas;
        canvas.RotateDegrees(10);
        Use();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Use();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Use()
        {
            picture.Draw(canvas, SKRect.Create(3, 3, 20, 30), Pixelated);
            picture.Tile(canvas, SKRect.Create(3, 3, 45, 45), Pixelated);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Pixelated_bars_stay_black_and_white(bool isTiled)
    {
        var bars = Dibs.Make(2, 2, 24, (x, _) => x == 0 ? 0 : 0xFFFFFFu).BmpFile.Decode();
        var drawn = new Rendering(4, 4, canvas =>
        {
            canvas.Scale(2);
            if (isTiled)
            {
                bars.Tile(canvas, SKRect.Create(2, 2), Pixelated);
            }
            else
            {
                bars.Draw(canvas, SKRect.Create(2, 2), Pixelated);
            }
        });

        Assert.Equal([0, 0, 255, 255], drawn.Pixels.Take(4).Select(pixel => (int)pixel.Red));
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Jpeg, "image/jpeg")]
    [InlineData(SKEncodedImageFormat.Png, "image/png")]
    public void A_JPEG_or_PNG_keeps_its_bytes(SKEncodedImageFormat format, string mediaType)
    {
        var file = Dibs.Encoded(8, 8, SKColors.Red, format);
        var encoded = file.Decode().Encoded;

        Assert.Equal(mediaType, encoded.MediaType);
        Assert.Equal(file, encoded.Bytes.ToArray());
    }

    private static byte[] Bands()
    {
        const uint PatternCopy = 0xF00021;
        var file = new Emf(32, 32).Fill(Emf.Red).Add(EmfRecord.IntersectClipRect, 0, 0, 32, 32);
        for (var top = 0; top < 32; top += 8)
        {
            file.Add(EmfRecord.BitBlt, Emf.Bounds, 0, top, 32, 8, PatternCopy, 0, 0, Emf.Identity, 0, 0, Emf.Bounds);
        }

        return file.File();
    }

    private static void AssertSmoothSquare(Action<SKCanvas> draw)
    {
        using var paint = new SKPaint { IsAntialias = true };
        var expected = Rotated(canvas => canvas.DrawRect(SKRect.Create(70, 70), paint));
        var drawn = Rotated(draw);

        // A jagged edge is off by 128. Painting twice under one smooth clip adds up to 64, and Skia covers in sixteenths.
        Assert.InRange(expected.Pixels.Zip(drawn.Pixels, (a, b) => Math.Abs(a.Alpha - b.Alpha)).Max(), 0, 64 + 16);
    }

    private static Rendering Rotated(Action<SKCanvas> draw) => new(100, 100, canvas =>
    {
        canvas.Translate(25, 5);
        canvas.RotateDegrees(17);
        draw(canvas);
    });
}
