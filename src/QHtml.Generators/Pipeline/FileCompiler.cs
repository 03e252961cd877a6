using System.Text;
using Microsoft.CodeAnalysis.Text;
using QHtml.Generators.Diagnostics;
using QHtml.Generators.Emit;
using QHtml.Generators.Input;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Pictures;

namespace QHtml.Generators.Pipeline;

/// <summary>Takes one file from its text to its class and its diagnostics.</summary>
internal static class FileCompiler
{
    private const int LongestHintName = 120;

    public static CompiledFile Compile(FileJob job, CancellationToken cancellation)
    {
        var file = job.File;
        var result = new CompiledFile(file.Source.Path);
        if (job.Clash.IsRepeat || !file.AsLink.HasClass)
        {
            return result;
        }

        if (job.Clash.Problem is not null)
        {
            result.Add(Descriptors.NameClash, job.Clash.Problem);
            return result;
        }

        if (file.View.Problem is not null)
        {
            result.Add(Descriptors.BadMetadata, file.View.Problem);
        }

        string code;
        try
        {
            var source = file.Source.GetText(cancellation);
            if (source is null)
            {
                result.Add(Descriptors.Unreadable,
                    "The compiler cannot read this file as text. Check that it exists, and save it as UTF-8.");
            }

            result.Text = source?.ToString() ?? "";
            code = Translate(job, result, result.Text, source?.Encoding, cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Left to the compiler, an exception would remove every file's class.
            var place = error.StackTrace?.Split('\n')[0].Trim();
            result.Add(Descriptors.Crash,
                $"QHtml failed on this file, which is a bug in QHtml. {error.GetType().Name}: {error.Message} {place}");
            code = Translate(job, result, "", null, cancellation);
        }

        result.Source = (HintName(file, job.Clash), SourceText.From(code, Encoding.UTF8));
        return result;
    }

    private static string Translate(FileJob job, CompiledFile result, string text, Encoding? encoding, CancellationToken cancellation)
    {
        var garbled = EncodingCheck.Find(text);

        // Without its NULs, UTF-16 that was misread still declares the members that the project's C# uses.
        var markup = new MarkupText(job.PathMap.Apply(job.File.Source.Path), garbled is null ? text : text.Replace("\0", ""));
        var document = Markup.Bind(markup.Text, new BindOptions
        {
            ClassName = job.File.View.ClassName,
            IsImported = job.IsImported,
            LinkedFiles = new LinkReader(job, cancellation),
            Cancellation = cancellation,
        });
        if (garbled is not null)
        {
            result.Problems.Add(Problem.Of(garbled));
        }
        else
        {
            result.Problems.AddRange(document.Diagnostics.Select(Problem.Of));
            CheckCodePage(result, document, text, encoding);
            CheckFiles(result, document, job.File.MissingFiles);
            CheckPictures(result, document, job.File);
        }

        return ViewEmitter.Emit(job.File, new MarkupTexts(markup, document.Sources, job.PathMap), document, job.Links);
    }

    // The compiler reports a Unicode encoding wherever it found a byte-order mark.
    private static void CheckCodePage(CompiledFile result, BoundDocument document, string text, Encoding? encoding)
    {
        if (encoding is null || encoding.WebName.StartsWith("utf-", StringComparison.Ordinal) || document.DisabledIds.Contains(Descriptors.CodePage.Id))
        {
            return;
        }

        var asciiLength = text.TakeWhile(c => c < 0x80).Count();
        if (asciiLength < text.Length)
        {
            result.Add(
                Descriptors.CodePage,
                $"This file has no byte-order mark, so it was read in the CodePage {encoding.CodePage}, which garbles UTF-8. "
                + "Save it as UTF-8 with a byte-order mark, or remove CodePage from the project.",
                new SourceSpan(asciiLength, 1));
        }
    }

    private static void CheckFiles(CompiledFile result, BoundDocument document, string missingFiles)
    {
        var missing = new HashSet<string>(ItemMetadata.DecodeList(missingFiles), StringComparer.Ordinal);
        foreach (var problem in ProjectFile.FindMissingFiles(document, missing.Contains))
        {
            result.Problems.Add(new Problem(Descriptors.MissingFile, problem.Message, problem.Span, File: problem.File));
        }
    }

    private static void CheckPictures(CompiledFile result, BoundDocument document, MarkupFile file)
    {
        var found = PictureCheck.Find(document, name => ItemMetadata.FindPicture(file.OddPictures, name), drawsSvg: !file.LacksSvgPackage);
        foreach (var problem in found)
        {
            var descriptor = problem.Rule == PictureCheck.NoPicture ? Descriptors.NoPicture : Descriptors.NeedsSvgPackage;
            result.Problems.Add(new Problem(descriptor, problem.Message, problem.Span, File: problem.File));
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
