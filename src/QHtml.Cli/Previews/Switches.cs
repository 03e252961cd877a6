using System.Globalization;

namespace QHtml.Cli.Previews;

/// <summary>What a person sets in a live preview, as it is typed. An empty width or culture leaves the choice to the view.</summary>
internal sealed record Switches(string? Theme, string? Scale, string? Width, string? Culture)
{
    public const string ACulture = "a culture that this machine knows, such as de-DE or invariant";

    private const string Invariant = "invariant";

    public static Switches Of(PreviewRequest request) => new(
        request.Options.Theme == QHtmlTheme.Dark ? "dark" : "light",
        request.Scale.ToString(CultureInfo.InvariantCulture),
        request.MaxWidth?.ToString(CultureInfo.InvariantCulture),
        request.Options.Culture?.Name is "" ? Invariant : request.Options.Culture?.Name);

    public static float? ParseScale(string text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var scale) && scale > 0 && float.IsFinite(scale)
            ? scale
            : null;

    public static QHtmlTheme? ParseTheme(string text) =>
        text.ToUpperInvariant() switch { "LIGHT" => QHtmlTheme.Light, "DARK" => QHtmlTheme.Dark, _ => null };

    public static CultureInfo? ParseCulture(string text)
    {
        try
        {
            return text.Equals(Invariant, StringComparison.OrdinalIgnoreCase)
                ? CultureInfo.InvariantCulture
                : CultureInfo.GetCultureInfo(text.Replace('_', '-'), predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }

    public PreviewRequest ApplyTo(PreviewRequest request)
    {
        var theme = Read(Theme, ParseTheme, "The theme is light or dark") ?? QHtmlTheme.Light;
        var culture = Read(Culture, ParseCulture, $"Name {ACulture}");
        return request with
        {
            Scale = Read(Scale, ParseScale, "The scale is a number above 0") ?? 1,
            MaxWidth = Read(Width, ParseWidth, "The width is a whole number from 0 up"),
            Options = request.Options with { Theme = theme, Culture = culture, UICulture = culture },
        };
    }

    private static int? ParseWidth(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var width) ? width : null;

    private static T? Read<T>(string? text, Func<string, T?> parse, string rule) => string.IsNullOrWhiteSpace(text)
        ? default
        : parse(text.Trim()) ?? throw new ToolException(ExitCode.BadCall, $"{rule}, and '{text}' is not that.");
}
