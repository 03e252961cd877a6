using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Styles;
using QHtml.Templates;
using QHtml.Text;
using QHtml.Values;

namespace QHtml.Building;

/// <summary>Builds the markup's text, its white space, and the text of values.</summary>
internal sealed class TextBuilder(BoxTree tree, NodeReader reader, InlineWriter inline)
{
    private readonly ShapedText _scratch = new();
    private int _valueCount;

    public void Reset() => _valueCount = 0;

    public void Text(Node node)
    {
        var style = reader.RunOf(node);
        if (style.Text.Transform == TextTransform.None)
        {
            Add(reader.Frame.Styles.Shape(node, style.Font), style, value: 0, node);
        }
        else
        {
            Literal(node[Setting.Text].Text, style, value: 0, node);
        }
    }

    public void Space(Node node)
    {
        var style = reader.RunOf(node);
        var raw = style.Text.WhiteSpace == WhiteSpace.Collapse ? " " : node[Setting.Text].Text ?? " ";
        if (style.Text.WhiteSpace is WhiteSpace.Preserve or WhiteSpace.BreakSpaces)
        {
            Literal(raw, style, value: 0, node);
            return;
        }

        foreach (var character in raw)
        {
            if (character == '\n')
            {
                inline.Break(style);
            }
            else
            {
                inline.Space(style);
            }
        }
    }

    /// <summary>Adds a hole's text, which keeps its glyphs in its slot.</summary>
    public void Hole(Node node, ShapedText text, bool hasControls)
    {
        var style = reader.RunOf(node);
        var isAltered = hasControls || style.Text.Transform != TextTransform.None;
        if (node[Setting.Value].SlotDepth == 0)
        {
            var isAlone = !isAltered && style.IsUndecorated && !inline.IsInLink;
            tree.Holes.Add(text, isAlone ? style : null, tree.Chars.Count);
        }

        if (isAltered)
        {
            Value(text.Text, style, node);
            return;
        }

        if (text.ShapedWith != style.Font)
        {
            style.Font.Shape(text);
        }

        Add(text, style, ++_valueCount, node);
    }

    /// <summary>Adds text from outside the markup, in which line ends break and tabs move to their stops.</summary>
    public void Value(ReadOnlySpan<char> text, RunStyle style, Node at, bool isOneLine = false) =>
        Literal(text, style, ++_valueCount, at, isOneLine);

    /// <summary>Adds text that is not drawn, such as a picture's ALT, to the plain text alone.</summary>
    public void Unseen(ReadOnlySpan<char> text)
    {
        if (reader.Styles.Current.Text.IsHidden)
        {
            return;
        }

        for (var i = 0; i < text.Length; i++)
        {
            if (ControlCharacters.IsLineEnd(text[i]))
            {
                tree.Chars.AddRange(text[i..].StartsWith("\r\n") ? "" : "\n");
            }
            else if (text[i] == '\t' || !char.IsControl(text[i]))
            {
                tree.Chars.Add() = text[i];
            }
        }
    }

    /// <summary>Adds text that nothing has shaped or cleared of control characters.</summary>
    public void Literal(ReadOnlySpan<char> text, RunStyle style, int value, Node at, bool isOneLine = false)
    {
        while (!text.IsEmpty)
        {
            var end = ControlCharacters.IndexIn(text) is >= 0 and var found ? found : text.Length;
            if (end > 0)
            {
                _scratch.SetText(style.Text.Transform == TextTransform.None ? text[..end] : Transformed(text[..end], style.Text));
                style.Font.Shape(_scratch);
                Add(_scratch, style, value, at);
            }

            if (end == text.Length)
            {
                return;
            }

            AddControl(text[end], style, value, isOneLine);
            text = text[(end + (text[end..].StartsWith("\r\n") ? 2 : 1))..];
        }
    }

    private void AddControl(char control, RunStyle style, int value, bool isOneLine)
    {
        if (control == '\t')
        {
            inline.Tab(style, value);
        }
        else if (ControlCharacters.IsLineEnd(control) && isOneLine)
        {
            inline.Text(style.Font.Space, style, value);
        }
        else if (ControlCharacters.IsLineEnd(control))
        {
            inline.Break(style);
        }
    }

    private string Transformed(ReadOnlySpan<char> text, TextStyle style) =>
        LetterCase.Change(text, style.Transform, style.Language, before: tree.Chars.Slice(0));

    private void Add(ShapedText shaped, RunStyle style, int value, Node at)
    {
        if (shaped.MissingCodePoint >= 0)
        {
            ReportMissing(shaped.MissingCodePoint, at);
        }

        inline.Text(shaped, style, value);
    }

    private void ReportMissing(int codePoint, Node at) => reader.Problems.Add(
        Problems.GlyphMissing,
        QHtmlSeverity.Warning,
        $"No font has the character U+{codePoint:X4}. Install one that does, or add it to the options' Fonts.",
        reader.Place(at));
}
