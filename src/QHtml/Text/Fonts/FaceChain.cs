namespace QHtml.Text.Fonts;

/// <summary>The faces that a request names, at any size: the main one, and those to try before the system's fallback.</summary>
internal sealed class FaceChain
{
    private readonly FaceSet _own;
    private readonly DeclaredFonts? _declared;
    private readonly bool _takesLookAlike;
    private readonly List<string> _families;
    private FontFace[]? _preferred;

    public FaceChain(FaceSet own, in FontRequest request, FaceStyle style, LanguageHint? language)
    {
        var families = request.Families;
        var defaultFamilies = request.DefaultFamily;
        _own = own;
        _declared = request.Declared;
        _takesLookAlike = request.TakesLookAlike;
        Style = style;
        Language = language;
        _families = FamilyNames.Split(families);
        var defaults = FamilyNames.Split(defaultFamilies);

        var main = FirstFound(_families);
        if (main is null)
        {
            main = FirstFound(defaults);
            MissingFamily = CanBeMissing(_families) ? families : main is null && CanBeMissing(defaults) ? defaultFamilies : null;
        }

        Main = main ?? own.Default(style) ?? SystemFonts.Default(style);
        _families.AddRange(defaults);
    }

    public FontFace Main { get; }

    public FaceStyle Style { get; }

    public LanguageHint? Language { get; }

    public string? MissingFamily { get; }

    /// <summary>The main face, the other named families, then the library's own. Looked up only once text needs a fallback.</summary>
    public FontFace[] Preferred => _preferred ??= FindPreferred();

    // A generic name asks for no font in particular, so the default serves it even where the system has no alias for it.
    private static bool CanBeMissing(List<string> families) => families.Count > 0 && !families.Exists(GenericFamilies.Has);

    private FontFace? Find(string family) =>
        _declared?.Match(family, Style) ?? FindInstalled(family) ?? (_takesLookAlike ? FindLookAlike(family) : null);

    private FontFace? FindInstalled(string family) => _own.Match(family, Style) ?? SystemFonts.Match(family, Style);

    private FontFace? FindLookAlike(string family)
    {
        foreach (var other in LookAlikes.Of(family))
        {
            if (FindInstalled(other) is { } face)
            {
                return face;
            }
        }

        return null;
    }

    private FontFace? FirstFound(List<string> families)
    {
        foreach (var family in families)
        {
            if (Find(family) is { } face)
            {
                return face;
            }
        }

        return null;
    }

    private FontFace[] FindPreferred()
    {
        var faces = new List<FontFace> { Main };
        foreach (var family in _families)
        {
            if (Find(family) is { } face)
            {
                faces.Add(face);
            }
        }

        _own.AddFallbacks(faces, Style);
        var seen = new HashSet<FontFace>();
        return faces.FindAll(seen.Add).ToArray();
    }
}
