namespace QHtml.Language.Tree;

/// <summary>
/// A stretch of an element that nests properly, which is what styles are inherited through. Most elements are one piece.
/// Where tags overlap, those that stay open go on in new pieces: <c>&lt;b&gt;&lt;i&gt;x&lt;/b&gt;y&lt;/i&gt;</c> is b(i(x)) i(y).
/// </summary>
internal sealed class Piece
{
    public Piece(int index, Element element, Piece? outer, bool isContinuation)
    {
        Index = index;
        Element = element;
        Outer = outer;
        Host = isContinuation && element.Tag is { IsStyle: true } ? outer!.Host : element;
    }

    /// <summary>Counts the tree's pieces from 0. An outer piece has the lower number.</summary>
    public int Index { get; }

    public Element Element { get; }

    /// <summary>The latest element that was opened before this one and is still open. Null for the root.</summary>
    public Piece? Outer { get; }

    /// <summary>The parent of the elements that start in this piece.</summary>
    public Element Host { get; }
}
