using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>Makes an element's box, and makes it what the content that follows lies on.</summary>
internal sealed class BoxFactory(BoxTree tree, NodeReader reader)
{
    /// <summary>The caller restores the reader's ancestry after the element's content.</summary>
    public Box Open(Node node, ComputedStyle style, Arrangement arrangement)
    {
        var box = tree.NewBox(arrangement, style.Box, style.Paint, style.Text);
        box.Traits = (reader.Frame.IsStyled ? BoxTraits.IsExact : 0) | (reader.Frame.NoWrap ? BoxTraits.NoWrap : 0);
        if (style.Box != BoxStyle.Default)
        {
            ApplyBoxStyle(box);
            reader.Ancestry.IsClamped |= style.Box.LineClamp > 0;
        }

        var inkBehind = reader.Ancestry.Backdrop.Ink;
        if (style.Paint != PaintStyle.Default)
        {
            reader.Ancestry.Backdrop = reader.Ancestry.Backdrop.Under(style.Paint, reader.Frame.Options.Theme);
            LoadBackgrounds(node, box);
        }

        // QHTML's own borders take no notice of BODY's TEXT, and a picture's is not on its own fill.
        var ink = node.Kind == NodeKind.Image ? inkBehind : reader.Ancestry.Backdrop.Ink;
        var followsText = reader.Frame.IsStyled && node.Kind != NodeKind.Rule && !node.Has(Setting.Border);
        box.Content.Ink = followsText ? reader.Frame.TextColor ?? ink : ink;
        box.Content.Direction = style.Text.Direction ?? reader.Frame.Direction;
        box.Content.Link = reader.Ancestry.Link;
        if (reader.Frame.IsStyled)
        {
            AddElement(node, box);
        }

        box.Content.Element = reader.Ancestry.Element;
        tree.Observer?.Opened(node, box);
        return box;
    }

    /// <summary>A box for loose text, which no element has.</summary>
    public Box Anonymous(Box parent)
    {
        const BoxTraits Shared = BoxTraits.IsExact | BoxTraits.NoWrap | BoxTraits.CutsOverflow;
        var box = tree.NewBox(Arrangement.Inline, BoxStyle.Default, PaintStyle.Default, parent.Text);
        box.Traits = parent.Traits & Shared;
        box.Content.Direction = parent.Content.Direction;
        box.Content.Ink = parent.Content.Ink;
        box.Content.Link = parent.Content.Link;
        box.Content.Element = parent.Content.Element;
        return box;
    }

    /// <summary>Lists the element if it has an id.</summary>
    public void AddElement(Node node, Box box)
    {
        if (reader.Text(node, Setting.ElementId) is { Length: > 0 } id)
        {
            tree.Elements.Add((new QHtmlElement(reader.Frame.View.Callbacks, id, reader.LoopItems()), box));
            tree.HasParts = true;
            reader.Ancestry.Element = tree.Elements.Count;
        }
    }

    private static void ApplyBoxStyle(Box box)
    {
        var style = box.Style;
        var edges = style.Edges;
        box.Traits |= edges.HasPercent ? BoxTraits.HasPercentEdges : 0;
        box.Traits |= box.HidesOverflow || style.AlignContent != FlexAlign.Normal ? BoxTraits.KeepsMargins : 0;
        box.Traits |= style.HasEllipsis && style.OverflowX != Overflow.Visible && box.Arrangement != Arrangement.Flex
            ? BoxTraits.CutsOverflow
            : 0;
        box.Geometry.Margin = edges.Margin;
        box.Geometry.Inset = edges.Inset;
    }

    private void LoadBackgrounds(Node element, Box box)
    {
        var layers = box.Paint.Backgrounds;
        for (var i = 0; i < layers.Length; i++)
        {
            if (layers[i].Picture is { } node && reader.Picture(node) is { } picture)
            {
                var pictures = box.Detailed().Backgrounds ??= new Picture?[layers.Length];
                pictures[i] = picture;
                var text = element.Has(Setting.Style) ? reader.Styles.TextOf(element) : box.Text;
                box.Detailed().TextColor = text.Color.Or(reader.InkOf(box.Text));
            }
        }
    }
}
