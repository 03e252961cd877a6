using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads one @font-face rule.</summary>
internal sealed class FontFaceParser(Reporter reporter)
{
    public static readonly string[] Descriptors = ["font-family", "src", "font-weight", "font-style"];

    private Term? _family;
    private Term? _weights;
    private Term? _style;
    private Component? _url;
    private bool _hasMistake;

    public FontFaceRule? Parse(Component keyword, IEnumerable<(Component Name, List<Component> Value)> descriptors)
    {
        foreach (var (name, value) in descriptors)
        {
            Read(name, value);
        }

        if (_family is not null && _url is not null)
        {
            return new FontFaceRule(_family.Text!, _url)
            {
                LeastWeight = _weights?.Parts.Min(weight => weight.Number),
                MostWeight = _weights?.Parts.Max(weight => weight.Number),
                IsItalic = _style is null ? null : _style.Number != 0,
            };
        }

        if (!_hasMistake)
        {
            var missing = _family is null ? "font-family" : "src";
            reporter.Add(Rules.BadFontFace, keyword.Span, $"This @font-face has no {missing}, so it is dropped.");
        }

        return null;
    }

    private static Term? Weights(ValueReader reader) => BoxValues.TwoSides(reader, Weight) is { } range ? Term.List(range) : null;

    private static Term? Weight(ValueReader reader) =>
        reader.Next is { Kind: ComponentKind.Number } ? FontValues.WeightNumber(reader) : reader.Keyword(FontValues.PlainWeights);

    // Browsers' own packings come first in most lists, and Skia reads them only on some platforms.
    private static bool IsPlainFont(Component url) => !url.Text.Split('?', '#')[0].Split('.').Any(
        part => Chars.Is(part, "woff") || Chars.Is(part, "woff2") || Chars.Is(part, "eot") || Chars.Is(part, "svg"));

    private void Read(Component name, List<Component> value)
    {
        if (name.Is("font-family"))
        {
            _family = Whole(name, value, FontValues.Family, "one name") ?? _family;
        }
        else if (name.Is("font-weight"))
        {
            _weights = Whole(name, value, Weights, "normal, bold, or one or two numbers from 1 to 1000") ?? _weights;
        }
        else if (name.Is("font-style"))
        {
            _style = Whole(name, value, TextValues.Of(FontValues.Styles), "normal or italic") ?? _style;
        }
        else if (name.Is("src"))
        {
            var urls = value.FindAll(token => token is { Kind: ComponentKind.Url, Text.Length: > 0 });
            _url = urls.Find(IsPlainFont) ?? urls.FirstOrDefault() ?? _url;
            if (urls.Count == 0)
            {
                Refuse(name, value, "the url() of a font's file");
            }
        }
        else if (!name.Is("font-display"))
        {
            var meant = reporter.Speller.Nearest(name.Text, Descriptors);
            _hasMistake |= meant is not null;
            reporter.Suggest(Rules.BadFontFace, name.Span, $"@font-face has no '{name.Shown}' here, so the declaration is dropped.", meant,
                "It takes font-family, src, font-weight and font-style.");
        }
    }

    private Term? Whole(Component name, List<Component> value, Grammar grammar, string expected)
    {
        var reader = new ValueReader(value, new ValueFailure());
        if (grammar(reader) is { } term && reader.IsAtEnd)
        {
            return term;
        }

        Refuse(name, value, expected);
        return null;
    }

    private void Refuse(Component name, List<Component> value, string expected)
    {
        _hasMistake = true;
        var span = value.Count == 0 ? name.Span : Component.SpanOf(value);
        reporter.Add(Rules.BadFontFace, span, $"In @font-face, {name.Shown} takes {expected}, so the declaration is dropped.");
    }
}
