using QHtml.Generators.Tests.Models;

namespace QHtml.Generators.Tests.Support;

/// <summary>Named pieces of markup, each of which a test can have as a compiled view and as a run-time document.</summary>
internal sealed class TwinViews(Dictionary<string, string> markups)
{
    private readonly Lazy<BuildResult> _build = new(() => markups
        .Aggregate(new TestProject().WithModelsOf<Shelf>(), (project, each) => project.With(each.Key + ".qhtml", each.Value))
        .Build()
        .Expect());

    public QHtmlView Create(string name, bool isCompiled, params (string Name, object Value)[] values)
    {
        var view = isCompiled ? _build.Value.Create("App." + name) : Pixels.Parse(markups[name]);
        foreach (var (parameter, value) in values)
        {
            view.Set(parameter, value);
        }

        return view;
    }
}
