using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>A name and its members, in a hole or a test.</summary>
internal sealed record HolePath(IReadOnlyList<PathStep> Steps)
{
    public SourceSpan Span => SourceSpan.Between(Steps[0].Span.Start, Steps[^1].Span.End);

    /// <summary>The last name on the other side of its comparison.</summary>
    public string? ComparedWith { get; init; }
}

/// <summary>Finds the paths in markup.</summary>
internal static class HoleScanner
{
    private static readonly string[] Comparisons = ["==", "!=", "<=", ">=", "<", ">"];

    public static List<HolePath> PathsIn(TokenList source)
    {
        var paths = new List<HolePath>();
        foreach (var token in source.Tokens)
        {
            if (token.Kind == TokenKind.Text)
            {
                ReadHoles(source.Text, token.Span, paths);
            }

            foreach (var attribute in token is { Kind: TokenKind.StartTag, AttributeCount: > 0 } ? source.AttributesOf(token) : [])
            {
                if (source.IsTest(token, attribute))
                {
                    ReadTest(source.Text, attribute.Value, paths);
                }
                else if (source.MayHoldHoles(token, attribute))
                {
                    ReadHoles(source.Text, attribute.Value, paths);
                }
            }
        }

        return paths;
    }

    private static void ReadHoles(string text, SourceSpan span, List<HolePath> paths)
    {
        for (var at = span.Start; at < span.End - 1; at++)
        {
            if (text[at] != '{')
            {
                continue;
            }

            if (text[at + 1] == '{')
            {
                at++;
            }
            else if (new ConditionScanner(text, SourceSpan.Between(at + 1, span.End)).TakePath() is { Count: > 0 } steps)
            {
                paths.Add(new HolePath(steps));
            }
        }
    }

    private static void ReadTest(string text, SourceSpan span, List<HolePath> paths)
    {
        var scanner = new ConditionScanner(text, span);
        var followsPath = false;
        var isCompared = false;
        while (!scanner.IsAtEnd)
        {
            if (scanner.TakePath() is { Count: > 0 } steps)
            {
                if (isCompared)
                {
                    paths[^1] = paths[^1] with { ComparedWith = steps[^1].Name };
                }

                paths.Add(new HolePath(steps) { ComparedWith = isCompared ? paths[^1].Steps[^1].Name : null });
                isCompared = false;
                followsPath = true;
                continue;
            }

            var isComparison = Array.Exists(Comparisons, scanner.Take);
            isCompared = isComparison && followsPath;
            followsPath = false;
            if (!isComparison && scanner.TakeString() is null && scanner.TakeNumber() is null)
            {
                scanner.Take(scanner.Next.ToString());
            }
        }
    }
}
