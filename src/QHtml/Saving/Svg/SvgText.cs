using System.Globalization;
using System.Text;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Saving.Svg;

/// <summary>A piece of an SVG file as it is written. Numbers are short and invariant, and users' text is escaped.</summary>
internal sealed class SvgText
{
    /// <summary>Starts every id. It is replaced once the whole picture is known, and <see cref="Escape"/> never lets one through.</summary>
    public const char IdMark = '\u0001';

    private readonly StringBuilder _text = new();

    public int Length => _text.Length;

    public static string Number(double value) => (Math.Round(value, 3) + 0.0).ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>For a factor, whose error is multiplied.</summary>
    public static string Factor(float value) => (value + 0f).ToString(CultureInfo.InvariantCulture);

    public static string Matrix(in SKMatrix m) =>
        $"matrix({Factor(m.ScaleX)} {Factor(m.SkewY)} {Factor(m.SkewX)} {Factor(m.ScaleY)} {Number(m.TransX)} {Number(m.TransY)})";

    public static string Escape(ReadOnlySpan<char> text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            // XML cannot hold these at all. The encoder replaces lone surrogates.
            var isForbidden = c is (< ' ' and not ('\t' or '\n' or '\r')) or '\uFFFE' or '\uFFFF';
            _ = c switch
            {
                '&' => escaped.Append("&amp;"),
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '"' => escaped.Append("&quot;"),
                _ => escaped.Append(isForbidden ? '\uFFFD' : c),
            };
        }

        return escaped.ToString();
    }

    /// <summary>Adds markup as it is.</summary>
    public SvgText Raw(string markup)
    {
        _text.Append(markup);
        return this;
    }

    /// <summary>Adds an attribute whose value needs no escaping.</summary>
    public SvgText Set(string name, string value)
    {
        _text.Append(' ').Append(name).Append("=\"").Append(value).Append('"');
        return this;
    }

    /// <summary>Adds a number, unless it is the attribute's default.</summary>
    public SvgText Set(string name, double value, double usual = double.NaN) => value == usual ? this : Set(name, Number(value));

    public SvgText Place(SKRect rect) =>
        Set("x", rect.Left, 0).Set("y", rect.Top, 0)
            .Set("width", (double)rect.Right - rect.Left).Set("height", (double)rect.Bottom - rect.Top);

    /// <summary>Adds a colour and its opacity, such as <c>fill</c> and <c>fill-opacity</c>.</summary>
    public SvgText Color(string name, string opacityName, uint color) =>
        Set(name, string.Create(CultureInfo.InvariantCulture, $"#{color & 0xFFFFFF:x6}")).Set(opacityName, Colors.Alpha(color) / 255.0, 1);

    public SvgText Fill(uint color) => Color("fill", "fill-opacity", color);

    public SvgText End() => Raw("/>\n");

    public void AddTo(SvgText other) => other._text.Append(_text);

    public override string ToString() => _text.ToString();
}
