using QHtml.Tests.Text;
using SkiaSharp;

namespace QHtml.Tests.Saving;

/// <summary>Other people's programs show a view's SVG and PDF as its PNG looks.</summary>
public sealed class SameLookTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<string> PaintCases => [.. BrowserCase.Paint.Select(paint => paint.Id)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<body lm=3 tm=5 rm=2 bm=7 bgcolor=yellow gfc=red><u>ab</u> <s>cd</s><hr size=3><ul><li>e<ul><li>f</ul></ul>")]
    [InlineData("<table border=3 radius=14 bc=navy cs=2 cp=9 bgcolor=white gfc=#ff000010>"
        + "<tr><td>a</td><td bgcolor=#00000040>b</td></tr></table>")]
    [InlineData("<body background=turn1.jpg lm=70 tm=50><img src=turn2.jpg><img src=turn3.jpg><img src=turn4.jpg width=96 height=40>")]
    [InlineData("<body background=turn6.jpg lm=70 tm=50><img src=turn5.jpg><img src=turn6.jpg><img src=turn7.jpg><img src=turn8.jpg>")]
    public void Fills_frames_and_pictures(string markup)
    {
        for (var orientation = 1; orientation <= 8; orientation++)
        {
            _folder.Write($"turn{orientation}.jpg", Photographs.Jpeg(48, 33, orientation));
        }

        AssertSameLook(markup, Pixels.BoxOptions);
    }

    [Theory]
    [MemberData(nameof(PaintCases))]
    public void Css_paint(string id) => AssertSameLook(BrowserCase.Paint.Single(paint => paint.Id == id).Markup, Pixels.BoxOptions);

    [Theory]
    [InlineData("background: repeating-radial-gradient(ellipse at 30% 40%, red 3px 9px, #0000ff80 9px 15px)")]
    [InlineData("background: repeating-linear-gradient(to left, navy 0 6px, gold 6px 12px)")]
    [InlineData("background: linear-gradient(to right, navy 3%, gold 3% 9%, navy 9%)")]
    [InlineData("background: repeating-linear-gradient(-60deg, transparent 0 5px, black 5px 9px), gold; border-radius: 25px")]
    [InlineData("background: linear-gradient(to right, green 40%, silver 40%); border-radius: 30px")]
    [InlineData("background: linear-gradient(red, blue); background-clip: text; color: transparent")]
    [InlineData("-webkit-text-stroke: 3px red; text-shadow: 4px 4px 5px #0000ff80; text-decoration: underline wavy")]
    [InlineData("border: 6px dashed red; border-left: 9px dotted blue; border-top: 7px double; border-radius: 20px")]
    [InlineData("background: url(turn1.jpg) 5px 7px / 30px 22px; transform: rotate(8deg)")]
    [InlineData("background: url(turn6.jpg) center / cover; border-radius: 50%; opacity: .5")]
    [InlineData("box-shadow: 0 0 12px #00000080, inset 2px 2px 9px #ff000080; transform: scale(.8) rotate(-5deg)")]
    public void Paint_that_those_cases_lack(string style)
    {
        _folder.Write("turn1.jpg", Photographs.Jpeg(48, 33));
        _folder.Write("turn6.jpg", Photographs.Jpeg(48, 33, orientation: 6));

        AssertSameLook($"<div style='margin: 20px; width: 120px; height: 70px; font-size: 40px; {style}'>ab c</div>", Pixels.BoxOptions);
    }

    // Larger, because a reader averages each pixel where Skia takes its centre, and so blunts the peaks of a steep fade.
    [Fact]
    public void Narrow_fading_rings() => AssertSameLook(
        "<div style='width: 120px; height: 70px; background: repeating-radial-gradient(ellipse at 30% 40%, red 3px, #0000ff80 14px)'>",
        Pixels.BoxOptions,
        scale: 3);

    [Theory]
    [InlineData("Noto Sans", "office <b>किताब हिन्दी</b> <i>السَّلام عليكم</i> Vie\u0323\u0302t")]
    [InlineData("Noto Sans CJK JP", "語のg& <i>語</i> <font face='Noto Sans Runic'><b>ᚠᛥ</b></font>")]
    [InlineData("Inter", "<font weight=100>Thin</font> <font weight=850><i>heavy</i></font>")]
    [InlineData("Noto Sans", "😀 <font color=#00000080>🚀</font> and some more words")]
    public void Real_fonts(string family, string markup)
    {
        TestFonts.RequireWorldFonts();
        TestFonts.Installed(family);

        AssertSameLook(markup, new QHtmlOptions { FontFamily = family, FontSize = 60 });
    }

    [Theory]
    [InlineData("drawing.emf")]
    [InlineData("hopper.ico")]
    public void Other_pictures(string name)
    {
        _folder.Write(name, File.ReadAllBytes(Repository.Outside("images/" + name)));

        AssertSameLook($"<img src={name}>", Pixels.BoxOptions);
    }

    [Fact]
    public void A_jpeg_with_a_colour_profile_keeps_its_colours_in_a_pdf()
    {
        using var wide = SKColorSpace.CreateRgb(SKColorSpaceTransferFn.Srgb, SKColorSpaceXyz.Rec2020);
        _folder.Write("wide.jpg", Photographs.Jpeg(64, 48, profile: wide));
        QHtmlDocument.Load(_folder.Write("a.qhtml", "<img src=wide.jpg>")).Save(_folder.PathOf("a.pdf"));

        using var shown = Judges.Picture(_folder.PathOf("a.pdf"));

        Assert.InRange(shown.GetPixel(8, 8).Green, 0x20 - 6, 0x20 + 6);
    }

    private void AssertSameLook(string markup, QHtmlOptions options, float scale = 1)
    {
        using var view = QHtmlDocument.Load(_folder.Write("a.qhtml", markup));
        view.Options = options;
        Assert.NotEqual(0, view.Size.Width);
        Assert.All(["a.png", "a.svg", "a.pdf"], name => view.Save(_folder.PathOf(name), scale));

        using var expected = Judges.Picture(_folder.PathOf("a.png"));
        using var byLibrsvg = Judges.Picture(_folder.PathOf("a.svg"));
        using var byPoppler = Judges.Picture(_folder.PathOf("a.pdf"));
        using var byMuPdf = Judges.Picture(_folder.PathOf("a.pdf"), pdfReader: "mutool");
        Assert.Multiple(
            () => Likeness.AssertAlike(expected, byLibrsvg, "The SVG"),
            () => Likeness.AssertAlike(expected, byPoppler, "Poppler's PDF"),
            () => Likeness.AssertAlike(expected, byMuPdf, "MuPDF's PDF"));
    }
}
