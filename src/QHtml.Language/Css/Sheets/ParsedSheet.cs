using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>What is sound in a STYLE element or a linked file. It never changes once it is parsed, so documents share it.</summary>
internal sealed class ParsedSheet(CssSource source)
{
    public CssSource Source { get; } = source;

    public List<StyleRule> Rules { get; } = [];

    public List<FontFaceRule> FontFaces { get; } = [];

    /// <summary>The classes that its selectors name, also those of selectors that were dropped.</summary>
    public HashSet<string> ClassNames { get; } = [];
}

/// <summary>Selectors and their declarations.</summary>
/// <param name="selectors">At least one.</param>
/// <param name="declarations">In order.</param>
/// <param name="media">What the @media rules around it ask of the theme.</param>
/// <param name="span">Its selectors.</param>
internal sealed class StyleRule(List<Selector> selectors, List<Declaration> declarations, Term media, SourceSpan span)
{
    public List<Selector> Selectors { get; } = selectors;

    public List<Declaration> Declarations { get; } = declarations;

    public Term Media { get; } = media;

    public SourceSpan Span { get; } = span;

    /// <summary>Whether Qt Designer writes it around every snippet, whatever that holds.</summary>
    public bool IsBoilerplate { get; init; }
}

internal sealed class Declaration(Component name, PropertyInfo? property, IReadOnlyList<Component> value, bool isImportant)
{
    public Component Name { get; } = name;

    /// <summary>Null for a custom property.</summary>
    public PropertyInfo? Property { get; } = property;

    public IReadOnlyList<Component> Value { get; } = value;

    public bool IsImportant { get; } = isImportant;

    /// <summary>One for each longhand. Null for a custom property, and where the value has to wait for its variables.</summary>
    public Term[]? Terms { get; init; }

    /// <summary>That none of its holes is null. Otherwise it counts as not written.</summary>
    public Term Condition { get; init; } = Term.True;
}

/// <summary>An @font-face. The weights and the style are null where it leaves them to the file.</summary>
internal sealed class FontFaceRule(string family, Component url)
{
    public string Family { get; } = family;

    public Component Url { get; } = url;

    public double? LeastWeight { get; init; }

    public double? MostWeight { get; init; }

    public bool? IsItalic { get; init; }
}
