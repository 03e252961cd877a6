using System.Text.Json;
using QHtml.Cli.Previews;
using SkiaSharp;

namespace QHtml.Cli.Commands;

internal sealed class LayoutCommand : OneViewCommand
{
    public LayoutCommand(Terminal terminal)
        : base("layout", "Print the size, the plain text and the places of controls and elements as JSON.") =>
        SetAction(call => (int)terminal.Attempt(() => Run(ReadRequest(call), terminal)));

    // It prints for markup with errors too: what a QHtmlDocument makes of that is worth knowing, and nothing is overwritten.
    private static ExitCode Run(PreviewRequest request, Terminal terminal)
    {
        using var preview = Preview.Open(request, terminal.Input);
        var result = preview.Report(terminal.Error);
        var view = preview.Document;
        var controls = view.Controls.Select(control => Placed(control.Id, control.Bounds));
        var elements = view.Elements.Select(element => Placed(element.Id, element.Bounds));
        var layout = new { view.Size.Width, view.Size.Height, Text = view.PlainText, Controls = controls, Elements = elements };
        terminal.Output.WriteLine(JsonSerializer.Serialize(layout, Conventions.Json));
        return result;
    }

    private static object Placed(object id, SKRectI bounds) =>
        new { Id = id, X = bounds.Left, Y = bounds.Top, bounds.Width, bounds.Height };
}
