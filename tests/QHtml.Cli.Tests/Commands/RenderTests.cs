using System.Text;
using QHtml.Cli.Commands;
using SkiaSharp;

namespace QHtml.Cli.Tests.Commands;

public sealed class RenderTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Picture => _folder.PathOf("tip.png");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("png", "PNG")]
    [InlineData("JPG", "JFIF")]
    [InlineData("webp", "WEBP")]
    [InlineData("svg", "<svg")]
    [InlineData("pdf", "%PDF")]
    public void The_extension_picks_the_format(string extension, string signature)
    {
        var output = _folder.PathOf("tip." + extension);

        var run = Run.Piped("a<doc name=Trend>", "render", "-", "-o", output).Exits(0);

        var content = File.ReadAllText(output, Encoding.Latin1);
        Assert.Contains(signature, content[..60]);
        Assert.DoesNotContain("<text", content);
        Assert.Equal("", run.Output + run.Error);
    }

    [Fact]
    public void The_title_the_quality_and_fitting_the_ink_reach_the_file()
    {
        byte[] Saved(string extension, params string[] flags)
        {
            Run.Piped("<font size=40><i>jiff</i></font>", ["render", "-", "-o", _folder.PathOf("tip." + extension), .. flags]).Exits(0);
            return File.ReadAllBytes(_folder.PathOf("tip." + extension));
        }

        Assert.Contains("<title>A &amp; B</title>", Encoding.UTF8.GetString(Saved("svg", "--title", "A & B")));
        Assert.True(Saved("jpg", "--quality", "5").Length < Saved("jpg").Length);
        Assert.True(SKBitmap.DecodeBounds(Saved("png", "--fit-ink")).Width > SKBitmap.DecodeBounds(Saved("png")).Width);
    }

    [Fact]
    public void Scale_theme_and_margins_reach_the_picture()
    {
        using var picture = Render("<body lm=2>ab", "--scale", "1.5", "--theme", "DARK");

        Assert.Equal(21, picture.Width);
        Assert.Equal(QHtmlTheme.Dark[QHtmlSystemColor.Window], picture.GetPixel(0, 0));
        Assert.Equal(QHtmlTheme.Dark[QHtmlSystemColor.WindowText], picture.GetPixel(8, 8));
    }

    [Theory]
    [InlineData("<doc name=Trend width=60 height=30>")]
    [InlineData("<control id=1 name='<b>' width=60 height=30>")]
    public void A_box_of_the_tags_size_is_framed_and_labelled(string markup)
    {
        using var picture = Render(markup);

        Assert.Equal((60, 30), (picture.Width, picture.Height));
        Assert.Equal(QHtmlTheme.Light[QHtmlSystemColor.GrayText], picture.GetPixel(0, 15));
        Assert.Contains(SKColors.Black, picture.Pixels);
    }

    [Theory]
    [InlineData("<doc>")]
    [InlineData("<control id=1>")]
    [InlineData("<txt id=0>")]
    [InlineData("<txt name=Status>")]
    [InlineData("<param name=Name>{Name}")]
    public void What_only_the_program_could_size_is_still_shown(string markup)
    {
        using var picture = Render(markup);

        Assert.True(picture.Width > 15 && picture.Height >= 15);
        Assert.Contains(SKColors.Black, picture.Pixels);
    }

    [Fact]
    public void A_side_that_is_given_as_zero_stays_zero()
    {
        using var picture = Render("a<doc width=0 height=5>");

        Assert.Equal(6, picture.Width);
    }

    [Theory]
    [InlineData("<fnot>", "1", "QH1001")]
    [InlineData("<doc width=20000 height=20000>", "1", "100 megapixels")]
    [InlineData("a", "1e30", "100 megapixels")]
    public void A_failed_run_leaves_the_output_as_it_was(string markup, string scale, string cause)
    {
        _folder.Write("tip.png", "before");

        Assert.Contains(cause, Run.Piped(markup, "render", "-", "-o", Picture, "--scale", scale).Exits(1).Error);
        Assert.Equal("before", File.ReadAllText(Picture));
        Assert.Single(Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_folder_is_no_output() =>
        Assert.Contains("it is a folder", Run.Piped("a", "render", "-", "-o", Directory.CreateDirectory(Picture).FullName).Exits(2).Error);

    [Fact]
    public async Task A_watch_draws_on_each_save_and_outlives_errors()
    {
        var file = _folder.Write("Tip.qhtml", "<fnot>");
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(TestContext.Current.CancellationToken);
        stop.CancelAfter(TimeSpan.FromMinutes(2));
        using var lines = new Lines();
        var watch =
            Tool.RunAsync(["render", file, "-o", Picture, "--watch", .. Run.BoxFont], new Terminal(Stream.Null, Stream.Null, lines, TextWriter.Null), stop.Token);

        // A rename is how many editors save, and is never seen half done.
        void Save(string name, string text) => File.Move(_folder.Write("new", text), _folder.PathOf(name), overwrite: true);
        async Task Expect(string word, int width)
        {
            Assert.StartsWith(word, await lines.Written.Reader.ReadAsync(stop.Token));
            Assert.Equal(width, File.Exists(Picture) ? SKBitmap.DecodeBounds(Picture).Width : 0);
        }

        Assert.StartsWith("Watching", await lines.Written.Reader.ReadAsync(stop.Token));
        await Expect("Left", 0);
        Save("Tip.qhtml", "<param name=Aa>{Aa}<txt file=more.txt>");
        await Expect("Drew", 12);
        Save("Tip.sample.json", "{");
        await Expect("Left", 12);
        Save("Tip.sample.json", """{"Aa": "abc"}""");
        await Expect("Drew", 18);
        Save("more.txt", "d");
        await Expect("Drew", 24);
        File.Delete(file);
        await Expect("Left", 24);
        Save("Tip.qhtml", "a");
        await Expect("Drew", 6);
        Save("Tip.qhtml", "<link rel=stylesheet href=a.css>a<b>b</b>");
        await Expect("Left", 6);
        Save("a.css", "");
        await Expect("Drew", 12);
        Save("a.css", "b { display: none }");
        await Expect("Drew", 6);

        await stop.CancelAsync();
        Assert.Equal(0, await watch);
    }

    private SKBitmap Render(string markup, params string[] options)
    {
        Run.Piped(markup, ["render", "-", "-o", Picture, .. Run.BoxFont, .. options]).Exits(0);
        return SKBitmap.Decode(Picture);
    }
}
