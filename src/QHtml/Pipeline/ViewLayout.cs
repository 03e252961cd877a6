using QHtml.Boxes;
using QHtml.Building;
using QHtml.Composing;
using QHtml.Fragments;
using QHtml.Painting;
using QHtml.Primitives;
using QHtml.Values;
using SkiaSharp;

namespace QHtml.Pipeline;

/// <summary>What is kept of a layout: all that drawing, saving and hit testing need. It serves one layout after another.</summary>
internal sealed class ViewLayout : IDisposable
{
    public readonly FragmentList Fragments = new();
    public readonly PartMap Parts = new();
    public Body Body;

    private readonly RasterPlan _plan;
    private readonly Buffer<ShownHole> _holes = new();
    private Dictionary<string, List<SKRectI>>? _controlBounds;
    private SKRectI? _inkBounds;
    private int _plainLength;

    // BODY's background as it was last painted by itself, which a host does for every frame.
    private RasterPlan? _background;
    private SKSize? _backgroundSize;

    public ViewLayout() => _plan = new RasterPlan(Fragments) { Parts = Parts };

    public QHtmlOptions Options { get; private set; } = QHtmlOptions.Default;

    public SKSizeI Size { get; private set; }

    public SKSizeI SizeWithMargins => Size + new SKSizeI(Body.Margins.Left + Body.Margins.Right, Body.Margins.Top + Body.Margins.Bottom);

    public SKRectI InkBounds => _inkBounds ??= Ink.BoundsOf(Fragments);

    public ReadOnlySpan<char> PlainText => ShownText is { } shown ? shown : Fragments.Chars.Slice(0, _plainLength);

    /// <summary>The plain text, where the fragments' characters hold hidden ones too.</summary>
    public string? ShownText { get; set; }

    public IReadOnlyList<QHtmlDiagnostic> Diagnostics { get; set; } = [];

    /// <summary>The clock of the view's values, as they are shown.</summary>
    public int ValuesClock { get; set; }

    public bool MaySwapDigits => _holes.Count > 0;

    /// <summary>Forgets the last layout. The new one's fragments and parts are written next.</summary>
    public void Begin(QHtmlOptions options, in Body body, SKSizeI size, int plainLength)
    {
        Options = options;
        Body = body;
        Size = size;
        _plainLength = plainLength;
        ShownText = null;
        _controlBounds = null;
        _backgroundSize = null;
        _inkBounds = null;
        _plan.Outdate();
    }

    public void KeepHoles(ReadOnlySpan<ShownHole> holes)
    {
        _holes.Clear();
        _holes.AddRange(holes);
    }

    /// <summary>Shows new values with no new layout, if that can be done. If not, one has to follow.</summary>
    public bool TrySwapDigits(SlotStore values)
    {
        var since = ValuesClock;
        ValuesClock = values.Clock;
        _inkBounds = null;
        return DigitSwap.Try(values, since, _holes.Slice(0), _plan);
    }

    /// <summary>Where one view's own controls with a callback key are.</summary>
    public IReadOnlyList<SKRectI> BoundsOf(object view, string callback)
    {
        if (_controlBounds is null)
        {
            _controlBounds = [];
            foreach (var control in Parts.Controls)
            {
                if (control.Owner == view && !_controlBounds.TryAdd(control.Callback, [control.Bounds]))
                {
                    _controlBounds[control.Callback].Add(control.Bounds);
                }
            }
        }

        return _controlBounds.TryGetValue(callback, out var bounds) ? bounds : Array.Empty<SKRectI>();
    }

    public QHtmlHit HitTest(float x, float y) => Parts.HitTest(Fragments, new SKPoint(x, y));

    public void Paint(SKCanvas canvas, float x, float y, PaintMode mode) =>
        Painter.Paint(_plan, canvas, new SKPoint(x, y), mode, Tint.None);

    public void Paint(SKCanvas canvas, float x, float y, QHtmlEffect effect) =>
        Effects.Paint(_plan, canvas, new SKPoint(x, y), effect, Options.Theme);

    /// <summary>The point is the top left of the margins, which BODY's background covers too.</summary>
    public void PaintWithMargins(SKCanvas canvas, float x, float y, PaintMode mode)
    {
        if (Body.Margins == default)
        {
            Paint(canvas, x, y, mode);
            return;
        }

        if (Body.PaintsFill)
        {
            PaintBackground(canvas, SKRect.Create(new SKPoint(x, y), SizeWithMargins), mode);
        }

        Paint(canvas, x + Body.Margins.Left, y + Body.Margins.Top, mode | PaintMode.NoBody);
    }

    /// <summary>BODY's background alone, over a rectangle at 0,0.</summary>
    public FragmentList BackgroundOver(SKSize size)
    {
        var background = new FragmentList();
        WriteBackground(background, size);
        return background;
    }

    public void PaintBackground(SKCanvas canvas, SKRect bounds, PaintMode mode)
    {
        _background ??= new RasterPlan(new FragmentList());
        if (_backgroundSize != bounds.Size)
        {
            _backgroundSize = null;
            _background.Outdate();
            WriteBackground(_background.Fragments, bounds.Size);
            _backgroundSize = bounds.Size;
        }

        Painter.Paint(_background, canvas, bounds.Location, mode, Tint.None);
    }

    public void Dispose()
    {
        _plan.Dispose();
        _background?.Dispose();
    }

    private void WriteBackground(FragmentList list, SKSize size)
    {
        var writer = new FragmentWriter();
        writer.Begin(list);
        BackgroundWriter.Write(writer, Body.Background, SKRect.Create(size));
    }
}
