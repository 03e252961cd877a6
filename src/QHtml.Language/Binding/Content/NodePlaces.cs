using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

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
