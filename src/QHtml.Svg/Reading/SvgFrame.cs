using System.Globalization;
using System.Text.RegularExpressions;
using QHtml.Images;
using SkiaSharp;

namespace QHtml.Svg.Reading;

/// <summary>The size that an SVG's root gives it, and how its view box fits into a box of another shape.</summary>
internal sealed partial class SvgFrame
{
    // What a browser gives a picture that has no size.
    private const double DefaultWidth = 300, DefaultHeight = 150;

    private readonly SKSize? _viewBox;
    private readonly SKPoint _alignment;
    private readonly bool _keepsShape;
    private readonly bool _isSliced;

    /// <param name="attribute">Gives the root's attributes by name.</param>
    public SvgFrame(Func<string, string?> attribute)
    {
        _viewBox = ViewBoxOf(attribute("viewBox") ?? "");
        var width = PixelsOf(attribute("width"));
        var height = PixelsOf(attribute("height"));
        if (_viewBox is { } box)
        {
            width ??= height * box.Width / box.Height ?? box.Width;
            height ??= width * box.Height / box.Width;
        }

        Size = VectorPicture.SizeOf(width ?? DefaultWidth, height ?? DefaultHeight);
        var fit = attribute("preserveAspectRatio") ?? "";
        _keepsShape = !Has(fit, "none");
        _isSliced = Has(fit, "slice");
        _alignment = new(Has(fit, "xMin") ? 0 : Has(fit, "xMax") ? 1 : 0.5f, Has(fit, "YMin") ? 0 : Has(fit, "YMax") ? 1 : 0.5f);
    }

    public SKSizeI Size { get; }

    public bool HasViewBox => _viewBox is not null;

    /// <summary>Takes what was drawn at the picture's own size to where it belongs in a box of another.</summary>
    public SKMatrix Refit(SKSize size)
    {
        if (_viewBox is not { } box || !_keepsShape)
        {
            return SKMatrix.CreateScale(size.Width / Size.Width, size.Height / Size.Height);
        }

        var from = Place(box, Size);
        var to = Place(box, size);
        var scale = to.Width / from.Width;
        return SKMatrix.CreateScaleTranslation(scale, scale, to.Left - (from.Left * scale), to.Top - (from.Top * scale));
    }

    private SKRect Place(SKSize box, SKSize room)
    {
        var across = room.Width / box.Width;
        var down = room.Height / box.Height;
        var scale = _isSliced ? Math.Max(across, down) : Math.Min(across, down);
        var width = box.Width * scale;
        var height = box.Height * scale;
        return SKRect.Create((room.Width - width) * _alignment.X, (room.Height - height) * _alignment.Y, width, height);
    }

    private static bool Has(string text, string word) => text.Contains(word, StringComparison.Ordinal);

    private static SKSize? ViewBoxOf(string text) =>
        text.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) is [_, _, var across, var down]
        && NumberOf(across) is > 0 and var width && NumberOf(down) is > 0 and var height
            ? new(width, height)
            : null;

    /// <summary>Null for a percentage, which a picture has nothing to take of.</summary>
    private static double? PixelsOf(string? text)
    {
        var length = Length().Match(text ?? "");
        return NumberOf(length.Groups[1].Value) * length.Groups[2].Value.ToLowerInvariant() switch
        {
            "" or "px" => 1,
            "pt" => 96.0 / 72,
            "pc" or "em" or "rem" => 16,
            "ex" => 8,
            "mm" => 96 / 25.4,
            "cm" => 96 / 2.54,
            "in" => 96,
            _ => (double?)null,
        };
    }

    private static float? NumberOf(string text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && float.IsFinite(number) ? number : null;

    [GeneratedRegex(@"^\s*([-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?)([a-zA-Z]*)\s*$")]
    private static partial Regex Length();
}
