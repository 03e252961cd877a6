using Microsoft.CodeAnalysis;
using QHtml.Generators.Input;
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
            .Select(static (pair, _) => MarkupFile.Describe(pair.Left, pair.Right))
            .WithTrackingName("Files");
        var allFiles = files.Collect();

        var clashes = allFiles.Select(static (all, _) => new NameClashes(all)).WithTrackingName("Clashes");
        // An edit reaches only the files whose links lead to the edited one.
        var linkSources = context.AdditionalTextsProvider
            .Select(static (source, _) => new LinkSource(source))
            .Collect()
            .Select(static (all, _) => new LinkSources(all));
        var linkedFiles = files
            .Select(static (file, cancellation) => (File: file, Paths: FileCompiler.LinkedPaths(file, cancellation)))
            .Combine(linkSources)
            .Select(static (pair, _) => (pair.Left.File, Links: pair.Right.Resolve(pair.Left.File, pair.Left.Paths)))
            .WithTrackingName("Links");

        var pathMap = context.CompilationProvider.Select(static (compilation, _) => PathMap.Of(compilation));
        var compiled = linkedFiles.Combine(clashes.Combine(pathMap))
            .Select(static (pair, _) => FileJob.Of(pair.Left.File, pair.Left.Links, pair.Right.Left, pair.Right.Right))
            .WithTrackingName("Jobs")
            .Select(FileCompiler.Compile);
        context.RegisterSourceOutput(compiled, static (output, file) => file.AddTo(output));

        var linkedProblems = compiled
            .Select(static (file, _) => file.LinkedProblems)
            .Collect()
            .Select(static (all, _) => CompiledFile.EachOnce(all));
        context.RegisterSourceOutput(linkedProblems, CompiledFile.ReportLinked);

        var views = allFiles.Select(static (all, _) => new EquatableArray<Naming.ViewName>(all.Select(file => file.View))).WithTrackingName("Views");
        MisplacedClasses.Register(context, views);
    }
}
