using System.Runtime.CompilerServices;
using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>Asks the platform for installed fonts. It takes up to milliseconds to answer, so every answer is kept, "none" too.</summary>
internal static class SystemFonts
{
    private const int LongestFamilyName = 256;

    // As in "Franklin Gothic Extra Bold Condensed".
    private const int MostStyleWords = 3;

    private static readonly BoundedCache<Answer> s_families = new(512);
    private static readonly ConditionalWeakTable<SKTypeface, Answer> s_faces = [];
    private static BoundedCache<Answer>? s_characters;
    private static HashSet<string>? s_fontconfigFamilies;

    /// <summary>The face of an installed or generic family that is nearest the style.</summary>
    public static FontFace? Match(string family, FaceStyle style)
    {
        if (family.Length > LongestFamilyName)
        {
            return null;
        }

        var key = new CacheKey(family, null, style.SearchKey);
        return (s_families.Find(key) ?? s_families.Add(key, new Answer(Search(family, style)))).Face?.At(style);
    }

    /// <summary>The platform's interface font, or failing that any font at all.</summary>
    public static FontFace Default(FaceStyle style) =>
        Match(GenericFamilies.SansSerif, style) ?? Any(style) ?? throw new InvalidOperationException(
            "No fonts are installed, so text cannot be drawn. Install fontconfig and a TrueType or OpenType font (Debian and Ubuntu: "
            + "apt-get install fontconfig fonts-dejavu-core; Alpine: apk add fontconfig font-dejavu), "
            + "or set QHtmlOptions.Fonts to FontLibrary.FromFiles(...) with a font that your application carries.");

    /// <summary>The face that the platform would draw a character with.</summary>
    public static FontFace? ForCharacter(int codePoint, FaceStyle style, string? language)
    {
        var cache = s_characters ??= new BoundedCache<Answer>(8192);
        var key = new CacheKey(language, null, ((long)style.SearchKey << 32) + codePoint);
        if (cache.Find(key) is { } known)
        {
            return known.Face?.At(style);
        }

        using var skiaStyle = style.ToSkia();
        var typeface = SKFontManager.Default.MatchCharacter(null, skiaStyle, language is null ? null : [language], codePoint);
        return cache.Add(key, new Answer(FaceOf(typeface))).Face?.At(style);
    }

    /// <summary>
    /// Windows files "Arial Narrow" and "Arial Black" under "Arial", with a width or a weight. So this looks through each family
    /// that the name starts with, for faces that bear the whole name.
    /// </summary>
    internal static FontFace? SearchShorterFamilies(string family, FaceStyle style)
    {
        var end = family.LastIndexOf(' ');
        for (var words = 0; words < MostStyleWords && end > 0; words++)
        {
            if (MatchWithin(family[..end], family, style) is { } face)
            {
                return face;
            }

            end = family.LastIndexOf(' ', end - 1);
        }

        return null;
    }

    private static FontFace? Search(string family, FaceStyle style)
    {
        if (GenericFamilies.Has(family))
        {
            return SearchGeneric(family, style);
        }

        if (s_fontconfigFamilies?.Contains(family) == false)
        {
            return null;
        }

        // Fontconfig offers a look-alike without saying so.
        if (Ask(family, style) is { } face && face.IsNamed(family))
        {
            return face;
        }

        if (!OperatingSystem.IsLinux())
        {
            return SearchShorterFamilies(family, style);
        }

        // Its list has every name of every family, and makes further misses cheap. Other platforms list one name each.
        s_fontconfigFamilies ??= new HashSet<string>(SKFontManager.Default.FontFamilies, StringComparer.OrdinalIgnoreCase);
        return null;
    }

    private static FontFace? SearchGeneric(string generic, FaceStyle style)
    {
        foreach (var candidate in GenericFamilies.Candidates(generic, OperatingSystem.IsWindows()))
        {
            if (Ask(candidate, style) is { } face)
            {
                return face;
            }
        }

        return null;
    }

    private static FontFace? Ask(string family, FaceStyle style)
    {
        using var skiaStyle = style.ToSkia();
        var typeface = SKFontManager.Default.MatchFamily(family, skiaStyle);

        // A family may be installed both as Type 1, which cannot be shaped, and as OpenType.
        return typeface is null ? null : FaceOf(typeface) ?? MatchWithin(typeface.FamilyName, typeface.FamilyName, style);
    }

    private static FontFace? MatchWithin(string family, string name, FaceStyle style)
    {
        using var styles = SKFontManager.Default.GetFontStyles(family);
        var faces = new List<FontFace>();
        for (var i = 0; i < styles.Count; i++)
        {
            if (FaceOf(styles.CreateTypeface(i)) is { } face)
            {
                faces.Add(face);
            }
        }

        return new FaceSet(faces.ToArray()).Match(name, style);
    }

    private static FontFace? Any(FaceStyle style)
    {
        if (ForCharacter('a', style, null) is { } latin)
        {
            return latin;
        }

        foreach (var family in SKFontManager.Default.FontFamilies)
        {
            if (Match(family, style) is { } face)
            {
                return face;
            }
        }

        return null;
    }

    private static FontFace? FaceOf(SKTypeface? typeface) =>
        typeface is null ? null : s_faces.GetValue(typeface, static opened => new Answer(FontFace.Open(opened))).Face;

    private sealed class Answer(FontFace? face)
    {
        public readonly FontFace? Face = face;
    }
}
