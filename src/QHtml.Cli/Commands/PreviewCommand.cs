using System.CommandLine;
using System.Globalization;
using QHtml.Cli.Page;

namespace QHtml.Cli.Commands;

internal sealed class PreviewCommand : Command
{
    private readonly DrawingOptions _drawing = new();
    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "Files, and folders to search for .qhtml files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<int?> _port = Conventions.Parsed("--port", "number",
        $"The port on 127.0.0.1. The default is the first free one from {PageServer.FirstPort}.", "1 to 65535", ParsePort);

    public PreviewCommand(Terminal terminal)
        : base("preview", "Serve a page that shows the views, and draws them again at each save.")
    {
        _paths.Validators.Add(Conventions.RefuseUnknownOptions);
        Add(_paths);
        foreach (var option in _drawing.All.Prepend(_port))
        {
            Add(option);
        }

        SetAction(async (call, cancellation) => (int)await RunAsync(call, terminal, cancellation));
    }

    private static int? ParsePort(string text) =>
        ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port) && port > 0 ? port : null;

    private async Task<ExitCode> RunAsync(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        PageServer? started = null;
        var result = terminal.Attempt(() =>
        {
            started = new PageServer(OpenGallery(call), call.GetValue(_port));
            return ExitCode.Fine;
        });
        using var server = started;
        if (server is not null)
        {
            terminal.Output.WriteLine($"Open {server.Address} in a browser. Press Ctrl+C to stop.");
            await server.ServeAsync(cancellation);
        }

        return result;
    }

    private Gallery OpenGallery(ParseResult call)
    {
        var paths = call.GetRequiredValue(_paths);
        if (Array.Find(paths, path => !Path.Exists(path)) is { } missing)
        {
            throw new ToolException(ExitCode.BadCall, $"There is no file or folder at '{missing}'.");
        }

        return new Gallery(paths, _drawing.Read(call, file: "", data: null));
    }
}
