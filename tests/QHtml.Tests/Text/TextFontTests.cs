using QHtml.Text;
using SkiaSharp;
using static QHtml.Tests.Text.TestFonts;

namespace QHtml.Tests.Text;

public class TextFontTests
{
    [Theory]
    [InlineData(8)]
    [InlineData(12)]
    [InlineData(16)]
    [InlineData(20)]
    [InlineData(24)]
    [InlineData(32)]
    public void The_box_font_measures_exactly_and_lands_on_whole_pixels(int size)
    {
        foreach (var (weight, italic) in new[] { (400, false), (700, false), (400, true), (700, true) })
        {
            var font = Box(size, weight, italic);
            var text = font.Shaped("aé1…");
            using var bitmap = text.Draw(margin: 2);

            Assert.Equal((size, size / 4, size / 2f, size * 2f), (font.Ascent, font.Descent, font.SpaceWidth, text.Width));
            Assert.Equal((weight, italic), (font.Font.Typeface.FontWeight, font.Font.Typeface.IsItalic));
            var ink = SKRectI.Create(2, 2 + (italic ? size / 2 : 0), size * 2, (italic ? size / 2 : size) + (weight == 700 ? size / 4 : 0));
            var expected = Enumerable.Range(0, bitmap.Width * bitmap.Height)
                .Select(i => ink.Contains(i % bitmap.Width, i / bitmap.Width) ? SKColors.Black : SKColors.White);
            Assert.Equal(expected, bitmap.Pixels);
        }
    }

    [Theory]
    [InlineData("DejaVu Sans")]
    [InlineData("Noto Sans")]
    [InlineData("Noto Sans CJK JP")]
    public void Metrics_are_those_of_Skia_rounded_up_and_lines_stay_inside(string family)
    {
        for (var size = 6; size < 100; size++)
        {
            var font = Installed(family, size);
            var metrics = font.Font.Metrics;

            Assert.InRange(font.Ascent + metrics.Ascent, -0.001, 0.9999);
            Assert.InRange(font.Descent - metrics.Descent, -0.001, 0.9999);
            Assert.InRange(font.LineThickness, 1, size / 6);
            Assert.InRange(font.UnderlineOffset, 1, font.Descent - font.LineThickness);
            Assert.InRange(font.StrikeOffset, -size / 2, -1);
        }
    }

    [Fact]
    public void A_family_without_bold_or_italic_gets_them_made()
    {
        var library = FontLibrary.FromFiles(Repository.Asset("conformance/fonts/QHtmlBox-Regular.ttf"));
        var plain = library.Resolve(new(null, null, 24, 400, false, -1));
        var bold = library.Resolve(new(null, null, 24, 700, false, -1));
        var italic = library.Resolve(new(null, null, 24, 400, true, -1));

        Assert.True(bold.Shaped("a").Ink() > plain.Shaped("a").Ink());
        Assert.True(italic.Font.SkewX < 0);
        Assert.Equal((false, 0f), (Box(24, 700, true).Font.Embolden, Box(24, 700, true).Font.SkewX));
    }

    [Fact]
    public void New_text_replaces_all_of_the_old()
    {
        var font = Box();
        var text = font.Shaped("שלום \U0010FFFF abc");

        text.SetText("ab");
        Assert.Null(text.ShapedWith);
        font.Shape(text);

        Assert.Same(font, text.ShapedWith);
        Assert.Equal([new FontRun(font.Sized(font.Faces.Main), 2)], text.Runs());
        Assert.Equal((12f, 12, 3, false, -1), (text.Width, text.Ascent, text.Descent, text.NeedsBidi, text.MissingCodePoint));
    }

    [Fact]
    public void Empty_text_has_no_glyphs_and_the_height_of_its_font()
    {
        var text = Box().Shaped("");

        Assert.Equal((0, 0, 0f, 12), (text.Glyphs.Length, text.RunCount, text.Width, text.Ascent));
    }

    [Theory]
    [InlineData("1,250.75")]
    [InlineData("Pump 7 is running")]
    [InlineData("Gate 4 東京 مرحبا ☀️ 👩🏽‍🚀")]
    public void Shaping_again_allocates_nothing(string sample)
    {
        var font = Box();
        var text = font.Shaped(sample);

        var before = GC.GetAllocatedBytesForCurrentThread();
        text.SetText(sample);
        font.Shape(text);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public async Task Many_threads_get_the_results_of_one()
    {
        string[] samples = ["AVATAR office", "مرحبا بكم", "Gate 4 東京 B2", "ok ☀️ 👩🏽‍🚀", "नमस्ते", .. Enumerable.Range(0, 200).Select(i => $"{i * 7919 % 10007}.{i}")];
        string[] ShapeAll(FontLibrary library) => [.. samples.Select((sample, i) =>
        {
            var text = library.Resolve(new("sans-serif", null, 10 + (i % 7), 400, false, -1)).Shaped(sample, rightToLeft: i == 1);
            return string.Join(' ', text.Families().Concat(text.Glyphs.ToArray().Select(g => $"{g.Id},{g.Cluster},{g.Advance},{g.OffsetX},{g.OffsetY}")));
        })];

        var shared = FontLibrary.FromFiles();
        var results = await Task.WhenAll(Enumerable.Range(0, 32).Select(_ =>
            Task.Factory.StartNew(() => ShapeAll(shared), TestContext.Current.CancellationToken, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        var expected = ShapeAll(FontLibrary.FromFiles());
        Assert.All(results, result => Assert.Equal(expected, result));
    }
}
