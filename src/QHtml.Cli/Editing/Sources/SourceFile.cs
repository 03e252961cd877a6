using System.Runtime.CompilerServices;
using QHtml.Language.Imports;
using QHtml.Language.Links;
using QHtml.Language.Messages;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

internal enum FileKind { View, Sheet, Messages, Data }

/// <summary>One version of a file, and what has been read from it so far.</summary>
/// <param name="path">Its full path, or null where it is no file on disk.</param>
/// <param name="text">Its text.</param>
/// <param name="kind">What it holds.</param>
internal sealed class SourceFile(string? path, string text, FileKind kind)
{
    private static readonly ConditionalWeakTable<LinkedFile, SourceFile> Linked = [];

    private TokenList? _tokens;
    private CssOutline? _css;
    private HoleIndex? _holes;
    private ResxFile? _messages;
    private IReadOnlyList<string>? _links;

    public string? Path => path;

    public string? Folder => System.IO.Path.GetDirectoryName(path);

    public string? Name => System.IO.Path.GetFileName(path);

    public string Text => text;

    public FileKind Kind => kind;

    /// <summary>Only a view has any.</summary>
    public TokenList Tokens => _tokens ??= Lexer.Read(kind == FileKind.View ? text : "");

    public CssOutline Css => _css ??= new CssOutline(this);

    public HoleIndex Holes => _holes ??= new HoleIndex(Tokens);

    public ResxFile Messages => _messages ??= ResxReader.Read(text);

    /// <summary>What a view links and imports, from its folder.</summary>
    public IReadOnlyList<string> Links => _links ??= kind == FileKind.View ? [.. LinkTag.PathsIn(text)] : [];

    public static SourceFile Of(LinkedFile file) => Linked.GetValue(file, _ => new SourceFile(file.Name, file.Text, KindOf(file.Name)));

    /// <summary>An editor may hand over markup under any name.</summary>
    public static FileKind KindOf(string name) => name switch
    {
        _ when name.EndsWith(".css", StringComparison.OrdinalIgnoreCase) => FileKind.Sheet,
        _ when name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) => FileKind.Data,
        _ when ImportTag.IsResx(name) => FileKind.Messages,
        _ => FileKind.View,
    };
}
