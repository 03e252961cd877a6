using QHtml.Resources;
using QHtml.Tests.Images.Samples;
using SkiaSharp;

namespace QHtml.Tests.Images;

/// <summary>Files that hold all their pixels, and lack something else.</summary>
public sealed class UnendedFileTests
{
    [Theory]
    [InlineData("baseline.jpg", 1)]
    [InlineData("baseline.jpg", 2)]
    [InlineData("progressive.jpg", 1)]
    [InlineData("progressive.jpg", 2)]
    [InlineData("restarts.jpg", 2)]
    public void A_JPEG_without_its_end_marker_is_drawn(string name, int missing)
    {
        var file = Jpeg(name);
        var picture = file[..^missing].Decode();

        Assert.Equal(file.Render().Pixels, picture.Render().Pixels);
        Assert.Equal(file, picture.Encoded.Bytes.ToArray());
    }

    [Theory]
    [InlineData("baseline.jpg")]
    [InlineData("progressive.jpg")]
    [InlineData("restarts.jpg")]
    public void A_JPEG_that_lacks_pixels_is_still_refused(string name)
    {
        var file = Jpeg(name);
        for (var length = 2; length < file.Length - 4; length++)
        {
            Assert.Throws<ContentException>(() => file[..length].Decode());
        }
    }

    [Fact]
    public void A_PNG_without_its_last_chunk_is_drawn() =>
        Assert.Equal("rrrr", Dibs.Encoded(8, 8, SKColors.Red)[..^12].Render().Quarters());

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(int.MaxValue)]
    public void A_cursor_that_states_a_wrong_length_is_drawn(int length)
    {
        var file = Icons.Ani([Icons.Cur(Icons.Entry(32, 24, SKColors.Red))]);

        Assert.Equal("r.r.", Bytes.Of("RIFF", length, file[8..]).Render().Quarters());
    }

    private static byte[] Jpeg(string name) => File.ReadAllBytes(Repository.Asset("jpeg/" + name));
}
