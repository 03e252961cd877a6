using System.Globalization;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>Reads the signs, literals and paths of a test. An entity, such as <c>&amp;lt;</c>, counts as its sign.</summary>
internal sealed class ConditionScanner(string text, SourceSpan span)
{
    private const int LongestPath = 64;

    private static readonly (char Sign, string Entity)[] s_entities = [('<', "&lt;"), ('>', "&gt;"), ('&', "&amp;")];

    /// <summary>Where the next thing starts.</summary>
    public int At { get; private set; } = Chars.SkipSpace(text, span.Start, span.End);

    /// <summary>Where the last thing ended.</summary>
    public int LastEnd { get; private set; } = span.Start;

    public bool IsAtEnd => At == span.End;

    public char Next => IsAtEnd ? '\0' : text[At];

    public bool Take(string signs)
    {
        var at = At;
        foreach (var sign in signs)
        {
            var length = LengthOf(sign, at);
            if (length == 0)
            {
                return false;
            }

            at += length;
        }

        MoveTo(at);
        return true;
    }

    /// <summary>Null where no string starts here, or where it does not end.</summary>
    public string? TakeString()
    {
        var close = Next is '"' or '\'' ? text.IndexOf(Next, At + 1, span.End - At - 1) : -1;
        if (close < 0)
        {
            return null;
        }

        var value = Entities.Decode(text, SourceSpan.Between(At + 1, close));
        MoveTo(close + 1);
        return value;
    }

    /// <summary>Digits, with a minus and a fraction where it has them.</summary>
    public decimal? TakeNumber()
    {
        var end = Next == '-' ? At + 1 : At;
        while (end < span.End && (Chars.IsDigit(text[end]) || text[end] == '.'))
        {
            end++;
        }

        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (!decimal.TryParse(Chars.Slice(text, At, end), Plain, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        MoveTo(end);
        return number;
    }

    /// <summary>Empty where no name starts here.</summary>
    public List<PathStep> TakePath()
    {
        var path = new List<PathStep>();
        var start = At;
        while (path.Count < LongestPath)
        {
            var name = SourceSpan.Between(start, CSharpNames.EndOfIdentifier(text, start, span.End));
            if (name.Length is 0 or > CSharpNames.Longest)
            {
                break;
            }

            path.Add(new PathStep(text.Substring(start, name.Length), name));
            MoveTo(name.End);
            if (name.End == span.End || text[name.End] != '.')
            {
                break;
            }

            start = name.End + 1;
        }

        return path;
    }

    private int LengthOf(char sign, int at)
    {
        foreach (var (named, entity) in s_entities)
        {
            if (at + entity.Length <= span.End && Chars.IsAt(text, at, entity))
            {
                return named == sign ? entity.Length : 0;
            }
        }

        return at < span.End && text[at] == sign ? 1 : 0;
    }

    private void MoveTo(int end)
    {
        LastEnd = end;
        At = Chars.SkipSpace(text, end, span.End);
    }
}
