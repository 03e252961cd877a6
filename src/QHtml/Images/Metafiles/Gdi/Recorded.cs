using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>One playing of a metafile, as vectors at the picture's own size.</summary>
internal sealed class Recorded(SKPicture drawing, SKSizeI size, long bytes)
{
    private readonly NativeWeight _weight = new(bytes);

    public SKPicture Drawing => drawing;

    public SKSizeI Size => size;

    public long Bytes => _weight.Bytes;

    public string? Omissions { get; init; }

    /// <summary>Whether it has thin lines, which belong elsewhere when the picture is enlarged.</summary>
    public bool HasThinLines { get; init; }

    /// <summary>Whether it has edges that are not smoothed, which would be jagged on a slanted canvas.</summary>
    public bool HasHardEdges { get; init; }
}
