using QHtml.CompilerServices;
using SkiaSharp;

namespace QHtml;

/// <summary>The room that a CONTROL tag reserves.</summary>
public sealed class QHtmlControl
{
    internal QHtmlControl(ICompiledView owner, string callback, QHtmlAttributes attributes)
    {
        Owner = owner;
        Callback = callback;
        Attributes = attributes;
    }

    /// <summary>ID.</summary>
    public int Id { get; internal init; }

    /// <summary>NAME, or an empty string.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>PARAM, or an empty string.</summary>
    public string Param { get; internal init; } = "";

    /// <summary>Where it is, from the view's top left. In a measure callback, only the tag's size.</summary>
    public SKRectI Bounds { get; internal set; }

    /// <summary>The tag's custom attributes.</summary>
    public QHtmlAttributes Attributes { get; }

    /// <summary>The items of the loops around the tag, outermost first.</summary>
    public IReadOnlyList<object?> Items { get; internal init; } = [];

    /// <summary>The view whose markup has the tag, which may be one nested in the view that lists it.</summary>
    public QHtmlView View => (QHtmlView)Owner;

    internal ICompiledView Owner { get; }

    internal string Callback { get; }

    /// <summary>Rises through the markup. Right-to-left lines are placed in another order.</summary>
    internal int Order { get; private set; }

    /// <summary>For previews: a DOC to draw in the control's room.</summary>
    internal DocRequest? StandIn() => View.StandInFor(this);

    internal QHtmlControl At(SKRectI bounds, int order)
    {
        var placed = (QHtmlControl)MemberwiseClone();
        (placed.Bounds, placed.Order) = (bounds, order);
        return placed;
    }
}
