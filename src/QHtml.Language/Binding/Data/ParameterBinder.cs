using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>Reads the PARAM tags.</summary>
internal sealed class ParameterBinder(TagReader tag, Symbols symbols, MemberNames members, Reporter reporter)
{
    private readonly List<Symbol> _declared = [];

    public List<Parameter> Parameters { get; } = [];

    /// <summary>Declares the PARAM that the reader is on.</summary>
    public void Declare()
    {
        var type = tag.TypeName(out var isBadType);
        var (value, valueSpan) = isBadType ? default : ReadDefault(type);
        var isObserved = tag.ValueOf("OBSERVE").Number != 0;
        if (tag.Identifier("NAME") is not { } name)
        {
            symbols.Nameless++;
            return;
        }

        var span = tag.SpanOf("NAME");
        if (symbols.Find(name) is not null)
        {
            reporter.Add(Rules.NameClash, span, $"The PARAM '{name}' is declared twice. Remove one, or give it another name.");
            return;
        }

        var objection = members.PropertyObjection(name);
        var symbol = new Symbol(name, span, 0)
        {
            IsBroken = isBadType || objection is not null,
            IsObserved = isObserved,
            HasNameOfItsType = type is not null && type.Text.Substring(type.Text.LastIndexOfAny(['.', ':']) + 1) == name,
        };
        symbols.Declare(symbol);
        _declared.Add(symbol);
        if (objection is null)
        {
            members.Claim(name, "a PARAM", isProperty: true);
            var declaredType = isBadType ? new TypeName("object", tag.SpanOf("TYPE")) : type;
            Parameters.Add(new Parameter(name, span, declaredType, value, valueSpan) { IsObserved = isObserved });
        }
        else
        {
            reporter.Add(Rules.NameClash, span,
                $"A PARAM cannot be named '{name}': {objection}. Choose another name, such as '{MemberNames.Alternative(name)}'.");
        }
    }

    /// <param name="source">The file as it is typed, with the content that a mistake has lost.</param>
    public void ReportUnused(TokenList source)
    {
        if (_declared.Exists(IsUnused))
        {
            MarkUnboundUses(source);
            foreach (var symbol in _declared.Where(IsUnused))
            {
                reporter.Add(Rules.UnusedParameter, symbol.Span, $"No hole uses the PARAM '{symbol.Name}'. Write {{{symbol.Name}}} to show it, or remove it.");
            }
        }
    }

    // A PARAM may be observed for the sake of a callback alone.
    private static bool IsUnused(Symbol symbol) => !symbol.IsUsed && !symbol.IsBroken && !symbol.IsObserved;

    private (object? Value, SourceSpan Span) ReadDefault(TypeName? type)
    {
        if (tag.Literal("DEFAULT") is not { } text)
        {
            return default;
        }

        var (value, expected) = DefaultValues.Parse(type, text);
        if (expected is not null)
        {
            reporter.Add(Rules.BadDefault, tag.SpanOf("DEFAULT"),
                $"'{Reporter.Shorten(text)}' is no DEFAULT for {Reporter.Shorten(type?.Text ?? "string")}. It must be {expected}.");
        }

        return (value, tag.SpanOf("DEFAULT"));
    }

    // A hole that was refused, or that stands in an unknown attribute, has had its diagnostic already.
    private void MarkUnboundUses(TokenList source)
    {
        var text = source.Text;
        foreach (var token in source.Tokens.Where(token => token.Kind is not (TokenKind.Comment or TokenKind.Speech)))
        {
            var (end, isInHole) = (token.Span.End, false);
            for (var at = token.Span.Start; at < end; at++)
            {
                if (text[at] == '{' && at + 1 < end && text[at + 1] == '{')
                {
                    at++;
                }
                else if (text[at] is '{' or '}' or ':')
                {
                    isInHole = text[at] == '{';
                }
                else if (isInHole && CSharpNames.EndOfIdentifier(text, at, end) is var after && after > at)
                {
                    symbols.MarkUsed(text[at - 1] == '.' ? "" : text.Substring(at, after - at));
                    at = after - 1;
                }
            }
        }
    }
}
