using System.Globalization;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Reads the attributes of the IF, ELSEIF or FOR that the reader is on.</summary>
internal sealed class LogicHeader(
    TokenList source, TagReader tag, ValueBinder values, HoleParser holes, Symbols symbols, MemberNames members, Reporter reporter)
{
    public bool IsNegated(Hole test) => holes.IsNegated(test.Span);

    /// <summary>An attribute that must be one hole. Null where it has an error.</summary>
    public Hole? ReadHole(Element element, string name)
    {
        if (tag.Require(name) is not { } attribute)
        {
            return null;
        }

        var hole = ReadHole(name, attribute, isTest: name == "TEST");
        if (values.WholeHole(attribute) is null && values.HasOpenHole(attribute.Value))
        {
            MuteRestOfHole(element.Token + 1);
        }

        return hole;
    }

    public Hole? ReadHole(string name, AttributeSyntax attribute, bool isTest)
    {
        if (values.WholeHole(attribute) is { } span)
        {
            return holes.Parse(span, takesFormat: false, takesNegation: isTest);
        }

        var typed = source.TextOf(attribute.Value);
        var path = typed.TrimStart('!').Split('.');
        symbols.MarkUsed(path[0].TrimEnd('}'));
        var lacksOnlyBraces = path.All(CSharpNames.IsIdentifier) && typed.Length <= CSharpNames.Longest;
        reporter.Suggest(Rules.BadHole, attribute.Culprit, $"{name} must be one hole, and '{Reporter.Shorten(typed)}' is not.",
            lacksOnlyBraces ? "{" + typed + "}" : null, "Write a name in braces: logic belongs in C#.");
        return null;
    }

    /// <summary>Declares FOR's variable, and says whether it has a usable name.</summary>
    public bool EnterLoop(Element loop)
    {
        var type = tag.TypeName(out _);
        var name = tag.Identifier("EACH");
        var span = tag.SpanOf("EACH");
        var objection = name is null ? null : ObjectionTo(name);
        if (objection is not null)
        {
            reporter.Add(Rules.NameClash, span,
                $"A loop variable cannot be named '{name}': {objection}. Choose another name, such as '{MemberNames.Alternative(name!)}'.");
        }

        // A callback inside still needs a name for the item.
        var isSound = name is not null && objection is null;
        var item = new LoopItem(isSound ? name! : "item_" + loop.Token.ToString(CultureInfo.InvariantCulture), type);
        symbols.EnterLoop(item, span, isNameless: !isSound);
        return isSound;
    }

    private string? ObjectionTo(string name) =>
        symbols.Find(name) is { LoopDepth: > 0 } ? "a loop around it has that variable"
        : members.IsKeptForGenerator(name) ? "names that start with two underscores are kept for generated code"
        : null;

    // In test={Count > 1} the comparison ends the tag, and the hole's end is left in the text.
    private void MuteRestOfHole(int next)
    {
        if (next == source.Tokens.Count || source.Tokens[next] is not { Kind: TokenKind.Text } rest)
        {
            return;
        }

        var brace = source.Text.IndexOfAny(['{', '}'], rest.Span.Start, rest.Span.Length);
        if (brace >= 0 && source.Text[brace] == '}')
        {
            reporter.Withdraw(SourceSpan.Between(rest.Span.Start, brace + 1));
        }
    }
}
