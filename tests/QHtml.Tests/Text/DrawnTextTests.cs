using SkiaSharp;
using static QHtml.Tests.Text.TestFonts;

namespace QHtml.Tests.Text;

/// <summary>From markup to pixels. Each picture is compared with one that needs no reordering, wrapping or cutting.</summary>
public class DrawnTextTests
{
    private const string Family = "DejaVu Sans";

    private static readonly QHtmlOptions s_box = new() { Fonts = BoxLibrary, FontSize = 12 };
    private static readonly QHtmlOptions s_system = new() { FontFamily = Family, FontSize = 12 };

    [Fact]
    public void A_cell_is_as_wide_as_its_joined_run()
    {
        var joined = Installed(Family).Shaped("\uFEE3\uFEAE\uFEA3\uFE92\uFE8E \uFE91\uFEDC\uFEE2", rightToLeft: true);
        using var view = Parse("<table cp=0><tr><td>مرحبا بكم</td></tr></table>", s_system);

        Assert.Equal((int)Math.Ceiling(joined.Width), view.Size.Width);
    }

    [Theory]
    [InlineData("Sum: שלום 1,250.75 עולם!", "Sum: םלוע 1,250.75 םולש!")]
    [InlineData("<b>בוקר</b> טוב", "בוט <b>רקוב</b>")]
    [InlineData("אב (גד) <b>12</b>3", "<b>12</b>3 (דג) בא")]
    [InlineData("ب<font color=red>ك</font>م", "\uFEE2<font color=red>\uFEDC</font>\uFE91")]
    public void Right_to_left_text_is_drawn_in_visual_order(string markup, string visual)
    {
        Installed(Family);
        const char leftToRightOverride = '\u202D';

        Assert.Equal(Pixels(leftToRightOverride + visual, s_system), Pixels(markup, s_system));
    }

    [Theory]
    [InlineData("Gate 4 東京 B2")]
    [InlineData("ok ☀️ 👩🏽‍🚀")]
    public void Fallback_glyphs_all_show_on_one_baseline(string text)
    {
        RequireLinux();
        RequireWorldFonts();
        using var expected = Installed(Family).Shaped(text).Draw(margin: 0);
        using var view = Parse(text, s_system);
        using var actual = Draw(view);

        Assert.Empty(view.Diagnostics);
        Assert.Equal(expected.Pixels, actual.Pixels);
    }

    [Fact]
    public void A_narrow_space_is_a_thin_gap_in_a_font_that_lacks_it()
    {
        using var view = Parse("9&#8239;500", s_box);

        Assert.Equal(new string('#', 8) + new string('.', 4) + new string('#', 24), Row(view, 5));
        Assert.Empty(view.Diagnostics);
    }

    [Fact]
    public void A_background_covers_the_space_at_its_end()
    {
        using var view = Parse("<font bgcolor=yellow>on </font>air", s_box);

        Assert.Equal(new string('y', 24) + new string('.', 24), Row(view, 18));
    }

    [Fact]
    public void Japanese_breaks_between_characters_but_not_before_a_full_stop()
    {
        RequireWorldFonts();

        Assert.Equal(Pixels("今日は晴れで<br>す。明日は雨で<br>す。", s_system), Pixels("<body maxwidth=112>今日は晴れです。明日は雨です。", s_system));
    }

    [Fact]
    public void Text_past_the_last_line_ends_in_an_ellipsis()
    {
        Installed(Family);
        var options = s_system with { FontSize = 9 };
        using var view = Parse("<b>Route:</b> Lisbon to Trondheim", options);
        (view.MaxWidth, view.MaxLines) = (90, 1);
        using var actual = Draw(view);

        Assert.InRange(actual.Width, 1, 90);
        Assert.Contains(Enumerable.Range(0, 8), kept => Pixels($"<b>Route:</b>{" Lisbon"[..kept]}…", options).SequenceEqual(actual.Pixels));
    }

    [Fact]
    public void A_missing_face_and_a_missing_glyph_are_reported()
    {
        using var view = Parse("<font face='No Such Face'>a\U00050000</font>", s_box);

        Assert.Single(view.Diagnostics, diagnostic => diagnostic.Message.Contains("No Such Face", StringComparison.Ordinal));
        Assert.Single(view.Diagnostics, diagnostic => diagnostic.Message.Contains("U+50000", StringComparison.Ordinal));
    }

    private static QHtmlDocument Parse(string markup, QHtmlOptions options)
    {
        var view = QHtmlDocument.Parse(markup);
        view.Options = options;
        return view;
    }

    private static SKBitmap Draw(QHtmlView view)
    {
        var bitmap = new SKBitmap(view.Size.Width, view.Size.Height);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        view.Draw(canvas);
        return bitmap;
    }

    private static SKColor[] Pixels(string markup, QHtmlOptions options)
    {
        using var view = Parse(markup, options);
        using var bitmap = Draw(view);
        return bitmap.Pixels;
    }

    private static string Row(QHtmlView view, int y)
    {
        using var bitmap = Draw(view);
        return string.Concat(Enumerable.Range(0, bitmap.Width).Select(x => bitmap.GetPixel(x, y))
            .Select(pixel => pixel == SKColors.Black ? '#' : pixel == SKColors.White ? '.' : pixel == SKColors.Yellow ? 'y' : '?'));
    }
}
