using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Editing;

/// <summary>Help on a stretch of a file, as plain text.</summary>
internal sealed record Help(SourceSpan Span, string Subject, params string[] Paragraphs)
{
    /// <summary>Where what stands there is defined.</summary>
    public IReadOnlyList<Definition> Definitions { get; init; } = [];

    /// <summary>Null where the name leads to no file.</summary>
    public static Help? OnFile(Scene scene, SourceSpan span, string name) => scene.Find(name.Trim()) is { } path
        ? new Help(span, Path.GetFileName(path), path) { Definitions = [new Definition(new SourceFile(path, "", FileKind.Data), default)] }
        : null;
}

internal sealed record Definition(SourceFile File, SourceSpan Span);
