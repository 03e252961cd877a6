using System.Xml.Linq;
using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Saving;

public sealed class SaveTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.png", SKEncodedImageFormat.Png)]
    [InlineData("a.JPG", SKEncodedImageFormat.Jpeg)]
    [InlineData("a.jpeg", SKEncodedImageFormat.Jpeg)]
    [InlineData("a.webp", SKEncodedImageFormat.Webp)]
    public void The_extension_picks_the_format_and_margins_and_scale_the_size(string name, SKEncodedImageFormat format)
    {
        Parse("<body lm=1 tm=2 rm=3 bm=4>a").Save(_folder.PathOf(name), scale: 2);
        using var codec = SKCodec.Create(_folder.PathOf(name));
        Assert.Equal((format, new SKSizeI(20, 42)), (codec.EncodedFormat, codec.Info.Size));
    }

    [Theory]
    [InlineData("<body bgcolor=red><doc width=33 height=21>", 1)]
    [InlineData("<body bgcolor=red><doc width=33 height=21>", 3)]
    [InlineData("<body bgcolor=red><doc width=33 height=21>", 1.5f)]
    [InlineData("<body bgcolor=red>", 1)]
    [InlineData("<body bgcolor=#ff000080><doc width=33 height=21>", 1)]
    [InlineData("<body bgcolor=transparent><div style='width: 33px; height: 21px; background: red; border-radius: 9px'></div>", 1)]
    [InlineData("<body bgcolor=transparent><div style='width: 33px; height: 21px; background: red; opacity: .5'></div>", 1)]
    [InlineData("<body bgcolor=transparent><div style='width: 33px; height: 21px; margin: 1px; background: red'></div>", 1)]
    public void Nothing_of_the_last_picture_shows_in_the_next(string markup, float scale)
    {
        var view = Parse(markup);
        var size = FormattableString.Invariant($"width={Math.Max(1, view.Size.Width)} height={Math.Max(1, view.Size.Height)}");
        byte[] SavedAfter(string color)
        {
            using var stream = new MemoryStream();
            Parse($"<body bgcolor={color}><doc {size}>").Save(Stream.Null, scale: scale);
            view.Save(stream, scale: scale);
            return stream.ToArray();
        }

        Assert.Equal(SavedAfter("blue"), SavedAfter("lime"));
    }

    [Theory]
    [InlineData("", 255)]
    [InlineData("<body bgcolor=transparent>", 0)]
    public void A_transparent_body_leaves_a_rounded_views_corners_clear(string body, byte alpha)
    {
        Parse(body + "<table radius=9 cp=9 bgcolor=red><tr><td>a</td></tr></table>").Save(_folder.PathOf("a.png"));
        using var saved = SKBitmap.Decode(_folder.PathOf("a.png"));

        Assert.Equal(alpha, saved.GetPixel(0, 0).Alpha);
    }

    [Fact]
    public void The_background_covers_the_margins()
    {
        using var stream = new MemoryStream();
        Parse("<body bgcolor=red lm=1 tm=2 rm=3 bm=4>a").Save(stream);
        using var bitmap = SKBitmap.Decode(stream.ToArray());
        Assert.Equal(new SKRectI(0, 0, 10, 21), BoundsOf(bitmap, SKColors.Red));
        Assert.Equal(new SKRectI(1, 2, 7, 14), BoundsOf(bitmap, SKColors.Black));
    }

    [Theory]
    [InlineData("&lt;script&gt;a &amp; b&lt;/script&gt; ]]&gt;", "<script>a & b</script> ]]>", true)]
    [InlineData("", "", false)]
    public void Svg_has_outlines_and_the_text_only_as_its_title(string markup, string title, bool hasPaths)
    {
        Parse(markup).Save(_folder.PathOf("a.svg"));
        var elements = XDocument.Load(_folder.PathOf("a.svg")).Descendants().ToLookup(element => element.Name.LocalName);
        Assert.Equal(title, Assert.Single(elements["title"]).Value);
        Assert.Equal(hasPaths, elements["path"].Any());
        Assert.Empty(elements["text"].Concat(elements["script"]));
    }

    [Theory]
    [InlineData("svg")]
    [InlineData("pdf")]
    [InlineData("png")]
    public void A_view_gives_the_same_bytes_on_each_save(string extension)
    {
        var view = Parse("<table cp=0 radius=6><tr><td bgcolor=red gfc=blue>a</td><td><doc width=5 height=5></td></tr></table>");
        view.DrawingDoc += (_, asked) => asked.Canvas.Clear(SKColors.Green);
        view.Save(_folder.PathOf("a." + extension));
        view.Save(_folder.PathOf("b." + extension));
        Assert.Equal(File.ReadAllBytes(_folder.PathOf("a." + extension)), File.ReadAllBytes(_folder.PathOf("b." + extension)));
    }

    [Theory]
    [InlineData(QHtmlImageFormat.Jpeg)]
    [InlineData(QHtmlImageFormat.WebP)]
    public void A_lower_quality_gives_a_smaller_file(QHtmlImageFormat format)
    {
        var view = Parse("<font size=30>Number of cores</font>", new QHtmlOptions());
        long Length(int? quality)
        {
            using var stream = new MemoryStream();
            view.Save(stream, format, new QHtmlSaveOptions { Quality = quality });
            return stream.Length;
        }

        Assert.True(Length(5) < Length(80));
        Assert.True(Length(5) < Length(null));
    }

    [Theory]
    [InlineData("png")]
    [InlineData("svg")]
    [InlineData("pdf")]
    public void Fitting_the_ink_keeps_an_overhang(string extension)
    {
        Text.TestFonts.Installed("Liberation Serif");
        var view = Parse("<font size=48 face='Liberation Serif'><i>jiff</i></font>");
        view.Save(_folder.PathOf("plain." + extension));
        view.Save(_folder.PathOf("fitted." + extension), new QHtmlSaveOptions { FitInk = true });
        using var plain = Judges.Picture(_folder.PathOf("plain." + extension));
        using var fitted = Judges.Picture(_folder.PathOf("fitted." + extension));
        using var roomy = Draw(200, 200, canvas => view.Draw(canvas, 50, 50));
        static int Ink(SKBitmap bitmap) => bitmap.Pixels.Sum(pixel => 255 - pixel.Green) / 255;

        Assert.Equal(view.Size, plain.Info.Size);
        Assert.InRange(fitted.Width - plain.Width, 14, 16);
        Assert.InRange(Ink(plain), 0, Ink(roomy) * 0.97);
        Assert.InRange(Ink(fitted), Ink(roomy) * 0.99, Ink(roomy) * 1.01);
    }

    [Fact]
    public void A_pdf_is_one_page_of_the_views_size_in_points()
    {
        Parse("<doc width=96 height=48 bgcolor=red>").Save(_folder.PathOf("a.pdf"));
        Assert.Contains("/MediaBox [0 0 72 36]", File.ReadAllText(_folder.PathOf("a.pdf")));
    }

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.svg")]
    [InlineData("a.pdf")]
    public void A_failed_save_leaves_the_file_as_it_was(string name)
    {
        var path = _folder.Write(name, "old");
        var view = Parse("<doc width=5 height=5>");
        view.DrawingDoc += (_, _) => throw new FormatException();
        Assert.Throws<FormatException>(() => view.Save(path));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void Saving_through_a_link_keeps_the_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a symbolic link needs a privilege on Windows.");
        var target = _folder.Write("real.png", "old");
        var link = File.CreateSymbolicLink(_folder.PathOf("link.png"), target).FullName;
        Parse("a").Save(link);
        Assert.Equal(target, new FileInfo(link).LinkTarget);
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(target)[1..4]);
    }

    [Fact]
    public void Each_wrong_call_names_its_cause()
    {
        var view = Parse("a");
        Assert.Contains(".png, .jpg", Assert.Throws<ArgumentException>(() => view.Save(_folder.PathOf("a.gif"))).Message);
        Assert.Contains("does not exist", Assert.Throws<DirectoryNotFoundException>(() => view.Save(_folder.PathOf("no/a.png"))).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => view.Save(Stream.Null, scale: float.NaN));
        Assert.Equal("Scale", Assert.Throws<ArgumentOutOfRangeException>(() => new QHtmlSaveOptions { Scale = 0 }).ParamName);
        Assert.Equal("Quality", Assert.Throws<ArgumentOutOfRangeException>(() => new QHtmlSaveOptions { Quality = 101 }).ParamName);
        var wide = Parse("<doc width=20000 height=1>");
        Assert.Contains("16383", Assert.Throws<InvalidOperationException>(() => wide.Save(Stream.Null, QHtmlImageFormat.WebP)).Message);
    }

    [Fact]
    public void A_hundred_megapixels_is_the_limit()
    {
        Parse("<doc width=10000 height=10000>").Save(_folder.PathOf("a.svg"));
        Assert.Contains("viewBox=\"0 0 10000 10000\"", File.ReadAllText(_folder.PathOf("a.svg")));
        var refusal = Assert.Throws<InvalidOperationException>(() => Parse("<doc width=10000 height=10001>").Save(Stream.Null));
        Assert.Contains("100 megapixels", refusal.Message);
    }
}
