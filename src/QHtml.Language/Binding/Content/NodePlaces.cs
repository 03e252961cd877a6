using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>A start tag, or text that lies in no tag.</summary>
/// <param name="File">The linked file that it is in, or null for the markup.</param>
/// <param name="Span">Where it stands.</param>
internal readonly record struct SourcePlace(LinkedFile? File, SourceSpan Span);

/// <summary>Where a template's nodes were written. It is kept beside the template, and only for previews.</summary>
internal sealed class NodePlaces
{
    private readonly Dictionary<Node, SourcePlace> _places = [];

    public SourcePlace? Find(Node node) => _places.TryGetValue(node, out var place) ? place : null;

    /// <summary>A node keeps the first place that it is given.</summary>
    public void Add(Node node, SourcePlace place)
    {
        if (place.Span.Length > 0 && Find(node) is null)
        {
            _places[node] = place;
        }
    }
}
