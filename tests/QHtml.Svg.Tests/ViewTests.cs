using System.Text;
using SkiaSharp;
using static QHtml.Svg.Tests.Svgs;

namespace QHtml.Svg.Tests;

/// <summary>SVG pictures as markup names them, and as views save them.</summary>
public sealed class ViewTests : IDisposable
{
    private const string Square = "<rect width='10' height='10' fill='currentColor'/>";

    private readonly TempFolder _folder = new();

    public ViewTests() => _folder.Write("square.svg", Of(Square));

    public static TheoryData<string> Names => JudgedTests.Names;

    public static TheoryData<string> Places =>
    [
        "<font color=#0000ff><img src=@ width=30 height=30></font>",
        "<body text=#0000ff><img src=@ width=30 height=30>",
        "<span style='color: blue'><img src=@ width=30 height=30></span>",
        "<img src=@ style='color: blue; width: 60px; height: 30px; object-fit: contain'>",
        "<img src=@ style='color: blue; width: 45px; height: 20px; object-fit: cover'>",
        "<body text=#0000ff background=@><table><tr><td width=30 height=30></td></tr></table>",
        "<body text=#0000ff><table><tr><td background=@ width=30 height=30></td></tr></table>",
        "<font color=#0000ff><table background=@><tr><td width=30 height=30></td></tr></table></font>",
        "<font color=#0000ff><table><tr><td background=@ width=30 height=30></td></tr></table></font>",
        "<font color=#0000ff><table background=@ style='margin: 0'><tr><td width=30 height=30></td></tr></table></font>",
        "<table><tr style='color: blue; background: url(@)'><td width=30 height=30></td></tr></table>",
        "<div style='color: blue; width: 30px; height: 30px; background: url(@)'></div>",
        "<div style='color: blue; width: 50px; height: 30px; background: url(@) center / contain no-repeat'></div>",
        "<div style='color: blue; width: 60px; height: 30px; background: url(@) 0 0 / 20px 10px'></div>",
    ];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Places))]
    public void An_SVG_stands_wherever_a_picture_can_in_the_colour_of_the_text(string place)
    {
        var given = Parse("<param name=Icon type=object>" + place.Replace("@", "{Icon}", StringComparison.Ordinal));
        given.SetValue("Icon", Encoding.UTF8.GetBytes(Of(Square)));

        Assert.All([At(place, "square.svg"), At(place, Address(Of(Square))), given], view =>
        {
            Assert.Empty(view.Diagnostics);
            Assert.Equal(900, PixelsOf(view).Count(pixel => pixel == SKColors.Blue));
        });
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void It_stays_vectors_there_in_SVG_and_PDF(string place)
    {
        var view = At(place, "square.svg");
        using var svg = AsSvg(view);
        using var pdf = AsPdf(view);

        Assert.DoesNotContain("<image", File.ReadAllText(_folder.PathOf("out.svg")), StringComparison.Ordinal);
        Assert.DoesNotContain("/Subtype /Image", File.ReadAllText(_folder.PathOf("out.pdf"), Encoding.Latin1), StringComparison.Ordinal);
        JudgedTests.AssertAlike(svg.Pixels, PixelsOf(view, scale: 2));
        JudgedTests.AssertAlike(pdf.Pixels, PixelsOf(view, scale: 2));
    }

    [Fact]
    public void The_background_of_BODY_takes_the_text_colour_of_the_options()
    {
        var view = Parse("<body background=square.svg><table><tr><td width=30 height=30></td></tr></table>");
        view.Options = view.Options with { Body = view.Options.Body with { TextColor = SKColors.Blue } };

        AssertAll(SKColors.Blue, PixelsOf(view));
    }

    [Fact]
    public void An_icon_follows_the_theme()
    {
        var view = Parse("<img src=square.svg>");
        view.Options = view.Options with { Theme = QHtmlTheme.Dark };

        Assert.Equal(100, PixelsOf(view).Count(pixel => pixel == QHtmlTheme.Dark[QHtmlSystemColor.WindowText]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void SVG_output_shows_the_same_and_has_no_bitmap(string name)
    {
        var view = Showing(name);
        using var judged = AsSvg(view);

        Assert.DoesNotContain("image/png", File.ReadAllText(_folder.PathOf("out.svg")), StringComparison.Ordinal);
        JudgedTests.AssertAlike(judged.Pixels, PixelsOf(view, scale: 2));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void PDF_output_shows_the_same(string name)
    {
        var view = Showing(name);
        using var judged = AsPdf(view);

        JudgedTests.AssertAlike(judged.Pixels, PixelsOf(view, scale: 2));
    }

    [Theory]
    [InlineData("<img src=square.svg>")]
    [InlineData("<img src=pattern.svg><img src=paints.svg><img src=exported.svg>")]
    [InlineData("<table><tr><td background=square.svg width=400 height=400></td></tr></table>")]
    public void Shapes_stay_vectors_in_PDF(string markup)
    {
        Parse(markup).Save(_folder.PathOf("out.pdf"));

        Assert.DoesNotContain("/Subtype /Image", File.ReadAllText(_folder.PathOf("out.pdf"), Encoding.Latin1), StringComparison.Ordinal);
    }

    private static SKColor[] PixelsOf(QHtmlView view, int scale = 1) => Pixels(view.Size.Width * scale, view.Size.Height * scale, canvas =>
    {
        canvas.Clear(SKColors.White);
        canvas.Scale(scale);
        view.Draw(canvas, 0, 0);
    });

    private SKBitmap AsSvg(QHtmlView view)
    {
        view.Save(_folder.PathOf("out.svg"));
        return JudgedTests.Librsvg(_folder.PathOf("out.svg"), "--zoom=2");
    }

    private SKBitmap AsPdf(QHtmlView view)
    {
        view.Save(_folder.PathOf("out.pdf"));
        string[] area = ["-r", "192", "-W", $"{2 * view.Size.Width}", "-H", $"{2 * view.Size.Height}"];
        return JudgedTests.Judge("pdftocairo", ["-png", "-singlefile", .. area, _folder.PathOf("out.pdf"), "-"]);
    }

    private QHtmlDocument At(string place, string source) => Parse(place.Replace("@", source, StringComparison.Ordinal));

    private QHtmlDocument Showing(string name) => Parse($"<font color=#0080ff><img src={name} width=150 height=100></font>");

    private QHtmlDocument Parse(string markup)
    {
        var view = QHtmlDocument.Parse(markup);
        view.Options = view.Options with { SearchPaths = [_folder.Root, Repository.Asset("svg")] };
        return view;
    }
}
