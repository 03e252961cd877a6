using QHtml.Images;
using QHtml.Resources;
using QHtml.Tests.Images.Samples;
using QHtml.Tests.Resources;
using SkiaSharp;

namespace QHtml.Tests.Images;

/// <summary>Pictures that come as data addresses, bytes, bitmaps and recordings.</summary>
public sealed class GivenPictureTests
{
    private static readonly byte[] File = Dibs.Quarters.BmpFile;
    private static readonly string Base64 = Convert.ToBase64String(File);

    public static TheoryData<string> Addresses =>
    [
        "data:image/bmp;base64," + Base64,
        " DATA:;charset=x; Base64 ," + Base64.TrimEnd('='),
        "data:text/plain;base64," + string.Join("\r\n ", Base64.Chunk(7).Select(part => new string(part))),
        "data:image/bmp;base64," + Uri.EscapeDataString(Base64),
        "data:," + string.Concat(File.Select(value => $"%{value:x2}")),
    ];

    [Theory]
    [MemberData(nameof(Addresses))]
    public void A_data_address_is_decoded_once_even_in_untrusted_markup(string address)
    {
        var picture = Picture.Load(Scopes.Untrusted(), address, null).Value;

        Assert.Equal("rgbw", picture.Render().Quarters());
        Assert.Same(picture, Picture.Load(Scopes.Trusted(), new string(address), null).Value);
    }

    [Theory]
    [InlineData("data:image/png;base64,secret!", null, "'data:image/png;base64,…' is not valid Base64.")]
    [InlineData("data:image/png;base64,secret", null, "'data:image/png;base64,…' is not a picture in a known format")]
    [InlineData("data:image/png;base64,", null, "'data:image/png;base64,…' is empty")]
    [InlineData("data:image/png;base64;aaaaaaaaaaaaaaaaaaaaaaaaasecret", null, "has no comma before its content.")]
    [InlineData("data:,secret", "logo", "'data:,…' is not read: a data: address cannot hold a resource file")]
    public void A_bad_data_address_is_reported_without_its_content(string address, string? resource, string message)
    {
        var problem = Picture.Load(Scopes.Trusted(), address, resource).Problem;

        Assert.Contains(message, problem.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Equal_bytes_are_decoded_once()
    {
        var picture = GivenBytes.Of(File).Load().Value;
        byte[] padded = [1, 2, .. File, 3];

        Assert.Equal("rgbw", picture.Render().Quarters());
        Assert.Same(picture, GivenBytes.Of(File).Load().Value);
        Assert.Same(picture, GivenBytes.Of(padded.AsMemory(2, File.Length)).Load().Value);
    }

    [Fact]
    public void A_buffer_may_be_used_again()
    {
        var buffer = Dibs.Make(2, 2, 24, (_, _) => 0xFF0000).BmpFile;
        var before = GivenBytes.Of(buffer);
        File.CopyTo(buffer, 0);

        Assert.Equal("rgbw", GivenBytes.Of(buffer).Load().Value.Render().Quarters());
        Assert.Equal("rrrr", before.Load().Value.Render().Quarters());
    }

    [Fact]
    public void Bytes_that_are_no_picture_are_reported() => Assert.StartsWith(
        "The value of 8 bytes is a TIFF picture",
        GivenBytes.Of(Bytes.Of("II*\0", 8)).Load().Fails(ProblemKind.Unreadable),
        StringComparison.Ordinal);

    [Fact]
    public void A_bitmap_is_copied_again_only_after_it_changes()
    {
        using var whole = new SKBitmap(8, 8);
        var bitmap = new SKBitmap();
        whole.Erase(SKColors.Red);
        whole.ExtractSubset(bitmap, SKRectI.Create(4, 4, 4, 4));
        var first = GivenBitmaps.PictureOf(bitmap);
        Assert.Same(first, GivenBitmaps.PictureOf(bitmap));

        whole.Erase(SKColors.Blue, SKRectI.Create(6, 6, 2, 2));
        var second = GivenBitmaps.PictureOf(bitmap);
        bitmap.Dispose();

        Assert.Equal(("rrrr", "rrrb"), (first.Render().Quarters(), second.Render().Quarters()));
        Assert.Throws<ObjectDisposedException>(() => GivenBitmaps.PictureOf(bitmap));
    }

    [Fact]
    public void A_recording_is_as_large_as_its_frame_and_stays_sharp()
    {
        using var recorder = new SKPictureRecorder();
        using var paint = new SKPaint { Color = SKColors.Red };
        recorder.BeginRecording(SKRect.Create(10, 20, 4, 4)).DrawRect(12, 22, 9, 9, paint);
        var drawing = recorder.EndRecording();
        var picture = GivenDrawing.PictureOf(drawing);

        Assert.Equal(new(4, 4), picture.Size);
        Assert.Equal("..rr", picture.Render(400).Row(300, 198, 202));

        drawing.Dispose();
        Assert.Throws<ObjectDisposedException>(() => picture.Render());
    }

    [Fact]
    public void What_is_empty_is_no_picture()
    {
        using var bitmap = new SKBitmap();
        using var recorder = new SKPictureRecorder();
        recorder.BeginRecording(SKRect.Empty);
        using var drawing = recorder.EndRecording();

        Assert.Null(GivenBytes.Of(default));
        Assert.Null(GivenBitmaps.PictureOf(bitmap));
        Assert.Null(GivenDrawing.PictureOf(drawing));
    }
}
