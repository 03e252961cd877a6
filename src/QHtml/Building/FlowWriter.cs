using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Templates;
using QHtml.Text;
using QHtml.Values;

namespace QHtml.Building;

/// <summary>The flow that is being written, and the state of its last line.</summary>
internal struct OpenFlow
{
    public int Flow, LastItem;

    /// <summary>Where its text starts in the plain text.</summary>
    public int CharStart;

    /// <summary>Where the plain text ended after the last line feed that no BR asked for.</summary>
    public int SeparatedAt;

    /// <summary>Whether white space here would show, should content follow.</summary>
    public bool TakesSpace;

    public RunStyle? PendingSpace;
}

internal enum Controls
{
    /// <summary>A hole's: line ends break, and the rest draw nothing.</summary>
    Value,

    /// <summary>A text file's: tabs move to their stops too.</summary>
    Lines,

    /// <summary>Line ends are spaces.</summary>
    OneLine,
}

/// <summary>Adds items to flows, settling the white space between them and writing the plain text as it goes.</summary>
internal sealed class FlowWriter(BoxTree tree, NodeReader reader, LinkBuilder links)
{
    private const int MostItems = 2_000_000;
    private const int MostChars = Limits.MarkupLength + Limits.TextSourceTotal;

    private readonly ShapedText _scratch = new();
    private readonly BidiResolver _bidi = new(tree);
    private OpenFlow _open;

    /// <summary>The number of the link in force, or 0.</summary>
    public int Link => links.State.Link;

    public FlowFormat Format => tree.Flows[_open.Flow].Format;

    public void Reset() => _open = default;

    /// <summary>Starts a flow inside the open one, which <see cref="End"/> goes back to.</summary>
    public OpenFlow Begin(FlowFormat format)
    {
        var outer = _open;
        _open = new OpenFlow { Flow = tree.Flows.Count, CharStart = tree.Chars.Count };
        tree.Flows.Add().Format = format;
        if (tree.Flows.Count + tree.Items.Count > MostItems || tree.Chars.Count > MostChars)
        {
            throw TooMuch();
        }

        return outer;
    }

    public int End(in OpenFlow outer)
    {
        var index = _open.Flow;
        var chars = tree.Chars;
        while (chars.Count > _open.CharStart && chars[chars.Count - 1] == '\n')
        {
            chars.Count--;
        }

        if (tree.Flows[index].HasBidi || tree.Flows[index].Format.IsRightToLeft)
        {
            _bidi.Resolve(index);
        }

        tree.Flows[index].NaturalWidth = NaturalWidths.OfFlow(tree, index);
        _open = outer;
        return index;
    }

    public void Space(RunStyle style)
    {
        if (_open.TakesSpace)
        {
            _open.PendingSpace ??= style;
        }
    }

    public void Text(ShapedText shaped, RunStyle style, Node at)
    {
        if (shaped.MissingCodePoint >= 0)
        {
            ReportMissing(shaped.MissingCodePoint, at);
        }

        BeginInline();
        AddText(shaped, style);
    }

    /// <summary>Adds text that nothing has shaped or cleared of control characters.</summary>
    public void Literal(ReadOnlySpan<char> text, RunStyle style, Controls controls, Node at)
    {
        while (!text.IsEmpty)
        {
            var end = ControlCharacters.IndexIn(text) is >= 0 and var found ? found : text.Length;
            if (end > 0)
            {
                _scratch.SetText(text[..end]);
                style.Font.Shape(_scratch);
                Text(_scratch, style, at);
            }

            if (end == text.Length)
            {
                return;
            }

            if (ControlCharacters.IsLineEnd(text[end]) && controls == Controls.OneLine)
            {
                Text(style.Font.Space, style, at);
            }
            else if (ControlCharacters.IsLineEnd(text[end]))
            {
                Break(style);
            }
            else if (text[end] == '\t' && controls != Controls.Value)
            {
                Tab(style);
            }

            text = text[(end + (text[end..].StartsWith("\r\n") ? 2 : 1))..];
        }
    }

    public void Tab(RunStyle style)
    {
        BeginInline();
        AddStyled(ItemKind.Tab, style, '\t');
        tree.Flows[_open.Flow].LastContent = _open.LastItem;
    }

    public void Break(RunStyle style)
    {
        DropSpace();
        if (_open.SeparatedAt == tree.Chars.Count && _open.SeparatedAt > 0 && tree.Items[_open.LastItem].Kind == ItemKind.Table)
        {
            // This BR only ends the table's line, so its line feed stands for the table's own.
            tree.Chars.Count--;
        }

        AddStyled(ItemKind.Break, style, '\n');
    }

    /// <summary>Comes before a picture, a DOC, a control or a view, and before any content of its own.</summary>
    public void BeginInline()
    {
        if (_open.PendingSpace is { } style)
        {
            _open.PendingSpace = null;
            AddText(style.Font.Space, style);
        }

        _open.TakesSpace = true;
    }

    /// <summary>Comes before and after a table, a rule or a block, which have no white space beside them.</summary>
    public void Separate()
    {
        DropSpace();
        if (tree.Chars.Count > _open.CharStart && tree.Chars[tree.Chars.Count - 1] != '\n')
        {
            Plain('\n');
            _open.SeparatedAt = tree.Chars.Count;
        }
    }

    /// <summary>Adds a character to the plain text alone.</summary>
    public void Plain(char c) => tree.Chars.Add() = c;

    public void Box(ItemKind kind, int box, int link, bool isContent = true)
    {
        ref var item = ref tree.Items.Add();
        (item.Kind, item.Box, item.Link) = (kind, box, link);
        Append(tree.Items.Count - 1, tree.Items.Count - 1);
        if (isContent)
        {
            tree.Flows[_open.Flow].LastContent = _open.LastItem;
        }
    }

    /// <summary>Gives the last box the style that it stands in, for NOBR and for an ellipsis after it.</summary>
    public void StyleBox(RunStyle style)
    {
        ref var item = ref tree.Items[_open.LastItem];
        item.Style = style;
        (item.Color, item.FillColor) = reader.Colors(style);
    }

    private static LimitException TooMuch() => new("The view has more content than the limit of 2,000,000 parts or 8 Mi characters.");

    private void ReportMissing(int codePoint, Node at) => reader.Problems.Add(
        Problems.GlyphMissing, QHtmlSeverity.Warning, $"No font has the character U+{codePoint:X4}. Install one that does, or add it to the options' Fonts.", reader.Place(at));

    private void DropSpace() => (_open.TakesSpace, _open.PendingSpace) = (false, null);

    private void AddText(ShapedText shaped, RunStyle style)
    {
        var like = new Item { Style = style, Link = Link, CharStart = tree.Chars.Count };
        (like.Color, like.FillColor) = reader.Colors(style);
        shaped.Text.CopyTo(tree.Chars.Add(shaped.Text.Length));
        var first = tree.Items.Count;
        Append(first, tree.AddText(shaped, like));
        ref var flow = ref tree.Flows[_open.Flow];
        flow.LastContent = _open.LastItem;
        flow.HasBidi |= shaped.NeedsBidi;
    }

    private void AddStyled(ItemKind kind, RunStyle style, char plain)
    {
        ref var item = ref tree.Items.Add();
        (item.Kind, item.Style, item.Link, item.Ascent, item.Descent) = (kind, style, Link, style.Font.Ascent, style.Font.Descent);
        (item.Color, item.FillColor) = reader.Colors(style);
        Append(tree.Items.Count - 1, tree.Items.Count - 1);
        Plain(plain);
    }

    private void Append(int first, int last)
    {
        if (last > MostItems || tree.Chars.Count > MostChars)
        {
            throw TooMuch();
        }

        if (_open.LastItem == 0)
        {
            tree.Flows[_open.Flow].FirstItem = first;
        }
        else
        {
            tree.Items[_open.LastItem].Next = first;
        }

        _open.LastItem = last;
    }
}
