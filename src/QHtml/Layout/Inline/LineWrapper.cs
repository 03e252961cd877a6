using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Templates;

namespace QHtml.Layout;

/// <summary>Finds where the lines of a paragraph end that is wider than its room, or that reaches the line limit.</summary>
internal sealed class LineWrapper(BoxTree tree, LineSetter setter)
{
    // As in Chromium, which finds balancing longer paragraphs too slow to be worth it.
    private const int MostBalancedLines = 6;

    private readonly LineFiller _filler = new(tree);
    private BreakMap _map = null!;
    private Paragraph _paragraph;

    // CSS's ellipsis looks like its block's text, and makes no line higher. That of MAXLINES is like the text before it.
    private RunStyle? _blockStyle;

    public void Wrap(in Paragraph paragraph, in Inside inside, bool moreFollows, ref LineStack stack)
    {
        _paragraph = paragraph;
        _map = _filler.Read(paragraph);
        if (_map.Length == 0 && !moreFollows)
        {
            setter.SetWhole(paragraph, ref stack);
            return;
        }

        var rules = inside.Lines;
        var cutsOverflow = paragraph.Box.Has(BoxTraits.CutsOverflow);
        var width = (rules.CanGrow && !rules.Wraps && !cutsOverflow ? double.PositiveInfinity : inside.Width) + Lengths.Noise;
        var wrapWidth = !rules.Wraps ? double.PositiveInfinity : paragraph.Box.Text.IsBalanced ? Balance(width) : width;
        var start = 0;
        do
        {
            var next = FillLine(start, wrapWidth);
            var isLastAllowed = stack.Outcome.LineCount == rules.LinesLeft - 1;
            var hidesText = isLastAllowed && (next < _map.Length || moreFollows);
            var cutsLine = cutsOverflow || (isLastAllowed && rules.Wraps && !rules.IsClamp);
            if (hidesText || (cutsLine && _filler.Width(IndentAt(start)) > width))
            {
                _filler.Undo();
                var takesRest = isLastAllowed && !rules.IsClamp;
                _blockStyle = takesRest ? null : paragraph.Box.Content.EllipsisStyle;
                FillWithEllipsis(start, takesRest ? _map.Length : _map.Trim(start, next), width, keepsSpace: !takesRest);
            }
            else if (next < _map.Length && paragraph.Box.Text.Align == TextAlign.Justify)
            {
                Justifier.Spread(tree, _filler.FirstPiece, inside.Width - _filler.Width(IndentAt(start)));
            }
            else if (next == _map.Length)
            {
                KeepLastSpaces(start, width);
            }

            setter.Set(_filler.FirstPiece, paragraph, IndentAt(start), ref stack);
            start = next;
        }
        while (start < _map.Length && stack.Outcome.LineCount < rules.LinesLeft);
    }

    private float IndentAt(int start) => start == 0 ? _paragraph.Indent : 0;

    /// <summary>Fills a line, and gives where the next starts. A line that grows when it is shaped by itself ends earlier.</summary>
    private int FillLine(int start, double width)
    {
        var next = FindLineEnd(start, width, limit: int.MaxValue);
        _filler.FillToBreak(start, next);
        while (_filler.Width(IndentAt(start)) > width)
        {
            var earlier = FindLineEnd(start, width, limit: _map.Trim(start, next) - 1);
            if (earlier >= next)
            {
                break;
            }

            _filler.Undo();
            next = earlier;
            _filler.FillToBreak(start, next);
        }

        return next;
    }

    /// <summary>Under pre-wrap, the spaces that end a paragraph take room as far as there is any.</summary>
    private void KeepLastSpaces(int start, double width)
    {
        var end = _map.Trim(start, _map.Length);
        if (end == _map.Length || tree.Items[_map[end].Item].Style!.Text.WhiteSpace != WhiteSpace.Preserve)
        {
            return;
        }

        var x = _filler.Width(IndentAt(start));
        while (end < _map.Length && x + _map.AdvanceAt(end, x) <= width)
        {
            x += _map.AdvanceAt(end++, x);
        }

        _filler.Undo();
        _filler.Fill(start, end, _map.Length);
    }

    /// <summary>Where the next line starts. At least one cluster stays on this one.</summary>
    /// <param name="start">Where this line starts.</param>
    /// <param name="width">What it should fit in.</param>
    /// <param name="limit">The first character that counts as not fitting, whatever its advance.</param>
    private int FindLineEnd(int start, double width, int limit)
    {
        double x = IndentAt(start);
        var lastBreak = 0;
        var lastCut = 0;
        for (var i = start; i < _map.Length; i++)
        {
            ref readonly var place = ref _map[i];
            if (i > start && place.MayBeCut && !place.Hangs)
            {
                lastCut = i;
                var hyphenFits = !_map.IsHyphenated(i) || x + _filler.HyphenFor(_map[i - 1].Item).Width <= width;
                lastBreak = place.Stop == Stop.Break && hyphenFits ? i : lastBreak;
            }

            var advance = _map.AdvanceAt(i, x);
            x += advance;
            var overflows = i >= limit || (x > width && advance > 0 && !place.Hangs);
            if (overflows && lastCut > 0)
            {
                return lastBreak > 0 ? lastBreak : lastCut;
            }
        }

        return _map.Length;
    }

    /// <summary>The narrowest width that needs no more lines, and cuts no more words.</summary>
    private double Balance(double width)
    {
        var (lines, cuts) = CountLines(width);
        if (lines > MostBalancedLines)
        {
            return width;
        }

        double tooNarrow = 0;
        while (width - tooNarrow > 1)
        {
            var middle = (width + tooNarrow) / 2;
            var tried = CountLines(middle);
            if (tried.Lines <= lines && tried.Cuts <= cuts)
            {
                width = middle;
            }
            else
            {
                tooNarrow = middle;
            }
        }

        return width;
    }

    private (int Lines, int Cuts) CountLines(double width)
    {
        var lines = 0;
        var cuts = 0;
        for (var start = 0; start < _map.Length && lines <= MostBalancedLines; lines++)
        {
            start = FindLineEnd(start, width, limit: int.MaxValue);
            cuts += start < _map.Length && _map[start].Stop != Stop.Break ? 1 : 0;
        }

        return (lines, cuts);
    }

    // CSS may leave a space before its ellipsis, which MAXLINES never does.
    private void FillWithEllipsis(int start, int limit, double width, bool keepsSpace)
    {
        while (true)
        {
            var end = FindEllipsisPlace(start, limit, width, keepsSpace);
            _filler.Fill(start, end, end);
            var item = StyledItem(Math.Max(start, end - 1));
            var ellipsis = item < 0 ? null : EllipsisLike(item).Style!.Font.Ellipsis;
            var fits = _filler.Width(IndentAt(start)) + (ellipsis?.Width ?? 0) <= width;
            if (ellipsis is not null && (fits || end == start))
            {
                var level = tree.Items[_paragraph.First].BaseLevel;
                _filler.AddMark(ellipsis, EllipsisLike(item), level, takesHeight: _blockStyle is null || end == start);
            }

            if (fits || end == start || (end == start + 1 && IsBox(start)))
            {
                return;
            }

            _filler.Undo();
            limit = end - 1;
        }
    }

    private int FindEllipsisPlace(int start, int limit, double width, bool keepsSpace)
    {
        var end = start;
        double x = IndentAt(start);
        for (var i = start; i < limit && x <= width; i++)
        {
            x += _map.AdvanceAt(i, x);
            var isWhole = i + 1 == _map.Length || _map[i + 1].Stop != Stop.None;
            var mayEnd = isWhole && (keepsSpace || !_map[i].Hangs);
            if ((i == start && IsBox(i)) || (mayEnd && x + EllipsisWidth(i) <= width))
            {
                end = i + 1;
            }
        }

        return end;
    }

    private bool IsBox(int position) => tree.Items[_map[position].Item].Kind == ItemKind.Box;

    private float EllipsisWidth(int position) =>
        StyledItem(position) is >= 0 and var item ? (_blockStyle ?? tree.Items[item].Style!).Font.Ellipsis.Width : 0;

    private Item EllipsisLike(int item) =>
        _blockStyle is null ? tree.Items[item] : tree.Items[item] with { Style = _blockStyle, Span = 0, Ink = _paragraph.Box.Content.Ink };

    /// <summary>The item whose style an ellipsis takes: the character's, or after a box with none that of text nearby; or -1.</summary>
    private int StyledItem(int position)
    {
        var last = _paragraph.HasBreak ? _paragraph.End : _paragraph.End - 1;
        var own = position < _map.Length ? _map[position].Item : last;
        foreach (var item in (ReadOnlySpan<int>)[own, Math.Min(own + 1, last), _paragraph.First])
        {
            if (tree.Items[item].Style is not null)
            {
                return item;
            }
        }

        return -1;
    }
}
