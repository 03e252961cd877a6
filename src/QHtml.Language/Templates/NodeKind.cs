using System.ComponentModel;

namespace QHtml.CompilerServices;

/// <summary>What a template node is. Compiled libraries hold these numbers, so they never change.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
#if QHTML_RUNTIME
public
#else
internal
#endif
enum NodeKind
{
    /// <summary>
    /// The root, with BODY's settings: a fill, Color, FontRole, the margins, MaxWidth, MaxLines, Direction, SlotCount and
    /// Folder. Its children are Attribute nodes, at most one Sound, and content.
    /// </summary>
    Document = 0,

    /// <summary>
    /// An entry of the style table: Color, FillColor, Face, CharSet, Size or SizeDelta, SizeScale, Weight, Italic,
    /// Underline, Strike, BaselineShift, NoWrap. What is absent is the document's default.
    /// </summary>
    Style = 1,

    /// <summary>Text and Style. Never empty, free of control characters, and every space in it is drawn.</summary>
    Text = 2,

    /// <summary>Style. White space that only the layout can settle, because a hole, TXT, IF or FOR is next to it.</summary>
    Space = 3,

    /// <summary>Style. Moves to the next tab stop.</summary>
    Tab = 4,

    /// <summary>Style. BR.</summary>
    Break = 5,

    /// <summary>HR: Size, Width (a percentage), Align, Color, Shape.</summary>
    Rule = 6,

    /// <summary>A fill, Border, BorderColor, Spacing, Padding, Width, Radius, and inside a link what LinkStart has. Holds rows.</summary>
    Table = 7,

    /// <summary>A fill, Align, VAlign. Holds cells.</summary>
    Row = 8,

    /// <summary>A fill, Align, VAlign, Width, Height, ColumnSpan, RowSpan, NoWrap, Radius, Direction. Holds content.</summary>
    Cell = 9,

    /// <summary>
    /// Source and Resource (the picture), FillColor, GradientColor, GradientVertical, Alt, Style (for Alt), Width, Height,
    /// Border, BorderColor, Radius, VAlign.
    /// </summary>
    Image = 10,

    /// <summary>A fill, Name, Param, File, Width, Height, Border, BorderColor, VAlign, Callback.</summary>
    Doc = 11,

    /// <summary>Id, Name, Param, Width, Height, VAlign, Callback. Holds Attribute nodes.</summary>
    Control = 12,

    /// <summary>TXT: Style, Id, Name, File, Resource, Format, CodePage, Size, and Callback where it has an ID or a NAME.</summary>
    TextSource = 13,

    /// <summary>Style and Value, a slot that holds text or a view.</summary>
    Hole = 14,

    /// <summary>Holds Branch nodes, of which the first that applies is used.</summary>
    If = 15,

    /// <summary>Value, the slot of its test, which ELSE lacks. Holds content, cells or rows.</summary>
    Branch = 16,

    /// <summary>Value, the loop's slot, and SlotCount, the slots of one item. Holds content, cells or rows.</summary>
    For = 17,

    /// <summary>P, DIV, CENTER or a heading: Align, Direction, Gap and Style (whose em measures Gap). Holds content.</summary>
    Block = 18,

    /// <summary>UL or OL: Marker, Start, Align, Gap, Style. Holds content, mostly ListItem nodes.</summary>
    List = 19,

    /// <summary>Style (of its marker), Align, and Start where it sets its own number. Holds content.</summary>
    ListItem = 20,

    /// <summary>Href, Name, Callback. What follows is a link, up to the next LinkStart or LinkEnd.</summary>
    LinkStart = 21,

    /// <summary>Ends the link in force.</summary>
    LinkEnd = 22,

    /// <summary>Text. A comment, kept for the speech text. It may stand among rows and cells too.</summary>
    Comment = 23,

    /// <summary>Text. A speech tag. It may stand among rows and cells too.</summary>
    Speech = 24,

    /// <summary>Name and Text. A custom attribute of its parent, or one of BGSOUND's settings.</summary>
    Attribute = 25,

    /// <summary>
    /// BGSOUND: File and Resource. Each other setting is an Attribute node with its upper-case name, holding a decimal
    /// number, an upper-case keyword or text.
    /// </summary>
    Sound = 26,

    /// <summary>
    /// Format 2. An inline tag: what a Style node can have, on top of its parent's text. Holds content. In format 2 no node
    /// has a Style, each element may have ElementId and Declarations, and a Space may have the white space as its Text.
    /// </summary>
    Span = 27,

    /// <summary>Format 2. THEAD, TBODY or TFOOT, which has no box. Holds rows.</summary>
    Section = 28,

    /// <summary>Format 2. An @font-face, as a child of the root: Face, Source, and Weight, MaxWeight and Italic where given.</summary>
    FontFace = 29,
}
