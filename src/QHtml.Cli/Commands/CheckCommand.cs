using System.CommandLine;
using System.Text;
using System.Text.Json;
using QHtml.Cli.Checking;
using QHtml.Cli.Files;

namespace QHtml.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string[]> _paths =
        new("PATH") { Description = "Files, folders to search, or - for standard input.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<bool> _json = new("--json") { Description = "Print the diagnostics as a JSON array.", Arity = ArgumentArity.Zero };
    private readonly Option<Encoding?> _encoding = Conventions.Encoding();
    private readonly Option<bool> _fix = new("--fix")
    {
        Description = "Apply the plain mends, and with --encoding save a legacy file as UTF-8.",
        Arity = ArgumentArity.Zero,
    };

    public CheckCommand(Terminal terminal)
        : base("check", "Report what the build would say of markup.")
    {
        _paths.Validators.Add(Conventions.RefuseUnknownOptions);
        Add(_paths);
        Add(_json);
        Add(_fix);
        Add(_encoding);
        SetAction(call => (int)Run(call, terminal));
    }

    private ExitCode Run(ParseResult call, Terminal terminal)
    {
        var (paths, fix) = (call.GetRequiredValue(_paths), call.GetValue(_fix));

        // Mended standard input takes standard output for itself.
        var report = fix && paths.Contains(TextFile.StandardInput) ? terminal.Error : terminal.Output;
        var run = new CheckRun(terminal, call.GetValue(_json) ? null : report, call.GetValue(_encoding), fix);
        run.Check(paths);
        if (call.GetValue(_json))
        {
            report.WriteLine(JsonSerializer.Serialize(run.Findings, Conventions.Json));
        }

        return run.Result;
    }
}
