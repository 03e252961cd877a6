using QHtml.CompilerServices;

namespace QHtml.Language.Templates;

/// <summary>One part of a template. Only whoever builds the template changes it; after that threads share it.</summary>
internal sealed class Node(NodeKind kind)
{
    private (Setting Key, Value Value)[] _settings = [];
    private Node[] _children = [];

    // A filter, so that asking for an absent setting, the usual case, needs no search. Settings 64 apart share a bit,
    // so a set bit proves nothing.
    private ulong _present;

    public NodeKind Kind { get; } = kind;

    public int SettingCount { get; private set; }

    public int ChildCount { get; private set; }

    /// <summary>A Text node's place among the template's Text nodes, which keys its shaped glyphs.</summary>
    public int TextIndex { get; set; }

    /// <summary>An element's or a style's place among the template's distinct looks.</summary>
    public int LookIndex { get; set; }

    /// <summary>The Style setting, which the layout reads too often to search for.</summary>
    public int StyleIndex { get; private set; }

    public Value this[Setting key] => (_present & Bit(key)) == 0 ? default : Find(key);

    public static ulong Bit(Setting key) => 1UL << ((int)key % 64);

    public bool Has(Setting key) => this[key].Kind != ValueKind.Absent;

    /// <summary>False only where the node has none of the settings whose bits are given.</summary>
    public bool MayHaveAny(ulong bits) => (_present & bits) != 0;

    public (Setting Key, Value Value) SettingAt(int index) => _settings[index];

    public Node ChildAt(int index) => _children[index];

    public Node Set(Setting key, Value value)
    {
        var index = (_present & Bit(key)) == 0 ? -1 : IndexOf(key);
        if (index < 0)
        {
            if (SettingCount == _settings.Length)
            {
                Array.Resize(ref _settings, Math.Max(2, SettingCount * 2));
            }

            index = SettingCount++;
        }

        _settings[index] = (key, value);
        _present |= Bit(key);
        StyleIndex = key == Setting.Style ? (int)value.Number : StyleIndex;
        return this;
    }

    public Node SetIfPresent(Setting key, Value value) => value.Kind == ValueKind.Absent ? this : Set(key, value);

    public Node SetIfAbsent(Setting key, Value value) => Has(key) ? this : Set(key, value);

    public void CopyAbsentSettingsTo(Node other)
    {
        for (var i = 0; i < SettingCount; i++)
        {
            other.SetIfAbsent(_settings[i].Key, _settings[i].Value);
        }
    }

    public void CopyChildrenTo(Node other)
    {
        for (var i = 0; i < ChildCount; i++)
        {
            other.Add(_children[i]);
        }
    }

    public void Add(Node child)
    {
        if (ChildCount == _children.Length)
        {
            Array.Resize(ref _children, Math.Max(1, ChildCount * 2));
        }

        _children[ChildCount++] = child;
    }

    private Value Find(Setting key) => IndexOf(key) is >= 0 and var index ? _settings[index].Value : default;

    private int IndexOf(Setting key)
    {
        for (var i = 0; i < SettingCount; i++)
        {
            if (_settings[i].Key == key)
            {
                return i;
            }
        }

        return -1;
    }
}
