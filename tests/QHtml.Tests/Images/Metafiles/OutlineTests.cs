using QHtml.Images.Metafiles.Emf;
using QHtml.Images.Metafiles.Wmf;
using QHtml.Tests.Images.Samples;
using static QHtml.Tests.Images.Samples.Emf;

namespace QHtml.Tests.Images.Metafiles;

public sealed class OutlineTests
{
    private const int NullBrush = 5, Transparent = 1, Dash = 1;

    [Theory]
    [InlineData(1, 0, 2)]
    [InlineData(1, 0, 3)]
    [InlineData(1, 0, 6)]
    [InlineData(1, 0, 12)]
    [InlineData(20, 0, 6)]
    [InlineData(20, 3, 6)]
    public void A_thin_outline_stays_on_its_fill_when_enlarged(int unitsInPixel, int penWidth, int scale)
    {
        int[] square = [.. new[] { 10, 10, 50, 10, 50, 50, 10, 50 }.Select(pixels => pixels * unitsInPixel)];
        var file = new Emf().Add(EmfRecord.SetMapMode, 8).Add(EmfRecord.SetWindowExtEx, unitsInPixel, unitsInPixel)
            .Fill(Red).Poly(EmfRecord.Polygon, square).Pen(Blue, penWidth).Stock(NullBrush).Poly(EmfRecord.Polygon, square);

        AssertOnTheEdges(file.Render(100 * scale), scale);
    }

    [Fact]
    public void A_thin_outline_of_a_WMF_stays_on_its_fill()
    {
        var square = Bytes.Words(4, 10, 10, 50, 10, 50, 50, 10, 50);
        var file = new Wmf().NoPen().Brush(Red).Add(WmfRecord.Polygon, square).Pen(Blue).Brush(0, style: 1).Add(WmfRecord.Polygon, square);

        AssertOnTheEdges(file.Render(600), 6);
    }

    [Theory]
    [InlineData(true, "bb")]
    [InlineData(false, "..")]
    public void Filling_and_stroking_closes_every_figure(bool fills, string closingSides)
    {
        var file = new Emf().Pen(Blue, 6).Brush(Red).Add(EmfRecord.BeginPath)
            .Poly(EmfRecord.Polyline, 10, 10, 40, 50, 10, 90).Poly(EmfRecord.PolyBezier, 60, 10, 99, 30, 99, 70, 60, 90)
            .Add(EmfRecord.EndPath).Add(fills ? EmfRecord.StrokeAndFillPath : EmfRecord.StrokePath, Bounds);

        Assert.Equal(closingSides, file.Render().At(10, 50, 60, 50));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_wide_pen_of_CreatePen_is_solid(int style)
    {
        var emf = new Emf().Add(EmfRecord.SetBkMode, Transparent).Pen(Blue, 4, style).Poly(EmfRecord.Polyline, 0, 50, 100, 50);
        var wmf = new Wmf().Add(WmfRecord.SetBkMode, Transparent).Pen(Blue, 4, style).Add(WmfRecord.Polyline, 2, 0, 50, 100, 50);

        Assert.Equal(new string('b', 100), emf.Render().Row(50, 0, 100));
        Assert.Equal(new string('b', 100), wmf.Render().Row(50, 0, 100));
    }

    [Fact]
    public void A_pen_of_many_units_and_one_pixel_keeps_its_dashes()
    {
        var file = new Emf().Add(EmfRecord.SetMapMode, 8).Add(EmfRecord.SetWindowExtEx, 10, 10).Add(EmfRecord.SetBkMode, Transparent)
            .Pen(Blue, 10, Dash).Poly(EmfRecord.Polyline, 0, 500, 1000, 500);

        Assert.Equal("b.b", file.Render().At(9, 50, 21, 50, 30, 50));
    }

    /// <summary>The outline's ink must lie within a pixel of the fill's left and right edges.</summary>
    private static void AssertOnTheEdges(Rendering drawn, int scale)
    {
        var outline = Enumerable.Range(0, 100 * scale).Where(x => drawn[x, 30 * scale] is { Blue: > 30, Alpha: > 30 }).ToList();

        Assert.InRange(outline[0], (10 * scale) - 1, 10 * scale);
        Assert.InRange(outline[^1], (50 * scale) - 1, 50 * scale);
    }
}
