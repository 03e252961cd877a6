using SkiaSharp;

namespace QHtml.Tests.Images;

/// <summary>Files that other programs wrote.</summary>
public sealed class OutsidePictureTests
{
    // GDI drew the references without smoothing, which counts at 82 pixels.
    [Theory]
    [InlineData("drawing.wmf", "drawing_wmf_ref.png", 82, 8)]
    [InlineData("drawing.emf", "drawing_emf_ref.png", 1625, 1)]
    [InlineData("hopper_orientation_6.jpg", "hopper.jpg", 128, 6)]
    public void A_picture_is_close_to_its_reference(string name, string reference, int size, double distance) =>
        Assert.InRange(Read(name).Decode().Render(size, SKColors.White).DistanceTo(Read(reference).Render()), 0, distance);

    [Theory]
    [InlineData("hopper.ico", 16)]
    [InlineData("rgb24bitmask.ico", 32)]
    [InlineData("hand.cur", 32)]
    [InlineData("deerstalker.cur", 32)]
    public void An_icon_is_what_Skias_own_codec_makes_of_it(string name, int size)
    {
        using var image = SKImage.FromEncodedData(Read(name));

        Assert.InRange(Read(name).Decode().Render(size, SKColors.Gray).DistanceTo(QHtml.Images.Picture.FromImage(image).Render(size, SKColors.Gray)), 0, 0.1);
    }

    [Theory]
    [InlineData("batik-test.wmf", 133, 107)]
    [InlineData("drawing.wmf", 110, 110)]
    [InlineData("drawing.emf", 110, 110)]
    [InlineData("paperairplane.ani", 32, 32)]
    [InlineData("pal1.bmp", 127, 64)]
    [InlineData("pal4rle.bmp", 127, 64)]
    [InlineData("rgb16-565.bmp", 127, 64)]
    public void A_picture_draws_whole_at_its_own_size(string name, int width, int height)
    {
        Assert.Equal(new(width, height), Read(name).Decode().Size);
        Assert.InRange(Read(name).Render().Ink.Height, height / 2, height);
    }

    private static byte[] Read(string name) => File.ReadAllBytes(Repository.Outside("images/" + name));
}
