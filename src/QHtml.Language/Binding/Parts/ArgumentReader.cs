using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>Reads the attributes of a component's tag or of MESSAGE, with the names of the markup that the tag stands in.</summary>
internal sealed class ArgumentReader(TokenList source, ValueBinder values, Symbols symbols, Reporter reporter)
{
    private readonly List<LiteralLocal> _literals = [];

    /// <summary>The attributes by their names, ignoring case.</summary>
    public Dictionary<string, AttributeSyntax> AttributesOf(Token tag)
    {
        var attributes = new Dictionary<string, AttributeSyntax>(StringComparer.OrdinalIgnoreCase);
        foreach (var attribute in source.Attributes.GetRange(tag.FirstAttribute, tag.AttributeCount))
        {
            var name = source.TextOf(attribute.Name);
            if (attributes.ContainsKey(name))
            {
                reporter.Add(Rules.RepeatedAttribute, attribute.Span,
                    $"'{Reporter.Shorten(name)}' is given twice, and the first one holds.");
            }
            else
            {
                attributes[name] = attribute;
            }

            // In a={B C} the words after the first are the same mistake, and no attributes.
            if (attribute.Form == ValueForm.Bare && values.HasOpenHole(attribute.Value))
            {
                break;
            }
        }

        return attributes;
    }

    /// <summary>At least one part, or null after an error.</summary>
    public List<StringPart>? PartsOf(AttributeSyntax attribute) => values.Parts(source.TextOf(attribute.Name), attribute);

    /// <summary>Has the value worked out at this point among the bindings.</summary>
    public T Declare<T>(T local)
        where T : Local
    {
        symbols.Scope.Bindings.Add(new LocalBinding(local));
        if (local is LiteralLocal { Value: string } literal)
        {
            _literals.Add(literal);
        }

        return local;
    }

    /// <summary>A picture that an argument names is found, and embedded, from the folder of the file that it is typed in.</summary>
    public IEnumerable<Links.FileMention> ListPictures()
    {
        foreach (var literal in _literals.Where(each => each is { IsPicture: true, IsMember: false, Value: string { Length: > 0 } }))
        {
            var path = reporter.Sources.At(literal.Span.Start).PathOf((string)literal.Value);
            literal.Value = path;
            yield return new Links.FileMention(path, literal.Span, Embed: true) { IsPicture = true };
        }
    }
}
