namespace QHtml.Benchmarks;

/// <summary>The Tooltip workload, written with CSS and flexbox in place of a table.</summary>
public class Styling : IDisposable
{
    private readonly SKSurface _surface = Workload.NewSurface();
    private readonly SKCanvas _canvas;
    private readonly TooltipWorkload _values = new();
    private readonly StyledTooltip _view;

    public Styling()
    {
        _canvas = _surface.Canvas;
        _view = TooltipWorkload.NewStyledView();
    }

    [Benchmark]
    public void StyledNewValues()
    {
        _values.NextValues();
        _values.Update(_view);
        _view.Draw(_canvas);
    }

    [Benchmark]
    public void StyledLaidOut()
    {
        _values.NextValues();
        _values.Update(_view);
        Workload.ForceLayout(_view);
        _view.Draw(_canvas);
    }

    [Benchmark]
    public void StyledUnchanged() => _view.Draw(_canvas);

    public void Dispose()
    {
        _view.Dispose();
        _surface.Dispose();
        GC.SuppressFinalize(this);
    }
}
