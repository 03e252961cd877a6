using QHtml.Boxes;
using QHtml.Building;
using QHtml.Composing;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Text;
using SkiaSharp;

namespace QHtml.Pipeline;

/// <summary>
/// Runs a layout's stages: it builds boxes, lays them out, and composes fragments.
/// An engine's buffers serve all the views of a thread, so that a view
/// keeps only its result. A callback that lays out another view gets an engine of its own.
/// </summary>
internal sealed class LayoutEngine : IDisposable
{
    private const int MostSmallBytes = 4 << 20;
    private const int MostKeptBytes = 64 << 20;

    // A level of boxes takes a few kilobytes of stack until the JIT has optimized the layout, and Windows gives a thread 1 MB.
    private const int MostLevelsOnCallersStack = 64;

    [ThreadStatic]
    private static LayoutEngine? _idle;

    // Each thread may keep a small engine, but the whole process keeps only one that a large view has grown.
    private static LayoutEngine? _idleLarge;

    private readonly BoxTree _tree = new();
    private readonly TemplateWalker _walker;
    private readonly Layouter _layouter;
    private readonly Positioner _positioner;
    private readonly Composer _composer;

    private LayoutEngine()
    {
        _walker = new TemplateWalker(_tree);
        _layouter = new Layouter(_tree);
        _positioner = new Positioner(_layouter);
        _composer = new Composer(_tree);
    }

    public static void LayOut(IViewSource view, in Surroundings surroundings, ViewLayout layout, ILayoutObserver? observer = null)
    {
        using var engine = Rent();
        engine._tree.Observer = observer;
        try
        {
            engine.Run(view, surroundings, layout);
        }
        catch (LimitException limit) when (view.IsUntrusted)
        {
            // Markup met at run time never throws: the view is empty, and says why.
            engine._walker.Reader.Problems.AddLast(limit.Message);
            layout.Begin(surroundings.Options, default, SKSizeI.Empty, plainLength: 0);
            layout.Fragments.Clear();
            layout.Parts.Begin();
        }

        layout.Diagnostics = engine._walker.Reader.Problems.Take();
    }

    /// <summary>The view's plain text. Its comments and speech tags are added to <paramref name="asides"/>.</summary>
    public static string TextOf(IViewSource view, QHtmlOptions options, List<Aside>? asides)
    {
        using var engine = Rent();
        try
        {
            engine._walker.Asides = asides;
            engine._walker.Views.Outermost(view, new Surroundings(options), out _);
            return engine._tree.Hidden.Omit(engine._tree.Chars.Slice(0));
        }
        catch (LimitException) when (view.IsUntrusted)
        {
            asides?.Clear();
            return "";
        }
    }

    /// <summary>Hands the engine back to its thread, holding nothing of the view.</summary>
    public void Dispose()
    {
        _tree.Reset();
        _walker.Reset();
        _layouter.Reset();
        _composer.Reset();
        var bytes = _tree.RoughBytes;
        if (bytes <= MostSmallBytes)
        {
            _idle = this;
        }
        else if (bytes <= MostKeptBytes)
        {
            Volatile.Write(ref _idleLarge, this);
        }
    }

    private static LayoutEngine Rent()
    {
        NativeLibraries.Require();
        if (_idleLarge is not null && Interlocked.Exchange(ref _idleLarge, null) is { } large)
        {
            return large;
        }

        var engine = _idle;
        _idle = null;
        return engine ?? new LayoutEngine();
    }

    private void Run(IViewSource view, in Surroundings surroundings, ViewLayout layout)
    {
        var box = _walker.Views.Outermost(view, surroundings, out var body);
        layout.ValuesClock = view.Values.Clock;
        if (_walker.Deepest <= MostLevelsOnCallersStack)
        {
            Finish(box, body, surroundings.Options, layout);
        }
        else
        {
            FinishOnLargeStack(box, body, surroundings.Options, layout);
        }
    }

    private void FinishOnLargeStack(Box box, Body body, QHtmlOptions options, ViewLayout layout) =>
        StackGuard.RunOnLargeStack(() => Finish(box, body, options, layout));

    private void Finish(Box box, in Body body, QHtmlOptions options, ViewLayout layout)
    {
        var plainLength = _tree.Chars.Count;
        ViewSizing.LayOutermost(_layouter, box, body.MaxWidth, body.MaxLines);
        _positioner.Run(box, body.MaxLines);
        _tree.Observer?.Positioned(_tree, box, plainLength);
        var size = new SKSizeI((int)box.Geometry.Width, (int)box.Geometry.Height);
        layout.Begin(options, body, size, plainLength);
        layout.ShownText = _tree.Hidden.Length > 0 ? _tree.Hidden.Omit(_tree.Chars.Slice(0, plainLength)) : null;
        _composer.Compose(box, body.PaintsFill ? body.Background : null, layout.Fragments, layout.Parts);
        layout.KeepHoles(_tree.Hidden.Length > 0 ? default : _tree.Holes.All);
    }
}
