using QHtml.Fragments;
using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Text;

/// <summary>A paragraph is shaped, ordered and wrapped as a whole, whatever holes and colours it is made of.</summary>
public class ParagraphTests
{
    private static QHtmlOptions Noto
    {
        get
        {
            TestFonts.RequireWorldFonts();
            return new QHtmlOptions { FontFamily = "Noto Sans" };
        }
    }

    [Theory]
    [InlineData("भारतीय")]
    [InlineData("किताब हिन्दी")]
    [InlineData("น้ำที่นี่")]
    [InlineData("سلام عليكم")]
    [InlineData("office AVATAR To. 1/2 Y, 7.41")]
    [InlineData("Cafe\u0301 Гусь, 17")]
    [InlineData("漢字とかな")]
    public void Neither_a_hole_nor_a_colour_changes_the_glyphs(string text)
    {
        var whole = GlyphsOf(Parse(text, Noto));
        for (var cut = 1; cut < text.Length; cut++)
        {
            var start = text[..cut];
            var end = text[cut..];
            Assert.Equal(whole, GlyphsOf(With($"<param name=A>{{A}}{end}", start, Noto)));
            Assert.Equal(whole, GlyphsOf(With($"<param name=A>{start}{{A}}", end, Noto)));
            Assert.Equal(whole, GlyphsOf(Parse($"{start}<font color=red>{end}</font>", Noto)));
            Assert.Equal(whole, GlyphsOf(Parse($"{start}<span id=a style='background: gold'>{end}</span>", Noto)));
        }
    }

    [Fact]
    public void An_emoji_stays_whole_across_a_hole() =>
        Assert.Equal(GlyphsOf(Parse("👍🏽", Noto)), GlyphsOf(With("<param name=A>{A}🏽", "👍", Noto)));

    [Fact]
    public void A_ligature_comes_apart_at_a_soft_hyphen()
    {
        var view = Parse("Auf&shy;lage", Noto);
        view.MaxWidth = 40;

        Assert.Equal(["Auf\u00AD-", "lage"], LinesOf(view));
        AssertSame(Parse("Auf-<br>lage", Noto), view);
    }

    [Theory]
    [InlineData("Auf&shy;lage Schiff&shy;fahrts&shy;gesell&shy;schaft of&shy;fi&shy;ziell")]
    [InlineData("AVAVAVAVAV To, Ty. <b>WAVY</b> f) off&#8203;ice 7.7.7.7.7")]
    [InlineData("السلام عليكم ورحمة الله")]
    public void Every_line_fits_with_its_hyphen_or_ellipsis(string markup)
    {
        var view = Parse(markup, Noto);
        for (var width = 24; width < 130; width++)
        {
            view.MaxWidth = width;
            view.MaxLines = width % 2 == 0 ? null : 2;
            Assert.InRange(view.Size.Width, 1, width);
        }
    }

    [Fact]
    public void A_column_has_room_for_the_hyphen_of_its_longest_part()
    {
        var view = Parse("<table cp=0><tr><td>abc&shy;de</td><td>aa bb</td></tr></table>");
        view.MaxWidth = 36;

        Assert.Equal(["abc\u00AD-aa", "debb"], LinesOf(view));
    }

    [Theory]
    [InlineData("User {A}: 3 posts", "שלום", "User שלום: 3 posts")]
    [InlineData("{A}: 3 posts", "שלום", "שלום: 3 posts")]
    [InlineData("{A} ok", "a\u202Ebc", "a\u202Ebc ok")]
    [InlineData("שלום {A}: 3", "Bob", "3: Bob שלום")]
    [InlineData("{A} 3", "שלום", "3 שלום")]
    public void A_value_cannot_turn_the_text_around_it(string markup, string value, string runsFromLeft) =>
        Assert.Equal([runsFromLeft], LinesOf(With("<param name=A>" + markup, value, Noto)));

    [Fact]
    public void A_tab_in_a_value_moves_to_its_stop()
    {
        var view = With("<param name=A>{A}", "a\tb", BoxOptions);

        AssertSame(Parse("a&tab;b"), view);
        Assert.Equal("a\tb", view.PlainText);
    }

    [Fact]
    public void A_pictures_alt_is_in_the_plain_text_the_speech_and_its_link()
    {
        using var surface = SKSurface.Create(new SKImageInfo(4, 4));
        var view = With("<param name=A type=SKImage><a href=x>3 new <img src={A} alt=messages></a>", surface.Snapshot(), BoxOptions);

        Assert.Equal("3 new messages", view.PlainText);
        Assert.Equal("3 new messages", view.GetSpeechText());
        Assert.Equal("3 new messages", view.Links[0].Text);
        Assert.Equal(40, view.Size.Width);
    }

    [Theory]
    [InlineData("بيت")]
    [InlineData("jump up")]
    public void An_underline_touches_no_glyph(string text)
    {
        var options = Noto with { FontSize = 18 };
        using var plain = Of(Parse(text, options));
        using var line = Of(Parse($"<span style='color: transparent; text-decoration: underline red'>{text}</span>", options));
        var underlined = line.Pixels.Select((pixel, i) => (pixel, i)).Where(each => each.pixel == SKColors.Red).ToList();

        Assert.NotEmpty(underlined);
        Assert.All(underlined, each => Assert.Equal(SKColors.White, plain.GetPixel(each.i % line.Width, each.i / line.Width)));
    }

    [Fact]
    public void An_underline_is_whole_under_ideographs_and_low_lines() =>
        Assert.All(["漢字", "a_b"], text =>
            Assert.Single(FragmentsOf(Parse($"<u>{text}</u>", Noto)), each => each.Bar == Bar.Horizontal));

    private static QHtmlDocument With(string markup, object value, QHtmlOptions options)
    {
        var view = Parse(markup, options);
        view.SetValue("A", value);
        return view;
    }

    private static Fragment[] FragmentsOf(QHtmlView view) => view.CurrentLayout.Fragments.Items.Slice(1).ToArray();

    private static List<(string Family, ushort Id, double X, double Y)> GlyphsOf(QHtmlView view)
    {
        var list = view.CurrentLayout.Fragments;
        var glyphs = new List<(string, ushort, double, double)>();
        foreach (var text in FragmentsOf(view).Where(each => each.Kind == FragmentKind.Text))
        {
            foreach (var glyph in list.Place(text))
            {
                var family = list.Runs[text.Detail].Face.Font.Typeface.FamilyName;
                glyphs.Add((family, glyph.Id, Math.Round(glyph.Origin.X + 0.0001, 3), Math.Round(glyph.Origin.Y, 3)));
            }
        }

        return glyphs;
    }

    /// <summary>Each line's runs from left to right, each in its own reading order.</summary>
    private static List<string> LinesOf(QHtmlView view)
    {
        var list = view.CurrentLayout.Fragments;
        var lines = FragmentsOf(view).Where(each => each.Kind == FragmentKind.Text).GroupBy(text => list.Runs[text.Detail].Baseline);
        return [.. lines.Select(line => string.Concat(line.Select(text => list.CharsOf(list.Runs[text.Detail]).ToString())))];
    }
}
