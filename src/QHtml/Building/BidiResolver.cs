using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Text.Unicode;

namespace QHtml.Building;

/// <summary>
/// Gives each item of a paragraph one bidirectional level, splitting text where the level changes. A value cannot turn the
/// markup's own text around: one with letters of the other direction is isolated, as by BDI.
/// </summary>
internal sealed class BidiResolver(BoxTree tree)
{
    private const char LeftToRightIsolate = '\u2066';
    private const char RightToLeftIsolate = '\u2067';
    private const char FirstStrongIsolate = '\u2068';
    private const char PopIsolate = '\u2069';
    private const int Undecided = -1;

    private readonly Buffer<char> _isolated = new();

    // Where each item starts in that text.
    private readonly Buffer<int> _starts = new();
    private readonly Buffer<Item> _split = new();
    private readonly Stack<(int Start, byte Lowest)> _spans = new();
    private byte[] _levels = [];

    /// <summary>The items with their levels. Their glyphs are no longer right.</summary>
    public ReadOnlySpan<Item> Split(ReadOnlySpan<Item> items, ReadOnlySpan<char> text, Direction? direction)
    {
        var baseLevel = direction switch
        {
            Direction.LeftToRight => 0,
            Direction.RightToLeft => 1,
            _ => FirstStrong(items, text, inValues: false) is not Undecided and var own ? own : FirstStrong(items, text, inValues: true),
        };
        baseLevel = Math.Max(0, baseLevel);
        Isolate(items, text, baseLevel);
        if (_levels.Length < _isolated.Count)
        {
            _levels = new byte[_isolated.Count * 2];
        }

        Bidi.Resolve(_isolated.Slice(0), baseLevel, _levels.AsSpan(0, _isolated.Count));
        _split.Clear();
        for (var i = 0; i < items.Length; i++)
        {
            var levels = _levels.AsSpan(_starts[i], IsolationOf(items[i]) is null ? items[i].Length : 1);
            AddByLevel(items[i] with { Level = (byte)baseLevel, BaseLevel = (byte)baseLevel }, levels);
        }

        LevelSpanEdges();
        return _split.Slice(0);
    }

    /// <summary>The level that the first strong letter asks for, outside any isolate.</summary>
    private int FirstStrong(ReadOnlySpan<Item> items, ReadOnlySpan<char> text, bool inValues)
    {
        var depth = 0;
        foreach (ref readonly var item in items)
        {
            var own = (item.Value == 0 || inValues) && IsolationAround(item) is null ? text[..item.Length] : default;
            text = text[item.Length..];
            for (int i = 0, length; i < own.Length; i += length)
            {
                var kind = CharacterData.At(own, i, out length).Bidi;
                depth += kind is BidiClass.LRI or BidiClass.RLI or BidiClass.FSI ? 1 : kind == BidiClass.PDI && depth > 0 ? -1 : 0;
                if (depth == 0 && kind is BidiClass.L or BidiClass.R or BidiClass.AL)
                {
                    return kind == BidiClass.L ? 0 : 1;
                }
            }
        }

        return Undecided;
    }

    private static char StartOf(Direction isolation) => isolation switch
    {
        Direction.LeftToRight => LeftToRightIsolate,
        Direction.RightToLeft => RightToLeftIsolate,
        _ => FirstStrongIsolate,
    };

    // An override or an embedding that a value leaves open would turn the rest of the line too.
    private static bool RunsAgainst(ReadOnlySpan<char> value, int level)
    {
        for (int i = 0, length; i < value.Length; i += length)
        {
            var kind = CharacterData.At(value, i, out length).Bidi;
            var isOpposite = level == 0 ? kind is BidiClass.R or BidiClass.AL : level == 1 && kind == BidiClass.L;
            if (isOpposite || kind is BidiClass.LRE or BidiClass.RLE or BidiClass.LRO or BidiClass.RLO)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null unless the item is an edge of a span that isolates.</summary>
    private Direction? IsolationOf(in Item item) => item.IsSpanEdge ? tree.SpanAt(item.Box)!.Isolation : null;

    private Direction? IsolationAround(in Item item)
    {
        var span = tree.SpanAt(item.Span);
        while (span is { Isolation: null })
        {
            span = span.Parent?.Details!.Span;
        }

        return span?.Isolation;
    }

    private int LevelAround(in Item item, int baseLevel) => IsolationAround(item) switch
    {
        null => baseLevel,
        Direction.LeftToRight => 0,
        Direction.RightToLeft => 1,
        _ => Undecided,
    };

    // Unicode's isolates end with their paragraph, but a span goes on after a BR.
    private void Reopen(SpanDetails? span)
    {
        for (; span is not null; span = span.Parent?.Details!.Span)
        {
            _isolated.AddRange(span.Isolation is { } isolation ? [StartOf(isolation)] : []);
        }

        _isolated.Slice(0).Reverse();
    }

    private void Isolate(ReadOnlySpan<Item> items, ReadOnlySpan<char> text, int baseLevel)
    {
        _isolated.Count = 0;
        _starts.Count = 0;
        var first = tree.SpanAt(items[0].Span);
        Reopen(items[0].Kind == ItemKind.SpanStart ? first!.Parent?.Details!.Span : first);
        while (!items.IsEmpty)
        {
            var count = 1;
            var length = items[0].Length;
            while (count < items.Length && items[0].Value != 0 && items[count].Value == items[0].Value)
            {
                length += items[count++].Length;
            }

            var isIsolated = items[0].Value != 0 && RunsAgainst(text[..length], LevelAround(items[0], baseLevel));
            _isolated.AddRange(isIsolated ? [FirstStrongIsolate] : []);
            foreach (ref readonly var item in items[..count])
            {
                _starts.Add() = _isolated.Count;
                _isolated.AddRange(text[..item.Length]);
                text = text[item.Length..];
                if (IsolationOf(item) is { } isolation)
                {
                    _isolated.Add() = item.Kind == ItemKind.SpanStart ? StartOf(isolation) : PopIsolate;
                }
            }

            _isolated.AddRange(isIsolated ? [PopIsolate] : []);
            items = items[count..];
        }
    }

    private void AddByLevel(Item item, ReadOnlySpan<byte> levels)
    {
        if (item.Kind != ItemKind.Text)
        {
            _split.Add() = levels.IsEmpty ? item : item with { Level = levels[0] };
            return;
        }

        while (!levels.IsEmpty)
        {
            item.Level = levels[0];
            item.CharCount = levels.IndexOfAnyExcept(item.Level) is >= 0 and var change ? change : levels.Length;
            _split.Add() = item;
            item.CharStart += item.CharCount;
            levels = levels[item.CharCount..];
        }
    }

    /// <summary>
    /// A span's edges take the lowest level inside it, so that they stay around its content when that is reordered. Those of an
    /// isolate take the level around it, which keeps it apart from the next.
    /// </summary>
    private void LevelSpanEdges()
    {
        _spans.Clear();
        for (var i = 0; i < _split.Count; i++)
        {
            ref var item = ref _split[i];
            if (item.Kind == ItemKind.SpanStart)
            {
                _spans.Push((i, IsolationOf(item) is null ? byte.MaxValue : item.Level));
                continue;
            }

            if (item.Kind == ItemKind.SpanEnd && _spans.TryPop(out var ended))
            {
                item.Level = ended.Lowest == byte.MaxValue ? item.BaseLevel : ended.Lowest;
                _split[ended.Start].Level = item.Level;
            }

            if (_spans.TryPop(out var open))
            {
                _spans.Push(open with { Lowest = Math.Min(open.Lowest, item.Level) });
            }
        }
    }
}
