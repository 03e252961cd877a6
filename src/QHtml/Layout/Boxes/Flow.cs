using QHtml.Language.Templates;
using QHtml.Templates;

namespace QHtml.Layout;

/// <summary>Content that is set in lines: a document's, a cell's or a block's.</summary>
internal struct Flow
{
    public int FirstItem;

    /// <summary>The last item that shows something, which tells whether a line limit hides anything.</summary>
    public int LastContent;

    public FlowFormat Format;
    public bool HasBidi;

    /// <summary>The width with no wrapping.</summary>
    public int NaturalWidth;

    /// <summary>Whether <see cref="Least"/> has been worked out, which only a table that lacks room needs.</summary>
    public bool HasLeast;
    public LeastWidths Least;

    public int FirstLine;
    public int Width;
    public int Height;

    /// <summary>The gaps of blocks at the very start and end, which merge with those around the flow.</summary>
    public int GapAbove, GapBelow;
}

/// <summary>What a flow's lines have in common. A null alignment or direction is one that the markup does not give.</summary>
internal readonly record struct FlowFormat(Align? Align, Direction? Direction, bool NoWrap)
{
    public bool IsRightToLeft => Direction == Language.Templates.Direction.RightToLeft;
}

/// <summary>How narrow content can get.</summary>
/// <param name="Word">By wrapping between words.</param>
/// <param name="Floor">By cutting words too.</param>
internal readonly record struct LeastWidths(int Word, int Floor);

internal enum ItemKind : byte { Text, Tab, Atom, Table, Break, Rule, Block }

/// <summary>One thing in a flow. Those from <see cref="ItemKind.Break"/> on end a paragraph.</summary>
internal struct Item
{
    public RunStyle? Style;

    /// <summary>The font of the glyphs: the style's, or one that stands in for it.</summary>
    public Text.Fonts.SizedFace? Font;

    public int Next;

    /// <summary>The atom, table or block.</summary>
    public int Box;

    public int GlyphStart, GlyphCount;
    public int CharStart, CharCount;

    /// <summary>What the glyphs' cluster numbers give for the item's first character.</summary>
    public int ClusterBase;

    public float Width;

    /// <summary>Above and below the baseline. A box's whole height is its ascent.</summary>
    public int Ascent, Descent;

    public uint Color, FillColor;
    public int Link;
    public ItemKind Kind;

    /// <summary>The item's bidirectional level, and its paragraph's.</summary>
    public byte Level, BaseLevel;

    public readonly bool EndsParagraph => Kind >= ItemKind.Break;
}

/// <summary>A line of pieces, or else the one rule or block that <see cref="Item"/> names.</summary>
internal struct Line
{
    public int Next;
    public int Item;
    public int FirstPiece, PieceCount;
    public int Top, Width, Height;

    /// <summary>From the line's top.</summary>
    public int Baseline;

    public bool IsRightToLeft;
}

/// <summary>The part of an item that lies on one line.</summary>
internal struct Piece
{
    public int Item;
    public int GlyphStart, GlyphCount;
    public float Width;
}
