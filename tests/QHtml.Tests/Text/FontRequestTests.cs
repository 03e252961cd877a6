using QHtml.Tests.Text.Fonts;
using QHtml.Text;
using QHtml.Text.Fonts;
using SkiaSharp;
using static QHtml.Tests.Text.TestFonts;

namespace QHtml.Tests.Text;

public class FontRequestTests
{
    private static readonly FontRequest Plain = new(null, null, 16, 400, false, -1);

    [Fact]
    public void A_size_keeps_its_fraction()
    {
        var font = BoxLibrary.Resolve(Plain with { PixelSize = 12.5f });

        Assert.Equal((12.5f, 25f, 13, 4), (font.Font.Size, font.Shaped("abcd").Width, font.Ascent, font.Descent));
        Assert.Equal((13, 3), (font.Css.Ascent, font.Css.Descent));
        Assert.Equal(0, BoxLibrary.Resolve(Plain with { PixelSize = float.NaN }).Size);
    }

    [Theory]
    [InlineData(501, false, 400)]
    [InlineData(501, true, 700)]
    [InlineData(500, true, 400)]
    [InlineData(1, true, 400)]
    public void An_exact_weight_picks_its_face_as_in_css(int weight, bool isExact, int found) =>
        Assert.Equal(found, BoxLibrary.Resolve(Plain with { Weight = weight, IsWeightExact = isExact }).Font.Typeface.FontWeight);

    [Theory]
    [InlineData(null, 4)]
    [InlineData("liga=0", 6)]
    [InlineData("liga=0, liga", 4)]
    [InlineData("x,liga=,ünic,liga=-1,,liga=0", 6)]
    public void Features_reach_the_shaper(string? features, int glyphs)
    {
        Installed("Noto Sans");

        var font = FontLibrary.System.Resolve(Plain with { Families = "Noto Sans", Features = features });

        Assert.Equal(glyphs, font.Shaped("office").Glyphs.Length);
    }

    [Fact]
    public void Numbers_are_not_predicted_from_other_features()
    {
        var library = FontLibrary.FromFiles(VariableFontTests.InterFile());
        var proportional = library.Resolve(Plain);
        var tabular = library.Resolve(Plain with { Features = "tnum" });

        for (var round = 0; round < 3; round++)
        {
            Assert.True(proportional.Shaped("111").Width < proportional.Shaped("000").Width);
            Assert.Equal(tabular.Shaped("111").Width, tabular.Shaped("000").Width);
        }
    }

    [Theory]
    [InlineData("ja", "直", "Noto Sans CJK JP")]
    [InlineData("zh-Hans", "直", "Noto Sans CJK SC")]
    [InlineData("zh-Hant", "直", "Noto Sans CJK TC")]
    [InlineData("ZH_hant_HK", "直", "Noto Sans CJK HK")]
    [InlineData("en-GB", "直한", "Noto Sans CJK KR")]
    [InlineData("no such tag!", "直한", "Noto Sans CJK KR")]
    public void A_language_picks_the_form_of_han(string language, string text, string family)
    {
        RequireLinux();
        RequireWorldFonts();

        Assert.Equal([family], BoxLibrary.Resolve(Plain with { Language = language }).Shaped(text).Families());
    }

    [Fact]
    public void A_language_picks_a_fonts_local_forms()
    {
        var russian = Installed("Noto Serif").Shaped("б").Ids();

        Assert.NotEqual(russian, FontLibrary.System.Resolve(Plain with { Families = "Noto Serif", Language = "sr" }).Shaped("б").Ids());
    }

    [Theory]
    [InlineData("Times", "Liberation Serif")]
    [InlineData("times new roman", "Liberation Serif")]
    [InlineData("Helvetica", "Liberation Sans")]
    [InlineData("Arial", "Liberation Sans")]
    [InlineData("Arial Narrow", "Liberation Sans Narrow")]
    [InlineData("Courier", "Liberation Mono")]
    public void A_look_alike_is_taken_only_on_request(string family, string lookAlike)
    {
        RequireLinux();
        var expected = Installed(lookAlike).Shaped("Wide illusion").Width;
        var strict = BoxLibrary.Resolve(Plain with { Families = family });
        var lenient = BoxLibrary.Resolve(Plain with { Families = family, TakesLookAlike = true });

        Assert.True(strict.MissingFamily == family || strict.Main.Face.IsNamed(family));
        Assert.Null(lenient.MissingFamily);
        Assert.Equal(expected, lenient.Shaped("Wide illusion").Width, 0.1);
    }

    [Fact]
    public void CSS_takes_a_look_alike_and_FACE_does_not()
    {
        RequireLinux();
        Installed("Liberation Serif");
        Assert.SkipWhen(BoxLibrary.Resolve(Plain with { Families = "Times" }).MissingFamily is null, "Needs a system without Times.");

        Pixels.AssertSame(InCss("Liberation Serif"), InCss("Times"));
        Pixels.AssertSame(Pixels.Parse("Wide illusion"), Pixels.Parse("<font face=Times>Wide illusion</font>"));

        static QHtmlView InCss(string family) => Pixels.Parse($"<span style='font-family: {family}'>Wide illusion</span>");
    }

    [Fact]
    public void System_ui_is_a_generic_name()
    {
        var font = BoxLibrary.Resolve(Plain with { Families = "System-UI" });

        Assert.Null(font.MissingFamily);
        Assert.NotEqual(BoxFamily, font.Font.Typeface.FamilyName);
    }

    [Theory]
    [InlineData("serif", "Serif")]
    [InlineData("sans-serif", "Sans")]
    [InlineData("monospace", "Mono")]
    public void A_windows_without_its_usual_fonts_still_has_one_of_each_kind(string generic, string kind)
    {
        Installed("Liberation " + kind);
        var candidates = GenericFamilies.Candidates(generic, isWindows: true);

        var found = candidates[1..].Select(family => SystemFonts.Match(family, FaceStyle.Regular)).First(face => face is not null);

        Assert.Equal(generic == "monospace", found.Typeface.IsFixedPitch);
        Assert.Contains("Liberation " + kind, candidates);
    }

    [Theory]
    [InlineData(400)]
    [InlineData(700)]
    public void A_narrow_face_is_found_by_its_full_name(int weight)
    {
        using var styles = SKFontManager.Default.GetFontStyles("Liberation Sans");
        var isInstalled = styles.Any(style => style.Width < 5) || SKFontManager.Default.FontFamilies.Contains("Liberation Sans Narrow");
        Assert.SkipUnless(isInstalled, "Needs the font Liberation Sans Narrow.");

        var font = BoxLibrary.Resolve(new("Liberation Sans Narrow", null, 12, weight, false, -1));

        Assert.Null(font.MissingFamily);
        Assert.Equal(weight, font.Font.Typeface.FontWeight);
        Assert.InRange(font.Font.Typeface.FontWidth, 1, 4);
    }

    [Fact]
    public void A_face_that_is_filed_under_a_shorter_family_is_found()
    {
        Installed("DejaVu Sans Condensed");

        var face = SystemFonts.SearchShorterFamilies("DejaVu Sans Condensed", new FaceStyle(700, italic: false));

        Assert.Equal((4, 700), (face?.Typeface.FontWidth, face?.Typeface.FontWeight));
        Assert.Null(SystemFonts.SearchShorterFamilies("DejaVu Sans Unheard Of", FaceStyle.Regular));
    }

    [Fact]
    public void A_declared_face_has_the_family_and_style_of_its_rule()
    {
        var regular = File.ReadAllBytes(Repository.Asset("conformance/fonts/QHtmlBox-Regular.ttf"));
        var bold = File.ReadAllBytes(Repository.Asset("conformance/fonts/QHtmlBox-Bold.ttf"));
        var declared = new DeclaredFonts([new("Brand", bold, "a", 400), new("brand", regular, "b", 700, isItalic: true)]);
        var request = Plain with { Families = "Brand", Declared = declared };
        static (int, bool, float) Look(TextFont font) => (font.Font.Typeface.FontWeight, font.Font.Embolden, font.Font.SkewX);

        Assert.Equal((700, false, 0), Look(FontLibrary.System.Resolve(request)));
        Assert.Equal((700, true, 0), Look(FontLibrary.System.Resolve(request with { Weight = 700 })));
        Assert.Equal((400, false, 0), Look(FontLibrary.System.Resolve(request with { Weight = 700, Italic = true })));
        Assert.Equal("Brand", FontLibrary.System.Resolve(request with { Declared = null }).MissingFamily);
        Assert.StartsWith("The file 'x'", Assert.Throws<InvalidDataException>(() => new DeclaredFace("A", "no"u8, "The file 'x'")).Message);
    }

    [Theory]
    [InlineData("Liberation Serif", 400, true, "jf")]
    [InlineData("Noto Sans CJK JP", 400, true, "j語")]
    [InlineData("Noto Sans Runic", 700, true, "ᚠᛥ")]
    [InlineData("Noto Color Emoji", 400, false, "😀")]
    public void Glyph_bounds_hold_the_ink(string family, int weight, bool italic, string text)
    {
        const int Origin = 150;
        Assert.SkipWhen(family == "Noto Color Emoji" && !OperatingSystem.IsLinux(), "Needs FreeType, to draw that font's bitmaps.");
        var font = Installed(family, 60, weight, italic);
        foreach (var glyph in font.Shaped(text).Ids())
        {
            using var bitmap = new SKBitmap(2 * Origin, 2 * Origin);
            using var canvas = new SKCanvas(bitmap);
            using var builder = new SKTextBlobBuilder();
            using var paint = new SKPaint();
            builder.AddRun([glyph], font.Font);
            using var blob = builder.Build();
            canvas.Clear();
            canvas.DrawText(blob, Origin, Origin, paint);
            var drawn = bitmap.Pixels
                .Select((pixel, i) => (pixel.Alpha, Box: SKRect.Create((i % bitmap.Width) - Origin, (i / bitmap.Width) - Origin, 1, 1)))
                .Where(pixel => pixel.Alpha > 0)
                .Select(pixel => pixel.Box)
                .Aggregate(SKRect.Union);

            var ink = font.Main.InkOf(glyph);
            var slack = font.Main.Face.IsColor ? 5 : 1;
            Assert.True(SKRect.Inflate(ink, 1, 1).Contains(drawn), $"{ink} misses some of {drawn}");
            Assert.True(SKRect.Inflate(drawn, slack, slack).Contains(ink), $"{ink} is far larger than {drawn}");
            Assert.True(font.Main.AnyGlyphBounds.Contains(ink));
        }
    }
}
