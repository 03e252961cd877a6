using Svg;

namespace QHtml.Svg.Drawing;

/// <summary>A document all of whose references pass through <see cref="GuardedReferences"/>.</summary>
internal sealed class GuardedDocument : SvgDocument
{
    public GuardedDocument()
    {
        References = new(this);
        OverwriteIdManager(References);
    }

    public GuardedReferences References { get; }
}
