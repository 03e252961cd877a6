using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace QHtml.Cli.Commands;

/// <summary>The qhtml command.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        // A RootCommand would take the assembly's name.
        var root = new Command("qhtml", "Checks and draws .qhtml files, and helps editors with them.")
        {
            new HelpOption(),
            new VersionOption(),
            new CheckCommand(terminal),
            new RenderCommand(terminal),
            new LayoutCommand(terminal),
            new PreviewCommand(terminal),
            new LspCommand(terminal),
        };

        // Without response files, a file's name may start with an at sign.
        var call = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (call.Action is ParseErrorAction)
        {
            foreach (var error in call.Errors)
            {
                terminal.Error.WriteLine($"qhtml: {error.Message}");
            }

            var command = call.CommandResult.Command;
            terminal.Error.WriteLine(command == root
                ? "The commands are check, render, layout, preview and lsp. See 'qhtml --help'."
                : $"See 'qhtml {command.Name} --help'.");
            return (int)ExitCode.BadCall;
        }

        // Only a watch and a preview end in good order on Ctrl+C. All else just stops, which is safe: files are replaced whole.
        var settings = new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error };
        var called = call.CommandResult.Command;
        var runsUntilStopped = called is PreviewCommand || (called is RenderCommand render && render.Watches(call));
        if (!runsUntilStopped)
        {
            settings.ProcessTerminationTimeout = null;
        }

        return await call.InvokeAsync(settings, cancellation);
    }
}
