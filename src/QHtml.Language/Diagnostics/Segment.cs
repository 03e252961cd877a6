using QHtml.Language.Links;

namespace QHtml.Language.Diagnostics;

/// <summary>One of the texts that a document is put together from: its own markup, a component's, or an entry of a .resx file.</summary>
internal sealed class Segment(string text, int start)
{
    public string Text => text;

    /// <summary>Where it starts in the joined text.</summary>
    public int Start => start;

    /// <summary>Null for the document's own markup.</summary>
    public LinkedFile? File { get; init; }

    /// <summary>Its file's folder from the document's, as <see cref="LinkPath.FolderOf"/> gives it.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The IMPORT in the document's own markup that leads to it.</summary>
    public int Anchor { get; init; }

    /// <summary>For an entry, the markup that shows it.</summary>
    public Segment? ShownIn { get; init; }

    /// <summary>For an entry, where a stretch of its text stands in the file, which has XML's escapes.</summary>
    public Func<SourceSpan, SourceSpan>? InFile { get; init; }

    /// <summary>The markup whose sheets apply to it.</summary>
    public Segment Markup => ShownIn ?? this;

    /// <summary>Whether braces make holes in it.</summary>
    public bool IsTyped { get; set; }

    /// <summary>The ids that its qhtml-disable comments name.</summary>
    public HashSet<string> DisabledIds { get; init; } = [];

    /// <summary>A file that it names, as the document's own markup would name it.</summary>
    public string PathOf(string name) => Folder.Length == 0 || LinkPath.IsAddress(name) ? name : LinkPath.Combine(Folder, name);
}
