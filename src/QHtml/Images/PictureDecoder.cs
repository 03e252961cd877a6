using QHtml.Images.Metafiles.Emf;
using QHtml.Images.Metafiles.Gdi;
using QHtml.Images.Metafiles.Wmf;
using QHtml.Language.Pictures;
using QHtml.Resources;

namespace QHtml.Images;

/// <summary>Tells a picture's format by its content.</summary>
internal static class PictureDecoder
{
    /// <exception cref="ContentException">The bytes are not a whole picture within the limits.</exception>
    public static Picture Decode(byte[] bytes, PixelBudget budget)
    {
        var signature = PictureSignature.Of(bytes);
        return signature.Format switch
        {
            PictureFormat.Bitmap => BitmapDecoder.DecodePicture(bytes, budget),
            PictureFormat.Icon => IconDecoder.Decode(bytes, budget),
            PictureFormat.AnimatedCursor => IconDecoder.Decode(AnimatedCursor.FirstFrame(bytes), budget),
            PictureFormat.Emf => new MetafilePicture(bytes, budget, EmfDecoder.Record),
            PictureFormat.Wmf => new MetafilePicture(bytes, budget, WmfDecoder.Record),
            PictureFormat.Svg => SvgPackage.Decode(bytes, budget),
            _ => throw new ContentException(ProblemKind.Unreadable, signature.Refusal!),
        };
    }
}
