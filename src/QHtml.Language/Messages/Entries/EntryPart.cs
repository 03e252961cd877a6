using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Messages;

/// <summary>An entry as its parser leaves it. All its spans count in the entry's own text.</summary>
/// <param name="Source">The text and its tokens.</param>
/// <param name="Parts">Empty where it has a mistake.</param>
/// <param name="Arguments">Each mention of an argument, in order.</param>
/// <param name="Choices">Each plural and select.</param>
/// <param name="Mistake">The first one, at which the parser stops.</param>
internal sealed record ParsedEntry(
    TokenList Source,
    IReadOnlyList<EntryPart> Parts,
    IReadOnlyList<ArgumentName> Arguments,
    IReadOnlyList<ChoicePart> Choices,
    MarkupDiagnostic? Mistake);

/// <summary>Names are compared without regard to case.</summary>
internal sealed record ArgumentName(string Text, SourceSpan Span)
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;
}

internal abstract record EntryPart;

/// <summary>Words, white space and entities, with no brace among them.</summary>
internal sealed record TextPart(SourceSpan Span) : EntryPart;

/// <summary>A brace that was doubled.</summary>
internal sealed record BracePart(char Brace) : EntryPart;

internal sealed record HolePart(ArgumentName Argument, string? Format) : EntryPart;

/// <summary>The number sign in a plural.</summary>
internal sealed record CountPart(ArgumentName Argument, int Offset) : EntryPart;

/// <summary>A tag, the parts of each attribute that has braces, and what the tag holds.</summary>
internal sealed record TagPart(Token Token, TagInfo Tag, IReadOnlyList<AttributePart> Attributes, IReadOnlyList<EntryPart> Content)
    : EntryPart;

internal sealed record AttributePart(SourceSpan Value, IReadOnlyList<EntryPart> Parts);

internal enum ChoiceKind { Plural, Ordinal, Select }

/// <summary>A plural, a selectordinal or a select.</summary>
/// <param name="Argument">What it chooses by.</param>
/// <param name="Kind">Which it is.</param>
/// <param name="Head">From the argument's name to the kind's.</param>
/// <param name="Offset">Is taken from the number before it is shown and its form is found.</param>
/// <param name="Forms">One of them is "other".</param>
internal sealed record ChoicePart(ArgumentName Argument, ChoiceKind Kind, SourceSpan Head, int Offset, IReadOnlyList<Form> Forms) : EntryPart
{
    /// <summary>The format in which the "other" form shows the number. Its digits decide the form, as in ICU.</summary>
    public string Format => Offset == 0 && FormatIn(Forms.First(form => form.IsOther).Content) is { } shown
        ? shown
        : PluralNumber.DefaultFormat;

    private string? FormatIn(IReadOnlyList<EntryPart> parts) => parts
        .Select(part => part switch
        {
            CountPart => PluralNumber.DefaultFormat,
            HolePart { Format: { } format } hole when IsOwn(hole.Argument) && PluralNumber.IsDecimal(format) => format,
            TagPart tag => FormatIn(tag.Content),
            _ => null,
        })
        .FirstOrDefault(format => format is not null);

    private bool IsOwn(ArgumentName name) => ArgumentName.Comparer.Equals(name.Text, Argument.Text);
}

/// <summary>One wording of a choice. Its key is a word, or an equals sign and the number that is <paramref name="Exact"/>.</summary>
internal sealed record Form(string Key, SourceSpan Span, double? Exact, IReadOnlyList<EntryPart> Content)
{
    public bool IsOther => Chars.Is(Key, PluralRules.Other);
}
