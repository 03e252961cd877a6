using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

/// <summary>Reads one test, with C#'s precedence. It reports the first mistake alone.</summary>
internal sealed class ConditionParser(string text, SourceSpan braces, HoleParser holes, Symbols symbols, Reporter reporter)
{
    // The C# compiler recurses over what is written for a test.
    private const int DeepestBracket = 32;
    private const int MostValues = 256;

    private readonly ConditionScanner _scanner = new(text, SourceSpan.Between(braces.Start + 1, braces.End - 1));
    private readonly ComparisonBinder _comparisons = new(holes, symbols, reporter);
    private int _depth;
    private int _values;

    /// <summary>Null where the test has an error.</summary>
    public Condition? Parse()
    {
        var condition = ReadJunction(needsAll: false);
        if (condition is not null && !_scanner.IsAtEnd)
        {
            RefuseNext("'&&', '||', a comparison or the test's end");
            condition = null;
        }

        if (condition is null)
        {
            holes.MarkNamesUsed(braces);
        }

        return condition;
    }

    private Condition? ReadJunction(bool needsAll)
    {
        var parts = new List<Condition>();
        do
        {
            var part = needsAll ? ReadFactor() : ReadJunction(needsAll: true);
            if (part is null)
            {
                return null;
            }

            parts.Add(part);
        }
        while (_scanner.Take(needsAll ? "&&" : "||"));

        return parts.Count == 1 ? parts[0] : new Junction(needsAll, parts);
    }

    private Condition? ReadFactor()
    {
        var start = _scanner.At;
        var negations = 0;
        while (_scanner.Take("!"))
        {
            negations++;
        }

        var inner = _scanner.Take("(") ? ReadBracket() : ReadComparison(negations > 0 ? start : null);
        return inner is not null && negations % 2 == 1 ? new Negation(inner) : inner;
    }

    private Condition? ReadBracket()
    {
        if (++_depth > DeepestBracket)
        {
            reporter.Add(Rules.PastLimit, braces, $"The test's brackets nest deeper than the limit of {DeepestBracket}.");
            return null;
        }

        var inner = ReadJunction(needsAll: false);
        _depth--;
        if (inner is not null && !_scanner.Take(")"))
        {
            RefuseNext("')'");
            return null;
        }

        return inner;
    }

    private Condition? ReadComparison(int? negationStart)
    {
        if (ReadValue() is not { } left)
        {
            return null;
        }

        var isUnequal = _scanner.Take("!=");
        if ((isUnequal ? Relation.Equal : ReadRelation()) is not { } relation)
        {
            return _comparisons.BindAlone(left);
        }

        if (ReadValue() is not { } right)
        {
            return null;
        }

        if (negationStart is { } start)
        {
            var compared = reporter.Show(SourceSpan.Between(left.Span.Start, right.Span.End));
            reporter.Add(Rules.BadTest, SourceSpan.Between(start, right.Span.End), $"To negate a comparison, bracket it: !({compared}).");
            return null;
        }

        var comparison = _comparisons.Bind(left, relation, right);
        return comparison is not null && isUnequal ? new Negation(comparison) : comparison;
    }

    private Relation? ReadRelation() =>
        _scanner.Take("==") ? Relation.Equal
        : _scanner.Take("<=") ? Relation.LessOrEqual
        : _scanner.Take(">=") ? Relation.GreaterOrEqual
        : _scanner.Take("<") ? Relation.Less
        : _scanner.Take(">") ? Relation.Greater
        : null;

    private TestValue? ReadValue()
    {
        if (++_values > MostValues)
        {
            reporter.Add(Rules.PastLimit, braces, $"The test has more values than the limit of {MostValues}.");
            return null;
        }

        var start = _scanner.At;
        var literal = (object?)_scanner.TakeString() ?? _scanner.TakeNumber();
        var path = literal is null ? _scanner.TakePath() : [];
        if (literal is null && path.Count == 0)
        {
            RefuseNext("a name, a number or a string");
            return null;
        }

        var span = SourceSpan.Between(start, _scanner.LastEnd);
        var isKeyword = path is [{ Name: "true" or "false" or "null" }] && symbols.Find(path[0].Name) is null;
        return !isKeyword ? new TestValue(span, path, literal)
            : new TestValue(span, [], path[0].Name == "null" ? null : path[0].Name == "true");
    }

    private void RefuseNext(string expected)
    {
        var span = new SourceSpan(_scanner.At, 1);
        var sign = _scanner.Next;
        if (sign is '=' or '&' or '|' && !_scanner.Take(new string(sign, 2)))
        {
            reporter.Suggest(Rules.BadTest, span, $"'{sign}' is no operator of a test.", new string(sign, 2));
            return;
        }

        var problem = sign switch
        {
            '+' or '-' or '*' or '/' or '%' or '?' => "A test has no arithmetic. Give the model a property for it.",
            '(' or '[' => "A test calls and indexes nothing. Give the model a property for it.",
            '"' or '\'' when expected.StartsWith("a name", StringComparison.Ordinal) => "This string has no closing quote.",
            _ => $"The test needs {expected} here.",
        };
        reporter.Add(Rules.BadTest, span, problem);
    }
}
