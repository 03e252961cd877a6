using QHtml.Language.Templates;

namespace QHtml.Boxes;

/// <summary>Lets a preview learn which node each box and each stretch of text comes from.</summary>
internal interface ILayoutObserver
{
    void Opened(Node node, Box box);

    /// <summary>What the node adds to the tree's characters starts at <paramref name="firstChar"/>.</summary>
    void Reached(Node node, int firstChar);

    /// <summary>All boxes have their places, and are composed next.</summary>
    /// <param name="tree">The boxes.</param>
    /// <param name="view">The outermost one.</param>
    /// <param name="plainLength">The characters from here on are layout's hyphens and ellipses.</param>
    void Positioned(BoxTree tree, Box view, int plainLength);
}
