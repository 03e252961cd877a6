using System.Text.RegularExpressions;
using QHtml.Tests.Text;
using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Saving;

public sealed partial class PdfTests : IDisposable
{
    private static readonly QHtmlOptions RealFonts = new() { FontFamily = "Noto Sans" };

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Noto Sans", "office fjord AVATAR")]
    [InlineData("Lato", "Notification")]
    [InlineData("Inter", "a -> b 12:30")]
    [InlineData("Noto Sans", "किताब हिन्दी क्षत्रिय")]
    [InlineData("Noto Sans", "বাংলা কোড தமிழ் கொடி")]
    [InlineData("Noto Sans", "น้ำแข็ง ที่นี่")]
    [InlineData("Noto Sans", "日本語 한국어 𠮷")]
    [InlineData("Noto Sans", "Vie\u0323\u0302t e\u0301te\u0301")]
    [InlineData("Noto Sans", "ok 👩🏽‍🚀 🇫🇷 ☀️")]
    [InlineData("Noto Sans", "no font \U0010FFFD has it")]
    public void Text_copies_as_it_was_typed(string family, string text)
    {
        TestFonts.RequireWorldFonts();
        TestFonts.Installed(family);

        var file = Save($"<font face='{family}'>{text.Replace(">", "&gt;")}</font>");

        Assert.Equal(text, TextOf(file));
        Assert.Equal(text, Judges.MuPdf("draw", "-q", "-F", "txt", file).Trim());
    }

    [Theory]
    [InlineData("السلام عليكم لا")]
    [InlineData("مُحَمَّد كَتَبَ")]
    [InlineData("می\u200Cخواهم")]
    [InlineData("שָׁלוֹם עולם")]
    public void Right_to_left_text_copies_as_it_was_typed(string text)
    {
        TestFonts.RequireWorldFonts();

        Assert.Equal(text, TextOf(Save(text)));
    }

    [Theory]
    [InlineData("Pay <b>42</b> by <font color=red>Friday</font> please", "Pay 42 by Friday please")]
    [InlineData("<font face='Noto Sans Runic'><b>ᚠᛥ</b> <i>ᚢᚦ</i></font>", "ᚠᛥ ᚢᚦ")]
    [InlineData("Auf&shy;lage", "Auflage")]
    [InlineData("<span style='letter-spacing:4px'>wide office</span>", "wide office")]
    [InlineData("<span style='text-transform:uppercase'>große Tür</span>", "GROSSE TÜR")]
    [InlineData("<div style='width:90px;text-align:justify'>one two three four five</div>", "one two three\nfour five")]
    [InlineData("<span style='text-shadow:2px 2px 2px red,4px 4px blue;-webkit-text-stroke:1px green'>only once</span>", "only once")]
    [InlineData("<div style='color:transparent;background:linear-gradient(red,blue);background-clip:text'>in a fade</div>", "in a fade")]
    [InlineData("<div style='opacity:.5;overflow:hidden;border-radius:3px'>in a layer</div><div style='visibility:hidden'>no</div>",
        "in a layer")]
    [InlineData("<table><tr><td><b>a</b></td><td>b</td></tr><tr><td><b>c</b></td><td>d</td></tr></table>", "a b\nc d")]
    public void Text_is_in_reading_order_with_its_spaces(string markup, string text)
    {
        TestFonts.RequireWorldFonts();

        Assert.Equal(text, TextOf(Save(markup), "-raw"));
    }

    [Theory]
    [InlineData("a <b>b</b> <i>c</i>")]
    [InlineData("日本語")]
    public void Only_the_glyphs_in_use_are_embedded(string markup)
    {
        TestFonts.RequireWorldFonts();

        var file = Save(markup);

        Assert.InRange(new FileInfo(file).Length, 0, 10_000);
        var fonts = Judges.Run("pdffonts", file).Trim().Split('\n')[2..];
        Assert.NotEmpty(fonts);
        Assert.All(fonts, font => Assert.Matches("NotoSans.* CID TrueType .* yes yes yes", font));
    }

    [Theory]
    [InlineData("<img src=a.jpg>", 1)]
    [InlineData("<img src=a.jpg width=200><img src=a.jpg width=100>", 6)]
    [InlineData("<table width=900 height=700 background=a.jpg><tr><td></td></tr></table>", 1)]
    public void A_jpeg_goes_in_once_and_as_it_is(string markup, int orientation)
    {
        var jpeg = Photographs.Jpeg(800, 600, orientation);
        _folder.Write("a.jpg", jpeg);

        Assert.InRange(new FileInfo(Save(markup)).Length, jpeg.Length - 100, jpeg.Length + 4000);
    }

    [Theory]
    [InlineData("https://example.org/terms?a=(1)&amp;b=\\", "https://example.org/terms?a=(1)&b=\\")]
    [InlineData(" HTTP://example.org/é ü", "HTTP://example.org/%C3%A9%20%C3%BC")]
    [InlineData("mailto:a@example.org", "mailto:a@example.org")]
    [InlineData("javascript:alert(1)", "")]
    [InlineData("file:///etc/passwd", "")]
    [InlineData("//example.org", "")]
    [InlineData("terms.html", "")]
    public void Only_web_and_mail_links_are_links(string href, string address)
    {
        var links = Judges.Run("pdfinfo", "-url", Save($"see <a href='{href}'>the <b>terms</b></a>")).Trim().Split('\n')[1..];

        Assert.Equal(address == "" ? [] : [address], links.Select(line => line.Split(' ')[^1]));
    }

    [Fact]
    public void A_link_lies_over_its_text()
    {
        var file = Save("<body lm=8 tm=4>ab<a href='https://example.org'>cd</a>ef", BoxOptions);

        var link = LinkObject().Match(File.ReadAllText(file)).Groups[1];
        Assert.Contains("/Rect [ 15 0 24 11.25 ]", Judges.Run("qpdf", $"--show-object={link}", file));
    }

    [Theory]
    [InlineData(99, 99, 1, "74.25 x 74.25")]
    [InlineData(101, 33, 1.5f, "113.625 x 37.125")]
    public void The_page_is_exactly_the_views_size(int width, int height, float scale, string points)
    {
        var file = Save($"<body bgcolor=black><doc width={width} height={height}>", BoxOptions, new() { Scale = scale });

        Assert.Contains(points + " pts", Judges.Run("pdfinfo", file));
    }

    [Fact]
    public void A_body_in_inches_is_a_page_of_those_inches() =>
        Assert.Contains("288 x 432 pts", Judges.Run("pdfinfo", Save("<style>body { width: 4in; height: 6in }</style>a", BoxOptions)));

    [Theory]
    [InlineData("<body bgcolor=black><doc width=99 height=99>")]
    [InlineData("<body bgcolor=black gfc=#000001 lm=9><doc width=90 height=99>")]
    [InlineData("<table cp=0 border=1 bc=black bgcolor=black><tr><td width=97 height=97></td></tr></table>")]
    public void A_black_page_has_no_white_strip_at_any_resolution(string markup)
    {
        var file = Save(markup, BoxOptions);

        foreach (var zoom in new[] { 0.75f, 1, 1.5625f })
        {
            using var byPoppler = Judges.Picture(file, zoom, "pdftoppm");
            using var byMuPdf = Judges.Picture(file, zoom, "mutool");

            // Where a frame's smoothed edge lies on that of the window colour, up to a quarter of the light gets through.
            var lightest = markup.StartsWith("<body", StringComparison.Ordinal) ? 0 : 64;
            Assert.InRange(Edges(byPoppler).Concat(Edges(byMuPdf)).Max(pixel => pixel.Green), 0, lightest);
        }
    }

    [Theory]
    [InlineData("", "Größe (1) & <2>")]
    [InlineData("請求書 \\)", "請求書 \\)")]
    public void The_title_and_the_language_go_into_the_file(string given, string title)
    {
        var saving = new QHtmlSaveOptions { Title = given == "" ? null : given };
        var file = Save("<html lang=de-CH><title> Größe (1)\n&amp; &lt;2></title>a", BoxOptions, saving);

        Assert.Matches("Title: +" + Regex.Escape(title) + "\n", Judges.Run("pdfinfo", "-enc", "UTF-8", file));
        Assert.Contains("de-CH", Judges.MuPdf("show", file, "Root/Lang"));
    }

    [Theory]
    [InlineData("<html lang=de>", 1, "")]
    [InlineData("a", 0.001f, "a")]
    [InlineData("a", 300, "a")]
    [InlineData("<doc width=1 height=150000><br>far down", 1, "far down")]
    [InlineData("<font size=600>a</font>", 1, "a")]
    public void Extreme_sizes_give_a_sound_file(string markup, float scale, string text)
    {
        Parse(markup).Save(_folder.PathOf("a.pdf"), scale);

        Judges.Run("qpdf", "--check", _folder.PathOf("a.pdf"));
        Assert.Equal(text, TextOf(_folder.PathOf("a.pdf")));
    }

    [Fact]
    public void A_tower_of_marks_that_fits_no_glyph_is_still_drawn()
    {
        TestFonts.RequireWorldFonts();

        var file = Save("b" + new string('\u0301', 300));

        using var shown = Judges.Picture(file);
        Assert.Contains(shown.Pixels, pixel => pixel.Green < 128);
        Assert.Equal('b', TextOf(file, "-raw")[0]);
    }

    [Fact]
    public void More_characters_than_one_font_holds_all_copy()
    {
        TestFonts.RequireWorldFonts();
        var lines = Enumerable.Range(0x4E00, 4200).Select(han => (char)han).Chunk(60).Select(line => new string(line)).ToArray();

        Assert.Equal(lines, TextOf(Save(string.Join("<br>", lines)), "-raw").Split('\n'));
    }

    [Fact]
    public void Views_on_the_pages_of_ones_own_document_copy_and_share_their_letters()
    {
        TestFonts.RequireWorldFonts();
        var file = _folder.PathOf("pages.pdf");
        using (var pdf = SKDocument.CreatePdf(file))
        {
            for (var page = 0; page < 20; page++)
            {
                var canvas = pdf.BeginPage(288, 432);
                canvas.Scale(72f / 96);
                using var view = Parse("The <b>office</b> किताब <a href='https://example.org'>terms</a>", RealFonts);
                view.DrawWithMargins(canvas, 20, 20);
                pdf.EndPage();
            }
        }

        var pages = TextOf(file, "-raw").Split('\f').Select(page => page.Trim());
        Assert.Equal(Enumerable.Repeat("The office किताब terms", 20), pages);
        Assert.Equal(20, Judges.Run("pdfinfo", "-url", file).Split("https://example.org").Length - 1);
        Assert.InRange(new FileInfo(file).Length, 0, 30_000);
    }

    [Fact]
    public void A_recording_keeps_its_text_for_a_pdf()
    {
        using var recorder = new SKPictureRecorder();
        Parse("words", new QHtmlOptions()).Draw(recorder.BeginRecording(SKRect.Create(100, 100)));
        using var recording = recorder.EndRecording();
        using (var pdf = SKDocument.CreatePdf(_folder.PathOf("a.pdf")))
        {
            pdf.BeginPage(100, 100).DrawPicture(recording);
        }

        Assert.Equal("words", TextOf(_folder.PathOf("a.pdf")));
    }

    [GeneratedRegex(@"(\d+) 0 obj\s*<</Type /Annot")]
    private static partial Regex LinkObject();

    private static IEnumerable<SKColor> Edges(SKBitmap page) =>
        page.Pixels.Where((_, i) => i % page.Width == page.Width - 1 || i / page.Width == page.Height - 1);

    // Poppler puts embedding marks around right-to-left text.
    private static string TextOf(string file, params string[] flags) =>
        Judges.Run("pdftotext", [.. flags, "-enc", "UTF-8", file, "-"]).Replace("\u202B", "").Replace("\u202C", "").Trim();

    private string Save(string markup, QHtmlOptions options = null, QHtmlSaveOptions saving = null)
    {
        using var view = QHtmlDocument.Load(_folder.Write("a.qhtml", markup));
        var file = _folder.PathOf("a.pdf");
        view.Options = options ?? RealFonts;
        view.Save(file, saving ?? new QHtmlSaveOptions());
        Assert.NotEqual(0, view.Size.Width);
        Judges.Run("qpdf", "--check", file);
        return file;
    }
}
