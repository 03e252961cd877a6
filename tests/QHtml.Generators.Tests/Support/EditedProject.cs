using Microsoft.CodeAnalysis;

namespace QHtml.Generators.Tests.Support;

/// <summary>A project in an editor. Each change gives the generated files that the compiler had to make again.</summary>
internal sealed class EditedProject
{
    private readonly TestProject _project;
    private readonly Compilation _compilation;

    public EditedProject(TestProject project)
    {
        _project = project;
        _compilation = project.CreateCompilation();
        Driver = project.CreateDriver().RunGenerators(_compilation);
    }

    public GeneratorDriver Driver { get; private set; }

    public string[] Diagnostics =>
        [.. Driver.GetRunResult().Diagnostics.Select(found => $"{found.Id} {found.Location.GetLineSpan().Path}")];

    public MarkupItem File(string name) => _project.Files.Single(file => file.Path == "/app/" + name);

    public string[] Add(string name, string text) => Run(Driver.AddAdditionalTexts([_project.With(name, text).Files[^1]]));

    public string[] Edit(string name, string text)
    {
        var before = File(name);
        var after = new MarkupItem(before.Path, text);
        _project.Files[_project.Files.IndexOf(before)] = after;
        return Run(Driver.ReplaceAdditionalText(before, after));
    }

    public string[] Run(GeneratorDriver edited, Compilation compilation = null)
    {
        var before = Driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText).ToHashSet();
        Driver = edited.RunGenerators(compilation ?? _compilation);
        var after = Driver.GetRunResult().Results[0].GeneratedSources;
        return [.. after.Where(source => !before.Contains(source.SourceText)).Select(source => source.HintName)];
    }
}
