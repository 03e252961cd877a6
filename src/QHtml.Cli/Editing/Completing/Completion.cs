using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Editing;

internal enum ChoiceKind { Tag, Attribute, Keyword, Color, Name, Member, Function, Class, Message, File, Folder }

/// <summary>Something that could be typed.</summary>
internal sealed record Choice(string Text, ChoiceKind Kind, string? Detail = null, string? Help = null)
{
    /// <summary>Is typed after the text, and before the cursor.</summary>
    public string Opening { get; init; } = "";

    /// <summary>Is typed after the cursor, by editors that can.</summary>
    public string Closing { get; init; } = "";
}

/// <summary>What could replace <paramref name="Typed"/>, the likeliest first.</summary>
internal sealed record Completion(SourceSpan Typed, IEnumerable<Choice> Choices)
{
    /// <summary>A list that opened by itself here would take the Enter that was meant as a line end.</summary>
    public bool WaitsForLetter { get; init; }

    public static Completion Between(int start, int end, IEnumerable<Choice> choices) => new(SourceSpan.Between(start, end), choices);
}
