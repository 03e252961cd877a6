using System.Xml.Linq;
using QHtml.Tests.Text;
using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Saving;

public sealed class SvgTests : IDisposable
{
    private static readonly XName Href = XName.Get("href", "http://www.w3.org/1999/xlink");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Translucent_black_stays_translucent_also_from_a_callback()
    {
        var view = Parse("<table cp=0><tr><td bgcolor=#00000020 width=10 height=10></td><td><doc width=20 height=10></td></tr></table>");
        using var shade = new SKPaint { Color = 0x20000000 };
        using var red = SKImage.FromBitmap(Draw(10, 10, canvas => canvas.Clear(SKColors.Red)));
        view.DrawingDoc += (_, asked) =>
        {
            asked.Canvas.DrawRect(asked.Bounds, shade);
            asked.Canvas.DrawImage(red, asked.Bounds.MidX, 0);
        };

        using var shown = Judges.Picture(Save(view));

        Assert.Equal<SKColor>([0xFFDFDFDF, 0xFFDFDFDF, SKColors.Red], [shown.GetPixel(5, 5), shown.GetPixel(15, 5), shown.GetPixel(25, 5)]);
    }

    [Fact]
    public void Pictures_inlined_in_one_page_keep_their_own_looks_and_show_no_seams()
    {
        const float Zoom = 1.25f;
        QHtmlView[] views = [Badge("red", "first"), Badge("green", "second one"), NavyCells()];
        var html = string.Concat(views.Select((view, i) => $"<div style='position:absolute;top:{i * 40}px'>{Inlined(view)}</div>"));

        using var page = Judges.InChromium(_folder, html, new SKSizeI(500, 300), Zoom);

        for (var i = 0; i < 2; i++)
        {
            using var expected = Of(views[i], Zoom);
            using var shown = Draw(expected.Width, expected.Height, canvas => canvas.DrawBitmap(page, 0, -i * 40 * Zoom));
            Likeness.AssertAlike(expected, shown, $"Badge {i}");
        }

        AssertAllNavy(page, SKRectI.Create(1, 101, (int)(views[2].Size.Width * Zoom) - 2, (int)(views[2].Size.Height * Zoom) - 2));
    }

    [Theory]
    [InlineData(1.25f)]
    [InlineData(0.7f)]
    public void Neighbouring_cells_show_no_seams(float zoom)
    {
        using var shown = Judges.Picture(Save(NavyCells()), zoom);

        AssertAllNavy(shown, new SKRectI(0, 0, shown.Width - 1, shown.Height - 1));
    }

    [Fact]
    public void Thin_lines_still_show_in_a_small_picture()
    {
        var rows = string.Concat(Enumerable.Repeat("<tr><td width=40 height=10></td></tr>", 10));
        using var shown = Judges.Picture(Save(Parse($"<table cp=0 cs=1 bc=black>{rows}</table>")), 0.5f);
        var isDark = Enumerable.Range(0, shown.Height).Select(y => shown.GetPixel(10, y).Green < 230).Prepend(false).ToArray();

        Assert.InRange(isDark.Zip(isDark[1..]).Count(pair => !pair.First && pair.Second), 9, 11);
    }

    [Fact]
    public void A_badge_is_small_because_each_glyph_is_written_once()
    {
        TestFonts.Installed("DejaVu Sans");
        const string Markup = "<table cp=4 radius=4><tr><td bgcolor=#555555>build</td>"
            + "<td bgcolor=#44cc11 gfc=#339911>passing</td></tr></table>";

        var file = Save(Parse(Markup, new QHtmlOptions { FontFamily = "DejaVu Sans" }));

        // DirectWrite gives outlines as cubics, which take more numbers.
        Assert.InRange(new FileInfo(file).Length, 0, OperatingSystem.IsWindows() ? 5000 : 4500);
        Assert.Equal("buildpassing".Distinct().Count(), Elements(file, "path").Count(path => path.Parent.Name.LocalName == "defs"));
    }

    [Theory]
    [InlineData("M10 200a190 190 0 1 0 380 0a190 190 0 1 0-380 0z")]
    [InlineData("M20 300A300 120 30 0 1 380 200L200 390a12 12 0 0 1-20-9z")]
    [InlineData("M10 10Q60 90 110 10T210 10T310 10T390 90V300a90 90 0 0 1-90 90H10z")]
    public void The_arcs_of_a_drawing_take_few_bytes_and_keep_their_shape(string data)
    {
        var view = Parse("<doc width=400 height=400>");
        using var path = SKPath.ParseSvgPathData(data);
        using var fill = new SKPaint { IsAntialias = true };
        view.DrawingDoc += (_, asked) => asked.Canvas.DrawPath(path, fill);

        var file = Save(view);

        Assert.InRange(((string)Assert.Single(Elements(file, "path")).Attribute("d")).Length, 0, 600);
        using var shown = Judges.Picture(file);
        using var expected = Judges.Picture(_folder.Write(
            "expected.svg", $"<svg xmlns='http://www.w3.org/2000/svg' width='400' height='400'><path d='{data}'/></svg>"));
        Assert.InRange(expected.Pixels.Zip(shown.Pixels, (a, b) => Math.Abs(a.Green - b.Green)).Max(), 0, 64);
    }

    [Fact]
    public void A_jpeg_goes_in_once_and_as_it_is()
    {
        var jpeg = Photographs.Jpeg(300, 200);
        _folder.Write("a.jpg", jpeg);

        var file = Save(QHtmlDocument.Load(_folder.Write("a.qhtml", "<body background=a.jpg><img src=a.jpg><img src=a.jpg width=9>")));

        var image = Assert.Single(Elements(file, "image"));
        Assert.Equal("data:image/jpeg;base64," + Convert.ToBase64String(jpeg), image.Attribute(Href).Value);
    }

    [Fact]
    public void Text_far_down_is_as_exact_as_at_the_top()
    {
        var options = new QHtmlOptions { Background = QHtmlBackground.Never };
        var near = Parse("Sphinx of quartz", options);
        var far = XDocument.Load(Save(Parse("<doc width=1 height=150000><br>Sphinx of quartz", options)));
        far.Root.SetAttributeValue("height", near.Size.Height);
        far.Root.SetAttributeValue("viewBox", FormattableString.Invariant($"0 150000 {near.Size.Width} {near.Size.Height}"));

        using var expected = Judges.Picture(Save(near), 4);
        using var shown = Judges.Picture(_folder.Write("far.svg", far.ToString()), 4);

        AssertSame(expected, shown);
    }

    [Fact]
    public void Text_and_addresses_stay_text_and_only_web_and_mail_links_are_links()
    {
        const string Hostile = "\"><script>\u0001&";
        var view = Parse("<param name=Address><param name=Text><html lang='x\" onload=\"y'>"
            + "<a href={Address}>{Text}</a> <a href='javascript:alert(1)'>b</a>");
        view.SetValue("Address", "https://example.org/?a='1'&b=" + Hostile);
        view.SetValue("Text", Hostile);
        view.Save(_folder.PathOf("a.svg"), new QHtmlSaveOptions { Title = Hostile });
        var file = _folder.PathOf("a.svg");

        Assert.Equal("https://example.org/?a='1'&b=%22%3E%3Cscript%3E%01&", Assert.Single(Elements(file, "a")).Attribute(Href).Value);
        Assert.Equal("\"><script>\uFFFD&", Assert.Single(Elements(file, "title")).Value);
        Assert.Equal(view.PlainText, Assert.Single(Elements(file, "desc")).Value);
        Assert.Empty(Elements(file, "script"));
        Assert.DoesNotContain("onload", File.ReadAllText(file));
    }

    [Fact]
    public void A_view_that_a_callback_draws_has_outlines_too()
    {
        var inner = Parse("<font color=red>ab</font>");
        var view = Parse("<doc width=12 height=15>");
        view.DrawingDoc += (_, asked) => inner.Draw(asked.Canvas);

        var file = Save(view);

        using var shown = Judges.Picture(file);
        Assert.Empty(Elements(file, "text"));
        Assert.Equal(new SKRectI(0, 0, 12, 12), BoundsOf(shown, SKColors.Red));
    }

    private static QHtmlDocument Badge(string color, string text) =>
        Parse($"<table cp=4 radius=8 width=80><tr><td height=24 bgcolor={color} gfc=yellow>{text}</td></tr></table>");

    private static QHtmlDocument NavyCells()
    {
        const string Row = "<tr><td bgcolor=navy>&nbsp;</td><td bgcolor=navy>&nbsp;&nbsp;</td></tr>";
        return Parse($"<table cp=3>{string.Concat(Enumerable.Repeat(Row, 7))}</table>");
    }

    private static void AssertAllNavy(SKBitmap picture, SKRectI area)
    {
        using var part = new SKBitmap();
        picture.ExtractSubset(part, area);
        Assert.Equal([SKColors.Navy], part.Pixels.Distinct());
    }

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(file).Descendants().Where(element => element.Name.LocalName == name);

    private string Inlined(QHtmlView view) => string.Join('\n', File.ReadLines(Save(view)).Skip(1));

    private string Save(QHtmlView view)
    {
        view.Save(_folder.PathOf("a.svg"));
        return _folder.PathOf("a.svg");
    }
}
