using QHtml.Cli.Files;

namespace QHtml.Cli.Previews;

/// <summary>Draws one file into one picture, once or after every save.</summary>
internal sealed class Renderer(PreviewRequest request, string output, QHtmlImageFormat format, QHtmlSaveOptions options, Terminal terminal)
{
    /// <summary>Input with an error gives no picture, so that the last good one stays.</summary>
    public ExitCode Render(FileWatch? watch = null)
    {
        using var preview = Preview.Open(request, terminal.Input, watch);
        Placeholders.AddTo(preview);
        var result = preview.Report(terminal.Error);
        if (result == ExitCode.Fine)
        {
            Disk.Write(output, Encode(preview.Document));
        }

        return result;
    }

    /// <summary>Ends only when it is cancelled.</summary>
    public async Task WatchAsync(CancellationToken cancellation)
    {
        terminal.Output.WriteLine($"Watching {request.File}. Press Ctrl+C to stop.");
        while (!cancellation.IsCancellationRequested)
        {
            var watch = new FileWatch();
            watch.Add(request.File);
            watch.Add(request.Data ?? request.Sample!);
            var isDrawn = terminal.Attempt(() => Render(watch)) == ExitCode.Fine;

            // Markup that shows its own picture would otherwise be drawn without end.
            watch.Remove(output);
            terminal.Output.WriteLine(isDrawn ? $"Drew {output}." : $"Left {output} as it was.");
            await watch.WaitForChangeAsync(FileWatch.Slowly, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private byte[] Encode(QHtmlView view)
    {
        try
        {
            using var bytes = new MemoryStream();
            view.Save(bytes, format, options with { Scale = request.Scale });
            return bytes.ToArray();
        }
        catch (InvalidOperationException tooLarge)
        {
            throw new ToolException(ExitCode.BadInput, tooLarge.Message);
        }
    }
}
