using QHtml.CompilerServices;
using SkiaSharp;

namespace QHtml;

/// <summary>An A tag, as it was laid out.</summary>
public sealed class QHtmlLink
{
    internal QHtmlLink(ICompiledView owner, string? callback)
    {
        Owner = owner;
        Callback = callback;
    }

    /// <summary>HREF, or an empty string. QHtml never opens it.</summary>
    public string Href { get; internal init; } = "";

    /// <summary>NAME, if the tag has one.</summary>
    public string? Name { get; internal init; }

    /// <summary>The link's plain text.</summary>
    public string Text { get; internal set; } = "";

    /// <summary>The rectangles that it covers, from the view's top left: more than one where it wraps.</summary>
    public IReadOnlyList<SKRectI> Bounds => Areas;

    /// <summary>The items of the loops around the tag, outermost first.</summary>
    public IReadOnlyList<object?> Items { get; internal init; } = [];

    internal List<SKRectI> Areas { get; } = [];

    internal ICompiledView Owner { get; }

    internal QHtmlView View => (QHtmlView)Owner;

    internal string? Callback { get; }
}

/// <summary>Says which link was clicked.</summary>
public sealed class QHtmlLinkEventArgs : EventArgs
{
    internal QHtmlLinkEventArgs(QHtmlLink link) => Link = link;

    /// <summary>The link.</summary>
    public QHtmlLink Link { get; }
}
