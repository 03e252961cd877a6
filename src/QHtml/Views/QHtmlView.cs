using System.Globalization;
using QHtml.Boxes;
using QHtml.Building;
using QHtml.Pipeline;
using QHtml.Templates;
using QHtml.Views;
using SkiaSharp;

namespace QHtml;

/// <summary>
/// Markup that can be measured and drawn: the class generated from a .qhtml file, or a <see cref="QHtmlDocument"/>.
/// A view serves one thread at a time, and any number of views work in parallel.
/// </summary>
public abstract partial class QHtmlView : IDisposable
{
    private QHtmlOptions? _options;
    private int? _maxWidth, _maxLines;
    private ViewLayout? _layout;

    // Set while the view is laid out or painted, which may be for a host that has other options.
    private QHtmlOptions? _optionsInUse;
    private ViewLayout? _painted;
    private string? _plainText;
    private CultureInfo? _culture, _uiCulture;
    private int _generation;

    // 1 after a model's event, which may come on any thread and so must leave the rest alone.
    private int _isOutdated;
    private bool _isLaidOut, _isDisposed;

    // Whether nothing but values has changed since the last layout.
    private bool _differsInValuesAlone;
    private EventHandler? _invalidated;

    /// <summary>Starts a view that has not been laid out.</summary>
    protected QHtmlView()
    {
        WarmUp.StartOnce();
        Context = new ViewContext(this);
    }

    /// <summary>
    /// Raised when the view, or one nested in it, needs repainting. After a hot reload it comes on another thread, and after a
    /// change to an observed model on the thread that made it.
    /// </summary>
    public event EventHandler? Invalidated
    {
        add
        {
            _invalidated += value;
            TemplateCache.Watch(this);
        }

        remove => _invalidated -= value;
    }

    /// <summary>Fonts, theme, culture and the like. A nested view that was given none is drawn with its parent's.</summary>
    public QHtmlOptions Options
    {
        get => _optionsInUse ?? _options ?? QHtmlOptions.Default;
        set => OwnOptions = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The <see cref="Options"/> that the view was given, or null.</summary>
    public QHtmlOptions? OwnOptions
    {
        get => _options;
        set
        {
            if (!ReferenceEquals(value, _options))
            {
                _options = value;
                _optionsInUse = null;
                OnLayoutChanged();
            }
        }
    }

    /// <summary>The width in pixels at which lines wrap. Null leaves it to BODY's MAXWIDTH, without which nothing wraps.</summary>
    public int? MaxWidth
    {
        get => _maxWidth;
        set => SetLimit(ref _maxWidth, value, least: 0);
    }

    /// <summary>
    /// <see cref="MaxWidth"/>, or else BODY's MAXWIDTH. Null where nothing wraps. Reading it lays the view out if need be.
    /// </summary>
    public int? EffectiveMaxWidth => CurrentLayout.Body.MaxWidth is > 0 and var width ? width : null;

    /// <summary>How many lines the view, and each cell in it, shows before an ellipsis. Null leaves it to BODY's MAXLINES.</summary>
    public int? MaxLines
    {
        get => _maxLines;
        set => SetLimit(ref _maxLines, value, least: 1);
    }

    /// <summary>The size in pixels, without <see cref="Margins"/>. Reading it lays the view out if need be.</summary>
    public SKSizeI Size => CurrentLayout.Size;

    /// <summary>
    /// The smallest rectangle that holds all that <see cref="Draw(SKCanvas, float, float)"/> paints, from the view's top left.
    /// Glyphs that overhang, shadows and overflow can take it beyond <see cref="Size"/>. It is empty where nothing is painted.
    /// </summary>
    public SKRectI InkBounds => CurrentLayout.InkBounds;

    /// <summary>Missing pictures, faces and glyphs, and mistakes in markup that was met at run time.</summary>
    public IReadOnlyList<QHtmlDiagnostic> Diagnostics => CurrentLayout.Diagnostics;

    /// <summary>All the text, whatever wraps or is cut, with a line feed between lines or rows and a tab between cells.</summary>
    public string PlainText
    {
        get
        {
            RequireIdle();
            NoticeSurroundings();
            return _plainText ??= _isLaidOut ? new string(_layout!.PlainText) : ReadText(Options, asides: null);
        }
    }

    internal ViewContext Context { get; }

    /// <summary>The template of markup that was met at run time. A generated class has none of its own.</summary>
    internal virtual PreparedTemplate? OwnTemplate => null;

    internal virtual string? BaseFolder => null;

    /// <summary>For a preview: which files may be read.</summary>
    internal virtual Func<string, bool>? Admits => null;

    internal ViewLayout CurrentLayout
    {
        get
        {
            RequireIdle();
            NoticeSurroundings();

            // A draw callback sees the layout that is being painted, even after it has changed a value.
            if (_painted is not null)
            {
                return _painted;
            }

            if (!_isLaidOut)
            {
                LayOut();
            }

            return _layout!;
        }
    }

    /// <summary>Reads every value and calls every callback again. Call it after changing a model in place.</summary>
    public void Invalidate()
    {
        Context.Values.MarkAllStale();
        OnValuesChanged();
    }

    /// <summary>Frees the view's native memory now, and stops listening to its models. Nested views are left alone.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    internal virtual void ReportTo(Problems problems)
    {
    }

    /// <summary>Reads linked files from these options' folders, and says whether <see cref="OwnTemplate"/> is a new one.</summary>
    internal virtual bool Relink(QHtmlOptions options) => false;

    /// <summary>For previews: a DOC to draw in a control's room.</summary>
    internal virtual DocRequest? StandInFor(QHtmlControl control) => null;

    /// <summary>Lays the view out for a host, and leaves its own layout alone. Its callbacks see the host's options.</summary>
    internal void LayOut(ViewLayout layout, in Surroundings surroundings, ILayoutObserver? observer = null)
    {
        RequireIdle();
        using var use = new Use(this, surroundings.Options, _painted);
        LayoutEngine.LayOut(Context, surroundings, layout, observer);
    }

    internal string ReadText(QHtmlOptions options, List<Aside>? asides)
    {
        RequireIdle();
        using var use = new Use(this, options, _painted);
        return LayoutEngine.TextOf(Context, options, asides);
    }

    internal void OnValuesChanged()
    {
        // A callback may read any property, so its answer goes with every change.
        Context.Memo.Forget();
        _isLaidOut = false;
        _plainText = null;
        Announce();
    }

    internal void OnLayoutChanged()
    {
        DropLayout();
        Announce();
    }

    internal void DropLayout()
    {
        _isLaidOut = false;
        _differsInValuesAlone = false;
        _plainText = null;
    }

    /// <summary>Any thread may call this. The layout is dropped when the view is next used.</summary>
    internal void Outdate() => Interlocked.Exchange(ref _isOutdated, 1);

    internal void RaiseInvalidated()
    {
        if (!_isDisposed)
        {
            _invalidated?.Invoke(this, EventArgs.Empty);
        }
    }

    /// <summary>Override this to free what your half of the class holds.</summary>
    /// <param name="disposing">False where a finalizer of yours is the caller.</param>
    protected virtual void Dispose(bool disposing)
    {
        _isDisposed = true;
        if (disposing)
        {
            Context.Values.StopWatching();
        }

        if (disposing && _painted is null && !Context.IsBuilding)
        {
            _layout?.Dispose();
            _layout = null;
        }
    }

    private void Announce()
    {
        Context.NotifyHolders();
        RaiseInvalidated();
    }

    private void SetLimit(ref int? field, int? value, int least)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value ?? least, least, nameof(value));
        if (field != value)
        {
            field = value;
            OnLayoutChanged();
        }
    }

    private void RequireIdle()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (Context.IsBuilding)
        {
            throw new InvalidOperationException(
                $"{GetType().Name} is being laid out, so a callback or a model cannot measure or draw it now. "
                + "Nor can two threads use one view at once.");
        }
    }

    private void NoticeSurroundings()
    {
        if (Volatile.Read(ref _isOutdated) != 0 && Interlocked.Exchange(ref _isOutdated, 0) != 0)
        {
            DropLayout();
        }

        var (culture, uiCulture) = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        if (!ReferenceEquals(culture, _culture) || !ReferenceEquals(uiCulture, _uiCulture) || _generation != TemplateCache.Generation)
        {
            (_culture, _uiCulture, _generation) = (culture, uiCulture, TemplateCache.Generation);
            DropLayout();
        }
    }

    private void LayOut()
    {
        // Set first, so that a change which a callback makes is not lost.
        var maySwapDigits = _differsInValuesAlone;
        _isLaidOut = true;
        _differsInValuesAlone = true;
        try
        {
            if (!maySwapDigits || !Context.TrySwapDigits(_layout!, Options))
            {
                LayoutEngine.LayOut(Context, new Surroundings(Options), _layout ??= new ViewLayout());
            }
        }
        catch
        {
            DropLayout();
            throw;
        }
    }
}
