using System.Text;
using QHtml.Language;
using QHtml.Primitives;
using QHtml.Text;
using QHtml.Values;

namespace QHtml.CompilerServices;

#pragma warning disable RS0026, RS0027 // These overloads were released together, and the value's type picks one.

// Holes in text, and in attributes that hold a string. An overload with an unused last parameter is the compiler's
// second choice, taken only where the constraint of the first is not met.
public sealed partial class ValueWriter
{
    private StringBuilder? _string;

    /// <summary>Writes text, which no format changes.</summary>
    public void Content(int slot, string value, string? format = null) => WriteText(slot, value, null);

    /// <summary>Writes a number, a date or the like, without boxing it.</summary>
    public void Content<T>(int slot, T value, string? format)
        where T : ISpanFormattable => WriteText(slot, _formatter.Formattable(value, format), _formatter.Failure);

    /// <summary>Writes a view, or any other value as its text.</summary>
    public void Content<T>(int slot, T value, string? format, bool _ = false)
    {
        if (!typeof(T).IsValueType && value is QHtmlView view)
        {
            Write(slot).Object = view.Context;
        }
        else
        {
            WriteText(slot, _formatter.Any(value, format), _formatter.Failure);
        }
    }

    /// <summary>Starts an attribute that mixes text and holes.</summary>
    public void BeginString() => (_string ??= new StringBuilder()).Clear();

    /// <summary>Adds text to the attribute.</summary>
    public void Append(string value, string? format = null) => _string!.Append(value);

    /// <summary>Adds a number, a date or the like to the attribute, without boxing it.</summary>
    public void Append<T>(T value, string? format)
        where T : ISpanFormattable => _string!.Append(_formatter.Formattable(value, format));

    /// <summary>Adds any other value's text to the attribute.</summary>
    public void Append<T>(T value, string? format, bool _ = false) => _string!.Append(_formatter.Any(value, format));

    /// <summary>Writes the attribute.</summary>
    public void EndString(int slot)
    {
        var old = _slots[_offset + slot].Object as string;
        Write(slot).Object = old is not null && _string!.Equals(old.AsSpan()) ? old : _string!.ToString();
    }

    private void WriteText(int index, ReadOnlySpan<char> text, FormatFailure? failure)
    {
        if (text.Length > Limits.MarkupLength)
        {
            throw new LimitException("A value's text is longer than the limit of 4 MiB.");
        }

        ref var slot = ref _slots[_offset + index];
        var replacesText = slot.HasValue && slot.Object is null && failure is null;
        if (!replacesText)
        {
            Write(index).Object = failure;
        }

        slot.IsFresh = true;
        slot.Text ??= new ShapedText();
        if (!text.SequenceEqual(slot.Text.Text))
        {
            slot.Text.SetText(text);
            slot.TextChangedAt = _store.Clock;
            slot.HasControls = ControlCharacters.IndexIn(text) >= 0;
        }
    }
}
