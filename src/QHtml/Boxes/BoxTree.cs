using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Text;

namespace QHtml.Boxes;

/// <summary>
/// One layout's working data, which serves one layout after another so that none allocates. Index 0 of the boxes, the lines and
/// the stretches is unused, so that 0 means none.
/// </summary>
internal sealed class BoxTree
{
    public readonly Buffer<Item> Items = new();
    public readonly Buffer<Table> Tables = new();
    public readonly Buffer<Cell> Cells = new();
    public readonly Buffer<Track> Tracks = new();
    public readonly Buffer<Line> Lines = new();
    public readonly Buffer<Piece> Pieces = new();
    public readonly Buffer<Stretch> Stretches = new();
    public readonly Buffer<Glyph> Glyphs = new();

    /// <summary>The plain text, which text items point into. Layout adds its hyphens and ellipses after it.</summary>
    public readonly Buffer<char> Chars = new();

    public readonly HiddenText Hidden = new();
    public readonly ShownHoles Holes = new();
    public readonly List<QHtmlLink> Links = [];

    /// <summary>The elements that have an id, each with its box, in the markup's order.</summary>
    public readonly List<(QHtmlElement Element, Box Box)> Elements = [];

    private readonly List<Box> _boxes = [new Box(0)];

    public BoxTree()
    {
        Lines.Add();
        Stretches.Add();
    }

    public int BoxCount { get; private set; } = 1;

    /// <summary>Whether a hit test can find anything.</summary>
    public bool HasParts { get; set; }

    /// <summary>Null but for a preview.</summary>
    public ILayoutObserver? Observer { get; set; }

    /// <summary>About how much memory it holds on to. An item stands for its piece too, and a box for its cell and line.</summary>
    public long RoughBytes => (24L * Glyphs.Items.Length) + (130L * Items.Items.Length) + (330L * _boxes.Count);

    public Box this[int index] => _boxes[index];

    public Box NewBox(Arrangement arrangement, BoxStyle style, PaintStyle paint, TextStyle text)
    {
        if (BoxCount == _boxes.Count)
        {
            _boxes.Add(new Box(BoxCount));
        }

        var box = _boxes[BoxCount++];
        box.Arrangement = arrangement;
        Reference.Update(ref box.Style, style);
        Reference.Update(ref box.Paint, paint);
        Reference.Update(ref box.Text, text);
        box.FirstChild = null;
        box.Next = null;
        box.Traits = BoxTraits.None;
        box.Content = default;
        box.Geometry = default;
        return box;
    }

    public Span<Item> ItemsOf(Box box) => Items.Slice(box.Content.FirstItem, box.Content.ItemCount);

    public Span<Piece> PiecesOf(in Line line) => Pieces.Slice(line.FirstPiece, line.PieceCount);

    public ref Table TableOf(Box table) => ref Tables[table.Content.Grid];

    public ref Cell CellOf(Box cell) => ref Cells[cell.Content.Grid];

    public Span<Track> ColumnsOf(in Table table) => Tracks.Slice(table.FirstTrack, table.ColumnCount);

    public Span<Track> RowsOf(in Table table) => Tracks.Slice(table.FirstTrack + table.ColumnCount, table.RowCount);

    /// <summary>Null for index 0.</summary>
    public SpanDetails? SpanAt(int index) => index == 0 ? null : _boxes[index].Details!.Span;

    public float WidthOf(int glyphStart, int glyphCount)
    {
        double width = 0;
        foreach (ref readonly var glyph in Glyphs.Slice(glyphStart, glyphCount))
        {
            width += glyph.Advance;
        }

        return (float)width;
    }

    /// <summary>Empties the tree, so that it holds nothing of a view but styles.</summary>
    public void Reset()
    {
        for (var i = 1; i < BoxCount; i++)
        {
            _boxes[i].Details = null;
        }

        BoxCount = 1;
        HasParts = false;
        Observer = null;
        Items.Clear();
        Tables.Clear();
        Tracks.Clear();
        Lines.Truncate(1);
        Stretches.Truncate(1);
        Hidden.Truncate(0);
        Holes.Clear();
        Links.Clear();
        Elements.Clear();

        // These are always overwritten, so they need no zeros.
        Cells.Count = 0;
        Pieces.Count = 0;
        Glyphs.Count = 0;
        Chars.Count = 0;
    }
}
