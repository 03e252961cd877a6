using QHtml.Images.Metafiles.Emf;
using QHtml.Images.Metafiles.Gdi;
using QHtml.Tests.Images.Samples;
using SkiaSharp;
using static QHtml.Tests.Images.Samples.Emf;

namespace QHtml.Tests.Images.Metafiles;

/// <summary>These hold for any font: the opaque background shows the text's box, whose size the file gives.</summary>
public sealed class MetafileTextTests
{
    private static Emf Sized => new Emf().Font(20);

    [Theory]
    [InlineData(0, 50, 50)]
    [InlineData(2, 20, 50)]
    [InlineData(6, 35, 50)]
    [InlineData(8, 50, 30)]
    public void Alignment_places_the_box(int align, int left, int top) =>
        Assert.Equal(SKRectI.Create(left, top, 30, 20), Sized.Add(EmfRecord.SetTextAlign, align).Text(50, 50, "  ", [10, 20]).Render().Ink);

    [Fact]
    public void Letters_stand_on_the_baseline_at_their_advances()
    {
        var file = Sized.Add(EmfRecord.SetBkMode, 1).Add(EmfRecord.SetTextAlign, 24).Text(10, 50, " H", [40, 20]).Render();

        Assert.Equal(50, file.Ink.Bottom);
        Assert.InRange(file.Ink.Left, 50, 53);
    }

    [Fact]
    public void Escapement_turns_the_text_counterclockwise() =>
        Assert.Equal(new(50, 20, 70, 50), new Emf().Font(20, escapement: 900).Text(50, 50, " ", [30]).Render().Ink);

    [Theory]
    [InlineData(1, 50)]
    [InlineData(2, 30)]
    public void Only_the_advanced_mode_mirrors_text_with_the_axes(int mode, int top) => Assert.Equal(SKRectI.Create(50, top, 30, 20), Sized
        .Add(EmfRecord.SetMapMode, 8).Add(EmfRecord.SetViewportExtEx, 1, -1).Text(50, -50, " ", [30], mode: mode).Render().Ink);

    [Fact]
    public void The_current_position_moves_on_where_asked() => Assert.Equal(
        new(10, 10, 40, 30), Sized.Add(EmfRecord.SetTextAlign, 1).Add(EmfRecord.MoveToEx, 10, 10).Text(0, 0, " ", [10]).Text(0, 0, " ", [20]).Render().Ink);

    [Fact]
    public void The_rectangle_is_filled_or_clips()
    {
        Assert.Equal("y...", Sized.Add(EmfRecord.SetBkColor, Yellow).Text(0, 0, "", options: 2, box: Bytes.Of(0, 0, 50, 50)).Render().Quarters());
        Assert.Equal(new(5, 5, 15, 9), Sized.Text(0, 0, " ", [90], options: 4, box: Bytes.Of(5, 5, 15, 9)).Render().Ink);
    }

    [Theory]
    [InlineData(0, "\u0080", "€")]
    [InlineData(204, "\u00c4\u00e0", "Да")]
    [InlineData(128, "a\u0093\u00fa", "a日")]
    public void Bytes_are_in_the_fonts_character_set(byte charset, string bytes, string expected)
    {
        var run = TextRun.FromBytes(Bytes.Of(bytes), [.. bytes.Select(_ => new SKPoint(5, 0))], LogFont.Default with { Charset = charset });

        Assert.Equal((expected, expected.Length, 5f * bytes.Length), (run.Text, run.Advances.Length, run.Advances.Sum(advance => advance.X)));
    }

    [Fact]
    public void Glyph_indexes_of_a_missing_font_are_reported() =>
        Assert.EndsWith("the font 'No Such Face'", new Emf().Font(20, "No Such Face").Text(0, 0, "$%", options: 0x10).File().Decode().Omissions, StringComparison.Ordinal);

    [Fact]
    public void SVG_gets_outlines()
    {
        var svg = Pictures.Svg(canvas => Sized.Add(EmfRecord.SetBkMode, 1).Text(0, 0, "fi").File().Decode().Draw(canvas, SKRect.Create(100, 100)));

        Assert.Contains("<path", svg, StringComparison.Ordinal);
        Assert.DoesNotContain("<text", svg, StringComparison.Ordinal);
    }
}
