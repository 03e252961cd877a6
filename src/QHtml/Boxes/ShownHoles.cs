using QHtml.Primitives;
using QHtml.Templates;
using QHtml.Text;

namespace QHtml.Boxes;

/// <summary>One place where a slot's text is shown.</summary>
internal struct ShownHole
{
    public ShapedText Text;

    /// <summary>Null where more than its own glyphs depends on its digits.</summary>
    public RunStyle? Style;

    /// <summary>Where it starts in the plain text.</summary>
    public int CharStart;
}

/// <summary>Where a layout shows the holes that are outside loops, so that new digits can take the place of old ones.</summary>
internal sealed class ShownHoles
{
    // Each is searched for among all the runs.
    private const int Most = 64;

    private readonly Buffer<ShownHole> _holes = new();
    private bool _isForbidden;

    /// <summary>None where any new digit needs a new layout.</summary>
    public Span<ShownHole> All => _isForbidden ? default : _holes.Slice(0);

    public void Add(ShapedText text, RunStyle? style, int charStart)
    {
        _isForbidden |= _holes.Count == Most;
        if (!_isForbidden)
        {
            ref var hole = ref _holes.Add();
            hole.Text = text;
            hole.Style = style;
            hole.CharStart = charStart;
        }
    }

    /// <summary>Says that the text from a place on is shaped together with its neighbours.</summary>
    public void ForbidFrom(int charStart)
    {
        for (var i = _holes.Count - 1; i >= 0 && _holes[i].CharStart >= charStart; i--)
        {
            _holes[i].Style = null;
        }
    }

    public void ForbidAll() => _isForbidden = true;

    public void Clear()
    {
        _holes.Clear();
        _isForbidden = false;
    }
}
