using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>The file that CSS stands in: the markup, or a linked sheet. Spans count in its text.</summary>
internal sealed class CssSource(string text)
{
    public string Text { get; } = text;
}

/// <summary>
/// A hole in a STYLE or CLASS attribute, with its braces. Where it is used decides its type, and the binder gives it slots.
/// </summary>
internal sealed class StyleHole(SourceSpan span)
{
    public SourceSpan Span { get; } = span;
}

internal enum HoleUse { Color, Number, Picture, Presence, Class, Test }

/// <summary>Stands for a slot until the binder has given the hole one.</summary>
internal sealed class HoleTerm(TermKind kind, StyleHole hole, HoleUse use, string? text = null) : Term(kind, 0, text)
{
    public StyleHole Hole { get; } = hole;

    public HoleUse Use { get; } = use;
}

/// <summary>Stands for a picture until it is known which markup uses the sheet, and so where the file is.</summary>
internal sealed class UrlTerm(Component url)
    : Term(TermKind.Picture, parts: url.Hole is { } hole ? [new HoleTerm(TermKind.Slot, hole, HoleUse.Picture)] : null)
{
    public Component Url { get; } = url;
}
