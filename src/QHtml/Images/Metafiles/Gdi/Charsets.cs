using System.Text;
using QHtml.Resources;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>What the bytes of text mean in each of GDI's character sets.</summary>
internal static class Charsets
{
    public const byte Symbol = 2;

    public static Encoding EncodingOf(byte charset) => charset == Symbol ? Encoding.Latin1 : CodePages.Find(charset switch
    {
        77 => 10000,
        128 => 932,
        129 => 949,
        130 => 1361,
        134 => 936,
        136 => 950,
        161 => 1253,
        162 => 1254,
        163 => 1258,
        177 => 1255,
        178 => 1256,
        186 => 1257,
        204 => 1251,
        222 => 874,
        238 => 1250,
        255 => 437,
        _ => 1252,
    })!;
}
