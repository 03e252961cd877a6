using QHtml.Language.Pictures;
using QHtml.Resources;

namespace QHtml.Images;

/// <summary>What the package QHtml.Svg adds to this one.</summary>
internal interface ISvgDecoder
{
    /// <exception cref="ContentException">The bytes are not a whole SVG picture within the limits.</exception>
    Picture Decode(byte[] file, PixelBudget budget);
}

/// <summary>Finds QHtml.Svg at the first SVG picture, so that a program needs no line to turn it on.</summary>
internal static class SvgPackage
{
    private static readonly Lazy<ISvgDecoder?> Decoder = new(Find);

    public static Picture Decode(byte[] file, PixelBudget budget) => Decoder.Value?.Decode(file, budget)
        ?? throw new ContentException(ProblemKind.NeedsSvgPackage, PictureSignature.NeedsSvgPackage);

    private static ISvgDecoder? Find()
    {
        // The trimmer and Native AOT read this constant, and keep the type where the program has it.
        var type = Type.GetType("QHtml.Svg.SvgDecoder, QHtml.Svg", throwOnError: false);
        return type is null ? null : Activator.CreateInstance(type) as ISvgDecoder;
    }
}
