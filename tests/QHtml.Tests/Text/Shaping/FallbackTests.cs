using static QHtml.Tests.Text.TestFonts;

namespace QHtml.Tests.Text.Shaping;

public class FallbackTests
{
    private const string Main = "DejaVu Sans";
    private const string Emoji = "Noto Color Emoji";

    public FallbackTests() => RequireWorldFonts();

    [Fact]
    public void Latin_digits_and_spaces_stay_in_the_main_face()
    {
        var font = Installed(Main);
        var text = font.Shaped("Gate 4 東京 B2");

        Assert.Equal([7, 9, 12], text.Runs().Select(run => run.GlyphEnd));
        Assert.Equal([true, false, true], text.Runs().Select(run => run.Font == font.Font));
        Assert.DoesNotContain((ushort)0, text.Ids());
        Assert.True(text.Ascent > font.Ascent);
    }

    [Theory]
    [InlineData("☀️")]
    [InlineData("👩🏽‍🚀")]
    [InlineData("😀")]
    [InlineData("☝🏽")]
    [InlineData("🇵🇹")]
    [InlineData("1️⃣")]
    [InlineData("🏳️‍🌈")]
    [InlineData("🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F")]
    public void An_emoji_is_one_colour_glyph(string emoji)
    {
        RequireLinux();
        var text = Installed(Main, weight: 700, italic: true).Shaped(emoji);
        using var bitmap = text.Draw();

        Assert.Equal([Emoji], text.Families());
        Assert.Single(text.Glyphs.ToArray(), glyph => glyph.Advance > 0);
        Assert.Equal((false, 0f), (text.RunAt(0).Font.Embolden, text.RunAt(0).Font.SkewX));
        Assert.True(bitmap.HasColor());
    }

    [Theory]
    [InlineData("☀")]
    [InlineData("☕\uFE0E")]
    [InlineData("© 1 # ™")]
    public void Text_presentation_stays_plain(string sample)
    {
        var font = Installed(Main);

        Assert.Same(font.Font, Assert.Single(font.Shaped(sample).Runs()).Font);
    }

    [Theory]
    [InlineData("مرحبا")]
    [InlineData("שָׁלוֹם")]
    [InlineData("नमस्ते।")]
    [InlineData("สวัสดี")]
    [InlineData("안녕하세요")]
    [InlineData("今日は、晴れ。")]
    [InlineData("Привет")]
    public void A_word_keeps_to_one_fallback_face(string word)
    {
        var text = Box().Shaped(word);

        Assert.NotEqual(BoxFamily, Assert.Single(text.Families()));
        Assert.DoesNotContain((ushort)0, text.Ids());
        Assert.Equal(-1, text.MissingCodePoint);
    }

    [Theory]
    [InlineData(128, "JP")]
    [InlineData(129, "KR")]
    [InlineData(134, "SC")]
    [InlineData(136, "TC")]
    public void The_character_set_picks_the_regional_face(int charSet, string region)
    {
        RequireLinux();

        Assert.EndsWith(region, Assert.Single(Installed(Main, charSet: charSet).Shaped("直").Families()));
    }

    [Fact]
    public void Named_families_and_the_library_come_before_the_system()
    {
        var named = BoxLibrary.Resolve(new("QHtml Box, Noto Serif Hebrew", null, 12, 400, false, -1));
        var own = BoxLibrary.Resolve(new("Noto Serif Hebrew", null, 12, 700, false, -1)).Shaped("a");

        Assert.Equal(["Noto Serif Hebrew"], named.Shaped("א").Families());
        Assert.Equal([BoxFamily], own.Families());
        Assert.Equal(700, own.RunAt(0).Font.Typeface.FontWeight);
    }
}
