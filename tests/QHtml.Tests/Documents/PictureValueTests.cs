using QHtml.Tests.Images.Samples;
using SkiaSharp;

namespace QHtml.Tests.Documents;

/// <summary>The ways in which a picture reaches a view.</summary>
public sealed class PictureValueTests
{
    private static readonly byte[] Red = Dibs.Encoded(7, 5, SKColors.Red);

    private static readonly Dictionary<string, Func<object>> Values = new()
    {
        ["address"] = () => "data:image/png;base64," + Convert.ToBase64String(Red),
        ["array"] = () => Red,
        ["memory"] = () => new ReadOnlyMemory<byte>(Red),
        ["writable memory"] = () => Red.AsMemory(),
        ["bitmap"] = () => SKBitmap.Decode(Red),
        ["drawing"] = Drawing,
    };

    public static TheoryData<string> Kinds => [.. Values.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_hole_takes_it_wherever_a_picture_can_stand(string kind)
    {
        string[] places =
        [
            "<img src={Logo}>",
            "<table><tr><td background={Logo} width=7 height=5></td></tr></table>",
            "<div style='width: 7px; height: 5px; background: url({Logo})'></div>",
            "<body background={Logo}><table><tr><td width=7 height=5></td></tr></table>",
        ];

        Assert.All(places, place => AssertRed(With(place, Values[kind]())));
    }

    [Theory]
    [InlineData("<img src=@>")]
    [InlineData("<img src='@'>")]
    [InlineData("<table><tr><td background=\"@\" width=7 height=5></td></tr></table>")]
    [InlineData("<div style='width: 7px; height: 5px; background: url(@)'></div>")]
    [InlineData("<style>div { width: 7px; height: 5px; background-image: url('@') }</style><div></div>")]
    public void Markup_takes_a_data_address(string markup) =>
        AssertRed(Pixels.Parse(markup.Replace("@", (string)Values["address"](), StringComparison.Ordinal)));

    [Fact]
    public void Bytes_that_are_no_picture_are_reported_and_the_ALT_shows()
    {
        var view = With("<img src={Logo} alt=Logo>", Bytes.Of("%PDF-1.7"));

        Assert.StartsWith("The value of 8 bytes is a PDF document", Assert.Single(view.Diagnostics).Message, StringComparison.Ordinal);
        Assert.False(view.Size.IsEmpty);
    }

    [Fact]
    public void Another_layout_does_not_decode_the_bytes_again()
    {
        var view = With("<img src={Logo}>", Red);
        var first = PictureIn(view);
        view.SetValue("Logo", Red.ToArray());

        Assert.Same(first, PictureIn(view));
    }

    [Fact]
    public void Bytes_that_change_in_place_are_drawn_after_Invalidate()
    {
        var file = Dibs.Make(1, 1, 24, (_, _) => 0xFF0000u).BmpFile;
        var view = With("<img src={Logo}>", file);
        Assert.Equal(SKColors.Red, Drawn(view)[0, 0]);

        Dibs.Make(1, 1, 24, (_, _) => 0x0000FFu).BmpFile.CopyTo(file, 0);
        view.Invalidate();

        Assert.Equal(SKColors.Blue, Drawn(view)[0, 0]);
    }

    [Fact]
    public void A_picture_of_an_assembly_is_found_by_its_file_name()
    {
        var options = Pixels.BoxOptions with { ResourceAssembly = typeof(PictureValueTests).Assembly };
        var view = Pixels.Parse("<img res=baseline.jpg>", options);

        Assert.Empty(view.Diagnostics);
        Assert.Equal(new(40, 32), view.Size);
    }

    [Theory]
    [InlineData("<img src={Logo} width=4 height=1 style='image-rendering: pixelated'>")]
    [InlineData("<div style='image-rendering: pixelated'><img src={Logo} width=4 height=1></div>")]
    [InlineData("<div style='image-rendering: pixelated; width: 4px; height: 1px; background: url({Logo}) 0 0 / 4px 1px'></div>")]
    [InlineData("<div style='image-rendering: pixelated; width: 9px; height: 2px; background: url({Logo}) 0 0 / 4px 1px'></div>")]
    public void A_pixelated_barcode_stays_black_and_white(string markup)
    {
        var bars = Dibs.Make(2, 1, 24, (x, _) => x == 0 ? 0 : 0xFFFFFFu).BmpFile;
        var view = With(markup, bars);

        Assert.Equal([0, 0, 255, 255], Drawn(view).Pixels.Take(4).Select(pixel => (int)pixel.Red));
    }

    private static QHtmlDocument With(string markup, object logo)
    {
        var view = Pixels.Parse("<param name=Logo type=object>" + markup);
        view.SetValue("Logo", logo);
        return view;
    }

    private static object PictureIn(QHtmlView view) =>
        Assert.Single(view.CurrentLayout.Fragments.Items.Slice(0).ToArray(), fragment => fragment.Content is not null).Content!;

    private static Images.Rendering Drawn(QHtmlView view) => new(view.Size.Width, view.Size.Height, canvas => view.Draw(canvas, 0, 0));

    private static void AssertRed(QHtmlView view)
    {
        Assert.Empty(view.Diagnostics);
        Assert.Equal(7 * 5, Drawn(view).Pixels.Count(pixel => pixel == SKColors.Red));
    }

    private static SKPicture Drawing()
    {
        using var recorder = new SKPictureRecorder();
        using var paint = new SKPaint { Color = SKColors.Red };
        recorder.BeginRecording(SKRect.Create(7, 5)).DrawRect(0, 0, 7, 5, paint);
        return recorder.EndRecording();
    }
}
