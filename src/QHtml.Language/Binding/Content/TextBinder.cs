using System.Runtime.CompilerServices;
using QHtml.CompilerServices;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>Reads the text between tags: words, white space, entities and holes.</summary>
internal sealed class TextBinder(string text, ContentWriter writer, Symbols symbols, HoleParser holes, ValueBinder values, Reporter reporter, bool isFragment)
{
    private int _afterCarriageReturn = -1;

    public void Bind(SourceSpan span)
    {
        var (at, end) = (span.Start, span.End);
        while (at < end)
        {
            var c = text[at];
            if (Chars.IsSpace(c))
            {
                var start = at;
                at = Chars.SkipSpace(text, at, end);
                writer.Space(text, start, at);
            }
            else
            {
                at = IsPlain(c) ? Words(at, end) : c == '&' ? Entity(at, end) : c is '{' or '}' ? Brace(at, end) : at + 1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain(char c) => c > ' ' && c is not ('&' or '{' or '}' or (>= '\u007F' and <= '\u009F'));

    private int Words(int start, int end)
    {
        var at = start + 1;
        while (at < end && (IsPlain(text[at]) || (text[at] == ' ' && at + 1 < end && IsPlain(text[at + 1]))))
        {
            at++;
        }

        return Literal(start, at - start);
    }

    private int Literal(int start, int length)
    {
        writer.Text(text, start, length);
        return start + length;
    }

    private int Entity(int at, int end)
    {
        var (length, decoded) = Entities.Read(text, at, end);
        if (decoded is null)
        {
            if (length > 0)
            {
                values.ReportUnknownEntity(new SourceSpan(at, length));
            }

            return Literal(at, Math.Max(length, 1));
        }

        if (decoded == "\t")
        {
            writer.Inline(writer.Styled(NodeKind.Tab));
        }
        else if (decoded == "\r" || (decoded == "\n" && at != _afterCarriageReturn))
        {
            // Like a space, a line end that is written as an entity is kept.
            writer.EndLine();
            writer.Add(writer.Styled(NodeKind.Break));
            _afterCarriageReturn = decoded == "\r" ? at + length : -1;
        }
        else if (!char.IsControl(decoded[0]))
        {
            writer.Text(decoded, 0, decoded.Length);
        }

        return at + length;
    }

    private int Brace(int at, int end)
    {
        if (!symbols.IsTyped)
        {
            if (!isFragment && text[at] == '{')
            {
                holes.WarnOfLookalike(at, end);
            }

            return Literal(at, 1);
        }

        if (holes.IsEscapedBrace(at, end))
        {
            return Literal(at, 1) + 1;
        }

        if ((text[at] == '{' ? holes.Measure(at, end) : null) is not { } span)
        {
            holes.ReportLoneBrace(at, end);
            return Literal(at, 1);
        }

        if (holes.Parse(span, takesFormat: true) is { } hole)
        {
            var node = writer.Styled(NodeKind.Hole).Set(Setting.Value, symbols.Scope.Bind(SlotType.Content, hole));

            // Only a value can show that a format does not suit it, so the runtime needs the place.
            writer.Inline(hole.Format is null ? node : reporter.Place(node, span.Start), isDynamic: true);
        }

        return span.End;
    }
}
