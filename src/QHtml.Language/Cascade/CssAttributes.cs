using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>A class that an element has, or with a test has where that is true.</summary>
internal sealed record NamedClass(string Name, SourceSpan Span, StyleHole? Test = null);

/// <summary>A word of a CLASS attribute that has holes in it, and the text before the first.</summary>
internal sealed record VaryingClass(string Prefix, StyleHole Word);

/// <summary>What a tag's CLASS, ID, STYLE, LANG and DIR say.</summary>
internal sealed class CssAttributes
{
    public const string TestPrefix = "class:";

    public static readonly string[] Names = ["CLASS", "ID", "STYLE", "LANG", "DIR"];
    public static readonly CssAttributes None = new();

    public string? Id { get; private set; }

    public string? Language { get; private set; }

    /// <summary>The DIR of a tag that has none in the tag table.</summary>
    public AttributeSyntax? Dir { get; private set; }

    /// <summary>Its value, once the binder has read it.</summary>
    public Value Direction { get; set; }

    public List<NamedClass> Classes { get; } = [];

    public List<VaryingClass> VaryingClasses { get; } = [];

    public List<Declaration> Declarations { get; private set; } = [];

    /// <summary>All those of STYLE, also in declarations that were dropped.</summary>
    public List<StyleHole> StyleHoles { get; private set; } = [];

    /// <summary>Each <c>class:name</c> attribute, and what stands for its test.</summary>
    public List<(AttributeSyntax Attribute, StyleHole Test)> Tests { get; } = [];

    public static bool IsDrawn(TagInfo tag) => tag.Kind is not (TagKind.If or TagKind.ElseIf or TagKind.Else or TagKind.For
        or TagKind.Sound or TagKind.Parameter or TagKind.Import or TagKind.Meta or TagKind.SheetLink
        or TagKind.Title or TagKind.Unsupported or TagKind.Part or TagKind.Slot or TagKind.Message);

    /// <summary>Whether the attribute is one of these. On TXT and CONTROL, ID is the tag's own, and CONTROL's DIR is custom.</summary>
    public static bool Includes(TagInfo tag, string text, SourceSpan name) =>
        IsDrawn(tag) && tag.IndexOf(text, name) < 0
        && (Chars.Is(text, name, "class") || Chars.Is(text, name, "id") || Chars.Is(text, name, "style") || Chars.Is(text, name, "lang")
            || (Chars.Is(text, name, "dir") && tag.Kind != TagKind.Control)
            || (name.Length > TestPrefix.Length && Chars.IsAt(text, name.Start, TestPrefix)));

    /// <summary>A CONTROL's STYLE may be a custom attribute for the host, so it is CSS only where it starts with a property.</summary>
    public static bool IsCss(TagInfo tag, string text, SourceSpan style)
    {
        if (tag.Kind != TagKind.Control)
        {
            return true;
        }

        var colon = text.IndexOf(':', style.Start, style.Length);
        var name = colon < 0 ? "" : text.Substring(style.Start, colon - style.Start).Trim();
        return DeclarationParser.IsCustom(name) || PropertyTable.Find(name) is not null;
    }

    public static CssAttributes Read(ElementTree tree, Element? element, CssSource source, bool hasHoles, Reporter reporter)
    {
        if (element?.Tag is not { } tag || tree.TokenOf(element) is not { AttributeCount: > 0 } token)
        {
            return None;
        }

        var text = source.Text;
        var attributes = new CssAttributes();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var attribute in tree.Source.Attributes.GetRange(token.FirstAttribute, token.AttributeCount))
        {
            if (!Includes(tag, text, attribute.Name) || attribute.Form == ValueForm.MissingQuote)
            {
                continue;
            }

            var name = tree.Source.TextOf(attribute.Name);
            if (seen.Add(name))
            {
                attributes.Take(name, attribute, tag, source, hasHoles, reporter.Sources.At(token.Span.Start).IsTyped, reporter);
            }
            else if (!tag.TakesCustomAttributes)
            {
                reporter.Add(Rules.RepeatedAttribute, attribute.Span,
                    $"{Reporter.Shorten(name).ToUpperInvariant()} is given twice, and the first one holds. Join the two.");
            }
        }

        return attributes;
    }

    /// <summary>The condition under which the element has a class. What a hole gives is compared ignoring case.</summary>
    public Term HasClass(string name)
    {
        List<Term>? conditions = null;
        foreach (var named in Classes)
        {
            if (named.Name == name)
            {
                if (named.Test is null)
                {
                    return Term.True;
                }

                (conditions ??= []).Add(new HoleTerm(TermKind.Test, named.Test, HoleUse.Test));
            }
        }

        foreach (var varying in VaryingClasses)
        {
            if (name.StartsWith(varying.Prefix, StringComparison.OrdinalIgnoreCase))
            {
                (conditions ??= []).Add(new HoleTerm(TermKind.HasClass, varying.Word, HoleUse.Class, name));
            }
        }

        return conditions switch { null => Term.False, [var only] => only, _ => Term.From(TermKind.Or, [.. conditions]) };
    }

    private void Take(string name, AttributeSyntax attribute, TagInfo tag, CssSource source, bool hasHoles, bool isTyped, Reporter reporter)
    {
        var text = source.Text;
        if (Chars.Is(name, "id"))
        {
            Id = attribute.Value.Length == 0 ? null : Entities.Decode(text, attribute.Value);
        }
        else if (Chars.Is(name, "lang"))
        {
            Language = Entities.Decode(text, attribute.Value).Trim();
        }
        else if (Chars.Is(name, "dir"))
        {
            Dir = attribute;
        }
        else if (Chars.Is(name, "class"))
        {
            ReadClasses(text, attribute.Value, isTyped);
        }
        else if (!Chars.Is(name, "style"))
        {
            var test = new StyleHole(attribute.Value);
            var span = SourceSpan.Between(attribute.Name.Start + TestPrefix.Length, attribute.Name.End);
            Classes.Add(new NamedClass(name.Remove(0, TestPrefix.Length), span, test));
            Tests.Add((attribute, test));
        }
        else if (IsCss(tag, text, attribute.Value))
        {
            var css = CssText.OfAttribute(source, attribute.Value, hasHoles);
            Declarations = SheetParser.ParseDeclarations(css, reporter);
            StyleHoles = css.Holes;
        }
    }

    private void ReadClasses(string text, SourceSpan value, bool isTyped)
    {
        for (var at = Chars.SkipSpace(text, value.Start, value.End); at < value.End; at = Chars.SkipSpace(text, at, value.End))
        {
            var start = at;
            var firstBrace = -1;
            for (var isInHole = false; at < value.End && (isInHole || !Chars.IsSpace(text[at])); at++)
            {
                if (isTyped && text[at] is '{' or '}')
                {
                    isInHole = text[at] == '{';
                    firstBrace = firstBrace < 0 ? at : firstBrace;
                }
            }

            var word = SourceSpan.Between(start, at);
            if (firstBrace < 0)
            {
                Classes.Add(new NamedClass(Entities.Decode(text, word), word));
            }
            else
            {
                VaryingClasses.Add(new VaryingClass(Entities.Decode(text, SourceSpan.Between(start, firstBrace)), new StyleHole(word)));
            }
        }
    }
}
