using QHtml.Text;
using SkiaSharp;
using static QHtml.Tests.Text.TestFonts;

namespace QHtml.Tests.Text;

public class TextInkTests
{
    private const string Sentence = "Number of processor cores to reserve for this job.";

    [Fact]
    public void Text_of_any_colour_has_the_ink_of_its_outlines()
    {
        RequireLinux();
        var font = Installed("Noto Sans", 12).Font;
        using var blob = SKTextBlob.Create(Sentence, font, new SKPoint(2, 14));
        using var outlines = font.GetTextPath(Sentence, new SKPoint(2, 14));
        using var smooth = new SKPaint { IsAntialias = true };
        var expected = InkOf(canvas => canvas.DrawPath(outlines, smooth));
        var random = new Random(1);
        uint[] colors = [0xFF000000, 0xFFFFFFFF, .. Enumerable.Range(0, 300).Select(_ => (uint)random.Next() | 0xFF000000)];

        Assert.All(colors, color =>
            Assert.InRange(InkOf(canvas => TextInk.Current.Draw(canvas, blob, color, hasPixels: true)) / expected, 0.97, 1.03));
    }

    [Theory]
    [InlineData("black", "white", 1)]
    [InlineData("white", "black", 1)]
    [InlineData("black", "white", 30)] // So large that Skia draws paths.
    public void A_view_has_the_ink_of_its_outlines(string text, string background, float scale)
    {
        RequireLinux();
        var font = Installed("Noto Sans", 12).Font;
        var view = Pixels.Parse($"<body bgcolor={background} text={text}><font face='Noto Sans' size=9>{Sentence}");
        using var outlines = font.GetTextPath(Sentence, new SKPoint(2, 14));
        using var smooth = new SKPaint { IsAntialias = true };
        using var drawn = Pixels.Draw((int)(view.Size.Width * scale), (int)(view.Size.Height * scale), canvas =>
        {
            canvas.Scale(scale);
            view.Draw(canvas);
        });

        var ink = drawn.Pixels.Sum(pixel => (text == "white" ? pixel.Green : 255 - pixel.Green) / 255.0) / (scale * scale);

        Assert.InRange(ink / InkOf(canvas => canvas.DrawPath(outlines, smooth)), 0.97, 1.03);
    }

    [Fact]
    public void Colour_glyphs_are_left_as_they_are()
    {
        RequireLinux();
        using var blob = SKTextBlob.Create("😀", Installed("Noto Color Emoji", 20).Font, new SKPoint(2.5f, 22));
        using var plain = Pixels.Draw(30, 30, canvas => TextInk.Current.Draw(canvas, blob, 0xFF000000, hasPixels: false));
        using var filtered = Pixels.Draw(30, 30, canvas => TextInk.Current.Draw(canvas, blob, 0xFF000000, hasPixels: true));

        Assert.True(plain.HasColor());
        Pixels.AssertSame(plain, filtered);
    }

    [Fact]
    public void Only_canvases_of_pixels_are_taken_for_such()
    {
        using var surface = SKSurface.Create(new SKImageInfo(20, 20));
        using var bitmap = new SKBitmap(20, 20);
        using var onBitmap = new SKCanvas(bitmap);
        using var pdf = SKDocument.CreatePdf(Stream.Null);
        using var svg = SKSvgCanvas.Create(SKRect.Create(20, 20), Stream.Null);
        using var recorder = new SKPictureRecorder();
        using var screenRecorder = new SKPictureRecorder();
        var forScreen = screenRecorder.BeginRecording(SKRect.Create(20, 20));
        QHtmlCanvas.MarkForPixels(forScreen);
        var recording = recorder.BeginRecording(SKRect.Create(20, 20));
        SKCanvas[] canvases = [surface.Canvas, onBitmap, forScreen, pdf.BeginPage(20, 20), svg, recording];

        Assert.Equal([true, true, true, false, false, false], canvases.Select(TextInk.Current.HasPixels));
        Assert.All(canvases, canvas =>
        {
            canvas.RotateDegrees(20);
            canvas.ClipRoundRect(new SKRoundRect(SKRect.Create(5, 0, 10, 10), 5), antialias: true);
        });
        Assert.Equal([true, true, true, false, false, false], canvases.Select(TextInk.Current.HasPixels));
    }

    [Fact]
    public void A_pdf_is_not_taken_for_pixels_after_an_empty_clip_or_a_filtered_layer()
    {
        using var pdf = SKDocument.CreatePdf(Stream.Null);
        using var blur = new SKPaint { ImageFilter = SKImageFilter.CreateBlur(1, 1) };
        var page = pdf.BeginPage(20, 20);
        var view = Pixels.Parse("a");
        page.SaveLayer(blur);
        view.Draw(page);
        page.Restore();
        page.Save();
        page.ClipRect(SKRect.Empty);
        TextInk.Current.HasPixels(page);
        page.Restore();

        Assert.False(TextInk.Current.HasPixels(page));
    }

    private static double InkOf(Action<SKCanvas> draw)
    {
        using var bitmap = new SKBitmap(300, 20);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        draw(canvas);
        return bitmap.Pixels.Sum(pixel => pixel.Alpha) / 255.0;
    }
}
