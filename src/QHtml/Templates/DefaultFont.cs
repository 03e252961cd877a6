using QHtml.Text.Fonts;

namespace QHtml.Templates;

/// <summary>The part of the options that decides how text is shaped.</summary>
internal readonly struct DefaultFont
{
    public readonly FontLibrary Library;
    public readonly string? Family;
    public readonly float Points;
    public readonly int Weight;

    public DefaultFont(QHtmlOptions options, QHtmlFontRole role)
    {
        var font = options.FontOf(role);
        Library = options.Fonts;
        Family = font?.Family ?? options.FontFamily;
        Points = font?.Size ?? options.FontSize;
        Weight = font?.Weight ?? (role is QHtmlFontRole.Caption or QHtmlFontRole.SmallCaption ? 700 : 400);
    }

    /// <summary>The fonts that the view's style sheets bring.</summary>
    public DeclaredFonts? Declared { get; init; }

    public bool Matches(in DefaultFont other) =>
        Library == other.Library && Points == other.Points && Weight == other.Weight && Family == other.Family
            && Declared == other.Declared;
}
