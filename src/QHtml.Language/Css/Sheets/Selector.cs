using QHtml.Language.Templates;

namespace QHtml.Language.Css;

internal enum Combinator { Descendant, Child, NextSibling }

/// <summary>What a selector asks of one element, and through <see cref="Before"/> of the elements around it.</summary>
internal sealed class Selector
{
    public const int TagWeight = 1;
    public const int ClassWeight = 1 << 8;
    public const int IdWeight = 1 << 16;

    /// <summary>The part to the left of the combinator.</summary>
    public Selector? Before { get; set; }

    public Combinator Combinator { get; set; }

    /// <summary>In upper case. Null for any.</summary>
    public string? Tag { get; set; }

    public List<string> Ids { get; } = [];

    public List<string> Classes { get; } = [];

    public List<ChildPlace> Places { get; } = [];

    /// <summary>The selectors in its :not().</summary>
    public List<Selector> Exclusions { get; } = [];

    /// <summary>Whether it says <c>html</c> or <c>:root</c>.</summary>
    public bool IsRoot { get; set; }

    /// <summary>Of this part with all those before it.</summary>
    public int Specificity { get; set; }
}
