using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace QHtml.Tests.Images;

/// <summary>Files of other programs that are easy to draw wrong, as a view shows them.</summary>
public sealed class RealFaultTests
{
    [Fact]
    public void A_large_frame_is_drawn_at_the_size_that_is_asked()
    {
        var view = Showing("large-frame.emf", "width=200 height=260");
        using var pixels = Pixels.Of(view);

        Assert.Empty(view.Diagnostics);
        Assert.Equal(new(200, 260), view.Size);
        Assert.InRange(Pixels.BoundsOf(pixels, SKColors.Red).Width, 60, 110);
        Assert.Equal(SKColors.Cyan, pixels.GetPixel(23, 203));
    }

    [Fact]
    public void Times_is_drawn_in_Liberation_Serif()
    {
        Assert.SkipUnless(IsInstalled("Liberation Serif") && !IsInstalled("Times New Roman"), "Needs Liberation Serif and no Times.");
        var file = File.ReadAllBytes(Repository.Outside("faults/times-formula.wmf"));

        // The field has room for one more letter.
        var text = Regex.Replace(Encoding.Latin1.GetString(file), @"Times New Roman\x00[\s\S]", "Liberation Serif\0");
        var renamed = Encoding.Latin1.GetBytes(text);

        Assert.NotEqual(file, renamed);
        Assert.Equal(renamed.Render().Pixels, file.Render().Pixels);
    }

    [Fact]
    public void The_dot_of_a_derivative_stands_over_its_letter()
    {
        Assert.SkipUnless(IsInstalled("Liberation Serif") && IsInstalled("DejaVu Sans"), "Needs Liberation Serif and DejaVu Sans.");
        var view = Showing("symbol-font.wmf");
        using var pixels = Pixels.Of(view);
        var rows = Enumerable.Range(0, 30).Select(y => Enumerable.Range(0, 45).Any(x => pixels.GetPixel(x, y).Red < 128) ? '#' : '.');

        Assert.Empty(view.Diagnostics);
        Assert.Matches(@"^\.+#{3,8}\.+#+$", string.Concat(rows));
    }

    [Fact]
    public void A_masked_bitmap_at_half_size_has_greys_and_loses_no_stroke()
    {
        using var whole = Pixels.Of(Showing("masked-bitmap.emf"));
        using var half = Pixels.Of(Showing("masked-bitmap.emf", "width=378 height=248"));
        using var mean = whole.Resize(half.Info, new SKSamplingOptions(SKFilterMode.Linear));

        Assert.DoesNotContain(half.Pixels.Zip(mean.Pixels), pair => pair.Second.Red < 140 && pair.First.Red > 220);
        Assert.InRange(half.Pixels.Count(pixel => pixel.Red is > 40 and < 215), half.Pixels.Count(pixel => pixel.Red <= 40), int.MaxValue);
    }

    [Fact]
    public void Thin_outlines_lie_on_their_fills_at_six_times_the_size()
    {
        var view = Showing("thin-outline.emf", "width=330 height=324");
        var drawn = new Rendering(330, 324, canvas => view.Draw(canvas, 0, 0));

        // White, the outline, the fill, the outline and white. An outline's outer edge may be smoothed.
        const string Across = @"^w+\??k\?+k\??w+$";
        Assert.Matches(Across, drawn.Row(300, 0, 330));
        Assert.Matches(Across, drawn.At([.. Enumerable.Range(0, 324).SelectMany(y => new[] { 200, y })]));
    }

    [Fact]
    public void A_file_of_only_EMF_plus_records_is_reported_and_its_ALT_shows()
    {
        var view = Showing("plus-only.emf", "alt=Chart");

        Assert.Equal("QH4004", Assert.Single(view.Diagnostics).Id);
        Assert.Contains("only EMF+ records", view.Diagnostics[0].Message, StringComparison.Ordinal);
        Pixels.AssertSame(Pixels.Parse("<img src=absent.png alt=Chart>"), view);
    }

    [Fact]
    public void A_cursor_that_states_no_length_is_drawn()
    {
        var view = Showing("no-length.ani");
        using var pixels = Pixels.Of(view);

        Assert.Empty(view.Diagnostics);
        Assert.Equal(new(32, 32), view.Size);
        Assert.InRange(Pixels.BoundsOf(pixels, SKColors.Black).Width, 20, 28);
    }

    private static bool IsInstalled(string family) => SKFontManager.Default.GetFontFamilies().Contains(family);

    private static QHtmlDocument Showing(string name, string attributes = "")
    {
        var folder = Path.GetDirectoryName(Repository.Outside("faults/" + name))!;
        return Pixels.Parse($"<img src={name} {attributes}>", Pixels.BoxOptions with { SearchPaths = [folder] });
    }
}
