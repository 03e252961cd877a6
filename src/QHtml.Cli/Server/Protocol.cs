using System.Text.Json;
using System.Text.Json.Serialization;
using QHtml.Cli.Previews;

namespace QHtml.Cli.Server;

// The parts of the Language Server Protocol 3.17 that the server reads, and those that it writes in more than one place.

/// <summary>Both count from 0, and characters are UTF-16 code units.</summary>
internal readonly record struct Position(int Line, int Character);

internal readonly record struct TextRange(Position Start, Position End);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record Diagnostic(TextRange Range, int Severity, string Code, string Source, string Message);

internal sealed record InitializeParams(JsonElement Capabilities, string? RootUri, TextDocument[]? WorkspaceFolders);

/// <summary>Only opening gives the text, and only opening and changing give the version.</summary>
internal sealed record TextDocument([property: JsonRequired] string Uri, int? Version, string? Text);

internal sealed record DocumentParams([property: JsonRequired] TextDocument TextDocument);

internal sealed record FileChanges(TextDocument[]? Changes);

/// <summary>Without a range, the text is the whole document.</summary>
internal sealed record ContentChange(TextRange? Range, string Text);

internal sealed record ChangeParams([property: JsonRequired] TextDocument TextDocument, ContentChange[] ContentChanges);

internal sealed record PositionParams([property: JsonRequired] TextDocument TextDocument, Position Position);

/// <summary>The character is there where typing it, and not the user's wish, has opened the list.</summary>
internal sealed record CompletionContext(string? TriggerCharacter);

internal sealed record CompletionParams([property: JsonRequired] TextDocument TextDocument, Position Position, CompletionContext? Context);

internal sealed record RenameParams([property: JsonRequired] TextDocument TextDocument, Position Position, string? NewName);

/// <summary>For the server's own request.</summary>
internal sealed record PreviewParams([property: JsonRequired] TextDocument TextDocument, Switches? Switches);

/// <summary>A diagnostic that the client hands back, which may be another server's.</summary>
internal sealed record ShownDiagnostic(TextRange Range, string? Message);

internal sealed record CodeActionContext(ShownDiagnostic[]? Diagnostics, string[]? Only);

internal sealed record CodeActionParams([property: JsonRequired] TextDocument TextDocument, TextRange Range, CodeActionContext? Context);

/// <summary>Each from 0 to 1.</summary>
internal readonly record struct Color(double Red, double Green, double Blue, double Alpha);

internal sealed record ColorParams([property: JsonRequired] TextDocument TextDocument, Color Color, TextRange Range);
