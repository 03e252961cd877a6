using QHtml.Images;
using QHtml.Resources;
using QHtml.Svg.Drawing;
using QHtml.Svg.Reading;
using SkiaSharp;

namespace QHtml.Svg;

/// <summary>An SVG, recorded as vectors once, and again for each text colour if it uses that.</summary>
internal sealed class SvgPicture : VectorPicture
{
    private const int ColorLimit = 64;

    private readonly SvgSource _source;
    private readonly SvgRecording _inBlack;
    private readonly Variants<uint, SvgRecording> _inColors;

    public SvgPicture(SvgSource source)
        : base(source.Frame.Size)
    {
        _source = source;
        _inBlack = SvgRecorder.Record(source, PictureLook.Default.CurrentColor);
        _inColors = new(VariantsThatFit(_inBlack.Bytes, ColorLimit));
        Omissions = source.Omissions;
    }

    public override long Bytes => _inBlack.Bytes + _source.Xml.Length;

    protected override void DrawShapes(SKCanvas canvas, SKSize size, in PictureLook look)
    {
        var recording = In(look.CurrentColor);
        canvas.Concat(_source.Frame.Refit(size));
        canvas.DrawPicture(recording.Drawing);
        GC.KeepAlive(recording);
    }

    private SvgRecording In(uint color)
    {
        var isAsRecorded = !_source.UsesCurrentColor || color == PictureLook.Default.CurrentColor;
        return isAsRecorded ? _inBlack : _inColors.Find(color) ?? _inColors.Add(color, RecordAgain(color));
    }

    private SvgRecording RecordAgain(uint color)
    {
        try
        {
            return SvgRecorder.Record(_source, color);
        }
        catch (ContentException)
        {
            // Drawing must not throw, and the same text was within the limits in black.
            return _inBlack;
        }
    }
}
