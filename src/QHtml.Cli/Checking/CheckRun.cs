using System.Text;
using QHtml.Build;
using QHtml.Cli.Files;
using QHtml.Language.Diagnostics;
using QHtml.Language.Imports;
using QHtml.Language.Links;
using QHtml.Resources.Files;

namespace QHtml.Cli.Checking;

/// <summary>Checks and mends files, each once, and goes on past those that it cannot read or write.</summary>
/// <param name="terminal">For standard input, and for what is no diagnostic.</param>
/// <param name="report">Where diagnostics are printed. Without it they gather in <see cref="Findings"/>.</param>
/// <param name="legacy">For files that are not UTF-8.</param>
/// <param name="fix">Whether to mend.</param>
internal sealed class CheckRun(Terminal terminal, TextWriter? report, Encoding? legacy, bool fix)
{
    private readonly HashSet<string> _done = new(DiskPaths.Comparer);
    private readonly DiskFiles _disk = new();
    private readonly HashSet<(string File, SourceSpan, string Message)> _reported = [];
    private readonly List<string> _folders = [];
    private ViewIndex? _views;

    public List<Finding> Findings { get; } = [];

    public ExitCode Result { get; private set; }

    public void Check(IReadOnlyList<string> paths)
    {
        _folders.AddRange(paths.Where(Directory.Exists));
        foreach (var path in paths)
        {
            Check(path);
        }
    }

    private void Check(string path)
    {
        if (!Wildcards.IsPattern(path))
        {
            CheckFileOrFolder(path);
            return;
        }

        var matches = Wildcards.Expand(path, Fail).ToList();
        if (matches.Count == 0)
        {
            Fail(new ToolException(ExitCode.BadCall, $"Nothing matches '{path}'."));
        }

        // A file that is named - is not standard input.
        matches.ForEach(match => CheckFileOrFolder(match == TextFile.StandardInput ? Path.Join(".", match) : match));
    }

    private void Fail(ToolException failure) => Attempt(() => throw failure);

    private void CheckFileOrFolder(string path)
    {
        if (path == TextFile.StandardInput || !Directory.Exists(path))
        {
            CheckOnce(path, folder: null);
            return;
        }

        var files = MarkupFinder.In(path, Fail).ToList();
        if (files.Count == 0)
        {
            terminal.Error.WriteLine($"qhtml: There is no .qhtml file in '{path}'.");
        }

        files.ForEach(file => CheckOnce(file, Path.GetFullPath(path)));
    }

    private void Attempt(Func<ExitCode> work)
    {
        var code = terminal.Attempt(work);
        Result = code > Result ? code : Result;
    }

    private void CheckOnce(string path, string? folder)
    {
        if (_done.Add(File.Exists(path) ? Path.GetFullPath(path) : path))
        {
            Attempt(() =>
            {
                var file = TextFile.Read(path, legacy, terminal.Input);
                if (fix)
                {
                    file = Mend(file, text => Run(text, file).Where(found => found.File is null));
                    MendLinked(file, folder);
                }

                return Report(file);
            });
        }
    }

    private IReadOnlyList<MarkupDiagnostic> Run(string text, TextFile markup) =>
        BuildCheck.Run(text, markup.FullPath, _disk, () => (_views ??= new ViewIndex(_disk, _folders)).UsersOf(markup.FullPath).Any());

    // A file outside the folder that was named may be somebody else's. A guess at a key could give a translation to another entry.
    private void MendLinked(TextFile markup, string? folder)
    {
        if (folder is null)
        {
            return;
        }

        var sheets = Run(markup.Text, markup).Where(found => found.Fix is not null).Select(found => found.File).OfType<LinkedFile>();
        foreach (var sheet in sheets.Distinct().Where(sheet => RealPath.IsInside(sheet.Name, folder) && !ImportTag.IsResx(sheet.Name)))
        {
            Mend(TextFile.Read(TextFile.Of(sheet).Name, legacy: null, terminal.Input), text =>
            {
                var version = new LinkedFile(sheet.Name, text);
                _disk.Unsaved[sheet.Name] = version;
                return Run(markup.Text, markup).Where(found => found.File == version);
            });
            _disk.Unsaved.Clear();
        }
    }

    /// <returns>The file as it now is, which is as it was where it cannot be written.</returns>
    private TextFile Mend(TextFile file, Func<string, IEnumerable<MarkupDiagnostic>> check)
    {
        // What could not be decoded would be lost in writing it back.
        var isReadable = EncodingCheck.Find(file.Text) is null;
        var (text, count) = isReadable ? Mender.Mend(file.Text, check) : (file.Text, 0);
        var (mended, result) = (file with { Text = text }, file);
        if (file.FullPath is null)
        {
            terminal.RawOutput.Write(isReadable ? mended.Encode() : file.Original);
            return mended;
        }

        if (isReadable && (count > 0 || file.IsLegacy))
        {
            Attempt(() =>
            {
                Disk.Write(file.Name, mended.Encode());
                terminal.Error.WriteLine($"{file.Name}: {Describe(count, file.IsLegacy)}.");
                result = mended;
                return ExitCode.Fine;
            });
        }

        return result;
    }

    private static string Describe(int count, bool isConverted)
    {
        var mends = count == 1 ? "made 1 mend" : $"made {count} mends";
        return !isConverted ? mends : count == 0 ? "saved as UTF-8" : mends + ", and saved as UTF-8";
    }

    private ExitCode Report(TextFile file)
    {
        var found = Run(file.Text, file);

        // A component is checked by itself and with each view that imports it.
        var fresh = found.Where(each => _reported.Add((each.File?.Name ?? file.FullPath ?? "", each.Span, each.Message)));
        foreach (var ofFile in fresh.GroupBy(each => each.File))
        {
            Print(ofFile.Key is { } sheet ? TextFile.Of(sheet) : file, ofFile);
        }

        return found.Any(each => each.Rule.Severity == Severity.Error) ? ExitCode.BadInput : ExitCode.Fine;
    }

    private void Print(TextFile file, IEnumerable<MarkupDiagnostic> found)
    {
        if (report is null)
        {
            var lines = new LineMap(file.Text);
            Findings.AddRange(found.Select(each => Finding.Of(file.Name, lines, each)));
        }
        else
        {
            found.ToList().ForEach(new DiagnosticPrinter(report, file).Print);
        }
    }
}
