using QHtml.Boxes;
using QHtml.Language.Templates;

namespace QHtml.Layout;

internal enum AtomKind : byte { Picture, AltText, Doc, Control, View, Rule }

/// <summary>A box that lines never split.</summary>
internal struct Atom
{
    /// <summary>The Picture, DocRequest or QHtmlControl.</summary>
    public object? Content;

    public Fill Fill;

    /// <summary>Inside the border.</summary>
    public int Width, Height;

    /// <summary>A rule's width.</summary>
    public double Percent;

    public int Border, Radius;

    /// <summary>Of the border, or of a rule.</summary>
    public uint Color;

    /// <summary>A nested view's content, or ALT's text.</summary>
    public int Flow;

    /// <summary>A nested view's own limits, or 0 for none.</summary>
    public int MaxWidth, MaxLines;

    public AtomKind Kind;
    public VAlign VAlign;
    public Align Align;
    public RuleShape Shape;
}

/// <summary>Content on lines of its own: a paragraph, a heading, a list or a list item.</summary>
internal struct Block
{
    public int Flow;
    public int Gap;

    /// <summary>On the side where text starts.</summary>
    public int Indent;

    /// <summary>A list item's number, or an empty line of the right height for its bullet to be drawn on.</summary>
    public int MarkerFlow;

    public ListMarker Marker;
    public int MarkerEm;
    public uint MarkerColor;

    /// <summary>Between the marker and the text.</summary>
    public readonly int MarkerGap => (MarkerEm + 1) / 2;
}
