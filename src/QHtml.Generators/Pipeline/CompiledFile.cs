using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using QHtml.Generators.Diagnostics;
using QHtml.Generators.Input;
using QHtml.Language.Diagnostics;

namespace QHtml.Generators.Pipeline;

/// <summary>What one markup file comes to.</summary>
internal sealed class CompiledFile(string path)
{
    /// <summary>The text that the problems' places count in.</summary>
    public string Text { get; set; } = "";

    public (string HintName, SourceText Code)? Source { get; set; }

    public List<Problem> Problems { get; } = [];

    private IEnumerable<(string, SourceSpan, string)> OwnProblems =>
        Problems.Where(problem => problem.File is null).Select(problem => (path, problem.Span, problem.Rule.Id));

    /// <summary>Many files may find the same mistake in a file that they link, and a component in itself too. It is listed once.</summary>
    public static EquatableArray<Problem> LinkedProblems(IReadOnlyCollection<CompiledFile> files)
    {
        var linked = files.SelectMany(file => file.Problems).Where(problem => problem.File is not null).ToList();
        if (linked.Count == 0)
        {
            return new([]);
        }

        var listed = new HashSet<(string, SourceSpan, string)>(files.SelectMany(file => file.OwnProblems));
        return new(linked.Where(problem => listed.Add((problem.File!.Name, problem.Span, problem.Rule.Id))));
    }

    public static void ReportLinked(SourceProductionContext output, EquatableArray<Problem> problems)
    {
        foreach (var ofFile in problems.GroupBy(problem => problem.File!))
        {
            Report(output, new MarkupText(ofFile.Key.Name, ofFile.Key.Text), ofFile);
        }
    }

    public void Add(DiagnosticDescriptor rule, string message, SourceSpan span = default) => Problems.Add(new Problem(rule, message, span));

    public void AddTo(SourceProductionContext output)
    {
        Report(output, new MarkupText(path, Text), Problems.Where(problem => problem.File is null));
        if (Source is { } source)
        {
            output.AddSource(source.HintName, source.Code);
        }
    }

    private static void Report(SourceProductionContext output, MarkupText text, IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
        {
            output.ReportDiagnostic(problem.In(text));
        }
    }
}
