using System.ComponentModel;
using QHtml.Values;
using SkiaSharp;

namespace QHtml.CompilerServices;

/// <summary>What generated properties call. These are static, so that no PARAM can hide them.</summary>
/// <example>
/// <code>
/// set
/// {
///     if (ViewRuntime.Set(ref __Name, value))
///     {
///         ViewRuntime.MarkStale(this, 0);     // each of the document's slots that reads Name, and each loop that does
///         ViewRuntime.Changed(this);
///     }
/// }
/// </code>
/// </example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ViewRuntime
{
    /// <summary>
    /// Stores a value. False where it is an equal value type or string. Any other object counts as a change, because its
    /// contents may have changed.
    /// </summary>
    public static bool Set<T>(ref T field, T value)
    {
        if (SameValue.Test(field, value))
        {
            return false;
        }

        field = value;
        return true;
    }

    /// <summary>Marks one of the document's slots to be written again.</summary>
    public static void MarkStale(QHtmlView view, int slot) => view.Context.Values.MarkStale(slot);

    /// <summary>Takes the values of all the PARAMs that have OBSERVE, after one has been set.</summary>
    public static void Observe(QHtmlView view, object?[] values) => view.Context.Values.WatchOnly(values);

    /// <summary>Drops the layout and what callbacks returned, and raises <see cref="QHtmlView.Invalidated"/>.</summary>
    public static void Changed(QHtmlView view) => view.OnValuesChanged();

    /// <summary>Where the view's CONTROL with this callback key is. Empty where it is not shown.</summary>
    public static SKRectI BoundsOf(QHtmlView view, string callback) =>
        AllBoundsOf(view, callback) is [var first, ..] ? first : SKRectI.Empty;

    /// <summary>Where each of the view's CONTROLs with this callback key is, for one inside a FOR.</summary>
    public static IReadOnlyList<SKRectI> AllBoundsOf(QHtmlView view, string callback) => view.CurrentLayout.BoundsOf(view, callback);
}
