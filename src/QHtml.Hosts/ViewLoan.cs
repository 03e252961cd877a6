namespace QHtml.Hosts;

/// <summary>
/// Fits a view to a control for a moment, then gives it back as it was. So the user only ever reads their own settings
/// from a view, and several controls can show it at different widths and in different themes.
/// </summary>
internal ref struct ViewLoan
{
    [ThreadStatic]
    private static QHtmlView? _adjusted;

    private readonly QHtmlView _view;
    private readonly QHtmlOptions? _ownOptions;
    private readonly QHtmlOptions _lentOptions;
    private readonly int? _ownWidth;
    private int? _lentWidth;

    public ViewLoan(QHtmlView view, QHtmlOptions options)
    {
        (_view, _ownOptions, _ownWidth, _lentWidth) = (view, view.OwnOptions, view.MaxWidth, view.MaxWidth);
        _lentOptions = options;
        Adjust(_lentOptions, _ownWidth);
    }

    /// <summary>Whether a loan is what makes the view raise Invalidated right now. To heed that would never end.</summary>
    public static bool IsAdjusting(QHtmlView view) => view == _adjusted;

    /// <summary>Wraps the view so that it fits with its margins, unless its own limit is narrower.</summary>
    public void FitInto(int room)
    {
        var width = Math.Max(1, room - _view.Margins.Left - _view.Margins.Right);
        if (width < (_view.EffectiveMaxWidth ?? int.MaxValue))
        {
            _lentWidth = width;
            Adjust(_view.OwnOptions, width);
        }
    }

    /// <summary>Puts back what was lent. What a callback has set meanwhile stays.</summary>
    public readonly void Dispose() => Adjust(
        ReferenceEquals(_view.OwnOptions, _lentOptions) ? _ownOptions : _view.OwnOptions,
        _view.MaxWidth == _lentWidth ? _ownWidth : _view.MaxWidth);

    private readonly void Adjust(QHtmlOptions? options, int? width)
    {
        var outer = _adjusted;
        _adjusted = _view;
        try
        {
            _view.OwnOptions = options;
            _view.MaxWidth = width;
        }
        finally
        {
            _adjusted = outer;
        }
    }
}
