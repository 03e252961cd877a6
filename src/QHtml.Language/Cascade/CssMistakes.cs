using QHtml.Language.Css;
using QHtml.Language.Diagnostics;

namespace QHtml.Language.Cascade;

/// <summary>Reports what the cascade finds in the file where it stands, and once, however many elements meet it.</summary>
internal sealed class CssMistakes
{
    private readonly Dictionary<CssSource, Reporter> _reporters = [];
    private readonly HashSet<Component> _reported = [];

    public void Register(CssSource source, Reporter reporter) => _reporters[source] = reporter;

    public Reporter ReporterOf(CssSource source) => _reporters[source];

    public bool HasReported(Component place) => _reported.Contains(place);

    public void Report(Component place, Rule rule, string message)
    {
        if (_reported.Add(place))
        {
            ReporterOf(place.Source).Add(rule, place.Span, message);
        }
    }
}
