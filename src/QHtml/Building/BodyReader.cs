using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>Works out what holds for a view as a whole, from BODY, its style and the options.</summary>
internal static class BodyReader
{
    private const int Down = 180;
    private const int Across = 90;

    /// <param name="reader">Has just opened the view's box.</param>
    /// <param name="root">The template's root.</param>
    /// <param name="box">The view's box.</param>
    /// <param name="behind">What lay behind before that.</param>
    /// <param name="isNested">Whether the view stands in a hole.</param>
    public static Body Read(NodeReader reader, Node root, Box box, Backdrop behind, bool isNested)
    {
        var view = reader.Frame.View;
        var options = reader.Frame.Options;
        var paint = box.Paint;
        var hasColor = paint.HasBackgroundColor || (paint.Backgrounds.Length > 0 && Array.Exists(paint.Backgrounds, IsAttributeGradient));
        var hasOwn = hasColor || box.Details?.Backgrounds is not null || Array.Exists(paint.Backgrounds, IsGradient);

        // A nested view would otherwise cut a window-coloured hole in its parent's fill.
        var always = options.Background == QHtmlBackground.Always && !isNested;
        var body = new Body
        {
            PaintsFill = always || (hasOwn && options.Background != QHtmlBackground.Never),
            Background = new BodyBackground(0, default, Background.Of(box)),
            IsRightToLeft = box.IsRightToLeft,
            MaxWidth = view.MaxWidth is { } width ? Math.Clamp(width, 1, Lengths.Most) : reader.Length(root, Setting.MaxWidth) ?? 0,
            MaxLines = view.MaxLines ?? reader.Length(root, Setting.MaxLines) ?? 0,
            Margins = MarginsOf(box.Style, options.Body.Margins),
        };
        if (!hasColor && (always || !hasOwn))
        {
            body.Background = WithDefaults(reader, body.Background, hasOwn);
        }

        reader.Ancestry.Backdrop = body.PaintsFill ? reader.Ancestry.Backdrop : behind;
        return body;
    }

    private static bool IsGradient(BackgroundLayer layer) => layer.Gradient is not null;

    private static bool IsAttributeGradient(BackgroundLayer layer) => layer.IsOfAttribute && IsGradient(layer);

    private static QHtmlMargins MarginsOf(BoxStyle style, QHtmlMargins defaults)
    {
        return new QHtmlMargins(
            Side(SideSet.Left, style.Margin.Left, defaults.Left),
            Side(SideSet.Top, style.Margin.Top, defaults.Top),
            Side(SideSet.Right, style.Margin.Right, defaults.Right),
            Side(SideSet.Bottom, style.Margin.Bottom, defaults.Bottom));

        int Side(SideSet side, in Length own, int otherwise) =>
            Lengths.FromValue((style.GivenMargins & side) != 0 ? own.Resolve(0) : otherwise);
    }

    private static BodyBackground WithDefaults(NodeReader reader, BodyBackground background, bool hasOwnLayers)
    {
        var theme = reader.Frame.Options.Theme;
        var defaults = reader.Frame.Options.Body;
        var window = new StyleColor(theme.Argb(QHtmlSystemColor.Window), ColorSource.Theme);
        var color = defaults.BackgroundColor is { } given ? new StyleColor((uint)given) : window;
        var image = hasOwnLayers ? null : defaults.BackgroundImage;
        if (defaults.GradientColor is null && image is null)
        {
            reader.Ancestry.Backdrop = hasOwnLayers ? reader.Ancestry.Backdrop : reader.Ancestry.Backdrop.Under(color, theme);
            return background with { Color = color.Argb };
        }

        var paint = new PaintStyle { BackgroundColor = color, Backgrounds = [new BackgroundLayer()] };
        if (defaults.GradientColor is { } end)
        {
            GradientStop[] stops = [new(color, Length.Auto), new(new StyleColor((uint)end), Length.Auto)];
            var gradient = new LinearGradient { Angle = defaults.IsGradientVertical ? Down : Across, Stops = stops };
            paint = new PaintStyle { Backgrounds = [new BackgroundLayer(), new BackgroundLayer { Gradient = gradient }] };
        }

        reader.Ancestry.Backdrop = hasOwnLayers ? reader.Ancestry.Backdrop : reader.Ancestry.Backdrop.Under(paint, theme);
        return background with { Defaults = new Background(paint, [image is null ? null : Picture.FromImage(image), null], Colors.Black) };
    }
}
