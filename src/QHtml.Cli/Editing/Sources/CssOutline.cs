using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>A declaration as it is typed, whether or not it is sound.</summary>
internal sealed record CssDeclaration(Component Name, IReadOnlyList<Component> Value, bool IsInFontFace)
{
    public bool IsVariable => DeclarationParser.IsCustom(Name.Text);

    public PropertyInfo? Property => IsInFontFace ? null : PropertyTable.Find(Name.Text);

    public SourceSpan Span => Component.SpanOf([Name, .. Value]);

    public string ValueText => Value.Count == 0 ? "" : Excerpts.OneLine(Name.Source.Text, Component.SpanOf(Value));
}

/// <summary>A class in a selector, with its rule, or on an element.</summary>
internal sealed record ClassMention(string Name, SourceSpan Span, SourceSpan? Rule);

/// <summary>The declarations and classes of a sheet, or of a view's STYLE tags and attributes.</summary>
internal sealed class CssOutline
{
    private readonly CssSource _source;

    public CssOutline(SourceFile file)
    {
        _source = new CssSource(file.Text);
        if (file.Kind == FileKind.Sheet)
        {
            ReadSheet(new SourceSpan(0, file.Text.Length));
        }

        var markup = file.Tokens;
        for (var index = 0; index < markup.Tokens.Count; index++)
        {
            var token = markup.Tokens[index];
            if (token.Kind == TokenKind.RawText && markup.OpensSheet(markup.Tokens[index - 1]))
            {
                ReadSheet(token.Span);
            }
            else if (token is { Kind: TokenKind.StartTag, AttributeCount: > 0 })
            {
                ReadAttributes(markup, token);
            }
        }
    }

    public List<CssDeclaration> Declarations { get; } = [];

    public List<ClassMention> Classes { get; } = [];

    /// <summary>What is wrong with the CSS is left to the diagnostics.</summary>
    public static List<Component> Parse(CssText text) => ComponentParser.Parse(text, new Reporter(text.Source.Text));

    public static bool IsAtRule(IReadOnlyList<Component> prelude, string name) =>
        prelude is [{ Kind: ComponentKind.AtKeyword } keyword, ..] && Chars.Is(keyword.Text, name);

    private void ReadAttributes(TokenList markup, Token token)
    {
        foreach (var attribute in markup.AttributesOf(token))
        {
            switch (markup.RoleOf(token, attribute))
            {
                case CssRole.Style:
                    ReadDeclarations(Parse(CssText.OfAttribute(_source, attribute.Value, hasHoles: true)), isInFontFace: false);
                    break;
                case CssRole.Classes:
                    Classes.AddRange(markup.WordsOf(attribute.Value).Select(word => new ClassMention(markup.TextOf(word), word, null)));
                    break;
                case CssRole.ClassTest:
                    var name = MarkupText.TestedClassOf(attribute);
                    Classes.Add(new ClassMention(markup.TextOf(name), name, null));
                    break;
            }
        }
    }

    private void ReadSheet(SourceSpan span) => ReadRules(Parse(CssText.OfSheet(_source, span)));

    private void ReadRules(IReadOnlyList<Component> components)
    {
        var prelude = new List<Component>();
        foreach (var component in components)
        {
            if (component.IsBrackets('{'))
            {
                ReadRule(prelude, component);
                prelude.Clear();
            }
            else if (component.Is(';') || component.Is('}'))
            {
                prelude.Clear();
            }
            else
            {
                prelude.Add(component);
            }
        }
    }

    private void ReadRule(List<Component> prelude, Component body)
    {
        if (IsAtRule(prelude, "media"))
        {
            ReadRules(body.Children);
            return;
        }

        var rule = Component.SpanOf([prelude.FirstOrDefault() ?? body, body]);
        var selectors = DeclarationParser.Flatten(prelude).ToList();
        foreach (var (before, name) in selectors.Zip(selectors.Skip(1)))
        {
            if (before.Is('.') && name is { Kind: ComponentKind.Identifier, FollowsSpace: false })
            {
                Classes.Add(new ClassMention(name.Text, name.Span, rule));
            }
        }

        ReadDeclarations(body.Children, IsAtRule(prelude, "font-face"));
    }

    private void ReadDeclarations(IReadOnlyList<Component> components, bool isInFontFace)
    {
        foreach (var parts in ComponentParser.Split(components, ';'))
        {
            if (parts is [{ Kind: ComponentKind.Identifier } name, var colon, ..] && colon.Is(':'))
            {
                Declarations.Add(new CssDeclaration(name, parts[2..], isInFontFace));
            }
        }
    }
}
