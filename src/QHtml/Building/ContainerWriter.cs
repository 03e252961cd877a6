using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>A box whose content is being written.</summary>
internal struct OpenContainer
{
    public Box Box;
    public Box? LastChild;
    public OpenParagraphs Paragraphs;
}

/// <summary>Gives the open box its content. Text that has blocks beside it gets a box of its own.</summary>
internal sealed class ContainerWriter(BoxTree tree, BoxFactory factory, InlineWriter inline)
{
    private Box _box = null!;
    private Box? _lastChild;

    public Box Box => _box;

    public bool IsFlex => _box.Arrangement == Arrangement.Flex;

    /// <summary>Passes on to a parent what it has to know of a box inside it.</summary>
    public static void Adopt(Box parent, Box child)
    {
        parent.Traits |= child.IsLayer || child.Has(BoxTraits.HasLayers) ? BoxTraits.HasLayers : 0;
        if (child.IsAbsolute)
        {
            return;
        }

        var passesRoomOn = child.Style.Width.IsAuto && child.Details is not { MaxWidth: > 0 };
        parent.Traits |= child.Traits & BoxTraits.HasContent;
        parent.Traits |= child.Style.Width.HasPercent || (passesRoomOn && child.Has(BoxTraits.FillsRoom)) ? BoxTraits.FillsRoom : 0;
    }

    /// <summary>Starts a box's content, and gives what <see cref="End"/> goes back to.</summary>
    public void Begin(Box box, out OpenContainer outer)
    {
        outer.Box = _box;
        outer.LastChild = _lastChild;
        inline.Begin(out outer.Paragraphs);
        _box = box;
        _lastChild = null;
        if (tree.BoxCount + tree.Items.Count > InlineWriter.MostParts)
        {
            throw InlineWriter.TooMuch();
        }
    }

    public void End(in OpenContainer outer)
    {
        if (_lastChild is null && !IsFlex)
        {
            _box.Arrangement = Arrangement.Inline;
            Fill(_box, isFirst: true);
        }
        else
        {
            WrapLooseText();
            SortByOrder();
        }

        inline.End(outer.Paragraphs);
        _box = outer.Box;
        _lastChild = outer.LastChild;
    }

    /// <summary>Comes before the content of a box that <see cref="Add"/> will be given.</summary>
    public void Prepare(Box box, bool standsInLine)
    {
        if (box.Style.Position == Positioning.Absolute)
        {
            box.Traits |= BoxTraits.IsAbsolute;
            inline.SeparatePlainText();
        }
        else
        {
            Prepare(standsInLine && box.Arrangement != Arrangement.Table);
        }
    }

    public void Prepare(bool keepsSpaces)
    {
        if (keepsSpaces)
        {
            inline.BeginContent();
        }
        else
        {
            inline.Separate();
        }
    }

    /// <summary>Adds a finished box, in the line or on lines of its own.</summary>
    /// <param name="box">The box.</param>
    /// <param name="standsInLine">The same as was given to <see cref="Prepare(Boxes.Box, bool)"/>.</param>
    /// <param name="around">The style of the text around it, where that is known.</param>
    /// <param name="link">The link that a box in the line is part of.</param>
    public void Add(Box box, bool standsInLine, TextStyle? around, int link)
    {
        if (box.IsAbsolute)
        {
            inline.SeparatePlainText();
        }
        else if (!standsInLine || box.Arrangement == Arrangement.Table)
        {
            inline.Separate();
        }

        var isInLine = box.IsAbsolute ? inline.HasItems && !IsFlex : standsInLine;
        box.Traits |= isInLine || box.IsAbsolute ? BoxTraits.KeepsMargins : 0;
        if (isInLine)
        {
            inline.Box(box, around, link);
            return;
        }

        WrapLooseText();
        Append(box);
    }

    private void Fill(Box box, bool isFirst)
    {
        box.Traits |= isFirst && box.Text.Indent != default ? BoxTraits.IsIndented : 0;
        inline.MoveItemsTo(box);
    }

    private void WrapLooseText()
    {
        if (inline.HasItems)
        {
            var box = factory.Anonymous(_box);
            Fill(box, isFirst: !_box.Has(BoxTraits.HasChildInFlow) || IsFlex);
            Append(box);
        }
    }

    private void Append(Box child)
    {
        ref var link = ref _lastChild is null ? ref _box.FirstChild : ref _lastChild.Next;
        link = child;
        _lastChild = child;
        child.Traits |= IsFlex && !child.IsAbsolute ? BoxTraits.IsFlexItem | BoxTraits.KeepsMargins : 0;
        _box.Traits |= child.IsAbsolute ? 0 : BoxTraits.HasChildInFlow;
        Adopt(_box, child);
        var isSized = !child.IsAbsolute && (!child.IsPlainBlock || child.Has(BoxTraits.HasSizedBlocks));
        _box.Traits |= isSized ? BoxTraits.HasSizedBlocks : 0;
    }

    // The order moves items on the page and in the painting, but not in the plain text.
    private void SortByOrder()
    {
        var isOrdered = true;
        for (var child = IsFlex ? _box.FirstChild : null; child?.Next is { } next; child = next)
        {
            isOrdered &= OrderOf(child) <= OrderOf(next);
        }

        if (isOrdered)
        {
            return;
        }

        var children = new List<Box>();
        for (var child = _box.FirstChild; child is not null; child = child.Next)
        {
            children.Add(child);
        }

        _box.FirstChild = null;
        foreach (var child in children.OrderBy(OrderOf).Reverse())
        {
            child.Next = _box.FirstChild;
            _box.FirstChild = child;
        }

        static int OrderOf(Box box) => box.IsAbsolute ? 0 : box.Style.Order;
    }
}
