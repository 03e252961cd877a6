using QHtml.Building;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Text;
using SkiaSharp;

namespace QHtml.Pipeline;

/// <summary>
/// Runs a layout's three phases: build, arrange, place. An engine's buffers serve all the views of a thread, so that a view
/// keeps only its result. A callback that lays out another view gets an engine of its own.
/// </summary>
internal sealed class LayoutEngine : IDisposable
{
    private const int MostSmallBytes = 4 << 20;
    private const int MostKeptBytes = 64 << 20;

    [ThreadStatic]
    private static LayoutEngine? _idle;

    // Each thread may keep a small engine, but the whole process keeps only one that a large view has grown.
    private static LayoutEngine? _idleLarge;

    private readonly BoxTree _tree = new();
    private readonly TemplateWalker _walker;
    private readonly FlowArranger _arranger;
    private readonly Placer _placer;

    private LayoutEngine() => (_walker, _arranger, _placer) = (new TemplateWalker(_tree), new FlowArranger(_tree), new Placer(_tree));

    public static void LayOut(IViewSource view, in Surroundings surroundings, ViewLayout layout)
    {
        using var engine = Rent();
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
            engine._walker.Views.Outermost(view, new Surroundings(options));
            return new string(engine._tree.Chars.Items, 0, engine._tree.Chars.Count);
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
        _placer.Reset();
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
        var body = _walker.Views.Outermost(view, surroundings);
        _arranger.ArrangeView(body.Flow, Room.ForView(_tree.Flows[body.Flow].NaturalWidth, body.MaxWidth, body.MaxLines));
        layout.Begin(surroundings.Options, body, new SKSizeI(_tree.Flows[body.Flow].Width, _tree.Flows[body.Flow].Height), _tree.Chars.Count);
        _placer.Place(body.Flow, body.PaintsFill ? body.Fill : default, layout.Size, layout.Fragments, layout.Parts);
    }
}
