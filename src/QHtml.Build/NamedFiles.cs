using QHtml.Language.Binding;
using QHtml.Language.Links;

namespace QHtml.Build;

/// <summary>The files that one markup file needs, as it would spell them.</summary>
/// <param name="Linked">What the generator must read.</param>
/// <param name="Embedded">What the markup, or a file that it links or imports, names and wants embedded.</param>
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

        var files = new NotingFiles(disk.From(Path.GetDirectoryName(markupPath)));
        var document = Markup.Bind(text, new BindOptions { LinkedFiles = files });
        var embedded = document.Files.Where(file => file.Embed).ToList();
        return new([.. LinkTag.PathsIn(text).Union(files.Asked)], [.. embedded.Select(file => file.Path).Distinct()])
        {
            Pictures = [.. embedded.Where(file => file.IsPicture).Select(file => file.Path).Distinct()],
        };
    }

    // Only binding finds what components link and import in their turn, and the translations.
    private sealed class NotingFiles(ILinkedFiles files) : ILinkedFiles
    {
        public List<string> Asked { get; } = [];

        public LinkedFile Read(string path)
        {
            Asked.Add(path);
            return files.Read(path);
        }

        public IReadOnlyList<string> LanguagesOf(string path) => files.LanguagesOf(path);
    }
}
