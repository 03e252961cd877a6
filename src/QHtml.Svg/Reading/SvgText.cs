using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using QHtml.Language.Pictures;
using QHtml.Resources;

namespace QHtml.Svg.Reading;

/// <summary>Turns a file into text. The XML reader knows few encodings unless a provider is registered for the whole process.</summary>
internal static partial class SvgText
{
    private const int DeclarationLength = 200;

    public static string Decode(byte[] file)
    {
        var bytes = PictureSignature.IsGzip(file) ? Unzip(file) : file;
        if (bytes.Length > SvgLimits.Bytes)
        {
            throw SvgLimits.Past($"is larger than the limit of {SvgLimits.Bytes >> 20} MiB for SVG");
        }

        var declared = Declaration().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, DeclarationLength)));
        var encoding = declared.Success ? CodePages.Find(declared.Groups[1].Value) : null;

        // A declaration that could be read as bytes is wrong about being UTF-16.
        using var reader = new StreamReader(new MemoryStream(bytes), encoding is null or UnicodeEncoding ? Encoding.UTF8 : encoding);
        return reader.ReadToEnd().TrimStart();
    }

    /// <summary>Stops just past the limit.</summary>
    private static byte[] Unzip(byte[] file)
    {
        using var zip = new GZipStream(new MemoryStream(file), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        var buffer = new byte[16 * 1024];
        try
        {
            while (bytes.Length <= SvgLimits.Bytes && zip.Read(buffer) is > 0 and var read)
            {
                bytes.Write(buffer, 0, read);
            }
        }
        catch (InvalidDataException)
        {
            throw ContentException.CutShort();
        }

        return bytes.ToArray();
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex Declaration();
}
