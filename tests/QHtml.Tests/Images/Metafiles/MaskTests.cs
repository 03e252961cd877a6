using QHtml.Images.Metafiles.Emf;
using QHtml.Tests.Images.Samples;
using SkiaSharp;

namespace QHtml.Tests.Images.Metafiles;

/// <summary>Bitmaps that are cut to shape with raster operations.</summary>
public sealed class MaskTests
{
    private const uint And = 0x8800C6, Or = 0xEE0086, Xor = 0x660046;
    private const int XorPen = 7, CopyPen = 13;

    private static readonly Dibs Mask = Dibs.Make(100, 100, 1, (x, _) => (uint)x % 2, SKColors.Black, SKColors.White);
    private static readonly Dibs RedOnBlack = Dibs.Make(100, 100, 24, (x, _) => x % 2 == 0 ? 0xFF0000u : 0);
    private static readonly Dibs AllRed = Dibs.Make(100, 100, 24, (_, _) => 0xFF0000u);

    [Fact]
    public void A_lone_mask_shrinks_smoothly() => AssertHalfSizeIs(new(128, 128, 128), Blit(OnWhite(), Mask, And));

    [Theory]
    [InlineData(Or)]
    [InlineData(Xor)]
    public void A_mask_and_its_bitmap_shrink_smoothly(uint operation) =>
        AssertHalfSizeIs(new(255, 128, 128), Blit(Blit(OnWhite(), Mask, And), RedOnBlack, operation));

    [Fact]
    public void A_mask_between_two_XORs_of_a_bitmap_shrinks_smoothly() =>
        AssertHalfSizeIs(new(255, 128, 128), Blit(Blit(Blit(OnWhite(), AllRed, Xor), Mask, And), AllRed, Xor));

    [Fact]
    public void A_mask_between_two_XORs_of_a_brush_stays_exact()
    {
        var file = OnWhite().Brush(0x3579BD).Add(EmfRecord.SetRop2, XorPen).Cover();
        Blit(file, Mask, And).Cover().Add(EmfRecord.SetRop2, CopyPen);

        Assert.All(file.Render(70).Pixels, pixel => Assert.True(pixel == SKColors.White || pixel == new SKColor(0xBD, 0x79, 0x35)));
    }

    [Fact]
    public void What_is_drawn_after_a_mask_lies_over_it() =>
        Assert.Equal("bbbb", Blit(OnWhite(), Mask, And).Brush(Emf.Blue).Cover().Render().Quarters());

    [Fact]
    public void An_enlarged_bitmap_shrinks_smoothly_with_its_picture()
    {
        var file = new Emf(1000, 1000)
            .WithBitmaps(EmfRecord.StretchDiBits, Emf.Bounds, 0, 0, 0, 0, 100, 100, Mask, 0, 0xCC0020, 1000, 1000);

        AssertHalfSizeIs(new(128, 128, 128), file, size: 25);
    }

    private static Emf OnWhite() => new Emf().Fill(0xFFFFFF).Cover();

    private static Emf Blit(Emf file, Dibs bitmap, uint operation) =>
        file.WithBitmaps(EmfRecord.StretchDiBits, Emf.Bounds, 0, 0, 0, 0, 100, 100, bitmap, 0, operation, 100, 100);

    private static void AssertHalfSizeIs(SKColor expected, Emf file, int size = 50) =>
        Assert.InRange(file.Render(size).DistanceTo(new(size, size, canvas => canvas.Clear(expected))), 0, 2);
}
