namespace QHtml.Language.Pictures;

internal enum PictureFormat
{
    /// <summary>No picture that can be read.</summary>
    None,

    /// <summary>BMP, GIF, JPEG, PNG or WebP.</summary>
    Bitmap,
    Icon,
    AnimatedCursor,
    Emf,
    Wmf,
    Svg,
}
