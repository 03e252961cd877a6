namespace QHtml.Text.Fonts;

/// <summary>One shape of key serves every cache, which spares a process's first picture the compiling of several.</summary>
internal readonly struct CacheKey(
    string? first, string? second, long number, string? third = null, string? fourth = null, object? owner = null)
{
    private readonly string? _first = first;
    private readonly string? _second = second;
    private readonly string? _third = third;
    private readonly string? _fourth = fourth;
    private readonly object? _owner = owner;
    private readonly long _number = number;

    public int Hash()
    {
        var mixed = (_number * 31) + (_first?.GetHashCode() ?? 0) + ((long)(_second?.GetHashCode() ?? 0) * 8191);
        mixed += ((long)(_third?.GetHashCode() ?? 0) * 127) + ((long)(_fourth?.GetHashCode() ?? 0) * 7) + (_owner?.GetHashCode() ?? 0);
        return (int)(((ulong)(mixed ^ (mixed >> 29)) * 0x9E3779B97F4A7C15) >> 40);
    }

    public bool Matches(in CacheKey other) =>
        _number == other._number && _first == other._first && _second == other._second
        && _third == other._third && _fourth == other._fourth && _owner == other._owner;
}

/// <summary>
/// A lock-free cache of a fixed size. A key lives in one of a few neighbouring slots, and takes one over when all are in use.
/// What is evicted is only forgotten, never disposed, so whoever holds it can go on using it.
/// </summary>
/// <param name="capacity">A power of two.</param>
internal sealed class BoundedCache<T>(int capacity)
    where T : class
{
    private const int Neighbours = 8;

    private readonly Entry?[] _slots = new Entry[capacity];
    private int _evictions;

    public T? Find(in CacheKey key)
    {
        var hash = key.Hash();
        for (var i = 0; i < Neighbours; i++)
        {
            var entry = _slots[(hash + i) & (_slots.Length - 1)];
            if (entry is null || entry.Key.Matches(key))
            {
                return entry?.Value;
            }
        }

        return null;
    }

    /// <summary>Returns the value now cached, which is another thread's if that came first.</summary>
    public T Add(in CacheKey key, T value)
    {
        var hash = key.Hash();
        var added = new Entry(key, value);
        for (var i = 0; i < Neighbours; i++)
        {
            var entry = Interlocked.CompareExchange(ref _slots[(hash + i) & (_slots.Length - 1)], added, null) ?? added;
            if (entry.Key.Matches(key))
            {
                return entry.Value;
            }
        }

        var victim = _evictions++ & (Neighbours - 1);
        Volatile.Write(ref _slots[(hash + victim) & (_slots.Length - 1)], added);
        return value;
    }

    private sealed class Entry(CacheKey key, T value)
    {
        public readonly CacheKey Key = key;
        public readonly T Value = value;
    }
}
