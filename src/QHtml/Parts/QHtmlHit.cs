namespace QHtml;

/// <summary>What lies at a point. Each part is null where there is none; a DOC or a control may lie inside a link.</summary>
public readonly record struct QHtmlHit
{
    /// <summary>The link at the point.</summary>
    public QHtmlLink? Link { get; internal init; }

    /// <summary>The control at the point.</summary>
    public QHtmlControl? Control { get; internal init; }

    /// <summary>The innermost element with an <c>id</c> that holds what is topmost at the point.</summary>
    public QHtmlElement? Element { get; internal init; }

    /// <summary>The DOC at the point.</summary>
    public DocRequest? Doc { get; internal init; }
}
