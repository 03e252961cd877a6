using QHtml.Language.Binding;
using QHtml.Language.Links;

namespace QHtml.Build;

/// <summary>The files that one markup file needs, as it would spell them.</summary>
/// <param name="Linked">What the generator must read.</param>
/// <param name="Embedded">What the markup, or a sheet of it, names and wants embedded.</param>
internal sealed record NamedFiles(IReadOnlyList<string> Linked, IReadOnlyList<string> Embedded)
{
    private static readonly string[] _fileWords = ["src", "file", "background", "bg", "url", "<link"];

    /// <summary>Those of the embedded files that are drawn.</summary>
    public IReadOnlyList<string> Pictures { get; private init; } = [];

    public static NamedFiles In(string markupPath, DiskFiles disk)
    {
        string text;
        try
        {
            text = DiskFiles.ReadText(markupPath);
        }
        catch (Exception error) when (DiskFiles.IsFailure(error))
        {
            // The generator reads the same file, and reports that it cannot.
            return new([], []);
        }

        // Most markup names no file, and then a build need not wait for the parser to start.
        if (!_fileWords.Any(word => text.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0))
        {
            return new([], []);
        }

        var document = Markup.Bind(text, new BindOptions { LinkedFiles = disk.From(Path.GetDirectoryName(markupPath)) });
        var embedded = document.Files.Where(file => file.Embed).ToList();
        return new([.. LinkTag.PathsIn(text)], [.. embedded.Select(file => file.Path).Distinct()])
        {
            Pictures = [.. embedded.Where(file => file.IsPicture).Select(file => file.Path).Distinct()],
        };
    }
}
