using QHtml.Language.Links;

namespace QHtml.Language.Diagnostics;

internal enum Severity { Hint, Warning, Error }

/// <summary>A stretch of the markup, in UTF-16 code units.</summary>
internal readonly record struct SourceSpan(int Start, int Length)
{
    public int End => Start + Length;

    public static SourceSpan Between(int start, int end) => new(start, end - start);
}

/// <summary>One kind of mistake.</summary>
internal sealed record Rule(string Id, Severity Severity, string Title);

/// <summary>A plain mend: <paramref name="NewText"/> replaces <paramref name="Span"/>.</summary>
internal sealed record Fix(string Title, SourceSpan Span, string NewText)
{
    /// <summary>A later place that gets the same text: the name in a misspelt tag's end tag.</summary>
    public SourceSpan? SecondSpan { get; init; }

    public string ApplyTo(string text) => Replace(SecondSpan is { } second ? Replace(text, second) : text, Span);

    private string Replace(string text, SourceSpan span) => text.Remove(span.Start, span.Length).Insert(span.Start, NewText);
}

internal sealed record MarkupDiagnostic(Rule Rule, SourceSpan Span, string Message, Fix? Fix = null)
{
    /// <summary>The linked file that its spans are in, or null for the markup.</summary>
    public LinkedFile? File { get; init; }
}
