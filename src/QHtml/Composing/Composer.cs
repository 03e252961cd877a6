using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>
/// Turns positioned boxes into fragments, in the order of CSS 2's appendix E: within a stacking context come the layers below it,
/// the backgrounds of its blocks, their content, and the other layers.
/// </summary>
internal sealed class Composer
{
    private readonly BoxTree _tree;
    private readonly FragmentWriter _writer = new();
    private readonly PartWriter _parts;
    private readonly Decorator _decorator;
    private readonly LineTextWriter _text;
    private LayerFinder? _layers;

    public Composer(BoxTree tree)
    {
        _tree = tree;
        _parts = new PartWriter(tree, _writer);
        _decorator = new Decorator(tree, _writer, _parts);
        _text = new LineTextWriter(tree, _writer, _parts);
    }

    /// <param name="view">The outermost view's box.</param>
    /// <param name="body">Its background, where that is painted.</param>
    /// <param name="fragments">Takes what is painted.</param>
    /// <param name="parts">Takes what can be asked about.</param>
    public void Compose(Box view, in BodyBackground? body, FragmentList fragments, PartMap parts)
    {
        _writer.Begin(fragments);
        _parts.Begin(parts);
        fragments.Chars.AddRange(_tree.Chars.Slice(0));
        if (_tree.Pieces.Count > fragments.Runs.Items.Length)
        {
            MakeRoomForText(fragments);
        }

        if (body is { } background)
        {
            BackgroundWriter.Write(_writer, background, BoxShape.BoundsOf(view));
        }

        fragments.FirstContent = fragments.Items.Count;
        WriteWhole(view, isStackingContext: true);
        _parts.End();
    }

    public void Reset()
    {
        _writer.End();
        _parts.Reset();
        _layers?.Reset();
    }

    private static bool IsInFlowBlock(Box box) => box.Geometry.IsShown && !box.IsLayer && !IsPaintedWhole(box);

    private static bool IsPaintedWhole(Box box) => box.Has(BoxTraits.IsFlexItem) || box.Arrangement == Arrangement.Replaced;

    private void MakeRoomForText(FragmentList fragments)
    {
        var runs = 0;
        long glyphs = 0;
        foreach (ref readonly var piece in _tree.Pieces.Slice(0))
        {
            runs += piece.GlyphCount > 0 ? 1 : 0;
            glyphs += piece.GlyphCount;
        }

        // Text that was also measured has its pieces more than once.
        var most = _tree.Glyphs.Count;
        fragments.Glyphs.Reserve((int)Math.Min(glyphs, most));
        fragments.Runs.Reserve(Math.Min(runs, most));
        fragments.Items.Reserve(Math.Min(runs, most) + 1);
    }

    /// <summary>
    /// Writes a box with all that is in it. The layers in one that is no stacking context are left to the context around it.
    /// </summary>
    private void WriteWhole(Box box, bool isStackingContext)
    {
        StackGuard.Require();
        var outer = _writer.Scope;
        if (!isStackingContext || EnterEffects(box))
        {
            _decorator.Write(box);
            var layers = isStackingContext && box.Has(BoxTraits.HasLayers)
                ? (_layers ??= new LayerFinder(_tree, _writer)).Find(box)
                : default;
            var firstAbove = WriteLayers(layers, layers.Start, isBelow: true);
            WriteBackgrounds(box);
            WriteContent(box);
            WriteLayers(layers, firstAbove, isBelow: false);
        }

        _writer.Scope = outer;
    }

    /// <summary>False where the box cannot be seen or hit, because its transform flattens it.</summary>
    private bool EnterEffects(Box box)
    {
        if (box.Paint.Transform is { } transform)
        {
            var bounds = BoxShape.BoundsOf(box);
            var own = transform.For(bounds.Width, bounds.Height, box.Paint.TransformOrigin);
            var matrix = SKMatrix.CreateTranslation(bounds.Left, bounds.Top)
                .PreConcat(new SKMatrix(own.M11, own.M21, own.M31, own.M12, own.M22, own.M32, 0, 0, 1))
                .PreConcat(SKMatrix.CreateTranslation(-bounds.Left, -bounds.Top));
            _writer.EnterTransform(matrix);
            if (!_writer.List.Groups[_writer.Scope.Group].ToView.IsInvertible)
            {
                return false;
            }
        }

        if (box.Paint.Opacity < 1)
        {
            _writer.EnterLayer(box.Paint.Opacity);
        }

        return true;
    }

    /// <summary>Gives the first layer that is still to be written.</summary>
    private int WriteLayers(LayerRange layers, int first, bool isBelow)
    {
        var outer = _writer.Scope;
        var index = first;
        for (; index < layers.End && (!isBelow || _layers![index].Order < 0); index++)
        {
            var layer = _layers![index];
            _writer.Scope = new FragmentScope(layer.Group, Around: 0);
            WriteWhole(layer.Box, layer.Box.IsStackingContext);
        }

        _writer.Scope = outer;
        return index;
    }

    /// <summary>Writes the backgrounds and borders of the blocks in a box. A table writes its rows' and cells' with its own.</summary>
    private void WriteBackgrounds(Box box)
    {
        if (box.Arrangement is Arrangement.Inline or Arrangement.Flex or Arrangement.Replaced)
        {
            return;
        }

        StackGuard.Require();
        var outer = _writer.Scope;
        _decorator.EnterContent(box);
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            var isTablePart = box.Arrangement != Arrangement.Block;
            if ((isTablePart && child.Arrangement == Arrangement.Inline) || !IsInFlowBlock(child))
            {
                continue;
            }

            if (!isTablePart)
            {
                _decorator.Write(child);
            }

            WriteBackgrounds(child);
        }

        _writer.Scope = outer;
    }

    private void WriteContent(Box box)
    {
        var outer = _writer.Scope;
        if (box.Details is { } details)
        {
            WriteDetails(box, details);
        }

        _decorator.EnterContent(box);
        if (box.Arrangement == Arrangement.Inline)
        {
            WriteLines(box);
        }
        else if (box.Arrangement != Arrangement.Replaced)
        {
            StackGuard.Require();
            for (var child = box.FirstChild; child is not null; child = child.Next)
            {
                WriteChild(child, IsPaintedWhole(child));
            }
        }

        _writer.Scope = outer;
    }

    private void WriteChild(Box child, bool isWhole)
    {
        if (!child.Geometry.IsShown || child.IsLayer)
        {
            return;
        }

        if (isWhole)
        {
            WriteWhole(child, isStackingContext: false);
        }
        else
        {
            WriteContent(child);
        }
    }

    private void WriteDetails(Box box, BoxDetails details)
    {
        var outer = _writer.Scope;
        if (details.Marker is { } marker)
        {
            MarkWriter.Bullet(_tree, _writer, box, marker);
            WriteLines(marker.Box);
        }

        if (details.Rule is { } rule)
        {
            MarkWriter.Rule(_writer, box, rule);
        }

        if (details.Replaced is { } replaced)
        {
            _decorator.EnterContent(box);
            ReplacedWriter.Write(_writer, _parts, box, replaced);
            if (box.FirstChild is { } alt && ReplacedWriter.EnterAlt(_writer, box))
            {
                WriteLines(alt);
            }
        }

        _writer.Scope = outer;
    }

    private void WriteLines(Box box)
    {
        for (var index = box.Geometry.FirstLine; index != 0; index = _tree.Lines[index].Next)
        {
            ref readonly var line = ref _tree.Lines[index];
            foreach (ref readonly var stretch in _tree.Stretches.Slice(line.FirstStretch, line.StretchCount))
            {
                _decorator.Write(stretch, line);
            }

            _text.WriteUnderlay(line);
            var x = line.Left;
            foreach (ref readonly var piece in _tree.PiecesOf(line))
            {
                ref readonly var item = ref _tree.Items[piece.Item];
                if (item.Kind is ItemKind.Text or ItemKind.Tab)
                {
                    _text.Write(new PlacedPiece(_tree, line, in piece, x));
                }
                else if (item.Kind == ItemKind.Box)
                {
                    var outer = _writer.Scope;
                    _decorator.EnterSpan(item.Span);
                    WriteChild(_tree[item.Box], isWhole: true);
                    _writer.Scope = outer;
                }

                x += piece.Width;
            }
        }
    }
}
