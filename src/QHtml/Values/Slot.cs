using QHtml.Text;

namespace QHtml.Values;

/// <summary>The value of one hole, test or loop. The default is stale and empty.</summary>
internal struct Slot
{
    /// <summary>A hole's text, kept with its glyphs so that equal text is not shaped again.</summary>
    public ShapedText? Text;

    /// <summary>A view, a picture, a file name, an attribute's string, a loop's items, or a format's error.</summary>
    public object? Object;

    /// <summary>A size, an ARGB colour, or 1 for a true test.</summary>
    public double Number;

    /// <summary>The store's clock when <see cref="Text"/> last became another.</summary>
    public int TextChangedAt;

    public bool HasValue;
    public bool IsFresh;

    /// <summary>Whether <see cref="Text"/> has line ends or other control characters.</summary>
    public bool HasControls;
}

/// <summary>The slots of all of a loop's items, one item after another.</summary>
internal sealed class LoopItems
{
    public Slot[] Slots = [];
    public object?[] Items = [];
    public int Stride;
    public int Count;

    public object? ItemAt(int index) => index < Items.Length ? Items[index] : null;
}

/// <summary>Stands in a slot whose value could not be formatted.</summary>
internal sealed record FormatFailure(string Message);
