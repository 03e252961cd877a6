using QHtml.Fragments;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>What lies behind the content being built, which decides the colour of whatever names none.</summary>
/// <param name="Color">The fills so far, as one opaque colour. Only a dark theme tracks it.</param>
/// <param name="Ink">The colour of text, rules and borders that name none.</param>
internal readonly record struct Backdrop(uint Color, uint Ink)
{
    public static Backdrop Of(QHtmlTheme theme) => new(theme.Argb(QHtmlSystemColor.Window), theme.Argb(QHtmlSystemColor.WindowText));

    public Backdrop Under(StyleColor fill, QHtmlTheme theme)
    {
        if (!theme.IsDark || fill.IsTransparent)
        {
            return this;
        }

        // A dark theme's light text would vanish on the pale fills that markup written for a light one names.
        var color = Colors.Over(fill.Or(Ink), Color);
        var contrasting = Colors.IsDark(color) ? Colors.White : Colors.Black;
        return new Backdrop(color, fill.Source == ColorSource.Theme ? theme.Argb(QHtmlSystemColor.WindowText) : contrasting);
    }

    /// <summary>A gradient counts as the colour midway between its ends.</summary>
    public Backdrop Under(PaintStyle paint, QHtmlTheme theme)
    {
        if (!theme.IsDark || paint.BackgroundClip == Language.Templates.BoxArea.Text)
        {
            return this;
        }

        var backdrop = Under(paint.BackgroundColor, theme);
        for (var i = paint.Backgrounds.Length - 1; i >= 0; i--)
        {
            if (paint.Backgrounds[i].Gradient?.Stops is [var first, .., var last])
            {
                var isOfTheme = first.Color.Source == ColorSource.Theme && last.Color.Source == ColorSource.Theme;
                var midway = Colors.Midway(first.Color.Argb, last.Color.Argb);
                backdrop = backdrop.Under(new StyleColor(midway, isOfTheme ? ColorSource.Theme : ColorSource.Given), theme);
            }
        }

        return backdrop;
    }
}
