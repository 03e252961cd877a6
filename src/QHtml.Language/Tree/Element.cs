using QHtml.Language.Schema;

namespace QHtml.Language.Tree;

/// <summary>What may stand directly inside an element.</summary>
internal enum Holds { Content, Rows, Cells }

/// <summary>A tag with all that it holds. An IF holds one Branch element for itself and for each ELSEIF and ELSE.</summary>
internal sealed class Element(int index, TagKind kind, TagInfo? tag, int token)
{
    /// <summary>Counts the tree's elements from 0, so that a later stage can keep what it knows of each in an array.</summary>
    public int Index { get; } = index;

    public TagKind Kind { get; } = kind;

    /// <summary>Null for the root, and for a table part that is implied to recover from a mistake.</summary>
    public TagInfo? Tag { get; } = tag;

    /// <summary>Its start tag's place among the tokens, or -1 where it has no tag.</summary>
    public int Token { get; } = token;

    public Holds Holds { get; set; }

    /// <summary>The element that it starts in. A style tag that has outlived what it started in gets no more children.</summary>
    public Element? Parent { get; set; }

    /// <summary>The nearest element around it that is no style tag.</summary>
    public Element? Container { get; set; }

    /// <summary>The nearest table part, block, IF or FOR around it that is of its own kind.</summary>
    public Element? OuterOfKind { get; set; }

    public Element? FirstChild { get; private set; }

    public Element? LastChild { get; private set; }

    public Element? PreviousSibling { get; private set; }

    public Element? NextSibling { get; private set; }

    /// <summary>A mistake has lost its content, which is still checked but not drawn.</summary>
    public bool IsDropped { get; set; }

    /// <summary>Whether it only says what is drawn, and is no box or span itself.</summary>
    public bool IsLogic => Kind is TagKind.If or TagKind.Branch or TagKind.For or TagKind.Part;

    public void Append(Element child)
    {
        child.PreviousSibling = LastChild;
        if (LastChild is null)
        {
            FirstChild = child;
        }
        else
        {
            LastChild.NextSibling = child;
        }

        LastChild = child;
    }
}
