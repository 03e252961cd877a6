using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>Writes what one of QHTML's own tags does to text on the tag's node, for markup with CSS, whose rules can override it.</summary>
internal static class TagSettings
{
    /// <summary>A tag changes in its parent's text what it changes in plain text.</summary>
    public static void AddTo(Node node, Element element)
    {
        var link = new Node(NodeKind.LinkStart);
        TagStyles.Apply(TextStyle.Plain, element, link, offset: 0).ToNode().CopyAbsentSettingsTo(node);
    }
}
