namespace QHtml.Images;

/// <summary>The latest few forms that were made of one picture. Thread-safe, and finding one allocates nothing.</summary>
internal sealed class Variants<TKey, TValue>(int capacity)
    where TKey : struct, IEquatable<TKey>
    where TValue : class
{
    // Replaced whole, so that readers need no lock.
    private volatile (TKey Key, TValue Value)[] _kept = [];

    public TValue? Find(TKey key)
    {
        foreach (var entry in _kept)
        {
            if (entry.Key.Equals(key))
            {
                return entry.Value;
            }
        }

        return null;
    }

    public TValue Add(TKey key, TValue value)
    {
        _kept = [(key, value), .. _kept.Take(capacity - 1)];
        return value;
    }
}
