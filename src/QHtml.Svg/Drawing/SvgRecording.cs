using QHtml.Images;
using SkiaSharp;

namespace QHtml.Svg.Drawing;

/// <summary>An SVG in one text colour, as vectors at its own size.</summary>
internal sealed class SvgRecording(SKPicture drawing, long bytes)
{
    private readonly NativeWeight _weight = new(bytes);

    public SKPicture Drawing => drawing;

    public long Bytes => _weight.Bytes;

    /// <summary>How many were drawn, counting each time that a reference brought one in.</summary>
    public long Elements { get; init; }

    /// <summary>Whether it is only shapes in flat colours.</summary>
    public bool IsPlain { get; init; }

    public bool NeedsPrintedForm { get; init; }

    /// <summary>False if the guards had to turn away a name of another file, which reading it did not catch.</summary>
    public bool IsSelfContained { get; init; }
}
