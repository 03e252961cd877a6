using System.Net;
using System.Net.Sockets;
using System.Text;
using QHtml.Resources;
using QHtml.Svg.Reading;
using SkiaSharp;
using static QHtml.Svg.Tests.Svgs;

namespace QHtml.Svg.Tests;

/// <summary>An SVG reads no other file and no address. Each file here would paint it red, and the server answers nobody.</summary>
public sealed class OutsideTests : IDisposable
{
    private const string Square = "width='10' height='10'";

    private static readonly string[] Ways =
    [
        $"<image {Square} href='@red.png'/>",
        $"<image {Square} xlink:href='@red.svg'/>",
        "<use href='@red.svg#shape'/>",
        $"<rect {Square} fill='url(@red.svg#paint) lime'/>",
        $"<rect {Square} style='fill: url(\"@red.svg#paint\") lime'/>",
        $"<rect {Square} fill='lime' filter='url(@red.svg#flood)'/>",
        $"<rect {Square} fill='lime' clip-path='url(@red.svg#clip)' mask='url(@red.svg#mask)'/>",
        "<path d='M0 0h5' marker-end='url(@red.svg#marker)'/>",
        $"<linearGradient id='a' href='@red.svg#paint'/><rect {Square} fill='url(#a)'/>",
        $"<filter id='a'><feImage href='@red.png'/></filter><rect {Square} filter='url(#a)'/>",
        "<text y='9' fill='red'><tref href='@red.svg#words'/></text>",
        "<text fill='red'><textPath href='@red.svg#shape'> </textPath></text>",
        "<style>@import url(@red.css);</style>",
        "<style>@import '@red.css';</style>",
        "<style>@font-face { font-family: F; src: url(@font.ttf) }</style><text font-family='F' fill='none'>A</text>",
        "<font-face font-family='F'><font-face-src><font-face-uri xlink:href='@red.svg#font'/></font-face-src></font-face>" +
            "<text font-family='F' fill='none'>A</text>",
    ];

    private readonly TempFolder _folder = new();
    private readonly TcpListener _server = new(IPAddress.Loopback, 0);
    private readonly Task _visit;

    public OutsideTests()
    {
        _server.Start();
        _visit = TurnAwayAsync();
        File.WriteAllBytes(_folder.PathOf("red.png"), Png(SKColors.Red));
        _folder.Write("red.css", "rect { fill: red !important }");
        _folder.Write("red.dtd", "<!ATTLIST rect stroke CDATA 'red'>");
        _folder.Write("red.svg", Of($"""
            <rect id='shape' {Square} fill='red'/><text id='words'>HH</text><clipPath id='clip'/><mask id='mask'/>
            <linearGradient id='paint'><stop stop-color='red'/></linearGradient><filter id='flood'><feFlood flood-color='red'/></filter>
            <marker id='marker'><rect {Square} fill='red'/></marker>
            """));
    }

    public static TheoryData<int> WayIndexes => [.. Enumerable.Range(0, Ways.Length)];

    private int Visits { get; set; }

    private string[] Places => [$"http://{_server.LocalEndpoint}/", new Uri(_folder.Root + "/").AbsoluteUri, _folder.Root + "/"];

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(WayIndexes))]
    public void Another_file_is_reported_and_not_read(int way) => Assert.All(Places, place =>
    {
        var picture = Decode(Naming(Ways[way], place));

        Assert.Contains(place, picture.Omissions, StringComparison.Ordinal);
        AssertUntouched(picture);
    });

    [Theory]
    [MemberData(nameof(WayIndexes))]
    public void Nor_is_it_read_from_a_picture_inside(int way) => Assert.All(Places, place =>
        AssertUntouched(Decode(Of($"{Green}<image {Square} href='{Address(Naming(Ways[way], place))}'/>"))));

    [Theory]
    [MemberData(nameof(WayIndexes))]
    public void Nor_is_it_read_if_its_name_gets_past_the_reader(int way) => Assert.All(Places, place =>
    {
        var source = new SvgSource(Encoding.UTF8.GetBytes(Naming(Ways[way], place)), new(_ => "10"), new Dictionary<string, long>());
        try
        {
            AssertUntouched(new SvgPicture(source));
        }
        catch (ContentException error)
        {
            Assert.Equal((ProblemKind.Refused, 0), (error.Kind, Visits));
        }
    });

    [Theory]
    [InlineData("<?xml-stylesheet href='@red.css' type='text/css'?>")]
    [InlineData("<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' '@red.dtd'>")]
    [InlineData("<!DOCTYPE svg [<!ENTITY % outer SYSTEM '@red.dtd'> %outer;]>")]
    public void Nothing_before_the_root_is_read(string start) =>
        Assert.All(Places, place => AssertUntouched(Decode(start.Replace("@", place, StringComparison.Ordinal) + Of(Green))));

    [Fact]
    public void Entities_are_not_expanded()
    {
        string[] values = ["'words'", .. Places.Select(place => $"SYSTEM '{place}red.css'")];

        Assert.All(values, value => Assert.Equal(
            "uses XML entities, which are not expanded. Save it as plain SVG",
            Refusal($"<!DOCTYPE svg [<!ENTITY a {value}>]>{Of("<text>&a;</text>")}").Message));
        Assert.Equal(0, Visits);
    }

    [Fact]
    public async Task The_server_would_notice_a_visit()
    {
        using var visitor = new TcpClient();
        await visitor.ConnectAsync((IPEndPoint)_server.LocalEndpoint, TestContext.Current.CancellationToken);
        await visitor.GetStream().CopyToAsync(Stream.Null, TestContext.Current.CancellationToken);

        Assert.Equal(1, Visits);
        Assert.False(_visit.IsCompleted);
    }

    private static string Naming(string way, string place) =>
        Of(Green + way.Replace("@red", place + "red", StringComparison.Ordinal)
            .Replace("@font.", place + "font.", StringComparison.Ordinal));

    private void AssertUntouched(Images.Picture picture)
    {
        AssertAll(SKColors.Lime, picture.Draw());
        Assert.Equal(0, Visits);
    }

    private async Task TurnAwayAsync()
    {
        while (true)
        {
            using var visitor = await _server.AcceptTcpClientAsync().ConfigureAwait(false);
            Visits++;
        }
    }
}
