using QHtml.Images;
using ShimSkiaSharp;

namespace QHtml.Svg.Drawing;

/// <summary>The <see cref="DrawingWork"/> in one pixel of each filter and shader.</summary>
internal static class FilterCosts
{
    private const int Octave = 400, Sample = 500;

    // Skia's own bounds.
    private const int OctaveLimit = 255, RadiusLimit = 256, KernelLimit = 256;

    public static int StepsOf(SKShader? shader) => shader switch
    {
        null or ColorShader => DrawingWork.Flat,
        PerlinNoiseFractalNoiseShader noise => Octave * Math.Clamp(noise.NumOctaves, 1, OctaveLimit),
        PerlinNoiseTurbulenceShader noise => Octave * Math.Clamp(noise.NumOctaves, 1, OctaveLimit),
        PictureShader => DrawingWork.Shaded,
        _ => DrawingWork.Sampled,
    };

    /// <param name="filter">One step of a filter.</param>
    /// <param name="scale">The pixels in one of its units.</param>
    public static int StepsOf(SKImageFilter filter, float scale) => filter switch
    {
        OffsetImageFilter or MergeImageFilter or PictureImageFilter => DrawingWork.Sampled,
        BlurImageFilter or ColorFilterImageFilter or BlendModeImageFilter or TileImageFilter or ImageImageFilter => DrawingWork.Shaded,
        DilateImageFilter grown => Morphology(grown.RadiusX * scale, grown.RadiusY * scale),
        ErodeImageFilter shrunk => Morphology(shrunk.RadiusX * scale, shrunk.RadiusY * scale),
        MatrixConvolutionImageFilter matrix => Sample * Math.Clamp(matrix.Kernel?.Length ?? 1, 1, KernelLimit),
        _ => DrawingWork.Programmed,
    };

    public static SKImageFilter?[] InputsOf(SKImageFilter filter) => filter switch
    {
        MergeImageFilter merge => [.. merge.Filters ?? []],
        BlendModeImageFilter blend => [blend.Background, blend.Foreground],
        ArithmeticImageFilter sum => [sum.Background, sum.Foreground],
        DisplacementMapEffectImageFilter map => [map.Displacement, map.Input],
        BlurImageFilter one => [one.Input],
        ColorFilterImageFilter one => [one.Input],
        OffsetImageFilter one => [one.Input],
        TileImageFilter one => [one.Input],
        DilateImageFilter one => [one.Input],
        ErodeImageFilter one => [one.Input],
        MatrixConvolutionImageFilter one => [one.Input],
        DistantLitDiffuseImageFilter one => [one.Input],
        DistantLitSpecularImageFilter one => [one.Input],
        PointLitDiffuseImageFilter one => [one.Input],
        PointLitSpecularImageFilter one => [one.Input],
        SpotLitDiffuseImageFilter one => [one.Input],
        SpotLitSpecularImageFilter one => [one.Input],
        _ => [],
    };

    /// <summary>Skia samples each way up to a radius of 14, and then doubles it with each pass.</summary>
    private static int Morphology(float across, float down) => Sample * 2 * (Passes(across) + Passes(down));

    private static int Passes(float radius) => radius >= 1 ? (int)(Math.Min(radius, 14) + Math.Log2(Math.Min(radius, RadiusLimit))) : 1;
}
