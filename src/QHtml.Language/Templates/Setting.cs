using System.ComponentModel;

namespace QHtml.CompilerServices;

/// <summary>
/// A setting of a template node. One that the markup leaves out is absent, and the layout supplies the default.
/// Compiled libraries hold these numbers, so they never change.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
#if QHTML_RUNTIME
public
#else
internal
#endif
enum Setting
{
    /// <summary>Text. A document's is its TITLE.</summary>
    Text = 0,

    /// <summary>An index into the style table.</summary>
    Style = 1,

    /// <summary>A slot.</summary>
    Value = 2,

    /// <summary>How many slots a document, or one item of a loop, has.</summary>
    SlotCount = 3,

    /// <summary>The colour of text or of a rule.</summary>
    Color = 4,

    /// <summary>BGCOLOR. A fill is this, GradientColor, GradientVertical, Source and Resource.</summary>
    FillColor = 5,

    /// <summary>GFC.</summary>
    GradientColor = 6,

    /// <summary>1 where GRAD is VERT.</summary>
    GradientVertical = 7,

    /// <summary>SRC or BACKGROUND: a file name, or a slot.</summary>
    Source = 8,

    /// <summary>RES, as TYPE:NAME, or NAME alone.</summary>
    Resource = 9,

    /// <summary>FILE.</summary>
    File = 10,

    /// <summary>A comma list of families. CODE gives monospace.</summary>
    Face = 11,

    /// <summary>CHARSET's number.</summary>
    CharSet = 12,

    /// <summary>Points for a style, pixels for a rule, bytes for TXT.</summary>
    Size = 13,

    /// <summary>Points added to the default size.</summary>
    SizeDelta = 14,

    /// <summary>A factor on the size in points.</summary>
    SizeScale = 15,

    /// <summary>100 to 900.</summary>
    Weight = 16,

    /// <summary>1 where set.</summary>
    Italic = 17,

    /// <summary>1 where set.</summary>
    Underline = 18,

    /// <summary>1 where set.</summary>
    Strike = 19,

    /// <summary>How far the baseline is raised, in ems of the style's own font.</summary>
    BaselineShift = 20,

    /// <summary>1 where set.</summary>
    NoWrap = 21,

    /// <summary>Pixels, a percentage, auto, or a slot that holds a number.</summary>
    Width = 22,

    /// <summary>Pixels, auto, or a slot.</summary>
    Height = 23,

    /// <summary>0 left, 1 centre, 2 right, 3 justified.</summary>
    Align = 24,

    /// <summary>0 top, 1 middle, 2 bottom, 3 baseline.</summary>
    VAlign = 25,

    /// <summary>0 auto, 1 left to right, 2 right to left.</summary>
    Direction = 26,

    /// <summary>Pixels.</summary>
    Border = 27,

    /// <summary>BORDERCOLOR.</summary>
    BorderColor = 28,

    /// <summary>CELLSPACING.</summary>
    Spacing = 29,

    /// <summary>CELLPADDING.</summary>
    Padding = 30,

    /// <summary>Pixels.</summary>
    Radius = 31,

    /// <summary>1 or more.</summary>
    ColumnSpan = 32,

    /// <summary>1 or more.</summary>
    RowSpan = 33,

    /// <summary>0 rectangle, 1 round, 2 ellipse.</summary>
    Shape = 34,

    /// <summary>ALT.</summary>
    Alt = 35,

    /// <summary>ID.</summary>
    Id = 36,

    /// <summary>NAME.</summary>
    Name = 37,

    /// <summary>PARAM.</summary>
    Param = 38,

    /// <summary>HREF.</summary>
    Href = 39,

    /// <summary>The key under which the view knows the tag's callbacks.</summary>
    Callback = 40,

    /// <summary>0 auto, 1 none, 2 simple, 3 HTML.</summary>
    Format = 41,

    /// <summary>A number, or an encoding's name.</summary>
    CodePage = 42,

    /// <summary>0 MSG, 1 CAPT, 2 SCAPT, 3 MENU, 4 TOOL, 5 SBAR.</summary>
    FontRole = 43,

    /// <summary>Pixels.</summary>
    LeftMargin = 44,

    /// <summary>Pixels.</summary>
    TopMargin = 45,

    /// <summary>Pixels.</summary>
    RightMargin = 46,

    /// <summary>Pixels.</summary>
    BottomMargin = 47,

    /// <summary>Pixels.</summary>
    MaxWidth = 48,

    /// <summary>1 or more.</summary>
    MaxLines = 49,

    /// <summary>The room above and below a block, in ems.</summary>
    Gap = 50,

    /// <summary>0 disc, 1 circle, 2 square, 3 decimal, 4 lower and 5 upper letters, 6 lower and 7 upper Roman.</summary>
    Marker = 51,

    /// <summary>A list item's number.</summary>
    Start = 52,

    /// <summary>The markup's folder within its project, which embedded files are relative to.</summary>
    Folder = 53,

    /// <summary>The tag's line, from 1, on nodes that can have a problem at run time.</summary>
    Line = 54,

    /// <summary>The tag's column, from 1.</summary>
    Column = 55,

    /// <summary>The <c>id</c> attribute.</summary>
    ElementId = 56,

    /// <summary>The index of the term that holds an element's CSS.</summary>
    Declarations = 57,

    /// <summary>The heaviest weight that a font face serves.</summary>
    MaxWeight = 58,

    /// <summary>1 where the element's children are numbered as they are drawn, and 2 where their count is needed too.</summary>
    CountsChildren = 59,

    /// <summary>1 where the element is one of those children.</summary>
    IsCounted = 60,

    /// <summary>The <c>lang</c> of the whole document, for the files that it is saved as.</summary>
    Language = 61,
}
