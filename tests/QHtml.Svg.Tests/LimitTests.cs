using System.IO.Compression;
using System.Text;
using QHtml.Images;
using QHtml.Resources;
using SkiaSharp;
using static QHtml.Svg.Tests.Svgs;

namespace QHtml.Svg.Tests;

public sealed class LimitTests
{
    private const string Rect = "rect width='9' height='9'", Tile = "width='1' height='1'";
    private const string Elements = "limit of 100,000 elements", Depth = "deeper than the limit of 128";

    private static readonly Dictionary<string, (Func<string> Content, string Limit)> Past = new()
    {
        ["many elements"] = (() => Repeat(100_001, _ => "<g/>"), Elements),
        ["deep elements"] = (() => Repeat(5000, _ => "<g>") + Repeat(5000, _ => "</g>"), Depth),
        ["a chain of uses"] = (() => Repeat(500, i => $"<use id='a{i}' href='#a{i + 1}'/>"), Depth),
        ["a chain of gradients"] = (() => Repeat(500, i => $"<linearGradient id='a{i}' href='#a{i - 1}'/>"), Depth),
        ["a chain of filter steps"] = (() => Filtered(Repeat(500, _ => "<feOffset dx='1'/>")), Depth),
        ["uses of uses"] = (() => Fan("g", i => $"<use href='#a{i}'/>"), Elements),
        ["patterns of patterns"] = (() => Fan($"pattern {Tile}", i => $"<{Rect} style='fill:url(#a{i})'/>"), Elements),
        ["clips of clips"] = (() => Fan("clipPath", i => $"<{Rect} clip-path='url(#a{i})'/>"), Elements),
        ["markers of markers"] = (() => Fan("marker", i => $"<path d='M0 0h1h1' marker-mid='url(#a{i})'/>"), Elements),
        ["masks of masks by a sheet"] =
            (() => Sheet(Repeat(9, i => $".c{i}{{mask:url(#a{i})}}")) + Fan("mask", i => $"<{Rect} class='c{i}'/>"), Elements),
        ["filter steps used twice"] = (() => Filtered(Repeat(40, _ => "<feBlend in='a' in2='a' result='a'/>")), Elements),
        ["slow filters"] = (() => Filtered(Repeat(20, _ => "<feMorphology radius='1'/>")), "more work to draw than the limit"),
        ["deep brackets"] = (() => Sheet(Repeat(5000, _ => "@media all{")), "brackets in its CSS deeper than the limit of 32"),
        ["variables of variables"] =
            (() => Sheet($"g{{{Repeat(15, i => $"--a{i}:var(--a{i - 1}) var(--a{i - 1});")}}}"), "copy one another more than the limit"),
        ["a long selector"] =
            (() => Sheet(Repeat(30, _ => "g ") + "{fill:red}") + Repeat(99, _ => "<g>") + Repeat(99, _ => "</g>"), "tries of a selector"),
        ["pictures in pictures"] =
            (() => Enumerable.Range(0, 4).Aggregate(Green, (inner, _) => $"<image href='{Address(Of(inner))}'/>"), "limit of 3"),
        ["a long text"] = (() => $"<!--{new string(' ', 16 << 20)}-->", "limit of 16 MiB"),
    };

    public static TheoryData<string> Names => [.. Past.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_past_a_limit_is_refused_by_its_name(string name)
    {
        var error = Refusal(Of(Past[name].Content()));

        Assert.Equal(ProblemKind.TooLarge, error.Kind);
        Assert.Contains(Past[name].Limit, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Unpacking_stops_at_the_limit()
    {
        using var file = new MemoryStream();
        using (var zip = new GZipStream(file, CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(Of(new string(' ', 17 << 20))));
        }

        var error = Assert.Throws<ContentException>(() => PictureDecoder.Decode(file.ToArray(), new()));

        Assert.Contains("limit of 16 MiB", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_bitmaps_in_it_share_the_limit_of_pixels()
    {
        var svg = Encoding.UTF8.GetBytes(Of(Repeat(2, i => $"<image href='{Address(Png(SKColors.Red, 7 + i))}'/>")));

        Assert.Equal(ProblemKind.TooLarge, Assert.Throws<ContentException>(() => PictureDecoder.Decode(svg, new(100))).Kind);
    }

    [Fact]
    public void The_deepest_file_is_drawn_on_a_small_stack()
    {
        var svg = Of(Repeat(126, _ => "<g transform='scale(1)' opacity='0.9999'>") + Green + Repeat(126, _ => "</g>"));

        Assert.All(SmallStack.Run(() => Decode(svg).Draw()), pixel => Assert.Equal(SKColors.Lime, pixel.WithAlpha(255)));
    }

    [Fact]
    public void One_circle_of_references_is_cut_and_many_are_refused()
    {
        var ring = Repeat(9, i => $"<mask id='a{i}'>{Repeat(9, other => $"<{Rect} mask='url(#a{other})'/>")}</mask>");

        AssertAll(SKColors.Lime, Decode(Of($"<g id='a'>{Green}<use href='#a'/></g>")).Draw());
        Assert.Contains("in circles", Refusal(Of(ring)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_of_many_marks_is_drawn()
    {
        var marks = Repeat(2000, i => $"<g clip-path='url(#c)'><use href='#m' x='{i % 10}' y='{i / 200}'/></g>");
        var svg = Of($"<defs><clipPath id='c'><rect width='10' height='10'/></clipPath><rect id='m' {Tile} fill='lime'/></defs>{marks}");

        AssertAll(SKColors.Lime, Decode(svg).Draw());
    }

    private static string Sheet(string css) => $"<style>{css}</style>";

    private static string Filtered(string steps) => $"<filter id='f'>{steps}</filter><{Rect} filter='url(#f)'/>";

    /// <summary>Nine levels, each of which names the one before it ten times.</summary>
    private static string Fan(string tag, Func<int, string> naming) =>
        Repeat(9, level => $"<{tag} id='a{level}'>{Repeat(10, _ => naming(level - 1))}</{tag.Split(' ')[0]}>");
}
