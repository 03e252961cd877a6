using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>
/// A template's computed styles under one environment, shared by its views. Threads read it without a lock: an entry never
/// changes, and one that a race loses is only worked out again.
/// </summary>
internal sealed class StyleCache
{
    private const int FirstBuckets = 32;

    // Holes can give styles without end, so a cache that has this many more than its elements need starts afresh.
    private const int SpareEntries = 8192;
    private const int EntriesForElement = 4;

    public readonly TemplateStyles Styles;
    public readonly StyleEnvironment Environment;

    /// <summary>What the root inherits.</summary>
    public readonly TextStyle InitialText;

    /// <summary>By look, the latest style of each that does not vary, which spares it the hashing.</summary>
    public readonly Entry?[] Latest;

    private Entry?[] _buckets = new Entry?[FirstBuckets];
    private int _count;

    public StyleCache(TemplateStyles styles, in StyleEnvironment environment)
    {
        Styles = styles;
        Environment = environment;
        InitialText = TextComputer.Initial(environment);
        Latest = new Entry?[styles.Looks.Length];
    }

    public bool Serves(in StyleEnvironment other) =>
        Environment.ThemeColors == other.ThemeColors && Environment.IsDark == other.IsDark && Environment.TextColor == other.TextColor
        && Environment.DefaultPoints == other.DefaultPoints && Environment.DefaultWeight == other.DefaultWeight
        && Environment.IsRightToLeft == other.IsRightToLeft;

    public Entry? Find(in StyleKey key)
    {
        var buckets = Volatile.Read(ref _buckets);
        for (var entry = Volatile.Read(ref buckets[key.Hash & (buckets.Length - 1)]); entry is not null; entry = entry.Next)
        {
            if (entry.Matches(key))
            {
                return entry;
            }
        }

        return null;
    }

    /// <summary>Gives the entry of another thread that was quicker, so that all share one instance.</summary>
    public Entry Add(in StyleKey key, object result, bool isFlexItem = false)
    {
        lock (Latest)
        {
            if (Find(key) is { } known)
            {
                return known;
            }

            MakeRoom();
            ref var bucket = ref _buckets[key.Hash & (_buckets.Length - 1)];
            var entry = new Entry(key, result, isFlexItem) { Next = bucket };
            Volatile.Write(ref bucket, entry);
            _count++;
            return entry;
        }
    }

    private void MakeRoom()
    {
        if (_count >= SpareEntries + (EntriesForElement * Styles.ElementCount))
        {
            Volatile.Write(ref _buckets, new Entry?[_buckets.Length]);
            _count = 0;
        }
        else if (_count >= _buckets.Length)
        {
            var grown = new Entry?[_buckets.Length * 4];
            foreach (var first in _buckets)
            {
                for (var entry = first; entry is not null; entry = entry.Next)
                {
                    ref var bucket = ref grown[entry.Hash & (grown.Length - 1)];
                    bucket = entry.CopyBefore(bucket);
                }
            }

            Volatile.Write(ref _buckets, grown);
        }
    }

    internal sealed class Entry(in StyleKey key, object result, bool isFlexItem)
    {
        public readonly TextStyle Text = key.Text;
        public readonly object? Parent = key.Parent;
        public readonly bool IsFlexItem = isFlexItem;
        public readonly int Hash = key.Hash;
        public readonly object Result = result;

        /// <summary>Set before the entry is shared.</summary>
        public Entry? Next;

        private readonly int _owner = key.Owner;
        private readonly Value[] _inputs = key.Inputs.IsEmpty ? [] : key.Inputs.ToArray();

        public Entry CopyBefore(Entry? next)
        {
            var copy = (Entry)MemberwiseClone();
            copy.Next = next;
            return copy;
        }

        public bool Matches(in StyleKey other)
        {
            var isSame = Hash == other.Hash && _owner == other.Owner && Text == other.Text && Parent == other.Parent;
            for (var i = 0; isSame && i < _inputs.Length; i++)
            {
                isSame = StyleKey.AreSame(_inputs[i], other.Inputs[i]);
            }

            return isSame;
        }
    }
}
