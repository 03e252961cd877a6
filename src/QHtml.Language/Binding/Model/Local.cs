using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

/// <summary>A value that is worked out once, and that holes then start from: an argument, or what a message chooses by.</summary>
internal abstract class Local
{
    protected Local(SourceSpan span, IEnumerable<Hole> sources)
    {
        Span = span;
        Parameters = [.. sources.SelectMany(hole => hole.Parameters).Distinct()];
    }

    /// <summary>Where a mistake in it is shown.</summary>
    public SourceSpan Span { get; }

    /// <summary>The names of the view's PARAMs that it depends on.</summary>
    public string[] Parameters { get; }

    /// <summary>The component's PARAM that takes it, and so gives it its type.</summary>
    public Parameter? Target { get; init; }

    /// <summary>The literal that it is, or merely hands on.</summary>
    public virtual LiteralLocal? Literal => null;
}

/// <summary>What a DEFAULT can be, or with <see cref="IsMember"/> the name of a constant of its type.</summary>
internal sealed class LiteralLocal(object value, SourceSpan span) : Local(span, [])
{
    public object Value { get; set; } = value;

    public bool IsMember { get; init; }

    /// <summary>Whether a hole draws it as a picture, so that it names a file.</summary>
    public bool IsPicture { get; set; }

    public override LiteralLocal Literal => this;
}

/// <summary>Text and holes, joined.</summary>
internal sealed class TextLocal(IReadOnlyList<StringPart> parts, SourceSpan span)
    : Local(span, parts.Select(part => part.Hole).OfType<Hole>())
{
    public IReadOnlyList<StringPart> Parts => parts;
}

/// <summary>The one among some languages that suits the UI culture, or else the empty string.</summary>
internal sealed class LanguageLocal(string languages, SourceSpan span) : Local(span, [])
{
    /// <summary>With spaces between.</summary>
    public string Languages => languages;
}

/// <summary>A hole's value. It and those that derive from it have no value where the hole has none.</summary>
internal class HoleLocal(Hole hole) : Local(hole.Span, [hole])
{
    public Hole Hole => hole;

    public override LiteralLocal? Literal => hole.Path.Count == 1 ? hole.Local?.Literal : null;
}

/// <summary>A number as a decimal, less an offset.</summary>
internal sealed class CountLocal(Hole hole, int offset) : HoleLocal(hole)
{
    public int Offset => offset;
}

/// <summary>The name of the plural form that a count takes when it is shown in a format.</summary>
internal sealed class PluralLocal(Hole count, string language, string format, bool isOrdinal) : HoleLocal(count)
{
    public string Language => language;

    public string Format => format;

    public bool IsOrdinal => isOrdinal;
}

/// <summary>A value's text in upper case, to compare with the keys of a select.</summary>
internal sealed class KeyLocal(Hole hole) : HoleLocal(hole);
