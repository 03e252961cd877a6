using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using QHtml.Generators.Diagnostics;
using QHtml.Generators.Emit;
using QHtml.Generators.Input;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Generators.Pipeline;

/// <summary>Takes one file from its text to its class and its diagnostics.</summary>
internal static class FileCompiler
{
    private const int LongestHintName = 120;

    public static void Compile(SourceProductionContext output, MarkupFile file, Clash clash)
    {
        if (clash.IsRepeat)
        {
            return;
        }

        var wholeFile = new FileReporter(output, new MarkupText(file.Source.Path, ""));
        if (clash.Problem is not null)
        {
            wholeFile.Report(Descriptors.NameClash, clash.Problem);
            return;
        }

        if (file.View.Problem is not null)
        {
            wholeFile.Report(Descriptors.BadMetadata, file.View.Problem);
        }

        string code;
        try
        {
            var source = file.Source.GetText(output.CancellationToken);
            if (source is null)
            {
                wholeFile.Report(Descriptors.Unreadable, "The compiler cannot read this file as text. Check that it exists, and save it as UTF-8.");
            }

            code = Translate(output, file, source?.ToString() ?? "", source?.Encoding);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Left to the compiler, an exception would remove every file's class.
            var place = error.StackTrace?.Split('\n')[0].Trim();
            wholeFile.Report(Descriptors.Crash, $"QHtml failed on this file, which is a bug in QHtml. {error.GetType().Name}: {error.Message} {place}");
            code = Translate(output, file, "", null);
        }

        output.AddSource(HintName(file, clash), SourceText.From(code, Encoding.UTF8));
    }

    private static string Translate(SourceProductionContext output, MarkupFile file, string text, Encoding? encoding)
    {
        var garbled = EncodingCheck.Find(text);

        // Without its NULs, UTF-16 that was misread still declares the members that the project's C# uses.
        var markup = new MarkupText(file.Source.Path, garbled is null ? text : text.Replace("\0", ""));
        var options = new BindOptions { ClassName = file.View.ClassName, Cancellation = output.CancellationToken };
        var document = Markup.Bind(markup.Text, options);
        var reporter = new FileReporter(output, new MarkupText(file.Source.Path, text));
        if (garbled is not null)
        {
            reporter.Report(garbled);
        }
        else
        {
            foreach (var problem in document.Diagnostics)
            {
                reporter.Report(problem);
            }

            CheckCodePage(reporter, document, text, encoding);
            CheckFiles(reporter, document, file.MissingFiles);
        }

        return ViewEmitter.Emit(file, markup, document);
    }

    // The compiler reports a Unicode encoding wherever it found a byte-order mark.
    private static void CheckCodePage(FileReporter reporter, BoundDocument document, string text, Encoding? encoding)
    {
        if (encoding is null || encoding.WebName.StartsWith("utf-", StringComparison.Ordinal) || document.DisabledIds.Contains(Descriptors.CodePage.Id))
        {
            return;
        }

        var asciiLength = text.TakeWhile(c => c < 0x80).Count();
        if (asciiLength < text.Length)
        {
            reporter.Report(
                Descriptors.CodePage,
                $"This file has no byte-order mark, so it was read in the CodePage {encoding.CodePage}, which garbles UTF-8. "
                + "Save it as UTF-8 with a byte-order mark, or remove CodePage from the project.",
                new SourceSpan(asciiLength, 1));
        }
    }

    private static void CheckFiles(FileReporter reporter, BoundDocument document, string missingFiles)
    {
        var missing = new HashSet<string>(ItemMetadata.DecodeList(missingFiles), StringComparer.Ordinal);
        foreach (var problem in ProjectFile.FindMissingFiles(document, missing.Contains))
        {
            reporter.Report(Descriptors.MissingFile, problem.Message, problem.Span);
        }
    }

    // It is made of identifiers, which are safe in a hint name. It may become a file's name, so it is kept short.
    private static string HintName(MarkupFile file, Clash clash)
    {
        var name = file.View.FullName;
        if (name.Length > LongestHintName)
        {
            var hash = name.Aggregate(0UL, (sum, c) => unchecked((sum * 1099511628211) + c));
            name = $"{hash:x16}-{name.Substring(name.Length - LongestHintName)}";
        }

        return clash.HintSuffix == 0 ? name + ".g.cs" : $"{name}-{clash.HintSuffix}.g.cs";
    }
}
