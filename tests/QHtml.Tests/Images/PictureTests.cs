using System.IO.Compression;
using QHtml.Images;
using QHtml.Resources;
using QHtml.Tests.Images.Samples;
using QHtml.Tests.Resources;
using SkiaSharp;

namespace QHtml.Tests.Images;

public sealed class PictureTests : IDisposable
{
    private static readonly Dictionary<string, byte[]> Files = new(Gallery.Files)
    {
        ["a.bmp"] = Dibs.Quarters.BmpFile,
        ["a.gif"] = Gif(1, 1),
        ["a.png"] = Dibs.Encoded(40, 30, SKColors.Red),
        ["a.jpg"] = Dibs.Encoded(400, 300, SKColors.Red, SKEncodedImageFormat.Jpeg),
        ["a.webp"] = Dibs.Encoded(40, 30, SKColors.Red, SKEncodedImageFormat.Webp),
    };

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Names => [.. Files.Keys];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void A_format_is_told_by_its_content(string name)
    {
        var (picture, problem) = Load(Files[name]);

        Assert.Null(problem);
        Assert.False(picture.Render().Ink.IsEmpty);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_truncated_picture_is_a_failure(string name)
    {
        // The last bytes of some formats hold no pixels.
        var file = Files[name];
        for (var length = 0; length < file.Length - 24; length += 1 + (file.Length / 150))
        {
            Assert.Equal(ProblemKind.Unreadable, Assert.Throws<ContentException>(() => file[..length].Decode()).Kind);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Drawing_and_tiling_again_allocate_nothing(string name)
    {
        var picture = Files[name].Decode();
        using var surface = SKSurface.Create(new SKImageInfo(50, 50));
        var canvas = surface.Canvas;
        Use();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Use();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Use()
        {
            picture.Draw(canvas, SKRect.Create(3, 3, 20, 30));
            picture.Tile(canvas, SKRect.Create(3, 3, 45, 45));
        }
    }

    [Fact]
    public void A_tiny_file_that_claims_too_many_pixels_is_refused()
    {
        var header = Bytes.Of(40, 60_000, 60_000, Dibs.Quarters.Info[12..]);
        byte[][] files =
        [
            new Dibs(header, new byte[16]).BmpFile,
            Gif(60_000, 60_000),
            Png(60_000, 60_000),
            Png(10_001, 10_000),
            Icons.Ico(Png(60_000, 60_000)),
            Icons.Ico(Icons.Entry(new(header, new byte[16]), Dibs.Halves)),
            new Emf().Blit(QHtml.Images.Metafiles.Emf.EmfRecord.StretchBlt, new(header, new byte[16]), 0xCC0020).File(),
        ];

        Assert.All(files, file => Assert.Contains("limit of 100 megapixels", Load(file).Fails(ProblemKind.TooLarge), StringComparison.Ordinal));
    }

    [Fact]
    public void The_limit_itself_is_accepted()
    {
        Assert.Contains("cut short", Load(Png(10_000, 10_000)).Fails(ProblemKind.Unreadable), StringComparison.Ordinal);
    }

    [Fact]
    public void A_vector_frame_has_no_limit_of_pixels()
    {
        var emf = new Emf(60_000, 60_000).Fill(Emf.Red).Add(QHtml.Images.Metafiles.Emf.EmfRecord.Rectangle, 0, 0, 30_000, 30_000).File();

        Assert.Equal(new(60_000, 60_000), emf.Decode().Size);
        Assert.Equal("r...", emf.Render(20).Quarters());
        Assert.Equal(new(60_000, 60_000), new Wmf().Placeable(right: 625, bottom: 625, unitsInInch: 1).Decode().Size);
        Assert.Equal(new(1_000_000, 500_000), new Wmf().Placeable(right: 30_000, bottom: 15_000, unitsInInch: 1).Decode().Size);
    }

    [Fact]
    public void The_bitmaps_of_one_file_share_the_limit()
    {
        var icon = Icons.Ico(Dibs.Encoded(8, 8, SKColors.Red), Dibs.Encoded(7, 7, SKColors.Red));

        Assert.Equal(ProblemKind.TooLarge, Assert.Throws<ContentException>(() => PictureDecoder.Decode(icon, new(100))).Kind);
    }

    [Theory]
    [InlineData(1, "rgbw")]
    [InlineData(2, "grwb")]
    [InlineData(3, "wbgr")]
    [InlineData(4, "bwrg")]
    [InlineData(5, "rbgw")]
    [InlineData(6, "brwg")]
    [InlineData(7, "wgbr")]
    [InlineData(8, "gwrb")]
    public void Exif_orientation_is_applied(int orientation, string quarters)
    {
        using var small = SKBitmap.Decode(Dibs.Quarters.BmpFile);
        using var stored = small.Resize(new SKSizeI(64, 32), new SKSamplingOptions(SKFilterMode.Nearest));
        using var jpeg = stored.Encode(SKEncodedImageFormat.Jpeg, 100);
        var exif = Bytes.Of("\u00ff\u00e1\0\u0022Exif\0\0II*\0", 8, Bytes.Words(1, 0x112, 3), 1, orientation, 0);
        var picture = Bytes.Of(jpeg.ToArray()[..2], exif, jpeg.ToArray()[2..]).Decode();

        Assert.Equal(orientation >= 5 ? new(32, 64) : new SKSizeI(64, 32), picture.Size);
        Assert.Equal(quarters, picture.Render(64).Quarters());
    }

    [Fact]
    public void A_file_is_decoded_once_and_afresh_when_it_changes()
    {
        var path = _folder.Write("a.png", Files["a.png"]);
        var first = Picture.Load(Scopes.Trusted(), path, null).Value;
        Assert.Same(first, Picture.Load(Scopes.Untrusted(_folder.Root), "a.png", null).Value);

        _folder.Write("a.png", Files["a.bmp"]);

        Assert.Equal(new(2, 2), Picture.Load(Scopes.Trusted(), path, null).Value.Size);
        Assert.Equal("r", first.Render().At(0, 0));
    }

    [Fact]
    public void Pixels_are_exact_at_their_own_size_wherever_they_land() =>
        Assert.Equal(".rg.", new Rendering(4, 4, canvas => Files["a.bmp"].Decode().Draw(canvas, SKRect.Create(1.3f, 0.2f, 2, 2))).Row(0, 0, 4));

    [Fact]
    public void Shrinking_averages_all_the_pixels()
    {
        var stripes = Dibs.Make(64, 64, 24, (x, _) => x % 4 == 0 ? 0xFFFFFFu : 0).BmpFile;

        Assert.All(stripes.Render(4).Pixels, pixel => Assert.InRange(pixel.Red, 56, 72));
    }

    [Fact]
    public void Tiles_start_at_the_top_left_and_are_clipped()
    {
        var tiled = new Rendering(10, 6, canvas => Files["a.bmp"].Decode().Tile(canvas, SKRect.Create(3, 1, 5, 3)));

        Assert.Equal(["..........", "...rgrgr..", "...bwbwb..", "...rgrgr..", ".........."], Enumerable.Range(0, 5).Select(y => tiled.Row(y, 0, 10)));
    }

    [Theory]
    [InlineData(1, 1, "rrr", "rrr")]
    [InlineData(1, 2, "rrr", "bbb")]
    [InlineData(2, 1, "rbr", "rbr")]
    public void A_tile_may_be_one_pixel_thin(int width, int height, string first, string second)
    {
        var tile = Dibs.Make(width, height, 24, (x, y) => x + y == 0 ? 0xFF0000u : 0xFFu).BmpFile.Decode();
        var tiled = new Rendering(3, 2, canvas => tile.Tile(canvas, SKRect.Create(3, 2)));

        Assert.Equal((first, second), (tiled.Row(0, 0, 3), tiled.Row(1, 0, 3)));
    }

    [Fact]
    public void Tiles_in_SVG_are_a_pattern_on_a_path()
    {
        var svg = Pictures.Svg(canvas => Files["a.bmp"].Decode().Tile(canvas, SKRect.Create(3, 1, 50, 30)));

        Assert.Matches(@"<path fill=""url\(#pattern[^>]*translate\(3 1\)", svg);
    }

    [Theory]
    [InlineData(12)]
    [InlineData(1000)]
    public void A_drawing_tiles_the_same_way_however_many_tiles_there_are(int height)
    {
        var picture = new Emf(4, 4).Fill(Emf.Red).Add(QHtml.Images.Metafiles.Emf.EmfRecord.Rectangle, 0, 0, 2, 4).File().Decode();

        Assert.Equal(".rr..rr..r..", new Rendering(12, height, canvas => picture.Tile(canvas, SKRect.Create(1, 1, 9, height))).Row(6, 0, 12));
    }

    [Fact]
    public void The_users_image_stays_theirs()
    {
        var image = SKImage.FromEncodedData(Files["a.bmp"]);
        var picture = Picture.FromImage(image);
        Assert.Equal("rgbw", picture.Render().Quarters());

        image.Dispose();

        Assert.Throws<ObjectDisposedException>(() => picture.Render());
        Assert.Throws<ObjectDisposedException>(() => Picture.FromImage(image));
    }

    [Theory]
    [InlineData("text.emf")]
    [InlineData("bitmaps.emf")]
    [InlineData("a.jpg")]
    public void Threads_draw_a_shared_picture_alike(string name)
    {
        var expected = Files[name].Render(40).Pixels;
        var shared = Files[name].Decode();

        Parallel.For(0, 32, i => Assert.Equal(expected, (i % 4 == 0 ? Files[name].Decode() : shared).Render(40).Pixels));
    }

    private static byte[] Gif(int width, int height) =>
        Bytes.Words("GIF89a", width, height, Convert.FromHexString("800000FF00000000002C"), 0, 0, 1, 1, Convert.FromHexString("0002024401003B"));

    /// <summary>A header, and the start of the pixels.</summary>
    private static byte[] Png(int width, int height) =>
        Bytes.Of("\u0089PNG\r\n\u001a\n", Chunk(Bytes.Of("IHDR", BigEndian(width), BigEndian(height), "\b\u0002\0\0\0")), Chunk(Bytes.Of("IDATx\u0001")));

    // A gzip file ends with its content's CRC-32, and then its length.
    private static byte[] Chunk(byte[] content)
    {
        using var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionLevel.Fastest))
        {
            zip.Write(content);
        }

        return Bytes.Of(BigEndian(content.Length - 4), content, BigEndian(BitConverter.ToInt32(zipped.ToArray().AsSpan(^8))));
    }

    private static byte[] BigEndian(int value) => BitConverter.GetBytes(System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(value));

    private Loaded<Picture> Load(byte[] file) => Picture.Load(Scopes.Trusted(), _folder.Write($"{Guid.NewGuid()}.txt", file), null);
}
