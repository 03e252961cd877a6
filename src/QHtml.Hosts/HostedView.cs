using SkiaSharp;

namespace QHtml.Hosts;

/// <summary>A layout of the host's own, made by borrowing the view.</summary>
internal sealed class HostedView(QHtmlView view) : IDisposable
{
    private QHtmlOptions _options = QHtmlOptions.Default;
    private int? _room;

    public SKSizeI SizeWithMargins { get; private set; }

    public QHtmlMargins Margins { get; private set; }

    public SKRectI InkBounds { get; private set; }

    public bool IsRightToLeft { get; }

    public IReadOnlyList<QHtmlLink> Links { get; private set; } = [];

    public IReadOnlyList<QHtmlControl> Controls { get; private set; } = [];

    public IReadOnlyList<QHtmlDiagnostic> Diagnostics { get; private set; } = [];

    public void LayOut(QHtmlOptions options, int? room)
    {
        _options = options;
        _room = room;
        Borrow(() =>
        {
            SizeWithMargins = view.SizeWithMargins;
            Margins = view.Margins;
            InkBounds = SKRectI.Create(view.Size);
            Links = view.Links;
            Controls = view.Controls;
            Diagnostics = view.Diagnostics;
        });
    }

    public (QHtmlLink? Link, QHtmlControl? Control) HitTest(float x, float y) =>
        (Links.LastOrDefault(link => link.Bounds.Any(area => ((SKRect)area).Contains(x, y))), null);

    public void DrawWithMargins(SKCanvas canvas) => Borrow(() => view.DrawWithMargins(canvas));

    public string GetPlainText(QHtmlOptions options)
    {
        using var loan = new ViewLoan(view, options);
        return view.PlainText;
    }

    public void Dispose() => Links = [];

    private void Borrow(Action use)
    {
        var loan = new ViewLoan(view, _options);
        try
        {
            if (_room is { } room)
            {
                loan.FitInto(room);
            }

            use();
        }
        finally
        {
            loan.Dispose();
        }
    }
}
