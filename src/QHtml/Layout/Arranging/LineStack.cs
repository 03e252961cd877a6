using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>Puts a flow's lines one below another. Gaps that meet merge into the largest.</summary>
internal struct LineStack(int flow)
{
    private int _lastLine, _width, _height, _gap;

    public void AddGap(int gap) => _gap = Math.Max(_gap, gap);

    /// <summary>Adds a line that is one rule or block.</summary>
    public void AddWhole(BoxTree tree, int item, int width, int height) => Add(tree, width, height).Item = item;

    public ref Line Add(BoxTree tree, int width, int height)
    {
        var index = tree.Lines.Count;
        ref var line = ref tree.Lines.Add();
        if (_lastLine == 0)
        {
            (tree.Flows[flow].FirstLine, tree.Flows[flow].GapAbove) = (index, _gap);
        }
        else
        {
            tree.Lines[_lastLine].Next = index;
            _height += _gap;
        }

        (line.Top, line.Width, line.Height) = (_height, width, height);
        (_lastLine, _gap, _width, _height) = (index, 0, Math.Max(_width, width), Lengths.Clamp((long)_height + height));
        return ref line;
    }

    public readonly void Close(BoxTree tree)
    {
        ref var closed = ref tree.Flows[flow];
        (closed.Width, closed.Height, closed.GapBelow) = (_width, _height, _gap);
    }
}
