using System.IO.Compression;
using System.Text;

namespace QHtml.Language.Pictures;

/// <summary>What a file is, told by its first bytes. The build and the runtime share this, so that they agree.</summary>
/// <param name="Format">The format to read it in.</param>
/// <param name="Refusal">Where there is none: what the file is, worded to follow its name.</param>
internal readonly record struct PictureSignature(PictureFormat Format, string? Refusal = null)
{
    /// <summary>As much of a file as is looked at. An SVG may start with a long comment.</summary>
    public const int HeadLength = 64 * 1024;

    public const string NeedsSvgPackage = "is an SVG picture. Add the package QHtml.Svg to draw it";

    private const string Convert = ", which cannot be read. Save it as PNG, JPEG, WebP or SVG";

    private static readonly (string Bytes, PictureFormat Format)[] Readable =
    [
        ("BM", PictureFormat.Bitmap),
        ("GIF8", PictureFormat.Bitmap),
        ("\u00FF\u00D8", PictureFormat.Bitmap),
        ("\u0089PNG", PictureFormat.Bitmap),
        ("\0\0\u0001\0", PictureFormat.Icon),
        ("\0\0\u0002\0", PictureFormat.Icon),
        ("\u00D7\u00CD\u00C6\u009A", PictureFormat.Wmf),
    ];

    private static readonly (int At, string Bytes, string What)[] Others =
    [
        (0, "II*\0", "a TIFF picture" + Convert),
        (0, "MM\0*", "a TIFF picture" + Convert),
        (0, "II+\0", "a TIFF picture" + Convert),
        (0, "MM\0+", "a TIFF picture" + Convert),
        (0, "\u00FF\n", "a JPEG XL picture" + Convert),
        (4, "JXL ", "a JPEG XL picture" + Convert),
        (4, "jP  ", "a JPEG 2000 picture" + Convert),
        (0, "8BPS", "a Photoshop file" + Convert),
        (0, "gimp xcf", "a GIMP file" + Convert),
        (0, "icns", "an Apple icon" + Convert),
        (0, "%PDF-", "a PDF document" + Convert),
        (0, "%!PS", "a PostScript file" + Convert),
        (0, "\u00C5\u00D0\u00D3\u00C6", "a PostScript file" + Convert),
        (0, "PK\u0003\u0004", "a ZIP archive, not a picture"),
        (0, "MZ", "a program or a DLL, not a picture. Name one of its resources with RES"),
        (0, "version https://git-lfs", "a Git LFS pointer, not the picture itself. Run 'git lfs pull'"),
    ];

    public static PictureSignature Of(byte[] file)
    {
        var format = BinaryFormatOf(file);
        if (format != PictureFormat.None)
        {
            return new(format);
        }

        var root = XmlHead.RootOf(TextOf(IsGzip(file) ? Unzipped(file) : file));
        return root == "svg" ? new(PictureFormat.Svg) : new(PictureFormat.None, "is " + Describe(file, root));
    }

    public static bool IsGzip(byte[] file) => file is [0x1F, 0x8B, ..];

    private static PictureFormat BinaryFormatOf(byte[] file)
    {
        if (Has(file, 0, "RIFF"))
        {
            return Has(file, 8, "WEBP") ? PictureFormat.Bitmap : Has(file, 8, "ACON") ? PictureFormat.AnimatedCursor : PictureFormat.None;
        }

        if (file is [1, 0, 0, 0, ..] && Has(file, 40, " EMF"))
        {
            return PictureFormat.Emf;
        }

        var isPlainWmf = file is [1 or 2, 0, 9, 0, 0, 1 or 3, ..];
        return isPlainWmf ? PictureFormat.Wmf : Array.Find(Readable, known => Has(file, 0, known.Bytes)).Format;
    }

    private static string Describe(byte[] file, string? root)
    {
        if (Array.Find(Others, known => Has(file, known.At, known.Bytes)).What is { } what)
        {
            return what;
        }

        return root switch
        {
            _ when file.Length == 0 => "empty, or is not a regular file",
            _ when IsGzip(file) => "a gzip archive. Unpack the picture in it",
            _ when HasBrand(file, "avif", "avis") => "an AVIF picture" + Convert,
            _ when HasBrand(file, "heic", "heix", "mif1", "msf1") => "a HEIC picture" + Convert,
            _ when Has(file, 4, "ftyp") => "a video, not a picture",
            "html" or "head" or "body" => "an HTML page, not a picture. If it was downloaded, save the picture itself",
            not null => "an XML or HTML document, not an SVG picture",
            _ => "not a picture in a known format (PNG, JPEG, GIF, WebP, SVG, BMP, ICO, CUR, ANI, WMF or EMF)",
        };
    }

    /// <summary>The first box of an ISO media file lists brands of four letters.</summary>
    private static bool HasBrand(byte[] file, params string[] brands) =>
        Has(file, 4, "ftyp") && Enumerable.Range(2, file[3] / 4).Any(place => brands.Any(brand => Has(file, place * 4, brand)));

    private static bool Has(byte[] file, int at, string bytes) =>
        file.Length >= at + bytes.Length && Enumerable.Range(0, bytes.Length).All(i => file[at + i] == bytes[i]);

    private static string TextOf(byte[] file)
    {
        using var head = new MemoryStream(file, 0, Math.Min(file.Length, HeadLength), writable: false);
        using var reader = new StreamReader(head, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static byte[] Unzipped(byte[] file)
    {
        var head = new byte[HeadLength];
        var length = 0;
        try
        {
            using var zip = new GZipStream(new MemoryStream(file, writable: false), CompressionMode.Decompress);
            while (length < head.Length && zip.Read(head, length, head.Length - length) is > 0 and var read)
            {
                length += read;
            }
        }
        catch (InvalidDataException)
        {
            // What came before the damage still tells what it is.
        }

        Array.Resize(ref head, length);
        return head;
    }
}
