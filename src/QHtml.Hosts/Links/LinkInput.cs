using SkiaSharp;

namespace QHtml.Hosts.Links;

/// <summary>Which of a presenter's links is under the pointer, which is pressed, and which has the keyboard.</summary>
internal sealed class LinkInput(Presentation presentation, IPresenter presenter)
{
    private IReadOnlyList<QHtmlLink> _links = [];
    private List<SpokenLink>? _spoken;
    private QHtmlLink? _pressed;
    private SKPoint? _pointer;
    private int _focus;
    private bool _isFocusMarked;

    public bool HasAny => _links.Count > 0;

    public bool IsOverLink { get; private set; }

    public QHtmlLink? Focused => presenter.HasFocus ? _links.ElementAtOrDefault(_focus) : null;

    /// <summary>The links for a screen reader. The list is kept where it can be: a reader loses its place in a new one.</summary>
    public IReadOnlyList<SpokenLink> Spoken => _spoken ??= [.. _links.Select(link => new SpokenLink(presentation, link))];

    /// <summary>Carries the press, the focus and the screen reader over to a new layout.</summary>
    public void Follow()
    {
        var links = presentation.Shown?.Links ?? [];
        var focused = LinkIdentity.Find(_links.ElementAtOrDefault(_focus), _links, links);
        _pressed = LinkIdentity.Find(_pressed, _links, links);
        _links = links;
        _focus = focused is null ? Math.Max(0, Math.Min(_focus, links.Count - 1)) : IndexOf(focused);
        if (_spoken is not null && !SpokenLink.TryFollow(_spoken, links))
        {
            _spoken = null;
        }
    }

    /// <param name="pointer">Null where it has left the control, or is over a child.</param>
    public void Hover(SKPoint? pointer)
    {
        _pointer = pointer;
        var isOverLink = pointer is { } point && presentation.LinkAt(point) is not null;
        if (isOverLink != IsOverLink)
        {
            IsOverLink = isOverLink;
            presenter.OnIsOverLinkChanged();
        }
    }

    /// <summary>Links can move under a pointer that is at rest.</summary>
    public void HoverAgain() => Hover(_pointer);

    /// <summary>False where there is no link.</summary>
    public bool Press(SKPoint point)
    {
        _pressed = presentation.LinkAt(point);
        if (_pressed is null)
        {
            return false;
        }

        SetFocus(IndexOf(_pressed), isMarked: false);
        return true;
    }

    /// <summary>Clicks the pressed link if the pointer is still over it. False where none was pressed.</summary>
    /// <param name="point">Where the button was released.</param>
    /// <param name="endCapture">Called before the click, whose handler may open a dialog that needs the pointer.</param>
    public bool Release(SKPoint point, Action? endCapture = null)
    {
        var pressed = _pressed;
        var clicked = pressed == presentation.LinkAt(point) ? pressed : null;
        _pressed = null;
        endCapture?.Invoke();
        if (clicked is not null)
        {
            Click(clicked);
        }

        return pressed is not null;
    }

    public void CancelPress() => _pressed = null;

    /// <summary>The keyboard comes in at one end.</summary>
    public void Enter(bool isBackwards) => SetFocus(isBackwards ? _links.Count - 1 : 0, isMarked: true);

    public void HideFocusMark() => _isFocusMarked = false;

    /// <summary>False past the first or last link, where the focus should leave the presenter.</summary>
    public bool MoveFocus(int step)
    {
        var moves = _focus + step >= 0 && _focus + step < _links.Count;
        if (moves)
        {
            SetFocus(_focus + step, isMarked: true);
        }

        return moves;
    }

    public void Focus(QHtmlLink link)
    {
        presenter.TakeFocus();
        SetFocus(IndexOf(link), isMarked: true);
    }

    public bool ClickFocused()
    {
        var link = Focused;
        if (link is not null)
        {
            Click(link);
        }

        return link is not null;
    }

    public void Click(QHtmlLink link)
    {
        if (presentation.Shown is { } shown)
        {
            shown.View.Click(link);
            presenter.OnLinkClicked(link);
        }
    }

    /// <summary>The rectangles to outline, where the keyboard has brought the focus to a link.</summary>
    public IEnumerable<SKRect> FocusMarks()
    {
        var areas = _isFocusMarked && Focused is { } link ? link.Bounds : [];
        return areas
            .Select(area => SKRect.Intersect(SKRect.Inflate(presentation.Place(area), 2, 1), presentation.Bounds))
            .Where(static mark => mark.Width > 1 && mark.Height > 1);
    }

    private int IndexOf(QHtmlLink link) => _links.TakeWhile(other => other != link).Count();

    private void SetFocus(int index, bool isMarked)
    {
        _focus = Math.Max(0, index);
        _isFocusMarked = isMarked;
        presenter.AskForPaint();
        if (Focused is { } link)
        {
            presenter.OnFocusedLinkChanged();
            if (isMarked)
            {
                presenter.BringIntoView(presentation.Place(link));
            }
        }
    }
}
