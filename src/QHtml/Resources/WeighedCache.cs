namespace QHtml.Resources;

/// <summary>Keeps what was parsed from the most recently used sources, within a count and a total of bytes. Thread-safe.</summary>
internal sealed class WeighedCache<T>(int countLimit, long byteLimit, Func<T, long> weigh)
    where T : class
{
    private readonly Dictionary<SourceKey, LinkedListNode<Entry>> _entries = [];
    private readonly LinkedList<Entry> _byRecency = [];
    private long _bytes;

    /// <summary>Threads that ask for one source at once share one load. Bad content is remembered; failed I/O is tried again.</summary>
    public Loaded<T> Get(Source source, Func<byte[], T> parse)
    {
        var node = Touch(source);
        var entry = node.Value;
        lock (entry)
        {
            if (entry.Error is not null)
            {
                return SourceProblem.From(source.Name, entry.Error);
            }

            var value = entry.Value;
            if (value is not null || entry.Oversized?.TryGetTarget(out value) == true)
            {
                return value!;
            }

            try
            {
                value = parse(source.ReadAll());
            }
            catch (Exception error) when (SourceProblem.Covers(error))
            {
                entry.Error = error as ContentException;
                return SourceProblem.From(source.Name, error);
            }

            Keep(node, value);
            return value;
        }
    }

    private LinkedListNode<Entry> Touch(Source source)
    {
        var key = source.Key;
        lock (_entries)
        {
            if (_entries.TryGetValue(key, out var node))
            {
                _byRecency.Remove(node);
            }
            else
            {
                _entries.Add(key, node = new(new Entry(key) { Bytes = source.KeyBytes }));
                _bytes += source.KeyBytes;
            }

            _byRecency.AddFirst(node);
            Trim();
            return node;
        }
    }

    private void Keep(LinkedListNode<Entry> node, T value)
    {
        var bytes = weigh(value);
        if (bytes + node.Value.Bytes > byteLimit)
        {
            // Still shared for as long as anyone uses it.
            node.Value.Oversized = new(value);
            return;
        }

        node.Value.Value = value;
        lock (_entries)
        {
            if (node.List is not null)
            {
                node.Value.Bytes += bytes;
                _bytes += bytes;
                Trim();
            }
        }
    }

    private void Trim()
    {
        // The newest stays, even if its key alone is past the limit: it would be parsed again at each use.
        while (_entries.Count > countLimit || (_bytes > byteLimit && _entries.Count > 1))
        {
            var oldest = _byRecency.Last!.Value;
            _byRecency.RemoveLast();
            _entries.Remove(oldest.Key);
            _bytes -= oldest.Bytes;
        }
    }

    private sealed class Entry(SourceKey key)
    {
        public SourceKey Key { get; } = key;

        public T? Value { get; set; }

        public WeakReference<T>? Oversized { get; set; }

        public ContentException? Error { get; set; }

        public long Bytes { get; set; }
    }
}
