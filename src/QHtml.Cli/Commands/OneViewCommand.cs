using System.CommandLine;
using QHtml.Cli.Files;
using QHtml.Cli.Previews;

namespace QHtml.Cli.Commands;

/// <summary>The arguments that render and layout share.</summary>
internal abstract class OneViewCommand : Command
{
    private readonly DrawingOptions _drawing = new();
    private readonly Argument<string> _file = new("FILE") { Description = "The markup, or - for standard input." };
    private readonly Option<string> _data = new("--data")
    {
        HelpName = "file",
        Description = "A JSON object with the PARAMs' values. The default is NAME.sample.json beside the markup.",
    };

    protected OneViewCommand(string name, string description, params Option[] ownOptions)
        : base(name, description)
    {
        _file.Validators.Add(Conventions.RefuseUnknownOptions);
        Add(_file);
        foreach (var option in ownOptions.Append(_data).Concat(_drawing.All))
        {
            Add(option);
        }
    }

    protected PreviewRequest ReadRequest(ParseResult call)
    {
        var file = call.GetRequiredValue(_file);
        var data = call.GetValue(_data);
        if (file == TextFile.StandardInput && data == TextFile.StandardInput)
        {
            throw new ToolException(ExitCode.BadCall, "The markup and --data cannot both come from standard input.");
        }

        return _drawing.Read(call, file, data);
    }
}
