using QHtml.Images;
using QHtml.Svg.Reading;

namespace QHtml.Svg;

/// <summary>The way in. QHtml finds this class by its name.</summary>
internal sealed class SvgDecoder : ISvgDecoder
{
    public Picture Decode(byte[] file, PixelBudget budget) => new SvgPicture(SvgReader.Read(file, budget));
}
