using QHtml.Boxes;
using QHtml.Primitives;
using QHtml.Text.Unicode;

namespace QHtml.Layout;

/// <summary>Makes one line of pieces: its size, its baseline, and its order from left to right.</summary>
internal sealed class LineSetter(BoxTree tree)
{
    private byte[] _levels = [];
    private int[] _order = [];
    private Piece[] _logical = [];

    /// <summary>Sets a whole paragraph on one line.</summary>
    public void SetWhole(in Paragraph paragraph, ref LineStack stack)
    {
        var firstPiece = tree.Pieces.Count;
        var pieces = tree.Pieces.Add(paragraph.Count);
        for (var i = 0; i < pieces.Length; i++)
        {
            pieces[i] = Piece.Whole(paragraph.First + i, tree.Items[paragraph.First + i]);
        }

        Set(firstPiece, paragraph, paragraph.Indent, ref stack);
    }

    /// <summary>Sets the pieces that were added from <paramref name="firstPiece"/> on, which are in logical order.</summary>
    public void Set(int firstPiece, in Paragraph paragraph, float indent, ref LineStack stack)
    {
        var pieces = tree.Pieces.Slice(firstPiece);
        var hasBoxes = paragraph.Box.Has(BoxTraits.HasInlineBoxes);
        var extent = default(LineExtent);
        double width = indent;
        var levels = 0;
        if (hasBoxes)
        {
            ForgetAnchors(pieces);
        }

        foreach (ref var piece in pieces)
        {
            ref readonly var item = ref tree.Items[piece.Item];
            piece.Width = item.Kind == ItemKind.Tab ? Lengths.Tab(width, item.Style!.SpaceWidth) : piece.Width;
            width += piece.Width;
            levels |= item.Level;
            if (hasBoxes)
            {
                Reach(item, ref extent);
            }
            else
            {
                extent.AddOnBaseline(item.Ascent, item.Descent);
            }
        }

        if (extent.Height == 0 && paragraph.HasBreak)
        {
            extent.AddOnBaseline(tree.Items[paragraph.End].Ascent, tree.Items[paragraph.End].Descent);
        }

        var line = new Line
        {
            FirstPiece = firstPiece,
            PieceCount = pieces.Length,
            Width = Lengths.Settle(width, paragraph.Box.Has(BoxTraits.IsExact)),
            Height = extent.Height,
            Baseline = extent.Baseline,
            Indent = indent,
            IsRightToLeft = tree.Items[paragraph.First].BaseLevel == 1,
        };
        foreach (ref var piece in pieces)
        {
            piece.Baseline = hasBoxes ? BaselineOf(tree.Items[piece.Item], line) : line.Baseline;
        }

        if (levels != 0)
        {
            Reorder(pieces);
        }

        stack.Add(tree, line, extent.HasBaseline);
    }

    /// <summary>Where something starts in the room that its line leaves it. Centring rounds down.</summary>
    private static float Offset(LinePlace place, double spare) => place switch
    {
        LinePlace.Middle => (float)Math.Floor(spare / 2),
        LinePlace.Bottom => (float)spare,
        _ => 0,
    };

    private void ForgetAnchors(ReadOnlySpan<Piece> pieces)
    {
        foreach (ref readonly var piece in pieces)
        {
            if (tree.SpanAt(tree.Items[piece.Item].Span)?.Anchor?.Details!.Span is { } anchor)
            {
                anchor.LineAscent = float.MinValue;
                anchor.LineDescent = float.MinValue;
            }
        }
    }

    private void Reach(in Item item, ref LineExtent extent)
    {
        var takesNoHeight = item.Kind != ItemKind.Box && item.Ascent == 0 && item.Descent == 0;
        var span = tree.SpanAt(item.Span);
        var rise = span?.Rise ?? 0;
        if (item.Kind == ItemKind.Box && tree[item.Box].Content.LinePlace is not LinePlace.Baseline and var place)
        {
            extent.AddHanging(item.Ascent, place);
        }
        else if (span?.Anchor is { } anchorBox)
        {
            var anchor = anchorBox.Details!.Span!;
            anchor.LineAscent = Math.Max(anchor.LineAscent, item.Ascent + rise);
            anchor.LineDescent = Math.Max(anchor.LineDescent, item.Descent - rise);
            extent.AddHanging(anchor.LineAscent + anchor.LineDescent, anchorBox.Content.LinePlace);
        }
        else if (!takesNoHeight)
        {
            extent.AddOnBaseline(item.Ascent + rise, item.Descent - rise);
        }
    }

    private float BaselineOf(in Item item, in Line line)
    {
        var span = tree.SpanAt(item.Span);
        if (item.Kind == ItemKind.Box && tree[item.Box].Content.LinePlace is not LinePlace.Baseline and var place)
        {
            return Offset(place, line.Height - item.Ascent) + item.Ascent + (span?.Rise ?? 0);
        }

        if (span?.Anchor is not { } anchorBox)
        {
            return line.Baseline;
        }

        var anchor = anchorBox.Details!.Span!;
        return Offset(anchorBox.Content.LinePlace, line.Height - anchor.LineAscent - anchor.LineDescent) + anchor.LineAscent;
    }

    private void Reorder(Span<Piece> pieces)
    {
        if (_levels.Length < pieces.Length)
        {
            _levels = new byte[pieces.Length * 2];
            _order = new int[pieces.Length * 2];
            _logical = new Piece[pieces.Length * 2];
        }

        pieces.CopyTo(_logical);
        for (var i = 0; i < pieces.Length; i++)
        {
            _levels[i] = tree.Items[pieces[i].Item].Level;
        }

        Bidi.Reorder(_levels.AsSpan(0, pieces.Length), _order.AsSpan(0, pieces.Length));
        for (var i = 0; i < pieces.Length; i++)
        {
            pieces[i] = _logical[_order[i]];
        }
    }

    /// <summary>How high a line is: as what stands on its baseline, or as the tallest thing that hangs in it.</summary>
    private struct LineExtent
    {
        private float _ascent, _descent, _tallest;
        private LinePlace _tallestPlace;

        public bool HasBaseline { get; private set; }

        public readonly float Height => Math.Max(_ascent + _descent, _tallest);

        /// <summary>Text stays at the top unless what makes the line taller asks to share its middle or its bottom.</summary>
        public readonly float Baseline => _ascent + Offset(_tallestPlace, Height - _ascent - _descent);

        public void AddOnBaseline(float ascent, float descent)
        {
            _ascent = HasBaseline && _ascent > ascent ? _ascent : ascent;
            _descent = HasBaseline && _descent > descent ? _descent : descent;
            HasBaseline = true;
        }

        public void AddHanging(float height, LinePlace place)
        {
            if (height > _tallest || (height == _tallest && place == LinePlace.Top))
            {
                _tallest = height;
                _tallestPlace = place;
            }
        }
    }
}
