using System.CommandLine;
using System.Globalization;
using QHtml.Cli.Files;
using QHtml.Cli.Previews;
using QHtml.Saving;

namespace QHtml.Cli.Commands;

internal sealed class RenderCommand : OneViewCommand
{
    private readonly Terminal _terminal;
    private readonly Option<string> _output;
    private readonly Option<bool> _watch;
    private readonly Option<bool> _fitInk = new("--fit-ink")
    {
        Description = "Grow the picture to hold all the ink, such as an italic's overhang or a shadow.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<int?> _quality = Conventions.Parsed<int?>(
        "--quality", "1-100", "For JPEG, where the default is 92, and for WebP, which is otherwise lossless.", "1 to 100", ParseQuality);

    private readonly Option<string> _title = new("--title") { HelpName = "text", Description = "The title of a PDF or an SVG." };

    public RenderCommand(Terminal terminal)
        : this(
            terminal,
            new("--output", "-o") { HelpName = "file", Description = "The picture: .png, .jpg, .jpeg, .webp, .svg or .pdf.", Required = true },
            new("--watch") { Description = "Draw again whenever the markup, its data or a file that it names is saved.", Arity = ArgumentArity.Zero })
    {
    }

    private RenderCommand(Terminal terminal, Option<string> output, Option<bool> watch)
        : base("render", "Draw markup into a picture file.", output, watch)
    {
        (_terminal, _output, _watch) = (terminal, output, watch);
        Add(_fitInk);
        Add(_quality);
        Add(_title);
        SetAction(async (call, cancellation) => (int)await RunAsync(call, cancellation));
    }

    public bool Watches(ParseResult call) => call.GetValue(_watch);

    private static QHtmlImageFormat FormatOf(string output)
    {
        try
        {
            return ViewEncoder.FormatOf(output);
        }
        catch (ArgumentException)
        {
            throw new ToolException(ExitCode.BadCall, $"The extension picks the format, so '{output}' must end in .png, .jpg, .jpeg, .webp, .svg or .pdf.");
        }
    }

    private static int? ParseQuality(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var quality) && quality is >= 1 and <= 100 ? quality : null;

    private static void RequireWatchable(PreviewRequest request)
    {
        if (request.File == TextFile.StandardInput || request.Data == TextFile.StandardInput)
        {
            throw new ToolException(ExitCode.BadCall, "--watch needs files, and cannot watch standard input.");
        }

        if (!File.Exists(request.File))
        {
            throw Disk.CannotRead(request.File, new FileNotFoundException());
        }
    }

    private async Task<ExitCode> RunAsync(ParseResult call, CancellationToken cancellation)
    {
        Renderer? watched = null;
        var result = _terminal.Attempt(() =>
        {
            var output = call.GetRequiredValue(_output);
            var (format, request) = (FormatOf(output), ReadRequest(call));
            var options = new QHtmlSaveOptions
            {
                FitInk = call.GetValue(_fitInk),
                Quality = call.GetValue(_quality),
                Title = call.GetValue(_title),
            };
            var renderer = new Renderer(request, output, format, options, _terminal);
            if (!Watches(call))
            {
                return renderer.Render();
            }

            RequireWatchable(request);
            watched = renderer;
            return ExitCode.Fine;
        });
        if (watched is not null)
        {
            await watched.WatchAsync(cancellation);
        }

        return result;
    }
}
