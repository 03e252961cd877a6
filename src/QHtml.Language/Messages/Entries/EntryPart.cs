using QHtml.Language.Diagnostics;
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
    MarkupDiagnostic? Mistake)
{
    /// <summary>The arguments that a hole shows in a format.</summary>
    public IReadOnlyList<ArgumentName> Formatted { get; init; } = [];
}

/// <summary>Names are compared without regard to case.</summary>
internal sealed record ArgumentName(string Text, SourceSpan Span)
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;
}

internal abstract class EntryPart;

/// <summary>Words, white space and entities, or a doubled brace.</summary>
internal sealed class TextPart(SourceSpan span) : EntryPart
{
    public SourceSpan Span => span;
}

internal sealed class HolePart(ArgumentName argument, string? format, SourceSpan span) : EntryPart
{
    public ArgumentName Argument => argument;

    public string? Format => format;

    public SourceSpan Span => span;
}

/// <summary>The number sign in a plural.</summary>
internal sealed class CountPart(ArgumentName argument, int offset) : EntryPart
{
    public ArgumentName Argument => argument;

    public int Offset => offset;
}

internal sealed class TagPart(Token token, IReadOnlyList<EntryPart> content, Token? endTag) : EntryPart
{
    public Token Token => token;

    public IReadOnlyList<EntryPart> Content => content;

    public Token? EndTag => endTag;
}

internal enum ChoiceKind { Plural, Ordinal, Select }

/// <summary>A plural, a selectordinal or a select.</summary>
internal sealed class ChoicePart(ArgumentName argument, ChoiceKind kind, SourceSpan head, int offset, IReadOnlyList<Form> forms) : EntryPart
{
    public ArgumentName Argument => argument;

    public ChoiceKind Kind => kind;

    /// <summary>From the argument's name to the kind's.</summary>
    public SourceSpan Head => head;

    /// <summary>Is taken from the number before it is shown and its form is found.</summary>
    public int Offset => offset;

    /// <summary>One of them is "other".</summary>
    public IReadOnlyList<Form> Forms => forms;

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

/// <summary>One wording of a choice.</summary>
internal sealed class Form(string key, SourceSpan span, decimal? exact, IReadOnlyList<EntryPart> content)
{
    public string Key => key;

    public SourceSpan Span => span;

    /// <summary>The number of a key such as "=0".</summary>
    public decimal? Exact => exact;

    public IReadOnlyList<EntryPart> Content => content;

    public bool IsOther => Chars.Is(Key, PluralRules.Other);
}
