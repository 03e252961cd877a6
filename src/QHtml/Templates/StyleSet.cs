using System.Globalization;
using System.Runtime.CompilerServices;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Styles;
using QHtml.Text;

namespace QHtml.Templates;

/// <summary>
/// A template's fonts and shaped fixed text under one default font, made on first use and shared by all views. Threads may race
/// to fill an entry, but nothing changes once it is stored.
/// </summary>
internal sealed class StyleSet(PreparedTemplate template, DefaultFont defaultFont)
{
    private const int Neighbours = 4;

    // Holes can give styles without end, so past this size a new one takes an old one's place.
    private const int MostStyles = 1 << 14;

    public readonly PreparedTemplate Template = template;
    public readonly DefaultFont DefaultFont = defaultFont;

    private readonly ShapedText?[] _texts = new ShapedText?[template.TextCount];
    private RunStyle?[] _styles = new RunStyle?[16];

    public RunStyle For(TextStyle text)
    {
        var styles = _styles;
        var hash = RuntimeHelpers.GetHashCode(text);
        for (var i = 0; i < Neighbours; i++)
        {
            ref var entry = ref styles[(hash + i) & (styles.Length - 1)];
            var style = entry ??= Create(text);
            if (style.Text == text)
            {
                return style;
            }
        }

        if (styles.Length < MostStyles)
        {
            _styles = styles = new RunStyle?[styles.Length * 4];
        }

        return styles[hash & (styles.Length - 1)] = Create(text);
    }

    public ShapedText Shape(Node text, TextFont font)
    {
        if (_texts[text.TextIndex] is { } known && known.ShapedWith == font)
        {
            return known;
        }

        var shaped = new ShapedText();
        shaped.SetText(text[Setting.Text].Text);
        font.Shape(shaped);
        return _texts[text.TextIndex] = shaped;
    }

    private static string? FeaturesOf(TextStyle text)
    {
        if (text.LetterSpacing == 0 && text.Features.Length == 0)
        {
            return null;
        }

        // Spaced letters must not join into ligatures, unless the style asks for them by name.
        List<string> features = text.LetterSpacing == 0 ? [] : ["liga=0", "clig=0"];
        foreach (var (tag, value) in text.Features)
        {
            var name = new string([(char)(tag >> 24), (char)((tag >> 16) & 255), (char)((tag >> 8) & 255), (char)(tag & 255)]);
            features.Add(string.Create(CultureInfo.InvariantCulture, $"{name}={value}"));
        }

        return string.Join(',', features);
    }

    private RunStyle Create(TextStyle text)
    {
        var request = new FontRequest(text.Families, DefaultFont.Family, text.FontSize, text.Weight, text.IsItalic, text.CharSet)
        {
            IsWeightExact = text.IsWeightExact,
            TakesLookAlike = text.Families is not null && text.FamiliesPlace is null,
            Features = FeaturesOf(text),
            Language = text.Language,
            Declared = DefaultFont.Declared,
        };
        return new RunStyle(text, DefaultFont.Library.Resolve(request));
    }
}
