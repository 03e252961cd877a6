using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>Turns an attribute's literal text into a value. One that is wrong is reported and comes back absent.</summary>
internal sealed class ValueParser(Reporter reporter)
{
    public Value Parse(AttributeInfo info, string text, SourceSpan span)
    {
        if (info.Syntax is ValueSyntax.PlainText or ValueSyntax.TextWithHoles or ValueSyntax.Identifier)
        {
            return Value.Of(text);
        }

        text = text.Trim();
        return info.Syntax switch
        {
            _ when text.Length == 0 && info.BareValue is { } bare => Value.Of(bare),
            ValueSyntax.Color => ColorParser.TryParse(text, out var color) ? color : BadColor(text, span),
            ValueSyntax.Flag => Value.Of(1),
            ValueSyntax.Picture or ValueSyntax.File => text.Length == 0 ? default : Value.Of(text),
            ValueSyntax.Resource => text.Length == 0 ? default : Resource(text, span),
            ValueSyntax.CodePage => CodePage(text, span),
            ValueSyntax.Keyword => Keyword(info, text, span),
            ValueSyntax.KeywordOrInteger => Numbers.TryParseWhole(text, out _) ? Integer(info, text, span) : Keyword(info, text, span),
            ValueSyntax.Integer or ValueSyntax.CellSpan => Integer(info, text, span),
            ValueSyntax.SoundNumber => Numbers.TryParseWholeOrHex(text, out var number) && number is >= int.MinValue and <= uint.MaxValue
                ? Value.Of(number)
                : BadNumber(info, text, span, "a 32-bit number, in decimal or as 0x and hex digits"),
            ValueSyntax.FontSize => FontSize(info, text, span),
            ValueSyntax.Percent => Percent(info, text, span),
            ValueSyntax.PixelsOrPercent when text.Length > 0 && text[text.Length - 1] == '%' => Percent(info, text, span),
            ValueSyntax.PixelsOrAuto when Chars.Is(text, "auto") => Value.Auto,
            _ => Pixels(info, text, span),
        };
    }

    private Value Pixels(AttributeInfo info, string text, SourceSpan span)
    {
        if (!Numbers.TryParse(text, "px", out var pixels) || pixels < 0)
        {
            var other = info.Syntax switch { ValueSyntax.PixelsOrPercent => ", or a percentage", ValueSyntax.PixelsOrAuto => ", or auto", _ => "" };
            return BadNumber(info, text, span, "a number of pixels, 0 or more" + other);
        }

        return pixels > Limits.Length ? PastLimit(info, text, span, Limits.Length, "pixels") : Value.Of(Math.Floor(pixels + 0.5));
    }

    private Value Percent(AttributeInfo info, string text, SourceSpan span) => Numbers.TryParse(text, "%", out var percent) && percent is >= 0 and <= 100
        ? Value.Percent(percent)
        : BadNumber(info, text, span, "a percentage from 0 to 100");

    private Value FontSize(AttributeInfo info, string text, SourceSpan span)
    {
        if (!Numbers.TryParse(text, "", out var points) || (points == 0 && text[0] is not ('+' or '-')))
        {
            var fix = Numbers.TryParse(text, "pt", out points) && points != 0 ? new Fix("Remove the unit", span, text.Remove(text.Length - 2)) : null;
            return BadNumber(info, text, span, "a number of points above 0, or +n or -n, with no unit", fix);
        }

        return Math.Abs(points) > Limits.FontPoints ? PastLimit(info, text, span, Limits.FontPoints, "points") : Value.Of(points);
    }

    private Value Integer(AttributeInfo info, string text, SourceSpan span)
    {
        var isWhole = Numbers.TryParseWhole(text, out var number);
        if (isWhole && info.Syntax == ValueSyntax.CellSpan && number > info.Most)
        {
            reporter.Add(Rules.SpanCut, span, $"{info.Name}={Reporter.Shorten(text)} is cut to the limit of {Reporter.Figure(info.Most)}.");
            return Value.Of(info.Most);
        }

        return isWhole && number >= info.Least && number <= info.Most
            ? Value.Of(info.Syntax == ValueSyntax.CellSpan && number == 0 ? info.Most : number)
            : BadNumber(info, text, span, $"a whole number from {Reporter.Figure(info.Least)} to {Reporter.Figure(info.Most)}");
    }

    private Value Keyword(AttributeInfo info, string text, SourceSpan span)
    {
        if (info.Keywords!.TryFind(text, out var number))
        {
            return Value.Of(number);
        }

        if (reporter.Wants(Rules.BadKeyword, span))
        {
            var words = info.Keywords.Names;
            var near = reporter.Speller.Nearest(text, words)
                ?? words.FirstOrDefault(word => word.Length > 2 && Chars.IsAt(text, 0, word));
            reporter.Suggest(Rules.BadKeyword, span, $"'{Reporter.Shorten(text)}' is no value for {info.Name}.", reporter.InCaseOf(span, near),
                $"Write one of {string.Join(", ", words)}.");
        }

        return default;
    }

    private Value Resource(string text, SourceSpan span)
    {
        var mark = text.IndexOfAny([':', '=']);
        var (type, name) = (mark < 0 ? "" : text.Remove(mark).Trim(), text.Remove(0, mark + 1).Trim());
        if ((type.Length > 0 || mark < 0) && IsResourceName(name))
        {
            return Value.Of(mark < 0 ? name : type + ":" + name);
        }

        reporter.Add(Rules.BadResource, span,
            $"'{Reporter.Shorten(text)}' is no RES. Write TYPE:NAME or NAME, where NAME may be # and a number up to 65535.");
        return default;
    }

    private static bool IsResourceName(string name) =>
        name.Length > 0 && (name[0] != '#' || (name.Skip(1).All(Chars.IsDigit) && Numbers.TryParseWhole(name.Remove(0, 1), out var id) && id <= ushort.MaxValue));

    private Value CodePage(string text, SourceSpan span)
    {
        var isNumber = Numbers.TryParseWhole(text, out var number);
        if (isNumber ? number is > 0 and <= ushort.MaxValue && CodePages.IsKnown((int)number) : CodePages.IsKnown(text))
        {
            return isNumber ? Value.Of(number) : Value.Of(text);
        }

        if (!isNumber || number != 0)
        {
            reporter.Suggest(Rules.BadCodePage, span, $"'{Reporter.Shorten(text)}' is no known code page.",
                isNumber ? null : reporter.Speller.Nearest(text, CodePages.Names), "Write a number such as 1251, or a name such as utf-8.");
        }

        return default;
    }

    private Value BadColor(string text, SourceSpan span)
    {
        var near = reporter.Speller.Nearest(text, ColorNames.Table.Names) is { } name ? reporter.InCaseOf(span, name)
            : text.Length is 3 or 8 && ColorParser.TryParse("#" + text, out _) ? "#" + text
            : null;
        reporter.Suggest(Rules.BadColor, span, $"'{Reporter.Shorten(text)}' is no colour.", near,
            "Write #RRGGBB, #RGB, #RRGGBBAA, rgb(r,g,b), a CSS name or a system name.");
        return default;
    }

    private Value BadNumber(AttributeInfo info, string text, SourceSpan span, string expected, Fix? fix = null)
    {
        reporter.Add(Rules.BadNumber, span, $"'{Reporter.Shorten(text)}' is no value for {info.Name}. Write {expected}.", fix);
        return default;
    }

    private Value PastLimit(AttributeInfo info, string text, SourceSpan span, int limit, string unit)
    {
        reporter.Add(Rules.PastLimit, span, $"{info.Name}={Reporter.Shorten(text)} is past the limit of {Reporter.Figure(limit)} {unit}.");
        return default;
    }
}
