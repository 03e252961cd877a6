using Avalonia.Styling;
using QHtml.Hosts;

namespace QHtml.Avalonia.Drawing;

/// <summary>Swaps the two stock themes to match a control's.</summary>
internal static class ThemeLook
{
    private static readonly HostLook Light = new(static options => WithTheme(options, QHtmlTheme.Light));
    private static readonly HostLook Dark = new(static options => WithTheme(options, QHtmlTheme.Dark));

    public static HostLook Of(ThemeVariant? theme) => IsDark(theme) ? Dark : Light;

    private static bool IsDark(ThemeVariant? theme) => theme is not null && (theme == ThemeVariant.Dark || IsDark(theme.InheritVariant));

    private static QHtmlOptions WithTheme(QHtmlOptions options, QHtmlTheme theme) =>
        options.Theme == QHtmlTheme.Light || options.Theme == QHtmlTheme.Dark ? options with { Theme = theme } : options;
}
