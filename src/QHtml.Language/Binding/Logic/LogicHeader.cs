using System.Globalization;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Reads the attributes of the IF, ELSEIF or FOR that the reader is on.</summary>
internal sealed class LogicHeader(
    TokenList source, TagReader tag, ValueBinder values, HoleParser holes, Symbols symbols, MemberNames members, Reporter reporter)
{
    /// <summary>Has the tests of the IFs that a MESSAGE is written out as.</summary>
    public required MessageBinder Messages { get; init; }

    /// <summary>FOR's IN. Null where it has an error.</summary>
    public Hole? ReadSource(Element element)
    {
        if (Require(element, "IN") is not { } attribute)
        {
            return null;
        }

        if (values.WholeHole(attribute) is { } span)
        {
            return holes.Parse(span, takesFormat: false);
        }

        RefuseText("IN", attribute);
        return null;
    }

    /// <summary>The TEST of IF or ELSEIF. Null where it has an error.</summary>
    public Condition? ReadTest(Element element) => source.MarkOf(element.Token) is { } mark ? Messages.TestOf(mark)
        : Require(element, "TEST") is { } attribute ? ReadTest("TEST", attribute)
        : null;

    public Condition? ReadTest(string name, AttributeSyntax attribute)
    {
        var braces = Chars.Trim(source.Text, attribute.Value);
        var typed = source.TextOf(braces);
        var hasString = typed.IndexOfAny(['"', '\'']) >= 0;
        if (values.WholeHole(attribute) is null && !(hasString && typed is ['{', .., '}']))
        {
            RefuseText(name, attribute);
            return null;
        }

        if (attribute.Form == ValueForm.Bare && typed.Contains('>'))
        {
            var quote = typed.Contains('"') ? '\'' : '"';
            holes.MarkNamesUsed(braces);
            reporter.Add(Rules.BadTest, braces, "A '>' ends a tag, so this test needs quotes.",
                new Fix("Put the test in quotes", braces, quote + typed + quote));
            return null;
        }

        return new ConditionParser(source.Text, braces, holes, symbols, reporter).Parse();
    }

    private AttributeSyntax? Require(Element element, string name)
    {
        var attribute = tag.Require(name);
        if (attribute is { } given && values.WholeHole(given) is null && values.HasOpenHole(given.Value))
        {
            MuteRestOfHole(element.Token + 1);
        }

        return attribute;
    }

    private void RefuseText(string name, AttributeSyntax attribute)
    {
        var typed = source.TextOf(attribute.Value);
        var path = typed.TrimStart('!').Split('.');
        holes.MarkNamesUsed(attribute.Value);
        var lacksOnlyBraces = path.All(CSharpNames.IsIdentifier) && typed.Length <= CSharpNames.Longest;
        reporter.Suggest(Rules.BadHole, attribute.Culprit, $"{name} must be one hole, and '{Reporter.Shorten(typed)}' is not.",
            lacksOnlyBraces ? "{" + typed + "}" : null, "Write it in braces.");
    }

    /// <summary>Declares FOR's variable, and says whether it has a usable name.</summary>
    public bool EnterLoop(Element loop, bool isObserved)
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
        symbols.EnterLoop(item, span, isNameless: !isSound, isObserved);
        return isSound;
    }

    private string? ObjectionTo(string name) =>
        symbols.Find(name) is { LoopDepth: > 0 } ? "a loop around it has that variable"
        : members.IsKeptForGenerator(name) ? "names that start with two underscores are kept for generated code"
        : null;

    // A '>' in a hole ends the tag, and the hole's end is left in the text.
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
