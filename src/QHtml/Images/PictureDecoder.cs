using QHtml.Images.Metafiles.Emf;
using QHtml.Images.Metafiles.Gdi;
using QHtml.Images.Metafiles.Wmf;
using QHtml.Resources;

namespace QHtml.Images;

/// <summary>Tells a picture's format by its content.</summary>
internal static class PictureDecoder
{
    /// <exception cref="ContentException">The bytes are not a whole picture within the limits.</exception>
    public static Picture Decode(byte[] bytes, PixelBudget budget)
    {
        if (BitmapDecoder.Matches(bytes))
        {
            return BitmapDecoder.DecodePicture(bytes, budget);
        }

        if (IconDecoder.Matches(bytes))
        {
            return IconDecoder.Decode(bytes, budget);
        }

        if (AnimatedCursor.Matches(bytes))
        {
            return IconDecoder.Decode(AnimatedCursor.FirstFrame(bytes), budget);
        }

        if (EmfDecoder.Matches(bytes))
        {
            return new MetafilePicture(bytes, budget, EmfDecoder.Record);
        }

        if (WmfDecoder.Matches(bytes))
        {
            return new MetafilePicture(bytes, budget, WmfDecoder.Record);
        }

        throw bytes.Length == 0
            ? new ContentException(ProblemKind.Unreadable, "is empty, or is not a regular file")
            : new ContentException(ProblemKind.Unreadable, "is not a picture in a known format (BMP, ICO, CUR, ANI, WMF, EMF, JPEG, GIF, PNG or WebP)");
    }
}
