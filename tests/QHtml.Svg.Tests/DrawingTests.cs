using System.IO.Compression;
using System.Text;
using QHtml.Images;
using QHtml.Resources;
using SkiaSharp;
using static QHtml.Svg.Tests.Svgs;

namespace QHtml.Svg.Tests;

public sealed class DrawingTests
{
    private const uint Blue = 0xFF0000FF;

    [Theory]
    [InlineData("viewBox='5 5 24 12'", 24, 12)]
    [InlineData("viewBox='0,0,24,12' width='100%' height='100%'", 24, 12)]
    [InlineData("viewBox='0 0 24 12' width='48'", 48, 24)]
    [InlineData("viewBox='0 0 24 12' height='1em'", 32, 16)]
    [InlineData("viewBox='0 0 24 12' width='30px' height='3e1'", 30, 30)]
    [InlineData("width='1in' height='25.4mm'", 96, 96)]
    [InlineData("width='72pt' height='2.54cm'", 96, 96)]
    [InlineData("", 300, 150)]
    [InlineData("viewBox='0 0 0.4 0.2'", 1, 1)]
    [InlineData("viewBox='0 0 4e9 2e9'", 1_000_000, 500_000)]
    public void The_root_gives_the_size(string attributes, int width, int height) =>
        Assert.Equal(new(width, height), Decode(Of("", attributes)).Size);

    [Theory]
    [InlineData("", "..####..")]
    [InlineData("xMinYMin", "####....")]
    [InlineData("xMaxYMid meet", "....####")]
    [InlineData("xMidYMid slice", "########")]
    [InlineData("none", "########")]
    public void A_box_of_another_shape_is_filled_as_the_root_says(string fit, string row)
    {
        var attributes = fit.Length == 0 ? "viewBox='0 0 10 10'" : $"viewBox='0 0 10 10' preserveAspectRatio='{fit}'";

        Assert.Equal(row, Decode(Of(Green, attributes)).Draw(8, 4)[..8].Coverage());
    }

    [Fact]
    public void Enlarging_keeps_edges_sharp() =>
        Assert.Equal("..##", Decode(Of("<rect x='5' width='5' height='10'/>")).Draw(800, 800)[398..402].Coverage());

    [Theory]
    [InlineData("<rect width='10' height='10' fill='currentColor'/>", "")]
    [InlineData("<path d='M0 5h10' stroke-width='10'/>", "stroke='currentcolor'")]
    [InlineData("<rect width='10' height='10' style='fill: currentColor'/>", "color='inherit'")]
    [InlineData("<style>rect { fill: currentColor }</style><rect width='10' height='10'/>", "")]
    [InlineData("<defs><rect id='a' width='10' height='10'/></defs><use href='#a' fill='currentColor'/>", "")]
    [InlineData("<linearGradient id='a'><stop stop-color='currentColor'/></linearGradient><path d='M0 0h10v10H0' fill='url(#a)'/>", "")]
    public void CurrentColor_is_the_text_colour(string content, string attributes)
    {
        var picture = Decode(Of(content, "viewBox='0 0 10 10' " + attributes));

        AssertAll(Blue, picture.Draw(color: Blue));
        AssertAll(SKColors.White, picture.Draw(color: (uint)SKColors.White));
        AssertAll(SKColors.Black, picture.Draw());
    }

    [Fact]
    public void CurrentColor_keeps_its_alpha() =>
        AssertAll(0x800000FF, Decode(Of("<rect width='10' height='10' fill='currentColor'/>")).Draw(color: 0x800000FF));

    [Theory]
    [InlineData("color='lime'")]
    [InlineData("style='color: lime'")]
    public void A_colour_of_its_own_wins(string color) =>
        AssertAll(SKColors.Lime, Decode(Of("<path d='M0 0h1v1H0' fill='currentColor'/>", "viewBox='0 0 1 1' " + color)).Draw(color: Blue));

    [Fact]
    public void Drawing_and_tiling_again_in_several_colours_allocate_nothing()
    {
        var picture = Decode(Of("<circle r='4' fill='currentColor'/>"));
        using var surface = SKSurface.Create(new SKImageInfo(300, 300));
        var canvas = surface.Canvas;
        Use();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Use();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Use()
        {
            for (var color = Blue; color > Blue - 3; color--)
            {
                picture.Draw(canvas, SKRect.Create(3, 3, 20, 30), new(color, IsPixelated: false));
                picture.Tile(canvas, SKRect.Create(300, 300), new(color, IsPixelated: false));
            }
        }
    }

    [Fact]
    public void Many_tiles_are_as_sharp_as_few()
    {
        var picture = Decode(Of("<rect width='5' height='10'/>"));
        var pixels = Pixels(600, 600, canvas =>
        {
            canvas.Scale(2);
            picture.Tile(canvas, SKRect.Create(300, 300));
        });

        Assert.Equal("##########..........##", pixels[..22].Coverage());
    }

    [Fact]
    public void Threads_draw_a_shared_picture_in_their_own_colours()
    {
        var picture = Decode(Of("<rect width='10' height='10' fill='currentColor'/>"));

        Parallel.For(0, 16, i => AssertAll(Blue - (uint)i, picture.Draw(color: Blue - (uint)i)));
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\n <?xml version='1.0' encoding='UTF-16'?><!-- <html> -->")]
    [InlineData("utf-16", "\uFEFF<?xml version='1.0' encoding='UTF-16'?>")]
    [InlineData("latin1", "<?xml version='1.0' encoding='windows-1252'?><!-- é -->")]
    public void The_file_may_start_in_any_way(string encoding, string start) =>
        AssertAll(SKColors.Lime, PictureDecoder.Decode(Encoding.GetEncoding(encoding).GetBytes(start + Of(Green)), new()).Draw());

    [Theory]
    [InlineData("<svg viewBox='0 0 10 10'><rect width='10' height='10' fill='lime'/></svg>")]
    [InlineData("<s:svg xmlns:s='http://www.w3.org/2000/svg' viewBox='0 0 1 1'><s:rect width='1' height='1' fill='lime'/></s:svg>")]
    public void The_namespace_may_be_missing_or_prefixed(string svg) => AssertAll(SKColors.Lime, Decode(svg).Draw());

    [Fact]
    public void Text_in_a_missing_family_takes_its_look_alike()
    {
        var families = SKFontManager.Default.GetFontFamilies();
        Assert.SkipUnless(families.Contains("Liberation Sans") && !families.Contains("Arial"), "Needs Liberation Sans and no Arial.");

        Assert.Contains('#', In("Liberation Sans"));
        Assert.Equal(In("Liberation Sans"), In("No Such Face, Arial, serif"));

        static string In(string family) =>
            Decode(Of($"<text y='8' font-size='8' font-family='{family}'>Rt</text>")).Draw(50, 50).Coverage();
    }

    [Fact]
    public void SVGZ_is_read()
    {
        using var file = new MemoryStream();
        using (var zip = new GZipStream(file, CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(Of(Green)));
        }

        AssertAll(SKColors.Lime, PictureDecoder.Decode(file.ToArray(), new()).Draw());
    }

    [Fact]
    public void Pictures_inside_it_are_drawn()
    {
        string[] addresses = [Address(Png(SKColors.Lime)), Address(Of(Green)), "data:image/svg+xml," + Uri.EscapeDataString(Of(Green))];

        Assert.All(addresses, address => AssertAll(SKColors.Lime, Decode(Of($"<image width='10' height='10' href='{address}'/>")).Draw()));
    }

    [Fact]
    public void What_cannot_be_drawn_is_reported_and_the_rest_is_drawn()
    {
        var cut = Address(Png(SKColors.Red)[..40]);
        var picture = Decode(Of($"{Green}<image width='9' height='9' href='{cut}'/><foreignObject><p>Hi</p></foreignObject>"));

        Assert.Equal("a picture in it that is cut short or damaged, its foreignObject, which holds HTML", picture.Omissions);
        AssertAll(SKColors.Lime, picture.Draw());
    }

    [Fact]
    public void A_switch_falls_back_from_HTML_without_a_word()
    {
        var picture = Decode(Of($"<switch><foreignObject><p>Hi</p></foreignObject>{Green}</switch><script>alert(1)</script>"));

        Assert.Null(picture.Omissions);
        AssertAll(SKColors.Lime, picture.Draw());
    }

    [Fact]
    public void A_file_that_is_cut_is_refused_with_its_line()
    {
        var svg = Of("\n" + Green);
        for (var length = 4; length < svg.Length; length++)
        {
            Assert.Equal(ProblemKind.Unreadable, Refusal(svg[..length]).Kind);
        }

        Assert.Contains("Line 2", Refusal(svg[..^9]).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<path d='M 1 nonsense'/>")]
    [InlineData("<rect width='wide' fill='#12' transform='spin(' opacity='x'/>")]
    [InlineData("<use href='#nothing'/><rect clip-path='url(#nothing)' filter='none' mask='none'/>")]
    [InlineData("<style>}{ @media ; rect:nonsense { fill</style>")]
    [InlineData("<g id='a'/><g id='a'/><unknown/>")]
    public void A_bad_value_spoils_only_its_element(string content) => AssertAll(SKColors.Lime, Decode(Of(content + Green)).Draw());
}
