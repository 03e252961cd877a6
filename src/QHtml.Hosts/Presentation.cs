using System.Diagnostics.CodeAnalysis;
using QHtml.Hosting;
using QHtml.Hosts.Links;
using SkiaSharp;

namespace QHtml.Hosts;

/// <summary>All of a presenter that knows no framework: which view it shows, how that is laid out, and where it lies.</summary>
[SuppressMessage("Design", "CA1001", Justification = "LetGo frees it all, and the presentation can be used again afterwards.")]
internal sealed class Presentation
{
    private readonly IPresenter _presenter;
    private QHtmlView? _view;
    private string? _markup;
    private HeldView? _held;
    private int _changes;
    private int _changesShown;
    private int _isPosted;

    // The view's callbacks run meanwhile, and may do anything to the view or the control.
    private bool _isUsingView;
    private bool _mustLetGo;

    public Presentation(IPresenter presenter)
    {
        _presenter = presenter;
        Links = new LinkInput(this, presenter);
    }

    /// <summary>What is on show. Null before the first layout, and where there is no view.</summary>
    public Snapshot? Shown { get; private set; }

    public LinkInput Links { get; }

    /// <summary>The whole control.</summary>
    public SKRect Bounds { get; private set; }

    /// <summary>Where the snapshot's top left lies in the control.</summary>
    public SKPoint Origin { get; private set; }

    /// <summary>Moves on with every change that can outdate a layout.</summary>
    public int Changes => Volatile.Read(ref _changes);

    private HeldView? Held => _held ??= HeldView.Of(_view, _markup, this);

    /// <summary>The markup counts only where there is no view.</summary>
    public void SetSource(QHtmlView? view, string? markup)
    {
        var isSame = view == _view && (view is not null || markup == _markup);
        _view = view;
        _markup = markup;
        if (!isSame)
        {
            LetGo();
            Invalidate();
        }
    }

    /// <summary>Asks for a new layout, from any thread.</summary>
    public void Invalidate()
    {
        Interlocked.Increment(ref _changes);
        if (_presenter.IsOnOwnThread && !_isUsingView)
        {
            _presenter.AskForLayout();
        }
        else if (Interlocked.Exchange(ref _isPosted, 1) == 0)
        {
            _presenter.Post(OnPosted);
        }
    }

    /// <summary>Lays the view out, unless what is shown still holds.</summary>
    public void Show(Surroundings surroundings)
    {
        var changes = Changes;
        var stillHolds = Shown is null ? Held is null : Shown.Surroundings == surroundings;
        if (_isUsingView || (stillHolds && changes == _changesShown))
        {
            return;
        }

        // If a callback throws, there is no layout to draw or to click.
        var known = Shown?.Diagnostics ?? [];
        Shown = null;
        Use(held => Shown = Snapshot.Take(held.Hosted, held.View, surroundings));
        _changesShown = changes;
        Links.Follow();
        _presenter.OnShownChanged();
        _presenter.AskForPaint();
        foreach (var problem in (Shown?.Diagnostics ?? []).Except(known).Where(static problem => problem.Severity != QHtmlSeverity.Hint))
        {
            _presenter.Report(problem);
        }
    }

    /// <summary>The size that the view would have. What is shown stays as it is.</summary>
    public SKSizeI Measure(Surroundings surroundings)
    {
        var size = Shown?.Size ?? default;
        if (Shown?.Surroundings != surroundings || Changes != _changesShown)
        {
            Use(held =>
            {
                using var trial = new HostedView(held.View);
                size = Snapshot.Take(trial, held.View, surroundings).Size;
            });
        }

        return size;
    }

    /// <summary>Puts the view at the top of an area of the control, against the edge at which its lines start.</summary>
    public void Arrange(SKSize control, SKRect area, bool isRightToLeft)
    {
        var origin = area.Location;
        if (Shown is { } shown && (isRightToLeft || shown.IsRightToLeft))
        {
            origin.X = area.Right - shown.Size.Width;
        }

        Bounds = SKRect.Create(control);
        if (origin != Origin)
        {
            Origin = origin;
            _presenter.AskForPaint();
        }

        Links.HoverAgain();
    }

    /// <summary>Draws the snapshot with its top left at the canvas's.</summary>
    public void Draw(SKCanvas canvas)
    {
        if (Shown is { } shown)
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Translate(shown.MarginOrigin);
            Use(held => held.Hosted.DrawWithMargins(canvas));
        }
    }

    /// <summary>The view puts its edges on whole pixels of the canvas that it is given, so that needs the display's transform.</summary>
    public SKPicture Record(SKMatrix toPixels)
    {
        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(PixelsOfInk(toPixels), useRTree: true);
        QHtmlCanvas.MarkForPixels(canvas);
        canvas.Concat(toPixels);
        Draw(canvas);
        return recorder.EndRecording();
    }

    /// <summary>The pixels that drawing may touch. Snapping and smoothing can each reach one further than the ink.</summary>
    public SKRectI PixelsOfInk(SKMatrix toPixels) =>
        SKRectI.Inflate(SKRectI.Ceiling(toPixels.MapRect(Shown?.Ink ?? default), outwards: true), 2, 2);

    public string ReadPlainText(Surroundings surroundings)
    {
        var text = "";
        Use(held => text = held.Hosted.GetPlainText(surroundings.OptionsOf(held.View)));
        return text;
    }

    /// <summary>Where a rectangle of the view lies in the control.</summary>
    public SKRect Place(SKRect area)
    {
        area.Offset(Origin + (SKPoint)(Shown?.ViewOrigin ?? default));
        return area;
    }

    public SKRect Place(QHtmlLink link) => Place(link.Bounds.DefaultIfEmpty().Aggregate(SKRectI.Union));

    public QHtmlLink? LinkAt(SKPoint point)
    {
        if (Shown is not { } shown || _held is null || !Bounds.Contains(point))
        {
            return null;
        }

        var inView = point - Origin - (SKPoint)shown.ViewOrigin;
        return _held.Hosted.HitTest(inView.X, inView.Y).Link;
    }

    /// <summary>Frees the layout and any parsed markup, and stops listening to the view, until the next layout.</summary>
    public void LetGo()
    {
        _mustLetGo = _isUsingView;
        if (!_isUsingView)
        {
            Interlocked.Increment(ref _changes);
            _held?.Dispose();
            _held = null;
            Shown = null;
        }
    }

    private void OnPosted()
    {
        Volatile.Write(ref _isPosted, 0);
        _presenter.AskForLayout();
    }

    private void Use(Action<HeldView> work)
    {
        if (_isUsingView || Held is not { } held)
        {
            return;
        }

        _isUsingView = true;
        try
        {
            work(held);
        }
        finally
        {
            _isUsingView = false;
            if (_mustLetGo)
            {
                LetGo();
            }
        }
    }
}
