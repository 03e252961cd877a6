using QHtml.Primitives;

namespace QHtml.Building;

/// <summary>What lies behind the content being built, which decides the colour of whatever names none.</summary>
/// <param name="Color">The fills so far, as one opaque colour. Only a dark theme tracks it.</param>
/// <param name="Ink">The colour of text, rules and borders that name none.</param>
internal readonly record struct Backdrop(uint Color, uint Ink)
{
    public static Backdrop Of(QHtmlTheme theme) => new(theme.Argb(QHtmlSystemColor.Window), theme.Argb(QHtmlSystemColor.WindowText));

    public Backdrop Under(uint fill, bool isSystemColor, QHtmlTheme theme)
    {
        if (!theme.IsDark || fill >> 24 == 0)
        {
            return this;
        }

        // A dark theme's light text would vanish on the pale fills that markup written for a light one names.
        var color = Colors.Over(fill, Color);
        return new(color, isSystemColor ? theme.Argb(QHtmlSystemColor.WindowText) : Colors.IsDark(color) ? Colors.White : Colors.Black);
    }
}
