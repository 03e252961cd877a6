using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

internal enum ComponentKind : byte
{
    Identifier,
    AtKeyword,
    Hash,
    String,
    Url,

    /// <summary>With a unit, a percent sign or neither.</summary>
    Number,

    /// <summary>Any other single character, such as a comma.</summary>
    Delimiter,
    Function,

    /// <summary>What round, square or curly brackets hold. Its text is the opening one.</summary>
    Brackets,

    /// <summary>A string that a line end cuts short, or a url() with a space or a quote in it.</summary>
    Broken,

    /// <summary>A hole in a STYLE attribute, with the unit after it.</summary>
    Hole,

    /// <summary>What a var() stands for where that depends on a condition.</summary>
    Choice,
}

/// <summary>A token of CSS, or brackets with all that they hold. It never changes once its sheet is parsed.</summary>
internal sealed class Component(ComponentKind kind, string text, CssSource source, SourceSpan span)
{
    public ComponentKind Kind { get; } = kind;

    /// <summary>A name, a string, a number's unit or a character, with its escapes settled.</summary>
    public string Text { get; } = text;

    public CssSource Source { get; } = source;

    public SourceSpan Span { get; private set; } = span;

    public double Number { get; init; }

    public bool IsInteger { get; init; }

    public bool HasSign { get; init; }

    public bool FollowsSpace { get; set; }

    /// <summary>The hole of a Hole, or of a Url that has one in place of its text.</summary>
    public StyleHole? Hole { get; init; }

    /// <summary>What a function or brackets hold, or a Choice's value where its condition holds.</summary>
    public IReadOnlyList<Component> Children { get; private set; } = [];

    public Term? Condition { get; private init; }

    public IReadOnlyList<Component> Otherwise { get; private init; } = [];

    /// <summary>How many tokens it stands for.</summary>
    public int Size { get; private set; } = 1;

    public int Depth { get; private set; } = 1;

    public bool HasVariable { get; private set; }

    public bool HasChoice { get; private set; }

    public bool IsUnclosed { get; set; }

    public string Shown => Reporter.Shorten(Source.Text.Substring(Span.Start, Math.Min(Span.Length, 100)));

    public static Component Choice(Component variable, Term condition, IReadOnlyList<Component> then, IReadOnlyList<Component> otherwise)
    {
        var choice = new Component(ComponentKind.Choice, "", variable.Source, variable.Span)
        {
            Condition = condition,
            Children = then,
            Otherwise = otherwise,
            HasChoice = true,
        };
        choice.Measure(then);
        choice.Measure(otherwise);
        return choice;
    }

    public static SourceSpan SpanOf(IReadOnlyList<Component> components) =>
        SourceSpan.Between(components[0].Span.Start, components[components.Count - 1].Span.End);

    public bool Is(char delimiter) => Kind == ComponentKind.Delimiter && Text[0] == delimiter;

    public bool Is(string identifier) => Kind == ComponentKind.Identifier && Chars.Is(Text, identifier);

    public bool IsFunction(string name) => Kind == ComponentKind.Function && Chars.Is(Text, name);

    public bool IsBrackets(char opening) => Kind == ComponentKind.Brackets && Text[0] == opening;

    /// <summary>Completes a function or brackets.</summary>
    public void Close(IReadOnlyList<Component> children, int end)
    {
        Children = children;
        Span = SourceSpan.Between(Span.Start, end);
        HasVariable = IsFunction("var");
        Measure(children);
    }

    public Component With(IReadOnlyList<Component> children)
    {
        var copy = new Component(Kind, Text, Source, Span) { FollowsSpace = FollowsSpace };
        copy.Close(children, Span.End);
        return copy;
    }

    private void Measure(IReadOnlyList<Component> children)
    {
        foreach (var child in children)
        {
            Size += child.Size;
            Depth = Math.Max(Depth, child.Depth + 1);
            HasVariable |= child.HasVariable;
            HasChoice |= child.HasChoice;
        }
    }
}
