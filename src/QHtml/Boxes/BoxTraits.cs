namespace QHtml.Boxes;

[Flags]
internal enum BoxTraits : uint
{
    None = 0,

    /// <summary>Its children's margins stay inside it.</summary>
    KeepsMargins = 1,

    /// <summary>A document or a cell: the gaps of paragraphs vanish at its top and bottom.</summary>
    TrimsGaps = 1 << 1,

    /// <summary>A view's own box, which is as wide as its content.</summary>
    IsView = 1 << 2,

    /// <summary>Its markup has CSS, so widths and alignment keep their fractions, which QHTML alone rounds.</summary>
    IsExact = 1 << 3,

    /// <summary>It shows something, so a line limit that comes before it needs an ellipsis.</summary>
    HasContent = 1 << 4,

    /// <summary>Some of its items are boxes or the edges of spans.</summary>
    HasInlineBoxes = 1 << 5,

    /// <summary>Something inside it is positioned, translucent or transformed, and so is painted out of turn.</summary>
    HasLayers = 1 << 6,

    /// <summary>A block inside it has to be laid out again for a new width. Plain blocks are merely stretched.</summary>
    HasSizedBlocks = 1 << 7,

    /// <summary>A width in it is a percentage, so it takes all the room that it is given.</summary>
    FillsRoom = 1 << 8,

    HasPercentEdges = 1 << 9,

    /// <summary>Its first line takes the text's indent.</summary>
    IsIndented = 1 << 10,

    /// <summary>A line that is too wide ends in an ellipsis.</summary>
    CutsOverflow = 1 << 11,

    /// <summary>No line breaks, whatever its items' styles say.</summary>
    NoWrap = 1 << 12,

    /// <summary>A rule takes no line of a line limit, and never widens what it is in.</summary>
    IsRule = 1 << 13,

    IsFlexItem = 1 << 14,

    /// <summary>It is out of the flow. A view, a row, a cell and a span never are, whatever their style says.</summary>
    IsAbsolute = 1 << 15,

    /// <summary>Its lines are centred, whatever its text's style says.</summary>
    IsCentered = 1 << 16,

    /// <summary>A view whose options leave its background out.</summary>
    HasNoBackground = 1 << 17,

    /// <summary>All of it is one of its link's areas.</summary>
    IsLink = 1 << 18,

    /// <summary>Its content is cut to its rounded corners, whatever its overflow says: a table, a cell, a picture or a DOC.</summary>
    KeepsToCorners = 1 << 19,

    /// <summary>Its items are left-to-right text alone, with no indent, and its content has their width and height.</summary>
    IsOneRun = 1 << 20,

    HasChildInFlow = 1 << 21,
}
