using QHtml.Text;
using QHtml.Text.Fonts;
using SkiaSharp;
using static QHtml.Tests.Text.TestFonts;

namespace QHtml.Tests.Text.Fonts;

public class VariableFontTests
{
    private const string Sample = "Hamburg 0123 office";

    public static string InterFile(string name = "Inter.var.ttf")
    {
        var path = Path.Combine("/usr/share/fonts/truetype/inter-vf", name);
        Assert.SkipUnless(File.Exists(path), "Needs Debian's fonts-inter-variable.");
        return path;
    }

    // FreeType opens a named instance by its number, and so judges the outlines and advances that HarfBuzz gives.
    [Theory]
    [InlineData("file", 100, false, 1)]
    [InlineData("file", 400, true, 8)]
    [InlineData("file", 700, false, 13)]
    [InlineData("stream", 900, true, 18)]
    [InlineData("system", 100, false, 1)]
    [InlineData("system", 700, true, 14)]
    public void A_style_is_the_fonts_own_instance(string source, int weight, bool italic, int instance)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs FreeType.");
        var font = Library(source).Resolve(new("Inter", null, 200, weight, italic, -1));
        using var named = SKTypeface.FromFile(InterFile(), instance << 16);
        using var judge = new SKFont(named, 200) { Hinting = SKFontHinting.None, LinearMetrics = true, Subpixel = true };

        Assert.Equal((false, 0f), (font.Font.Embolden, font.Font.SkewX));
        foreach (var letter in new[] { "H", "a", "é", "7" })
        {
            var glyph = font.Shaped(letter).Glyphs[0];
            using var drawn = font.Font.GetGlyphPath(glyph.Id);
            using var expected = judge.GetGlyphPath(judge.GetGlyph(letter[0]));
            Assert.Equal(judge.MeasureText(letter), glyph.Advance, 0.2);
            Assert.Equal(expected.PointCount, drawn.PointCount);
            Assert.All(expected.Points.Zip(drawn.Points), pair => Assert.InRange(SKPoint.Distance(pair.First, pair.Second), 0, 0.3));
            Assert.Equal(expected.TightBounds.Right, font.Main.InkOf(glyph.Id).Right, 0.3);
        }
    }

    [Theory]
    [InlineData("file")]
    [InlineData("system")]
    public void Weights_between_the_hundreds_are_drawn_too(string source)
    {
        var library = Library(source);
        int[] weights = [100, 150, 400, 440, 560, 900];
        var texts = weights.Select(weight => library.Resolve(new("Inter", null, 40, weight, false, -1)).Shaped(Sample)).ToArray();

        Assert.All(texts.Zip(texts[1..]), pair => Assert.True(pair.First.Width < pair.Second.Width));
        Assert.All(texts.Zip(texts[1..]), pair => Assert.True(pair.First.Ink() < pair.Second.Ink()));
    }

    [Fact]
    public void A_font_without_a_slant_axis_is_slanted_unless_its_family_has_an_italic()
    {
        var request = new FontRequest(null, null, 16, 650, true, -1);
        var alone = FontLibrary.FromFiles(InterFile("Inter-roman.var.ttf")).Resolve(request).Font;
        var paired = FontLibrary.FromFiles(InterFile("Inter-roman.var.ttf"), InterFile("Inter-italic.var.ttf")).Resolve(request).Font;

        Assert.Equal((650, false, true), (alone.Typeface.FontWeight, alone.Embolden, alone.SkewX < 0));
        Assert.Equal((650, false, 0f), (paired.Typeface.FontWeight, paired.Embolden, paired.SkewX));
    }

    [Fact]
    public void A_fallback_takes_the_weight_too()
    {
        var library = FontLibrary.FromFiles([.. Repository.BoxFontFiles, InterFile()]);
        var text = library.Resolve(new(null, null, 16, 200, false, -1)).Shaped("\u2318");

        Assert.Equal(("Inter", 200), (text.Runs()[0].Font.Typeface.FamilyName, text.Runs()[0].Font.Typeface.FontWeight));
    }

    [Fact]
    public void Near_weights_share_their_outlines()
    {
        var library = Library("file");
        var typefaces = Enumerable.Range(300, 30).Select(weight => library.Resolve(new(null, null, 16, weight, false, -1)).Font.Typeface);

        Assert.Equal(4, typefaces.Distinct().Count());
    }

    [Theory]
    [InlineData(0, 0, 850, 850)]
    [InlineData(300, 500, 100, 300)]
    [InlineData(500, 300, 450, 450)]
    [InlineData(700, 0, 400, 700)]
    public void A_declared_range_holds_the_weight_in(int lightest, int boldest, int wanted, int drawn)
    {
        var declared = new DeclaredFonts([new("Brand", File.ReadAllBytes(InterFile()), "Inter", lightest, boldest)]);
        var font = BoxLibrary.Resolve(new("Brand", null, 16, wanted, false, -1) { Declared = declared, IsWeightExact = true });

        Assert.Equal((drawn, false), (font.Font.Typeface.FontWeight, font.Font.Embolden));
    }

    private static FontLibrary Library(string source)
    {
        using var stream = File.OpenRead(InterFile());
        return source switch
        {
            "file" => FontLibrary.FromFiles(InterFile()),
            "stream" => FontLibrary.FromStreams(stream),
            _ => FontLibrary.System,
        };
    }
}
