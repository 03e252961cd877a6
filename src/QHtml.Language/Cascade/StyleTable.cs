using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>A template's distinct styles.</summary>
internal sealed class StyleTable
{
    private readonly List<Node> _styles;
    private readonly Dictionary<Node, int> _indexes = new(new SameLook());

    public StyleTable(Node first)
    {
        _styles = [first];
        _indexes[first] = 0;
    }

    public IReadOnlyList<Node> Styles => _styles;

    public int IndexOf(Node style)
    {
        if (!_indexes.TryGetValue(style, out var index))
        {
            _indexes[style] = index = _styles.Count;
            _styles.Add(style);
        }

        return index;
    }

    /// <summary>Forgets the styles of content that is dropped, whose slots no longer exist.</summary>
    public void Truncate(int count)
    {
        for (var index = _styles.Count - 1; index >= count; index--)
        {
            _indexes.Remove(_styles[index]);
            _styles.RemoveAt(index);
        }
    }

    // Settings may come in any order, and where a style was first used does not set it apart.
    private sealed class SameLook : IEqualityComparer<Node>
    {
        public bool Equals(Node? x, Node? y) => Covers(x!, y!) && Covers(y!, x!);

        public int GetHashCode(Node style)
        {
            var hash = 0L;
            for (var i = 0; i < style.SettingCount; i++)
            {
                if (style.SettingAt(i) is (not (Setting.Line or Setting.Column) and var key, var value))
                {
                    var bits = BitConverter.DoubleToInt64Bits(value.Number) + (value.Text?.GetHashCode() ?? 0) + (int)key;
                    hash = unchecked(hash + ((bits ^ (bits >> 29)) * (0x2545F4914F6CDD1D + (2 * (int)key))));
                }
            }

            return hash.GetHashCode();
        }

        private static bool Covers(Node x, Node y)
        {
            for (var i = 0; i < x.SettingCount; i++)
            {
                if (x.SettingAt(i) is (not (Setting.Line or Setting.Column) and var key, var value) && y[key] != value)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
