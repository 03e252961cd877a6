namespace QHtml.Images;

/// <summary>What the element around a picture says about how it is drawn.</summary>
/// <param name="CurrentColor">The text's colour as 0xAARRGGBB, which an SVG calls <c>currentColor</c>.</param>
/// <param name="IsPixelated">Whether pixels are repeated instead of blended where the picture is scaled.</param>
internal readonly record struct PictureLook(uint CurrentColor, bool IsPixelated)
{
    public static PictureLook Default => new(0xFF00_0000, IsPixelated: false);
}
