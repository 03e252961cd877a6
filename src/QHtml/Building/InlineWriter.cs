using QHtml.Boxes;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Templates;
using QHtml.Text;

namespace QHtml.Building;

/// <summary>The state of the open box's loose content. A place in the open items counts from 1 here, so that 0 is none.</summary>
internal struct OpenParagraphs
{
    /// <summary>Where its items start among the open ones, and its text in the plain text.</summary>
    public int FirstItem, CharStart;

    /// <summary>Where the plain text ended after the last line feed that no BR asked for.</summary>
    public int SeparatedAt;

    /// <summary>The index of the innermost open span, or 0.</summary>
    public int Span;

    /// <summary>The text that more text would be shaped with.</summary>
    public int LastText;

    /// <summary>A space that goes again if its line ends before more content.</summary>
    public int TrailingSpace;

    /// <summary>Whether white space here would show, should content follow.</summary>
    public bool TakesSpace;

    public bool IsLastTextPlain, HasText, HasBoxes, NeedsBidi, NeedsJoining;

    /// <summary>Forgets what the items so far were like.</summary>
    public void StartAgain()
    {
        SeparatedAt = LastText = TrailingSpace = 0;
        TakesSpace = IsLastTextPlain = HasText = HasBoxes = NeedsBidi = NeedsJoining = false;
    }
}

/// <summary>Adds text, breaks, boxes and the edges of spans to the open box, settling white space and writing the plain text.</summary>
internal sealed class InlineWriter(BoxTree tree, NodeReader reader, LinkBuilder links)
{
    public const int MostParts = 2_000_000;

    private const int MostChars = Limits.MarkupLength + Limits.TextSourceTotal;

    // The items of all the open boxes, outermost first. Each box's go into the tree together when it ends.
    private readonly Buffer<Item> _items = new();
    private OpenParagraphs _open;
    private ParagraphShaper? _shaper;

    // Items are overwritten, so they are only cleared at the end.
    private int _mostItems;

    public bool HasItems => _items.Count > _open.FirstItem;

    public bool IsInLink => links.State.Link != 0 || links.State.TableLink != 0 || reader.Ancestry.Link != 0;

    /// <summary>The innermost open span.</summary>
    public Box? Span => _open.Span == 0 ? null : tree[_open.Span];

    public static LimitException TooMuch() => new("The view has more content than the limit of 2,000,000 parts or 8 Mi characters.");

    public void Reset()
    {
        _items.Count = Math.Max(_mostItems, _items.Count);
        _items.Clear();
        _mostItems = 0;
        _open = default;
    }

    public void Begin(out OpenParagraphs outer)
    {
        outer = _open;
        _open = default;
        _open.FirstItem = _items.Count;
        _open.CharStart = tree.Chars.Count;
    }

    public void End(in OpenParagraphs outer)
    {
        var chars = tree.Chars;
        while (chars.Count > _open.CharStart && chars[chars.Count - 1] == '\n')
        {
            chars.Count--;
        }

        _open = outer;
    }

    /// <summary>Shapes the items so far, where that is still needed, and gives them to a box.</summary>
    public void MoveItemsTo(Box box)
    {
        DropSpace();
        var items = _items.Slice(_open.FirstItem);
        box.Traits |= (_open.HasText ? BoxTraits.HasContent : 0) | (_open.HasBoxes || _open.Span != 0 ? BoxTraits.HasInlineBoxes : 0);
        for (var i = 0; _open.HasBoxes && i < items.Length; i++)
        {
            if (items[i].Kind is ItemKind.Box or ItemKind.Placeholder)
            {
                ContainerWriter.Adopt(box, tree[items[i].Box]);
            }
        }

        box.Content.EllipsisStyle = box.Has(BoxTraits.CutsOverflow) || reader.Ancestry.IsClamped ? reader.RunOf(box.Text) : null;
        box.Content.FirstItem = tree.Items.Count;
        var needsBidi = _open.NeedsBidi || box.IsRightToLeft;
        if (needsBidi || _open.NeedsJoining)
        {
            tree.Holes.ForbidFrom(items.IsEmpty ? tree.Chars.Count : items[0].CharStart);
            (_shaper ??= new ParagraphShaper(tree)).Shape(items, box.Content.Direction, needsBidi);
        }
        else if (items.Length == 1)
        {
            tree.Items.Add() = items[0];
        }
        else
        {
            tree.Items.AddRange(items);
        }

        box.Content.ItemCount = tree.Items.Count - box.Content.FirstItem;
        if (!needsBidi && !box.Has(BoxTraits.HasInlineBoxes | BoxTraits.IsIndented))
        {
            MeasureRun(box);
        }

        _mostItems = Math.Max(_mostItems, _items.Count);
        _items.Count = _open.FirstItem;
        _open.StartAgain();
        _open.NeedsBidi = needsBidi && _open.Span != 0;
    }

    /// <summary>White space that shows only between two things on one line.</summary>
    public void Space(RunStyle style)
    {
        if (_open.TakesSpace)
        {
            AddText(style.Font.Space, style, value: 0);
            _open.TakesSpace = false;
            _open.TrailingSpace = _items.Count;
        }
    }

    /// <param name="shaped">The text, shaped by itself.</param>
    /// <param name="style">Its style.</param>
    /// <param name="value">The number of the value that it is part of, or 0.</param>
    public void Text(ShapedText shaped, RunStyle style, int value)
    {
        BeginContent();
        AddText(shaped, style, value);
        _open.HasText = true;
    }

    public void Tab(RunStyle style, int value)
    {
        BeginContent();
        AddStyled(ItemKind.Tab, style, '\t').Value = value;
        _open.HasText = true;
    }

    public void Break(RunStyle style)
    {
        DropSpace();
        var followsTable = HasItems && _items[_items.Count - 1].Kind == ItemKind.Box
            && tree[_items[_items.Count - 1].Box].Arrangement == Arrangement.Table;
        if (followsTable && _open.SeparatedAt == tree.Chars.Count && _open.SeparatedAt > 0)
        {
            // This BR only ends the table's line, so its line feed stands for the table's own.
            tree.Chars.Count--;
        }

        AddStyled(ItemKind.Break, style, '\n');
    }

    /// <summary>Comes before a box in the line, and before any content of its own.</summary>
    public void BeginContent()
    {
        _open.TakesSpace = true;
        _open.TrailingSpace = 0;
    }

    /// <summary>Comes before and after a table, a rule or a block, which have no white space beside them.</summary>
    public void Separate()
    {
        DropSpace();
        SeparatePlainText();
    }

    public void SeparatePlainText()
    {
        if (tree.Chars.Count > _open.CharStart && tree.Chars[tree.Chars.Count - 1] != '\n')
        {
            tree.Chars.Add() = '\n';
            _open.SeparatedAt = tree.Chars.Count;
        }
    }

    public void Box(Box box, TextStyle? around, int link)
    {
        var style = around is null ? null : reader.RunOf(around);
        ref var item = ref Add(box.IsAbsolute ? ItemKind.Placeholder : ItemKind.Box, style);
        item.Box = box.Index;
        item.Link = link;
        _open.HasBoxes = true;
        _open.LastText = 0;
    }

    public void StartSpan(Box span)
    {
        _open.Span = span.Index;
        _open.NeedsBidi |= span.Details!.Span!.Isolation == Direction.RightToLeft;
        AddEdge(ItemKind.SpanStart, span);
    }

    public void EndSpan(Box span)
    {
        AddEdge(ItemKind.SpanEnd, span);
        _open.Span = span.Details!.Span!.Parent?.Index ?? 0;
    }

    private void MeasureRun(Box box)
    {
        double width = 0;
        var ascent = float.MinValue;
        var descent = float.MinValue;
        foreach (ref readonly var item in tree.ItemsOf(box))
        {
            if (item.Kind != ItemKind.Text)
            {
                return;
            }

            width += item.Width;
            ascent = item.Ascent > ascent ? item.Ascent : ascent;
            descent = item.Descent > descent ? item.Descent : descent;
        }

        box.Content.RunWidth = width;
        box.Content.RunAscent = ascent;
        box.Content.RunDescent = descent;
        box.Traits |= ascent + descent > 0 ? BoxTraits.IsOneRun : 0;
    }

    private void AddEdge(ItemKind kind, Box span)
    {
        var style = span.Details!.Span!.Style;
        ref var item = ref Add(kind, style);
        item.Box = span.Index;

        // A span that has no text of its own makes its line no higher, unless it has sides to show.
        if (span.Geometry.Inset.Horizontal > 0)
        {
            (item.Ascent, item.Descent) = style.ExtentWith(style.Font.Main);
        }

        _open.HasBoxes = true;
        _open.LastText = span.DividesText ? 0 : _open.LastText;
    }

    private void DropSpace()
    {
        if (_open.TrailingSpace != 0)
        {
            var index = _open.TrailingSpace - 1;
            tree.Chars.Count -= _items[index].CharStart == tree.Chars.Count - 1 ? 1 : 0;
            tree.Hidden.Truncate(tree.Chars.Count);
            _items.Slice(index + 1).CopyTo(_items.Slice(index));
            _items.Truncate(_items.Count - 1);
        }

        _open.TakesSpace = false;
        _open.TrailingSpace = 0;
        _open.LastText = 0;
    }

    private void AddText(ShapedText shaped, RunStyle style, int value)
    {
        if (_open.LastText != 0 && !_open.NeedsJoining)
        {
            _open.NeedsJoining = NeedsJoining(_items[_open.LastText - 1], shaped, style);
        }

        Add(ItemKind.Text, style).Value = value;
        if (style.Text.IsHidden)
        {
            tree.Hidden.Add(tree.Chars.Count, shaped.Text.Length);
        }

        tree.Chars.AddRange(shaped.Text);
        TextItems.FillLast(tree, shaped, _items);
        _open.LastText = _items.Count;
        _open.IsLastTextPlain = shaped.IsPlain;
        _open.NeedsBidi |= shaped.NeedsBidi;
    }

    private bool NeedsJoining(in Item last, ShapedText next, RunStyle style)
    {
        if (style != last.Style && !style.JoinsWith(last.Style!))
        {
            return false;
        }

        // A short hole or a space is not all that the next text is shaped with.
        var before = tree.Chars.Slice(Math.Max(_open.CharStart, last.CharStart - 1));
        var isLoneCharacter = last.CharCount == 1 && _items.Count - _open.FirstItem > 1 && _items[_items.Count - 2].Kind == ItemKind.Text;
        before = isLoneCharacter && _items[_items.Count - 2].Style!.JoinsWith(style) ? before : tree.Chars.Slice(last.CharStart);
        return !_open.IsLastTextPlain || !next.IsPlain || !style.Font.IsSafeSeam(before, next.Text);
    }

    private ref Item AddStyled(ItemKind kind, RunStyle style, char plain)
    {
        ref var item = ref Add(kind, style);
        (item.Ascent, item.Descent) = style.BlankExtent;
        tree.Chars.Add() = plain;
        _open.LastText = 0;
        return ref item;
    }

    private ref Item Add(ItemKind kind, RunStyle? style)
    {
        if (_items.Count + tree.Items.Count >= MostParts || tree.Chars.Count > MostChars)
        {
            throw TooMuch();
        }

        ref var item = ref _items.Add();
        item = default;
        item.Kind = kind;
        item.Style = style;
        item.Span = _open.Span;
        item.CharStart = tree.Chars.Count;
        item.Ink = style is null ? 0 : reader.InkOf(style.Text);
        item.Link = links.State.Link;
        item.OuterLink = reader.Ancestry.Link;
        item.Element = reader.Ancestry.Element;
        return ref item;
    }
}
