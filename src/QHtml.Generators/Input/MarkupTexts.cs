using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Generators.Input;

/// <summary>A view's markup and the files that are written out into it, as #line directives name them.</summary>
internal sealed class MarkupTexts(MarkupText own, SourceMap sources, PathMap pathMap)
{
    private readonly Dictionary<LinkedFile, MarkupText> _linked = [];

    public (MarkupText File, SourceSpan Span) Locate(SourceSpan span)
    {
        var place = sources.Locate(span);
        if (place.File is not { } file)
        {
            return (own, place.Span);
        }

        if (!_linked.TryGetValue(file, out var text))
        {
            _linked[file] = text = new MarkupText(pathMap.Apply(file.Name), file.Text);
        }

        return (text, place.Span);
    }
}
