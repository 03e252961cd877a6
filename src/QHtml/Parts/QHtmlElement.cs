using QHtml.CompilerServices;
using SkiaSharp;

namespace QHtml;

/// <summary>An element that has an <c>id</c>, as it was laid out.</summary>
public sealed class QHtmlElement
{
    private readonly ICompiledView _owner;

    internal QHtmlElement(ICompiledView owner, string id, IReadOnlyList<object?> items)
    {
        _owner = owner;
        Id = id;
        Items = items;
    }

    /// <summary>Its <c>id</c>. An element inside a FOR is listed once for each item.</summary>
    public string Id { get; }

    /// <summary>Its border box before any transform, from the view's top left. For text that wraps, it holds all the lines.</summary>
    public SKRectI Bounds { get; internal set; }

    /// <summary>The items of the loops around the tag, outermost first.</summary>
    public IReadOnlyList<object?> Items { get; }

    /// <summary>The view whose markup has the tag, which may be one nested in the view that lists it.</summary>
    public QHtmlView View => (QHtmlView)_owner;
}
