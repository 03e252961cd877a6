using Microsoft.CodeAnalysis;
using QHtml.Generators.Input;
using QHtml.Generators.Naming;
using QHtml.Generators.Pipeline;

namespace QHtml.Generators;

/// <summary>Turns each .qhtml file among a project's AdditionalFiles into a class.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class QHtmlGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context.AdditionalTextsProvider
            .Where(MarkupFile.IsMarkup)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, cancellation) => MarkupFile.Describe(pair.Left, pair.Right, cancellation))
            .WithTrackingName("Files");
        var allFiles = files.Collect();

        var clashes = allFiles.Select(static (all, _) => new NameClashes(all)).WithTrackingName("Clashes");
        var imported = allFiles.Select(static (all, _) => LinkSources.ImportedAmong(all));
        var linkSources = context.AdditionalTextsProvider
            .Where(static source => !MarkupFile.IsMarkup(source))
            .Select(static (source, _) => new LinkSource(source))
            .Collect()
            .Combine(imported)
            .Select(static (all, _) => new LinkSources(all.Left.Concat(all.Right)));
        var pathMap = context.CompilationProvider.Select(static (compilation, _) => PathMap.Of(compilation));
        var project = clashes.Combine(linkSources).Combine(pathMap)
            .Select(static (parts, _) => new ProjectFacts(parts.Left.Left, parts.Left.Right, parts.Right));

        var compiled = files.Combine(project)
            .Select(static (pair, _) => pair.Right.JobFor(pair.Left))
            .WithTrackingName("Jobs")
            .Select(FileCompiler.Compile);
        context.RegisterSourceOutput(compiled, static (output, file) => file.AddTo(output));

        var linkedProblems = compiled.Collect().Select(static (all, _) => CompiledFile.LinkedProblems(all));
        context.RegisterSourceOutput(linkedProblems, CompiledFile.ReportLinked);

        var views = allFiles
            .Select(static (all, _) => new EquatableArray<ViewName>(all.Where(file => file.AsLink.HasClass).Select(file => file.View)))
            .WithTrackingName("Views");
        MisplacedClasses.Register(context, views);
    }
}
