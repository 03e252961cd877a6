using System.Globalization;
using QHtml.Cli.Editing;

namespace QHtml.Cli.Server;

/// <summary>Puts choices into the protocol's shape.</summary>
internal static class Completions
{
    public static readonly string[] Triggers = ["<", "/", " ", "=", "\"", "'", "{", ".", ":", "(", "@"];

    private const int Snippet = 2;

    public static object[] Of(OpenDocument document, Scene scene, CompletionParams request, bool takesSnippets)
    {
        var completion = Completer.At(scene, document.OffsetOf(request.Position));
        if (completion is null || (completion.WaitsForLetter && request.Context?.TriggerCharacter is not null))
        {
            return [];
        }

        var range = document.RangeOf(completion.Typed);
        return [.. completion.Choices.Select((choice, index) => Item(choice, index, range, takesSnippets && choice.Closing.Length > 0))];
    }

    // Only a function has a closing, and its name holds nothing that a snippet would misread.
    private static object Item(Choice choice, int index, TextRange range, bool isSnippet) => new
    {
        Label = choice.Text,
        Kind = NumberOf(choice.Kind),
        choice.Detail,
        Documentation = choice.Help,
        SortText = index.ToString("D5", CultureInfo.InvariantCulture),
        InsertTextFormat = isSnippet ? Snippet : (int?)null,
        TextEdit = new TextEdit(range, choice.Text + choice.Opening + (isSnippet ? "$0" + choice.Closing : "")),
    };

    // The protocol's CompletionItemKind.
    private static int NumberOf(ChoiceKind kind) => kind switch
    {
        ChoiceKind.Function => 3,
        ChoiceKind.Member => 5,
        ChoiceKind.Tag => 7,
        ChoiceKind.Attribute => 10,
        ChoiceKind.Class => 12,
        ChoiceKind.Color => 16,
        ChoiceKind.File => 17,
        ChoiceKind.Folder => 19,
        ChoiceKind.Keyword => 20,
        ChoiceKind.Message => 21,
        _ => 6,
    };
}
