using QHtml.Images;
using QHtml.Resources;
using QHtml.Svg.Drawing;
using QHtml.Svg.Reading;
using QHtml.Text;
using SkiaSharp;

namespace QHtml.Svg;

/// <summary>An SVG, recorded as vectors once, and again for each text colour if it uses that.</summary>
internal sealed class SvgPicture : VectorPicture
{
    private const int ColorLimit = 64, TileLimit = 8;

    private readonly SvgSource _source;
    private readonly SvgRecording _inBlack;
    private readonly Variants<uint, SvgRecording> _inColors;
    private readonly Variants<uint, SvgRecording> _printed;
    private readonly Variants<SKSizeI, SvgPicture> _tiles = new(TileLimit);

    public SvgPicture(SvgSource source)
        : base(source.Frame.Size)
    {
        _source = source;
        _inBlack = SvgRecorder.Record(source, PictureLook.Default.CurrentColor);
        _inColors = new(VariantsThatFit(_inBlack.Bytes, ColorLimit));
        _printed = new(VariantsThatFit(_inBlack.Bytes, ColorLimit));
        Omissions = source.Omissions;
    }

    private SvgPicture(SvgPicture original, SKSizeI size)
        : base(size)
    {
        _source = original._source;
        _inBlack = original._inBlack;
        _inColors = original._inColors;
        _printed = original._printed;
    }

    public override long Bytes => _inBlack.Bytes + _source.Xml.Length;

    // A view box keeps its proportions in each tile.
    public override Picture AsTileOf(SKSizeI size) => size == Size ? this : _tiles.Find(size) ?? _tiles.Add(size, new(this, size));

    // Skia's SVG canvas loses layers, filters, patterns and most gradients.
    public override byte[]? ToSvgFile(SKSize size, in PictureLook look) =>
        _inBlack.IsPlain || !_inBlack.IsSelfContained ? null : SvgFile.Write(_source, size, look.CurrentColor);

    protected override void DrawShapes(SKCanvas canvas, SKSize size, in PictureLook look)
    {
        var recording = For(canvas, _source.UsesCurrentColor ? look.CurrentColor : PictureLook.Default.CurrentColor);
        canvas.Concat(_source.Frame.Refit(size));
        canvas.DrawPicture(recording.Drawing);
        GC.KeepAlive(recording);
    }

    private SvgRecording For(SKCanvas canvas, uint color)
    {
        var isPrinted = _inBlack.NeedsPrintedForm && !TextInk.Current.HasPixels(canvas);
        if (!isPrinted && color == PictureLook.Default.CurrentColor)
        {
            return _inBlack;
        }

        var kept = isPrinted ? _printed : _inColors;
        return kept.Find(color) ?? kept.Add(color, RecordAgain(color, isPrinted));
    }

    private SvgRecording RecordAgain(uint color, bool isPrinted)
    {
        try
        {
            return SvgRecorder.Record(_source, color, isPrinted);
        }
        catch (ContentException)
        {
            // Drawing must not throw, and the first recording was within the limits.
            return isPrinted ? RecordAgain(color, isPrinted: false) : _inBlack;
        }
    }
}
