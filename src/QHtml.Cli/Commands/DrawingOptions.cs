using System.CommandLine;
using System.Globalization;
using System.Text;
using QHtml.Cli.Files;
using QHtml.Cli.Previews;
using static QHtml.Cli.Commands.Conventions;

namespace QHtml.Cli.Commands;

/// <summary>The options of every command that lays a view out.</summary>
internal sealed class DrawingOptions
{
    private readonly Option<int?> _maxWidth = WholeNumber("--max-width", "pixels", "Wrap lines at this width.", least: 0);
    private readonly Option<int?> _maxLines =
        WholeNumber("--max-lines", "count", "End the text in an ellipsis after this many lines.", least: 1);

    private readonly Option<float?> _scale = Parsed("--scale", "factor",
        "The picture's pixels for each of the layout's. The default is 1.", "a number above 0, such as 1.5", Switches.ParseScale);

    private readonly Option<QHtmlTheme?> _theme =
        Parsed("--theme", "light|dark", "The system colours. The default is light.", "light or dark", Switches.ParseTheme);

    private readonly Option<CultureInfo?> _culture = Parsed("--culture", "name",
        "How holes are formatted, and the language of messages. The default is this machine's culture.",
        Switches.ACulture, Switches.ParseCulture);

    private readonly Option<string[]> _fonts =
        new("--font") { HelpName = "file", Description = "A font file that is asked before the system's. Repeatable." };

    private readonly Option<string> _family =
        new("--font-family") { HelpName = "name", Description = "The default family, in place of the first --font's or the system's." };

    private readonly Option<string[]> _searchPaths =
        new("--search-path") { HelpName = "folder", Description = "Where else to look for files that the markup names. Repeatable." };

    private readonly Option<Encoding?> _encoding = Encoding();

    public IEnumerable<Option> All => [_maxWidth, _maxLines, _scale, _theme, _culture, _fonts, _family, _searchPaths, _encoding];

    public PreviewRequest Read(ParseResult call, string file, string? data)
    {
        var searchPaths = call.GetValue(_searchPaths) ?? [];
        if (Array.Find(searchPaths, folder => !Directory.Exists(folder)) is { } missing)
        {
            throw new ToolException(ExitCode.BadCall, $"--search-path takes a folder, and there is none at '{missing}'.");
        }

        var options = new QHtmlOptions
        {
            Fonts = LoadFonts(call.GetValue(_fonts) ?? []),
            FontFamily = call.GetValue(_family),
            Theme = call.GetValue(_theme) ?? QHtmlTheme.Light,
            Culture = call.GetValue(_culture),
            UICulture = call.GetValue(_culture),
            SearchPaths = searchPaths,
        };
        return new PreviewRequest(file, data, call.GetValue(_encoding), options,
            call.GetValue(_maxWidth), call.GetValue(_maxLines), call.GetValue(_scale) ?? 1);
    }

    // With no files too, because this is where a native library that cannot be loaded shows.
    private static FontLibrary LoadFonts(string[] files)
    {
        if (Array.Find(files, file => !File.Exists(file)) is { } missing)
        {
            throw new ToolException(ExitCode.BadCall,
                $"--font takes a font file, and there is none at '{missing}'. For an installed font, use --font-family.");
        }

        try
        {
            return FontLibrary.FromFiles(files);
        }
        catch (Exception error) when (Disk.IsFailure(error) || error is InvalidDataException or InvalidOperationException)
        {
            throw new ToolException(ExitCode.BadCall, error.Message);
        }
    }
}
