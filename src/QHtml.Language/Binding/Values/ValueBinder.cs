using System.Text;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>Settles the entities, braces and holes in an attribute's value.</summary>
internal sealed class ValueBinder
{
    private static readonly char[] Special = ['{', '}', '&'];

    private static readonly string[] CommonEntities =
        "&nbsp; &amp; &lt; &gt; &quot; &apos; &tab; &copy; &reg; &trade; &deg; &euro; &times; &hellip; &mdash; &ndash; &bull; &middot; &laquo; &raquo;".Split(' ');

    private readonly string _text;
    private readonly Symbols _symbols;
    private readonly HoleParser _holes;
    private readonly Reporter _reporter;
    private readonly ValueParser _parser;
    private readonly bool _isFragment;

    public ValueBinder(string text, Symbols symbols, HoleParser holes, Reporter reporter, bool isFragment) =>
        (_text, _symbols, _holes, _reporter, _parser, _isFragment) = (text, symbols, holes, reporter, new ValueParser(reporter), isFragment);

    /// <summary>A literal or a slot. Absent where the value is wrong.</summary>
    /// <param name="info">What the attribute is.</param>
    /// <param name="attribute">How it is typed.</param>
    /// <param name="holeRefusal">Why holes are an error here although the attribute takes them, or null.</param>
    public Value Bind(AttributeInfo info, AttributeSyntax attribute, string? holeRefusal = null)
    {
        if (attribute.Form == ValueForm.MissingQuote)
        {
            return default;
        }

        if (!_symbols.IsTyped && info.TakesHole && info.Syntax is not (ValueSyntax.TextWithHoles or ValueSyntax.Picture) && WholeHole(attribute) is { } undeclared)
        {
            _holes.Parse(undeclared, takesFormat: false);
            return default;
        }

        if (!_symbols.IsTyped || !info.TakesHole || holeRefusal is not null || _text.IndexOf('{', attribute.Value.Start, attribute.Value.Length) < 0)
        {
            return Literal(info.Name, attribute, holeRefusal) is { } text ? _parser.Parse(info, text, attribute.Culprit) : default;
        }

        if (info.Syntax != ValueSyntax.TextWithHoles)
        {
            return BindWhole(info, attribute);
        }

        return Split(attribute.Value, info.Name, takesHoles: true, null) is not { } parts ? default
            : parts.Exists(part => part.Hole is not null) ? _symbols.Scope.Bind(parts)
            : Value.Of(parts[0].Text!);
    }

    /// <summary>The text of a value that takes no hole, or null where it is wrong.</summary>
    public string? Literal(string name, AttributeSyntax attribute, string? holeRefusal = null)
    {
        var span = attribute.Value;
        if (attribute.Form == ValueForm.MissingQuote)
        {
            return null;
        }

        if (_text.IndexOfAny(Special, span.Start, span.Length) < 0)
        {
            return Chars.Slice(_text, span.Start, span.End);
        }

        if (_symbols.IsTyped)
        {
            return Split(span, name, takesHoles: false, holeRefusal)?[0].Text;
        }

        for (var at = span.Start; at < span.End && !_isFragment; at++)
        {
            if (_text[at] == '{')
            {
                _holes.WarnOfLookalike(at, span.End);
            }
        }

        return Entities.Decode(_text, span, ReportUnknownEntity);
    }

    /// <summary>The text and holes of an argument: at least one part, or null where it is wrong.</summary>
    public List<StringPart>? Parts(string name, AttributeSyntax attribute)
    {
        if (_symbols.IsTyped && attribute.Form != ValueForm.MissingQuote)
        {
            return Split(attribute.Value, name, takesHoles: true, null);
        }

        if (WholeHole(attribute) is { } undeclared)
        {
            _holes.Parse(undeclared, takesFormat: true);
            return null;
        }

        return Literal(name, attribute) is { } text ? [new StringPart(text, null)] : null;
    }

    /// <summary>The hole that is all of the value, or null.</summary>
    public SourceSpan? WholeHole(AttributeSyntax attribute) =>
        Chars.Trim(_text, attribute.Value) is { Length: > 1 } span && _text[span.Start] == '{' && _holes.Measure(span.Start, span.End) == span ? span : null;

    public bool HasHole(SourceSpan value)
    {
        for (var at = value.Start; at < value.End && _symbols.IsTyped; at++)
        {
            if (_text[at] == '{' && !_holes.IsEscapedBrace(at++, value.End))
            {
                return true;
            }
        }

        return false;
    }

    public bool HasOpenHole(SourceSpan value) =>
        _symbols.IsTyped && value.Length > 0 && _text.LastIndexOf('{', value.End - 1, value.Length) is >= 0 and var open
        && _text[open - 1] != '{' && _holes.Measure(open, value.End) is null;

    public void ReportUnknownEntity(SourceSpan span)
    {
        if (_reporter.Wants(Rules.UnknownEntity, span))
        {
            var typed = _reporter.Show(span);
            var lower = typed.ToLowerInvariant();
            _reporter.Suggest(Rules.UnknownEntity, span, $"'{typed}' is no known entity, so it stays as typed.",
                Entities.Find(lower) is null ? _reporter.Speller.Nearest(typed, CommonEntities, mostEdits: 1) : lower, "Write '&amp;' for an ampersand.");
        }
    }

    private static SlotType SlotTypeOf(AttributeInfo info) => info.Syntax switch
    {
        ValueSyntax.Color => SlotType.Color,
        ValueSyntax.Picture => SlotType.Picture,
        _ => info.Setting == CompilerServices.Setting.Direction ? SlotType.Direction : SlotType.Number,
    };

    // The value has a brace, and must be one hole, or one with a percent sign after it.
    private Value BindWhole(AttributeInfo info, AttributeSyntax attribute)
    {
        var typed = Chars.Trim(_text, attribute.Value);
        var isPercent = info.Syntax is ValueSyntax.Percent or ValueSyntax.PixelsOrPercent && _text[typed.End - 1] == '%';
        var withoutSign = isPercent ? new SourceSpan(typed.Start, typed.Length - 1) : typed;
        if (WholeHole(attribute with { Value = withoutSign }) is not { } span)
        {
            return Bind(info, attribute, $"A hole must be the whole of {info.Name}'s value");
        }

        if (_holes.Parse(span, takesFormat: false) is not { } hole)
        {
            return default;
        }

        var slot = _symbols.Scope.Bind(SlotTypeOf(info), hole);
        return isPercent && info.Syntax == ValueSyntax.PixelsOrPercent ? slot.AsPercent() : slot;
    }

    // Gives at least one part, or null after an error.
    private List<StringPart>? Split(SourceSpan span, string name, bool takesHoles, string? holeRefusal)
    {
        var parts = new List<StringPart>();
        var literal = new StringBuilder();
        var (done, isSound) = (span.Start, true);
        for (var at = span.Start; at <= span.End; at++)
        {
            if (at < span.End && _text[at] is not ('{' or '}'))
            {
                continue;
            }

            literal.Append(Entities.Decode(_text, SourceSpan.Between(done, at), ReportUnknownEntity));
            if (at == span.End)
            {
                break;
            }

            if (_holes.IsEscapedBrace(at, span.End))
            {
                literal.Append(_text[at++]);
            }
            else if (_holes.Measure(at, span.End) is not { } hole)
            {
                _holes.ReportLoneBrace(at, span.End);
                return null;
            }
            else if (!takesHoles)
            {
                _reporter.Add(Rules.HoleNotAllowed, hole,
                    $"{holeRefusal ?? name + " takes no hole"}, so '{_reporter.Show(hole)}' cannot stand here. Write '{{{{' and '}}}}' for braces.");
                return null;
            }
            else
            {
                EndLiteral();
                parts.Add(new StringPart(null, _holes.Parse(hole, takesFormat: true)));
                isSound &= parts[parts.Count - 1].Hole is not null;
                at = hole.End - 1;
            }

            done = at + 1;
        }

        EndLiteral();
        return !isSound ? null : parts.Count == 0 ? [new StringPart("", null)] : parts;

        void EndLiteral()
        {
            if (literal.Length > 0)
            {
                parts.Add(new StringPart(literal.ToString(), null));
                literal.Clear();
            }
        }
    }
}
