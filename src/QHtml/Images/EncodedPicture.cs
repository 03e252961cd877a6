using SkiaSharp;

namespace QHtml.Images;

/// <summary>The JPEG or PNG file that a picture was decoded from, for outputs that can hold it as it is.</summary>
/// <param name="Bytes">The whole file.</param>
/// <param name="MediaType"><c>image/jpeg</c> or <c>image/png</c>.</param>
/// <param name="Origin">Its EXIF orientation, which the picture's size and pixels have applied and these bytes have not.</param>
internal sealed record EncodedPicture(ReadOnlyMemory<byte> Bytes, string MediaType, SKEncodedOrigin Origin);
