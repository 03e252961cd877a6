using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>A metafile. It is recorded once, and again only for a canvas on which that recording would look wrong.</summary>
internal sealed class MetafilePicture : VectorPicture
{
    private const int ReplayLimit = 8;

    private readonly byte[] _file;
    private readonly Recorder _record;
    private readonly Recorded _plain;
    private readonly Variants<Playback, Recorded> _replays;

    public MetafilePicture(byte[] file, PixelBudget budget, Recorder record)
        : this(file, record(file, budget, Playback.Plain), record)
    {
    }

    private MetafilePicture(byte[] file, Recorded plain, Recorder record)
        : base(plain.Size)
    {
        _file = file;
        _record = record;
        _plain = plain;
        _replays = new(VariantsThatFit(plain.Bytes, ReplayLimit));
        Omissions = plain.Omissions;
    }

    public delegate Recorded Recorder(ReadOnlySpan<byte> file, PixelBudget budget, Playback playback);

    public override long Bytes => _plain.Bytes + _file.Length;

    protected override void DrawShapes(SKCanvas canvas, SKSize size, in PictureLook look)
    {
        canvas.Scale(size.Width / Size.Width, size.Height / Size.Height);
        var recorded = For(canvas);
        canvas.DrawPicture(recorded.Drawing);
        GC.KeepAlive(recorded);
    }

    private Recorded For(SKCanvas canvas)
    {
        var scale = _plain.HasThinLines ? Device.ScaleOf(canvas.TotalMatrix) : 1;
        var enlargement = scale >= Playback.LargestEnlargement ? Playback.LargestEnlargement : scale > 1 ? (int)MathF.Round(scale) : 1;
        var playback = new Playback(enlargement, _plain.HasHardEdges && IsSlanted(canvas));
        return playback == Playback.Plain ? _plain : _replays.Find(playback) ?? _replays.Add(playback, Replay(playback));
    }

    private Recorded Replay(Playback playback)
    {
        try
        {
            return _record(_file, new PixelBudget(), playback);
        }
        catch (ContentException)
        {
            // Smoothing took a file that was just within a limit past it.
            return _plain;
        }
    }
}
