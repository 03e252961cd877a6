using System.Text;
using QHtml.Cli.Editing;
using QHtml.Cli.Files;

namespace QHtml.Cli.Previews;

/// <summary>What to lay out, and how.</summary>
internal sealed record PreviewRequest(string File, string? Data, Encoding? Legacy, QHtmlOptions Options, int? MaxWidth, int? MaxLines, float Scale)
{
    /// <summary>Where the data is when none is named, whether or not there is such a file.</summary>
    public string? Sample => File is TextFile.StandardInput or "" ? null : SampleData.NameFor(File);
}
