using System.Collections.Specialized;
using System.ComponentModel;

namespace QHtml.CompilerServices;

/// <summary>
/// Gives a FOR the items of an observed sequence. The compiler takes a method of the base class only where this one's does not fit.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ObservedItems : OtherItems
{
    private ObservedItems()
    {
    }

    /// <summary>A list that tells of its changes is read by index, because its enumerator throws if another thread changes it.</summary>
    public static IEnumerable<T> Of<T>(IEnumerable<T> items) =>
        items is INotifyCollectionChanged and IReadOnlyList<T> list ? ByIndex(() => list.Count, index => list[index]) : items;

    // What a change makes this miss or repeat is put right by the layout that the change's event asks for.
    internal static IEnumerable<T> ByIndex<T>(Func<int> count, Func<int, T> itemAt)
    {
        for (var index = 0; index < count(); index++)
        {
            T item;
            try
            {
                item = itemAt(index);
            }
            catch (ArgumentOutOfRangeException)
            {
                yield break;
            }

            yield return item;
        }
    }
}

/// <summary>Leaves a sequence that has no one item type as it is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class OtherItems
{
    private protected OtherItems()
    {
    }

    /// <summary>The sequence itself.</summary>
    public static T Of<T>(T items) => items;

    /// <summary>The span itself. A span cannot be a type argument, hence this overload.</summary>
    public static ReadOnlySpan<T> Of<T>(ReadOnlySpan<T> items) => items;

    /// <summary>The span itself.</summary>
    public static Span<T> Of<T>(Span<T> items) => items;
}
