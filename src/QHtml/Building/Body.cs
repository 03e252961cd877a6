using QHtml.Boxes;

namespace QHtml.Building;

/// <summary>BODY's settings, with the host's defaults and the view's own limits applied.</summary>
internal struct Body
{
    public BodyBackground Background;

    /// <summary>Whether the options let the background be painted.</summary>
    public bool PaintsFill;

    public bool IsRightToLeft;
    public QHtmlMargins Margins;
    public QHtmlFontRole FontRole;
    public QHtmlSound? Sound;

    /// <summary>0 for no limit.</summary>
    public int MaxWidth, MaxLines;
}
