using QHtml.Text.Fonts;

namespace QHtml.Text;

/// <summary>What a style asks of a <see cref="FontLibrary"/>.</summary>
/// <param name="Families">A comma list, which may hold generic names such as <c>monospace</c> and <c>system-ui</c>; or null.</param>
/// <param name="DefaultFamily">The list to try next. After it come the library's first family and the platform's own.</param>
/// <param name="PixelSize">The em.</param>
/// <param name="Weight">From 1 to 1000, where 400 is normal and 700 is bold. Zero is normal too.</param>
/// <param name="Italic">Whether the text slants.</param>
/// <param name="CharSet">A Windows character set, which hints at the language; or -1.</param>
internal readonly record struct FontRequest(string? Families, string? DefaultFamily, float PixelSize, int Weight, bool Italic, int CharSet)
{
    /// <summary>Whether a face is picked by the weight as it is, as in CSS, and not by the nearest hundred.</summary>
    public bool IsWeightExact { get; init; }

    /// <summary>Whether a missing family gives way to an installed one with its measures, as Arial does to Liberation Sans.</summary>
    public bool TakesLookAlike { get; init; }

    /// <summary>OpenType features, as in <c>tnum,liga=0,salt=2</c>. Of two settings of one tag, the later wins.</summary>
    public string? Features { get; init; }

    /// <summary>A BCP 47 tag, which outranks <see cref="CharSet"/>. A malformed one is ignored.</summary>
    public string? Language { get; init; }

    /// <summary>Families that a style sheet brings. They hide any others of their names.</summary>
    public DeclaredFonts? Declared { get; init; }
}
