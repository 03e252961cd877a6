using System.Runtime.CompilerServices;

namespace QHtml.Primitives;

/// <summary>A growing array whose entries are reached by reference. Adding one may move the others.</summary>
internal sealed class Buffer<T>
{
    public T[] Items = new T[4];
    public int Count;

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Items[index];
    }

    /// <summary>Adds an entry that is all zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Add()
    {
        if (Count == Items.Length)
        {
            Grow(1);
        }

        return ref Items[Count++];
    }

    /// <summary>Adds entries that are all zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Add(int count)
    {
        if (count > Items.Length - Count)
        {
            Grow(count);
        }

        Count += count;
        return new Span<T>(Items, Count - count, count);
    }

    public Span<T> Slice(int start) => Items.AsSpan(start, Count - start);

    public Span<T> Slice(int start, int count) => Items.AsSpan(start, count);

    public void AddRange(ReadOnlySpan<T> items) => items.CopyTo(Add(items.Length));

    /// <summary>Makes room for so many more entries at once, where growing by steps would leave much garbage.</summary>
    public void Reserve(int count)
    {
        if (count > Items.Length - Count)
        {
            Grow(count);
        }
    }

    /// <summary>Keeps only the first entries.</summary>
    public void Truncate(int count)
    {
        if (Count > count)
        {
            Items.AsSpan(count, Count - count).Clear();
            Count = count;
        }
    }

    public void Clear() => Truncate(0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int by)
    {
        var grown = new T[Math.Max(checked(Count + by), Items.Length * 2)];
        Array.Copy(Items, grown, Count);
        Items = grown;
    }
}
